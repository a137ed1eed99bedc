<?php

use Fp\Collections\{HashMap, Seq};
use Fp\Functional\Either\Either;
use Fp\Functional\Option\Option;

use function Fp\Callable\ctor;
use function PHPStan\dumpType;

final class Parcel {
    public function __construct(public string $label, public int $grams = 0) {}
}

/**
 * @param Option<array{string, int, bool}> $triple
 * @param Either<null, array{grams: int, extra: float, label: string}> $named
 * @param HashMap<string, array{int, int}> $sizes
 * @param Option<list<int>> $numbers
 */
function fitting(Option $triple, Either $named, HashMap $sizes, Option $numbers): void {
    dumpType($triple->mapN(fn($label, $grams) => $grams)); // type: Fp\Functional\Option\Option<int>
    dumpType($triple->mapN(ctor(Parcel::class))); // type: Fp\Functional\Option\Option<Parcel>
    dumpType($triple->mapN(Option::some(...))); // type: Fp\Functional\Option\Option<Fp\Functional\Option\Option<string>>
    dumpType($named->mapN(fn($label) => $label)); // type: Fp\Functional\Either\Either<null, string>
    dumpType($named->mapN(ctor(Parcel::class))); // type: Fp\Functional\Either\Either<null, Parcel>
    dumpType($sizes->mapN(fn(int ...$sides) => $sides[0])); // type: Fp\Collections\HashMap<string, int>
    dumpType($numbers->mapN(fn($a, $b) => $b)); // type: Fp\Functional\Option\Option<int>
    Option::some([1, 2])->mapN(fn(int $a, int $b) => $a + $b === 4);
}

/**
 * @param Option<array{int}> $single
 * @param Option<array{label?: string}> $optional
 * @param Seq<array{int}|array{string}> $either
 * @param Option<int> $plain
 */
function clashing(Option $single, Option $optional, Seq $either, Option $plain): void {
    $single->mapN(fn(int $a, int $b) => $a); // error: IfThisIsMismatch
    $single->mapN(fn(int $a, int $b = 0) => $a);
    $single->mapN(ctor(Parcel::class)); // error: IfThisIsMismatch
    $optional->mapN(ctor(Parcel::class)); // error: IfThisIsMismatch
    $either->everyN(fn(int $a) => $a > 0); // error: IfThisIsMismatch
    $plain->mapN(fn(int $a) => $a); // error: IfThisIsMismatch
    $single->flatMapN(fn(int $a) => $a); // error: InvalidArgument
}

/**
 * @template T
 * @param Option<T> $any
 * @param callable(mixed...): int $callback
 */
function forwarding(Option $any, callable $callback): void {
    dumpType($any->mapN($callback)); // type: Fp\Functional\Option\Option<int>
}

/**
 * @param Option<array{string, int, int}> $labelled
 * @param Option<array{label?: string}> $optional
 * @param Option<array{int}> $single
 * @param callable(int, int): int $add
 */
function reasons(Option $labelled, Option $optional, Option $single, callable $add, callable $any): void {
    dumpType($labelled->mapN(fn(string $label, int ...$sides) => $sides[0])); // type: Fp\Functional\Option\Option<int>
    $labelled->mapN(fn(string ...$words) => $words); // error: IfThisIsMismatch // says: $words takes string, not int|string
    $optional->mapN(fn(string $label) => $label); // error: IfThisIsMismatch // says: $label may get no value
    $single->mapN($add); // error: IfThisIsMismatch // says: parameter 2 gets no value
    $single->mapN($any);
    dumpType(Option::some([1, 2])->mapN(fn($a, $b) => $b)); // type: Fp\Functional\Option\Option<2>
    Option::some(PAIR)->mapN(fn(int $a) => $a); // error: UndefinedConstant
}
