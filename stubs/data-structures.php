<?php
// The collections of the ds extension.

namespace Ds;

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends \IteratorAggregate<TKey, TValue>
 */
interface Collection
{
    /** @return static */
    public function copy();

    /** @return array<TValue> */
    public function toArray();
}

/**
 * @template TValue
 * @extends Collection<int, TValue>
 * @extends \ArrayAccess<int, TValue>
 */
interface Sequence
{
    /** @return TValue */
    public function first();

    /** @return TValue */
    public function last();

    /** @return TValue */
    public function get();

    /** @return TValue */
    public function pop();

    /** @return TValue */
    public function shift();

    /** @return TValue */
    public function remove();

    /** @param TValue ...$values */
    public function push();

    /** @param TValue ...$values */
    public function unshift();

    /** @param TValue ...$values */
    public function insert();

    /** @param TValue $value */
    public function set();

    /** @return int<0, max>|false */
    public function find();

    /**
     * @param (callable(TValue): mixed)|null $callback
     * @return static
     */
    public function filter();

    /**
     * @template TMapped
     * @param callable(TValue): TMapped $callback
     * @return Sequence<TMapped>
     */
    public function map();

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Sequence<TValue|TOther>
     */
    public function merge();

    /**
     * @template TCarry
     * @template TInitial = null
     * @param callable(TCarry|TInitial, TValue): TCarry $callback
     * @param TInitial $initial
     * @return TCarry|TInitial
     */
    public function reduce();

    /** @return static */
    public function slice();

    /** @param (callable(TValue, TValue): int)|null $comparator */
    public function sort();
}

/**
 * @template TValue
 * @implements Sequence<TValue>
 */
class Vector
{
    /** @param iterable<TValue> $values */
    public function __construct() {}

    /** @param callable(TValue): TValue $callback */
    public function apply() {}

    /**
     * @template TMapped
     * @param callable(TValue): TMapped $callback
     * @return Vector<TMapped>
     */
    public function map() {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Vector<TValue|TOther>
     */
    public function merge() {}

    /** @return static */
    public function reversed() {}

    /**
     * @param (callable(TValue, TValue): int)|null $comparator
     * @return static
     */
    public function sorted() {}

    /** @return (TValue is int ? int : int|float) */
    public function sum() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements Sequence<TValue>
 */
class Deque
{
    /** @param iterable<TValue> $values */
    public function __construct() {}

    /** @param callable(TValue): TValue $callback */
    public function apply() {}

    /**
     * @template TMapped
     * @param callable(TValue): TMapped $callback
     * @return Deque<TMapped>
     */
    public function map() {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Deque<TValue|TOther>
     */
    public function merge() {}

    /** @return static */
    public function reversed() {}

    /**
     * @param (callable(TValue, TValue): int)|null $comparator
     * @return static
     */
    public function sorted() {}

    /** @return (TValue is int ? int : int|float) */
    public function sum() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Set
{
    /** @param iterable<TValue> $values */
    public function __construct() {}

    /** @param TValue ...$values */
    public function add() {}

    /** @param TValue ...$values */
    public function remove() {}

    /** @return TValue */
    public function first() {}

    /** @return TValue */
    public function last() {}

    /** @return TValue */
    public function get() {}

    /**
     * @param (callable(TValue): mixed)|null $predicate
     * @return static
     */
    public function filter() {}

    /**
     * @template TMapped
     * @param callable(TValue): TMapped $callback
     * @return Set<TMapped>
     */
    public function map() {}

    /**
     * @template TOther
     * @param iterable<TOther> $values
     * @return Set<TValue|TOther>
     */
    public function merge() {}

    /**
     * @template TOther
     * @param Set<TOther> $set
     * @return Set<TValue|TOther>
     */
    public function union() {}

    /**
     * @template TOther
     * @param Set<TOther> $set
     * @return Set<TValue|TOther>
     */
    public function xor() {}

    /** @return static */
    public function diff() {}

    /** @return static */
    public function intersect() {}

    /** @return static */
    public function reversed() {}

    /** @return static */
    public function slice() {}

    /**
     * @template TCarry
     * @template TInitial = null
     * @param callable(TCarry|TInitial, TValue): TCarry $callback
     * @param TInitial $initial
     * @return TCarry|TInitial
     */
    public function reduce() {}

    /** @param (callable(TValue, TValue): int)|null $comparator */
    public function sort() {}

    /**
     * @param (callable(TValue, TValue): int)|null $comparator
     * @return static
     */
    public function sorted() {}

    /** @return string */
    public function join() {}

    /** @return (TValue is int ? int : int|float) */
    public function sum() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Stack
{
    /** @param iterable<TValue> $values */
    public function __construct() {}

    /** @return TValue */
    public function peek() {}

    /** @return TValue */
    public function pop() {}

    /** @param TValue ...$values */
    public function push() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 * @implements \ArrayAccess<int, TValue>
 */
class Queue
{
    /** @param iterable<TValue> $values */
    public function __construct() {}

    /** @return TValue */
    public function peek() {}

    /** @return TValue */
    public function pop() {}

    /** @param TValue ...$values */
    public function push() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TValue
 * @implements Collection<int, TValue>
 */
class PriorityQueue
{
    /** @return TValue */
    public function peek() {}

    /** @return TValue */
    public function pop() {}

    /** @param TValue $value */
    public function push() {}

    /** @return list<TValue> */
    public function toArray() {}
}

/**
 * @template TKey
 * @template TValue
 */
class Pair
{
    /** @var TKey */
    public $key;

    /** @var TValue */
    public $value;

    /**
     * @param TKey $key
     * @param TValue $value
     */
    public function __construct() {}

    /** @return static */
    public function copy() {}

    /** @return array{key: TKey, value: TValue} */
    public function toArray() {}
}

/**
 * @template TKey
 * @template TValue
 * @implements Collection<TKey, TValue>
 * @implements \ArrayAccess<TKey, TValue>
 */
class Map
{
    /** @param iterable<TKey, TValue> $values */
    public function __construct() {}

    /** @param iterable<TKey, TValue> $values */
    public function putAll() {}

    /**
     * @param TKey $key
     * @param TValue $value
     */
    public function put() {}

    /**
     * @template TDefault = never
     * @param TKey $key
     * @param TDefault $default
     * @return TValue|TDefault
     */
    public function get() {}

    /**
     * @template TDefault = never
     * @param TKey $key
     * @param TDefault $default
     * @return TValue|TDefault
     */
    public function remove() {}

    /** @return Pair<TKey, TValue> */
    public function first() {}

    /** @return Pair<TKey, TValue> */
    public function last() {}

    /** @return Pair<TKey, TValue> */
    public function skip() {}

    /** @return Set<TKey> */
    public function keys() {}

    /** @return Sequence<TValue> */
    public function values() {}

    /** @return Sequence<Pair<TKey, TValue>> */
    public function pairs() {}

    /** @param callable(TKey, TValue): TValue $callback */
    public function apply() {}

    /**
     * @param (callable(TKey, TValue): mixed)|null $callback
     * @return static
     */
    public function filter() {}

    /**
     * @template TMapped
     * @param callable(TKey, TValue): TMapped $callback
     * @return Map<TKey, TMapped>
     */
    public function map() {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param iterable<TOtherKey, TOther> $values
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function merge() {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param Map<TOtherKey, TOther> $map
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function union() {}

    /**
     * @template TOtherKey
     * @template TOther
     * @param Map<TOtherKey, TOther> $map
     * @return Map<TKey|TOtherKey, TValue|TOther>
     */
    public function xor() {}

    /** @return static */
    public function diff() {}

    /** @return static */
    public function intersect() {}

    /** @return static */
    public function reversed() {}

    /** @return static */
    public function slice() {}

    /**
     * @template TCarry
     * @template TInitial = null
     * @param callable(TCarry|TInitial, TKey, TValue): TCarry $callback
     * @param TInitial $initial
     * @return TCarry|TInitial
     */
    public function reduce() {}

    /** @param (callable(TValue, TValue): int)|null $comparator */
    public function sort() {}

    /**
     * @param (callable(TValue, TValue): int)|null $comparator
     * @return static
     */
    public function sorted() {}

    /** @param (callable(TKey, TKey): int)|null $comparator */
    public function ksort() {}

    /**
     * @param (callable(TKey, TKey): int)|null $comparator
     * @return static
     */
    public function ksorted() {}

    /** @return (TValue is int ? int : int|float) */
    public function sum() {}

    /** @return (TKey is array-key ? array<TKey, TValue> : array<TValue>) */
    public function toArray() {}
}
