<?php
// Type tests, conversions, JSON and filters.

/** @psalm-assert-if-true string $value */
function is_string() {}

/** @psalm-assert-if-true int $value */
function is_int() {}

/** @psalm-assert-if-true int $value */
function is_integer() {}

/** @psalm-assert-if-true int $value */
function is_long() {}

/** @psalm-assert-if-true float $value */
function is_float() {}

/** @psalm-assert-if-true float $value */
function is_double() {}

/** @psalm-assert-if-true bool $value */
function is_bool() {}

/** @psalm-assert-if-true null $value */
function is_null() {}

/** @psalm-assert-if-true array $value */
function is_array() {}

/** @psalm-assert-if-true object $value */
function is_object() {}

/** @psalm-assert-if-true scalar $value */
function is_scalar() {}

/** @psalm-assert-if-true numeric $value */
function is_numeric() {}

/** @psalm-assert-if-true iterable $value */
function is_iterable() {}

/** @psalm-assert-if-true array|Countable $value */
function is_countable() {}

/** @psalm-assert-if-true resource $value */
function is_resource() {}

/**
 * @psalm-assert-if-true callable $value
 * @param-out string $callable_name
 */
function is_callable() {}

/** @return 'boolean'|'integer'|'double'|'string'|'array'|'object'|'resource'|'resource (closed)'|'NULL'|'unknown type' */
function gettype() {}

/** @return ($value is int|float ? numeric-string : ($value is non-empty-string ? non-empty-string : string)) */
function strval() {}

/**
 * @param-out ($type is 'int'|'integer' ? int
 *     : ($type is 'string' ? string : ($type is 'bool'|'boolean' ? bool
 *     : ($type is 'float'|'double' ? float : ($type is 'array' ? array : ($type is 'object' ? object : null)))))) $var
 */
function settype() {}

/** @return ($return is true ? non-empty-string : void) */
function var_export() {}

/** @return ($return is true ? string : true) */
function print_r() {}

/** @return ($return is true ? string : bool) */
function highlight_string() {}

/** @return ($return is true ? string|false : bool) */
function highlight_file() {}

/** @return ($return is true ? string|false : bool) */
function show_source() {}

/** @return int<1, max> */
function get_resource_id() {}

/** @return array<int, resource> */
function get_resources() {}

// JSON

/**
 * Flags from 4194304 up include JSON_THROW_ON_ERROR, the highest.
 * @param int<1, max> $depth
 * @return ($flags is int<4194304, max> ? non-empty-string : non-empty-string|false)
 */
function json_encode() {}

/** @param int<1, max> $depth */
function json_decode() {}

/** @psalm-assert-if-true =non-empty-string $json */
function json_validate() {}

/** @return non-empty-string */
function json_last_error_msg() {}

// Filters

/**
 * Without options: 257 is FILTER_VALIDATE_INT, 258 BOOL and 259 FLOAT; 272 to 277 validate strings; from 513 they sanitize.
 * @return ($options is 0 ? ($filter is 257 ? int|false
 *     : ($filter is 258 ? bool : ($filter is 259 ? float|false
 *     : ($filter is int<272, 277>|int<513, 523> ? string|false : mixed))))
 *     : ($options is 134217728 ? ($filter is 257 ? int|null
 *     : ($filter is 258 ? bool|null : ($filter is 259 ? float|null : mixed))) : mixed))
 */
function filter_var() {}

/**
 * @return ($options is 0 ? ($filter is 257 ? int|false|null
 *     : ($filter is 258 ? bool|null : ($filter is 259 ? float|false|null : string|false|null))) : mixed)
 */
function filter_input() {}

/** @return non-empty-list<non-empty-string> */
function filter_list() {}
