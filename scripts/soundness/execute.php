<?php
// Runs the programs given as JSON on standard input, each under many choices, and prints a line of JSON for each.

require __DIR__ . '/control.php';
require __DIR__ . '/library.php';

/** Each bit answers one flip. Every start of five flips occurs, and the bits run out, so that loops end. */
function allChoices(): array
{
    $mixed = array_map(fn (int $start) => $start | (crc32("$start") & 0xFFFFFF) << 5, range(0, 31));
    return [0, 1, 2, 3, (1 << 30) - 1, ...$mixed];
}

/** An exception from a `finally` block may wrap the error. Exceptions alone only end a run. */
function errorIn(?Throwable $thrown): ?Error
{
    return $thrown === null || $thrown instanceof Error ? $thrown : errorIn($thrown->getPrevious());
}

function outcome(string $namespace, string $source, array $allChoices): array
{
    try {
        eval(substr($source, strlen('<?php')));
    } catch (Error $error) {
        return ['kind' => 'fatal', 'message' => $error->getMessage()];
    }
    $outcome = ['kind' => 'clean'];
    preg_match_all('/class (\w+)/', str_contains($source, 'static array') ? $source : '', $classes);
    foreach ($allChoices as $choices) {
        [Run::$choices, Run::$steps] = [$choices, 0];
        $error = null;
        foreach ($classes[1] as $name) forget("$namespace\\$name");
        try {
            "$namespace\\main"();
        } catch (Throwable $thrown) {
            $error = errorIn($thrown);
        }
        if ($error === null) continue;
        $message = preg_replace('/, called in .*/', '', str_replace("$namespace\\", '', $error->getMessage()));
        $outcome = ['kind' => $error instanceof TypeError ? 'TypeError' : 'Error', ...compact('message', 'choices')];
        if ($error instanceof TypeError) break;
    }
    return $outcome;
}

/** A static property would carry values into the next run, which a saved file could not repeat. */
function forget(string $name): void
{
    if (!class_exists($name, false)) return;
    foreach ((new ReflectionClass($name))->getProperties(ReflectionProperty::IS_STATIC) as $property) {
        $property->setValue(null, $property->getDefaultValue());
    }
}

// A fatal error ends the process. It is the outcome of the program at hand, and the caller starts again after it.
register_shutdown_function(function (): void {
    $error = error_get_last();
    if ($error === null || !($error['type'] & (E_ERROR | E_COMPILE_ERROR))) return;
    echo json_encode(['kind' => 'fatal', 'message' => $error['message']]), "\n";
});

error_reporting(0);
$allChoices = allChoices();
foreach (json_decode(stream_get_contents(STDIN), true) as [$namespace, $source]) {
    set_time_limit(2);
    echo json_encode(outcome($namespace, $source, $allChoices)), "\n";
}
