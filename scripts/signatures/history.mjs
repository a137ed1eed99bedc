// What reflection does not tell, taken from PHP's manual and migration guides.

const words = (text) => text.trim().split(/\s+/);

/** Classes that replaced a resource, with the version that brought them. */
export const FORMER_RESOURCES = new Map([
  ...words(`
    CurlHandle CurlMultiHandle CurlShareHandle GdImage OpenSSLAsymmetricKey OpenSSLCertificate OpenSSLCertificateSigningRequest
    Shmop Socket AddressInfo SysvMessageQueue SysvSemaphore SysvSharedMemory XMLParser InflateContext DeflateContext
  `).map((name) => [name, '8.0']),
  ...words(String.raw`
    FTP\Connection IMAP\Connection LDAP\Connection LDAP\Result LDAP\ResultEntry PgSql\Connection PgSql\Result PgSql\Lob
  `).map((name) => [name, '8.1']),
]);

/** Procedural functions that took a resource where they now take a class that existed all along. */
export const FORMER_RESOURCE_FUNCTIONS = [
  { prefix: 'finfo_', className: 'finfo', since: '8.1' },
  { prefix: 'xmlwriter_', className: 'XMLWriter', since: '8.0' },
];

/** An untyped by-value parameter of one of these names is a resource: PHP has no native type for that. */
export const RESOURCE_PARAMETERS = new Set(
  words(`
  stream context dir_handle process socket stream_filter brigade from to session_stream stream_context bz zip zip_entry
  resource file_descriptor stream_or_context
`),
);

/** Functions that return false in 7.4 on input for which 8.0 throws or has an answer. */
export const FALSE_BEFORE_8 = new Set(
  words(`
  array_combine substr substr_compare str_split mb_str_split hash hash_hmac hash_pbkdf2 hash_hkdf password_hash
`),
);

/** Constants whose value depends on the machine or the build. */
export const MACHINE_CONSTANT = new RegExp(
  [
    /^PHP_(OS|EOL|SAPI|ZTS|DEBUG|BINARY$|PREFIX|MAXPATHLEN|FD_SETSIZE|SHLIB_SUFFIX|BUILD_|CLI_|CONFIG_|INT_|FLOAT_|\w*DIR$)/,
    /^(PEAR_|ZEND_|STDIN$|STDOUT$|STDERR$|DEFAULT_INCLUDE_PATH$|ICONV_IMPL$|GD_BUNDLED$|PCRE_JIT_SUPPORT$|MYSQLI_IS_MARIADB$)/,
    /^(DIRECTORY|PATH)_SEPARATOR$|^(HAVE_|USE_ZEND_MM$|IMAGICK_EXT|READLINE_LIB$|PASSWORD_ARGON2_PROVIDER$)/,
    /^OPENSSL_DEFAULT_STREAM_CIPHERS$|^(?!CURL|U_|LDAP_OPT|ATTR_)\w*VERSION(_(ID|TEXT|NUMBER|MAJOR|MINOR|STR))?$|VERNUM$/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);

/** Parts of the WebAssembly builds that are not PHP's. */
export const FOREIGN_EXTENSIONS = new Set(['dns_polyfill', 'post_message_to_js', 'wasm_memory_storage', 'xdebug']);

/** Reflection lists these, but they are syntax. */
export const KEYWORDS = new Set(['exit', 'die', 'clone', 'TRUE', 'FALSE', 'NULL']);
