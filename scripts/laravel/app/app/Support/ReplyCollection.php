<?php

namespace App\Support;

use App\Models\Reply;
use Illuminate\Database\Eloquent\Collection as EloquentCollection;

/**
 * @template TKey of array-key
 * @template TModel of Reply
 * @extends EloquentCollection<TKey, TModel>
 */
class ReplyCollection extends EloquentCollection {
    public function minutes(): int { return (int) $this->sum('minutes'); }
}
