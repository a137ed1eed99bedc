<?php
// The event extension, version 3: an event loop on libevent.

const EVENT_NS = '';

class EventException extends RuntimeException {}

final class EventConfig
{
    const FEATURE_ET, FEATURE_O1, FEATURE_FDS;
    public function __construct() {}
    public function avoidMethod(string $method): bool {}
    public function requireFeatures(int $feature): bool {}
    public function setMaxDispatchInterval(int $max_interval, int $max_callbacks, int $min_priority): void {}
    public function setFlags(int $flags): bool {}
}

final class EventBase
{
    const LOOP_ONCE, LOOP_NONBLOCK, NOLOCK, STARTUP_IOCP, NO_CACHE_TIME, EPOLL_USE_CHANGELIST, IGNORE_ENV;
    const PRECISE_TIMER;
    public function __construct(?EventConfig $cfg = null) {}
    public function getMethod(): string {}
    public function getFeatures(): int {}
    public function priorityInit(int $n_priorities): bool {}
    public function loop(int $flags = -1): bool {}
    public function dispatch(): bool {}
    public function exit(float $timeout = 0.0): bool {}
    public function set(Event $event): bool {}
    public function stop(): bool {}
    public function gotStop(): bool {}
    public function gotExit(): bool {}
    public function getTimeOfDayCached(): float {}
    public function reInit(): bool {}
    public function free(): void {}
    public function updateCacheTime(): bool {}
    public function resume(): bool {}
}

final class Event
{
    const ET, PERSIST, READ, WRITE, SIGNAL, TIMEOUT;
    public bool $pending;
    public mixed $data;
    public function __construct(EventBase $base, mixed $fd, int $what, callable $cb, mixed $arg = null) {}
    public function free(): void {}
    public function set(EventBase $base, mixed $fd, int $what = UNKNOWN, ?callable $cb = null, mixed $arg = null): bool {}
    /** @return list<string> */
    public static function getSupportedMethods(): array {}
    public function add(float $timeout = -1): bool {}
    public function del(): bool {}
    public function setPriority(int $priority): bool {}
    public function pending(int $flags): bool {}
    public function removeTimer(): bool {}
    public static function timer(EventBase $base, callable $cb, mixed $arg = null): Event {}
    public function setTimer(EventBase $base, callable $cb, mixed $arg = null): bool {}
    public static function signal(EventBase $base, int $signum, callable $cb, mixed $arg = null): Event {}
    public function addTimer(float $timeout = -1): bool {}
    public function delTimer(): bool {}
    public function addSignal(float $timeout = -1): bool {}
    public function delSignal(): bool {}
}

final class EventDnsBase
{
    const OPTION_SEARCH, OPTION_NAMESERVERS, OPTION_MISC, OPTION_HOSTSFILE, OPTIONS_ALL, DISABLE_WHEN_INACTIVE;
    const INITIALIZE_NAMESERVERS, NAMESERVERS_NO_DEFAULT;
    public function __construct(EventBase $base, bool|int $initialize) {}
    public function parseResolvConf(int $flags, string $filename): bool {}
    public function addNameserverIp(string $ip): bool {}
    public function loadHosts(string $hosts): bool {}
    public function clearSearch(): void {}
    public function addSearch(string $domain): void {}
    public function setSearchNdots(int $ndots): void {}
    public function setOption(string $option, string $value): bool {}
    public function countNameservers(): int {}
}

final class EventHttpConnection
{
    public function __construct(EventBase $base, ?EventDnsBase $dns_base, string $address, int $port, ?EventSslContext $ctx = null) {}
    public function getBase(): EventBase|false {}
    /**
     * @param-out string $address
     * @param-out int $port
     */
    public function getPeer(mixed &$address, mixed &$port): void {}
    public function setLocalAddress(string $address): void {}
    public function setLocalPort(int $port): void {}
    public function setTimeout(int $timeout): void {}
    public function setMaxHeadersSize(int $max_size): void {}
    public function setMaxBodySize(int $max_size): void {}
    public function setRetries(int $retries): void {}
    public function makeRequest(EventHttpRequest $req, int $type, string $uri): ?bool {}
    public function setCloseCallback(callable $callback, mixed $data = null): void {}
}

final class EventHttp
{
    public function __construct(EventBase $base, ?EventSslContext $ctx = null) {}
    public function accept(mixed $socket): bool {}
    public function bind(string $address, int $port): bool {}
    public function setCallback(string $path, callable $cb, mixed $arg = null): bool {}
    public function setDefaultCallback(callable $cb, mixed $arg = null): void {}
    public function setAllowedMethods(int $methods): void {}
    public function setMaxBodySize(int $value): void {}
    public function setMaxHeadersSize(int $value): void {}
    public function setTimeout(int $value): void {}
    public function addServerAlias(string $alias): bool {}
    public function removeServerAlias(string $alias): bool {}
}

final class EventHttpRequest
{
    const CMD_GET, CMD_POST, CMD_HEAD, CMD_PUT, CMD_DELETE, CMD_OPTIONS, CMD_TRACE, CMD_CONNECT, CMD_PATCH;
    const INPUT_HEADER, OUTPUT_HEADER;
    public function __construct(callable $callback, mixed $data = null) {}
    public function free(): void {}
    public function getCommand(): int {}
    public function getHost(): string {}
    public function getUri(): string {}
    public function getResponseCode(): int {}
    /** @return array<string, string> */
    public function getInputHeaders(): array {}
    /** @return array<string, string> */
    public function getOutputHeaders(): array {}
    public function getInputBuffer(): EventBuffer {}
    public function getOutputBuffer(): EventBuffer {}
    public function getBufferEvent(): ?EventBufferEvent {}
    public function getConnection(): ?EventHttpConnection {}
    public function closeConnection(): void {}
    public function sendError(int $error, ?string $reason = null): void {}
    public function sendReply(int $code, string $reason, ?EventBuffer $buf = null): void {}
    public function sendReplyChunk(EventBuffer $buf): void {}
    public function sendReplyEnd(): void {}
    public function sendReplyStart(int $code, string $reason): void {}
    public function cancel(): void {}
    public function addHeader(string $key, string $value, int $type): bool {}
    public function clearHeaders(): void {}
    public function removeHeader(string $key, int $type): bool {}
    public function findHeader(string $key, int $type): ?string {}
}

final class EventListener
{
    const OPT_LEAVE_SOCKETS_BLOCKING, OPT_CLOSE_ON_FREE, OPT_CLOSE_ON_EXEC, OPT_REUSEABLE, OPT_DISABLED;
    const OPT_THREADSAFE, OPT_DEFERRED_ACCEPT;
    public int $fd;
    public function __construct(EventBase $base, callable $cb, mixed $data, int $flags, int $backlog, mixed $target) {}
    public function free(): void {}
    public function enable(): bool {}
    public function disable(): bool {}
    public function setCallback(callable $cb, mixed $arg = null): void {}
    public function setErrorCallback(callable $cb): void {}
    public function getBase(): EventBase {}
    /**
     * @param-out string $address
     * @param-out int $port
     */
    public function getSocketName(mixed &$address, mixed &$port): bool {}
}

final class EventUtil
{
    const AF_INET, AF_INET6, AF_UNIX, AF_UNSPEC, SO_DEBUG, SO_REUSEADDR, SO_KEEPALIVE, SO_DONTROUTE, SO_LINGER;
    const SO_BROADCAST, SO_OOBINLINE, SO_SNDBUF, SO_RCVBUF, SO_SNDLOWAT, SO_RCVLOWAT, SO_SNDTIMEO, SO_RCVTIMEO;
    const SO_TYPE, SO_ERROR, TCP_NODELAY, SOL_SOCKET, SOL_TCP, SOL_UDP, SOCK_RAW, IPPROTO_IP, IPPROTO_IPV6;
    const LIBEVENT_VERSION_NUMBER;
    private function __construct() {}
    public static function getLastSocketErrno(mixed $socket = null): int|false {}
    public static function getLastSocketError(mixed $socket = null): string|false {}
    public static function sslRandPoll(): bool {}
    /**
     * @param-out string $address
     * @param-out int $port
     */
    public static function getSocketName(mixed $socket, mixed &$address, mixed &$port = null): bool {}
    public static function getSocketFd(mixed $socket): int {}
    public static function setSocketOption(mixed $socket, int $level, int $optname, mixed $optval): bool {}
    public static function createSocket(int $fd): Socket|false {}
}

class EventBuffer
{
    const EOL_ANY, EOL_CRLF, EOL_CRLF_STRICT, EOL_LF, EOL_NUL, PTR_SET, PTR_ADD;
    public int $length;
    public int $contiguous_space;
    public function __construct() {}
    public function freeze(bool $at_front): bool {}
    public function unfreeze(bool $at_front): bool {}
    public function lock(): void {}
    public function unlock(): void {}
    public function enableLocking(): void {}
    public function add(string $data): bool {}
    public function read(int $max_bytes): string {}
    public function addBuffer(EventBuffer $buf): bool {}
    public function appendFrom(EventBuffer $buf, int $len): int {}
    public function expand(int $len): bool {}
    public function prepend(string $data): bool {}
    public function prependBuffer(EventBuffer $buf): bool {}
    public function drain(int $len): bool {}
    /** @param-out string $data */
    public function copyout(mixed &$data, int $max_bytes): int {}
    public function readLine(int $eol_style): ?string {}
    public function search(string $what, int $start = -1, int $end = -1): int|false {}
    public function searchEol(int $start = -1, int $eol_style = EventBuffer::EOL_ANY): int|false {}
    public function pullup(int $size): ?string {}
    public function write(mixed $fd, int $howmuch = -1): int|false {}
    public function readFrom(mixed $fd, int $howmuch = -1): int|false {}
    public function substr(int $start, int $length = -1): string|false {}
}

final class EventBufferEvent
{
    const READING, WRITING, EOF, ERROR, TIMEOUT, CONNECTED, OPT_CLOSE_ON_FREE, OPT_THREADSAFE, OPT_DEFER_CALLBACKS;
    const OPT_UNLOCK_CALLBACKS, SSL_OPEN, SSL_CONNECTING, SSL_ACCEPTING;
    public int $priority;
    public ?int $fd;
    public EventBuffer $input;
    public EventBuffer $output;
    public bool $allow_ssl_dirty_shutdown;
    public function __construct(EventBase $base, mixed $socket = null, int $options = 0, ?callable $readcb = null, ?callable $writecb = null, ?callable $eventcb = null, mixed $arg = null) {}
    public function free(): void {}
    public function close(): void {}
    public function connect(string $addr): bool {}
    public function connectHost(?EventDnsBase $dns_base, string $hostname, int $port, int $family = EventUtil::AF_UNSPEC): bool {}
    public function getDnsErrorString(): string {}
    public function setCallbacks(?callable $readcb, ?callable $writecb, ?callable $eventcb, mixed $arg = null): void {}
    public function enable(int $events): bool {}
    public function disable(int $events): bool {}
    public function getEnabled(): int {}
    public function getInput(): EventBuffer {}
    public function getOutput(): EventBuffer {}
    public function setWatermark(int $events, int $lowmark, int $highmark): void {}
    public function write(string $data): bool {}
    public function writeBuffer(EventBuffer $buf): bool {}
    public function read(int $size): ?string {}
    public function readBuffer(EventBuffer $buf): bool {}
    /** @return list{EventBufferEvent, EventBufferEvent}|false */
    public static function createPair(EventBase $base, int $options = 0): array|false {}
    public function setPriority(int $priority): bool {}
    public function setTimeouts(float $timeout_read, float $timeout_write): bool {}
    public static function createSslFilter(EventBufferEvent $underlying, EventSslContext $ctx, int $state, int $options = 0): EventBufferEvent {}
    public static function sslSocket(EventBase $base, mixed $socket, EventSslContext $ctx, int $state, int $options = 0): EventBufferEvent {}
    public function sslError(): string|false {}
    public function sslRenegotiate(): void {}
    public function sslGetCipherInfo(): string|false {}
    public function sslGetCipherName(): string|false {}
    public function sslGetCipherVersion(): string|false {}
    public function sslGetProtocol(): string|false {}
}

final class EventSslContext
{
    const SSLv2_CLIENT_METHOD, SSLv2_SERVER_METHOD, SSLv23_CLIENT_METHOD, SSLv23_SERVER_METHOD, SSLv3_CLIENT_METHOD;
    const SSLv3_SERVER_METHOD, TLS_CLIENT_METHOD, TLS_SERVER_METHOD, TLSv11_CLIENT_METHOD, TLSv11_SERVER_METHOD;
    const TLSv12_CLIENT_METHOD, TLSv12_SERVER_METHOD, OPT_LOCAL_CERT, OPT_LOCAL_PK, OPT_PASSPHRASE, OPT_CA_FILE;
    const OPT_CA_PATH, OPT_ALLOW_SELF_SIGNED, OPT_VERIFY_PEER, OPT_VERIFY_DEPTH, OPT_CIPHERS, OPT_NO_SSLv2;
    const OPT_NO_SSLv3, OPT_NO_TLSv1, OPT_NO_TLSv1_1, OPT_NO_TLSv1_2, OPT_CIPHER_SERVER_PREFERENCE;
    const OPT_REQUIRE_CLIENT_CERT, OPT_VERIFY_CLIENT_ONCE, OPENSSL_VERSION_NUMBER, LIBRESSL_VERSION_NUMBER;
    const SSL3_VERSION, TLS1_VERSION, TLS1_1_VERSION, TLS1_2_VERSION, DTLS1_VERSION, DTLS1_2_VERSION;
    /** @var string */
    const OPENSSL_VERSION_TEXT = UNKNOWN;
    /** @var string */
    const LIBRESSL_VERSION_TEXT = UNKNOWN;
    public ?string $local_cert;
    public ?string $local_pk;
    public function __construct(int $method, array $options) {}
    public function setMinProtoVersion(int $proto): bool {}
    public function setMaxProtoVersion(int $proto): bool {}
}
