<?php

namespace App\Support;

final class Money {
    public function __construct(public readonly int $cents) {}
}
