<?php
// Functions that change an array through a reference.

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is list ? list<TValue> : array<TKey, TValue>) $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TValue : TValue|null))
 */
function array_pop() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param-out ($array is list ? list<TValue> : array<TKey, TValue>) $array
 * @return ($array is array<never, never> ? null : ($array is non-empty-array ? TValue : TValue|null))
 */
function array_shift() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew = never
 * @param array<TKey, TValue> $array
 * @param TNew ...$values
 * @param-out (func_num_args() is 1 ? ($array is list ? list<TValue> : array<TKey, TValue>)
 *     : ($array is list ? non-empty-list<TValue|TNew> : non-empty-array<TKey|int, TValue|TNew>)) $array
 * @return int<0, max>
 */
function array_push() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew = never
 * @param array<TKey, TValue> $array
 * @param TNew ...$values
 * @param-out (func_num_args() is 1 ? ($array is list ? list<TValue> : array<TKey, TValue>)
 *     : ($array is list ? non-empty-list<TValue|TNew> : non-empty-array<TKey|int, TValue|TNew>)) $array
 * @return int<0, max>
 */
function array_unshift() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @template TNew = array<never, never>
 * @param array<TKey, TValue> $array
 * @param TNew $replacement
 * @param-out (TNew is array<never, never>|null ? ($array is list ? list<TValue> : array<TKey, TValue>)
 *     : ($array is list ? list<TValue|(TNew is array ? value-of<TNew> : TNew)>
 *     : array<TKey|int, TValue|(TNew is array ? value-of<TNew> : TNew)>)) $array
 * @return ($array is list ? list<TValue> : array<TKey, TValue>)
 */
function array_splice() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function sort() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function rsort() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function shuffle() {}

/**
 * @template TValue
 * @param array<TValue> $array
 * @param callable(TValue, TValue): int $callback
 * @param-out ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>) $array
 */
function usort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out TArray $array
 */
function ksort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param array|int ...$rest
 * @param-out array ...$rest
 * @param-out ($array is list ? ($array is non-empty-array ? non-empty-list<TValue> : list<TValue>)
 *     : ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>)) $array
 */
function array_multisort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out (TArray is list ? (TArray is non-empty-array ? non-empty-array<int<0, max>, value-of<TArray>>
 *     : array<int<0, max>, value-of<TArray>>) : TArray) $array
 */
function asort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out (TArray is list ? (TArray is non-empty-array ? non-empty-array<int<0, max>, value-of<TArray>>
 *     : array<int<0, max>, value-of<TArray>>) : TArray) $array
 */
function arsort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out (TArray is list ? (TArray is non-empty-array ? non-empty-array<int<0, max>, value-of<TArray>>
 *     : array<int<0, max>, value-of<TArray>>) : TArray) $array
 */
function krsort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out (TArray is list ? (TArray is non-empty-array ? non-empty-array<int<0, max>, value-of<TArray>>
 *     : array<int<0, max>, value-of<TArray>>) : TArray) $array
 */
function natsort() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out (TArray is list ? (TArray is non-empty-array ? non-empty-array<int<0, max>, value-of<TArray>>
 *     : array<int<0, max>, value-of<TArray>>) : TArray) $array
 */
function natcasesort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TValue, TValue): int $callback
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function uasort() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @param callable(TKey, TKey): int $callback
 * @param-out ($array is non-empty-array ? non-empty-array<TKey, TValue> : array<TKey, TValue>) $array
 */
function uksort() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 */
function array_walk() {}

/**
 * @template TArray of array|object
 * @param TArray $array
 * @param-out TArray $array
 */
function array_walk_recursive() {}

/**
 * @template TArray of array
 * @param TArray $array
 * @param-out TArray $array
 * @return int<0, max>
 */
function extract() {}
