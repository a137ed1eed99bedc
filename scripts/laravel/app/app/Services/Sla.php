<?php

namespace App\Services;

use App\Models\Ticket;

class Sla {
    public function hoursLeft(Ticket $ticket): int { return 48 - $ticket->priority; }
}
