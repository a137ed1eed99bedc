<?php

use function Fp\Callable\{ctor, pipe};
use function Fp\Collection\fold;
use function PHPStan\dumpType;

/** @template T */
final class Crate {
    /** @param T $content */
    public function __construct(public mixed $content, public int $size = 1) {}
}

final class Token {}

/**
 * @param list<DateTime> $days
 * @param class-string<Token> $name
 */
function demo(array $days, string $name, DateTime $day): void {
    dumpType(ctor(Token::class)); // type: Closure(): Token
    dumpType(ctor(Crate::class)($day)); // type: Crate<DateTime>
    ctor(Crate::class)($day, []); // error: InvalidArgument
    dumpType(ctor($name)); // type: Closure(mixed...): Token

    dumpType(fold(0, $days)(fn($sum, $it) => $sum + $it->getTimestamp())); // type: int
    dumpType(fold([], $days)(fn($all, $it) => [...$all, $it])); // type: list<DateTime>
    dumpType(fold(null, $days)(fn($first, $it) => $first ?? $it)); // type: DateTime|null
    fold(0, $days)(fn(int $sum, DateTime $it) => $it); // error: InvalidArgument

    dumpType(pipe($day, fn($it) => $it->getTimestamp(), fn($it) => [$it])); // type: list{int}
    pipe($day, fn($it) => [$it], strlen(...)); // error: InvalidArgument
}

/** @param list<Closure(int): int> $steps */
function unknownLength(array $steps): void {
    dumpType(pipe(1, fn(int $it) => $it, ...$steps)); // type: mixed
}
