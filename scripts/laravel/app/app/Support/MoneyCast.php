<?php

namespace App\Support;

use Illuminate\Contracts\Database\Eloquent\CastsAttributes;
use Illuminate\Database\Eloquent\Model;

/** @implements CastsAttributes<Money, Money|int> */
class MoneyCast implements CastsAttributes {
    public function get(Model $model, string $key, mixed $value, array $attributes): Money { return new Money((int) $value); }
    public function set(Model $model, string $key, mixed $value, array $attributes): int { return $value instanceof Money ? $value->cents : (int) $value; }
}
