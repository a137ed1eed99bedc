<?php
// The ev extension, version 1: an event loop on libev.

final class Ev
{
    const FLAG_AUTO, FLAG_NOENV, FLAG_FORKCHECK, FLAG_NOINOTIFY, FLAG_SIGNALFD, FLAG_NOSIGMASK, RUN_NOWAIT, RUN_ONCE;
    const BREAK_CANCEL, BREAK_ONE, BREAK_ALL, MINPRI, MAXPRI, READ, WRITE, TIMER, PERIODIC, SIGNAL, CHILD, STAT, IDLE;
    const PREPARE, CHECK, EMBED, CUSTOM, ERROR, BACKEND_SELECT, BACKEND_POLL, BACKEND_EPOLL, BACKEND_KQUEUE;
    const BACKEND_DEVPOLL, BACKEND_PORT, BACKEND_ALL, BACKEND_MASK;
    public static function supportedBackends(): int {}
    public static function recommendedBackends(): int {}
    public static function embeddableBackends(): int {}
    public static function sleep(float $seconds): void {}
    public static function time(): float {}
    public static function feedSignal(int $signum): void {}
    public static function feedSignalEvent(int $signum): void {}
    public static function run(int $flags = 0): void {}
    public static function now(): float {}
    public static function stop(int $how = 0): void {}
    public static function iteration(): int {}
    public static function depth(): int {}
    public static function backend(): int {}
    public static function nowUpdate(): void {}
    public static function suspend(): void {}
    public static function resume(): void {}
    public static function verify(): void {}
}

final class EvLoop
{
    public mixed $data;
    public int $backend;
    public bool $is_default_loop;
    public int $iteration;
    public int $pending;
    public float $io_interval;
    public float $timeout_interval;
    public int $depth;
    public function __construct(int $flags = Ev::FLAG_AUTO, mixed $data = null, float $io_interval = 0.0, float $timeout_interval = 0.0) {}
    public static function defaultLoop(int $flags = Ev::FLAG_AUTO, mixed $data = null, float $io_interval = 0.0, float $timeout_interval = 0.0): EvLoop {}
    public function loopFork(): void {}
    public function verify(): void {}
    public function invokePending(): void {}
    public function nowUpdate(): void {}
    public function suspend(): void {}
    public function resume(): void {}
    public function backend(): int {}
    public function now(): float {}
    public function run(int $flags = 0): void {}
    public function stop(int $how = 0): void {}
    public function io(resource|Socket|int $fd, int $events, callable $callback, mixed $data = null, int $priority = 0): EvIo {}
    public function timer(float $after, float $repeat, callable $callback, mixed $data = null, int $priority = 0): EvTimer {}
    public function periodic(float $offset, float $interval, ?callable $reschedule_cb, callable $callback, mixed $data = null, int $priority = 0): EvPeriodic {}
    public function signal(int $signum, callable $callback, mixed $data = null, int $priority = 0): EvSignal {}
    public function child(int $pid, bool $trace, callable $callback, mixed $data = null, int $priority = 0): EvChild {}
    public function stat(string $path, float $interval, callable $callback, mixed $data = null, int $priority = 0): EvStat {}
    public function idle(callable $callback, mixed $data = null, int $priority = 0): EvIdle {}
    public function check(callable $callback, mixed $data = null, int $priority = 0): EvCheck {}
    public function prepare(callable $callback, mixed $data = null, int $priority = 0): EvPrepare {}
    public function embed(EvLoop $other, ?callable $callback = null, mixed $data = null, int $priority = 0): EvEmbed {}
    public function fork(callable $callback, mixed $data = null, int $priority = 0): EvFork {}
}

abstract class EvWatcher
{
    public bool $is_active;
    public bool $is_pending;
    public mixed $data;
    public int $priority;
    public function start(): void {}
    public function stop(): void {}
    public function clear(): int {}
    public function invoke(int $revents): void {}
    public function feed(int $revents): void {}
    public function getLoop(): ?EvLoop {}
    public function keepalive(bool $value = true): bool {}
    public function setCallback(callable $callback): void {}
}

class EvIo extends EvWatcher
{
    public resource|null $fd;
    public int $events;
    public function __construct(resource|Socket|int $fd, int $events, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(resource|Socket|int $fd, int $events, callable $callback, mixed $data = null, int $priority = 0): EvIo {}
    public function set(resource|Socket|int $fd, int $events): void {}
}

class EvTimer extends EvWatcher
{
    public float $repeat;
    public float $remaining;
    public function __construct(float $after, float $repeat, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(float $after, float $repeat, callable $callback, mixed $data = null, int $priority = 0): EvTimer {}
    public function set(float $after, float $repeat): void {}
    public function again(): void {}
}

class EvPeriodic extends EvWatcher
{
    public float $offset;
    public float $interval;
    public function __construct(float $offset, float $interval, ?callable $reschedule_cb, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(float $offset, float $interval, ?callable $reschedule_cb, callable $callback, mixed $data = null, int $priority = 0): EvPeriodic {}
    public function set(float $offset, float $interval, ?callable $reschedule_cb = null): void {}
    public function again(): void {}
    public function at(): float {}
}

class EvSignal extends EvWatcher
{
    public int $signum;
    public function __construct(int $signum, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(int $signum, callable $callback, mixed $data = null, int $priority = 0): EvSignal {}
    public function set(int $signum): void {}
}

class EvChild extends EvWatcher
{
    public int $pid;
    public int $rpid;
    public int $rstatus;
    public function __construct(int $pid, bool $trace, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(int $pid, bool $trace, callable $callback, mixed $data = null, int $priority = 0): EvChild {}
    public function set(int $pid, bool $trace): void {}
}

class EvStat extends EvWatcher
{
    public string $path;
    public float $interval;
    public function __construct(string $path, float $interval, callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(string $path, float $interval, callable $callback, mixed $data = null, int $priority = 0): EvStat {}
    public function set(string $path, float $interval): void {}
    /** @return array<string, int>|false */
    public function attr(): array|false {}
    /** @return array<string, int>|false */
    public function prev(): array|false {}
    public function stat(): bool {}
}

class EvIdle extends EvWatcher
{
    public function __construct(callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(callable $callback, mixed $data = null, int $priority = 0): EvIdle {}
}

class EvCheck extends EvWatcher
{
    public function __construct(callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(callable $callback, mixed $data = null, int $priority = 0): EvCheck {}
}

class EvPrepare extends EvWatcher
{
    public function __construct(callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(callable $callback, mixed $data = null, int $priority = 0): EvPrepare {}
}

class EvEmbed extends EvWatcher
{
    public ?EvLoop $other;
    public function __construct(EvLoop $other, ?callable $callback = null, mixed $data = null, int $priority = 0) {}
    public static function createStopped(EvLoop $other, ?callable $callback = null, mixed $data = null, int $priority = 0): EvEmbed {}
    public function set(EvLoop $other): void {}
    public function sweep(): void {}
}

class EvFork extends EvWatcher
{
    public function __construct(callable $callback, mixed $data = null, int $priority = 0) {}
    public static function createStopped(callable $callback, mixed $data = null, int $priority = 0): EvFork {}
}
