<?php
// What a model and its builder forward, and the results of queries.

namespace Checks\Queries;

use App\Models\Post;
use App\Models\Sample;
use App\Models\User;
use Illuminate\Database\Eloquent\Attributes\Scope;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Model;
use function PHPStan\dumpType;

function forwarding(Post $post, \Illuminate\Database\Query\Builder $plain): void {
    dumpType(Post::where('votes', 1)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType($post->orderBy('id')); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Post::query()->getColumns()); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Post::exists()); // type: bool
    dumpType($post->increment('votes')); // type: int
    dumpType($plain->whereAnything(1)); // type: Illuminate\Database\Query\Builder
    Post::orderBy([]); // error: InvalidArgument
    Post::wher('votes', 1); // error: UndefinedMagicMethod
    Post::query()->wher('votes', 1); // error: UndefinedMagicMethod
    $plain->wher('votes', 1); // error: UndefinedMagicMethod
}

/** @method static Builder<static> byTag(string $tag) */
class Article extends Sample {
    /** @param Builder<self> $query */
    public function scopeOfYear(Builder $query, int $year): void {}

    /** @param Builder<self> $query */
    public function scopeTotal(Builder $query): int { return 1; }

    /** @param Builder<self> $query */
    #[Scope]
    protected function popular(Builder $query, int $votes = 1): void {}

    /** @param Builder<self> $query */
    protected function unmarked(Builder $query): void {}
}

function scopes(): void {
    dumpType(Article::ofYear(2024)); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Article>
    dumpType(Article::query()->popular(5)); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Article>
    dumpType(Article::popular()); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Article>
    dumpType(Article::query()->total()); // type: int
    dumpType(Article::query()->byTag('a')); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Article>
    Article::ofYear([]); // error: InvalidArgument
    Article::query()->ofYear(); // error: TooFewArguments
    Article::query()->unmarked(); // error: UndefinedMagicMethod
    Post::ofYear(2024); // error: UndefinedMagicMethod
}

class Tableless extends Model {}

class OwnCalls extends Sample {
    public function __call(mixed $method, mixed $parameters): int { return 1; }
}

function dynamicCalls(OwnCalls $own): void {
    dumpType(Post::whereTitleAndDueOn('a', 'b')); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Tableless::whereAnything(1)); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Tableless>
    dumpType($own->anything()); // type: int
    Post::whereTitel('a'); // error: UndefinedMagicMethod
    Post::whereTitleOrVotes('a'); // error: TooFewArguments
}

function softDeletes(): void {
    dumpType(Post::query()->withTrashed()); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType(Post::onlyTrashed()->restore()); // type: int
    dumpType(Post::query()->restoreOrCreate()); // type: App\Models\Post
    User::onlyTrashed(); // error: UndefinedMagicMethod
}

function results(Post $post, mixed $id): void {
    dumpType(Post::find(1)); // type: App\Models\Post|null
    dumpType(Post::find([1])); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType(Post::find($id)); // type: App\Models\Post|null
    dumpType(Post::pluck('summary')); // type: Illuminate\Support\Collection<int, null|string>
    dumpType(Post::pluck('votes', 'title')); // type: Illuminate\Support\Collection<string, int>
    dumpType(Post::pluck('users.name')); // type: Illuminate\Support\Collection<int, mixed>
    dumpType(Post::value('votes')); // type: int|null
    dumpType(Post::value('author')); // type: mixed
    dumpType(Post::soleValue('votes')); // type: int
    dumpType(Post::sum('votes')); // type: float|int|numeric-string
    dumpType(Post::avg('votes')); // type: float|int|null|numeric-string
    dumpType(Post::all()->modelKeys()); // type: array<int, int<0, max>>
    dumpType(Tableless::all()->modelKeys()); // type: array<int, array-key>
    dumpType($post->only(['title', 'votes'])); // type: array{title: string, votes: int}
    dumpType($post->only($id)); // type: array<string, mixed>
    Post::chunk(10, fn ($posts) => dumpType($posts)); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
}

/**
 * @param \Illuminate\Contracts\Pagination\LengthAwarePaginator<int, Post> $contract
 * @param \Illuminate\Pagination\LengthAwarePaginator<int, string> $words
 */
function paginators($contract, $words): void {
    dumpType(Post::paginate()->getCollection()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType(Post::paginate()->load('author')); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($words->getCollection()); // type: Illuminate\Support\Collection<int, string>
    dumpType($contract->getCollection()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($contract->first()); // type: App\Models\Post|null
    $words->load('author'); // error: UndefinedMagicMethod
    $contract->frist(); // error: UndefinedInterfaceMethod
}

/** @method static string banner() */
class Documented extends Sample {}

/** @method int depthOf() */
class OwnQuery extends \Illuminate\Database\Query\Builder {}

function tags(OwnQuery $query): void {
    dumpType(Documented::banner()); // type: string
    dumpType($query->depthOf()); // type: int
}

/** @param int|list<int> $ids */
function oneOrMany(int|array $ids): void {
    dumpType(Post::find($ids)); // type: App\Models\Post|Illuminate\Database\Eloquent\Collection<int, App\Models\Post>|null
}

/**
 * @method static Builder|Book whereA(string $value)
 * @method static \Illuminate\Database\Query\Builder|Book shelved()
 * @method static Book newest()
 * @method static Builder|Book|int lookUp()
 * @method static Builder|Post reviewed()
 * @psalm-suppress MissingTemplateParam
 */
class Book extends Sample {}

function generatedTags(): void {
    dumpType(Book::whereA('a')); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Book>
    dumpType(Book::query()->whereA('a')->shelved()); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Book>
    dumpType(Book::shelved()); // type: Illuminate\Database\Eloquent\Builder<Checks\Queries\Book>
    dumpType(Book::newest()); // type: Checks\Queries\Book
    dumpType(Book::lookUp()); // type: Checks\Queries\Book|Illuminate\Database\Eloquent\Builder<Checks\Queries\Book>|int
    dumpType(Book::reviewed()); // type: App\Models\Post|Illuminate\Database\Eloquent\Builder<Checks\Queries\Book>
    Book::whereA([]); // error: InvalidArgument
    Book::whereA('a')->save(); // error: UndefinedMagicMethod
}

function conditions(bool $flag, User $user): void {
    dumpType(Post::query()->when($flag)->where('votes', 1)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType($user->posts()->unless($flag)->get()); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType(Post::query()->when($flag, default: fn () => $flag)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>|bool
    Post::query()->when($flag)->wher('votes', 1); // error: UndefinedMagicMethod
}

function heldModels(Post $post): void {
    dumpType(Post::all()->find($post)); // type: App\Models\Post|null
    dumpType(Post::all()->find($post, false)); // type: App\Models\Post|false
    dumpType(Post::all()->find([1])); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType(Post::pluck('id')); // type: Illuminate\Support\Collection<int, int>
}

function subqueries(): void {
    Post::where(fn ($query) => dumpType($query), 1); // type: Illuminate\Database\Query\Builder
    Post::where(fn ($query) => dumpType($query)); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
}
