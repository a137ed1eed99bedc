<?php
// What steers a run. The analyzer cannot know the results, and the choices decide them all.

declare(strict_types=1);

final class Run {
    public static int $choices = 0;
    public static int $steps = 0;
}

/** @phpstan-impure */
function flip(): bool {
    $bit = Run::$choices & 1;
    Run::$choices >>= 1;
    return $bit === 1;
}

/** @phpstan-impure */
function roll(): int { return (flip() ? 1 : 0) + (flip() ? 2 : 0); }

function step(): void {
    if (++Run::$steps > 300) { throw new \OverflowException(); }
}

function mayFail(): void {
    if (flip()) { throw new \DomainException(); }
}
