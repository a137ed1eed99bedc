<?php
// Arithmetic and random numbers.

/** @return ($num is int ? int<0, max> : ($num is float ? float : int<0, max>|float)) */
function abs() {}

/**
 * @return ($num is int|float ? ($exponent is int|float
 *     ? ($num is float ? float : ($exponent is float ? float : ($exponent is int<0, max> ? int : int|float))) : int|float)
 *     : ($num is object ? object : int|float))
 */
function pow() {}

/**
 * @return (func_num_args() is 0 ? int<0, max>
 *     : ($min is int<1, max> ? ($max is int<1, max> ? int<1, max> : int)
 *     : ($min is int<0, max> ? ($max is int<0, max> ? int<0, max> : int) : int)))
 */
function rand() {}

/**
 * @return (func_num_args() is 0 ? int<0, max>
 *     : ($min is int<1, max> ? ($max is int<1, max> ? int<1, max> : int)
 *     : ($min is int<0, max> ? ($max is int<0, max> ? int<0, max> : int) : int)))
 */
function mt_rand() {}

/** @return ($min is int<1, max> ? int<1, max> : ($min is int<0, max> ? int<0, max> : int)) */
function random_int() {}

/** @return int<1, max> */
function getrandmax() {}

/** @return int<1, max> */
function mt_getrandmax() {}

/** @return numeric-string */
function decbin() {}

/** @return numeric-string */
function decoct() {}

/** @return non-empty-lowercase-string */
function dechex() {}

/** @return non-empty-lowercase-string */
function base_convert() {}

/**
 * Only input too long for an integer gives a float.
 * @return int
 */
function hexdec() {}

/**
 * Only input too long for an integer gives a float.
 * @return int
 */
function bindec() {}

/**
 * Only input too long for an integer gives a float.
 * @return int
 */
function octdec() {}

/** @return numeric-string */
function bcadd() {}

/** @return numeric-string */
function bcsub() {}

/** @return numeric-string */
function bcmul() {}

/** @return numeric-string */
function bcdiv() {}

/** @return numeric-string */
function bcmod() {}

/** @return numeric-string */
function bcpow() {}

/** @return numeric-string */
function bcpowmod() {}

/** @return numeric-string */
function bcsqrt() {}

/** @return numeric-string */
function bcfloor() {}

/** @return numeric-string */
function bcceil() {}

/** @return numeric-string */
function bcround() {}

/** @return list{numeric-string, numeric-string} */
function bcdivmod() {}

/** @return -1|0|1 */
function bccomp() {}

/** @return -1|0|1 */
function gmp_sign() {}

/** @return list{GMP, GMP} */
function gmp_div_qr() {}

/** @return list{GMP, GMP} */
function gmp_sqrtrem() {}

/** @return list{GMP, GMP} */
function gmp_rootrem() {}

/** @return array{g: GMP, s: GMP, t: GMP} */
function gmp_gcdext() {}
