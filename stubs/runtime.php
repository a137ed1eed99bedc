<?php
// Classes, functions, errors and the state of the running process.

/**
 * @template T of object
 * @param T $object
 * @return (func_num_args() is 0 ? class-string : class-string<T>)
 */
function get_class() {}

/** @return class-string */
function get_called_class() {}

/** @return class-string|false */
function get_parent_class() {}

/** @psalm-assert-if-true =class-string $class */
function class_exists() {}

/** @psalm-assert-if-true =interface-string $interface */
function interface_exists() {}

/** @psalm-assert-if-true =trait-string $trait */
function trait_exists() {}

/** @psalm-assert-if-true =class-string<UnitEnum> $enum */
function enum_exists() {}

/** @psalm-assert-if-true =callable-string $function */
function function_exists() {}

/** @param object|string $object_or_class */
function method_exists() {}

/** @param object|string $object_or_class */
function property_exists() {}

/**
 * @param object|string $object_or_class
 * @return array<interface-string, interface-string>|false
 */
function class_implements() {}

/**
 * @param object|string $object_or_class
 * @return array<class-string, class-string>|false
 */
function class_parents() {}

/**
 * @param object|string $object_or_class
 * @return array<trait-string, trait-string>|false
 */
function class_uses() {}

/** @return list<non-empty-string> */
function get_class_methods() {}

/** @return array<string, mixed> */
function get_class_vars() {}

/** @return array<string, mixed> */
function get_object_vars() {}

/** @return array<string, mixed> */
function get_defined_vars() {}

/** @return list<class-string> */
function get_declared_classes() {}

/** @return list<interface-string> */
function get_declared_interfaces() {}

/** @return list<trait-string> */
function get_declared_traits() {}

/** @return array{internal: list<callable-string>, user: list<callable-string>} */
function get_defined_functions() {}

/** @return ($categorize is true ? array<string, array<string, mixed>> : array<string, mixed>) */
function get_defined_constants() {}

/** @return list<non-empty-string> */
function get_included_files() {}

/** @return list<non-empty-string> */
function get_required_files() {}

/** @return list<non-empty-string> */
function get_loaded_extensions() {}

/** @return list<non-empty-string> */
function headers_list() {}

/** @return list<non-empty-string> */
function ob_list_handlers() {}

/** @return list<callable-string>|false */
function get_extension_funcs() {}

/** @return non-empty-string */
function spl_object_hash() {}

/** @return non-empty-string */
function sys_get_temp_dir() {}

/** @return non-empty-string */
function php_uname() {}

/** @return non-empty-string */
function zend_version() {}

/** @return int<1, max> */
function spl_object_id() {}

/** @return array<class-string, class-string> */
function spl_classes() {}

/** @param (callable(class-string): mixed)|null $callback */
function spl_autoload_register() {}

/** @return list<callable(string): mixed> */
function spl_autoload_functions() {}

/**
 * @template TResult
 * @param (callable(never...): TResult)|callable $callback
 * @return TResult
 */
function call_user_func() {}

/**
 * @template TResult
 * @param (callable(never...): TResult)|callable $callback
 * @return TResult
 */
function call_user_func_array() {}

/**
 * @template TResult
 * @param (callable(never...): TResult)|callable $callback
 * @return TResult
 */
function forward_static_call() {}

/**
 * @template TResult
 * @param (callable(never...): TResult)|callable $callback
 * @return TResult
 */
function forward_static_call_array() {}

/** @return list<mixed> */
function func_get_args() {}

/** @return int<0, max> */
function func_num_args() {}

/** @return int<0, max> */
function ob_get_level() {}

/** @return int<0, max> */
function gc_collect_cycles() {}

/** @return int<0, max> */
function memory_get_usage() {}

/** @return int<0, max> */
function memory_get_peak_usage() {}

// Errors

/**
 * 256 is E_USER_ERROR.
 * @return ($error_level is 256 ? never : true)
 */
function trigger_error() {}

/**
 * 256 is E_USER_ERROR.
 * @return ($error_level is 256 ? never : true)
 */
function user_error() {}

/**
 * @return list<array{function: string, line?: int, file?: string, class?: class-string, type?: '->'|'::', args?: list<mixed>,
 *     object?: object}>
 */
function debug_backtrace() {}

/** @return array{type: int, message: string, file: string, line: int}|null */
function error_get_last() {}

/**
 * @param (callable(int, string, string, int): mixed)|null $callback
 * @return callable|null
 * @since 8.0
 */
function set_error_handler() {}

/**
 * @param (callable(int, string, string, int, array<string, mixed>): mixed)|null $callback
 * @return callable|null
 * @until 7.4
 */
function set_error_handler() {}

/**
 * @param (callable(Throwable): mixed)|null $callback
 * @return (callable(Throwable): mixed)|null
 */
function set_exception_handler() {}

/** @return list<LibXMLError> */
function libxml_get_errors() {}

// The process

/** @return ($name is null ? array<string, string> : string|false) */
function getenv() {}

/**
 * @param-out int $rest_index
 * @return array<string, string|false|list<string|false>>|false
 */
function getopt() {}

/** @return ($extension is null ? non-empty-string : non-empty-string|false) */
function phpversion() {}

/** @return non-falsy-string|false */
function php_sapi_name() {}

/** @return non-falsy-string|false */
function getcwd() {}

/** @return non-empty-string|false */
function gethostname() {}

/** @return non-falsy-string|false */
function php_ini_loaded_file() {}

/** @return int<1, max>|false */
function getmypid() {}

/** @return array<string, int>|false */
function getrusage() {}

/** @return list{float, float, float}|false */
function sys_getloadavg() {}

/** @return array<string, mixed>|false */
function ini_get_all() {}

/** @return array{runs: int, collected: int, threshold: int, roots: int, ...<string, int|float|bool>} */
function gc_status() {}

/** @param callable|null $callback */
function ob_start() {}

/** @return int<0, max>|false */
function ob_get_length() {}

/**
 * @param-out list<string> $output
 * @param-out int $result_code
 */
function exec() {}

/** @param-out int $result_code */
function system() {}

/** @param-out int $result_code */
function passthru() {}

/**
 * @param-out array<int, resource> $pipes
 * @return resource|false
 */
function proc_open() {}

/**
 * @return array{command: string, pid: int, cached?: bool, running: bool, signaled: bool, stopped: bool, exitcode: int,
 *     termsig: int, stopsig: int}
 */
function proc_get_status() {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 */
function pcntl_wait() {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 */
function pcntl_waitpid() {}

/** @param (callable(int, mixed): mixed)|int $handler */
function pcntl_signal() {}

/** @return callable|int */
function pcntl_signal_get_handler() {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwuid() {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwnam() {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrgid() {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrnam() {}

/** @param resource|int $file_descriptor */
function posix_isatty() {}

/** @param resource|int $file_descriptor */
function posix_ttyname() {}

/** @return list<string|list{int, string, int}> */
function token_get_all() {}

class PhpToken
{
    /** @return list<static> */
    public function tokenize() {}
}

// HTTP

/**
 * @param-out string $filename
 * @param-out int $line
 */
function headers_sent() {}

/** @return ($response_code is 0 ? int|false : int|bool) */
function http_response_code() {}

/** @return list<string>|null */
function http_get_last_response_headers() {}

/** @return ($associative is true ? array<array-key, string|list<string>>|false : list<string>|false) */
function get_headers() {}

/** @return 0|1|2 */
function session_status() {}

/**
 * @return array{lifetime: int, path: string, domain: string, secure: bool, httponly: bool, samesite: string,
 *     partitioned?: bool}
 */
function session_get_cookie_params() {}
