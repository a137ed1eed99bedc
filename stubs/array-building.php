<?php
// Functions that make a new array.

/**
 * @template TKey of array-key
 * @template TValue
 * @template TResult
 * @param (callable(TValue, never...): TResult)|null $callback
 * @param array<TKey, TValue> $array
 * @return ($callback is null ? (func_num_args() is 2 ? array<TKey, TValue> : list<non-empty-list<mixed>>)
 *     : (func_num_args() is 2 ? ($array is list ? ($array is non-empty-array ? non-empty-list<TResult> : list<TResult>)
 *     : ($array is non-empty-array ? non-empty-array<TKey, TResult> : array<TKey, TResult>)) : list<TResult>))
 */
function array_map() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param ($mode is 2 ? (callable(TKey): mixed)
 *     : ($mode is 1 ? (callable(TValue, TKey): mixed) : (callable(TValue): mixed)))|null $callback
 * @return array<TKey, TValue>
 */
function array_filter() {}

/**
 * @template TArray of array
 * @param TArray ...$arrays
 * @return (TArray is list ? list<value-of<TArray>> : array<key-of<TArray>, value-of<TArray>>)
 * @no-named-arguments
 */
function array_merge() {}

/**
 * @template TKey of array-key
 * @param array<TKey, mixed> ...$arrays
 * @return array<TKey, mixed>
 * @no-named-arguments
 */
function array_merge_recursive() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TOtherKey of array-key = never
 * @template TOther = never
 * @param array<TKey, TValue> $array
 * @param array<TOtherKey, TOther> ...$replacements
 * @return ($array is non-empty-array ? non-empty-array<TKey|TOtherKey, TValue|TOther> : array<TKey|TOtherKey, TValue|TOther>)
 */
function array_replace() {}

/**
 * @template TKey of array-key
 * @template TOtherKey of array-key = never
 * @param array<TKey, mixed> $array
 * @param array<TOtherKey, mixed> ...$replacements
 * @return array<TKey|TOtherKey, mixed>
 */
function array_replace_recursive() {}

/** @return ($index_key is null ? list<mixed> : array<array-key, mixed>) */
function array_column() {}

/**
 * @template TKey
 * @template TValue
 * @param array<TKey> $keys
 * @param array<TValue> $values
 * @return ($keys is non-empty-array ? non-empty-array<(TKey is array-key ? TKey : array-key), TValue>
 *     : array<(TKey is array-key ? TKey : array-key), TValue>)
 * @since 8.0
 */
function array_combine() {}

/**
 * @template TKey
 * @template TValue
 * @param array<TKey> $keys
 * @param array<TValue> $values
 * @return ($keys is non-empty-array ? non-empty-array<(TKey is array-key ? TKey : array-key), TValue>|false
 *     : array<(TKey is array-key ? TKey : array-key), TValue>|false)
 * @until 7.4
 */
function array_combine() {}

/**
 * @template TKey
 * @template TValue
 * @param array<TKey> $keys
 * @param TValue $value
 * @return ($keys is non-empty-array ? non-empty-array<(TKey is array-key ? TKey : array-key), TValue>
 *     : array<(TKey is array-key ? TKey : array-key), TValue>)
 */
function array_fill_keys() {}

/**
 * @template TValue
 * @param TValue $value
 * @return ($start_index is 0 ? ($count is int<1, max> ? non-empty-list<TValue> : list<TValue>)
 *     : ($count is int<1, max> ? non-empty-array<int, TValue> : array<int, TValue>))
 */
function array_fill() {}

/**
 * @template TKey of array-key
 * @template TValue of array-key
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<TValue, TKey> : array<TValue, TKey>)
 */
function array_flip() {}

/**
 * @template TValue of array-key
 * @param array<TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<TValue, int<1, max>> : array<TValue, int<1, max>>)
 */
function array_count_values() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<(TKey is int ? TKey : string), TValue>
 *     : array<(TKey is int ? TKey : string), TValue>)
 */
function array_change_key_case() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? ($array is non-empty-array ? non-empty-list<non-empty-array<TKey, TValue>>
 *     : list<non-empty-array<TKey, TValue>>)
 *     : ($array is non-empty-array ? non-empty-list<non-empty-list<TValue>> : list<non-empty-list<TValue>>))
 */
function array_chunk() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TPad
 * @param array<TKey, TValue> $array
 * @param TPad $value
 * @return ($array is list ? ($length is int<1, max>|int<min, -1> ? non-empty-list<TValue|TPad> : list<TValue|TPad>)
 *     : ($length is int<1, max>|int<min, -1> ? non-empty-array<TKey|int, TValue|TPad> : array<TKey|int, TValue|TPad>))
 */
function array_pad() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)
 *     : ($array is list ? ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
 *     : ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)))
 */
function array_reverse() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($preserve_keys is true ? array<TKey, TValue> : ($array is list ? list<TValue> : array<TKey, TValue>))
 */
function array_slice() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)
 */
function array_unique() {}

/**
 * @return ($start is string ? ($start is numeric-string ? non-empty-list<int|float|string>
 *     : ($end is string ? non-empty-list<string> : non-empty-list<int|float>))
 *     : ($start is float ? non-empty-list<float>
 *     : ($end is float ? non-empty-list<float> : ($step is int ? non-empty-list<int> : non-empty-list<float>))))
 */
function range() {}

/**
 * @param string|array $var_name
 * @param string|array ...$var_names
 * @return array<string, mixed>
 */
function compact() {}

/**
 * @template TKey
 * @template TValue
 * @param iterable<TKey, TValue> $iterator
 * @return ($preserve_keys is true ? array<(TKey is array-key ? TKey : array-key), TValue> : list<TValue>)
 * @since 8.2
 */
function iterator_to_array() {}

/**
 * @template TKey
 * @template TValue
 * @param Traversable<TKey, TValue> $iterator
 * @return ($preserve_keys is true ? array<(TKey is array-key ? TKey : array-key), TValue> : list<TValue>)
 * @until 8.1
 */
function iterator_to_array() {}

/** @return int<0, max> */
function iterator_count() {}

/** @return int<0, max> */
function iterator_apply() {}

// Differences and intersections

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_diff_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_key() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>
 */
function array_intersect_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_diff_ukey() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_diff_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_udiff() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_udiff_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_udiff_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_intersect_ukey() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_intersect_uassoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_uintersect() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_uintersect_assoc() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|callable ...$rest
 * @return array<TKey, TValue>
 */
function array_uintersect_uassoc() {}
