<?php

namespace App\Usage;

use App\Models\Attachment;
use App\Models\Customer;
use App\Models\Label;
use App\Models\Profile;
use App\Models\Reply;
use App\Models\Team;
use App\Models\Ticket;
use App\Models\User;

class Relations {
    public function properties(Ticket $ticket, User $user, Customer $customer, Reply $reply, Team $team, Attachment $file, Profile $profile): void {
        \PHPStan\dumpType($ticket->customer?->company);
        \PHPStan\dumpType($ticket->assignee);
        \PHPStan\dumpType($ticket->assignee?->profile?->locale);
        \PHPStan\dumpType($ticket->replies);
        \PHPStan\dumpType($ticket->replies->minutes());
        \PHPStan\dumpType($ticket->latestReply);
        \PHPStan\dumpType($ticket->labels);
        \PHPStan\dumpType($ticket->labels->pluck('name'));
        \PHPStan\dumpType($ticket->attachments);
        \PHPStan\dumpType($ticket->replies_count);
        \PHPStan\dumpType($user->tickets);
        \PHPStan\dumpType($user->profile);
        \PHPStan\dumpType($user->teams);
        \PHPStan\dumpType($user->teams->first()?->pivot);
        \PHPStan\dumpType($customer->replies);
        \PHPStan\dumpType($customer->logo);
        \PHPStan\dumpType($customer->lastReply);
        \PHPStan\dumpType($reply->author);
        \PHPStan\dumpType($reply->ticket?->subject);
        \PHPStan\dumpType($team->members->count());
        \PHPStan\dumpType($file->attachable);
        \PHPStan\dumpType($profile->user);
        foreach ($customer->tickets as $each) {
            \PHPStan\dumpType($each);
        }
    }

    public function queries(Ticket $ticket, User $user, Customer $customer, Team $team, Label $label): void {
        \PHPStan\dumpType($ticket->replies());
        \PHPStan\dumpType($ticket->replies()->create(['body' => 'Thanks']));
        \PHPStan\dumpType($ticket->replies()->latest()->first());
        \PHPStan\dumpType($ticket->replies()->exists());
        \PHPStan\dumpType($ticket->replies()->sum('minutes'));
        \PHPStan\dumpType($ticket->replies()->delete());
        \PHPStan\dumpType($ticket->assignee()->associate($user));
        \PHPStan\dumpType($ticket->customer()->firstOrFail());
        \PHPStan\dumpType($ticket->labels()->sync([1, 2]));
        \PHPStan\dumpType($ticket->labels()->pluck('labels.id'));
        \PHPStan\dumpType($ticket->attachments()->create(['path' => 'a.png']));
        \PHPStan\dumpType($user->tickets()->open()->orderByDesc('priority')->get());
        \PHPStan\dumpType($user->tickets()->withTrashed()->find(3));
        \PHPStan\dumpType($user->tickets()->with('customer')->paginate(15));
        \PHPStan\dumpType($user->tickets()->save($ticket));
        \PHPStan\dumpType($user->profile()->updateOrCreate([], ['locale' => 'en']));
        \PHPStan\dumpType($user->teams()->wherePivot('role', 'lead')->get());
        \PHPStan\dumpType($user->replies()->count());
        \PHPStan\dumpType($user->replies()->first());
        \PHPStan\dumpType($team->members()->detach($user));
        \PHPStan\dumpType($team->members()->orderBy('name')->first());
        \PHPStan\dumpType($customer->replies()->take(5)->get());
        \PHPStan\dumpType($label->tickets()->findOrFail(1));
    }
}
