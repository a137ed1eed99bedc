<?php

namespace App\Http;

use App\Models\Ticket;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;

/** @mixin Ticket */
class TicketResource extends JsonResource {
    public function toArray(Request $request): array {
        \PHPStan\dumpType($this->subject);
        \PHPStan\dumpType($this->created_at?->toIso8601String());
        \PHPStan\dumpType($this->assignee);
        \PHPStan\dumpType($this->whenLoaded('replies'));
        return ['id' => $this->id];
    }
}
