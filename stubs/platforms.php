<?php
// What exists only under a web server or on Windows, where the generator does not run.

/** @unreflected */
function fastcgi_finish_request(): bool {}

/** @unreflected */
function litespeed_finish_request(): bool {}

/** @unreflected */
function fpm_get_status(): array|false {}

/**
 * @unreflected
 * @return array<string, string>
 */
function getallheaders(): array {}

/**
 * @unreflected
 * @return array<string, string>
 */
function apache_request_headers(): array {}

/**
 * @unreflected
 * @return array<string, string>
 */
function apache_response_headers(): array {}

/**
 * @unreflected
 * @return list<string>
 */
function apache_get_modules(): array {}

/** @unreflected */
function apache_get_version(): string|false {}

/** @unreflected */
function apache_getenv(string $variable, bool $walk_to_top = false): string|false {}

/** @unreflected */
function apache_setenv(string $variable, string $value, bool $walk_to_top = false): bool {}

/** @unreflected */
function apache_note(string $note_name, string|null $note_value = null): string|false {}

/**
 * @unreflected
 * @param resource $stream
 */
function sapi_windows_vt100_support($stream, bool|null $enable = null): bool {}

/** @unreflected */
function sapi_windows_cp_get(string $kind = ''): int {}

/** @unreflected */
function sapi_windows_cp_set(int $codepage): bool {}

/** @unreflected */
function sapi_windows_cp_is_utf8(): bool {}

/** @unreflected */
function sapi_windows_cp_conv(int|string $in_codepage, int|string $out_codepage, string $subject): string|null {}

/** @unreflected */
function sapi_windows_set_ctrl_handler(callable|null $handler, bool $add = true): bool {}

/** @unreflected */
function sapi_windows_generate_ctrl_event(int $event, int $pid = 0): bool {}

/**
 * @unreflected
 * @var int
 */
const PHP_WINDOWS_VERSION_MAJOR = UNKNOWN;

/**
 * @unreflected
 * @var int
 */
const PHP_WINDOWS_VERSION_MINOR = UNKNOWN;

/**
 * @unreflected
 * @var int
 */
const PHP_WINDOWS_VERSION_BUILD = UNKNOWN;

/**
 * @unreflected
 * @var int
 */
const PHP_WINDOWS_EVENT_CTRL_C = UNKNOWN;

/**
 * @unreflected
 * @var int
 */
const PHP_WINDOWS_EVENT_CTRL_BREAK = UNKNOWN;
