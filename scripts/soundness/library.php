<?php
// The classes and functions that all programs share. Blank lines part declarations, and a member's code is one line.

declare(strict_types=1);

interface Pet {}

class Animal {}

class Dog extends Animal implements Pet {}

final class Cat extends Animal {}

final class Robot implements Pet {}

/** @template-covariant T */
interface Source {
    /** @return T */
    public function get(): mixed;
}

/** @template-contravariant T */
interface Sink {
    /** @param T $value */
    public function set(mixed $value): void;
}

/**
 * @template T
 * @implements Source<T>
 * @implements Sink<T>
 */
final class Cell implements Source, Sink {
    /** @param T $value */
    public function __construct(private mixed $value) {}
    public function get(): mixed { return $this->value; }
    public function set(mixed $value): void { $this->value = $value; }
}

/** @template T */
final class Box {
    /** @param T $value */
    public function __construct(public mixed $value) {}
    /**
     * @template U
     * @param U $value
     * @return Box<U>
     */
    public static function of(mixed $value): Box { return new Box($value); }
    /** @return T */
    public function get(): mixed { return $this->value; }
    /** @param T $value */
    public function set(mixed $value): void { $this->value = $value; }
    /**
     * @param T $value
     * @return $this
     */
    public function with(mixed $value): static { $this->value = $value; return $this; }
    /** @return Source<T> */
    public function view(): Source { return new View(fn() => $this->value); }
    /** @return \Closure(T): void */
    public function setter(): \Closure { return $this->set(...); }
    /** @param \Closure(T): T $change */
    public function update(\Closure $change): void { step(); $this->value = $change($this->value); }
    /** @param Box<T> $other */
    public function swap(Box $other): void { [$this->value, $other->value] = [$other->value, $this->value]; }
    /** @param Source<T> $source */
    public function load(Source $source): void { $this->value = $source->get(); }
    /** @param Sink<T> $sink */
    public function save(Sink $sink): void { $sink->set($this->value); }
    /**
     * @template U
     * @param \Closure(T): U $change
     * @return Box<U>
     */
    public function map(\Closure $change): Box { return new Box($change($this->value)); }
}

/**
 * @template-covariant T
 * @implements Source<T>
 */
final class View implements Source {
    /** @param \Closure(): T $read */
    public function __construct(private \Closure $read) {}
    public function get(): mixed { step(); return ($this->read)(); }
}

/**
 * @template-contravariant T
 * @implements Sink<T>
 */
final class Drain implements Sink {
    /** @param \Closure(T): void $write */
    public function __construct(private \Closure $write) {}
    public function set(mixed $value): void { step(); ($this->write)($value); }
}

/** @template T */
final class Bag {
    /** @param list<T> $items */
    public function __construct(public array $items = []) {}
    /**
     * @template U
     * @return Bag<U>
     */
    public static function none(): Bag { return new Bag([]); }
    /**
     * @param T $item
     * @return $this
     */
    public function add(mixed $item): static { $this->items[] = $item; return $this; }
    /** @param T ...$items */
    public function addAll(mixed ...$items): void { foreach ($items as $item) { step(); $this->items[] = $item; } }
    /** @return list<T> */
    public function all(): array { return $this->items; }
    /** @return \Generator<int, T, mixed, void> */
    public function each(): \Generator { foreach ($this->items as $item) { yield $item; } }
    /** @return Source<list<T>> */
    public function view(): Source { return new View(fn() => $this->items); }
}

/** @template T */
final class Signal {
    /** @var list<\Closure(T): void> */
    private array $listeners = [];
    /** @param list<T> $past */
    public function __construct(private array $past = []) {}
    /** @param \Closure(T): void $listener */
    public function listen(\Closure $listener): void { $this->listeners[] = $listener; }
    /** @param T $value */
    public function emit(mixed $value): void { foreach ($this->listeners as $each) { step(); $each($value); } }
    /** @param T $value */
    public function record(mixed $value): void { $this->past[] = $value; }
    public function replay(): void { foreach ($this->past as $value) { $this->emit($value); } }
    /** @return list<T> */
    public function history(): array { return $this->past; }
}

/**
 * @template-covariant L
 * @template-covariant R
 */
final class Pair {
    /**
     * @param L $left
     * @param R $right
     */
    public function __construct(public readonly mixed $left, public readonly mixed $right) {}
}

/**
 * @template K
 * @template V
 */
final class Table {
    /** @param list<array{K, V}> $rows */
    public function __construct(private array $rows = []) {}
    /**
     * @param K $key
     * @param V $value
     */
    public function put(mixed $key, mixed $value): void { $this->rows[] = [$key, $value]; }
    /** @return list<K> */
    public function keys(): array { return array_map(fn($row) => $row[0], $this->rows); }
    /** @return list<V> */
    public function values(): array { return array_map(fn($row) => $row[1], $this->rows); }
}

/**
 * @template T
 * @param T $value
 * @return T
 */
function same(mixed $value): mixed { return $value; }

/**
 * @template T
 * @param T $value
 * @return T|null
 */
function maybe(mixed $value): mixed { return flip() ? null : $value; }

/**
 * @template T
 * @param T $one
 * @param T $other
 * @return T
 */
function either(mixed $one, mixed $other): mixed { return flip() ? $other : $one; }

/**
 * @template L
 * @template R
 * @param L $left
 * @param R $right
 * @return array{L, R}
 */
function couple(mixed $left, mixed $right): array { return [$left, $right]; }

/**
 * @template T
 * @param T $value
 * @return Box<T>
 */
function boxed(mixed $value): Box { return new Box($value); }

/**
 * @template T
 * @param Box<T> $box
 * @param T $value
 */
function store(Box $box, mixed $value): void { $box->set($value); }

/**
 * @template T
 * @param Source<T> $source
 * @param Sink<T> $sink
 */
function pump(Source $source, Sink $sink): void { $sink->set($source->get()); }

/**
 * @template T
 * @param list<T> $items
 * @return T
 */
function last(array $items): mixed {
    return $items === [] ? throw new \UnderflowException() : $items[count($items) - 1];
}

/**
 * @template A
 * @template B
 * @param callable(A): B $change
 * @param A $value
 * @return B
 */
function apply(callable $change, mixed $value): mixed { step(); return $change($value); }

/**
 * @template A
 * @template B
 * @param array{on: A, call: \Closure(A): B} $job
 * @return B
 */
function perform(array $job): mixed { step(); return $job['call']($job['on']); }

/**
 * @template T
 * @param T $value
 * @param list<\Closure(T): T> $changes
 * @return T
 */
function pipe(mixed $value, array $changes): mixed {
    foreach ($changes as $change) { step(); $value = $change($value); }
    return $value;
}

/**
 * @template A
 * @template B
 * @template C
 * @param \Closure(A): B $first
 * @param \Closure(B): C $second
 * @return \Closure(A): C
 */
function compose(\Closure $first, \Closure $second): \Closure {
    return /** @param A $value */ fn(mixed $value) => $second($first($value));
}

/**
 * @template V
 * @template S
 * @param list<V> $items
 * @param S $state
 * @param callable(S, V): S $next
 * @return S
 */
function fold(array $items, mixed $state, callable $next): mixed {
    foreach ($items as $item) { step(); $state = $next($state, $item); }
    return $state;
}
