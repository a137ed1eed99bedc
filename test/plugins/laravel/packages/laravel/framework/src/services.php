<?php
// The container and its services.

namespace Illuminate\Contracts\Container {
    interface Container {
        /**
         * @template T of object
         * @param class-string<T>|string $abstract
         * @return ($abstract is class-string<T> ? T : mixed)
         */
        public function make($abstract);
        public function bind(string $abstract, \Closure|string|null $concrete = null): void;
        public function singleton(string $abstract, \Closure|string|null $concrete = null): void;
        public function instance(string $abstract, mixed $instance): void;
        public function alias(string $abstract, string $alias): void;
    }
}

namespace Illuminate\Contracts\Foundation {
    interface Application extends \Illuminate\Contracts\Container\Container {
        public function environment(string ...$environments): string|bool;
    }
}

namespace Illuminate\Foundation {
    use Illuminate\Contracts;

    abstract class Application implements Contracts\Foundation\Application {
        public function registerCoreContainerAliases() {
            $services = [
                'auth' => [\Illuminate\Auth\AuthManager::class, Contracts\Auth\Factory::class],
                'cache' => [\Illuminate\Cache\CacheManager::class],
                'config' => [\Illuminate\Config\Repository::class, Contracts\Config\Repository::class],
                'filesystem' => [\Illuminate\Filesystem\FilesystemManager::class],
                'redis' => [\Illuminate\Redis\RedisManager::class],
                'translator' => [\Illuminate\Translation\Translator::class, Contracts\Translation\Translator::class],
                'view' => [\Illuminate\View\Factory::class, Contracts\View\Factory::class],
            ];
        }
    }
}

namespace Illuminate\Foundation\Providers {
    class ConsoleSupportServiceProvider extends \Illuminate\Support\ServiceProvider {
        protected $providers = [ComposerServiceProvider::class];
    }

    class ComposerServiceProvider extends \Illuminate\Support\ServiceProvider {
        public function register() { $this->app->singleton('composer', fn () => new \Illuminate\Support\Composer()); }
    }
}

namespace Illuminate\Support { class Composer {} }

namespace Illuminate\Contracts\Auth {
    interface Authenticatable {}

    interface Factory {
        public function guard(?string $name = null): Guard;
    }

    interface Guard {
        public function user(): ?Authenticatable;
        public function id(): int|string|null;
    }

    interface StatefulGuard extends Guard {
        public function logout(): void;
    }
}

namespace Illuminate\Auth {
    use Illuminate\Contracts\Auth;

    /** @mixin Auth\StatefulGuard */
    abstract class AuthManager implements Auth\Factory {
        public function __call($method, $parameters) {}
    }

    abstract class SessionGuard implements Auth\StatefulGuard {
        public function getLastAttempted(): Auth\Authenticatable {}
    }

    abstract class TokenGuard implements Auth\Guard {}
}

namespace Illuminate\Foundation\Auth {
    class User extends \Illuminate\Database\Eloquent\Model implements \Illuminate\Contracts\Auth\Authenticatable {}
}

namespace Illuminate\Cache {
    /** @mixin Repository */
    class CacheManager {
        public function __call($method, $parameters) {}
    }

    class Repository {
        /**
         * @template T
         * @param \Closure(): T $callback
         * @return T
         */
        public function remember(string $key, int $ttl, \Closure $callback) {}
    }
}

namespace Illuminate\Contracts\Config { interface Repository {} }
namespace Illuminate\Config {
    class Repository implements \Illuminate\Contracts\Config\Repository {
        public function integer(string $key): int {}
    }
}

namespace Illuminate\Contracts\Filesystem { interface Filesystem {} }
namespace Illuminate\Filesystem {
    class FilesystemManager {
        public function disk(?string $name = null): \Illuminate\Contracts\Filesystem\Filesystem {}
    }

    class FilesystemAdapter implements \Illuminate\Contracts\Filesystem\Filesystem {
        public function url(string $path): string {}
    }
}

namespace Illuminate\Contracts\Translation {
    interface Translator {
        public function get(string $key): mixed;
    }
}
namespace Illuminate\Translation { abstract class Translator implements \Illuminate\Contracts\Translation\Translator {} }

namespace Illuminate\Contracts\View {
    interface View {}

    interface Factory {
        public function make(string $view): View;
    }
}
namespace Illuminate\View {
    class View implements \Illuminate\Contracts\View\View {
        use \Illuminate\Support\Traits\Macroable;

        public function __call($method, $parameters) {}
    }

    abstract class Factory implements \Illuminate\Contracts\View\Factory {}
}

namespace Illuminate\Contracts\Routing { interface ResponseFactory {} }
namespace Illuminate\Routing {
    class ResponseFactory implements \Illuminate\Contracts\Routing\ResponseFactory { use \Illuminate\Support\Traits\Macroable; }
    class Redirector {}

    class Route {
        /** @return $this|array */
        public function middleware(array|string|null $middleware = null) {}
    }

    class UrlGenerator {}

    class RoutingServiceProvider extends \Illuminate\Support\ServiceProvider {
        public function register() {
            $this->app->singleton(\Illuminate\Contracts\Routing\ResponseFactory::class, fn () => new ResponseFactory());
        }
    }
}

namespace Illuminate\Validation { class Factory {} class Validator {} }
namespace Illuminate\Cookie { class CookieJar {} }
namespace Illuminate\Log {
    class LogManager { public function channel(?string $channel = null): object {} }
    class Logger {}
}
namespace Illuminate\Session { class SessionManager {} }
namespace Symfony\Component\HttpFoundation { class Cookie {} class Response {} }

namespace Illuminate\Http {
    class Request {
        public function user(?string $guard = null): mixed {}
        public function input(?string $key = null): mixed {}
        public function query(?string $key = null, string|array|null $default = null): string|array|null {}
        public function header(?string $key = null, string|array|null $default = null): string|array|null {}
        public function file(?string $key = null): UploadedFile|array|null {}
        public function route(?string $param = null): object|string|null {}
    }

    class Response {}
    class UploadedFile {}

    /** @method int withDelay() */
    class RedirectResponse {
        public function __call($method, $parameters) {}
    }
}

namespace Illuminate\Http\Resources\Json {
    class JsonResource {
        public function toArray(\Illuminate\Http\Request $request): array|\JsonSerializable {}
    }

    class ResourceCollection extends JsonResource {
        /** @var \Illuminate\Support\Collection|null */
        public $collection;
    }
}

namespace Illuminate\Foundation\Bus {
    trait Dispatchable {
        public static function dispatch(mixed ...$arguments): void {}
        public static function dispatchIf(bool $boolean, mixed ...$arguments): void {}
    }
}

namespace Illuminate\Foundation\Events {
    trait Dispatchable {
        public static function dispatch(mixed ...$arguments): void {}
    }
}

namespace Illuminate\Testing { class PendingCommand {} }
namespace Illuminate\Foundation\Testing\Concerns {
    trait InteractsWithConsole {
        public function artisan(string $command): \Illuminate\Testing\PendingCommand|int {}
    }
}
namespace Illuminate\Foundation\Testing {
    abstract class TestCase {
        use Concerns\InteractsWithConsole;

        protected function setUp(): void {}
    }
}

namespace Illuminate\Redis {
    class RedisManager {
        public function __call(string $method, array $parameters): mixed {}
    }
}

namespace Illuminate\Http\Client {
    /** @mixin PendingRequest */
    class Factory {
        public function __call($method, $parameters) {}
    }

    /** @template TAsync of bool = false */
    class PendingRequest {
        /** @return $this */
        public function acceptJson() {}
    }
}

namespace Illuminate\Foundation\Http {
    class FormRequest extends \Illuminate\Http\Request {
        public function validated(?string $key = null): mixed {}
        public function safe(?array $keys = null): \Illuminate\Support\ValidatedInput|array {}
    }
}

namespace Illuminate\Console {
    class Command {
        /** @var string */
        protected $signature;

        public function argument(?string $key = null): array|string|bool|null {}
        public function option(?string $key = null): array|string|bool|null {}
        public function options(): array {}
        public function addOption(string $name): static {}
    }
}

namespace Illuminate\Foundation\Console {
    class ClosureCommand extends \Illuminate\Console\Command {}

    class Kernel {
        public function command($signature, \Closure $callback) {}
    }
}
