<?php
// Functions that read an array or search it.

/** @return ($value is non-empty-array ? int<1, max> : int<0, max>) */
function count() {}

/** @return ($value is non-empty-array ? int<1, max> : int<0, max>) */
function sizeof() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return (func_num_args() is 1 ? ($array is non-empty-array ? non-empty-list<TKey> : list<TKey>) : list<TKey>)
 */
function array_keys() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
 */
function array_values() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TKey : TKey|null))
 */
function array_key_first() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TKey : TKey|null))
 */
function array_key_last() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TValue : TValue|null))
 */
function array_first() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TValue : TValue|null))
 */
function array_last() {}

/** @param array-key|float|bool|resource|null $key */
function array_key_exists() {}

/** @param array-key|float|bool|resource|null $key */
function key_exists() {}

/** @psalm-assert-if-true list $array */
function array_is_list() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $haystack
 * @return TKey|false
 */
function array_search() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TValue|null
 */
function array_find() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 * @return TKey|null
 */
function array_find_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_any() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TKey): mixed $callback
 */
function array_all() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> $array
 * @return ($num is 1 ? TKey : non-empty-list<TKey>)
 */
function array_rand() {}

/**
 * @template TValue
 * @template TCarry
 * @param array<TValue> $array
 * @param (func_num_args() is 2 ? (callable(TCarry|null, TValue): TCarry) : (callable(TCarry, TValue): TCarry)) $callback
 * @param TCarry $initial
 * @return (func_num_args() is 2 ? ($array is non-empty-array ? TCarry : TCarry|null) : TCarry)
 */
function array_reduce() {}

/** @return ($array is array<int> ? int : ($array is non-empty-array<float> ? float : int|float)) */
function array_sum() {}

/** @return ($array is array<int> ? int : ($array is non-empty-array<float> ? float : int|float)) */
function array_product() {}

/**
 * @template TFirst
 * @template TOther
 * @param TFirst $value
 * @param TOther ...$values
 * @return (func_num_args() is 1 ? (TFirst is array ? value-of<TFirst> : TFirst) : TFirst|TOther)
 */
function min() {}

/**
 * @template TFirst
 * @template TOther
 * @param TFirst $value
 * @param TOther ...$values
 * @return (func_num_args() is 1 ? (TFirst is array ? value-of<TFirst> : TFirst) : TFirst|TOther)
 */
function max() {}

// The internal pointer. A non-empty array is taken not to have been stepped past its end.

/**
 * @template TValue
 * @param array<TValue>|object $array
 * @return ($array is array ? ($array is array<never, never> ? false : ($array is non-empty-array ? TValue : TValue|false))
 *     : mixed)
 */
function current() {}

/**
 * @template TValue
 * @param array<TValue>|object $array
 * @return ($array is array ? ($array is array<never, never> ? false : ($array is non-empty-array ? TValue : TValue|false))
 *     : mixed)
 */
function pos() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed>|object $array
 * @return ($array is array ? ($array is array<never, never> ? null : ($array is non-empty-array ? TKey : TKey|null))
 *     : array-key|null)
 */
function key() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 * @return (TArray is array ? ($array is array<never, never> ? false
 *     : ($array is non-empty-array ? value-of<TArray> : value-of<TArray>|false)) : mixed)
 */
function reset() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 * @return (TArray is array ? ($array is array<never, never> ? false
 *     : ($array is non-empty-array ? value-of<TArray> : value-of<TArray>|false)) : mixed)
 */
function end() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 * @return (TArray is array ? value-of<TArray>|false : mixed)
 */
function next() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 * @return (TArray is array ? value-of<TArray>|false : mixed)
 */
function prev() {}
