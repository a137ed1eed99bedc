<?php
// Relations. The plugin finds some templates by their names.

namespace Illuminate\Database\Eloquent\Relations;

use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Collection;
use Illuminate\Database\Eloquent\Model;

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @template TResult
 * @mixin Builder<TRelatedModel>
 */
abstract class Relation {
    use \Illuminate\Support\Traits\Macroable;

    public function __call($method, $parameters) {}
    /** @return Collection<int, TRelatedModel> */
    public function get() {}
}

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @extends Relation<TRelatedModel, TDeclaringModel, Collection<int, TRelatedModel>>
 */
class HasMany extends Relation {
    /** @return HasOne<TRelatedModel, TDeclaringModel> */
    public function one() {}
}

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @extends Relation<TRelatedModel, TDeclaringModel, TRelatedModel|null>
 */
class HasOne extends Relation {}

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @extends Relation<TRelatedModel, TDeclaringModel, TRelatedModel|null>
 */
class BelongsTo extends Relation {
    /** @return $this */
    public function withDefault(array|bool $callback = true) {}
}

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @extends BelongsTo<TRelatedModel, TDeclaringModel>
 */
class MorphTo extends BelongsTo {}

/**
 * @template TRelatedModel of Model
 * @template TIntermediateModel of Model
 * @template TDeclaringModel of Model
 * @extends Relation<TRelatedModel, TDeclaringModel, Collection<int, TRelatedModel>>
 */
class HasManyThrough extends Relation {
    /** @return \Illuminate\Pagination\LengthAwarePaginator */
    public function paginate() {}
}

/**
 * @template TRelatedModel of Model
 * @template TDeclaringModel of Model
 * @template TPivotModel of Pivot = Pivot
 * @template TAccessor of string = 'pivot'
 * @extends Relation<TRelatedModel, TDeclaringModel, Collection<int, TRelatedModel&object{pivot: TPivotModel}>>
 */
class BelongsToMany extends Relation {
    /** @return $this */
    public function using(string $class) {}
    /** @return $this */
    public function as(string $accessor) {}
}

class Pivot extends Model {}
