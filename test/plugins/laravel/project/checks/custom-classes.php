<?php
// The builder and the collection that a model makes, and the docblock types that name them.

namespace Checks\CustomClasses;

use App\Models\Post;
use App\Models\Sample;
use App\Models\User;
use Illuminate\Database\Eloquent\Attributes\CollectedBy;
use Illuminate\Database\Eloquent\Attributes\UseEloquentBuilder;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Collection;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\HasMany;
use function PHPStan\dumpType;

/**
 * @template T of Model
 * @extends Builder<T>
 */
class Query extends Builder {
    public function recent(): static { return $this; }
}

/** @extends Builder<Song> */
class SongQuery extends Builder {}

/** @psalm-suppress MissingTemplateParam */
class LooseQuery extends Builder {}

/**
 * @template K of array-key
 * @template T of Model
 * @extends Collection<K, T>
 */
class Shelf extends Collection {}

/** @extends Collection<array-key, Song> */
class Playlist extends Collection {}

/** @method static Builder<static> whereA(string $value) */
#[UseEloquentBuilder(Query::class), CollectedBy(Shelf::class)]
class Book extends Sample {
    /** @return HasMany<Song, $this> */
    public function songs(): HasMany { return $this->hasMany(Song::class); }

    /** @return HasMany<Book, $this> */
    public function sequels(): HasMany { return $this->hasMany(Book::class); }
}

class Novel extends Book {}

class Song extends Sample {
    public function newEloquentBuilder(mixed $query): SongQuery { throw new \LogicException(); }

    /** @return Collection<array-key, Song> */
    public function newCollection(array $models = []): Collection { return new Playlist(); }
}

class Film extends Sample {
    protected static string $builder = LooseQuery::class;
}

function builders(Book $book): void {
    dumpType(Book::query()); // type: Checks\CustomClasses\Query<Checks\CustomClasses\Book>
    dumpType(Novel::recent()); // type: Checks\CustomClasses\Query<Checks\CustomClasses\Novel>
    dumpType(Book::whereA('a')); // type: Checks\CustomClasses\Query<Checks\CustomClasses\Book>
    dumpType(Song::where('a', 1)); // type: Checks\CustomClasses\SongQuery
    dumpType(Film::query()); // type: Checks\CustomClasses\LooseQuery&Illuminate\Database\Eloquent\Builder<Checks\CustomClasses\Film>
    dumpType(Film::query()->first()); // type: Checks\CustomClasses\Film|null
    dumpType($book->sequels()->recent()); // type: Illuminate\Database\Eloquent\Relations\HasMany<Checks\CustomClasses\Book, Checks\CustomClasses\Book>
    dumpType(Book::all()->toQuery()); // type: Checks\CustomClasses\Query<Checks\CustomClasses\Book>
    Song::recent(); // error: UndefinedMagicMethod
}

function collections(Book $book): void {
    dumpType(Book::all()); // type: Checks\CustomClasses\Shelf<int, Checks\CustomClasses\Book>
    dumpType(Book::find([1])); // type: Checks\CustomClasses\Shelf<int, Checks\CustomClasses\Book>
    dumpType(Song::get()); // type: Checks\CustomClasses\Playlist
    dumpType($book->songs); // type: Checks\CustomClasses\Playlist
    dumpType($book->songs()->get()); // type: Checks\CustomClasses\Playlist
}

/**
 * @param builder-of<Book|Post> $builder
 * @param collection-of<Song> $collection
 * @param relation-of<User, 'posts'> $relation
 * @param view-string $view
 * @param model-property<Post> $column
 */
function docblockTypes($builder, $collection, $relation, $view, $column): void {
    dumpType($builder); // type: Checks\CustomClasses\Query<Checks\CustomClasses\Book>|Illuminate\Database\Eloquent\Builder<App\Models\Post>
    dumpType($collection); // type: Checks\CustomClasses\Playlist
    dumpType($relation); // type: Illuminate\Database\Eloquent\Relations\HasMany<App\Models\Post, App\Models\User>
    dumpType($view); // type: string
    dumpType($column); // type: string
}

/** @psalm-suppress MissingTemplateParam */
class ClipQuery extends Builder {
    public function short(): self { return $this; }
}

class Clip extends Sample {
    protected static string $builder = ClipQuery::class;
}

/**
 * @extends Builder<Track>
 * @method int loudness()
 */
class TrackQuery extends Builder {}

/** @method static Builder byTag() */
#[UseEloquentBuilder(TrackQuery::class)]
class Track extends Sample {}

function tagsAndLooseBuilders(): void {
    dumpType(Clip::query()->short()->first()); // type: Checks\CustomClasses\Clip|null
    dumpType(Track::query()->loudness()); // type: int
    dumpType(Track::byTag()); // type: Checks\CustomClasses\TrackQuery
}
