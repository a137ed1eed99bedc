<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\MorphToMany;

class Label extends Model {
    /** @return MorphToMany<Ticket, $this> */
    public function tickets(): MorphToMany { return $this->morphedByMany(Ticket::class, 'labelable'); }
}
