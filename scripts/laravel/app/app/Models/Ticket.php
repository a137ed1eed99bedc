<?php

namespace App\Models;

use App\Enums\Status;
use Database\Factories\TicketFactory;
use Illuminate\Database\Eloquent\Attributes\Scope;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Casts\Attribute;
use Illuminate\Database\Eloquent\Factories\HasFactory;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;
use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Database\Eloquent\Relations\HasOne;
use Illuminate\Database\Eloquent\Relations\MorphMany;
use Illuminate\Database\Eloquent\Relations\MorphToMany;
use Illuminate\Database\Eloquent\SoftDeletes;

class Ticket extends Model {
    /** @use HasFactory<TicketFactory> */
    use HasFactory, SoftDeletes;

    protected $casts = ['status' => Status::class, 'meta' => 'array', 'due_at' => 'immutable_datetime'];

    /** @return BelongsTo<Customer, $this> */
    public function customer(): BelongsTo { return $this->belongsTo(Customer::class); }
    /** @return BelongsTo<User, $this> */
    public function assignee(): BelongsTo { return $this->belongsTo(User::class, 'assignee_id'); }
    /** @return HasMany<Reply, $this> */
    public function replies(): HasMany { return $this->hasMany(Reply::class)->oldest(); }
    /** @return HasOne<Reply, $this> */
    public function latestReply(): HasOne { return $this->hasOne(Reply::class)->latestOfMany(); }
    /** @return MorphToMany<Label, $this> */
    public function labels(): MorphToMany { return $this->morphToMany(Label::class, 'labelable'); }
    public function attachments(): MorphMany { return $this->morphMany(Attachment::class, 'attachable'); }

    /** @return Attribute<string, never> */
    protected function reference(): Attribute { return Attribute::get(fn (): string => 'HD-' . $this->id); }
    protected function isLate(): Attribute { return Attribute::make(get: fn (): bool => (bool) $this->due_at?->isPast()); }

    /** @param Builder<Ticket> $query */
    public function scopeOpen(Builder $query): void { $query->where('status', Status::Open); }
    /** @param Builder<Ticket> $query */
    #[Scope]
    protected function assignedTo(Builder $query, User $user): void { $query->whereBelongsTo($user, 'assignee'); }

    public function escalate(): void {
        \PHPStan\dumpType($this->priority);
        \PHPStan\dumpType($this->customer);
        \PHPStan\dumpType($this->replies()->where('internal', true)->count());
        \PHPStan\dumpType(static::query()->whereKeyNot($this->id)->first());
        \PHPStan\dumpType(self::where('customer_id', $this->customer_id)->get());
        \PHPStan\dumpType($this->belongsTo(Team::class));
        \PHPStan\dumpType($this->hasMany(Reply::class)->where('internal', false));
        \PHPStan\dumpType($this->isDirty('status'));
    }
}
