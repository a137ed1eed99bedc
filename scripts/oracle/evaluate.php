<?php
// Runs the samples given as JSON on standard input. Prints, for each, the values it gave and the types of its marked arguments.

require __DIR__ . '/declarations.php';

const RUNS = 5;

/** PHP source that evaluates to the value. An object becomes an unknown instance of its class. */
function source(mixed $value): string
{
    if (is_array($value)) {
        $entries = array_map(fn ($key, $each) => source($key) . ' => ' . source($each), array_keys($value), $value);
        return '[' . implode(', ', $entries) . ']';
    }
    if (is_string($value)) {
        if ($value !== '' && class_exists($value, false)) return "\\$value::class";
        return '"' . preg_replace_callback('/[^ !#%-[\]-~]/', fn ($byte) => sprintf('\x%02x', ord($byte[0])), $value) . '"';
    }
    if (is_object($value) && !$value instanceof UnitEnum) return 'instance(\\' . $value::class . '::class)';
    return is_resource($value) ? 'STDIN' : var_export($value, true);
}

/** A type of the value without literals. `$refined` keeps signs, non-emptiness and lists. */
function typeOf(mixed $value, bool $refined): string
{
    if (is_array($value)) {
        $union = fn (array $values) =>
            implode('|', array_unique(array_map(fn ($each) => typeOf($each, $refined), $values))) ?: 'int';
        $prefix = $refined && $value ? 'non-empty-' : '';
        if ($refined && array_is_list($value)) return "{$prefix}list<{$union($value)}>";
        return "{$prefix}array<{$union(array_keys($value))}, {$union($value)}>";
    }
    if ($refined && is_int($value)) return $value < 0 ? 'int<min, -1>' : ($value > 0 ? 'int<1, max>' : 'int<0, max>');
    if ($refined && is_string($value) && $value !== '') {
        if (is_numeric($value)) return 'numeric-string';
        return strtolower($value) === $value ? 'non-empty-lowercase-string' : 'non-empty-string';
    }
    return is_resource($value) ? 'resource' : get_debug_type($value);
}

function run(string $body): mixed
{
    return eval($body);
}

error_reporting(E_ALL & ~E_DEPRECATED & ~E_WARNING & ~E_NOTICE);
$results = [];
foreach (json_decode(stream_get_contents(STDIN), true) as ['body' => $body, 'marked' => $marked]) {
    try {
        $values = array_map(fn () => source(run($body)), range(1, RUNS));
        $arguments = array_map(fn ($code) => run("return $code;"), $marked);
        $results[] = [
            'values' => array_values(array_unique($values)),
            'refined' => array_map(fn ($value) => typeOf($value, true), $arguments),
            'plain' => array_map(fn ($value) => typeOf($value, false), $arguments),
        ];
    } catch (Throwable $error) {
        $results[] = ['error' => $error->getMessage()];
    }
}
echo json_encode(['version' => PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION, 'results' => $results]);
