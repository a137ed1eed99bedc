<?php
// Relations as properties and as queries.

namespace Checks\Relations;

use App\Models\Post;
use App\Models\Sample;
use App\Models\Tag;
use App\Models\User;
use Illuminate\Database\Eloquent\Relations\BelongsTo;
use Illuminate\Database\Eloquent\Relations\BelongsToMany;
use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Database\Eloquent\Relations\HasManyThrough;
use Illuminate\Database\Eloquent\Relations\HasOne;
use Illuminate\Database\Eloquent\Relations\Pivot;
use function PHPStan\dumpType;

function declared(User $user, Post $post, Tag $tag): void {
    dumpType($user->posts); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($post->author); // type: App\Models\User|null
    dumpType($post->tags); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Tag>
    dumpType($tag->subject); // type: Illuminate\Database\Eloquent\Model|null
    $user->greet; // error: UndefinedMagicPropertyFetch
    $user->save; // error: UndefinedMagicPropertyFetch
}

class Membership extends Pivot {
    public function role(): string { return ''; }
}

/** @psalm-suppress MissingReturnType */
class Blog extends Sample {
    public function entries(): HasMany { return $this->hasMany(Post::class)->orderBy('id'); }

    public function untyped() { return $this->hasMany(related: Post::class); }

    public function topEntries(): HasMany { return $this->entries()->where('votes', 9); }

    public function newest(): HasOne { return $this->entries()->one(); }

    public function owner(): BelongsTo { return $this->belongsTo(User::class)->withDefault(); }

    public function editor(): BelongsTo { return $this->belongsTo(User::class)->withDefault(false); }

    public function viaUsers(): HasManyThrough { return $this->hasManyThrough(Post::class, User::class); }

    public function members(): BelongsToMany { return $this->belongsToMany(User::class)->using(Membership::class); }

    public function readers(): BelongsToMany { return $this->belongsToMany(User::class)->as('subscription'); }

    public function endless(): HasMany { return $this->endless(); }

    public function unclear() { return $this->getAttribute('a'); }
}

function fromBodies(Blog $blog): void {
    dumpType($blog->entries); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($blog->entries()); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, Checks\Relations\Blog>
    dumpType($blog->untyped); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($blog->untyped()); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, Checks\Relations\Blog>
    dumpType($blog->topEntries); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($blog->newest); // type: App\Models\Post|null
    dumpType($blog->owner); // type: App\Models\User
    dumpType($blog->editor); // type: App\Models\User|null
    dumpType($blog->viaUsers()); // type: Illuminate\Database\Eloquent\Relations\HasManyThrough<App\Models\Post, App\Models\User, Checks\Relations\Blog>
    dumpType($blog->endless); // type: Illuminate\Database\Eloquent\Collection<int, Illuminate\Database\Eloquent\Model>
    dumpType($blog->unclear); // type: mixed
}

function pivots(Blog $blog, User $user, Post $post): void {
    foreach ($blog->members as $member) dumpType($member->pivot); // type: Checks\Relations\Membership
    dumpType($user->pivot); // type: Illuminate\Database\Eloquent\Relations\Pivot
    dumpType($user->subscription); // type: Illuminate\Database\Eloquent\Relations\Pivot
    $blog->members->push($user);
    $blog->members->push($post); // error: InvalidArgument
}

function aggregates(User $user, Blog $blog): void {
    dumpType($user->posts_count); // type: int<0, max>
    dumpType($user->posts_exists); // type: bool
    dumpType($user->posts_sum_votes); // type: float|int|null|numeric-string
    dumpType($user->posts_max_votes); // type: mixed
    dumpType($blog->top_entries_count); // type: int<0, max>
    $user->post_count; // error: UndefinedMagicPropertyFetch
}

function queries(User $user, Tag $tag): void {
    dumpType($user->posts()->where('votes', 1)->orderBy('id')); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, App\Models\User>
    dumpType($user->posts()->onlyTrashed()->first()); // type: App\Models\Post|null
    dumpType($user->posts()->exists()); // type: bool
    dumpType($user->posts()->clone()); // type: Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType($user->posts()->depth()); // type: int
    dumpType($user->throughPosts()); // type: Illuminate\Database\Eloquent\PendingHasThroughRelationship
    dumpType($tag->subject()->someScope()); // type: Illuminate\Database\Eloquent\Relations\MorphTo<Illuminate\Database\Eloquent\Model, App\Models\Tag>
    $user->posts()->someScope(); // error: UndefinedMagicMethod
    $user->throughTags(); // error: UndefinedMagicMethod
}

class Extended extends Sample {}

function addedLater(Extended $extended, User $user): void {
    Extended::resolveRelationUsing('sponsor', fn (Extended $model) => $model->belongsTo(User::class));
    dumpType($extended->sponsor); // type: mixed
    dumpType($extended->sponsor()); // type: Illuminate\Database\Eloquent\Relations\Relation
    Extended::with('sponsor');
    $extended->patron; // error: UndefinedMagicPropertyFetch
    $user->sponsor; // error: UndefinedMagicPropertyFetch
}

/** @psalm-suppress MissingTemplateParam */
class Shelf extends \App\Models\Sample {
    public function ofYear(int $year): HasMany { return $this->hasMany(Post::class)->where('year', $year); }

    public function current(): HasMany { return $this->ofYear(2024); }

    public function top(int $votes = 1, string ...$tags): HasMany { return $this->hasMany(Post::class); }
}

function parameters(Shelf $shelf): void {
    dumpType($shelf->ofYear(2024)->first()); // type: App\Models\Post|null
    dumpType($shelf->current); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($shelf->top); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($shelf->ofYear); // error: UndefinedMagicPropertyFetch
    dumpType($shelf->of_year_count); // error: UndefinedMagicPropertyFetch
    $shelf->load('ofYear'); // error: InvalidArgument
}

class Journal extends \App\Models\Sample {
    /** @return \Illuminate\Database\Query\Builder */ // error: InvalidReturnType
    public function entries() { return $this->hasMany(Post::class); } // error: InvalidReturnStatement

    /** @return \Illuminate\Database\Eloquent\Builder<Post> */
    public function drafts() { return Post::query(); }
}

function vagueDocblocks(Journal $journal): void {
    dumpType($journal->entries); // type: Illuminate\Database\Eloquent\Collection<int, App\Models\Post>
    dumpType($journal->drafts); // error: UndefinedMagicPropertyFetch
    dumpType($journal->hasManyThrough(Post::class, User::class)->paginate()); // type: Illuminate\Pagination\LengthAwarePaginator<int, App\Models\Post>
}
