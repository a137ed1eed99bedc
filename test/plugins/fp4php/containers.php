<?php

use Fp\Collections\Seq;
use Fp\Functional\Either\Either;
use Fp\Functional\Option\Option;
use Fp\Functional\Separated\Separated;

use function Fp\Collection\{pluck, sequenceEitherT, sequenceOption};
use function Fp\Evidence\{proveFalse, proveTrue};
use function PHPStan\dumpType;

/**
 * @param Option<int> $age
 * @param Either<string, float> $price
 */
function tests(Option $age, Either $price): void {
    dumpType($age->isSome() ? $age->get() : 'none'); // type: 'none'|int
    dumpType($age->isNone() ? $age->get() : 'some'); // type: 'some'|null
    dumpType($age->get()); // type: int|null
    dumpType($price->isRight() ? $price->get() : null); // type: float|null
    dumpType($age->isNone() ? $age : null); // type: Fp\Functional\Option\None|null
    if ($price->isLeft()) {
        dumpType($price); // type: Fp\Functional\Either\Left<string>
        dumpType($price->get()); // type: string
        return;
    }
    dumpType($price->get()); // type: float
    dumpType(Option::none()); // type: Fp\Functional\Option\Option<never>
}

/**
 * @param Option<int> $age
 * @param Either<string, float> $price
 * @param Either<null, bool> $flag
 * @param list<Option<int>> $ages
 * @param Separated<Seq<string>, Seq<int>> $parts
 */
function sequences(Option $age, Either $price, Either $flag, array $ages, Separated $parts): void {
    dumpType(sequenceOption(['age' => $age, 'name' => fn() => Option::some('x')])); // type: Fp\Functional\Option\Option<array{age: int, name: 'x'}>
    dumpType(sequenceOption($ages)); // type: Fp\Functional\Option\Option<array<array-key, int>>
    dumpType(sequenceEitherT($price, fn() => $flag)); // type: Fp\Functional\Either\Either<null|string, list{float, bool}>
    dumpType($parts->toEither()); // type: Fp\Functional\Either\Either<Fp\Collections\Seq<string>, Fp\Collections\Seq<int>>
}

/**
 * @param non-empty-list<array{id: int, note?: string}> $rows
 * @param Option<object{id: int}> $row
 */
function reading(array $rows, Option $row): void {
    dumpType(pluck($rows, 'note')); // type: non-empty-list<null|string>
    dumpType($row->pluck('id')); // type: Fp\Functional\Option\Option<int>
}

function proofs(int|string $a, ?int $b, ?int $c, ?int $d): Generator {
    proveTrue(is_int($a));
    dumpType($a); // type: int|string
    yield proveTrue(is_int($a));
    dumpType($a); // type: int
    yield proveFalse($b === null);
    dumpType($b); // type: int
    yield proveTrue($c !== null)->toRight(fn() => dumpType($c)); // type: int|null
    dumpType($c); // type: int
    yield proveTrue($d !== null)->orElse(fn() => Option::some(1));
    dumpType($d); // type: int|null
}

/**
 * @param list<array<string, int>> $counts
 * @param array<string, DateInterval|object{id: int}> $objects
 * @param Option<array{id: int}> $row
 */
function unnamedFields(array $counts, array $objects, Option $row, string $name, mixed $unknown): void {
    dumpType(pluck($counts, 'apples')); // type: list<int|null>
    dumpType(pluck($objects, 'id')); // type: array<string, mixed>
    dumpType(pluck([new Exception(), new Exception()], 'message')); // type: non-empty-list<mixed>
    dumpType(pluck($counts, $name)); // type: array<array-key, mixed>
    dumpType(pluck($unknown, 'id')); // error: MixedArgument // type: array<array-key, mixed>
    dumpType($row->pluck($name)); // type: Fp\Functional\Option\Option<mixed>
}

final class City {
    public string $name = '';
}

/** @param list<City> $cities */
function properties(array $cities): void {
    dumpType(pluck($cities, 'name')); // type: list<string>
}

// What comes of a reported value is not reported again.
function afterAnError(): void {
    strlen(pluck([CITY], 'name')[0]); // error: UndefinedConstant
    sequenceOption(['city' => CITY])->filter(fn($it) => strlen($it['city']) > 0); // error: UndefinedConstant
}
