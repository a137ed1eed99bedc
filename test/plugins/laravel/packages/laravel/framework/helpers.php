<?php
// The global helpers. Those that the plugin's stub describes are left to it.

use Illuminate\Contracts;

/**
 * @template T of object
 * @param class-string<T>|string|null $abstract
 * @return ($abstract is class-string<T> ? T : ($abstract is null ? Illuminate\Foundation\Application : mixed))
 */
function app($abstract = null) {}

/**
 * @template T of object
 * @param class-string<T>|string $name
 * @return ($name is class-string<T> ? T : mixed)
 */
function resolve($name) {}

/**
 * @template K of array-key
 * @template V
 * @param iterable<K, V> $value
 * @return Illuminate\Support\Collection<K, V>
 */
function collect($value = []) {}

/**
 * @template T
 * @param T $value
 * @param (callable(T): mixed)|null $callback
 * @return ($callback is null ? Illuminate\Support\HigherOrderTapProxy : T)
 */
function tap($value, $callback = null) {}

function auth(?string $guard = null): Contracts\Auth\Factory|Contracts\Auth\Guard {}
function now(): Carbon\CarbonInterface {}
function today(): Carbon\CarbonInterface {}
function trans(?string $key = null): Contracts\Translation\Translator|array|string {}
function __(?string $key = null): array|string|null {}
/** @return ($view is null ? Contracts\View\Factory : Contracts\View\View) */
function view(?string $view = null, array $data = []) {}
function validator(?array $data = null, array $rules = []): object {}
function response(?string $content = null, int $status = 200): object {}
function redirect(?string $to = null): object {}
function url(?string $path = null): object|string {}
function cookie(?string $name = null): object {}
function logger(?string $message = null): ?object {}
function request(?string $key = null): mixed {}
function session(?string $key = null): mixed {}
function config(?string $key = null): mixed {}
function cache(?string $key = null): mixed {}
function env(string $key, mixed $default = null): mixed {}
function data_get(mixed $target, ?string $key, mixed $default = null): mixed {}
