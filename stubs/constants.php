<?php
// The types of constants whose values depend on the machine.

/** @var "\n"|"\r\n" */
const PHP_EOL = UNKNOWN;

/** @var '/'|'\\' */
const DIRECTORY_SEPARATOR = UNKNOWN;

/** @var ':'|';' */
const PATH_SEPARATOR = UNKNOWN;

/** @var 'Windows'|'BSD'|'Darwin'|'Solaris'|'Linux'|'Unknown' */
const PHP_OS_FAMILY = UNKNOWN;

/** @var non-falsy-string */
const PHP_VERSION = UNKNOWN;

/** @var non-falsy-string */
const PHP_OS = UNKNOWN;

/** @var non-falsy-string */
const PHP_SAPI = UNKNOWN;

/** @var int<1, max> */
const PHP_VERSION_ID = UNKNOWN;

/** @var int<1, max> */
const PHP_MAJOR_VERSION = UNKNOWN;

/** @var int<1, max> */
const PHP_INT_MAX = UNKNOWN;

/** @var int<1, max> */
const PHP_MAXPATHLEN = UNKNOWN;

/** @var int<1, max> */
const PHP_FD_SETSIZE = UNKNOWN;

/** @var int<1, max> */
const PHP_FLOAT_DIG = UNKNOWN;

/** @var int<0, max> */
const PHP_MINOR_VERSION = UNKNOWN;

/** @var int<0, max> */
const PHP_RELEASE_VERSION = UNKNOWN;

/** @var int<min, -1> */
const PHP_INT_MIN = UNKNOWN;

/** @var 4|8 */
const PHP_INT_SIZE = UNKNOWN;
