<?php
// The methods that macros add. Most are registered in app/Providers.

namespace Checks\Macros;

use App\Models\Post;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Support\Collection;
use Illuminate\Support\Facades\Response;
use Illuminate\Support\Stringable;
use function PHPStan\dumpType;

/** @param Collection<int, string> $words */
function collections(Collection $words, Stringable $text): void {
    dumpType($words->repeat(2)); // type: string
    dumpType(Collection::repeat(2)); // type: string
    dumpType(Post::all()->repeat(2)); // type: string
    dumpType($words->same()); // type: Illuminate\Support\Collection<int, string>
    dumpType($words->letters('a')); // type: int
    dumpType($words->opaque('a')); // type: mixed
    dumpType($words->shout('a')); // type: string
    dumpType($words->isQuiet()); // type: bool
    dumpType($words->width()); // type: int
    dumpType($words->height()); // type: float
    $words->repeat([]); // error: InvalidArgument
    $words->repaet(2); // error: UndefinedMagicMethod
    $text->shout('a'); // error: UndefinedMagicMethod
}

function throughFacades(\Illuminate\Routing\ResponseFactory $factory): void {
    dumpType(Response::caps('a')); // type: string
    dumpType($factory->caps('a')); // type: string
}

/** @param Builder<Post> $builder */
function builders(Builder $builder, \Illuminate\Database\Query\Builder $plain): void {
    $builder->macro('withHidden', fn (Builder $query, bool $all): Builder => $query);
    dumpType(Post::tally()); // type: int
    dumpType($plain->explained()); // type: string
    dumpType(Post::explained()); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    strlen($builder->explained()); // error: InvalidArgument
    dumpType(Post::withHidden(true)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    Post::withHidden([]); // error: InvalidArgument
    $plain->tally(); // error: UndefinedMagicMethod
}

class Toolbox {
    use \Illuminate\Support\Traits\Macroable;
}

function computedNames(Toolbox $toolbox, string $name): void {
    Toolbox::macro($name, function () {
        dumpType($this); // type: Checks\Macros\Toolbox
    });
    dumpType($toolbox->anything()); // type: mixed
}

/** @method int documented() */
class Drawer {
    use \Illuminate\Support\Traits\Macroable;
}

class Cabinet {
    use \Illuminate\Support\Traits\Macroable;
}

class Proxy {
    use \Illuminate\Support\Traits\Macroable;

    public function __call(mixed $method, mixed $parameters): bool { return true; }
}

function otherSources(Drawer $drawer, Cabinet $cabinet, Proxy $proxy, object $mixin): void {
    Cabinet::mixin($mixin);
    Proxy::macro('size', fn (): int => 1);
    dumpType($drawer->documented()); // type: int
    dumpType($cabinet->anything()); // type: mixed
    dumpType($proxy->size()); // type: int
    dumpType($proxy->other()); // type: bool
    $drawer->anything(); // error: UndefinedMagicMethod
    Builder::macro('lacksItsBody'); // error: TooFewArguments
}

function dates(\Carbon\CarbonImmutable $immutable): void {
    dumpType(now()->season(true)); // type: string
    dumpType($immutable->season(true)); // type: string
    dumpType(now()->daysLeft()); // type: int
    now()->season([]); // error: InvalidArgument
    now()->repeat(2); // error: UndefinedMagicMethod
}

/** @method static Post|null featured() */
class Tagged extends \Illuminate\Database\Eloquent\Model {}

function throughBuilders(): void {
    dumpType(Post::query()->sampled(10)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Tagged::query()->featured()); // type: App\Models\Post|null
    Post::query()->sampled([]); // error: InvalidArgument
}
