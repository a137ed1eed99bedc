// The libraries of the corpus, at their pinned versions.

/**
 * @typedef {object} Library
 * @property {string} name
 * @property {Record<string, string>} [require] Packages to install into an empty project.
 * @property {string} [project] A package to check out whole, for the tests and the config that its archive leaves out.
 * @property {string} [commit] Pins a project that is taken from a branch.
 * @property {string[]} paths What is checked at level 1.
 * @property {string} [ownConfig] The psalm.xml that the library ships.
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

export const PSALM = { 'vimeo/psalm': '6.17.0' };

/** @type {Library[]} */
export const LIBRARIES = [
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
      ...Object.fromEntries(SYMFONY_NEIGHBOURS.map((name) => [`symfony/${name}`, '~7.4.0'])),
      'symfony/console': '7.4.23',
      'symfony/messenger': '7.4.21',
      'symfony/serializer': '7.4.23',
    },
    paths: ['vendor/symfony/console', 'vendor/symfony/messenger', 'vendor/symfony/serializer'],
  },
  { name: 'laravel', require: { 'laravel/framework': '12.72.0' }, paths: ['vendor/laravel/framework/src'] },
];
