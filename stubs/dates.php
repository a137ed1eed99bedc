<?php
// Dates and clocks.

/** @return int<1, max> */
function time() {}

/** @return ($as_float is true ? float : non-empty-string) */
function microtime() {}

/** @return ($as_number is true ? int : list{int, int}) */
function hrtime() {}

/** @return ($as_float is true ? float : array<string, int>) */
function gettimeofday() {}

/** @return ($format is non-empty-string ? non-empty-string : string) */
function date() {}

/** @return ($format is non-empty-string ? non-empty-string : string) */
function gmdate() {}

/** @return ($format is non-empty-string ? non-empty-string : string) */
function date_format() {}

/** @return ($hour is int ? int : int|false) */
function mktime() {}

/** @return ($hour is int ? int : int|false) */
function gmmktime() {}

/**
 * @return array{seconds: int<0, 59>, minutes: int<0, 59>, hours: int<0, 23>, mday: int<1, 31>, wday: int<0, 6>,
 *     mon: int<1, 12>, year: int, yday: int<0, 365>, weekday: non-empty-string, month: non-empty-string, 0: int}
 */
function getdate() {}

/** @return ($associative is true ? array<string, int> : non-empty-list<int>) */
function localtime() {}

/**
 * @return array{year: int|false, month: int|false, day: int|false, hour: int|false, minute: int|false, second: int|false,
 *     fraction: float|false, warning_count: int, warnings: array<int, string>, error_count: int, errors: array<int, string>,
 *     is_localtime: bool, zone_type?: int, zone?: int, is_dst?: bool, tz_abbr?: string, tz_id?: string,
 *     relative?: array<string, int|bool>}
 */
function date_parse() {}

/**
 * @return array{year: int|false, month: int|false, day: int|false, hour: int|false, minute: int|false, second: int|false,
 *     fraction: float|false, warning_count: int, warnings: array<int, string>, error_count: int, errors: array<int, string>,
 *     is_localtime: bool, zone_type?: int, zone?: int, is_dst?: bool, tz_abbr?: string, tz_id?: string,
 *     relative?: array<string, int|bool>}
 */
function date_parse_from_format() {}

/**
 * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>,
 *     errors: array<int, string>}|false
 */
function date_get_last_errors() {}

/** @return non-empty-string */
function date_default_timezone_get() {}

/** @return (func_num_args() is 0 ? DateTime : DateTime|false) */
function date_create() {}

/** @return (func_num_args() is 0 ? DateTimeImmutable : DateTimeImmutable|false) */
function date_create_immutable() {}

/** @return list<non-empty-string> */
function timezone_identifiers_list() {}

/** @return array<string, list<array{dst: bool, offset: int, timezone_id: string|null}>> */
function timezone_abbreviations_list() {}

/** @return list<array{ts: int, time: string, offset: int, isdst: bool, abbr: string}>|false */
function timezone_transitions_get() {}

/** @return array{country_code: string, latitude: float, longitude: float, comments: string}|false */
function timezone_location_get() {}

class DateTime
{
    /** @return ($format is non-empty-string ? non-empty-string : string) */
    public function format() {}

    /** @return static */
    public function add() {}

    /** @return static */
    public function sub() {}

    /** @return static */
    public function setDate() {}

    /** @return static */
    public function setISODate() {}

    /** @return static */
    public function setTime() {}

    /** @return static */
    public function setTimestamp() {}

    /** @return static */
    public function setTimezone() {}

    /**
     * @return static|false
     * @until 8.2
     */
    public function modify() {}

    /**
     * @return static
     * @since 8.3
     */
    public function modify() {}

    /** @return static|false */
    public function createFromFormat() {}

    /** @return static */
    public function createFromInterface() {}

    /** @return static */
    public function createFromImmutable() {}

    /**
     * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>,
     *     errors: array<int, string>}|false
     */
    public function getLastErrors() {}
}

class DateTimeImmutable
{
    /** @return ($format is non-empty-string ? non-empty-string : string) */
    public function format() {}

    /** @return static */
    public function add() {}

    /** @return static */
    public function sub() {}

    /** @return static */
    public function setDate() {}

    /** @return static */
    public function setISODate() {}

    /** @return static */
    public function setTime() {}

    /** @return static */
    public function setTimestamp() {}

    /** @return static */
    public function setTimezone() {}

    /**
     * @return static|false
     * @until 8.2
     */
    public function modify() {}

    /**
     * @return static
     * @since 8.3
     */
    public function modify() {}

    /** @return static|false */
    public function createFromFormat() {}

    /** @return static */
    public function createFromInterface() {}

    /** @return static */
    public function createFromMutable() {}

    /**
     * @return array{warning_count: int<0, max>, warnings: array<int, string>, error_count: int<0, max>,
     *     errors: array<int, string>}|false
     */
    public function getLastErrors() {}
}

class DateTimeZone
{
    /** @return non-empty-string */
    public function getName() {}

    /** @return array{country_code: string, latitude: float, longitude: float, comments: string}|false */
    public function getLocation() {}

    /** @return list<array{ts: int, time: string, offset: int, isdst: bool, abbr: string}>|false */
    public function getTransitions() {}

    /** @return array<string, list<array{dst: bool, offset: int, timezone_id: string|null}>> */
    public function listAbbreviations() {}

    /** @return list<non-empty-string> */
    public function listIdentifiers() {}
}

class DateInterval
{
    /**
     * @var int
     * @unreflected
     */
    public $y;

    /**
     * @var int
     * @unreflected
     */
    public $m;

    /**
     * @var int
     * @unreflected
     */
    public $d;

    /**
     * @var int
     * @unreflected
     */
    public $h;

    /**
     * @var int
     * @unreflected
     */
    public $i;

    /**
     * @var int
     * @unreflected
     */
    public $s;

    /**
     * @var int
     * @unreflected
     */
    public $invert;

    /**
     * @var float
     * @unreflected
     */
    public $f;

    /**
     * Only an interval that did not come from `diff` has none.
     * @var int|false
     * @psalm-ignore-falsable-return
     * @unreflected
     */
    public $days;
}

/**
 * The dates have the class of the start; an ISO string gives DateTime.
 * @template-covariant TStart of DateTimeInterface|string = DateTimeInterface
 * @implements IteratorAggregate<int, (TStart is string ? DateTime : TStart)>
 */
class DatePeriod
{
    /**
     * @param TStart $start
     * @param DateInterval|int $interval
     * @param DateTimeInterface|int $end
     * @param int $options
     */
    public function __construct() {}

    /** @return Iterator<int, (TStart is string ? DateTime : TStart)> */
    public function getIterator() {}

    /** @return (TStart is string ? DateTime : TStart) */
    public function getStartDate() {}
}
