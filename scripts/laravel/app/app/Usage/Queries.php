<?php

namespace App\Usage;

use App\Models\Customer;
use App\Models\Invoice;
use App\Models\Label;
use App\Models\Reply;
use App\Models\Ticket;
use App\Models\User;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\DB;

class Queries {
    /** @param list<int> $ids */
    public function fetch(int $id, array $ids, string $term, User $user, Request $request): void {
        \PHPStan\dumpType(Ticket::query());
        \PHPStan\dumpType(Ticket::all());
        \PHPStan\dumpType(Ticket::find($id));
        \PHPStan\dumpType(Ticket::find($ids));
        \PHPStan\dumpType(Ticket::findOrFail($id));
        \PHPStan\dumpType(Ticket::findOrFail($request->input('id')));
        \PHPStan\dumpType(Ticket::create(['subject' => $term]));
        \PHPStan\dumpType(Ticket::count());
        \PHPStan\dumpType(Ticket::where('subject', 'like', "%$term%")->orWhere('body', $term)->get());
        \PHPStan\dumpType(Ticket::with(['customer', 'labels'])->latest()->first());
        \PHPStan\dumpType(Ticket::whereIn('id', $ids)->update(['priority' => 1]));
        \PHPStan\dumpType(Ticket::whereNull('assignee_id')->orderBy('due_at')->limit(10)->get());
        \PHPStan\dumpType(Ticket::query()->whereNotNull('due_at')->exists());
        \PHPStan\dumpType(Ticket::query()->select('id', 'subject')->orderBy('id'));
        \PHPStan\dumpType(Ticket::query()->leftJoin('users', 'users.id', '=', 'assignee_id')->addSelect('users.name')->get());
        \PHPStan\dumpType(Ticket::query()->selectRaw('count(*) as n')->groupBy('status')->toBase());
        \PHPStan\dumpType(Ticket::query()->where('id', $id)->delete());
        \PHPStan\dumpType(Ticket::query()->pluck('subject'));
        \PHPStan\dumpType(Ticket::query()->pluck('subject', 'id'));
        \PHPStan\dumpType(Ticket::query()->value('subject'));
        \PHPStan\dumpType(Ticket::query()->max('priority'));
        \PHPStan\dumpType(Ticket::query()->when($term, fn ($query) => $query->where('subject', $term))->get());
        \PHPStan\dumpType(Ticket::query()->withCount('replies')->has('labels')->get());
        \PHPStan\dumpType(Ticket::query()->cursor());
        \PHPStan\dumpType(Ticket::open());
        \PHPStan\dumpType(Ticket::open()->assignedTo($user)->count());
        \PHPStan\dumpType(Ticket::query()->assignedTo($user)->first());
        \PHPStan\dumpType(Ticket::where('priority', '>', 2));
        \PHPStan\dumpType(Ticket::whereDoesntHave('replies')->get());
        \PHPStan\dumpType(Ticket::destroy($ids));
        \PHPStan\dumpType(User::where('email', $term)->first());
        \PHPStan\dumpType(User::whereEmail($term)->firstOrFail());
        \PHPStan\dumpType(User::firstWhere('email', $term)?->name);
        \PHPStan\dumpType(User::firstOrCreate(['email' => $term], ['name' => 'Ada']));
        \PHPStan\dumpType(User::admins()->get());
        \PHPStan\dumpType(User::query()->whereIn('id', $ids)->pluck('email')->all());
        \PHPStan\dumpType(Label::updateOrCreate(['name' => $term]));
        \PHPStan\dumpType(Reply::where('ticket_id', $id)->get());
        \PHPStan\dumpType(Invoice::query());
        \PHPStan\dumpType(Invoice::issuedIn(2024)->where('total', '>', 0));
        \PHPStan\dumpType(Invoice::query()->orderBy('id')->issuedIn(2024)->first());
        \PHPStan\dumpType(Ticket::paginate());
        \PHPStan\dumpType(Ticket::open()->paginate(20)->items());
        \PHPStan\dumpType(Ticket::open()->paginate(20)->total());
        \PHPStan\dumpType(Ticket::latest()->paginate(20)->withQueryString());
        \PHPStan\dumpType(Ticket::query()->paginate()->through(fn (Ticket $ticket) => $ticket->subject));
        \PHPStan\dumpType(Ticket::query()->cursorPaginate(10));
        \PHPStan\dumpType(DB::table('tickets')->where('id', $id)->first());
        \PHPStan\dumpType(DB::table('tickets')->select('status')->distinct()->get());
        \PHPStan\dumpType(DB::table('team_user')->count());
        \PHPStan\dumpType(DB::raw('count(*)'));
        \PHPStan\dumpType(DB::transaction(fn () => Ticket::create([])));
    }

    public function callbacks(?string $term, User $user): void {
        Ticket::where(function ($query) {
            \PHPStan\dumpType($query);
        });
        Ticket::query()->where(function (Builder $query) {
            \PHPStan\dumpType($query->whereNull('due_at'));
        });
        Ticket::whereHas('customer', function ($query) {
            \PHPStan\dumpType($query);
        });
        Customer::query()->whereHas('tickets.labels', function (Builder $query) {
            \PHPStan\dumpType($query);
        });
        User::with(['tickets' => function ($query) {
            \PHPStan\dumpType($query);
        }]);
        Ticket::query()->when($term, function ($query, $value) {
            \PHPStan\dumpType($query);
            \PHPStan\dumpType($value);
        });
        Ticket::open()->chunkById(100, function ($tickets) {
            \PHPStan\dumpType($tickets);
        });
        Ticket::query()->whereIn('id', function ($query) {
            \PHPStan\dumpType($query);
        });
        $user->tickets->each(function ($ticket, $index) {
            \PHPStan\dumpType($ticket);
            \PHPStan\dumpType($index);
        });
        tap($user, function ($same) {
            \PHPStan\dumpType($same);
        });
        foreach (Ticket::paginate() as $ticket) {
            \PHPStan\dumpType($ticket);
        }
    }
}
