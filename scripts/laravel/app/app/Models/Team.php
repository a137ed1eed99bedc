<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsToMany;

/** @property-read int $open_tickets Selected by the dashboard's query. */
class Team extends Model {
    /** @return BelongsToMany<User, $this> */
    public function members(): BelongsToMany { return $this->belongsToMany(User::class)->withPivot('role'); }
}
