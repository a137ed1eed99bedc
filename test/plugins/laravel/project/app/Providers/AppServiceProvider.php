<?php
// What checks/container.php and checks/macros.php look up.

namespace App\Providers;

use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Factories\Factory;
use Illuminate\Database\Eloquent\Relations\Relation;
use Illuminate\Database\Query\Builder as Query;
use Illuminate\Support\Collection;
use Illuminate\Support\Facades\Response;

interface Clock {}
interface Mailer {}
interface Store {}
interface Unbound {}
class SystemClock implements Clock {}
class SmtpMailer implements Mailer {}
class LogMailer implements Mailer {}
class DiskStore implements Store {}

class Counter {
    public function __invoke(string $word): int { return strlen($word); }
}

class CollectionMixin {
    public function shout(): \Closure { return fn (string $word): string => $word; }

    /** @return \Closure(): bool */
    public function isQuiet(): \Closure {
        $check = fn (): bool => true;
        return $check;
    }
}

class AppServiceProvider extends \Illuminate\Support\ServiceProvider {
    /** @var array<string, string> */
    public array $singletons = [Store::class => DiskStore::class];

    public function register(string $computed = ''): void {
        $this->app->bind(Clock::class, SystemClock::class);
        $this->app->bind(Mailer::class, SmtpMailer::class);
        $this->app->bind(Mailer::class, LogMailer::class);
        $this->app->singleton('made', function () { return new SystemClock(); });
        $this->app->singleton('declared', fn (): Mailer => new LogMailer());
        $this->app->instance('object', new DiskStore());
        $this->app->alias(Clock::class, 'clock');
        $this->app->bind('computed', $computed);
        $this->app->alias('ping', 'pong');
        $this->app->alias('pong', 'ping');
    }

    public function boot(): void {
        Collection::macro('repeat', fn (int $times): string => str_repeat('x', $times));
        Collection::macro('same', fn (): static => throw new \LogicException());
        Collection::macro('letters', new Counter());
        Collection::macro('opaque', 'strlen');
        Collection::mixin(new CollectionMixin());
        Collection::proxy('repeat');
        \Illuminate\Support\Carbon::macro('season', fn (bool $south): string => '');
        \Illuminate\Support\Carbon::macro('daysLeft', fn (): string => '');
        Response::macro('caps', fn (string $text): string => $text);
        Builder::macro('tally', fn (): int => 1);
        Query::macro('explained', fn (): string => '');
        Relation::macro('depth', fn (): int => 1);
        Factory::macro('seedCount', fn (): int => 1);
    }
}
