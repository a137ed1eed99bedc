<?php
// Files, folders and streams.

/** @return resource|false */
function fopen() {}

/** @return resource|false */
function popen() {}

/** @return resource|false */
function opendir() {}

/** @return resource|false */
function tmpfile() {}

/** @return resource|false */
function gzopen() {}

/** @return resource|false */
function bzopen() {}

/** @return resource|false */
function stream_filter_append() {}

/** @return resource|false */
function stream_filter_prepend() {}

/** @return resource|false */
function socket_export_stream() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 */
function fsockopen() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 */
function pfsockopen() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 */
function stream_socket_client() {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 * @return resource|false
 */
function stream_socket_server() {}

/**
 * @param-out string $peer_name
 * @return resource|false
 */
function stream_socket_accept() {}

/** @param-out string $address */
function stream_socket_recvfrom() {}

/** @return list{resource, resource}|false */
function stream_socket_pair() {}

/** @return resource */
function stream_context_create() {}

/** @return resource */
function stream_context_get_default() {}

/** @return resource */
function stream_context_set_default() {}

/** @return array<string, array<string, mixed>> */
function stream_context_get_options() {}

/** @param resource|string $stream */
function stream_is_local() {}

/** @return list<non-empty-string> */
function stream_get_filters() {}

/** @return list<non-empty-string> */
function stream_get_transports() {}

/** @return list<non-empty-string> */
function stream_get_wrappers() {}

/**
 * @return array{timed_out: bool, blocked: bool, eof: bool, unread_bytes: int, stream_type: string, wrapper_type: string,
 *     wrapper_data?: mixed, mode: string, seekable: bool, uri: string, crypto?: array<string, mixed>, mediatype?: string,
 *     base64?: bool}
 */
function stream_get_meta_data() {}

/**
 * @return array{timed_out: bool, blocked: bool, eof: bool, unread_bytes: int, stream_type: string, wrapper_type: string,
 *     wrapper_data?: mixed, mode: string, seekable: bool, uri: string, crypto?: array<string, mixed>, mediatype?: string,
 *     base64?: bool}
 */
function socket_get_status() {}

/**
 * @template TRead of array<resource>|null
 * @template TWrite of array<resource>|null
 * @template TExcept of array<resource>|null
 * @param TRead $read
 * @param TWrite $write
 * @param TExcept $except
 * @param-out (TRead is array ? array<key-of<TRead>, resource> : null) $read
 * @param-out (TWrite is array ? array<key-of<TWrite>, resource> : null) $write
 * @param-out (TExcept is array ? array<key-of<TExcept>, resource> : null) $except
 * @return int<0, max>|false
 */
function stream_select() {}

/** @return list<string>|false */
function file() {}

/** @return list<string>|false */
function gzfile() {}

/**
 * GLOB_NOCHECK can give the pattern back.
 * @return ($pattern is non-empty-string ? list<non-empty-string>|false
 *     : ($flags is 0 ? list<non-empty-string>|false : list<string>|false))
 */
function glob() {}

/** @return list<non-empty-string>|false */
function scandir() {}

/** @return non-empty-string|false */
function readdir() {}

/** @return non-falsy-string|false */
function realpath() {}

/** @return non-falsy-string|false */
function tempnam() {}

/** @return non-empty-string|false */
function readlink() {}

/** @return non-empty-string|false */
function fgetc() {}

/** @return non-empty-string|false */
function filetype() {}

/** @return list{null}|non-empty-list<string>|false */
function fgetcsv() {}

/**
 * @param array<string|stringable-object|int|float|bool|null> $fields
 * @return int<0, max>|false
 */
function fputcsv() {}

/**
 * @param-out int|float|string|null ...$vars
 * @return (func_num_args() is 2 ? list<int|float|string|null>|false|null : int|false)
 */
function fscanf() {}

/** @return int<0, max>|false */
function filesize() {}

/** @return int<0, max>|false */
function fwrite() {}

/** @return int<0, max>|false */
function fputs() {}

/** @return int<0, max>|false */
function file_put_contents() {}

/** @return int<0, max>|false */
function readfile() {}

/** @return int<0, max>|false */
function ftell() {}

/** @return int<0, max>|false */
function stream_copy_to_stream() {}

/** @param resource $handle */
function pclose() {}

/** @param-out 0|1 $would_block */
function flock() {}

/**
 * @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int,
 *     dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int,
 *     ctime: int, blksize: int, blocks: int}|false
 */
function stat() {}

/**
 * @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int,
 *     dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int,
 *     ctime: int, blksize: int, blocks: int}|false
 */
function lstat() {}

/**
 * @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int,
 *     dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int,
 *     ctime: int, blksize: int, blocks: int}|false
 */
function fstat() {}

/** @return ($flags is 15 ? array{dirname: string, basename: string, extension?: string, filename: string} : string) */
function pathinfo() {}

/** @return ($path is non-empty-string ? non-empty-string : string) */
function dirname() {}

/** @return array<array-key, mixed>|false */
function parse_ini_file() {}

/** @return array<array-key, mixed>|false */
function parse_ini_string() {}

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, bits?: int, channels?: int,
 *     ...<string, string>}|false
 */
function getimagesize() {}

/**
 * @param-out array<string, string> $image_info
 * @return array{0: int<0, max>, 1: int<0, max>, 2: int, 3: string, mime: string, bits?: int, channels?: int,
 *     ...<string, string>}|false
 */
function getimagesizefromstring() {}

class SplFileInfo
{
    /** @return non-empty-string|false */
    public function getRealPath() {}

    /** @return int<0, max>|false */
    public function getSize() {}

    /**
     * @template T of SplFileInfo = SplFileInfo
     * @param class-string<T>|null $class
     * @return ($class is null ? SplFileInfo : T)
     */
    public function getFileInfo() {}

    /**
     * @template T of SplFileInfo = SplFileInfo
     * @param class-string<T>|null $class
     * @return ($class is null ? SplFileInfo|null : T|null)
     */
    public function getPathInfo() {}

    /** @param resource|null $context */
    public function openFile() {}
}

/**
 * @implements RecursiveIterator<int, string|list<string|null>|false>
 * @implements SeekableIterator<int, string|list<string|null>|false>
 */
class SplFileObject
{
    /** @param resource|null $context */
    public function __construct() {}

    /** @return string|list<string|null>|false */
    public function current() {}

    /** @return int */
    public function key() {}

    /** @return list{null}|non-empty-list<string>|false */
    public function fgetcsv() {}

    /**
     * @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int,
     *     12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int,
     *     mtime: int, ctime: int, blksize: int, blocks: int}
     */
    public function fstat() {}

    /** @return list{non-empty-string, non-empty-string, string} */
    public function getCsvControl() {}
}

/**
 * Subclasses choose other keys and values by their flags.
 * @template-covariant TKey = int
 * @template-covariant TValue = DirectoryIterator
 * @implements SeekableIterator<TKey, TValue>
 */
class DirectoryIterator
{
    /** @return TValue */
    public function current() {}

    /** @return TKey */
    public function key() {}
}

/**
 * The flags choose the entries: see src/plugins/php/directories.ts.
 * @template-covariant TEntry of SplFileInfo|string = SplFileInfo|string
 * @extends DirectoryIterator<string, TEntry>
 */
class FilesystemIterator
{
    /** @return TEntry */
    public function current() {}

    /** @psalm-self-out self<SplFileInfo|string> */
    public function setFlags() {}

    /** @return string */
    public function key() {}
}

/**
 * @template-covariant TEntry of SplFileInfo|string = SplFileInfo|string
 * @extends FilesystemIterator<TEntry>
 */
class GlobIterator {}

/**
 * @template-covariant TEntry of SplFileInfo|string = SplFileInfo|string
 * @extends FilesystemIterator<TEntry>
 * @implements RecursiveIterator<string, TEntry>
 */
class RecursiveDirectoryIterator
{
    /** @return RecursiveDirectoryIterator<TEntry> */
    public function getChildren() {}
}

/**
 * @extends RecursiveDirectoryIterator<SplFileInfo|string>
 * @implements ArrayAccess<string, PharFileInfo>
 */
class Phar
{
    /** @return PharFileInfo */
    public function offsetGet() {}

    /** @param resource|string $value */
    public function offsetSet() {}
}

/**
 * @extends RecursiveDirectoryIterator<SplFileInfo|string>
 * @implements ArrayAccess<string, PharFileInfo>
 */
class PharData
{
    /** @return PharFileInfo */
    public function offsetGet() {}

    /** @param resource|string $value */
    public function offsetSet() {}
}
