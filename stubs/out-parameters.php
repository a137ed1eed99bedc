<?php
// Functions of extensions that need a stub only for what they leave in a reference.

/** @param-out bool $success */
function apcu_dec() {}

/** @param-out bool $success */
function apcu_inc() {}

/** @param-out int $offset */
function datefmt_localtime() {}

/** @param-out int $offset */
function datefmt_parse() {}

/** @param-out int $offset */
function numfmt_parse() {}

/**
 * @param-out string $currency
 * @param-out int $offset
 */
function numfmt_parse_currency() {}

/** @param-out int $next */
function grapheme_extract() {}

/** @param-out bool $isSystemId */
function intltz_get_canonical_id() {}

/**
 * @param-out int $rawOffset
 * @param-out int $dstOffset
 */
function intltz_get_offset() {}

/**
 * @param-out int $width
 * @param-out int $height
 * @param-out int $image_type
 */
function exif_thumbnail() {}

/** @param-out string $response */
function ftp_alloc() {}

/** @param-out list<string> $referrals */
function ldap_parse_reference() {}

/**
 * @param-out int $error_code
 * @param-out string $matched_dn
 * @param-out string $error_message
 * @param-out list<string> $referrals
 * @param-out array $controls
 */
function ldap_parse_result() {}

/**
 * @param-out int $received_message_type
 * @param-out int $error_code
 */
function msg_receive() {}

/** @param-out int $error_code */
function msg_send() {}

/** @param-out array<int, string> $certificates */
function openssl_cms_read() {}

/** @param-out array<int, string> $certificates */
function openssl_pkcs7_read() {}

/** @param-out string $output */
function openssl_pkcs12_export() {}

/** @param-out list<int> $old_signals */
function pcntl_sigprocmask() {}

/** @param-out array<string, int|float> $info */
function pcntl_sigtimedwait() {}

/** @param-out array<string, int|float> $info */
function pcntl_sigwaitinfo() {}

/** @param-out int $ndocs */
function yaml_parse() {}

/** @param-out int $ndocs */
function yaml_parse_file() {}

/** @param-out int $ndocs */
function yaml_parse_url() {}

/**
 * @param-out list{Socket, Socket} $pair
 * @since 8.0
 */
function socket_create_pair() {}
