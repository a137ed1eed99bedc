<?php
// The objects that stand in for others, and the results of `when` and `tap`.

namespace Checks\Proxies;

use App\Models\Post;
use App\Models\User;
use Illuminate\Support\Collection;
use Illuminate\Support\Stringable;
use function PHPStan\dumpType;

function properties(): void {
    dumpType(Post::all()->map->title); // type: Illuminate\Support\Collection<int, string>
    dumpType(Post::all()->filter->pinned); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType(Post::all()->contains->pinned); // type: bool
    dumpType(Post::all()->first->pinned); // type: App\Models\Post|null
    dumpType(Post::all()->max->score); // type: float|null
    dumpType(Post::all()->sum->votes); // type: int
    dumpType(Post::all()->avg->votes); // type: float|int|null
    dumpType(Post::all()->keyBy->title); // type: Illuminate\Database\Eloquent\Collection<string, App\Models\Post>
    dumpType(Post::all()->partition->pinned); // type: Illuminate\Support\Collection<int<0, 1>, Illuminate\Database\Eloquent\Collection<int, App\Models\Post>>
    dumpType(Post::all()->groupBy->title); // type: Illuminate\Support\Collection<string, Illuminate\Database\Eloquent\Collection<int, App\Models\Post>>
    dumpType(User::all()->flatMap->posts); // type: Illuminate\Support\Collection<int, App\Models\Post>
    Post::all()->map->titel; // error: UndefinedMagicPropertyFetch
    dumpType(Post::all()->map); // type: Illuminate\Support\HigherOrderCollectionProxy<'map', App\Models\Post, Illuminate\Database\Eloquent\Collection<int, App\Models\Post>>
}

/**
 * @param Collection<int, mixed> $unknown
 * @param Collection<int, \stdClass> $rows
 */
function methods(Collection $unknown, Collection $rows): void {
    dumpType(User::all()->map->greet('hi')); // type: Illuminate\Support\Collection<int, string>
    dumpType(User::all()->each->save()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    dumpType($unknown->contains->anything()); // type: bool
    dumpType($rows->map->anything); // type: Illuminate\Support\Collection<int, mixed>
    User::all()->map->greet([]); // error: InvalidArgument
    User::all()->each->sav(); // error: UndefinedMagicMethod
}

function taps(User $user, Stringable $text): void {
    dumpType(tap($user)->save()); // type: App\Models\User
    dumpType(tap($user, fn () => 1)); // type: App\Models\User
    dumpType($text->tap()->__toString()); // type: Illuminate\Support\Stringable
    dumpType($text->tap(fn () => 1)); // type: Illuminate\Support\Stringable
    tap($user)->greet([]); // error: InvalidArgument
}

function conditions(?User $user): void {
    dumpType(Post::query()->when($user, function () {})); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Post::query()->unless($user, fn () => 1)); // type: 1|Illuminate\Database\Eloquent\Builder<App\Models\Post>
    Post::query()->when($user, fn ($_, $given) => dumpType($given)); // type: App\Models\User
    Post::query()->unless($user, fn () => null, fn ($_, $given) => dumpType($given)); // type: App\Models\User
}

function throughOwnRules(User $user): void {
    dumpType(User::factory()->when($user->save(), function () {})->create()); // type: App\Models\User
}

/**
 * @extends \Illuminate\Support\Collection<int, string>
 * @property int $size
 */
class Tagged extends \Illuminate\Support\Collection {}

/** @extends \Illuminate\Support\Collection<int, string> */
class OwnProperties extends \Illuminate\Support\Collection {
    public function __get(mixed $key): bool { return true; }
}

function otherProperties(Tagged $tagged, OwnProperties $own): void {
    dumpType($tagged->size); // type: int
    dumpType($own->anything); // type: bool
    dumpType(Post::all()->repeat); // type: mixed
    dumpType(Post::all()->title); // error: UndefinedMagicPropertyFetch
}

function builderProxies(): void {
    dumpType(Post::query()->orWhere->onlyTrashed()); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    Post::query()->orWhere->popular(); // error: UndefinedMagicMethod
}
