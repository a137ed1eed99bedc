<?php

use Fp\Collections\{HashMap, Seq};
use Fp\Functional\Either\Either;
use Fp\Functional\Option\Option;

use function Fp\Collection\{filter, filterKV, filterNotNull, first, lastKV, partitionT};
use function PHPStan\dumpType;

/**
 * @param Option<DateTime|float> $when
 * @param Either<string, int|null> $count
 * @param Seq<int|string|null> $cells
 * @param HashMap<int|string, float|null> $prices
 */
function methods(Option $when, Either $count, Seq $cells, HashMap $prices): void {
    dumpType($when->filter(fn($it) => $it instanceof DateTime)); // type: Fp\Functional\Option\Option<DateTime>
    dumpType($when->filter(fn($it) => rand() > 1)); // type: Fp\Functional\Option\Option<DateTime|float>
    dumpType($count->filterOrElse(fn($it) => $it !== null, fn() => false)); // type: Fp\Functional\Either\Either<false|string, int>
    dumpType($cells->filter(is_int(...))); // type: Fp\Collections\Seq<int>
    dumpType($cells->filterNotNull()); // type: Fp\Collections\Seq<int|string>
    dumpType($cells->last(fn($it) => is_string($it))); // type: Fp\Functional\Option\Option<string>
    dumpType($prices->filterKV(fn($key, $it) => is_string($key) && $it !== null)); // type: Fp\Collections\HashMap<string, float>
}

/**
 * @param list<int|string> $row
 * @param array<string, int|string> $record
 * @param array<int|string, bool|null> $flags
 * @param array{id: int, note: ?string, gone: null} $form
 */
function functions(array $row, array $record, array $flags, array $form): void {
    dumpType(filter($row, fn($it) => is_int($it))); // type: list<int>
    dumpType(filter($record, fn($it) => is_int($it))); // type: array<string, int>
    dumpType(filterKV($flags, fn($key, $it) => is_int($key) && $it !== null)); // type: array<int, bool>
    dumpType(first($row, 'is_string')); // type: Fp\Functional\Option\Option<string>
    dumpType(first($row)); // type: Fp\Functional\Option\Option<int|string>
    dumpType(lastKV($flags, fn($key, $it) => $it === true)); // type: Fp\Functional\Option\Option<true>
    dumpType(filterNotNull($form)); // type: array{id: int, note?: string}
}

/** @param list<int|string|float> $values */
function partitions(array $values): void {
    dumpType(partitionT($values, is_int(...), fn($it) => is_float($it))); // type: list{list<int>, list<float>, list<string>}
    // Some integers fail this test, so the last list may hold them.
    dumpType(partitionT($values, fn($it) => is_int($it) && rand() > 1)); // type: list{list<int>, list<float|int|string>}
}

/** @param list<int|null> $counts */
function withoutShape(array $counts, mixed $unknown): void {
    dumpType(filterNotNull($counts)); // type: array<array-key, mixed>
    dumpType(filter($unknown, fn() => true)); // error: MixedArgument // type: list<mixed>
    dumpType(first([VALUE], is_int(...))); // error: UndefinedConstant // type: Fp\Functional\Option\Option<int>
}
