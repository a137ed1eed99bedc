<?php
// A macro that a package registers outside its provider.

namespace Acme;

class Extras {
    public static function install(): void {
        \Illuminate\Support\Collection::macro('height', fn (): float => 1.5);
        \Illuminate\Database\Query\Builder::macro('sampled', fn (int $share): string => '');
    }
}
