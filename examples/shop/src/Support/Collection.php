<?php

declare(strict_types=1);

namespace Shop\Support;

use ArrayIterator;
use IteratorAggregate;
use Traversable;

/**
 * @template-covariant T
 * @implements IteratorAggregate<int, T>
 */
final class Collection implements IteratorAggregate
{
    /** @param list<T> $items */
    public function __construct(private readonly array $items) {}

    /**
     * @template U
     * @param callable(T): U $change
     * @return self<U>
     */
    public function map(callable $change): self
    {
        return new self(array_map($change, $this->items));
    }

    /**
     * @template Kept = T
     * @param callable(T $item): ($item is Kept ? true : false) $test
     * @return self<Kept>
     */
    public function filter(callable $test): self
    {
        return new self(array_values(array_filter($this->items, $test)));
    }

    /**
     * @template S
     * @param S $start
     * @param callable(S, T): S $step
     * @return S
     */
    public function fold(mixed $start, callable $step): mixed
    {
        foreach ($this->items as $item) {
            $start = $step($start, $item);
        }

        return $start;
    }

    public function getIterator(): Traversable
    {
        return new ArrayIterator($this->items);
    }
}
