<?php

namespace App\Models;

use App\Support\ReplyCollection;
use Illuminate\Database\Eloquent\Attributes\CollectedBy;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;

#[CollectedBy(ReplyCollection::class)]
class Reply extends Model {
    protected $casts = ['internal' => 'bool'];

    /** @return BelongsTo<Ticket, $this> */
    public function ticket(): BelongsTo { return $this->belongsTo(Ticket::class); }
    public function author(): BelongsTo { return $this->belongsTo(User::class, 'user_id'); }
}
