<?php
// Models, their queries, casts and factories.

namespace Illuminate\Contracts\Database\Query {
    interface Builder {}
    interface Expression {}
}

namespace Illuminate\Contracts\Database\Eloquent {
    use Illuminate\Database\Eloquent\Model;

    /**
     * @template TGet
     * @template TSet
     */
    interface CastsAttributes {
        /** @return TGet|null */
        public function get(Model $model, string $key, mixed $value, array $attributes);
        /** @param TSet|null $value */
        public function set(Model $model, string $key, mixed $value, array $attributes);
    }

    interface CastsInboundAttributes {}
    interface Castable {}
}

namespace Illuminate\Database\Migrations { abstract class Migration {} }
namespace Illuminate\Database\Schema { class Blueprint {} }

namespace Illuminate\Database\Query {
    class Builder implements \Illuminate\Contracts\Database\Query\Builder {
        use \Illuminate\Support\Traits\Macroable;

        public function __call(string $method, array $parameters) {}
        /** @return $this */
        public function orderBy(string $column) {}
        /** @return $this */
        public function addSelect(array|string $column) {}
        /** @return $this */
        public function selectSub(string $query, string $as) {}
        public function exists(): bool {}
        public function sum(string $column): mixed {}
        public function avg(string $column): mixed {}
        public function getColumns(): array {}
    }
}

namespace Illuminate\Database\Eloquent {
    abstract class Model {
        /** @var string|null */
        protected $table;
        /** @var string */
        protected $primaryKey = 'id';
        /** @var array */
        protected $casts = [];
        /** @var array */
        protected $attributes = [];
        /** @var array<int, string> */
        protected $fillable = [];
        /** @var bool */
        public $timestamps = true;
        /** @var class-string<Builder<*>> */
        protected static string $builder = Builder::class;
        const CREATED_AT = 'created_at';
        const UPDATED_AT = 'updated_at';

        public function __construct() {}
        public function __get($key) {}
        public function __set($key, $value) {}
        public function __call(string $method, array $parameters) {}
        public static function __callStatic($method, $parameters) {}
        /** @return array<string, string> */
        protected function casts() { return []; }
        public function getCasts() {}
        public function mergeCasts(array $casts): static {}
        public function getKeyName() {}
        public function getAttribute(mixed $key) {}
        public function setAttribute($key, $value) {}
        public function newEloquentBuilder(mixed $query) {}
        public function newCollection(array $models = []) {}
        public static function resolveRelationUsing(string $name, \Closure $callback): void {}
        public function save(): bool {}
        protected function increment(string $column): int {}
        /** @return array<string, mixed> */
        public function only(mixed $attributes) {}
        /** @return Builder<static> */
        public static function query() {}
        /** @return Builder<static> */
        public static function with(array|string $relations) {}
        /** @return Collection<int, static> */
        public static function all() {}
        /** @return $this */
        public function load(array|string $relations) {}
        /** @return $this */
        public function loadSum(array|string $relations, string $column) {}

        /**
         * @template R of Model
         * @param class-string<R> $related
         * @return Relations\HasMany<R, $this>
         */
        public function hasMany($related) {}
        /**
         * @template R of Model
         * @param class-string<R> $related
         * @return Relations\BelongsTo<R, $this>
         */
        public function belongsTo($related) {}
        /**
         * @template R of Model
         * @param class-string<R> $related
         * @return Relations\BelongsToMany<R, $this, Relations\Pivot>
         */
        public function belongsToMany($related) {}
        /**
         * @template R of Model
         * @template I of Model
         * @param class-string<R> $related
         * @param class-string<I> $through
         * @return Relations\HasManyThrough<R, I, $this>
         */
        public function hasManyThrough($related, $through) {}
        /** @return Relations\MorphTo<Model, $this> */
        public function morphTo() {}
    }

    /** @method static Builder<static> withTrashed(bool $withTrashed = true) */
    trait SoftDeletes {}

    class PendingHasThroughRelationship {}

    /**
     * @template TModel of Model
     * @mixin \Illuminate\Database\Query\Builder
     */
    class Builder implements \Illuminate\Contracts\Database\Query\Builder {
        use \Illuminate\Support\Traits\Conditionable;

        protected static $macros = [];
        protected $passthru = ['avg', 'exists', 'sum'];

        public function __construct($query) {}
        public function __call(string $method, array $parameters) {}
        public static function __callStatic($method, $parameters) {}
        public function __get($key) {}
        public function clone(): static {}
        /**
         * @param (\Closure(static): mixed)|string $column
         * @return $this
         */
        public function where($column, mixed $value = null) {}
        /** @return ($id is array ? Collection<int, TModel> : TModel|null) */
        public function find(mixed $id) {}
        /** @return Collection<int, TModel> */
        public function get() {}
        /** @return TModel|null */
        public function first() {}
        /** @return \Illuminate\Support\Collection<array-key, mixed> */
        public function pluck(string $column, ?string $key = null) {}
        public function value(string $column): mixed {}
        public function soleValue(string $column): mixed {}
        /** @param callable(\Illuminate\Support\Collection<int, TModel>, int): mixed $callback */
        public function chunk(int $count, callable $callback): bool {}
        /** @return \Illuminate\Pagination\LengthAwarePaginator<int, TModel> */
        public function paginate() {}
        /**
         * @param array<array|(\Closure(Relations\Relation<*, *, *>): mixed)|string>|string $relations
         * @param (\Closure(Relations\Relation<*, *, *>): mixed)|string|null $callback
         * @return $this
         */
        public function with($relations, $callback = null) {}
        /** @return $this */
        public function withCount(mixed $relations) {}
        /** @return $this */
        public function withSum(array|string $relation, string $column) {}
        /** @return $this */
        public function has(string $relation, string $operator = '>=', int $count = 1, string $boolean = 'and', ?\Closure $callback = null) {}
        /** @return $this */
        public function doesntHave(string $relation, string $boolean = 'and', ?\Closure $callback = null) {}
        /** @return $this */
        public function whereHas(string $relation, ?\Closure $callback = null) {}
        /** @return $this */
        public function withWhereHas(string $relation, ?\Closure $callback = null) {}
        /**
         * @param (\Closure(Builder<Model>, string): mixed)|null $callback
         * @return $this
         */
        public function whereHasMorph(string $relation, array|string $types, ?\Closure $callback = null) {}
    }

    /**
     * @template TKey of array-key
     * @template TModel of Model
     * @extends \Illuminate\Support\Collection<TKey, TModel>
     */
    class Collection extends \Illuminate\Support\Collection {
        /**
         * @template R
         * @param callable(TModel, TKey): R $callback
         * @return \Illuminate\Support\Collection<TKey, R>|static<TKey, R>
         */
        public function map(callable $callback) {}
        /** @return ($key is Model|array ? static : TModel|null) */
        public function find(mixed $key, mixed $default = null) {}
        /** @return array<int, array-key> */
        public function modelKeys() {}
        /** @return Builder<TModel> */
        public function toQuery() {}
        /** @return $this */
        public function load(array|string $relations) {}
    }
}

namespace Illuminate\Database\Eloquent\Attributes {
    #[\Attribute] class Scope {}
    #[\Attribute] class CollectedBy { public function __construct(string $collectionClass) {} }
    #[\Attribute] class UseEloquentBuilder { public function __construct(string $builderClass) {} }
    #[\Attribute] class UseFactory { public function __construct(string $factoryClass) {} }
}

namespace Illuminate\Database\Eloquent\Casts {
    class Attribute {
        public function __construct(?callable $get = null, ?callable $set = null) {}
        public static function make(?callable $get = null, ?callable $set = null): static {}
        /** @return static */
        public static function get(callable $get) {}
        /** @return static */
        public static function set(callable $set) {}
        public function shouldCache(): static {}
    }

    /**
     * @template TKey of array-key
     * @template TItem
     * @extends \ArrayObject<TKey, TItem>
     */
    class ArrayObject extends \ArrayObject {}

    class AsCollection {
        public static function of(string $map): string {}
        public static function using(string $class): string {}
    }

    class AsEnumCollection { public static function of(string $class): string {} }
    class AsEnumArrayObject { public static function of(string $class): string {} }
    class AsArrayObject {}
    class AsStringable {}
}

namespace Illuminate\Database\Eloquent\Factories {
    use Illuminate\Database\Eloquent\Collection;
    use Illuminate\Database\Eloquent\Model;

    /** @template TFactory of Factory */
    trait HasFactory {
        /** @return TFactory */
        public static function factory(array|int|null $count = null, array $state = []) {}
        protected static function newFactory() {}
    }

    /**
     * @template TModel of Model
     * @method $this trashed()
     */
    abstract class Factory {
        use \Illuminate\Support\Traits\Macroable, \Illuminate\Support\Traits\Conditionable;

        /** @var class-string<TModel> */
        protected $model;

        public function __construct() {}
        public function __call(string $method, array $parameters) {}
        public static function new(): static {}
        public static function times(int $count): static {}
        public function count(?int $count): static {}
        public function state(array $state): static {}
        public function forEachSequence(array ...$sequence): static {}
        /** @return Collection<int, TModel>|TModel */
        public function create() {}
        /** @return TModel */
        public function createOne() {}
        /** @return Collection<int, TModel> */
        public function createMany(?int $records = null) {}
    }
}
