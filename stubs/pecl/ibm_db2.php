<?php
// IBM Db2: the ibm_db2 extension, version 2.

const DB2_I5_NAMING_ON, DB2_I5_NAMING_OFF, DB2_I5_TXN_NO_COMMIT, DB2_I5_TXN_READ_UNCOMMITTED;
const DB2_I5_TXN_READ_COMMITTED, DB2_I5_TXN_REPEATABLE_READ, DB2_I5_TXN_SERIALIZABLE, DB2_I5_FMT_ISO, DB2_I5_FMT_USA;
const DB2_I5_FMT_EUR, DB2_I5_FMT_JIS, DB2_I5_FMT_MDY, DB2_I5_FMT_DMY, DB2_I5_FMT_YMD, DB2_I5_FMT_JUL, DB2_I5_FMT_JOB;
const DB2_I5_FMT_HMS, DB2_I5_SEP_SLASH, DB2_I5_SEP_DASH, DB2_I5_SEP_PERIOD, DB2_I5_SEP_COMMA, DB2_I5_SEP_BLANK;
const DB2_I5_SEP_COLON, DB2_I5_SEP_JOB, DB2_I5_FETCH_ON, DB2_I5_FETCH_OFF, DB2_I5_JOB_SORT_ON, DB2_I5_JOB_SORT_OFF;
const DB2_I5_DBCS_ALLOC_ON, DB2_I5_DBCS_ALLOC_OFF, DB2_FIRST_IO, DB2_ALL_IO, DB2_I5_CHAR_TRIM_ON;
const DB2_I5_CHAR_TRIM_OFF, DB2_BINARY, DB2_CONVERT, DB2_PASSTHRU, DB2_SCROLLABLE, DB2_FORWARD_ONLY, DB2_PARAM_IN;
const DB2_PARAM_OUT, DB2_PARAM_INOUT, DB2_PARAM_FILE, DB2_TRUSTED_CONTEXT_ENABLE, DB2_AUTOCOMMIT_ON;
const DB2_AUTOCOMMIT_OFF, DB2_ROWCOUNT_PREFETCH_ON, DB2_ROWCOUNT_PREFETCH_OFF, DB2_DEFERRED_PREPARE_ON;
const DB2_DEFERRED_PREPARE_OFF, DB2_DOUBLE, DB2_LONG, DB2_CHAR, DB2_XML, DB2_CASE_NATURAL, DB2_CASE_LOWER;
const DB2_CASE_UPPER;

function db2_connect(string $database, ?string $username, ?string $password, array $options = []): resource|false {}
function db2_commit(resource $connection): bool {}
function db2_pconnect(string $database, ?string $username, ?string $password, array $options = []): resource|false {}
function db2_autocommit(resource $connection, int $value = UNKNOWN): int|bool {}
function db2_bind_param(resource $stmt, int $parameter_number, string $variable_name, int $parameter_type = DB2_PARAM_IN, int $data_type = 0, int $precision = -1, int $scale = 0): bool {}
function db2_close(resource $connection): bool {}
function db2_pclose(resource $connection): bool {}
function db2_column_privileges(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null, ?string $column_name = null): resource|false {}
function db2_columnprivileges(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null, ?string $column_name = null): resource|false {}
function db2_columns(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null, ?string $column_name = null): resource|false {}
function db2_foreign_keys(resource $connection, ?string $qualifier, ?string $schema, string $table_name): resource|false {}
function db2_foreignkeys(resource $connection, ?string $qualifier, ?string $schema, string $table_name): resource|false {}
function db2_primary_keys(resource $connection, ?string $qualifier, ?string $schema, string $table_name): resource|false {}
function db2_primarykeys(resource $connection, ?string $qualifier, ?string $schema, string $table_name): resource|false {}
function db2_procedure_columns(resource $connection, ?string $qualifier, string $schema, string $procedure, ?string $parameter): resource|false {}
function db2_procedurecolumns(resource $connection, ?string $qualifier, string $schema, string $procedure, ?string $parameter): resource|false {}
function db2_procedures(resource $connection, ?string $qualifier, string $schema, string $procedure): resource|false {}
function db2_special_columns(resource $connection, ?string $qualifier, string $schema, string $table_name, int $scope): resource|false {}
function db2_specialcolumns(resource $connection, ?string $qualifier, string $schema, string $table_name, int $scope): resource|false {}
function db2_statistics(resource $connection, ?string $qualifier, ?string $schema, string $table_name, bool $unique): resource|false {}
function db2_table_privileges(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null): resource|false {}
function db2_tableprivileges(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null): resource|false {}
function db2_tables(resource $connection, ?string $qualifier = null, ?string $schema = null, ?string $table_name = null, ?string $table_type = null): resource|false {}
function db2_exec(resource $connection, string $statement, array $options = []): resource|false {}
function db2_prepare(resource $connection, string $statement, array $options = []): resource|false {}
function db2_execute(resource $stmt, array $parameters = []): bool {}
function db2_execute_many(resource $stmt, array $options = []): int|false {}
function db2_stmt_errormsg(resource|null $stmt = null): string {}
function db2_stmt_error(resource|null $stmt = null): string {}
function db2_conn_errormsg(resource|null $connection = null): string {}
function db2_conn_error(resource|null $connection = null): string {}
function db2_next_result(resource $stmt): resource|false {}
function db2_num_fields(resource $stmt): int|false {}
function db2_num_rows(resource $stmt): int|false {}
function db2_field_name(resource $stmt, int|string $column): string|false {}
function db2_field_display_size(resource $stmt, int|string $column): int|false {}
function db2_field_num(resource $stmt, int|string $column): int|false {}
function db2_field_precision(resource $stmt, int|string $column): int|false {}
function db2_field_scale(resource $stmt, int|string $column): int|false {}
function db2_field_type(resource $stmt, int|string $column): string|false {}
function db2_field_width(resource $stmt, int|string $column): int|false {}
function db2_cursor_type(resource $stmt): int {}
function db2_rollback(resource $connection): bool {}
function db2_free_stmt(resource $stmt): bool {}
function db2_result(resource $stmt, int|string $column): mixed {}
function db2_fetch_row(resource $stmt, int $row_number = -1): bool {}
/** @return array<string, mixed>|false */
function db2_fetch_assoc(resource $stmt, int $row_number = -1): array|false {}
/** @return array<int, mixed>|false */
function db2_fetch_array(resource $stmt, int $row_number = -1): array|false {}
function db2_fetch_both(resource $stmt, int $row_number = -1): array|false {}
function db2_fetch_object(resource $stmt, int $row_number = -1): stdClass|false {}
function db2_free_result(resource $stmt): bool {}
function db2_set_option(resource $resource, array $options, int $type): bool {}
function db2_setoption(resource $resource, array $options, int $type): bool {}
function db2_client_info(resource $connection): stdClass|false {}
function db2_server_info(resource $connection): stdClass|false {}
function db2_escape_string(string $string_literal): string {}
function db2_lob_read(resource $stmt, int $colnum, int $length): string|false {}
function db2_get_option(resource $resource, string $option): string|false {}
function db2_getoption(resource $resource, string $option): string|false {}
function db2_last_insert_id(resource $resource): ?string {}
