<?php
// SPL's data structures.

/**
 * @template TKey of array-key
 * @template TValue
 * @implements IteratorAggregate<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayObject
{
    /**
     * @param array<TKey, TValue>|ArrayObject<TKey, TValue>|object $array
     * @param class-string<ArrayIterator> $iteratorClass
     */
    public function __construct() {}

    /** @param TKey $key */
    public function offsetExists() {}

    /** @param TKey $key */
    public function offsetUnset() {}

    /**
     * @param TKey $key
     * @return TValue
     */
    public function offsetGet() {}

    /**
     * @param TKey|null $key
     * @param TValue $value
     */
    public function offsetSet() {}

    /** @param TValue $value */
    public function append() {}

    /** @return array<TKey, TValue> */
    public function getArrayCopy() {}

    /**
     * @param array<TKey, TValue>|object $array
     * @return array<TKey, TValue>
     */
    public function exchangeArray() {}

    /** @return ArrayIterator<TKey, TValue> */
    public function getIterator() {}

    /** @return class-string<ArrayIterator> */
    public function getIteratorClass() {}

    /** @param callable(TValue, TValue): int $callback */
    public function uasort() {}

    /** @param callable(TKey, TKey): int $callback */
    public function uksort() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @implements SeekableIterator<TKey, TValue>
 * @implements ArrayAccess<TKey, TValue>
 */
class ArrayIterator
{
    /** @param array<TKey, TValue>|ArrayObject<TKey, TValue>|object $array */
    public function __construct() {}

    /** @param TKey $key */
    public function offsetExists() {}

    /** @param TKey $key */
    public function offsetUnset() {}

    /**
     * @param TKey $key
     * @return TValue
     */
    public function offsetGet() {}

    /**
     * @param TKey|null $key
     * @param TValue $value
     */
    public function offsetSet() {}

    /** @param TValue $value */
    public function append() {}

    /** @return array<TKey, TValue> */
    public function getArrayCopy() {}

    /** @return TValue */
    public function current() {}

    /**
     * @return TKey|null
     * @psalm-ignore-nullable-return
     */
    public function key() {}

    /** @param callable(TValue, TValue): int $callback */
    public function uasort() {}

    /** @param callable(TKey, TKey): int $callback */
    public function uksort() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TKey of array-key
 * @template TValue
 * @extends ArrayIterator<TKey, TValue>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveArrayIterator
{
    /** @return RecursiveArrayIterator<TKey, TValue>|null */
    public function getChildren() {}
}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 * @implements ArrayAccess<int, TValue>
 */
class SplDoublyLinkedList
{
    /** @param TValue $value */
    public function add() {}

    /** @param TValue $value */
    public function push() {}

    /** @param TValue $value */
    public function unshift() {}

    /** @return TValue */
    public function pop() {}

    /** @return TValue */
    public function shift() {}

    /** @return TValue */
    public function top() {}

    /** @return TValue */
    public function bottom() {}

    /** @return TValue */
    public function current() {}

    /** @return int */
    public function key() {}

    /** @param int $index */
    public function offsetExists() {}

    /** @param int $index */
    public function offsetUnset() {}

    /**
     * @param int $index
     * @return TValue
     */
    public function offsetGet() {}

    /**
     * @param int|null $index
     * @param TValue $value
     */
    public function offsetSet() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplQueue
{
    /** @param TValue $value */
    public function enqueue() {}

    /** @return TValue */
    public function dequeue() {}
}

/**
 * @template TValue
 * @extends SplDoublyLinkedList<TValue>
 */
class SplStack {}

/**
 * @template TValue
 * @implements IteratorAggregate<int, TValue>
 * @implements ArrayAccess<int, TValue>
 */
class SplFixedArray
{
    /**
     * @template T
     * @param array<int, T> $array
     * @return SplFixedArray<T>
     */
    public function fromArray() {}

    /** @return list<TValue> */
    public function toArray() {}

    /** @return list<TValue> */
    public function jsonSerialize() {}

    /** @param int $index */
    public function offsetExists() {}

    /** @param int $index */
    public function offsetUnset() {}

    /**
     * @param int $index
     * @return TValue
     */
    public function offsetGet() {}

    /**
     * @param int $index
     * @param TValue $value
     */
    public function offsetSet() {}

    /** @return Iterator<int, TValue> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}

    /** @return int<0, max> */
    public function getSize() {}
}

/**
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplHeap
{
    /** @param TValue $value */
    public function insert() {}

    /** @return TValue */
    public function extract() {}

    /** @return TValue */
    public function top() {}

    /** @return TValue */
    public function current() {}

    /** @return int */
    public function key() {}

    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    public function compare() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMinHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    public function compare() {}
}

/**
 * @template TValue
 * @extends SplHeap<TValue>
 */
class SplMaxHeap
{
    /**
     * @param TValue $value1
     * @param TValue $value2
     */
    public function compare() {}
}

/**
 * The results are those of the default flag, EXTR_DATA.
 * @template TPriority
 * @template TValue
 * @implements Iterator<int, TValue>
 */
class SplPriorityQueue
{
    /**
     * @param TValue $value
     * @param TPriority $priority
     */
    public function insert() {}

    /** @return TValue */
    public function extract() {}

    /** @return TValue */
    public function top() {}

    /** @return TValue */
    public function current() {}

    /** @return int */
    public function key() {}

    /**
     * @param TPriority $priority1
     * @param TPriority $priority2
     */
    public function compare() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TObject of object
 * @template TInfo
 * @implements Iterator<int, TObject>
 * @implements ArrayAccess<TObject, TInfo>
 */
class SplObjectStorage
{
    /**
     * @param TObject $object
     * @param TInfo $info
     */
    public function attach() {}

    /**
     * @param TObject $object
     * @param TInfo $info
     */
    public function offsetSet() {}

    /** @param TObject $object */
    public function detach() {}

    /** @param TObject $object */
    public function contains() {}

    /** @param TObject $object */
    public function getHash() {}

    /** @param TObject $object */
    public function offsetExists() {}

    /** @param TObject $object */
    public function offsetUnset() {}

    /**
     * @param TObject $object
     * @return TInfo
     */
    public function offsetGet() {}

    /** @param SplObjectStorage<covariant TObject, covariant TInfo> $storage */
    public function addAll() {}

    /** @return TObject */
    public function current() {}

    /** @return int */
    public function key() {}

    /** @return TInfo */
    public function getInfo() {}

    /** @param TInfo $info */
    public function setInfo() {}

    /** @return int<0, max> */
    public function count() {}
}
