<?php

namespace App\Models;

use Database\Factories\UserFactory;
use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Casts\AsArrayObject;
use Illuminate\Database\Eloquent\Factories\HasFactory;
use Illuminate\Database\Eloquent\Relations\BelongsToMany;
use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Database\Eloquent\Relations\HasOne;
use Illuminate\Foundation\Auth\User as Authenticatable;
use Illuminate\Notifications\Notifiable;
use Illuminate\Support\Str;

class User extends Authenticatable {
    /** @use HasFactory<UserFactory> */
    use HasFactory, Notifiable;

    protected function casts(): array {
        return ['email_verified_at' => 'datetime', 'password' => 'hashed', 'is_admin' => 'boolean', 'preferences' => AsArrayObject::class];
    }

    /** @return HasOne<Profile, $this> */
    public function profile(): HasOne { return $this->hasOne(Profile::class); }
    /** @return HasMany<Ticket, $this> */
    public function tickets(): HasMany { return $this->hasMany(Ticket::class, 'assignee_id'); }
    /** @return BelongsToMany<Team, $this, Membership> */
    public function teams(): BelongsToMany { return $this->belongsToMany(Team::class)->using(Membership::class)->withPivot('role'); }
    public function replies(): HasMany { return $this->hasMany(Reply::class); }
    public function getInitialsAttribute(): string { return Str::substr($this->name, 0, 2); }
    public function scopeAdmins(Builder $query): Builder { return $query->where('is_admin', true); }
}
