<?php
// What a collection's filters let through, and the fields that it reads by name.

namespace Checks\Collections;

use App\Models\Post;
use App\Models\User;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Support\Collection;
use function PHPStan\dumpType;

/**
 * @param Collection<int, Post|null> $posts
 * @param Collection<string, int|string> $values
 */
function filters(Collection $posts, Collection $values): void {
    dumpType($posts->filter()); // type: Illuminate\Support\Collection<int, App\Models\Post>
    dumpType($posts->whereNotNull()); // type: Illuminate\Support\Collection<int, App\Models\Post>
    dumpType($posts->whereNotNull('title')); // type: Illuminate\Support\Collection<int, App\Models\Post|null>
    dumpType($posts->reject(fn ($post) => $post === null)); // type: Illuminate\Support\Collection<int, App\Models\Post>
    dumpType($values->filter(fn ($value) => is_int($value))); // type: Illuminate\Support\Collection<string, int>
    dumpType($values->filter(fn ($value) => is_int($value) || rand() > 3)); // type: Illuminate\Support\Collection<string, int|string>
    dumpType($values->reject(fn ($value) => is_int($value) && rand() > 3)); // type: Illuminate\Support\Collection<string, int|string>
    dumpType($values->first(fn ($value) => is_int($value))); // type: int|null
    dumpType($values->first(fn ($value) => is_int($value), false)); // type: false|int|string
}

/** @param Collection<int, array{name: string, age?: int}> $rows */
function fields(Collection $rows): void {
    dumpType($rows->pluck('name')); // type: Illuminate\Support\Collection<int, string>
    dumpType($rows->pluck('age', 'name')); // type: Illuminate\Support\Collection<string, int|null>
    dumpType($rows->pluck('other')); // type: Illuminate\Support\Collection<int, mixed>
    dumpType($rows->pluck(fn (array $row): bool => $row['name'] === '')); // type: Illuminate\Support\Collection<int, bool>
    dumpType(Post::all()->pluck('author.name', 'id')); // type: Illuminate\Support\Collection<int, null|string>
    dumpType(Post::all()->sum('votes')); // type: int
    dumpType(Post::all()->sum('score')); // type: float|int
    dumpType(Post::all()->min('score')); // type: float|null
    dumpType(Post::all()->pluck('votes')->min()); // type: int|null
}

/** @param \Illuminate\Database\Eloquent\Collection<int, Model> $models */
function takesModels($models): void {}

function models(User $user): void {
    dumpType(Post::all()->map(fn (Post $post) => $post->title)); // type: Illuminate\Support\Collection<int, string>
    dumpType(Post::all()->map(fn () => $user)); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\User>
    takesModels(Post::all());
    takesModels(Post::pluck('title')); // error: ArgumentTypeCoercion
}

/** @param Collection<int, string> $choices */
function placeholder(Collection $choices): void {
    $choices->prepend('None', '');
    $choices->prepend('None', 'none'); // error: InvalidArgument
}

/** @extends Collection<int, string|null> */
class Names extends Collection {}

/** @param Collection<int, mixed> $unknown */
function unchanged(Names $names, Collection $unknown): void {
    dumpType($names->filter()); // type: Checks\Collections\Names
    dumpType($unknown->filter()); // type: Illuminate\Support\Collection<int, mixed>
    dumpType(Post::all()->pluck('author')->filter()); // type: Illuminate\Support\Collection<int, App\Models\User>
    dumpType(Post::all()->map(fn (Post $post) => $post->author)); // type: Illuminate\Support\Collection<int, App\Models\User|null>
}

/** @param Collection<int, array{name: string, age?: int}> $rows */
function predicates(Collection $rows): void {
    dumpType($rows->filter(fn (array $row) => $row['name'])->count()); // type: int
    $rows->filter(fn (Post $post) => $post->title); // error: InvalidArgument
}

/** @param Collection<int, Post> $posts */
function repeatedCalls(Collection $posts): void {
    if ($posts->first() === null) return;
    dumpType($posts->first()); // type: App\Models\Post
    dumpType($posts->first(fn (Post $post) => $post->pinned)); // type: App\Models\Post|null
}

/** @param Collection<int, array{name: string, age?: int}> $rows */
function reshaping(Collection $rows): void {
    dumpType($rows->flatMap(fn (array $row) => [$row['name']])); // type: Illuminate\Support\Collection<int, string>
    dumpType($rows->flatMap(fn (array $row) => ['a' => $row['name']])); // type: Illuminate\Support\Collection<'a', string>
    dumpType($rows->value('name')); // type: null|string
    dumpType($rows->value('name', fn () => false)); // type: false|string
    dumpType($rows->dot()); // type: Illuminate\Support\Collection<array-key, mixed>
    dumpType(Post::all()->pluck('id')); // type: Illuminate\Support\Collection<int, int>
}
