<?php
// Oracle: the oci8 extension, version 3.

const OCI_DEFAULT, OCI_SYSOPER, OCI_SYSDBA, OCI_CRED_EXT, OCI_DESCRIBE_ONLY, OCI_COMMIT_ON_SUCCESS;
const OCI_NO_AUTO_COMMIT, OCI_EXACT_FETCH, OCI_SEEK_SET, OCI_SEEK_CUR, OCI_SEEK_END, OCI_LOB_BUFFER_FREE, SQLT_BFILEE;
const SQLT_CFILEE, SQLT_CLOB, SQLT_BLOB, SQLT_RDD, SQLT_INT, SQLT_NUM, SQLT_RSET, SQLT_AFC, SQLT_CHR, SQLT_VCS;
const SQLT_AVC, SQLT_STR, SQLT_LVC, SQLT_FLT, SQLT_UIN, SQLT_LNG, SQLT_LBI, SQLT_BIN, SQLT_ODT, SQLT_BDOUBLE;
const SQLT_BFLOAT, SQLT_BOL, OCI_B_NTY, SQLT_NTY, OCI_B_BFILE, OCI_B_CFILEE, OCI_B_CLOB, OCI_B_BLOB, OCI_B_ROWID;
const OCI_B_CURSOR, OCI_B_BIN, OCI_B_INT, OCI_B_NUM, OCI_B_BOL, OCI_FETCHSTATEMENT_BY_COLUMN;
const OCI_FETCHSTATEMENT_BY_ROW, OCI_ASSOC, OCI_NUM, OCI_BOTH, OCI_RETURN_NULLS, OCI_RETURN_LOBS, OCI_DTYPE_FILE;
const OCI_DTYPE_LOB, OCI_DTYPE_ROWID, OCI_D_FILE, OCI_D_LOB, OCI_D_ROWID, OCI_TEMP_CLOB, OCI_TEMP_BLOB, OCI_FO_END;
const OCI_FO_ABORT, OCI_FO_REAUTH, OCI_FO_BEGIN, OCI_FO_ERROR, OCI_FO_NONE, OCI_FO_SESSION, OCI_FO_SELECT;
const OCI_FO_TXNAL, OCI_FO_RETRY;
const OCI_SYSDATE = 'SYSDATE';

function oci_define_by_name(resource $statement, string $column, mixed &$var, int $type = 0): bool {}
/** @deprecated */
function ocidefinebyname(resource $statement, string $column, mixed &$var, int $type = 0): bool {}
function oci_bind_by_name(resource $statement, string $param, mixed &$var, int $max_length = -1, int $type = 0): bool {}
/** @deprecated */
function ocibindbyname(resource $statement, string $param, mixed &$var, int $max_length = -1, int $type = 0): bool {}
function oci_bind_array_by_name(resource $statement, string $param, &$var, int $max_array_length, int $max_item_length = -1, int $type = SQLT_AFC): bool {}
function oci_free_descriptor(OCILob $lob): bool {}
/** @deprecated */
function ocifreedesc(OCILob $lob): bool {}
function oci_lob_save(OCILob $lob, string $data, int $offset = 0): bool {}
/** @deprecated */
function ocisavelob(OCILob $lob, string $data, int $offset = 0): bool {}
function oci_lob_import(OCILob $lob, string $filename): bool {}
/** @deprecated */
function ocisavelobfile(OCILob $lob, string $filename): bool {}
function oci_lob_load(OCILob $lob): string|false {}
/** @deprecated */
function ociloadlob(OCILob $lob): string|false {}
function oci_lob_read(OCILob $lob, int $length): string|false {}
function oci_lob_eof(OCILob $lob): bool {}
function oci_lob_tell(OCILob $lob): int|false {}
function oci_lob_rewind(OCILob $lob): bool {}
function oci_lob_seek(OCILob $lob, int $offset, int $whence = OCI_SEEK_SET): bool {}
function oci_lob_size(OCILob $lob): int|false {}
function oci_lob_write(OCILob $lob, string $data, ?int $length = null): int|false {}
function oci_lob_append(OCILob $to, OCILob $from): bool {}
function oci_lob_truncate(OCILob $lob, int $length = 0): bool {}
function oci_lob_erase(OCILob $lob, ?int $offset = null, ?int $length = null): int|false {}
function oci_lob_flush(OCILob $lob, int $flag = 0): bool {}
function ocisetbufferinglob(OCILob $lob, bool $mode): bool {}
function ocigetbufferinglob(OCILob $lob): bool {}
function oci_lob_copy(OCILob $to, OCILob $from, ?int $length = null): bool {}
function oci_lob_is_equal(OCILob $lob1, OCILob $lob2): bool {}
function oci_lob_export(OCILob $lob, string $filename, ?int $offset = null, ?int $length = null): bool {}
/** @deprecated */
function ociwritelobtofile(OCILob $lob, string $filename, ?int $offset = null, ?int $length = null): bool {}
function oci_new_descriptor(resource $connection, int $type = OCI_DTYPE_LOB): ?OCILob {}
/** @deprecated */
function ocinewdescriptor(resource $connection, int $type = OCI_DTYPE_LOB): ?OCILob {}
function oci_rollback(resource $connection): bool {}
/** @deprecated */
function ocirollback(resource $connection): bool {}
function oci_commit(resource $connection): bool {}
/** @deprecated */
function ocicommit(resource $connection): bool {}
function oci_field_name(resource $statement, string|int $column): string|false {}
/** @deprecated */
function ocicolumnname(resource $statement, string|int $column): string|false {}
function oci_field_size(resource $statement, string|int $column): int|false {}
/** @deprecated */
function ocicolumnsize(resource $statement, string|int $column): int|false {}
function oci_field_scale(resource $statement, string|int $column): int|false {}
/** @deprecated */
function ocicolumnscale(resource $statement, string|int $column): int|false {}
function oci_field_precision(resource $statement, string|int $column): int|false {}
/** @deprecated */
function ocicolumnprecision(resource $statement, string|int $column): int|false {}
function oci_field_type(resource $statement, string|int $column): string|int|false {}
/** @deprecated */
function ocicolumntype(resource $statement, string|int $column): string|int|false {}
function oci_field_type_raw(resource $statement, string|int $column): int|false {}
/** @deprecated */
function ocicolumntyperaw(resource $statement, string|int $column): int|false {}
function oci_field_is_null(resource $statement, string|int $column): bool {}
/** @deprecated */
function ocicolumnisnull(resource $statement, string|int $column): bool {}
function oci_execute(resource $statement, int $mode = OCI_COMMIT_ON_SUCCESS): bool {}
/** @deprecated */
function ociexecute(resource $statement, int $mode = OCI_COMMIT_ON_SUCCESS): bool {}
function oci_cancel(resource $statement): bool {}
/** @deprecated */
function ocicancel(resource $statement): bool {}
function oci_fetch(resource $statement): bool {}
/** @deprecated */
function ocifetch(resource $statement): bool {}
/** @deprecated */
function ocifetchinto(resource $statement, &$result, int $mode = OCI_NUM): int|false {}
/** @param-out array<array<mixed>> $output */
function oci_fetch_all(resource $statement, &$output, int $offset = 0, int $limit = -1, int $flags = OCI_FETCHSTATEMENT_BY_COLUMN | OCI_ASSOC): int {}
/** @deprecated */
function ocifetchstatement(resource $statement, &$output, int $offset = 0, int $limit = -1, int $flags = OCI_FETCHSTATEMENT_BY_COLUMN | OCI_ASSOC): int {}
function oci_fetch_object(resource $statement, int $mode = OCI_ASSOC | OCI_RETURN_NULLS): stdClass|false {}
/** @return list<mixed>|false */
function oci_fetch_row(resource $statement): array|false {}
/** @return array<string, mixed>|false */
function oci_fetch_assoc(resource $statement): array|false {}
function oci_fetch_array(resource $statement, int $mode = OCI_BOTH | OCI_RETURN_NULLS): array|false {}
function oci_free_statement(resource $statement): bool {}
/** @deprecated */
function ocifreestatement(resource $statement): bool {}
function oci_free_cursor(resource $statement): bool {}
/** @deprecated */
function ocifreecursor(resource $statement): bool {}
function oci_close(resource $connection): ?bool {}
/** @deprecated */
function ocilogoff(resource $connection): ?bool {}
function oci_new_connect(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
/** @deprecated */
function ocinlogon(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
function oci_connect(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
/** @deprecated */
function ocilogon(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
function oci_pconnect(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
/** @deprecated */
function ociplogon(string $username, string $password, ?string $connection_string = null, string $encoding = "", int $session_mode = OCI_DEFAULT): resource|false {}
/** @return array{code: int, message: string, offset: int, sqltext: string}|false */
function oci_error(resource|null $connection_or_statement = null): array|false {}
/** @deprecated */
function ocierror(resource|null $connection_or_statement = null): array|false {}
function oci_num_fields(resource $statement): int {}
/** @deprecated */
function ocinumcols(resource $statement): int {}
function oci_parse(resource $connection, string $sql): resource|false {}
/** @deprecated */
function ociparse(resource $connection, string $sql): resource|false {}
function oci_get_implicit_resultset(resource $statement): resource|false {}
function oci_set_prefetch(resource $statement, int $rows): bool {}
/** @deprecated */
function ocisetprefetch(resource $statement, int $rows): bool {}
function oci_set_prefetch_lob(resource $statement, int $prefetch_lob_size): bool {}
function oci_set_client_identifier(resource $connection, string $client_id): bool {}
function oci_set_edition(string $edition): bool {}
function oci_set_module_name(resource $connection, string $name): bool {}
function oci_set_action(resource $connection, string $action): bool {}
function oci_set_client_info(resource $connection, string $client_info): bool {}
function oci_set_db_operation(resource $connection, string $action): bool {}
function oci_set_call_timeout(resource $connection, int $timeout): bool {}
function oci_password_change(resource|string $connection, string $username, string $old_password, string $new_password): resource|bool {}
/** @deprecated */
function ocipasswordchange(resource|string $connection, string $username, string $old_password, string $new_password): resource|bool {}
function oci_new_cursor(resource $connection): resource|false {}
/** @deprecated */
function ocinewcursor(resource $connection): resource|false {}
function oci_result(resource $statement, string|int $column): mixed {}
/** @deprecated */
function ociresult(resource $statement, string|int $column): mixed {}
function oci_client_version(): string {}
function oci_server_version(resource $connection): string|false {}
/** @deprecated */
function ociserverversion(resource $connection): string|false {}
function oci_statement_type(resource $statement): string|false {}
/** @deprecated */
function ocistatementtype(resource $statement): string|false {}
function oci_num_rows(resource $statement): int|false {}
/** @deprecated */
function ocirowcount(resource $statement): int|false {}
function oci_free_collection(OCICollection $collection): bool {}
/** @deprecated */
function ocifreecollection(OCICollection $collection): bool {}
function oci_collection_append(OCICollection $collection, string $value): bool {}
/** @deprecated */
function ocicollappend(OCICollection $collection, string $value): bool {}
function oci_collection_element_get(OCICollection $collection, int $index): string|float|null|false {}
/** @deprecated */
function ocicollgetelem(OCICollection $collection, int $index): string|float|null|false {}
function oci_collection_assign(OCICollection $to, OCICollection $from): bool {}
function oci_collection_element_assign(OCICollection $collection, int $index, string $value): bool {}
/** @deprecated */
function ocicollassignelem(OCICollection $collection, int $index, string $value): bool {}
function oci_collection_size(OCICollection $collection): int|false {}
/** @deprecated */
function ocicollsize(OCICollection $collection): int|false {}
function oci_collection_max(OCICollection $collection): int|false {}
/** @deprecated */
function ocicollmax(OCICollection $collection): int|false {}
function oci_collection_trim(OCICollection $collection, int $num): bool {}
/** @deprecated */
function ocicolltrim(OCICollection $collection, int $num): bool {}
function oci_new_collection(resource $connection, string $type_name, ?string $schema = null): OCICollection|false {}
/** @deprecated */
function ocinewcollection(resource $connection, string $type_name, ?string $schema = null): OCICollection|false {}
function oci_register_taf_callback(resource $connection, ?callable $callback): bool {}
function oci_unregister_taf_callback(resource $connection): bool {}

class OCILob
{
    public function save(string $data, int $offset = 0): bool {}
    public function import(string $filename): bool {}
    public function saveFile(string $filename): bool {}
    public function load(): string|false {}
    public function read(int $length): string|false {}
    public function eof(): bool {}
    public function tell(): int|false {}
    public function rewind(): bool {}
    public function seek(int $offset, int $whence = OCI_SEEK_SET): bool {}
    public function size(): int|false {}
    public function write(string $data, ?int $length = null): int|false {}
    public function append(OCILob $from): bool {}
    public function truncate(int $length = 0): bool {}
    public function erase(?int $offset = null, ?int $length = null): int|false {}
    public function flush(int $flag = 0): bool {}
    public function setBuffering(bool $mode): bool {}
    public function getBuffering(): bool {}
    public function writeToFile(string $filename, ?int $offset = null, ?int $length = null): bool {}
    public function export(string $filename, ?int $offset = null, ?int $length = null): bool {}
    public function writeTemporary(string $data, int $type = OCI_TEMP_CLOB): bool {}
    public function close(): bool {}
    public function free(): bool {}
}

class OCICollection
{
    public function free(): bool {}
    public function append(string $value): bool {}
    public function getElem(int $index): string|float|null|false {}
    public function assign(OCICollection $from): bool {}
    public function assignElem(int $index, string $value): bool {}
    public function size(): int|false {}
    public function max(): int|false {}
    public function trim(int $num): bool {}
}
