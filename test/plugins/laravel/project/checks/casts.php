<?php
// What casts make of a column, and what they accept.

namespace Checks\Casts;

use App\Models\Sample;
use Illuminate\Contracts\Database\Eloquent\Castable;
use Illuminate\Contracts\Database\Eloquent\CastsAttributes;
use Illuminate\Contracts\Database\Eloquent\CastsInboundAttributes;
use Illuminate\Database\Eloquent\Casts;
use Illuminate\Database\Eloquent\Model;
use function PHPStan\dumpType;

enum Size: string { case Small = 's'; }
enum Side: string { case Left = 'l'; }
final class Money {}

/** @extends \Illuminate\Support\Collection<int, string> */
final class Options extends \Illuminate\Support\Collection {}

class Scalars extends Sample {
    protected $casts = ['a' => 'integer', 'b' => 'double', 'c' => 'decimal:2', 'd' => 'boolean', 'e' => 'hashed', 'optional' => 'int', 'virtual' => 'bool'];
}

function scalars(Scalars $model): void {
    dumpType($model->a); // type: int
    dumpType($model->b); // type: float
    dumpType($model->c); // type: numeric-string
    dumpType($model->d); // type: bool
    dumpType($model->e); // type: string
    dumpType($model->optional); // type: int|null
    dumpType($model->virtual); // type: bool
    $model->a = '1';
    $model->a = 'one'; // error: InvalidPropertyAssignmentValue
    $model->optional = null;
    $model->virtual = null;
    $model->d = null; // error: InvalidPropertyAssignmentValue
}

class Structures extends Sample {
    protected $casts = ['a' => 'int'];

    protected function casts(): array {
        return ['a' => 'encrypted:array', 'b' => 'collection', 'c' => 'datetime:Y-m-d', 'd' => 'immutable_date', 'e' => 'timestamp', 'f' => Size::class];
    }
}

function structures(Structures $model): void {
    dumpType($model->a); // type: array<array-key, mixed>
    dumpType($model->b); // type: Illuminate\Support\Collection<array-key, mixed>
    dumpType($model->c); // type: Illuminate\Support\Carbon
    dumpType($model->d); // type: Carbon\CarbonImmutable
    dumpType($model->e); // type: int
    dumpType($model->f); // type: Checks\Casts\Size
    $model->b = [1];
    $model->b = 1; // error: InvalidPropertyAssignmentValue
    $model->c = 'tomorrow';
    $model->f = 's';
    $model->f = Side::Left; // error: InvalidPropertyAssignmentValue
}

class Containers extends Sample {
    protected function casts(): array {
        return [
            'a' => Casts\AsCollection::class,
            'b' => Casts\AsCollection::of(Money::class),
            'c' => Casts\AsCollection::using(Options::class),
            'd' => Casts\AsEnumCollection::of(Size::class),
            'e' => Casts\AsEnumArrayObject::of(Size::class),
            'f' => Casts\AsArrayObject::class,
            'optional' => Casts\AsStringable::class,
        ];
    }
}

function containers(Containers $model): void {
    dumpType($model->a); // type: Illuminate\Support\Collection<array-key, mixed>
    dumpType($model->b); // type: Illuminate\Support\Collection<array-key, Checks\Casts\Money>
    dumpType($model->c); // type: Checks\Casts\Options
    dumpType($model->d); // type: Illuminate\Support\Collection<array-key, Checks\Casts\Size>
    dumpType($model->e); // type: Illuminate\Database\Eloquent\Casts\ArrayObject<array-key, Checks\Casts\Size>
    dumpType($model->f); // type: Illuminate\Database\Eloquent\Casts\ArrayObject<array-key, mixed>
    dumpType($model->optional); // type: Illuminate\Support\Stringable|null
}

/** @implements CastsAttributes<Money, Money|int> */
class MoneyCast implements CastsAttributes {
    public function get(Model $model, string $key, mixed $value, array $attributes): Money { return new Money(); }

    public function set(Model $model, string $key, mixed $value, array $attributes): string { return ''; }
}

/** @implements CastsAttributes<Money, Money> */
class OptionalMoneyCast implements CastsAttributes {
    public function get(Model $model, string $key, mixed $value, array $attributes): ?Money { return null; }

    public function set(Model $model, string $key, mixed $value, array $attributes): string { return ''; }
}

class Hashing implements CastsInboundAttributes {
    public function set(Model $model, string $key, mixed $value, array $attributes): string { return ''; }
}

class Price implements Castable {
    /** @return class-string<MoneyCast> */
    public static function castUsing(array $arguments): string { return MoneyCast::class; }
}

class Fee implements Castable {
    public static function castUsing(array $arguments): MoneyCast {
        $cast = new MoneyCast();
        return $cast;
    }
}

class ByClass extends Sample {
    protected $casts = ['a' => OptionalMoneyCast::class, 'b' => Hashing::class, 'c' => Price::class, 'd' => Fee::class, 'optional' => MoneyCast::class];
}

class NullableByClass extends Sample {
    protected $casts = ['optional' => OptionalMoneyCast::class];
}

function classes(ByClass $model, NullableByClass $nullable): void {
    dumpType($model->b); // type: string
    dumpType($model->c); // type: Checks\Casts\Money
    dumpType($model->d); // type: Checks\Casts\Money
    dumpType($model->optional); // type: Checks\Casts\Money
    dumpType($nullable->optional); // type: Checks\Casts\Money|null
    $model->b = 1234;
    $model->c = 5;
    $model->c = 'five'; // error: InvalidPropertyAssignmentValue
}

trait Flagged {
    public function initializeFlagged(): void { $this->mergeCasts(['e' => 'bool']); }
}

class Merged extends Structures {
    use Flagged;

    private const array MORE = ['c' => 'float'];

    protected function casts(): array { return array_merge(parent::casts(), ['b' => 'int', ...self::MORE]); }
}

class ComputedNames extends Sample {
    protected function casts(): array { return array_fill_keys(['a'], 'int'); }
}

class ComputedCast extends Sample {
    protected function casts(): array { return ['a' => strtolower('INT')]; }
}

class OwnCasts extends Sample {
    public function getCasts(): array { return []; }
}

function sources(Merged $merged, ComputedNames $names, ComputedCast $cast, OwnCasts $own): void {
    dumpType($merged->f); // type: Checks\Casts\Size
    dumpType($merged->b); // type: int
    dumpType($merged->c); // type: float
    dumpType($merged->e); // type: bool
    dumpType($names->a); // type: mixed
    dumpType($cast->a); // type: mixed
    dumpType($cast->b); // type: string
    dumpType($own->a); // type: mixed
}

class Tip implements Castable {
    /** @return CastsAttributes<Money, Money|int> */
    public static function castUsing(array $arguments): CastsAttributes { return new MoneyCast(); }
}

class Unusual extends Sample {
    protected $casts = ['a' => Tip::class, 'b' => Money::class];
}

function unusual(Unusual $model): void {
    dumpType($model->a); // type: Checks\Casts\Money
    dumpType($model->b); // type: mixed
}

enum Mood { case Calm; }

class Enums extends Sample {
    protected $casts = ['a' => Size::class, 'b' => Mood::class];
}

function enumValues(Enums $model): void {
    $model->a = 's';
    $model->b = 'Calm';
    $model->a = 'l'; // error: InvalidPropertyAssignmentValue
    $model->b = 1; // error: InvalidPropertyAssignmentValue
}
