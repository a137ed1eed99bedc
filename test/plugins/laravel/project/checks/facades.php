<?php
// Facades, and the root aliases that name them.

namespace Checks\Facades;

use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\Cache;
use Illuminate\Support\Facades\Facade;
use Illuminate\Support\Facades\Storage;
use function PHPStan\dumpType;

class Till {
    public function add(int $cents): int { return $cents; }

    public function last(): mixed { return 1; }
}

class TillFacade extends Facade {
    protected static function getFacadeAccessor(): string { return Till::class; }
}

/** @method static int last() */
class DocumentedFacade extends TillFacade {}

function services(): void {
    dumpType(Cache::remember('a', 60, fn () => new Till())); // type: Checks\Facades\Till
    dumpType(Storage::disk()); // type: Illuminate\Filesystem\FilesystemAdapter
    dumpType(TillFacade::add(1)); // type: int
    dumpType(DocumentedFacade::last()); // type: int
    TillFacade::add([]); // error: InvalidArgument
    TillFacade::ad(1); // error: UndefinedMagicMethod
}

function aliases(): void {
    dumpType(\Cache::remember('a', 60, fn () => new Till())); // type: Checks\Facades\Till
    dumpType(\Till::add(1)); // type: int
    dumpType(\Ruler::measure('a')); // type: int
    \Cash::remember('a'); // error: UndefinedClass
    Ruler::measure('a'); // error: UndefinedClass
}

Artisan::command('greet', function () {
    dumpType($this); // type: Illuminate\Foundation\Console\ClosureCommand
});

/** @method static string receipt() */
class TaggedFacade extends TillFacade {}

/** @method static bool spare() */
class ResponseFacade extends \Illuminate\Support\Facades\Response {}

function tagsAndMacros(): void {
    dumpType(TaggedFacade::receipt()); // type: string
    dumpType(ResponseFacade::caps('a')); // type: string
}

function serverCommands(): void {
    dumpType(\Illuminate\Support\Facades\Redis::hgetall('a')); // type: mixed
    \Illuminate\Support\Facades\Storage::hgetall('a'); // error: UndefinedMagicMethod
}
