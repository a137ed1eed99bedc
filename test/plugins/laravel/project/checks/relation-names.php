<?php
// The names of relations in arguments, and what their callbacks get.

namespace Checks\RelationNames;

use App\Models\Post;
use App\Models\Sample;
use App\Models\Tag;
use App\Models\User;
use Illuminate\Database\Eloquent\Model;
use function PHPStan\dumpType;

function names(User $user, Model $any, Sample $abstract, string $computed): void {
    User::with('posts.author')->with(['posts:id,title', 'posts' => ['tags']])->withCount('posts as written');
    User::with($computed);
    Tag::with('subject.anything');
    $any->load('anything');
    $abstract->load('anything');
    User::with('post'); // error: InvalidArgument // says: App\Models\User has no relation post
    User::with('posts.autor'); // error: InvalidArgument // says: App\Models\Post has no relation autor
    User::with('greet'); // error: InvalidArgument
    User::query()->with('posts', 'tags'); // error: InvalidArgument
    User::query()->with(['posts:id' => ['tag']]); // error: InvalidArgument // says: App\Models\Post has no relation tag
    User::query()->with(['post' => fn () => null]); // error: InvalidArgument
    User::query()->withCount(['posts', 'tags']); // error: InvalidArgument
    User::query()->withSum('posts', 'votes');
    User::query()->withSum('post', 'votes'); // error: InvalidArgument
    User::whereHas('post'); // error: InvalidArgument
    User::query()->has(relation: 'post'); // error: InvalidArgument
    $user->load('post'); // error: InvalidArgument
    $user->loadSum('post', 'votes'); // error: InvalidArgument
    $user->posts->load('author');
    $user->posts->load('posts'); // error: InvalidArgument
    $user->posts()->with('posts'); // error: InvalidArgument
}

function callbacks(): void {
    User::whereHas('posts', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    User::query()->whereHas('posts.tags', callback: fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Tag>
    User::query()->has('posts', '>', 1, 'and', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    User::query()->doesntHave('posts', 'and', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    User::query()->withCount(['posts' => fn ($query) => dumpType($query)]); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    User::query()->with('posts', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, App\Models\User>
    User::with(['posts' => fn ($query) => dumpType($query)]); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, App\Models\User>
    User::withWhereHas('posts', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>|Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, App\Models\User>
    Tag::whereHasMorph('subject', [Post::class, User::class], fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>|Illuminate\Database\Eloquent\Builder<App\Models\User>
    Tag::whereHasMorph('subject', '*', fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<Illuminate\Database\Eloquent\Model>
    User::whereHas('posts', fn (User $query) => $query); // error: InvalidArgument
}

class Animal extends Sample {}

class Dog extends Animal {
    /** @return \Illuminate\Database\Eloquent\Relations\HasMany<Tag, $this> */
    public function collars() { return $this->hasMany(Tag::class); }
}

function ofSubclasses(Animal $animal, Dog $dog): void {
    $animal->load('collars');
    Animal::with('collars'); // error: InvalidArgument
    $dog->load('leads'); // error: InvalidArgument
}
