<?php

namespace App\Usage;

use App\Models\Attachment;
use App\Models\Customer;
use App\Models\Invoice;
use App\Models\Profile;
use App\Models\Reply;
use App\Models\Team;
use App\Models\Ticket;
use App\Models\User;

class Attributes {
    public function read(Ticket $ticket, User $user, Customer $customer, Invoice $invoice, Reply $reply, Profile $profile, Team $team, Attachment $file): void {
        \PHPStan\dumpType($ticket->id);
        \PHPStan\dumpType($ticket->subject);
        \PHPStan\dumpType($ticket->body);
        \PHPStan\dumpType($ticket->status);
        \PHPStan\dumpType($ticket->status->value);
        \PHPStan\dumpType($ticket->meta);
        \PHPStan\dumpType($ticket->due_at);
        \PHPStan\dumpType($ticket->due_at?->addDays(2));
        \PHPStan\dumpType($ticket->created_at);
        \PHPStan\dumpType($ticket->deleted_at);
        \PHPStan\dumpType($ticket->assignee_id);
        \PHPStan\dumpType($ticket->customer_id);
        \PHPStan\dumpType($ticket->reference);
        \PHPStan\dumpType($ticket->is_late);
        \PHPStan\dumpType($user->name);
        \PHPStan\dumpType($user->is_admin);
        \PHPStan\dumpType($user->email_verified_at);
        \PHPStan\dumpType($user->preferences);
        \PHPStan\dumpType($user->initials);
        \PHPStan\dumpType($user->updated_at?->diffForHumans());
        \PHPStan\dumpType($customer->id);
        \PHPStan\dumpType($customer->plan);
        \PHPStan\dumpType($customer->last_ip ?? 'unknown');
        \PHPStan\dumpType($customer->domains);
        \PHPStan\dumpType($invoice->total->cents);
        \PHPStan\dumpType($invoice->tax_rate);
        \PHPStan\dumpType($invoice->issued_on);
        \PHPStan\dumpType($invoice->issued_on->format('Y-m-d'));
        \PHPStan\dumpType($invoice->lines);
        \PHPStan\dumpType($reply->internal);
        \PHPStan\dumpType($reply->minutes * 60);
        \PHPStan\dumpType($profile->user_id);
        \PHPStan\dumpType($profile->signature);
        \PHPStan\dumpType($team->open_tickets);
        \PHPStan\dumpType($ticket->score);
    }

    public function write(Ticket $ticket, User $user): void {
        \PHPStan\dumpType($ticket->save());
        \PHPStan\dumpType($ticket->update(['priority' => 1]));
        \PHPStan\dumpType($ticket->delete());
        \PHPStan\dumpType($ticket->fresh());
        \PHPStan\dumpType($ticket->refresh());
        \PHPStan\dumpType($ticket->replicate());
        \PHPStan\dumpType($ticket->load('replies.author'));
        \PHPStan\dumpType($ticket->toArray());
        \PHPStan\dumpType($ticket->getKey());
        \PHPStan\dumpType($ticket->trashed());
        \PHPStan\dumpType($user->fill(['name' => 'Ada']));
        \PHPStan\dumpType($user->only('id', 'name'));
        \PHPStan\dumpType($user->can('update', $ticket));
        \PHPStan\dumpType(new Ticket(['subject' => 'Printer']));
    }
}
