<?php
// Accessors and mutators, of both kinds.

namespace Checks\Accessors;

use App\Models\Sample;
use Illuminate\Database\Eloquent\Casts\Attribute;
use function PHPStan\dumpType;

class Methods extends Sample {
    public function getFullNameAttribute(): string { return ''; }

    public function getAAttribute(): int { return 1; }

    public function setBAttribute(int $value): void {}

    public function setSecretAttribute(string $value): void {}
}

function methods(Methods $model): void {
    dumpType($model->full_name); // type: string
    dumpType($model->a); // type: int
    dumpType($model->b); // type: string
    dumpType($model->secret); // type: mixed
    $model->a = 'stored as text';
    $model->b = 1;
    $model->b = 'one'; // error: InvalidPropertyAssignmentValue
    $model->short_name; // error: UndefinedMagicPropertyFetch
}

class Objects extends Sample {
    /** @return Attribute<int, never> */
    protected function wordCount(): Attribute { return Attribute::get(fn () => 1); }

    /** @return Attribute<never, bool> */
    protected function a(): Attribute { return Attribute::set(fn (bool $value) => $value); }

    protected function b(): Attribute { return Attribute::make(get: fn (): float => 1.5, set: fn (int $value) => $value)->shouldCache(); }

    protected function c(): Attribute { return Attribute::set(fn (int $value) => $value); }

    protected function d(): Attribute { return new Attribute(null, fn (int $value) => $value); }

    protected function e(): Attribute {
        $made = Attribute::get(fn () => 1);
        return $made;
    }

    /** @return Attribute<int, never> */ // error: InvalidReturnType
    protected function wrong(): Attribute {
        return Attribute::get(fn (): string => ''); // error: InvalidReturnStatement
    }
}

function objects(Objects $model): void {
    dumpType($model->word_count); // type: int
    dumpType($model->a); // type: string
    dumpType($model->b); // type: float
    dumpType($model->c); // type: string
    dumpType($model->d); // type: string
    dumpType($model->e); // type: mixed
    $model->a = true;
    $model->a = []; // error: InvalidPropertyAssignmentValue
    $model->b = 1;
    $model->b = []; // error: InvalidPropertyAssignmentValue
    $model->c = 1;
    $model->d = 1;
}

class Computed extends Sample {
    /** @return Attribute<string, never> */
    protected function slug(): Attribute { return Attribute::get(fn (): string => ''); }

    /** @return Attribute<string, never> */
    protected function a(): Attribute { return Attribute::get(fn (): string => ''); }
}

class ComputedWithoutTable extends Computed {
    protected $table = 'unknown';
}

function readOnlyAccessors(Computed $model, ComputedWithoutTable $open): void {
    $model->a = 'a column takes it';
    $open->slug = 'a column may take it';
    $model->slug = 'nothing takes it'; // error: InvalidPropertyAssignmentValue
}
