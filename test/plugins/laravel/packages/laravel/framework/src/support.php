<?php
// Collections, macros, facades and providers.

namespace Carbon {
    interface CarbonInterface extends \DateTimeInterface {}
    class CarbonImmutable extends \DateTimeImmutable implements CarbonInterface {
        public function __call(string $method, array $parameters): mixed {}
    }
}

namespace Illuminate\Support\Traits {
    trait Macroable {
        protected static $macros = [];
        public static function macro($name, $macro) {}
        public static function mixin(object $mixin): void {}
        public static function __callStatic($method, $parameters) {}
        public function __call($method, $parameters) {}
    }

    trait Conditionable {
        public function when($value = null, ?callable $callback = null, ?callable $default = null) {}
        public function unless($value = null, ?callable $callback = null, ?callable $default = null) {}
    }

    trait Tappable {
        /**
         * @param (callable($this): mixed)|null $callback
         * @return ($callback is null ? \Illuminate\Support\HigherOrderTapProxy : $this)
         */
        public function tap($callback = null) {}
    }
}

namespace Illuminate\Support {
    /**
     * @template TKey of array-key
     * @template-covariant TValue
     * @extends \IteratorAggregate<TKey, TValue>
     */
    interface Enumerable extends \IteratorAggregate {}

    /**
     * @template TKey of array-key
     * @template-covariant TValue
     * @implements Enumerable<TKey, TValue>
     */
    class Collection implements Enumerable {
        use Traits\Conditionable, Traits\Macroable;

        protected static $proxies = [
            'avg', 'contains', 'each', 'filter', 'first', 'flatMap', 'groupBy', 'keyBy', 'map', 'max', 'partition', 'sum',
        ];

        public function __get($key) {}
        /** @return \ArrayIterator<TKey, TValue> */
        public function getIterator(): \Traversable {}
        public static function proxy(string $method): void {}
        public function count(): int {}
        public function value(string $key, mixed $default = null): mixed {}
        public function dot(): static {}
        /**
         * @template K of array-key
         * @template V
         * @param callable(TValue, TKey): array<K, V> $callback
         * @return static<K, V>
         */
        public function flatMap(callable $callback) {}
        /** @param (callable(TValue, TKey): bool)|null $callback */
        public function filter($callback = null): static {}
        /** @param (callable(TValue, TKey): bool)|bool|TValue $callback */
        public function reject($callback = true): static {}
        public function whereNotNull(?string $key = null): static {}
        /**
         * @template D
         * @param (callable(TValue, TKey): bool)|null $callback
         * @param D $default
         * @return TValue|D
         */
        public function first($callback = null, $default = null) {}
        /** @return static<array-key, mixed> */
        public function pluck(\Closure|string $value, \Closure|string|null $key = null) {}
        /**
         * @template R
         * @param callable(TValue, TKey): R $callback
         * @return static<TKey, R>
         */
        public function map(callable $callback) {}
        /**
         * @param TValue $value
         * @param TKey $key
         * @return $this
         */
        public function prepend($value, $key = null) {}
        /**
         * @param TValue ...$values
         * @return $this
         */
        public function push(...$values) {}
        /** @param (callable(TValue): mixed)|string|null $callback */
        public function sum($callback = null): mixed {}
        /** @param (callable(TValue): mixed)|string|null $callback */
        public function min($callback = null): mixed {}
    }

    class HigherOrderCollectionProxy {
        public function __get($key) {}
        public function __call($method, $parameters) {}
    }

    class HigherOrderTapProxy {
        public function __call($method, $parameters) {}
    }

    class Arr {
        public static function get(array|\ArrayAccess $array, ?string $key, mixed $default = null): mixed {}
    }

    class Stringable {
        use Traits\Macroable, Traits\Tappable;

        public function __toString(): string {}
    }

    /** @method int daysLeft() */
    class Carbon extends \DateTime implements \Carbon\CarbonInterface {
        public static function macro(string $name, callable $macro): void {}
        public function __call(string $method, array $parameters): mixed {}
    }

    class Str {
        public static function replace(string $search, string $replace, array|string $subject): array|string {}
    }

    class Optional {}
    class ValidatedInput {}

    abstract class ServiceProvider {
        /** @var \Illuminate\Contracts\Foundation\Application */
        protected $app;

        public function __construct($app) { $this->app = $app; }
        protected function loadMigrationsFrom(string $paths): void {}
    }

    class DefaultProviders {
        public function __construct() {
            $this->providers = [\Illuminate\Foundation\Providers\ConsoleSupportServiceProvider::class];
        }
    }
}

namespace Illuminate\Support\Facades {
    abstract class Facade {
        /** @return string */
        protected static function getFacadeAccessor() {}
        public static function defaultAliases() { return collect(['Cache' => Cache::class]); }
        public static function __callStatic($method, $args) {}
    }

    /**
     * @method static mixed remember(string $key, int $ttl, \Closure $callback)
     * @see \Illuminate\Cache\CacheManager
     * @see \Illuminate\Cache\Repository
     */
    class Cache extends Facade {
        protected static function getFacadeAccessor() { return 'cache'; }
    }

    /** @method static \Illuminate\Contracts\Auth\Authenticatable|null user() */
    class Auth extends Facade {
        protected static function getFacadeAccessor() { return 'auth'; }
    }

    /** @method static \Illuminate\Contracts\Filesystem\Filesystem disk(string|null $name = null) */
    class Storage extends Facade {
        protected static function getFacadeAccessor() { return 'filesystem'; }
    }

    /**
     * @method static \Illuminate\Foundation\Console\ClosureCommand command(string $signature, \Closure $callback)
     * @see \Illuminate\Foundation\Console\Kernel
     */
    class Artisan extends Facade {}

    /** @method static void macro(string $name, object|callable $macro) */
    class Response extends Facade {
        protected static function getFacadeAccessor() { return \Illuminate\Contracts\Routing\ResponseFactory::class; }
    }

    /** @method static string ping() */
    class Redis extends Facade {
        protected static function getFacadeAccessor() { return 'redis'; }
    }

    /** @method static void use(mixed $handler) */
    class Date extends Facade {}

    /** @method static void create(string $table, \Closure $callback) */
    class Schema extends Facade {}
}

namespace Illuminate\Contracts\Pagination {
    /**
     * @template TKey of array-key
     * @template-covariant TValue
     */
    interface LengthAwarePaginator {}
}

namespace Illuminate\Pagination {
    /**
     * @template TKey of array-key
     * @template-covariant TValue
     * @mixin \Illuminate\Support\Collection<TKey, TValue>
     */
    abstract class AbstractPaginator {
        /** @return \Illuminate\Support\Collection<TKey, TValue> */
        public function getCollection() {}
        public function __call($method, $parameters) {}
    }

    /**
     * @template TKey of array-key
     * @template-covariant TValue
     * @extends AbstractPaginator<TKey, TValue>
     * @implements \Illuminate\Contracts\Pagination\LengthAwarePaginator<TKey, TValue>
     */
    class LengthAwarePaginator extends AbstractPaginator implements \Illuminate\Contracts\Pagination\LengthAwarePaginator {}
}
