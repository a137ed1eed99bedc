<?php
// SPL's iterators. A wrapper's third template, the iterator that it wraps, may be left out.

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface OuterIterator
{
    /** @return Iterator<TKey, TValue>|null */
    public function getInnerIterator();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface RecursiveIterator
{
    /** @return RecursiveIterator<TKey, TValue>|null */
    public function getChildren();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Iterator<TKey, TValue>
 */
interface SeekableIterator {}

/** @implements Iterator<never, never> */
class EmptyIterator {}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Traversable<TKey, TValue>
 * @implements OuterIterator<TKey, TValue>
 */
class IteratorIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return (TIterator is Iterator ? TIterator : Iterator<TKey, TValue>) */
    public function getInnerIterator() {}

    /**
     * @return TValue|null
     * @psalm-ignore-nullable-return
     */
    public function current() {}

    /**
     * @return TKey|null
     * @psalm-ignore-nullable-return
     */
    public function key() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Traversable<TKey, TValue> = Traversable<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class FilterIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 */
class CallbackFilterIterator
{
    /**
     * @param TIterator $iterator
     * @param callable(TValue, TKey, TIterator): mixed $callback
     */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 */
class RegexIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class LimitIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class InfiniteIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class NoRewindIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template TKey
 * @template TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 * @implements ArrayAccess<TKey, TValue>
 */
class CachingIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return array<array-key, TValue> */
    public function getCache() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TKey
 * @template TValue
 * @template TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends IteratorIterator<TKey, TValue, TIterator>
 */
class AppendIterator
{
    /** @param TIterator $iterator */
    public function append() {}

    /** @return ArrayIterator<int, TIterator> */
    public function getArrayIterator() {}
}

/**
 * @template TKey = mixed
 * @template TValue = mixed
 * @implements Iterator<array<TKey|null>, array<TValue|null>>
 */
class MultipleIterator
{
    /** @param Iterator<TKey, TValue> $iterator */
    public function attachIterator() {}

    /** @return array<TValue|null> */
    public function current() {}

    /** @return array<TKey|null> */
    public function key() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of RecursiveIterator<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends FilterIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveFilterIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return RecursiveFilterIterator<TKey, TValue>|null */
    public function getChildren() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of RecursiveIterator<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends RecursiveFilterIterator<TKey, TValue, TIterator>
 */
class ParentIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of RecursiveIterator<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends CallbackFilterIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveCallbackFilterIterator
{
    /**
     * @param TIterator $iterator
     * @param callable(TValue, TKey, TIterator): mixed $callback
     */
    public function __construct() {}

    /** @return RecursiveCallbackFilterIterator<TKey, TValue> */
    public function getChildren() {}
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template-covariant TIterator of RecursiveIterator<TKey, TValue> = RecursiveIterator<TKey, TValue>
 * @extends RegexIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveRegexIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return RecursiveRegexIterator<TKey, TValue> */
    public function getChildren() {}
}

/**
 * @template TKey
 * @template TValue
 * @template-covariant TIterator of Iterator<TKey, TValue> = Iterator<TKey, TValue>
 * @extends CachingIterator<TKey, TValue, TIterator>
 * @implements RecursiveIterator<TKey, TValue>
 */
class RecursiveCachingIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return RecursiveCachingIterator<TKey, TValue>|null */
    public function getChildren() {}
}

/**
 * Children need not be of their parent's type, so keys and values are unknown. Those of a folder are, filtered or not.
 * @template-covariant TIterator of Traversable = Traversable
 * @implements OuterIterator<
 *     (TIterator is RecursiveDirectoryIterator|FilterIterator<mixed, mixed, RecursiveDirectoryIterator>
 *         ? string : mixed),
 *     (TIterator is RecursiveDirectoryIterator|FilterIterator<mixed, mixed, RecursiveDirectoryIterator>
 *         ? template-type<TIterator, Traversable, 'TValue'> : mixed)>
 * @mixin TIterator
 */
class RecursiveIteratorIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}

    /** @return int<0, max> */
    public function getDepth() {}
}

/**
 * Its values are the lines of a drawing, whatever it walks.
 * @template-covariant TIterator of Traversable = Traversable
 * @extends RecursiveIteratorIterator<Traversable>
 * @mixin TIterator
 */
class RecursiveTreeIterator
{
    /** @param TIterator $iterator */
    public function __construct() {}
}
