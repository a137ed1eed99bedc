<?php
// What the container gives for a name, and what its contracts offer.

namespace Checks\Container;

use App\Providers\Clock;
use App\Providers\Mailer;
use App\Providers\Store;
use App\Providers\SystemClock;
use App\Providers\Unbound;
use Illuminate\Contracts;
use function PHPStan\dumpType;

/** @param class-string<Clock> $some */
function bindings(Contracts\Foundation\Application $app, string $some): void {
    dumpType(app(SystemClock::class)); // type: App\Providers\SystemClock
    dumpType(app(Clock::class)); // type: App\Providers\SystemClock
    dumpType(app($some)); // type: App\Providers\Clock
    dumpType(resolve(Store::class)); // type: App\Providers\DiskStore
    dumpType(app(Mailer::class)); // type: App\Providers\LogMailer|App\Providers\SmtpMailer
    dumpType(app(Unbound::class)); // type: App\Providers\Unbound
    dumpType(app('made')); // type: App\Providers\SystemClock
    dumpType(app('declared')); // type: App\Providers\Mailer
    dumpType(app('object')); // type: App\Providers\DiskStore
    dumpType($app->make('clock')); // type: App\Providers\SystemClock
    dumpType($app['clock']); // type: App\Providers\SystemClock
    dumpType(app('computed')); // type: mixed
    dumpType(app('ping')); // type: mixed
    dumpType(app('unknown')); // type: mixed
}

function ofPackages(): void {
    dumpType(app()); // type: Illuminate\Foundation\Application
    dumpType(app('cache')); // type: Illuminate\Cache\CacheManager
    dumpType(app(Contracts\Config\Repository::class)); // type: Illuminate\Config\Repository
    dumpType(app('composer')); // type: Illuminate\Support\Composer
    dumpType(app('ruler')); // type: Acme\Ruler
}

class Router {
    public function bind(string $name, string $class): void {}
}

function notTheContainer(Router $router): void {
    $router->bind('route', SystemClock::class);
    dumpType(app('route')); // type: mixed
}

function contracts(Contracts\Config\Repository $config, Contracts\Filesystem\Filesystem $disk, \Illuminate\Http\Client\Factory $http): void {
    dumpType($config->integer('a')); // type: int
    dumpType($disk->url('a')); // type: string
    dumpType($http->acceptJson()); // type: Illuminate\Http\Client\PendingRequest<false>
    $config->integre('a'); // error: UndefinedInterfaceMethod
    $disk->url([]); // error: InvalidArgument
}

class OwnConfig extends \Illuminate\Config\Repository {}
abstract class Shape {}
class Square extends Shape {}

function moreBindings(Contracts\Foundation\Application $app, string $name): void {
    $app->bind(Shape::class, Square::class);
    $app->singleton(OwnConfig::class);
    $app->alias(OwnConfig::class, 'settings');
    dumpType(app(Shape::class)); // type: Checks\Container\Square
    dumpType(app('settings')); // type: Checks\Container\OwnConfig
    dumpType(app($name)); // type: mixed
}

class NoProvider {
    /** @var array<string, string> */
    public array $bindings = ['unknown' => Square::class];
}
