<?php
// The interfaces and classes that the language itself relies on.

/**
 * @template-covariant TKey
 * @template-covariant TValue
 */
interface Traversable {}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface Iterator
{
    /**
     * Null only when the iterator is not valid.
     * @return TValue|null
     * @psalm-ignore-nullable-return
     */
    public function current();

    /**
     * @return TKey|null
     * @psalm-ignore-nullable-return
     */
    public function key();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @extends Traversable<TKey, TValue>
 */
interface IteratorAggregate
{
    /** @return Traversable<TKey, TValue> */
    public function getIterator();
}

/**
 * @template TKey
 * @template TValue
 */
interface ArrayAccess
{
    /** @param TKey $offset */
    public function offsetExists();

    /** @param TKey $offset */
    public function offsetUnset();

    /**
     * @param TKey $offset
     * @return TValue|null
     * @psalm-ignore-nullable-return
     */
    public function offsetGet();

    /**
     * @param TKey|null $offset
     * @param TValue $value
     */
    public function offsetSet();
}

/**
 * @template-covariant TKey
 * @template-covariant TValue
 * @template TSend
 * @template-covariant TReturn
 * @implements Iterator<TKey, TValue>
 */
class Generator
{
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

    /**
     * @param TSend $value
     * @return TValue|null
     * @psalm-ignore-nullable-return
     */
    public function send() {}

    /**
     * @return TValue|null
     * @psalm-ignore-nullable-return
     */
    public function throw() {}

    /** @return TReturn */
    public function getReturn() {}
}

/** @implements Iterator<mixed, mixed> */
class InternalIterator {}

interface Serializable
{
    /** @return string|null */
    public function serialize();

    /** @return void */
    public function unserialize();
}

class Closure
{
    /**
     * @template T of Closure
     * @param T $closure
     * @return T|null
     */
    public function bind() {}

    /** @unreflected */
    public function __invoke(mixed ...$args): mixed {}

    /** @return static|null */
    public function bindTo() {}
}

/** @template-covariant T of object */
class WeakReference
{
    /**
     * @template TObject of object
     * @param TObject $object
     * @return WeakReference<TObject>
     */
    public function create() {}

    /** @return T|null */
    public function get() {}
}

/**
 * @template TKey of object
 * @template TValue
 * @implements ArrayAccess<TKey, TValue>
 * @implements IteratorAggregate<TKey, TValue>
 */
class WeakMap
{
    /** @param TKey $object */
    public function offsetExists() {}

    /** @param TKey $object */
    public function offsetUnset() {}

    /**
     * @param TKey $object
     * @return TValue
     */
    public function offsetGet() {}

    /**
     * @param TKey $object
     * @param TValue $value
     */
    public function offsetSet() {}

    /** @return Iterator<TKey, TValue> */
    public function getIterator() {}

    /** @return int<0, max> */
    public function count() {}
}

/**
 * @template TStart = mixed
 * @template TResume = mixed
 * @template TReturn = mixed
 * @template TSuspend = mixed
 */
class Fiber
{
    /**
     * @param TStart ...$args
     * @return TSuspend|null
     */
    public function start() {}

    /**
     * @param TResume $value
     * @return TSuspend|null
     */
    public function resume() {}

    /** @return TSuspend|null */
    public function throw() {}

    /** @return TReturn */
    public function getReturn() {}
}

/** @template-covariant T = mixed */
class SensitiveParameterValue
{
    /** @param T $value */
    public function __construct() {}

    /** @return T */
    public function getValue() {}
}

interface UnitEnum
{
    /**
     * @var non-empty-string
     * @unreflected
     * @readonly
     */
    public $name;

    /** @return list<static> */
    public function cases();
}

interface BackedEnum
{
    /**
     * @var int|string
     * @unreflected
     * @readonly
     */
    public $value;
}

interface Throwable
{
    /**
     * PDO's exceptions have string codes.
     * @return int|string
     */
    public function getCode();

    /**
     * @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::',
     *     args?: list<mixed>}>
     */
    public function getTrace();
}

class Exception
{
    /** @var string */
    public $message;

    /** @var int */
    public $code;

    /** @return int|string */
    public function getCode() {}

    /**
     * @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::',
     *     args?: list<mixed>}>
     */
    public function getTrace() {}
}

class Error
{
    /** @var string */
    public $message;

    /** @var int */
    public $code;

    /** @return int */
    public function getCode() {}

    /**
     * @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::',
     *     args?: list<mixed>}>
     */
    public function getTrace() {}
}
