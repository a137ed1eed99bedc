<?php

namespace App\Services;

use App\Models\Ticket;
use App\Models\User;

class RoundRobin implements Dispatcher {
    public function agentFor(Ticket $ticket): ?User { return User::query()->inRandomOrder()->first(); }
}
