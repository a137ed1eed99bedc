<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Casts\AsCollection;
use Illuminate\Database\Eloquent\Concerns\HasUuids;
use Illuminate\Database\Eloquent\Factories\HasFactory;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\HasMany;
use Illuminate\Database\Eloquent\Relations\HasManyThrough;
use Illuminate\Database\Eloquent\Relations\HasOneThrough;
use Illuminate\Database\Eloquent\Relations\MorphOne;

class Customer extends Model {
    use HasFactory, HasUuids;

    protected $casts = ['domains' => AsCollection::class];

    /** @return HasMany<Ticket, $this> */
    public function tickets(): HasMany { return $this->hasMany(Ticket::class); }
    /** @return HasMany<Invoice, $this> */
    public function invoices(): HasMany { return $this->hasMany(Invoice::class); }
    /** @return HasManyThrough<Reply, Ticket, $this> */
    public function replies(): HasManyThrough { return $this->hasManyThrough(Reply::class, Ticket::class); }
    /** @return MorphOne<Attachment, $this> */
    public function logo(): MorphOne { return $this->morphOne(Attachment::class, 'attachable'); }
    public function lastReply(): HasOneThrough { return $this->hasOneThrough(Reply::class, Ticket::class)->latest(); }
}
