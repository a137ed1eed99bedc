<?php
// Networking, cryptography, internationalization and caches.

/** @return ($option is null ? array<string, mixed>|false : mixed) */
function curl_getinfo() {}

/** @param-out int $still_running */
function curl_multi_exec() {}

/** @param-out int $queued_messages */
function curl_multi_info_read() {}

/** @return array<string, mixed>|false */
function curl_version() {}

/** @return list<string>|false */
function gethostbynamel() {}

/** @return list<array<string, mixed>>|false */
function dns_get_record() {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 */
function dns_get_mx() {}

/**
 * @param-out list<string> $hosts
 * @param-out list<int> $weights
 */
function getmxrr() {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getpeername() {}

/**
 * @param-out string $address
 * @param-out int $port
 */
function socket_getsockname() {}

/**
 * @param-out string|null $data
 * @param-out string $address
 * @param-out int $port
 */
function socket_recvfrom() {}

/** @param-out array{cert?: string, pkey?: string, extracerts?: list<string>} $certificates */
function openssl_pkcs12_read() {}

/**
 * @param-out string $sealed_data
 * @param-out list<string> $encrypted_keys
 * @param-out string $iv
 */
function openssl_seal() {}

/** @param-out array{result: string, isTransitionalDifferent: bool, errors: int} $idna_info */
function idn_to_ascii() {}

/** @param-out array{result: string, isTransitionalDifferent: bool, errors: int} $idna_info */
function idn_to_utf8() {}

/** @param-out string|null $data */
function socket_recv() {}

/** @return list<string>|false */
function ftp_nlist() {}

/** @return list<string>|false */
function ftp_rawlist() {}

/** @param-out string $tag */
function openssl_encrypt() {}

/** @param-out string $signature */
function openssl_sign() {}

/** @param-out string $encrypted_data */
function openssl_public_encrypt() {}

/** @param-out string $encrypted_data */
function openssl_private_encrypt() {}

/** @param-out string $decrypted_data */
function openssl_public_decrypt() {}

/** @param-out string $decrypted_data */
function openssl_private_decrypt() {}

/** @param-out string $output */
function openssl_pkey_export() {}

/** @param-out string $output */
function openssl_x509_export() {}

/** @param-out string $output */
function openssl_csr_export() {}

/** @param-out string $output */
function openssl_open() {}

/**
 * @param-out bool $strong_result
 * @return non-empty-string
 */
function openssl_random_pseudo_bytes() {}

/** @return list<non-empty-string> */
function openssl_get_cipher_methods() {}

/** @return list<non-empty-string> */
function openssl_get_md_methods() {}

/** @param-out null $string */
function sodium_memzero() {}

/** @param-out bool $success */
function apcu_fetch() {}

/** @return int<1, max> */
function imagesx() {}

/** @return int<1, max> */
function imagesy() {}

/** @implements Iterator<string, mixed> */
class APCUIterator {}

/** @implements Iterator<int, mixed> */
class IntlIterator {}

/** @implements IteratorAggregate<int, int> */
class IntlBreakIterator {}

/**
 * @implements IteratorAggregate<array-key, mixed>
 * @implements ArrayAccess<array-key, mixed>
 */
class ResourceBundle implements \ArrayAccess {}

/** @implements Iterator<int, Imagick> */
class Imagick {}

/** @implements Iterator<int, list<ImagickPixel>> */
class ImagickPixelIterator {}

class IntlTimeZone
{
    /**
     * @param-out int $rawOffset
     * @param-out int $dstOffset
     */
    public function getOffset() {}
}

class ZipArchive
{
    /** @return resource|false */
    public function getStream() {}

    /**
     * @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int,
     *     encryption_method: int}|false
     */
    public function statIndex() {}

    /**
     * @return array{name: string, index: int, crc: int, size: int, mtime: int, comp_size: int, comp_method: int,
     *     encryption_method: int}|false
     */
    public function statName() {}
}

/** @return ($key is array ? array<string, true> : bool) */
function apcu_exists() {}

/** @return ($key is array ? list<string> : bool) */
function apcu_delete() {}

/** @return ($key is array ? array<array-key, int> : bool) */
function apcu_store() {}

/** @return ($key is array ? array<array-key, int> : bool) */
function apcu_add() {}
