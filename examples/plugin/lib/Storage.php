<?php

// A client library with no types of its own: every operation goes through __call.

namespace Storage;

final class Result
{
    public function __construct(private array $fields) {}

    public function get(string $key): mixed
    {
        return $this->fields[$key] ?? null;
    }
}

/** @psalm-seal-methods */
final class Client
{
    public function __construct(private \Closure $send) {}

    public function __call(string $operation, array $arguments): Result
    {
        return new Result(($this->send)(ucfirst($operation), $arguments[0]));
    }
}
