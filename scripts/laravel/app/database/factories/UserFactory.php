<?php

namespace Database\Factories;

use App\Models\User;
use Illuminate\Database\Eloquent\Factories\Factory;

/** @extends Factory<User> */
class UserFactory extends Factory {
    public function definition(): array { return ['name' => fake()->name(), 'email' => fake()->safeEmail()]; }
    public function admin(): static { return $this->state(['is_admin' => true]); }
}
