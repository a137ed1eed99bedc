<?php

namespace Database\Factories;

use App\Enums\Status;
use App\Models\Customer;
use App\Models\Ticket;
use Illuminate\Database\Eloquent\Factories\Factory;

/** @extends Factory<Ticket> */
class TicketFactory extends Factory {
    public function definition(): array { return ['subject' => fake()->sentence(), 'customer_id' => Customer::factory()]; }
    public function closed(): static { return $this->state(fn () => ['status' => Status::Closed]); }
}
