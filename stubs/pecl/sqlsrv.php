<?php
// Microsoft SQL Server: the sqlsrv extension, version 5.

const SQLSRV_ERR_ERRORS, SQLSRV_ERR_WARNINGS, SQLSRV_ERR_ALL, SQLSRV_LOG_SYSTEM_OFF, SQLSRV_LOG_SYSTEM_INIT;
const SQLSRV_LOG_SYSTEM_CONN, SQLSRV_LOG_SYSTEM_STMT, SQLSRV_LOG_SYSTEM_UTIL, SQLSRV_LOG_SYSTEM_ALL;
const SQLSRV_LOG_SEVERITY_ERROR, SQLSRV_LOG_SEVERITY_WARNING, SQLSRV_LOG_SEVERITY_NOTICE, SQLSRV_LOG_SEVERITY_ALL;
const SQLSRV_FETCH_NUMERIC, SQLSRV_FETCH_ASSOC, SQLSRV_FETCH_BOTH, SQLSRV_PHPTYPE_NULL, SQLSRV_PHPTYPE_INT;
const SQLSRV_PHPTYPE_FLOAT, SQLSRV_PHPTYPE_DATETIME, SQLSRV_PHPTYPE_TABLE, SQLSRV_NULLABLE_NO, SQLSRV_NULLABLE_YES;
const SQLSRV_NULLABLE_UNKNOWN, SQLSRV_SQLTYPE_BIGINT, SQLSRV_SQLTYPE_BIT, SQLSRV_SQLTYPE_DATETIME;
const SQLSRV_SQLTYPE_FLOAT, SQLSRV_SQLTYPE_IMAGE, SQLSRV_SQLTYPE_INT, SQLSRV_SQLTYPE_MONEY, SQLSRV_SQLTYPE_NTEXT;
const SQLSRV_SQLTYPE_TEXT, SQLSRV_SQLTYPE_REAL, SQLSRV_SQLTYPE_SMALLDATETIME, SQLSRV_SQLTYPE_SMALLINT;
const SQLSRV_SQLTYPE_SMALLMONEY, SQLSRV_SQLTYPE_TIMESTAMP, SQLSRV_SQLTYPE_TINYINT, SQLSRV_SQLTYPE_UDT;
const SQLSRV_SQLTYPE_TABLE, SQLSRV_SQLTYPE_UNIQUEIDENTIFIER, SQLSRV_SQLTYPE_XML, SQLSRV_SQLTYPE_DATE;
const SQLSRV_SQLTYPE_TIME, SQLSRV_SQLTYPE_DATETIMEOFFSET, SQLSRV_SQLTYPE_DATETIME2, SQLSRV_SQLTYPE_DECIMAL;
const SQLSRV_SQLTYPE_NUMERIC, SQLSRV_SQLTYPE_CHAR, SQLSRV_SQLTYPE_NCHAR, SQLSRV_SQLTYPE_VARCHAR;
const SQLSRV_SQLTYPE_NVARCHAR, SQLSRV_SQLTYPE_BINARY, SQLSRV_SQLTYPE_VARBINARY, SQLSRV_PARAM_IN, SQLSRV_PARAM_OUT;
const SQLSRV_PARAM_INOUT, SQLSRV_TXN_READ_UNCOMMITTED, SQLSRV_TXN_READ_COMMITTED, SQLSRV_TXN_REPEATABLE_READ;
const SQLSRV_TXN_SERIALIZABLE, SQLSRV_TXN_SNAPSHOT, SQLSRV_SCROLL_NEXT, SQLSRV_SCROLL_PRIOR, SQLSRV_SCROLL_FIRST;
const SQLSRV_SCROLL_LAST, SQLSRV_SCROLL_ABSOLUTE, SQLSRV_SCROLL_RELATIVE;

/** @var string */
const SQLSRV_ENC_BINARY = UNKNOWN;
/** @var string */
const SQLSRV_ENC_CHAR = UNKNOWN;
/** @var string */
const SQLSRV_CURSOR_FORWARD = UNKNOWN;
/** @var string */
const SQLSRV_CURSOR_STATIC = UNKNOWN;
/** @var string */
const SQLSRV_CURSOR_DYNAMIC = UNKNOWN;
/** @var string */
const SQLSRV_CURSOR_KEYSET = UNKNOWN;
/** @var string */
const SQLSRV_CURSOR_CLIENT_BUFFERED = UNKNOWN;

function sqlsrv_connect(string $server_name, array $connection_info = []): resource|false {}
function sqlsrv_close(resource|null $conn): bool {}
function sqlsrv_begin_transaction(resource $conn): bool {}
function sqlsrv_commit(resource $conn): bool {}
function sqlsrv_rollback(resource $conn): bool {}
/** @return array<string, string>|false */
function sqlsrv_client_info(resource $conn): array|false {}
/** @return array{CurrentDatabase: string, SQLServerVersion: string, SQLServerName: string}|false */
function sqlsrv_server_info(resource $conn): array|false {}
function sqlsrv_configure(string $setting, mixed $value): bool {}
function sqlsrv_get_config(string $setting): int|bool {}
/** @return list<array{0: string, SQLSTATE: string, 1: int, code: int, 2: string, message: string}>|null */
function sqlsrv_errors(int $errors_and_or_warnings = SQLSRV_ERR_ALL): ?array {}

function sqlsrv_prepare(resource $conn, string $tsql, ?array $params = null, ?array $options = null): resource|false {}
function sqlsrv_query(resource $conn, string $tsql, ?array $params = null, ?array $options = null): resource|false {}
function sqlsrv_execute(resource $stmt): bool {}
function sqlsrv_cancel(resource $stmt): bool {}
function sqlsrv_free_stmt(resource|null $stmt): bool {}
function sqlsrv_send_stream_data(resource $stmt): ?bool {}
function sqlsrv_fetch(resource $stmt, int $row = SQLSRV_SCROLL_NEXT, int $offset = 0): ?bool {}
function sqlsrv_fetch_array(resource $stmt, int $fetch_type = SQLSRV_FETCH_BOTH, int $row = SQLSRV_SCROLL_NEXT, int $offset = 0): array|false|null {}
/**
 * @template T of object = stdClass
 * @param class-string<T>|null $class_name
 * @return ($class_name is null ? stdClass : T)|false|null
 */
function sqlsrv_fetch_object(resource $stmt, ?string $class_name = null, ?array $ctor_params = null, int $row = SQLSRV_SCROLL_NEXT, int $offset = 0): object|false|null {}
function sqlsrv_get_field(resource $stmt, int $field_index, int $get_as_type = UNKNOWN): mixed {}
/** @return list<array{Name: string, Type: int, Size: ?int, Precision: ?int, Scale: ?int, Nullable: int}>|false */
function sqlsrv_field_metadata(resource $stmt): array|false {}
function sqlsrv_has_rows(resource $stmt): bool {}
function sqlsrv_next_result(resource $stmt): ?bool {}
function sqlsrv_num_fields(resource $stmt): int|false {}
function sqlsrv_num_rows(resource $stmt): int|false {}
function sqlsrv_rows_affected(resource $stmt): int|false {}

function SQLSRV_PHPTYPE_STREAM(string $encoding): int {}
function SQLSRV_PHPTYPE_STRING(string $encoding): int {}
function SQLSRV_SQLTYPE_BINARY(int|string $size): int {}
function SQLSRV_SQLTYPE_CHAR(int|string $size): int {}
function SQLSRV_SQLTYPE_NCHAR(int|string $size): int {}
function SQLSRV_SQLTYPE_NVARCHAR(int|string $size): int {}
function SQLSRV_SQLTYPE_VARBINARY(int|string $size): int {}
function SQLSRV_SQLTYPE_VARCHAR(int|string $size): int {}
function SQLSRV_SQLTYPE_DECIMAL(int $precision, int $scale): int {}
function SQLSRV_SQLTYPE_NUMERIC(int $precision, int $scale): int {}
