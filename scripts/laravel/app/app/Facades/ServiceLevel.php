<?php

namespace App\Facades;

class ServiceLevel extends \Illuminate\Support\Facades\Facade {
    protected static function getFacadeAccessor(): string { return 'sla'; }
}
