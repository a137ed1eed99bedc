<?php

namespace Database\Factories;

use Illuminate\Database\Eloquent\Factories\Factory;

/** @extends Factory<\App\Models\User> */
class UserFactory extends Factory {
    public function definition(): array { return []; }

    public function named(): self { return $this->state(['name' => 'Ann']); }

    /** @psalm-suppress MissingReturnType */
    public function untyped() { return $this->state(['name' => 'Bo']); }

    public function pair(): static { return $this->count(2); }

    public function single(): static { return $this->count(2)->count(null); }

    public function several(int $count): static { return $this->count($count); }

    public function perhaps(?int $count): static { return $this->count($count); }

    public function label(): string { return 'user'; }
}
