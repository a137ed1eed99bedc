// What a plugin may ask about types, classes and files.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { psalmXml } from '../support/command.js';
import { analyzeIn } from '../support/in-process.js';
import { analyzeWith, answersIn, ask, expectFailure, moduleOf, PROBE, probing } from '../support/plugin.js';
import { temporaryProject } from '../support/temporary-project.js';

const CLASSES = `
  interface Named {}
  trait Sized { private static int $size = 3; #[Tag] function size(): int { return self::$size; } }
  /** @template T */
  abstract class Box implements Named {
    const KIND = 'box';
    /** @var T */ public $item;
    protected int $hidden = 0;
    /** @return T */ abstract function get();
    /** @return static */ protected function copy() { return $this; }
  }
  /**
   * @extends Box<int>
   * @property string $tagged
   * @method static größer(int $by)
   * @psalm-no-seal-properties
   * @psalm-no-seal-methods
   */
  #[Tag('é', size: 2)]
  final class Kästchen extends Box {
    use Sized;
    function get() { return 1; }
    function __get(string $name): int { return 1; }
    function __call(string $name, array $args): int { return 1; }
  }
  enum Suit { case Hearts; }
  class Orphan extends Gone {}`;

describe('types', () => {
  test('are built and split', async () => {
    const question = ({ parseType: t, printType, ...p }) =>
      [
        p.union([t('int'), t('null')]),
        p.union([]),
        ...p.membersOf(t('int|string')),
        ...p.membersOf(t('never')),
        p.intersect(t('int|string'), t('string|null')),
        p.subtract(t('int|null'), t('null')),
        p.withArguments(t('ArrayObject<int, int>'), [undefined, t('null')]),
        p.truthy(t('DateTime|false|null')),
        t('list<Ü>', { Ü: t('float') }),
      ].map(printType);
    const expected = [
      'int|null',
      'never',
      'int',
      'string',
      'string',
      'int',
      'ArrayObject<int, null>',
      'DateTime',
      'list<float>',
    ];
    expect(await ask(question)).toEqual(expected);
  });

  test('are compared and read', async () => {
    const question = ({ parseType: t, ...p }) => [
      [p.isMixed(t('mixed')), p.isMixed(t('int'))],
      [p.isSubtype(t('1'), t('int')), p.isSubtype(t('int'), t('1'))],
      [p.literalOf(t("'é'")), p.literalOf(t('int')), p.literalOf(undefined)],
      [
        [...p.fieldsOf(t("array{'é': int, 2?: null}"))].map(([key, type]) => [key, p.printType(type)]),
        p.fieldsOf(t('int')),
      ],
    ];
    expect(await ask(question)).toEqual([
      [true, false],
      [true, false],
      ['é', 'none', 'none'],
      [
        [
          ['é', 'int'],
          [2, 'null'],
        ],
        'none',
      ],
    ]);
  });

  test('passing narrows by a callback', async () => {
    const question = (p, { args: [first, second] }) =>
      [
        [first, true],
        [first, false],
        [second, true],
      ].map(([callback, outcome]) => p.printType(p.passing(p.parseType('int|string'), callback, outcome)));
    expect(await ask(question, 'probe(is_int(...), 1);')).toEqual(['int', 'string', 'int|string']);
  });

  test('signatureOf shows a callable', async () => {
    const question = (p, { args }) =>
      args
        .map(p.signatureOf)
        .map(
          (found) =>
            found && [
              ...found.params.map(({ name, type, optional }) => [name, p.printType(type), optional]),
              p.printType(found.returns),
            ],
        );
    expect(await ask(question, 'probe(fn(int $é, string $b = ""): float => $é / 1.5, 1);')).toEqual([
      [['é', 'int', false], ['b', 'string', true], 'float'],
      'none',
    ]);
  });

  test('objects show their class, arguments and public members', async () => {
    const question = ({ parseType: t, ...p }) => {
      const [box, show] = [t('Kästchen'), (type) => type && p.printType(type)];
      return [
        ['Named&Kästchen', 'class-string<Suit>', 'Suit|Kästchen', '?Suit', 'int'].map(
          (text) => p.classOf(t(text))?.name,
        ),
        ['\\box', 'Named', 'Suit', 'Gone'].map((name) => p.argumentsOf(box, name)?.map(show)),
        ['item', 'tagged', 'other'].map((name) => show(p.propertyOf(box, name))),
        ['GET', 'größer', 'other'].map((name) => show(p.methodOf(box, name))),
        [p.propertyOf(t('Box<int>'), 'hidden'), p.methodOf(t('Box<int>'), 'copy')],
      ];
    };
    expect(await ask(question, CLASSES)).toEqual([
      ['Kästchen', 'Suit', 'none', 'none', 'none'],
      [['int'], [], 'none', 'none'],
      ['int', 'string', 'none'],
      ['Closure(): int', 'Closure(int): Kästchen', 'none'],
      ['none', 'none'],
    ]);
  });
});

describe('a class', () => {
  test('shows its declaration', async () => {
    const question = (p) =>
      ['\\kästchen', 'Box', 'Named', 'Sized', 'Suit', 'Orphan', 'Gone']
        .map(p.findClass)
        .map(
          (info) =>
            info &&
            [info.name, info.kind, info.isAbstract, info.isIncomplete, info.parent?.name, ...info.templates].join(' '),
        );
    expect(await ask(question, CLASSES)).toEqual([
      'Kästchen class false false Box',
      'Box class true false  T',
      'Named interface false false ',
      'Sized trait false true ',
      'Suit enum false false ',
      'Orphan class false true ',
      'none',
    ]);
  });

  test('shows its types, ancestors, docblock, attributes and constants', async () => {
    const question = (p) => {
      const [box, small] = ['Box', 'Kästchen'].map(p.findClass);
      return [
        [box.type(), box.type([small.type()]), small.constant('KIND'), small.methodTag('Größer', small.type())].map(
          p.printType,
        ),
        ['\\Kästchen', 'box', 'Named', 'Sized', 'Suit'].map(small.isA),
        [box.docblock, p.findClass('Suit').docblock, small.constant('GONE'), small.methodTag('get', small.type())],
        small.attributes().map(({ name, args }) => [name, ...args.map((arg) => [arg.name, arg.value.value])]),
      ];
    };
    expect(await ask(question, CLASSES)).toEqual([
      ['Box', 'Box<Kästchen>', "'box'", 'Closure(int): Kästchen'],
      [true, true, true, true, false],
      ['/** @template T */', '', 'none', 'none'],
      [['Tag', ['none', 'é'], ['size', 2]]],
    ]);
  });

  test('shows its methods and properties, of any visibility', async () => {
    const question = (p) => {
      const info = p.findClass('Kästchen');
      const show = (m) => m && [m.name, m.owner.name, m.source.name, m.visibility, m.isStatic].join(' ');
      return [
        info.ownMethods().map(({ name }) => name),
        [
          info.method('SIZE'),
          info.method('copy'),
          info.method('größer'),
          info.property('size'),
          info.property('tagged'),
        ].map(show),
        [
          info.method('size').attributes()[0].name,
          info.method('size').body()[0].kind,
          info.parent.method('get').body(),
        ],
        [
          p.printType(info.method('copy').typeOn(info.type())),
          p.printType(info.parent.method('get').typeOn(info.type())),
        ],
        [info.property('size').initializer().value, info.property('item').initializer()],
      ];
    };
    expect(await ask(question, CLASSES)).toEqual([
      ['get', '__get', '__call', 'size'],
      [
        'size Kästchen Sized public false',
        'copy Box Box protected false',
        'none',
        'size Kästchen Sized private true',
        'none',
      ],
      ['Tag', 'return', []],
      ['Closure(): Kästchen', 'Closure(): int'],
      [3, 'none'],
    ]);
  });
});

describe('a call', () => {
  const run = async (returns, code) =>
    (
      await analyzeWith(moduleOf({ methods: { 'A::m': { returns } } }), {
        'a.php': `<?php class A { function m(int $a = 0, int $b = 0): void {} } ${code}`,
      })
    ).issues.map(({ type, message, selected_text }) => `${type} ${message} at ${selected_text}`);

  test('shows the receiver, and the template that it is part of', async () => {
    const returns = (call) => call.report('Trace', [call.receiver, call.self].map(call.printType).join());
    const code = '/** @template T of A\n@param T $a */ function f(A $a): void { $a->m(); }';
    expect(await run(returns, code)).toEqual(['Trace A,T at $a->m()']);
  });

  test('reports at the argument for a parameter, once in a loop, and can be suppressed', async () => {
    const returns = (call) => call.report('InvalidArgument', 'Zu groß', 1);
    const code = `$a = new A(); for ($i = 0; $i < 9; $i++) $a->m(b: $i); $a->m(1);
      /** @psalm-suppress InvalidArgument */ $a->m(1, 2);`;
    expect(await run(returns, code)).toEqual([
      expect.stringMatching(/^InvalidArgument Zu groß at (b: )?\$i$/),
      'InvalidArgument Zu groß at $a->m(1)',
    ]);
  });
});

test('remember computes once for a key', async () => {
  const question = (p) => [
    p.remember('a', () => undefined),
    p.remember('a', () => 1),
    p.remember('int', () => 2),
    p.printType(p.parseType('int')),
  ];
  expect(await ask(question)).toEqual(['none', 'none', 2, 'int']);
});

describe('files', () => {
  const FILES = {
    'data/b.sql': '\ufeffé',
    'data/tief/ä_up.sql': '',
    'data/Makefile': '',
    'database/c.sql': '',
    'src/ü.php': '<?php // größe',
  };
  function onDisk(question, more = {}) {
    const files = { 'psalm.xml': psalmXml(), 'src/a.php': `${PROBE} probe();`, 'p.mjs': probing(question), ...FILES };
    const root = temporaryProject({ ...files, ...more });
    return { root, answer: async (...args) => answersIn(await analyzeIn(root, '--plugin=p.mjs', ...args))[0] };
  }

  test('are the same on the disk and among sources, however a path is spelt', async () => {
    const question = (p) => [
      ['data/b.sql', './data//tief/../b.sql', 'data', 'gone', '../data/b.sql', 'a\0b', ''].map(p.readText),
      ['data', './data/', 'gone', 'data/b.sql'].map((folder) => p.listFiles(folder, '.sql').length),
      [p.listFiles('', '.sql').reverse(), p.listFiles('.', '.sql')[0]],
      [p.listFiles('data', ''), p.listFiles('data', 'file'), p.listFiles('data', '_up.sql'), p.listFiles('data', '*')],
      [p.filesWith('größe'), p.filesWith('Größe'), p.readPhp('src'), p.readPhp('./src/ü.php')],
    ];
    const expected = [
      ['é', 'é', 'none', 'none', 'none', 'none', 'none'],
      [2, 2, 0, 0],
      [['database/c.sql', 'data/tief/ä_up.sql', 'data/b.sql'], 'data/b.sql'],
      [['data/Makefile', 'data/b.sql', 'data/tief/ä_up.sql'], ['data/Makefile'], ['data/tief/ä_up.sql'], []],
      [['src/ü.php'], [], 'none', []],
    ];
    expect(await onDisk(question).answer()).toEqual(expected);
    expect(await ask(question, '', FILES)).toEqual(expected);
  });

  test('a path may leave the project, as that of a package does', async () => {
    const question = (p) => [p.readText('../data/b.sql'), p.listFiles('..', 'c.sql')];
    const { root } = onDisk(question, {
      'app/psalm.xml': psalmXml(),
      'app/src/a.php': `${PROBE} probe();`,
      'app/c.sql': '',
    });
    expect(answersIn(await analyzeIn(join(root, 'app'), '--plugin=../p.mjs'))).toEqual([
      ['é', ['../database/c.sql', 'c.sql']],
    ]);
  });

  test('a file that is larger than any source is read whole', async () => {
    const size = 17 * 2 ** 20;
    expect(await onDisk((p) => p.readText('dump').length, { dump: 'a'.repeat(size) }).answer()).toBe(size);
  });

  test.skipIf(process.platform === 'win32')(
    'a pipe is no file, and one that cannot be read stops the run',
    async () => {
      const { root, answer } = onDisk((p) => p.readText('pipe') ?? p.readText('loop'));
      expect(spawnSync('mkfifo', [join(root, 'pipe')]).status).toBe(0);
      expect(await answer()).toBe('none');
      symlinkSync('loop', join(root, 'loop'));
      await expectFailure(answer(), /Cannot read .*loop: /);
    },
  );

  test('the answers do not depend on which paths are checked', async () => {
    const question = (p) => [
      p.filesWith('größe'),
      p.readPhp('src/old.php')?.length,
      p.readText('data/b.sql'),
      p.packages,
    ];
    const more = {
      'composer.json': { require: { php: '7.4' }, autoload: { classmap: ['src'] } },
      'vendor/composer/installed.json': {
        packages: [
          { name: 'acme/kit', version: 'v1.2.0', extra: { a: 1 } },
          { name: 'acme/all', type: 'metapackage' },
        ],
      },
      'vendor/acme/kit/b.php': '<?php // größe',
      'src/old.php': '<?php function match(): void {}',
      'src/module/composer.json': {},
      'src/module/b.php': `${PROBE} probe();`,
    };
    const root = temporaryProject({ 'p.mjs': probing(question), ...FILES, ...more });
    const packages = [{ name: 'acme/kit', version: 'v1.2.0', path: 'vendor/acme/kit', extra: { a: 1 } }];
    for (const paths of [[], ['src/module'], ['src/module/b.php', 'src/ü.php']]) {
      const answers = answersIn(await analyzeIn(root, '--plugin=p.mjs', '--php-version=7.4', ...paths));
      expect(answers).toEqual([[['src/ü.php'], 1, 'é', packages]]);
    }
  });
});

test.each([
  [(p) => p.findClass(1), /the argument of findClass must be a string/],
  [(p) => p.listFiles('src'), /the ending for listFiles must be a string/],
  [(p) => p.listFiles(), /the folder for listFiles must be a string/],
  [(p) => p.filesWith(/a/), /the argument of filesWith must be a string/],
  [(p) => p.readText(), /the argument of readText must be a string/],
  [(p) => p.readPhp(null), /the argument of readPhp must be a string/],
  [(p) => p.remember('a', 1), /remember takes a string and a function/],
  [(p) => p.remember({}, () => 1), /remember takes a string and a function/],
  [
    (p) =>
      (function loop() {
        return p.remember('a', loop);
      })(),
    /the value to remember for "a" needs itself/,
  ],
  [(p) => p.union(p.parseType('int')), /the argument of union must be an array/],
  [(p) => p.withArguments(p.parseType('Box<int>'), ['int']), /an argument must be a type/],
  [(p) => p.withArguments(p.parseType('Box<int>'), []), /Box<int> does not take 0 type arguments/],
  [(p) => p.isSubtype('int', 'int'), /an argument must be a type/],
  [(p) => p.parseType('T', { T: 'int' }), /the part T must be a type/],
  [(p) => p.argumentsOf(p.parseType('Suit'), p.findClass('Suit')), /the class for argumentsOf must be a string/],
  [(p) => p.findClass('Suit').isA(p.findClass('Suit')), /the argument of isA must be a string/],
  [(p) => p.findClass('Suit').type([p.parseType('int')]), /Suit takes 0 type arguments, not 1/],
  [(_, call) => call.report('Wrong', ''), /Wrong is not the name of an issue/],
  [(_, call) => call.report('Trace'), /an issue's message must be a string/],
  [(_, call) => call.report('Trace', '', 'name'), /an issue's position must be a count/],
])('wrong question %# stops the run', (question, message) => expectFailure(ask(question, CLASSES), message));
