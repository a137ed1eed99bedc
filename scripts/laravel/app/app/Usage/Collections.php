<?php

namespace App\Usage;

use App\Enums\Status;
use App\Models\Customer;
use App\Models\Ticket;
use App\Models\User;
use Illuminate\Database\Eloquent\Collection as EloquentCollection;
use Illuminate\Support\Collection;

class Collections {
    /**
     * @param EloquentCollection<int, Ticket> $tickets
     * @param Collection<int, string> $names
     * @param list<array{id: int, email: string|null}> $rows
     */
    public function transform(EloquentCollection $tickets, Collection $names, array $rows, string $csv): void {
        \PHPStan\dumpType($tickets->first());
        \PHPStan\dumpType($tickets->firstWhere('priority', 1));
        \PHPStan\dumpType($tickets->find(1));
        \PHPStan\dumpType($tickets->count());
        \PHPStan\dumpType($tickets->all());
        \PHPStan\dumpType($tickets->toArray());
        \PHPStan\dumpType($tickets->modelKeys());
        \PHPStan\dumpType($tickets->pluck('id'));
        \PHPStan\dumpType($tickets->pluck('subject', 'id')->all());
        \PHPStan\dumpType($tickets->pluck('customer.company'));
        \PHPStan\dumpType($tickets->map(fn (Ticket $ticket) => $ticket->subject));
        \PHPStan\dumpType($tickets->map(fn ($ticket) => ['id' => $ticket->id, 'status' => $ticket->status]));
        \PHPStan\dumpType($tickets->map(fn (Ticket $ticket) => $ticket->assignee)->filter());
        \PHPStan\dumpType($tickets->filter(fn (Ticket $ticket) => $ticket->priority > 1)->values());
        \PHPStan\dumpType($tickets->where('status', Status::Open));
        \PHPStan\dumpType($tickets->sortByDesc('created_at')->take(3));
        \PHPStan\dumpType($tickets->keyBy('id'));
        \PHPStan\dumpType($tickets->groupBy('customer_id'));
        \PHPStan\dumpType($tickets->groupBy(fn (Ticket $ticket) => $ticket->priority)->map(fn ($group) => $group->count()));
        \PHPStan\dumpType($tickets->mapWithKeys(fn (Ticket $ticket) => [$ticket->subject => $ticket->priority]));
        \PHPStan\dumpType($tickets->flatMap(fn (Ticket $ticket) => $ticket->labels));
        \PHPStan\dumpType($tickets->sum('priority'));
        \PHPStan\dumpType($tickets->contains('id', 4));
        \PHPStan\dumpType($tickets->merge(Ticket::all()));
        \PHPStan\dumpType($tickets->chunk(50));
        \PHPStan\dumpType($tickets->map->subject);
        \PHPStan\dumpType($tickets->each->delete());
        \PHPStan\dumpType($tickets->reduce(fn (int $sum, Ticket $ticket) => $sum + $ticket->priority, 0));
        \PHPStan\dumpType($names->unique()->sort()->values()->all());
        \PHPStan\dumpType($names->implode(', '));
        \PHPStan\dumpType($names->push('Ada'));
        \PHPStan\dumpType($names->get(0, 'nobody'));
        \PHPStan\dumpType($names->when($csv !== '', fn ($all) => $all->take(1)));
        \PHPStan\dumpType(collect($rows));
        \PHPStan\dumpType(collect($rows)->pluck('email')->filter());
        \PHPStan\dumpType(collect($rows)->first(fn (array $row) => $row['id'] === 1));
        \PHPStan\dumpType(collect(explode(',', $csv))->map(fn ($part) => trim($part)));
        \PHPStan\dumpType(collect(Status::cases())->map(fn (Status $status) => $status->name)->all());
    }

    public function factories(Customer $customer): void {
        \PHPStan\dumpType(User::factory());
        \PHPStan\dumpType(User::factory()->create());
        \PHPStan\dumpType(User::factory()->admin()->create(['name' => 'Ada']));
        \PHPStan\dumpType(User::factory()->count(3)->create());
        \PHPStan\dumpType(User::factory(2)->make());
        \PHPStan\dumpType(Ticket::factory()->for($customer)->closed()->create()->subject);
        \PHPStan\dumpType(Ticket::factory()->createOne());
        \PHPStan\dumpType(Ticket::factory()->createMany([['priority' => 1]]));
        \PHPStan\dumpType(Ticket::factory()->state(['priority' => 3])->make());
        \PHPStan\dumpType(Customer::factory()->create());
        \PHPStan\dumpType(fake()->name());
    }
}
