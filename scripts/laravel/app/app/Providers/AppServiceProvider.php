<?php

namespace App\Providers;

use App\Services\Dispatcher;
use App\Services\RoundRobin;
use App\Services\Sla;
use Illuminate\Http\Request;
use Illuminate\Support\ServiceProvider;
use Illuminate\Support\Str;

class AppServiceProvider extends ServiceProvider {
    public function register(): void {
        $this->app->bind(Dispatcher::class, RoundRobin::class);
        $this->app->singleton('sla', fn () => new Sla());
    }

    public function boot(): void {
        Str::macro('ticketCode', fn (int $id): string => "HD-$id");
        Request::macro('isFromWidget', fn (): bool => request()->hasHeader('X-Widget'));
        \PHPStan\dumpType($this->app->make(Sla::class));
        \PHPStan\dumpType($this->app->environment('local'));
    }
}
