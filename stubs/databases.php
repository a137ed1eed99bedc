<?php
// PDO, MySQLi, SQLite and PostgreSQL.

class PDO
{
    /** @return array{0: string|null, 1: int|null, 2: string|null, ...} */
    public function errorInfo() {}

    /** @return list<string> */
    public function getAvailableDrivers() {}
}

/** @implements IteratorAggregate<int, mixed> */
class PDOStatement
{
    /**
     * The FETCH_ modes are 1 LAZY, 2 ASSOC, 3 NUM, 4 BOTH, 5 OBJ, 6 BOUND, 7 COLUMN, 8 CLASS, 11 NAMED and 12 KEY_PAIR.
     * @return ($mode is 2 ? array<string, scalar|null>|false : ($mode is 3 ? list<scalar|null>|false
     *     : ($mode is 4|12 ? array<array-key, scalar|null>|false : ($mode is 5 ? stdClass|false : ($mode is 1|8 ? object|false
     *     : ($mode is 6 ? bool : ($mode is 7 ? scalar|null
     *     : ($mode is 11 ? array<string, scalar|list<scalar|null>|null>|false : mixed))))))))
     */
    public function fetch() {}

    /**
     * @return ($mode is 2 ? list<array<string, scalar|null>> : ($mode is 3 ? list<list<scalar|null>>
     *     : ($mode is 4 ? list<array<array-key, scalar|null>> : ($mode is 5 ? list<stdClass> : ($mode is 7 ? list<scalar|null>
     *     : ($mode is 11 ? list<array<string, scalar|list<scalar|null>|null>>
     *     : ($mode is 12 ? array<array-key, scalar|null> : array)))))))
     */
    public function fetchAll() {}

    /**
     * @template T of object = stdClass
     * @param class-string<T>|null $class
     * @return T|false
     */
    public function fetchObject() {}

    /** @return array{0: string|null, 1: int|null, 2: string|null, ...} */
    public function errorInfo() {}

    /** @return int<0, max> */
    public function rowCount() {}

    /** @return int<0, max> */
    public function columnCount() {}
}

class PDOException
{
    /** @var int|string */
    public $code;
}

/** @implements IteratorAggregate<int, array<string, string|int|float|null>> */
class mysqli_result
{
    /** @var int<0, max>|numeric-string */
    public $num_rows;

    /** @return array<string, string|int|float|null>|false|null */
    public function fetch_assoc() {}

    /** @return list<string|int|float|null>|false|null */
    public function fetch_row() {}

    /**
     * @return ($mode is 1 ? array<string, string|int|float|null>
     *     : ($mode is 2 ? list<string|int|float|null> : array<array-key, string|int|float|null>))|false|null
     */
    public function fetch_array() {}

    /**
     * @return list<($mode is 1 ? array<string, string|int|float|null>
     *     : ($mode is 2 ? list<string|int|float|null> : array<array-key, string|int|float|null>))>
     */
    public function fetch_all() {}

    /**
     * @template T of object = stdClass
     * @param class-string<T> $class
     * @return T|false|null
     */
    public function fetch_object() {}
}

/** @return array<string, string|int|float|null>|false|null */
function mysqli_fetch_assoc() {}

/** @return list<string|int|float|null>|false|null */
function mysqli_fetch_row() {}

/**
 * @return ($mode is 1 ? array<string, string|int|float|null>
 *     : ($mode is 2 ? list<string|int|float|null> : array<array-key, string|int|float|null>))|false|null
 */
function mysqli_fetch_array() {}

/**
 * @return list<($mode is 1 ? array<string, string|int|float|null>
 *     : ($mode is 2 ? list<string|int|float|null> : array<array-key, string|int|float|null>))>
 */
function mysqli_fetch_all() {}

/**
 * @template T of object = stdClass
 * @param class-string<T> $class
 * @return T|false|null
 */
function mysqli_fetch_object() {}

class mysqli
{
    /** @var int<-1, max>|numeric-string */
    public $affected_rows;

    /** @var int|numeric-string */
    public $insert_id;
}

class mysqli_stmt
{
    /** @var int<-1, max>|numeric-string */
    public $affected_rows;

    /** @var int<0, max>|numeric-string */
    public $num_rows;
}

class SQLite3Result
{
    /**
     * @return ($mode is 1 ? array<string, string|int|float|null>
     *     : ($mode is 2 ? list<string|int|float|null> : array<array-key, string|int|float|null>))|false
     */
    public function fetchArray() {}
}

/** @return array<string, string|null>|false */
function pg_fetch_assoc() {}

/** @return list<string|null>|false */
function pg_fetch_row() {}

/**
 * See src/plugins/php/redis.ts for the commands of a client that is 'queued'.
 * @template-covariant TMode of string = string
 */
class Redis
{
    /** @return Redis<'queued'>|false */
    public function multi() {}

    /** @return Redis<'queued'>|false */
    public function pipeline() {}

    /** @psalm-self-out self<string> */
    public function exec() {}

    /** @psalm-self-out self<string> */
    public function discard() {}
}

/**
 * See src/plugins/php/redis.ts for the commands of a client that is 'queued'.
 * @template-covariant TMode of string = string
 */
class RedisCluster
{
    /** @return RedisCluster<'queued'>|false */
    public function multi() {}

    /** @psalm-self-out self<string> */
    public function exec() {}

    /** @psalm-self-out self<string> */
    public function discard() {}
}
