// The libraries of the corpus, at their pinned versions.

/**
 * @typedef {object} Library
 * @property {string} name
 * @property {Record<string, string>} [require] Packages to install into an empty project.
 * @property {string} [project] A package to check out whole, for the tests and the config that its archive leaves out.
 * @property {string} [archive] A package whose archive holds its config, to unpack as the project.
 * @property {string} [commit] Pins a project that is taken from a branch.
 * @property {string[]} [paths] What is checked at level 1.
 * @property {string} [ownConfig] The psalm.xml that the library ships.
 * @property {string[]} [leftOut] Folders that this config names and the archive lacks.
 * @property {string} [mutable] A folder of self-contained files that use the library's generics.
 */

/** What Symfony's three components refer to, besides what they require. */
const SYMFONY_NEIGHBOURS = [
  'cache',
  'config',
  'dependency-injection',
  'filesystem',
  'form',
  'http-kernel',
  'lock',
  'mime',
  'process',
  'property-access',
  'property-info',
  'rate-limiter',
  'routing',
  'stopwatch',
  'translation',
  'type-info',
  'uid',
  'validator',
  'yaml',
];

/** The aliases and the replacement stand in for releases that not every copy of Packagist has. */
export const PSALM = {
  require: {
    'vimeo/psalm': '6.20.11',
    'felixfbecker/advanced-json-rpc': '^3',
    'netresearch/jsonmapper': '4.2.0 as 5.0.0',
    'amphp/parallel': '2.2.2 as 2.3.0',
  },
  replace: { 'danog/advanced-json-rpc': '*' },
};

/** @returns {Library} A package in a project of its own. */
function released(name, version, folder = 'src', neighbours = {}) {
  const require = { [name]: version, ...neighbours };
  return { name: name.replace('/', '-'), require, paths: [`vendor/${name}/${folder}`] };
}

/** @returns {Library} A package that is its own project, so that its config applies. */
function configured(name, version, more) {
  return { name: name.replace('/', '-'), archive: `${name}:${version}`, ownConfig: 'psalm.xml', ...more };
}

function symfony(...names) {
  return Object.fromEntries(names.map((name) => [`symfony/${name}`, '~7.4.0']));
}

/** @type {Library[]} */
const CORE = [
  { name: 'doctrine', require: { 'doctrine/collections': '2.6.0' }, paths: ['vendor/doctrine/collections/src'] },
  { name: 'amp', require: { 'amphp/amp': '3.1.3' }, paths: ['vendor/amphp/amp/src'] },
  {
    name: 'loophp',
    project: 'loophp/collection:dev-master',
    commit: '3c6686061ef8c57abc765718949885ae551ee75b',
    paths: ['src', 'tests/static-analysis'],
    ownConfig: 'psalm.xml',
    mutable: 'tests/static-analysis',
  },
  { name: 'fp4php', project: 'fp4php/functional:6.0.1', paths: ['src'], ownConfig: 'psalm.xml' },
  {
    name: 'psl',
    project: 'azjezz/psl:dev-next',
    commit: '77af0413020b2cfad94471418c6503cc711816fe',
    paths: ['src'],
    ownConfig: 'config/psalm.xml',
    mutable: 'tests/static-analysis',
  },
  {
    name: 'symfony',
    require: {
      ...symfony(...SYMFONY_NEIGHBOURS),
      'symfony/console': '7.4.23',
      'symfony/messenger': '7.4.21',
      'symfony/serializer': '7.4.23',
    },
    paths: ['vendor/symfony/console', 'vendor/symfony/messenger', 'vendor/symfony/serializer'],
  },
  { name: 'laravel', require: { 'laravel/framework': '12.72.0' }, paths: ['vendor/laravel/framework/src'] },
];

const SERVICE_MANAGER = configured('laminas/laminas-servicemanager', '3.10.0', {
  paths: ['src'],
  ownConfig: 'psalm.xml.dist',
  leftOut: ['test/TestAsset'],
});
const PARALLEL = configured('amphp/parallel', '2.2.2', { paths: ['src'], leftOut: ['examples'] });

/** @type {Record<string, Library[]>} */
export const GROUPS = {
  core: CORE,
  others: [
    released('amphp/pipeline', '1.0.0'),
    released('brick/math', '1.0.0'),
    released('doctrine/persistence', '4.2.1'),
    released('guzzlehttp/promises', '3.2.0'),
    released('guzzlehttp/psr7', '3.6.0'),
    released('lcobucci/jwt', '5.6.1'),
    released('league/commonmark', '2.10.7'),
    released('league/csv', '9.29.0'),
    released('phpoption/phpoption', '1.10.0'),
    released('ramsey/collection', '2.1.1'),
    released('ramsey/uuid', '4.10.0'),
    released('react/promise', '3.3.0'),
    released('revolt/event-loop', '1.0.9'),
    released('webmozart/assert', '2.5.0'),
  ],
  a: [
    PARALLEL,
    SERVICE_MANAGER,
    released('doctrine/annotations', '2.0.2', 'lib'),
    released('egulias/email-validator', '4.0.4'),
    released('moneyphp/money', '4.8.0'),
    released('monolog/monolog', '3.13.0'),
    released('nette/utils', '4.1.6'),
    released('php-di/php-di', '7.1.1'),
    released('sabre/vobject', '4.5.8', 'lib'),
    released('webonyx/graphql-php', '15.39.0'),
  ],
  b: [
    released('doctrine/migrations', '3.9.8'),
    released('guzzlehttp/guzzle', '8.6.0'),
    released('jms/serializer', '3.32.9'),
    released('league/oauth2-server', '9.5.0'),
    released('opis/json-schema', '2.6.1'),
    released('react/http', '1.12.0'),
    released('sentry/sentry', '4.37.0'),
    released('slim/slim', '4.16.0', 'Slim'),
    released('twig/twig', '3.30.0'),
    released('vlucas/phpdotenv', '5.8.0'),
  ],
  c: [
    released('bacon/bacon-qr-code', '3.1.1'),
    released('beberlei/assert', '3.3.4', 'lib'),
    released('behat/gherkin', '4.18.0'),
    released('cakephp/chronos', '3.4.0'),
    released('intervention/image', '3.11.10'),
    released('masterminds/html5', '2.12.0'),
    released('open-telemetry/sdk', '1.18.0', '.'),
    released('pagerfanta/pagerfanta', '4.11.0', 'lib/Core'),
    released('phpmailer/phpmailer', '7.2.0'),
    released('phpspec/prophecy', '1.26.1'),
  ],
  d: [
    released('filp/whoops', '2.19.2'),
    released('knplabs/knp-menu', '3.8.0'),
    released('laminas/laminas-diactoros', '3.9.0'),
    released('mockery/mockery', '1.6.15', 'library'),
    released('mustache/mustache', '2.13.0'),
    released('openspout/openspout', '4.28.5'),
    released('php-amqplib/php-amqplib', '3.7.5', 'PhpAmqpLib'),
    released('sabberworm/php-css-parser', '9.5.0'),
    // It requires only Laravel's contracts, but uses the whole framework.
    released('spatie/laravel-data', '4.23.1', 'src', { 'laravel/framework': '12.72.0' }),
    released('spomky-labs/cbor-php', '3.2.3'),
  ],
  e: [
    released('hamcrest/hamcrest-php', '2.1.1', 'hamcrest'),
    released('imagine/imagine', '0.7.1', 'lib'),
    released('laminas/laminas-code', '4.17.0'),
    released('laravel/prompts', '0.3.27'),
    released('nette/di', '3.2.8'),
    released('ocramius/proxy-manager', '2.8.0'),
    released('phpunit/php-code-coverage', '11.0.12'),
    released('simplepie/simplepie', '1.5.8', 'library'),
    released('smalot/pdfparser', '2.13.1'),
    released('zircote/swagger-php', '5.8.3'),
  ],
  f: [
    released('amphp/byte-stream', '2.1.3'),
    released('doctrine/dbal', '4.5.1'),
    released('league/container', '5.2.0'),
    released('league/flysystem', '3.36.0'),
    released('league/uri', '7.10.0', '.'),
    released('phpdocumentor/reflection-docblock', '6.0.3'),
    released('symfony/finder', '7.4.23', '.'),
    released('symfony/http-foundation', '7.4.23', '.'),
    released('symfony/process', '7.4.22', '.'),
    released('symfony/yaml', '7.4.23', '.'),
  ],
  g: [
    released('composer/semver', '3.6.0'),
    released('doctrine/inflector', '2.1.1'),
    released('dragonmantank/cron-expression', '3.6.1'),
    released('firebase/php-jwt', '7.2.2'),
    released('nesbot/carbon', '3.15.1'),
    released('phpdocumentor/type-resolver', '2.1.0'),
    released('predis/predis', '3.7.1'),
    released('symfony/dom-crawler', '7.4.22', '.'),
    released('symfony/mime', '7.4.22', '.'),
    released('symfony/routing', '7.4.23', '.'),
  ],
  h: [
    released('amphp/sync', '2.1.0'),
    released('brick/money', '0.10.3'),
    released('doctrine/orm', '3.7.6', 'src', { 'symfony/cache': '~7.4.0' }),
    released('endroid/qr-code', '6.0.9'),
    released('league/config', '1.2.0'),
    released('nette/php-generator', '4.2.4', 'src', { 'nikic/php-parser': '5.9.0' }),
    released('nette/schema', '1.4.0'),
    released('php-http/client-common', '2.7.3'),
    released('symfony/string', '7.4.22', '.', { 'symfony/translation-contracts': '^3' }),
    released('symfony/type-info', '7.4.20', '.'),
  ],
  i: [
    released('doctrine/data-fixtures', '2.2.1', 'src', { 'doctrine/orm': '3.7.6' }),
    released('laminas/laminas-validator', '2.65.0'),
    released('league/glide', '3.2.0'),
    released('nikic/php-parser', '5.9.0', 'lib'),
    released('sebastian/diff', '6.0.2'),
    released('spomky-labs/pki-framework', '1.6.3'),
    released('symfony/cache', '7.4.23', '.', {
      ...symfony('dependency-injection', 'http-kernel', 'messenger'),
      'doctrine/dbal': '4.5.1',
      'predis/predis': '3.7.1',
      'psr/simple-cache': '^3',
    }),
    released('symfony/translation', '7.4.23', '.', {
      ...symfony('config', 'console', 'dependency-injection', 'finder', 'http-kernel', 'yaml'),
      'nikic/php-parser': '5.9.0',
    }),
    released(
      'symfony/validator',
      '7.4.23',
      '.',
      symfony(
        'config',
        'console',
        'dependency-injection',
        'expression-language',
        'http-kernel',
        'mime',
        'property-access',
        'yaml',
      ),
    ),
    released('web-token/jwt-library', '4.2.7', '.', symfony('console')),
  ],
  j: [
    released('dompdf/php-svg-lib', '1.0.2'),
    released('justinrainbow/json-schema', '6.14.0'),
    released('laminas/laminas-filter', '2.41.0'),
    released('laminas/laminas-hydrator', '4.16.0'),
    released('league/oauth2-client', '2.9.1'),
    released('mtdowling/jmespath.php', '2.9.2'),
    released('react/dns', '1.14.0'),
    released('sabre/xml', '4.1.0', 'lib'),
    released('symfony/expression-language', '7.4.21', '.'),
    released('symfony/property-access', '7.4.23', '.'),
  ],
  configured: [
    PARALLEL,
    SERVICE_MANAGER,
    configured('amphp/dns', '2.4.2', { leftOut: ['examples'] }),
    configured('amphp/socket', '2.4.2', { leftOut: ['examples'] }),
    configured('felixfbecker/language-server-protocol', '1.5.3'),
    configured('laminas/laminas-stdlib', '3.7.1', {
      ownConfig: 'psalm.xml.dist',
      leftOut: ['.github', 'benchmark', 'docs', 'test/TestAsset'],
    }),
    configured('maennchen/zipstream-php', '3.1.2'),
    configured('sebastian/code-unit', '1.0.8', { ownConfig: '.psalm/config.xml' }),
  ],
};

export const LIBRARIES = [...new Set(Object.values(GROUPS).flat())];
