<?php
// String functions, multibyte ones included.

/** @return ($string is non-empty-string ? int<1, max> : int<0, max>) */
function strlen() {}

/** @return ($string is non-empty-string ? int<1, max> : int<0, max>) */
function mb_strlen() {}

/** @return int<0, max>|false */
function strpos() {}

/** @return int<0, max>|false */
function stripos() {}

/** @return int<0, max>|false */
function strrpos() {}

/** @return int<0, max>|false */
function strripos() {}

/** @return int<0, max>|false */
function mb_strpos() {}

/** @return int<0, max>|false */
function mb_stripos() {}

/** @return int<0, max>|false */
function mb_strrpos() {}

/** @return int<0, max>|false */
function mb_strripos() {}

/** @return int<0, max>|false */
function iconv_strpos() {}

/** @return int<0, max>|false */
function iconv_strrpos() {}

/** @return int<0, max>|false */
function iconv_strlen() {}

/** @return int<0, max>|false */
function grapheme_strpos() {}

/** @return int<0, max>|false */
function grapheme_stripos() {}

/** @return int<0, max>|false */
function grapheme_strrpos() {}

/** @return int<0, max>|false */
function grapheme_strripos() {}

/** @return int<0, max> */
function substr_count() {}

/** @return int<0, max> */
function mb_substr_count() {}

/** @return int<0, max> */
function strspn() {}

/** @return int<0, max> */
function strcspn() {}

/** @return int<0, max> */
function mb_strwidth() {}

/** @return int<0, 255> */
function ord() {}

/** @return int<0, max>|false */
function mb_ord() {}

/** @return non-empty-string */
function chr() {}

/** @return non-empty-string|false */
function mb_chr() {}

/** @return ($string is non-empty-string ? non-empty-lowercase-string : lowercase-string) */
function strtolower() {}

/**
 * @return ($encoding is null ? ($string is non-empty-string ? non-empty-lowercase-string : lowercase-string)
 *     : ($string is non-empty-string ? non-empty-string : string))
 */
function mb_strtolower() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function strtoupper() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function mb_strtoupper() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function mb_convert_case() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function ucfirst() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function lcfirst() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function mb_ucfirst() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function mb_lcfirst() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function ucwords() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function strrev() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function str_rot13() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function str_shuffle() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function addslashes() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function addcslashes() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function quotemeta() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function nl2br() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function wordwrap() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function urlencode() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function rawurlencode() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function urldecode() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function rawurldecode() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function base64_encode() {}

/** @return ($string is non-empty-string ? non-empty-string : string) */
function utf8_encode() {}

/** @return ($string is non-empty-string ? non-empty-lowercase-string : lowercase-string) */
function bin2hex() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function trim() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function ltrim() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function rtrim() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function chop() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function substr() {}

/** @return ($string is lowercase-string ? lowercase-string : string) */
function mb_substr() {}

/** @return ($length is int<1, max> ? non-empty-string : ($string is non-empty-string ? non-empty-string : string)) */
function str_pad() {}

/** @return ($length is int<1, max> ? non-empty-string : ($string is non-empty-string ? non-empty-string : string)) */
function mb_str_pad() {}

/** @return ($times is int<1, max> ? ($string is non-empty-string ? non-empty-string : string) : string) */
function str_repeat() {}

/** @return non-empty-string */
function str_increment() {}

/** @return non-empty-string */
function str_decrement() {}

/** @return non-empty-string */
function number_format() {}

/** @return non-empty-string */
function uniqid() {}

/** @return non-empty-string */
function escapeshellarg() {}

/** @return non-empty-string */
function serialize() {}

/** @return non-empty-string */
function get_debug_type() {}

/** @return ($needle is '' ? true : ($haystack is '' ? ($needle is non-empty-string ? false : bool) : bool)) */
function str_contains() {}

/** @return ($needle is '' ? true : ($haystack is '' ? ($needle is non-empty-string ? false : bool) : bool)) */
function str_starts_with() {}

/** @return ($needle is '' ? true : ($haystack is '' ? ($needle is non-empty-string ? false : bool) : bool)) */
function str_ends_with() {}

/**
 * @param non-empty-string $separator
 * @return ($limit is int<0, max> ? non-empty-list<($string is lowercase-string ? lowercase-string : string)> : list<string>)
 */
function explode() {}

/**
 * @param string|array<string|stringable-object|int|float|bool|null> $separator
 * @param array<string|stringable-object|int|float|bool|null>|null $array
 * @return ($array is non-empty-array<non-empty-string|int|float> ? non-empty-string : string)
 * @since 8.0
 */
function implode() {}

/**
 * @param string|array<string|stringable-object|int|float|bool|null> $separator
 * @param array<string|stringable-object|int|float|bool|null>|null $array
 * @return ($array is non-empty-array<non-empty-string|int|float> ? non-empty-string : string)
 * @since 8.0
 */
function join() {}

/**
 * Either argument may be the array.
 * @param string|array<string|stringable-object|int|float|bool|null> $separator
 * @param string|array<string|stringable-object|int|float|bool|null>|null $array
 * @until 7.4
 */
function implode() {}

/**
 * Either argument may be the array.
 * @param string|array<string|stringable-object|int|float|bool|null> $separator
 * @param string|array<string|stringable-object|int|float|bool|null>|null $array
 * @until 7.4
 */
function join() {}

/**
 * @return ($string is non-empty-string ? non-empty-list<non-empty-string> : list<non-empty-string>)
 * @since 8.2
 */
function str_split() {}

/**
 * @return ($string is non-empty-string ? non-empty-list<non-empty-string> : non-empty-list<string>)
 * @until 8.1
 */
function str_split() {}

/** @return ($string is non-empty-string ? non-empty-list<non-empty-string> : list<non-empty-string>) */
function mb_str_split() {}

/** @return list<non-empty-string>|false */
function grapheme_str_split() {}

/** @return non-empty-string|false */
function strtok() {}

/** @return ($format is 0 ? int<0, max> : ($format is 1 ? list<non-empty-string> : array<int<0, max>, non-empty-string>)) */
function str_word_count() {}

/** @return ($mode is 3|4 ? string : array<int<0, 255>, int<0, max>>) */
function count_chars() {}

/** @return list{null}|non-empty-list<string> */
function str_getcsv() {}

/**
 * @template TKey of array-key
 * @param string|array<string|stringable-object|int|float|bool|null> $search
 * @param string|array<string|stringable-object|int|float|bool|null> $replace
 * @param string|array<TKey, mixed> $subject
 * @param-out int<0, max> $count
 * @return ($subject is array ? ($subject is list ? list<string> : array<TKey, string>) : string)
 */
function str_replace() {}

/**
 * @template TKey of array-key
 * @param string|array<string|stringable-object|int|float|bool|null> $search
 * @param string|array<string|stringable-object|int|float|bool|null> $replace
 * @param string|array<TKey, mixed> $subject
 * @param-out int<0, max> $count
 * @return ($subject is array ? ($subject is list ? list<string> : array<TKey, string>) : string)
 */
function str_ireplace() {}

/**
 * @template TKey of array-key
 * @param string|array<TKey, mixed> $string
 * @return ($string is array ? array<TKey, string> : string)
 */
function substr_replace() {}

/**
 * @param-out float $percent
 * @return int<0, max>
 */
function similar_text() {}

/** @param string|stringable-object|int|float|bool|null ...$values */
function sprintf() {}

/**
 * @param string|stringable-object|int|float|bool|null ...$values
 * @return int<0, max>
 */
function printf() {}

/**
 * @param string|stringable-object|int|float|bool|null ...$values
 * @return int<0, max>
 */
function fprintf() {}

/** @return int<0, max> */
function vprintf() {}

/** @return int<0, max> */
function vfprintf() {}

/**
 * @param-out int|float|string|null ...$vars
 * @return (func_num_args() is 2 ? list<int|float|string|null>|null : int)
 */
function sscanf() {}

/** @return array<string, string> */
function get_html_translation_table() {}

/**
 * @return array{decimal_point: string, thousands_sep: string, int_curr_symbol: string, currency_symbol: string,
 *     mon_decimal_point: string, mon_thousands_sep: string, positive_sign: string, negative_sign: string,
 *     int_frac_digits: int, frac_digits: int, p_cs_precedes: int, p_sep_by_space: int, n_cs_precedes: int,
 *     n_sep_by_space: int, p_sign_posn: int, n_sign_posn: int, grouping: list<int>, mon_grouping: list<int>}
 */
function localeconv() {}

/**
 * @param string|int|array<string|null>|null $locales
 * @param string|array<string|null>|null ...$rest
 */
function setlocale() {}

/** @return ($strict is false ? string : string|false) */
function base64_decode() {}

/** @return array<array-key, mixed>|false */
function unpack() {}

/**
 * @param '<'|'lt'|'<='|'le'|'>'|'gt'|'>='|'ge'|'=='|'='|'eq'|'!='|'<>'|'ne'|null $operator
 * @return ($operator is null ? -1|0|1 : bool)
 */
function version_compare() {}

// Encodings

/**
 * @template TKey of array-key
 * @template TValue
 * @param array<TKey, TValue>|string $string
 * @return ($string is array ? array<TKey, (TValue is string ? string : mixed)>|false : string|false)
 */
function mb_convert_encoding() {}

/** @return ($encoding is null ? non-empty-string : bool) */
function mb_internal_encoding() {}

/** @return ($encoding is null ? non-empty-string : bool) */
function mb_http_output() {}

/** @return ($encoding is null ? non-empty-string : bool) */
function mb_regex_encoding() {}

/** @return ($language is null ? non-empty-string : bool) */
function mb_language() {}

/** @return ($encoding is null ? list<non-empty-string> : bool) */
function mb_detect_order() {}

/** @return ($substitute_character is null ? int|non-empty-string : bool) */
function mb_substitute_character() {}

/** @return non-empty-list<non-empty-string> */
function mb_list_encodings() {}

/** @return list<non-empty-string> */
function mb_encoding_aliases() {}

/** @return non-empty-string|false */
function mb_detect_encoding() {}

/** @param-out array<array-key, string|false> $matches */
function mb_ereg() {}

/** @param-out array<array-key, string|false> $matches */
function mb_eregi() {}

/** @return list<string>|false */
function mb_split() {}

/** @param-out array<array-key, string|array<array-key, mixed>> $result */
function mb_parse_str() {}

/** @param-out array<array-key, string|array<array-key, mixed>> $result */
function parse_str() {}

/** @return int<0, max>|false|null */
function grapheme_strlen() {}

// URLs

/**
 * @return ($component is -1 ? array{scheme?: string, host?: string, port?: int<0, 65535>, user?: string, pass?: string,
 *     path?: string, query?: string, fragment?: string}|false
 *     : ($component is 2 ? int<0, 65535>|false|null : string|false|null))
 */
function parse_url() {}

// Hashes

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function md5() {}

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function sha1() {}

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function hash() {}

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function hash_hmac() {}

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function hash_final() {}

/** @return ($binary is false ? non-empty-lowercase-string : non-empty-string) */
function hash_pbkdf2() {}

/** @return non-empty-string|false */
function md5_file() {}

/** @return non-empty-string|false */
function sha1_file() {}

/** @return non-empty-string|false */
function hash_file() {}

/** @return non-empty-string|false */
function hash_hmac_file() {}

/** @return non-empty-string */
function hash_hkdf() {}

/** @return non-empty-string */
function password_hash() {}

/** @return non-empty-string */
function random_bytes() {}

/** @return non-empty-list<non-empty-string> */
function hash_algos() {}

/** @return non-empty-list<non-empty-string> */
function hash_hmac_algos() {}

/** @return non-empty-list<non-empty-string> */
function password_algos() {}

/** @return array{algo: string|null, algoName: string, options: array<string, mixed>} */
function password_get_info() {}

// Character classes. A false result proves nothing about the type.

/** @psalm-assert-if-true =numeric-string|int $text */
function ctype_digit() {}

/** @psalm-assert-if-true =non-empty-lowercase-string|int $text */
function ctype_lower() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_alnum() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_alpha() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_cntrl() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_graph() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_print() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_punct() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_space() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_upper() {}

/** @psalm-assert-if-true =non-empty-string|int $text */
function ctype_xdigit() {}
