<?php
// Xdebug 3.

const XDEBUG_CC_UNUSED, XDEBUG_CC_DEAD_CODE, XDEBUG_CC_BRANCH_CHECK, XDEBUG_STACK_NO_DESC;
const XDEBUG_FILTER_CODE_COVERAGE, XDEBUG_FILTER_STACK, XDEBUG_FILTER_TRACING, XDEBUG_FILTER_NONE;
const XDEBUG_PATH_INCLUDE, XDEBUG_PATH_EXCLUDE, XDEBUG_NAMESPACE_INCLUDE, XDEBUG_NAMESPACE_EXCLUDE;
const XDEBUG_TRACE_APPEND, XDEBUG_TRACE_COMPUTERIZED, XDEBUG_TRACE_HTML, XDEBUG_TRACE_NAKED_FILENAME;

function xdebug_break(): bool {}
function xdebug_connect_to_client(): bool {}
function xdebug_is_debugger_active(): bool {}
function xdebug_notify(mixed $data): bool {}
/** @return ($category is null ? null : list<string>) */
function xdebug_info(?string $category = null): ?array {}
function xdebug_set_filter(int $group, int $listType, array $configuration): void {}

function xdebug_call_class(int $depth = 2): string|false|null {}
function xdebug_call_file(int $depth = 2): ?string {}
function xdebug_call_function(int $depth = 2): string|false|null {}
function xdebug_call_line(int $depth = 2): ?int {}
/** @return list<array<string, mixed>> */
function xdebug_get_function_stack(array $options = []): array {}
function xdebug_get_stack_depth(): int {}
function xdebug_print_function_stack(string $message = 'user triggered', int $options = 0): void {}

function xdebug_var_dump(mixed ...$variable): void {}
function xdebug_debug_zval(string ...$varname): void {}
function xdebug_debug_zval_stdout(string ...$varname): void {}
function xdebug_dump_superglobals(): void {}
/** @return list<string> */
function xdebug_get_headers(): array {}
function xdebug_memory_usage(): int {}
function xdebug_peak_memory_usage(): int {}
function xdebug_time_index(): float {}
function xdebug_get_function_count(): int {}
function xdebug_get_profiler_filename(): string|false {}

function xdebug_start_code_coverage(int $options = 0): void {}
function xdebug_stop_code_coverage(bool $cleanUp = true): void {}
function xdebug_code_coverage_started(): bool {}
/** @return array<string, array> */
function xdebug_get_code_coverage(): array {}

function xdebug_start_error_collection(): void {}
function xdebug_stop_error_collection(): void {}
/** @return list<string> */
function xdebug_get_collected_errors(bool $emptyList = false): array {}

function xdebug_start_function_monitor(array $listOfFunctionsToMonitor): void {}
function xdebug_stop_function_monitor(): void {}
function xdebug_get_monitored_functions(): array {}

function xdebug_start_trace(?string $traceFile = null, int $options = 0): ?string {}
function xdebug_stop_trace(): string|false {}
function xdebug_get_tracefile_name(): string|false {}

function xdebug_start_gcstats(?string $gcstatsFile = null): string|false {}
function xdebug_stop_gcstats(): string|false {}
function xdebug_get_gcstats_filename(): string|false {}
function xdebug_get_gc_run_count(): int {}
function xdebug_get_gc_total_collected_roots(): int {}
