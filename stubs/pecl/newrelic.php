<?php
// The API of New Relic's agent.

function newrelic_set_appname(string $appname, string $license_key = '', bool $xmit = false): bool {}
function newrelic_start_transaction(string $appname, string $license_key = ''): bool {}
function newrelic_end_transaction(bool $ignore = false): bool {}
function newrelic_end_of_transaction(): void {}
function newrelic_name_transaction(string $name): bool {}
function newrelic_ignore_transaction(): void {}
function newrelic_ignore_apdex(): void {}
function newrelic_background_job(bool $background = true): void {}
function newrelic_capture_params(bool $enable = true): void {}
function newrelic_enable_params(bool $enable = true): void {}
function newrelic_is_sampled(): bool {}
/** The forms are a message or an exception, both, or the arguments of an error handler. */
function newrelic_notice_error(Throwable|string|int|null $exception, Throwable|string|null $errstr = null, string $fname = '', int $line_nr = 0, mixed $ctx = null): ?bool {}
function newrelic_set_error_group_callback(callable $callback): bool {}
function newrelic_add_custom_parameter(string $parameter, bool|float|int|string|null $value): bool {}
function newrelic_add_custom_span_parameter(string $key, bool|float|int|string|null $value): bool {}
function newrelic_add_custom_tracer(string $functionname): bool {}
function newrelic_custom_metric(string $metric, float $value): bool {}
function newrelic_record_custom_event(string $event_type, array $parameters): void {}
/**
 * @template T
 * @param callable(): T $callback
 * @return T|false
 */
function newrelic_record_datastore_segment(callable $callback, array $parameters): mixed {}
function newrelic_set_user_attributes(string $user, string $account, string $product): bool {}
function newrelic_set_user_id(string $uuid): bool {}
function newrelic_disable_autorum(): ?bool {}
function newrelic_get_browser_timing_header(bool $with_tags = true): string {}
function newrelic_get_browser_timing_footer(bool $with_tags = true): string {}
/** @return array<string, string> */
function newrelic_get_linking_metadata(): array {}
/** @return array<string, string> */
function newrelic_get_trace_metadata(): array {}
/** @return array<string, string> */
function newrelic_get_request_metadata(string $transport = ''): array {}
function newrelic_insert_distributed_trace_headers(array &$headers): bool {}
function newrelic_accept_distributed_trace_headers(array $headers, string $transport_type = 'HTTP'): bool {}
function newrelic_create_distributed_trace_payload(): newrelic\DistributedTracePayload {}
function newrelic_accept_distributed_trace_payload(string $payload, string $transport_type = 'HTTP'): bool {}
function newrelic_accept_distributed_trace_payload_httpsafe(string $payload, string $transport_type = 'HTTP'): bool {}

namespace newrelic;

class DistributedTracePayload
{
    public function httpSafe(): string {}
    public function text(): string {}
}
