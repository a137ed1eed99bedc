<?php
// Regular expressions. Flags: 2 is PREG_SET_ORDER, 256 PREG_OFFSET_CAPTURE and 512 PREG_UNMATCHED_AS_NULL.

/**
 * @param-out ($flags is 0 ? array<array-key, string>
 *     : ($flags is 256 ? array<array-key, list{string, int<-1, max>}>
 *     : ($flags is 512 ? array<array-key, string|null> : array<array-key, list{string|null, int<-1, max>}>))) $matches
 * @return 0|1|false
 */
function preg_match() {}

/**
 * @param-out ($flags is 0|1 ? array<array-key, list<string>>
 *     : ($flags is 2 ? list<array<array-key, string>>
 *     : ($flags is 256|257 ? array<array-key, list<list{string, int<-1, max>}>>
 *     : ($flags is 258 ? list<array<array-key, list{string, int<-1, max>}>>
 *     : ($flags is 512|513 ? array<array-key, list<string|null>>
 *     : ($flags is 514 ? list<array<array-key, string|null>>
 *     : ($flags is 770 ? list<array<array-key, list{string|null, int<-1, max>}>>
 *     : array<array-key, list<list{string|null, int<-1, max>}>>))))))) $matches
 * @return int<0, max>|false
 */
function preg_match_all() {}

/**
 * @template TKey of array-key
 * @param string|array<TKey, string|int|float|stringable-object> $subject
 * @param-out int<0, max> $count
 * @param string|array<string> $pattern
 * @param string|array<string|int|float|stringable-object> $replacement
 * @return ($subject is array ? array<TKey, string>|null : string|null)
 */
function preg_replace() {}

/**
 * @template TKey of array-key
 * @param string|array<TKey, string|int|float|stringable-object> $subject
 * @param-out int<0, max> $count
 * @param string|array<string> $pattern
 * @param string|array<string|int|float|stringable-object> $replacement
 * @return ($subject is array ? array<TKey, string>|null : string|null)
 */
function preg_filter() {}

/**
 * @template TKey of array-key
 * @param string|array<TKey, string|int|float|stringable-object> $subject
 * @param-out int<0, max> $count
 * @param string|array<string> $pattern
 * @param ($flags is 0 ? (callable(array<array-key, string>): (string|stringable-object|int|float|bool|null))
 *     : callable) $callback
 * @return ($subject is array ? array<TKey, string>|null : string|null)
 */
function preg_replace_callback() {}

/**
 * @template TKey of array-key
 * @param string|array<TKey, string|int|float|stringable-object> $subject
 * @param-out int<0, max> $count
 * @param array<string, callable> $pattern
 * @return ($subject is array ? array<TKey, string>|null : string|null)
 */
function preg_replace_callback_array() {}

/**
 * The flags are 1 for no empty pieces, 2 for delimiters and 4 for offsets.
 * @return ($flags is 0|2 ? non-empty-list<string>|false
 *     : ($flags is 1|3 ? list<non-empty-string>|false : list<list{string, int<0, max>}>|false))
 */
function preg_split() {}

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue> $array
 * @return array<TKey, TValue>|false
 */
function preg_grep() {}

/** @return ($str is non-empty-string ? non-empty-string : string) */
function preg_quote() {}

/** @return non-empty-string */
function preg_last_error_msg() {}
