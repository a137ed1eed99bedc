<?php
// The uv extension, version 0.3: an event loop on libuv.

class UV
{
    const RUN_DEFAULT, RUN_ONCE, RUN_NOWAIT, CHANGE, RENAME, READABLE, WRITABLE, O_RDONLY, O_WRONLY, O_RDWR, O_CREAT;
    const O_EXCL, O_TRUNC, O_APPEND, S_IFDIR, S_IFREG, O_NOCTTY, S_IRWXU, S_IRUSR, S_IWUSR, S_IXUSR, S_IRWXG, S_IRGRP;
    const S_IWGRP, S_IXGRP, S_IRWXO, S_IROTH, S_IWOTH, S_IXOTH, SIG_IGN, SIG_DFL, SIG_ERR, SIGHUP, SIGINT, SIGQUIT;
    const SIGILL, SIGTRAP, SIGABRT, SIGIOT, SIGBUS, SIGFPE, SIGKILL, SIGUSR1, SIGSEGV, SIGUSR2, SIGPIPE, SIGALRM;
    const SIGTERM, SIGSTKFLT, SIGCLD, SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGXCPU, SIGXFSZ;
    const SIGVTALRM, SIGPROF, SIGWINCH, SIGPOLL, SIGIO, SIGPWR, SIGSYS, SIGBABY, SIGBREAK, AF_INET, AF_INET6;
    const AF_UNSPEC, LEAVE_GROUP, JOIN_GROUP, IS_UV_TCP, IS_UV_UDP, IS_UV_PIPE, IS_UV_IDLE, IS_UV_TIMER, IS_UV_ASYNC;
    const IS_UV_LOOP, IS_UV_HANDLE, IS_UV_STREAM, IS_UV_ADDRINFO, IS_UV_PROCESS, IS_UV_PREPARE, IS_UV_CHECK;
    const IS_UV_WORK, IS_UV_FS, IS_UV_FS_EVENT, IS_UV_TTY, IS_UV_FS_POLL, IS_UV_POLL, UNKNOWN_HANDLE, FILE;
    const HANDLE_TYPE_MAX, IGNORE, CREATE_PIPE, INHERIT_FD, INHERIT_STREAM, READABLE_PIPE, WRITABLE_PIPE;
    const OVERLAPPED_PIPE, PROCESS_SETUID, PROCESS_SETGID, PROCESS_WINDOWS_VERBATIM_ARGUMENTS, PROCESS_DETACHED;
    const PROCESS_WINDOWS_HIDE, PROCESS_WINDOWS_HIDE_CONSOLE, PROCESS_WINDOWS_HIDE_GUI, ASYNC, CHECK, FS_EVENT;
    const FS_POLL, HANDLE, IDLE, NAMED_PIPE, POLL, PREPARE, PROCESS, STREAM, TCP, TIMER, TTY, UDP, SIGNAL, E2BIG;
    const EACCES, EADDRINUSE, EADDRNOTAVAIL, EAFNOSUPPORT, EAGAIN, EAI_ADDRFAMILY, EAI_AGAIN, EAI_BADFLAGS;
    const EAI_BADHINTS, EAI_CANCELED, EAI_FAIL, EAI_FAMILY, EAI_MEMORY, EAI_NODATA, EAI_NONAME, EAI_OVERFLOW;
    const EAI_PROTOCOL, EAI_SERVICE, EAI_SOCKTYPE, EALREADY, EBADF, EBUSY, ECANCELED, ECHARSET, ECONNABORTED;
    const ECONNREFUSED, ECONNRESET, EDESTADDRREQ, EEXIST, EFAULT, EFBIG, EFTYPE, EHOSTDOWN, EHOSTUNREACH, EILSEQ;
    const EINTR, EINVAL, EIO, EISCONN, EISDIR, ELOOP, EMFILE, EMLINK, EMSGSIZE, ENAMETOOLONG, ENETDOWN, ENETUNREACH;
    const ENFILE, ENOBUFS, ENODATA, ENODEV, ENOENT, ENOMEM, ENONET, ENOPROTOOPT, ENOSPC, ENOSYS, ENOTCONN, ENOTDIR;
    const ENOTEMPTY, ENOTSOCK, ENOTSUP, ENOTTY, ENXIO, EOF, EOVERFLOW, EPERM, EPIPE, EPROTO, EPROTONOSUPPORT;
    const EPROTOTYPE, ERANGE, EREMOTEIO, EROFS, ESHUTDOWN, ESOCKTNOSUPPORT, ESPIPE, ESRCH, ETIMEDOUT, ETXTBSY;
    const EUNATCH, EXDEV, UNKNOWN;
}

class UVStream extends UV {}
class UVSockAddr {}
final class UVTcp extends UVStream {}
final class UVPipe extends UVStream {}
final class UVTty extends UVStream {}
final class UVUdp extends UV {}
final class UVIdle extends UV {}
final class UVTimer extends UV {}
final class UVAsync extends UV {}
final class UVAddrinfo extends UV {}
final class UVProcess extends UV {}
final class UVPrepare extends UV {}
final class UVCheck extends UV {}
final class UVWork extends UV {}
final class UVFs extends UV {}
final class UVFsEvent extends UV {}
final class UVFsPoll extends UV {}
final class UVPoll extends UV {}
final class UVSignal extends UV {}
final class UVSockAddrIPv4 extends UVSockAddr {}
final class UVSockAddrIPv6 extends UVSockAddr {}
final class UVLoop {}
final class UVLock {}
final class UVStdio {}

function uv_loop_new(): UVLoop {}
function uv_default_loop(): UVLoop {}
function uv_loop_delete(UVLoop $loop): void {}
function uv_run(?UVLoop $loop = null, int $run_mode = UV::RUN_DEFAULT): void {}
function uv_stop(?UVLoop $loop = null): void {}
function uv_now(?UVLoop $loop = null): int {}
function uv_update_time(?UVLoop $loop = null): void {}
function uv_walk(UVLoop $loop, callable $callback, array $opaque = []): void {}
function uv_ref(UV $handle): void {}
function uv_unref(UV $handle): void {}
function uv_close(UV $handle, ?callable $callback = null): ?false {}
function uv_is_active(UV $handle): bool {}
function uv_is_closing(UV $handle): bool {}
function uv_guess_handle(resource $stream): int {}
function uv_err_name(int $error_code): string|false {}
function uv_strerror(int $error_code): string {}

function uv_is_readable(UVStream $handle): bool {}
function uv_is_writable(UVStream $handle): bool {}
function uv_read_start(UVStream $handle, callable $callback): void {}
function uv_read_stop(UVStream $handle): void {}
function uv_write(UVStream $handle, string $data, ?callable $callback = null): void {}
function uv_write2(UVStream $handle, string $data, UVTcp|UVPipe $send, callable $callback): void {}
function uv_shutdown(UVStream $handle, ?callable $callback = null): void {}
function uv_listen(UVTcp|UVPipe $handle, int $backlog, callable $callback): void {}
function uv_accept(UVTcp|UVPipe $server, UVTcp|UVPipe $client): ?false {}

function uv_ip4_addr(string $ipv4_addr, int $port): UVSockAddrIPv4 {}
function uv_ip6_addr(string $ipv6_addr, int $port): UVSockAddrIPv6 {}
function uv_ip4_name(UVSockAddr $address): string {}
function uv_ip6_name(UVSockAddr $address): string {}
function uv_getaddrinfo(UVLoop $loop, callable $callback, string $node, string $service, array $hints = []): void {}
function uv_tcp_init(?UVLoop $loop = null): UVTcp {}
function uv_tcp_open(UVTcp $handle, resource|int $fd): int|false {}
function uv_tcp_nodelay(UVTcp $handle, bool $enable): void {}
function uv_tcp_simultaneous_accepts(UVTcp $handle, bool $enable): int {}
function uv_tcp_bind(UVTcp $handle, UVSockAddr $address): ?bool {}
function uv_tcp_bind6(UVTcp $handle, UVSockAddr $address): ?bool {}
function uv_tcp_connect(UVTcp $handle, UVSockAddr $address, ?callable $callback = null): void {}
function uv_tcp_connect6(UVTcp $handle, UVSockAddr $address, ?callable $callback = null): void {}
/** @return array{address: string, port: int, family: string} */
function uv_tcp_getsockname(UVTcp $handle): array {}
/** @return array{address: string, port: int, family: string} */
function uv_tcp_getpeername(UVTcp $handle): array {}
function uv_udp_init(?UVLoop $loop = null): UVUdp {}
function uv_udp_open(UVUdp $handle, resource|int $fd): int|false {}
function uv_udp_bind(UVUdp $handle, UVSockAddr $address, int $flags = 0): ?bool {}
function uv_udp_bind6(UVUdp $handle, UVSockAddr $address, int $flags = 0): ?bool {}
function uv_udp_send(UVUdp $handle, string $data, UVSockAddr $address, ?callable $callback = null): void {}
function uv_udp_send6(UVUdp $handle, string $data, UVSockAddr $address, ?callable $callback = null): void {}
function uv_udp_recv_start(UVUdp $handle, callable $callback): ?false {}
function uv_udp_recv_stop(UVUdp $handle): ?false {}
function uv_udp_set_membership(UVUdp $handle, string $multicast_addr, string $interface_addr, int $membership): int {}
function uv_udp_set_multicast_loop(UVUdp $handle, bool $enabled): void {}
function uv_udp_set_multicast_ttl(UVUdp $handle, int $ttl): void {}
function uv_udp_set_broadcast(UVUdp $handle, bool $enabled): void {}
/** @return array{address: string, port: int, family: string} */
function uv_udp_getsockname(UVUdp $handle): array {}
function uv_pipe_init(?UVLoop $loop = null, bool $ipc = false): UVPipe {}
function uv_pipe_open(UVPipe $handle, resource|int $pipe): int|false {}
function uv_pipe_bind(UVPipe $handle, string $name): int {}
function uv_pipe_connect(UVPipe $handle, string $path, callable $callback): void {}
function uv_pipe_pending_instances(UVPipe $handle, int $count): void {}
function uv_pipe_pending_count(UVPipe $handle): int {}
function uv_pipe_pending_type(UVPipe $handle): int {}
function uv_tty_init(UVLoop $loop, resource $fd, int $readable): UVTty {}
/**
 * @param-out int $width
 * @param-out int $height
 */
function uv_tty_get_winsize(UVTty $handle, &$width, &$height): int {}
function uv_tty_set_mode(UVTty $handle, int $mode): int {}
function uv_tty_reset_mode(): void {}

function uv_timer_init(?UVLoop $loop = null): UVTimer {}
function uv_timer_start(UVTimer $timer, int $timeout, int $repeat, ?callable $callback = null): ?false {}
function uv_timer_stop(UVTimer $timer): int|false {}
function uv_timer_again(UVTimer $timer): ?false {}
function uv_timer_set_repeat(UVTimer $timer, int $repeat): void {}
function uv_timer_get_repeat(UVTimer $timer): int {}
function uv_idle_init(?UVLoop $loop = null): UVIdle {}
function uv_idle_start(UVIdle $handle, callable $callback): int|false {}
function uv_idle_stop(UVIdle $handle): int|false {}
function uv_prepare_init(?UVLoop $loop = null): UVPrepare {}
function uv_prepare_start(UVPrepare $handle, callable $callback): int|false {}
function uv_prepare_stop(UVPrepare $handle): int|false {}
function uv_check_init(?UVLoop $loop = null): UVCheck {}
function uv_check_start(UVCheck $handle, callable $callback): int|false {}
function uv_check_stop(UVCheck $handle): ?false {}
function uv_signal_init(?UVLoop $loop = null): UVSignal {}
function uv_signal_start(UVSignal $handle, callable $callback, int $signal): ?false {}
function uv_signal_stop(UVSignal $handle): int|false {}
function uv_poll_init(UVLoop $loop, resource $fd): UVPoll {}
function uv_poll_init_socket(UVLoop $loop, resource $fd): UVPoll {}
function uv_poll_start(UVPoll $handle, int $events, callable $callback): void {}
function uv_poll_stop(UVPoll $handle): void {}
function uv_async_init(UVLoop $loop, callable $callback): UVAsync {}
function uv_async_send(UVAsync $handle): void {}
function uv_queue_work(UVLoop $loop, callable $callback, callable $after_callback): void {}

function uv_stdio_new(UV|resource|int|null $fd = null, int $flags = 0): UVStdio|false {}
function uv_spawn(UVLoop $loop, string $command, array $args, array $stdio, string $cwd, array $env, callable $callback, int $flags = 0, array $options = []): UVProcess|int|false {}
function uv_process_kill(UVProcess $handle, int $signal): void {}
function uv_process_get_pid(UVProcess $handle): int {}
function uv_kill(int $pid, int $signal): void {}
function uv_rwlock_init(): UVLock|false {}
function uv_rwlock_rdlock(UVLock $lock): ?false {}
function uv_rwlock_tryrdlock(UVLock $lock): bool {}
function uv_rwlock_rdunlock(UVLock $lock): void {}
function uv_rwlock_wrlock(UVLock $lock): ?false {}
function uv_rwlock_trywrlock(UVLock $lock): bool {}
function uv_rwlock_wrunlock(UVLock $lock): void {}
function uv_mutex_init(): UVLock|false {}
function uv_mutex_lock(UVLock $lock): void {}
function uv_mutex_trylock(UVLock $lock): bool {}
function uv_mutex_unlock(UVLock $lock): void {}
function uv_sem_init(int $value): UVLock|false {}
function uv_sem_post(UVLock $lock): void {}
function uv_sem_wait(UVLock $lock): void {}
function uv_sem_trywait(UVLock $lock): int {}

function uv_fs_open(UVLoop $loop, string $path, int $flag, int $mode, callable $callback): void {}
function uv_fs_read(UVLoop $loop, resource $fd, int $offset, int $length, callable $callback): void {}
function uv_fs_write(UVLoop $loop, resource $fd, string $buffer, int $offset = -1, ?callable $callback = null): void {}
function uv_fs_sendfile(UVLoop $loop, resource $in_fd, resource $out_fd, int $offset, int $length, ?callable $callback = null): void {}
function uv_fs_close(UVLoop $loop, resource $fd, ?callable $callback = null): void {}
function uv_fs_fsync(UVLoop $loop, resource $fd, ?callable $callback = null): void {}
function uv_fs_fdatasync(UVLoop $loop, resource $fd, ?callable $callback = null): void {}
function uv_fs_ftruncate(UVLoop $loop, resource $fd, int $offset, ?callable $callback = null): void {}
function uv_fs_mkdir(UVLoop $loop, string $path, int $mode, ?callable $callback = null): void {}
function uv_fs_chmod(UVLoop $loop, string $path, int $mode, ?callable $callback = null): void {}
function uv_fs_fchmod(UVLoop $loop, resource $fd, int $mode, ?callable $callback = null): void {}
function uv_fs_rmdir(UVLoop $loop, string $path, ?callable $callback = null): void {}
function uv_fs_unlink(UVLoop $loop, string $path, ?callable $callback = null): void {}
function uv_fs_rename(UVLoop $loop, string $from, string $to, ?callable $callback = null): void {}
function uv_fs_link(UVLoop $loop, string $from, string $to, ?callable $callback = null): void {}
function uv_fs_symlink(UVLoop $loop, string $from, string $to, int $flags, ?callable $callback = null): void {}
function uv_fs_utime(UVLoop $loop, string $path, int $utime, int $atime, ?callable $callback = null): void {}
function uv_fs_futime(UVLoop $loop, resource $fd, int $utime, int $atime, ?callable $callback = null): void {}
function uv_fs_chown(UVLoop $loop, string $path, int $uid, int $gid, ?callable $callback = null): void {}
function uv_fs_fchown(UVLoop $loop, resource $fd, int $uid, int $gid, ?callable $callback = null): void {}
function uv_fs_readlink(UVLoop $loop, string $path, callable $callback): void {}
function uv_fs_stat(UVLoop $loop, string $path, callable $callback): void {}
function uv_fs_lstat(UVLoop $loop, string $path, callable $callback): void {}
function uv_fs_fstat(UVLoop $loop, resource $fd, callable $callback): void {}
function uv_fs_readdir(UVLoop $loop, string $path, callable $callback, int $flags = 0): void {}
function uv_fs_scandir(UVLoop $loop, string $path, callable $callback, int $flags = 0): void {}
function uv_fs_event_init(UVLoop $loop, string $path, callable $callback, int $flags = 0): UVFsEvent {}
function uv_fs_poll_init(?UVLoop $loop = null): UVFsPoll {}
function uv_fs_poll_start(UVFsPoll $handle, callable $callback, string $path, int $interval): void {}
function uv_fs_poll_stop(UVFsPoll $handle): void {}

/** @return list{float, float, float} */
function uv_loadavg(): array {}
function uv_uptime(): float {}
/** @return list<array<string, mixed>> */
function uv_cpu_info(): array {}
/** @return list<array<string, mixed>> */
function uv_interface_addresses(): array {}
function uv_get_free_memory(): int {}
function uv_get_total_memory(): int {}
function uv_resident_set_memory(): int {}
function uv_hrtime(): int {}
function uv_exepath(): string|false {}
function uv_cwd(): string {}
function uv_chdir(string $directory): bool {}
