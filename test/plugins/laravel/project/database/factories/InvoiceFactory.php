<?php

namespace Database\Factories;

/** @psalm-suppress MissingTemplateParam */
class InvoiceFactory extends \Illuminate\Database\Eloquent\Factories\Factory {
    public function definition(): array { return []; }

    public function paid(): static { return $this->state([]); }
}
