<?php

namespace App\Services;

use App\Models\Ticket;
use App\Models\User;

interface Dispatcher {
    public function agentFor(Ticket $ticket): ?User;
}
