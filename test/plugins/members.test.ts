// The members and class aliases that a user's plugin describes.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { psalmXml } from '../support/command.js';
import { startEditor } from '../support/editor.js';
import { analyzeFiles } from '../support/in-process.js';
import { analyzeWith, brief, expectFailure, moduleOf } from '../support/plugin.js';

const LIBRARY = `<?php
  function take(mixed ...$values): void {}
  interface Stored {}
  trait Dated {}
  /**
   * @property-read int $tagged
   * @property-write string $tagged
   * @method int counted(string $what)
   * @psalm-no-seal-properties
   * @psalm-no-seal-methods
   */
  class Row implements Stored {
    public int $open = 0;
    protected int $hidden = 0;
    public function own(): int { return 1; }
    protected function inner(): int { return 1; }
    public function __get(string $name): ?bool { return null; }
    public function __set(string $name, mixed $value): void {}
    public function __call(string $name, array $args): ?bool { return null; }
    public static function __callStatic(string $name, array $args): ?bool { return null; }
  }
  final class Post extends Row { use Dated; }
  final class Plain {}
  /** @template T */
  final class Query {
    /** @return T */
    public function find(int $id) { throw new Exception(); }
    /** @return $this */
    public function where(Row $row, string ...$columns) { return $this; }
    /** @template U
     * @param U $value
     * @return list<U> */
    public function wrap($value): array { return [$value]; }
    /** @psalm-assert string $value */
    public function check(Row $row, mixed $value): void { throw new Exception(); }
    private function secret(): void {}
  }`;

/** `D(…)` dumps a type. */
async function check(plugin, code, parameters = '') {
  const body = code.replaceAll('D(', '\\PHPStan\\dumpType(');
  const main = `<?php function demo(Row $row, Post $post, Plain $plain, ${parameters}): void { ${body} }`;
  return brief(await analyzeWith(moduleOf(plugin), { 'a.php': main, 'library.php': LIBRARY }));
}

const onRow = (rule, code, parameters) => check({ classes: { Row: rule } }, code, parameters);

describe('property', () => {
  test('gives one type to reads and another to writes', async () => {
    const property = ({ project, isWrite }) => project.parseType(isWrite ? 'int|list<int>' : 'int');
    const code = '$row->id = [1]; D($row->id); $post->id = null;';
    expect(await onRow({ property }, code)).toEqual(['int', expect.stringMatching(/PropertyAssignmentValue/)]);
  });

  test('may be tested for null whatever its type, but not for another type', async () => {
    const property = ({ project }) => project.parseType('Plain');
    expect(await onRow({ property }, 'take($row->a === null, $row->b !== null, $row->c ? 1 : 2);')).toEqual([]);
    expect(await onRow({ property }, 'take(is_int($row->a) ? 1 : 2);')).toEqual(['DocblockTypeContradiction']);
    expect(await onRow({ property }, 'take($row->open === null);')).toEqual(['TypeDoesNotContainNull']);
  });

  test('has its own type after a write, without null if the value cannot be null', async () => {
    const property = ({ project, isWrite }) => project.parseType(isWrite ? 'mixed' : 'int|null');
    const code = "$row->a = '1'; D($row->a); $row->b = $maybe; D($row->b); $row->c = $any; D($row->c);";
    expect(await onRow({ property }, code, '?string $maybe, mixed $any')).toEqual(['int', 'int|null', 'int|null']);
  });

  test('keeps what is written to it if its type is mixed', async () => {
    const property = ({ project }) => project.parseType('mixed');
    expect(await onRow({ property }, '$row->a = $plain; D($row->a);')).toEqual(['Plain']);
  });

  test('comes after visible members, and before hidden ones, tags and __get', async () => {
    const property = ({ project, name }) => (name === 'left' ? undefined : project.parseType('float'));
    const code = 'D($row->open); D($row->hidden); D($row->tagged); D($row->left);';
    expect(await onRow({ property }, code)).toEqual(['int', 'float', 'float', 'bool|null']);
  });

  test('false refuses a name that __get or a tag would accept', async () => {
    expect(await onRow({ property: () => false }, 'take($row->any, $row->tagged, $row->hidden); $row->b = 1;')).toEqual(
      [
        'UndefinedMagicPropertyFetch',
        'UndefinedMagicPropertyFetch',
        'InaccessibleProperty',
        'UndefinedMagicPropertyAssignment',
      ],
    );
  });

  test('sees the name, the class, the receiver and the tag', async () => {
    const property = ({ project, name, class: info, receiver, documented, isStatic }) =>
      project.parseType(`array{'${name}', '${info.name}', R, D, ${isStatic}}`, {
        R: receiver,
        D: documented ?? project.parseType('null'),
      });
    expect(await onRow({ property }, 'D($post->tagged); D($row->größe);')).toEqual([
      "list{'tagged', 'Post', Post, int, false}",
      "list{'größe', 'Row', Row, null, false}",
    ]);
  });

  test('the nearest rule that answers counts: class, trait, parent, interface, any class', async () => {
    const classes = {
      '*': { property: ({ project }) => project.parseType('5') },
      stored: { property: ({ project, name }) => (name <= 'd' ? project.parseType('4') : undefined) },
      '\\Row': { property: ({ project, name }) => (name <= 'c' ? project.parseType('3') : undefined) },
      Dated: { property: ({ project, name }) => (name <= 'b' ? project.parseType('2') : undefined) },
      Post: { property: ({ project, name }) => (name <= 'a' ? project.parseType('1') : undefined) },
    };
    const code = 'D([$post->a, $post->b, $post->c, $post->d, $post->e, $plain->a]);';
    expect(await check({ classes }, code)).toEqual(['list{1, 2, 3, 4, 5, 5}']);
  });
});

describe('method', () => {
  test('a signature checks arguments, on objects, classes and references', async () => {
    const method = ({ project, isStatic }) => ({ signature: project.parseType(`Closure(int, string=): ${isStatic}`) });
    const code = 'D($row->a(1)); D(Row::a(1)); D($row->a(...)); $row->a([]); $row->a(); D($row->own());';
    expect(await onRow({ method }, code)).toEqual([
      'false',
      'true',
      'Closure(int, string=): false',
      'InvalidArgument',
      'TooFewArguments',
      'int',
    ]);
  });

  test('sees the tag, replaces a hidden method, and refuses a name with false', async () => {
    const method = ({ project, name, documented }) =>
      name !== 'gone' && { signature: documented ?? project.parseType('callable(): float') };
    expect(await onRow({ method }, 'D($row->counted(...)); D($row->inner()); $row->gone();')).toEqual([
      'Closure(string): int',
      'float',
      'UndefinedMagicMethod',
    ]);
  });

  test('makes no object callable or printable', async () => {
    const method = ({ project }) => ({ signature: project.parseType('Closure(): void') });
    expect(await onRow({ method }, 'register_shutdown_function($post); echo $post;')).toEqual([
      'InvalidArgument',
      'InvalidArgument',
    ]);
  });

  test('forward keeps the templates and the visibility of the other object', async () => {
    const method = ({ project, receiver }) => ({ forward: project.parseType('Query<M>', { M: receiver }) });
    const code =
      'D(Post::find(1)); D($row->wrap($plain)); D($post->where($row)); $row->find([]); $row->secret(); $row->b();';
    expect(await onRow({ method }, code)).toEqual([
      'Post',
      'list<Plain>',
      'Query<Post>',
      'InvalidArgument',
      'UndefinedMagicMethod',
      'UndefinedMagicMethod',
    ]);
  });

  test('name, skip and returns change the forwarded call, and assertions move with their parameters', async () => {
    const method = ({ project, name }) => ({
      forward: project.parseType('Query<int>'),
      name: name.slice('my'.length),
      skip: 1,
      returns: (result) => project.parseType('list<R>', { R: result }),
    });
    const code = "D($row->myWhere('a', 'b')); $row->myWhere($row); $row->myCheck($any); D($any);";
    expect(await onRow({ method }, code, 'mixed $any')).toEqual(['list<Query<int>>', 'InvalidArgument', 'string']);
  });

  test("the other object's call rules apply, also to what only its __call serves", async () => {
    const plugin = {
      classes: { Plain: { method: ({ project }) => ({ forward: project.parseType('Sealed') }) } },
      methods: { 'Sealed::ruled': { returns: (call) => call.parseType('float') } },
    };
    const code = `<?php /** @psalm-seal-methods */ final class Sealed { function __call(string $n, array $a): mixed { return 1; } }
      final class Plain {} \\PHPStan\\dumpType((new Plain())->ruled()); (new Plain())->other();`;
    expect(brief(await analyzeWith(moduleOf(plugin), { 'a.php': code }))).toEqual(['float', 'UndefinedMagicMethod']);
  });

  test("returns also changes the result of the other object's __call", async () => {
    const method = ({ project, name }) => ({
      forward: project.parseType('Row'),
      returns: name === 'kept' ? undefined : (result) => project.parseType('list<R>', { R: result }),
    });
    const code = 'D($plain->any(1, 2)); D($plain->kept());';
    expect(await check({ classes: { Plain: { method } } }, code)).toEqual(['list<bool|null>', 'bool|null']);
  });

  test.each([
    ['Query<int>|Query<string>', 'bool|null'],
    ['Query<int>|Plain', 'bool|null'],
    ['mixed', 'bool|null'],
    ['Query<int>|null', 'int'],
  ])('forwarding to %s gives %s', async (type, result) => {
    const method = ({ project, name }) => ({ forward: project.parseType(name), name: 'find' });
    const module = moduleOf({ classes: { Row: { method } } }).replace('parseType(name)', `parseType('${type}')`);
    const sources = { 'a.php': '<?php \\PHPStan\\dumpType(Row::find(1));', 'library.php': LIBRARY };
    expect(brief(await analyzeWith(module, sources))).toEqual([result]);
  });

  test('classes that forward to each other find what one of them has, and nothing else', async () => {
    const classes = {
      Row: { method: ({ project }) => ({ forward: project.parseType('Query<int>') }) },
      Query: { method: ({ project }) => ({ forward: project.parseType('Row') }) },
    };
    expect(await check({ classes }, 'D($row->find(1)); $row->nowhere();')).toEqual(['int', 'UndefinedMagicMethod']);
  });
});

describe('declared', () => {
  const code = `<?php
    class Base { /** @var array<string> */ protected array $names = []; }
    final class Job extends Base {
      /** @var list<string> */ protected array $names = [];
      public int $id;
      public function __construct() {}
    }`;
  const issuesWith = async (declared) =>
    brief(await analyzeWith(moduleOf({ classes: { Base: { declared } } }), { 'a.php': code }));

  test('says which properties are set later, and which are settings', async () => {
    expect(await issuesWith(() => undefined)).toEqual([
      'NonInvariantDocblockPropertyType',
      'PropertyNotSetInConstructor',
    ]);
    expect(await issuesWith(({ name }) => ({ isSetLater: name === 'id' }))).toEqual([
      'NonInvariantDocblockPropertyType',
    ]);
    expect(await issuesWith(() => ({ isSetting: true }))).toEqual(['PropertyNotSetInConstructor']);
  });

  test('refuses other results', async () => {
    await expectFailure(
      issuesWith(() => true),
      /declared hook for \w+::\w+: the result must be an object/,
    );
    await expectFailure(
      issuesWith(() => ({ setLater: true })),
      /setLater in the result is not one of isSetLater/,
    );
  });
});

describe('types', () => {
  const types = {
    'plain-id': (args, project) => (args.length === 0 ? project.parseType('int') : undefined),
    'Many-Of': ([item], project) => project.parseType('list<T>', { T: item }),
    'wrong-id': () => 'int',
  };
  const typed = (type) => {
    const code = `<?php /** @param ${type} $a */ function f(mixed $a): void { \\PHPStan\\dumpType($a); }`;
    return analyzeWith(moduleOf({ types }), { 'a.php': code }).then(brief);
  };

  test('adds docblock types, with and without arguments', async () => {
    expect(await typed('Many-Of<plain-id>')).toEqual(['list<int>']);
    expect(await typed('plain-id<int>')).toContainEqual(expect.stringMatching(/Docblock/));
    await expectFailure(typed('wrong-id'), /types hook for wrong-id: the result must be a type/);
  });
});

describe('classAlias', () => {
  const aliased = async (classAlias, code) => {
    const sources = {
      'a.php': `<?php ${code}`,
      'b.php': '<?php namespace App; final class Café {} final class Own {}',
    };
    return brief(await analyzeWith(moduleOf({ classAlias }), sources));
  };
  const CODE = 'final class Own {} \\PHPStan\\dumpType([new Café(), new Own()]); new Gone();';

  test.each([
    ['gives every name a prefix', (name) => `\\App\\${name}`],
    ['looks for the class', (name, project) => project.findClass(`App\\${name}`)?.name],
  ])('a hook that %s serves the names that no file declares', async (_, classAlias) => {
    expect(await aliased(classAlias, CODE)).toEqual(['list{App\\Café, Own}', 'UndefinedClass']);
  });

  test('names that stand for each other stay undefined', async () => {
    const classAlias = (name) => (name === 'A' ? 'B' : 'A');
    expect(await aliased(classAlias, 'new A(); new B();')).toEqual(['UndefinedClass', 'UndefinedClass']);
  });

  test('must give a name', () =>
    expectFailure(
      aliased(() => 1, 'new A();'),
      /classAlias hook for A: the result must be a string/,
    ));
});

test.each([
  [{ property: () => 'int' }, /property hook for Row::a: the result must be a type/],
  [{ property: () => null }, /the result must be a type/],
  [{ property: async () => undefined }, /a hook must not be async/],
  [{ property: ({ project, receiver, name }) => project.propertyOf(receiver, name) }, /Row::a: .* in a circle$/],
  [{ method: ({ project, receiver, name }) => project.methodOf(receiver, `${name}x`) }, /in a circle$/],
  [{ method: () => true }, /method hook for Row::b: the result must be an object/],
  [{ method: () => ({}) }, /needs either signature or forward/],
  [{ method: ({ receiver }) => ({ signature: receiver, forward: receiver }) }, /needs either signature or forward/],
  [{ method: ({ receiver }) => ({ signature: receiver }) }, /signature must be a callable type/],
  [{ method: () => ({ forward: 'Query' }) }, /forward must be a type/],
  [{ method: ({ receiver }) => ({ forward: receiver, return: 1 }) }, /return in the result is not one of/],
  [{ method: ({ receiver }) => ({ forward: receiver, name: 1 }) }, /name must be a string/],
  [{ method: ({ receiver }) => ({ forward: receiver, skip: -1 }) }, /skip must be a count/],
  [{ method: ({ receiver }) => ({ forward: receiver, returns: receiver }) }, /returns must be a function/],
  [{ method: ({ receiver }) => ({ forward: receiver, name: 'own', returns: () => 1 }) }, /the result of returns must/],
])('wrong class rule %# stops the run', (rule, message) =>
  expectFailure(onRow(rule, 'take($row->a, $row->b());'), message),
);

test('hover shows a described property and method', async () => {
  const property = ({ project }) => project.parseType('list<int>');
  const method = ({ project }) => ({ forward: project.parseType('Query<Post>') });
  const files = { 'psalm.xml': psalmXml(), 'src/library.php': LIBRARY, 'src/a.php': '' };
  const editor = await startEditor({ ...files, 'p.mjs': moduleOf({ classes: { Row: { property, method } } }) }, [
    '--plugin=p.mjs',
  ]);
  const hover = async (code) => JSON.stringify((await editor.hover('src/a.php', `<?php ${code};`)).contents);
  expect(await hover('(new Row())->i‸ds')).toContain('list<int> $ids');
  expect(await hover('Row::fi‸nd(1)')).toContain('Query::find(int $id): Post');
});

test('the framework in the manual is described as it says', async () => {
  const page = readFileSync(new URL('../../docs/plugins.md', import.meta.url), 'utf8');
  const blocks = page.matchAll(/^```\w+ title="(.+)"\r?\n([^]*?)^```/gm);
  const files = Object.fromEntries(Array.from(blocks, ([, name, text]) => [name, text]));
  const expected = files['app.php'].split('\n').flatMap((line, index) => {
    const [, said] = /\/\/ (?:error: )?(.+)/.exec(line) ?? [];
    return said ? `${index + 1} ${said}` : [];
  });
  const { issues } = await analyzeFiles(files, 'app.php', '--plugin=records.mjs');
  expect(expected).toHaveLength(4);
  expect(brief({ issues }).map((text, index) => `${issues[index].line_from} ${text}`)).toEqual(expected);
});
