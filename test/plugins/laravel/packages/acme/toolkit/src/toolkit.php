<?php
// A package whose provider is found through its manifest.

namespace Acme;

use Illuminate\Support\Collection;

class Ruler {
    public function measure(string $text): int { return strlen($text); }
}

class RulerFacade extends \Illuminate\Support\Facades\Facade {
    protected static function getFacadeAccessor() { return 'ruler'; }
}

class ToolkitProvider extends \Illuminate\Support\ServiceProvider {
    public function register(): void {
        $this->app->singleton('ruler', fn () => new Ruler());
        Collection::macro('width', fn (): int => 1);
        $this->loadMigrationsFrom(__DIR__ . '/../database/migrations');
    }
}
