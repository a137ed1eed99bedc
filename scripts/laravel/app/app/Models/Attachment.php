<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\MorphTo;

class Attachment extends Model {
    /** @return MorphTo<Model, $this> */
    public function attachable(): MorphTo { return $this->morphTo(); }
}
