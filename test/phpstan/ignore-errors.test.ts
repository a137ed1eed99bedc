// `ignoreErrors`, PHPStan's baseline, and the baseline flags in a project with a phpstan.neon.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyzeIn } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';
import { BAD, errorsIn, errorsOf, neon } from './support.js';

const CODE = `<?php function f(DateTime $d): void {
  $d->one();
  $d->two();
  $d->two();
  strlen([]); }`;
const config = (...more) => neon('level: 8', 'paths: [s]', ...more);

test.each([
  ['{identifier: method.notFound}', 'a5'],
  ['{identifiers: [argument.type, staticMethod.notFound]}', 'a2 a3 a4 b1'],
  ['{identifier: method.notFound, path: s/a.php}', 'a5 b1'],
  ['{identifier: method.notFound, paths: [s/t, gone (?)]}', 'a2 a3 a4 a5'],
  ['{identifier: method.notFound, path: */b.php}', 'a2 a3 a4 a5'],
  ['{identifier: method.notFound, path: s/a}', 'a2 a3 a4 a5 b1'],
  ['{identifier: method.notFound, path: s/a.php, count: 2}', 'a4 a5 b1'],
  ["{identifier: method.notFound, message: '#undefined method DateTime::two#'}", 'a2 a5 b1'],
  ["{identifier: method.notFound, message: '#::one#'}", 'a3 a4 a5'],
  ["{identifier: argument.type, message: '#undefined method#'}", 'a2 a3 a4 a5 b1'],
  ["{rawMessage: 'Call to an undefined method DateTime::two().', path: s/a.php, count: 1}", 'a2 a4 a5 b1'],
  ["{messages: ['#undefined method .*one#', '#expects string, .* given#']}", 'a3 a4'],
  ["'#undefined method Other::#'", 'a2 a3 a4 a5 b1'],
  ["'#.*#'", 'a2 a3 a4 a5 b1'],
  // The wording differs, so the kind, the name and the count decide.
  ["{message: '#undefined method Base<T>::two#', path: s/a.php, count: 5}", 'a2 a5 b1'],
  ["{message: '#undefined method Base<T>::two#', path: s/a.php}", 'a2 a4 a5 b1'],
  ["{message: '#undefined method Base<T>::two#', path: s}", 'a2 a3 a4 a5 b1'],
  [
    "{message: '#undefined method Base::gone#', identifier: method.notFound, path: s/a.php, count: 1}",
    'a2 a3 a4 a5 b1',
  ],
  ["{message: '#Unknown words#', identifier: argument.type, path: s/a.php, count: 1}", 'a2 a3 a4 b1'],
  ["{message: '#(?<!a)++#', identifier: argument.type, path: s/a.php, count: 1}", 'a2 a3 a4 a5 b1'],
])('%s leaves %s', async (entry, expected) => {
  const files = { 's/a.php': CODE, 's/t/b.php': '<?php (new DateTime())->one();' };
  const errors = await errorsIn({ ...files, 'phpstan.neon': config(`ignoreErrors: [${entry}]`) });
  expect(errors.map((place) => place.replace(/.*\/|\.php:/g, '')).join(' ')).toBe(expected);
});

const CLASSES = `<?php namespace N; /** @template T */ class G {}
class C { public int $n = 0; private int $p = 0; public function __construct(int $a = 0) {}
  public function m(C $c): void {} public static function s(int $n): void {} private function h(): void {} }`;

test.each([
  ['$c->x();', 'Call to an undefined method N\\C::x().'],
  ['C::x();', 'Call to an undefined static method N\\C::x().'],
  ['$c->x = 1;', 'Access to an undefined property N\\C::$x.'],
  ['C::$x = 1;', 'Access to an undefined static property N\\C::$x.'],
  ['echo C::X;', 'Access to undefined constant N\\C::X.'],
  ['\\x();', 'Function x not found.'],
  ['echo \\X;', 'Constant X not found.'],
  ['new X();', 'Instantiated class N\\X not found.'],
  ['echo X::class, $c instanceof X;', 'Class N\\X not found.'],
  ['echo $x;', 'Undefined variable: $x'],
  ['if ($o) $x = 1; echo $x;', 'Variable $x might not be defined.'],
  ['echo $c->p;', 'Access to private property N\\C::$p.'],
  ['$c->h();', 'Call to private method h() of class N\\C.'],
  ['$o->m($c);', 'Cannot call method m() on N\\C|null.'],
  ['echo $o->n;', 'Cannot access property $n on N\\C|null.'],
  ['new C($c);', 'Parameter #1 $a of class N\\C constructor expects int, N\\C given.'],
  ['$c->m($o);', 'Parameter #1 $c of method N\\C::m() expects N\\C, N\\C|null given.'],
  ["C::s('a');", 'Parameter #1 $n of static method N\\C::s() expects int, string given.'],
  ['strlen($c);', 'Parameter #1 $string of function strlen expects string, N\\C given.'],
  ['C::s(1, 2);', 'Static method N\\C::s() invoked with 2 parameters, 1 required.'],
  ['C::s(1, x: 2);', 'Unknown parameter $x in call to static method N\\C::s().'],
  ['$c->n = $c;', 'Property N\\C::$n (int) does not accept N\\C.'],
  ['} function g(C $c): int { return $c;', 'Function N\\g() should return int but returns N\\C.'],
  ['} class D { function g(): int {}', 'Method N\\D::g() should return int but return statement is missing.'],
  ['} class D { function g(): self { return new static(); }', 'Unsafe usage of new static().'],
  ['} function g() {', 'Function N\\g() has no return type specified.'],
  ['} function g($x): void {', 'Function N\\g() has parameter $x with no type specified.'],
  ['} class D { public $x;', 'Property N\\D::$x has no type specified.'],
  ['} function g(G $g): void {', 'generic class N\\G but does not specify its types'],
])('the error of %s is ignored by its message alone', async (code, message) => {
  const files = { 's/c.php': CLASSES, 's/a.php': `<?php namespace N; function f(C $c, ?C $o): void { ${code} }` };
  const under = (text) => errorsIn({ ...files, 'phpstan.neon': config(`ignoreErrors: [{rawMessage: '${text}'}]`) });
  expect(await under(message)).toEqual([]);
  expect(await under(`${message} And more.`)).not.toEqual([]);
});

test.each([
  ['s/user.php, count: 1', ['s/t.php:2']],
  ['s/other.php, count: 1', ['s/t.php:1', 's/t.php:2']],
  ['s/user.php', ['s/t.php:1', 's/t.php:2']],
])('an error in a trait, with an entry for %s', async (place, expected) => {
  const files = {
    's/t.php': '<?php trait T { function f(): void { missing();\nmissing(); } }',
    's/user.php': '<?php class A { use T; }',
    's/other.php': '<?php class B {}',
    'phpstan.neon': config(`ignoreErrors: [{identifier: function.notFound, path: ${place}}]`),
  };
  expect(await errorsIn(files)).toEqual(expected);
});

test('a parse error cannot be ignored', async () => {
  const files = { 's/a.php': '<?php (', 'phpstan.neon': config('ignoreErrors: [{identifier: phpstan.parse}]') };
  expect(await errorsIn(files)).toEqual(['s/a.php:1']);
});

describe('baselines', () => {
  const entry = (path) => `{identifier: function.notFound, count: 1, path: ${path}}`;
  const files = {
    's/a.php': BAD,
    's/b.php': BAD,
    's/c.php': '<?php strlen([]);',
    'a.neon': neon(`ignoreErrors: [${entry('s/a.php')}]`),
    'b.neon': neon(`ignoreErrors: [${entry('s/b.php')}]`),
    'phpstan.neon': `includes: [a.neon]\n${config('ignoreErrors: [{identifier: argument.type}]')}`,
  };

  test.each([
    [[], ['s/b.php:1']],
    [['--ignore-baseline'], ['s/a.php:1', 's/b.php:1']],
    [['--use-baseline=b.neon'], ['s/a.php:1']],
    [
      ['--use-baseline=b.neon', '--ignore-baseline'],
      ['s/a.php:1', 's/b.php:1'],
    ],
  ])('with %j', async (args, expected) => expect(await errorsIn(files, ...args)).toEqual(expected));

  test.each([
    ["$all = []; $all[] = ENTRY; return ['parameters' => ['ignoreErrors' => $all]];", []],
    ["return ['parameters' => ['ignoreErrors' => [ENTRY], 'checkNullables' => true]];", []],
    ["$all = [ENTRY]; $all[0] = ENTRY; return ['parameters' => ['ignoreErrors' => $all]];", ['s/a.php:1']],
    ["if (rand()) return []; return ['parameters' => ['ignoreErrors' => [ENTRY]]];", ['s/a.php:1']],
    ["return ['parameters' => ['ignoreErrors' => [...[ENTRY]]]];", ['s/a.php:1']],
  ])('in PHP: %s', async (code, expected) => {
    const fields = String.raw`['message' => '#^Function missing not found\\.$#', 'count' => 1, 'path' => __DIR__ . '/../s/a.php']`;
    const php = `<?php declare(strict_types = 1);\n${code.replaceAll('ENTRY', () => fields)}`;
    expect(
      await errorsIn({ 's/a.php': BAD, 'ci/b.php': php, 'phpstan.neon': `includes: [ci/b.php]\n${config()}` }),
    ).toEqual(expected);
  });

  test('--set-baseline writes what is left to a file that later runs find', async () => {
    const root = temporaryProject(files);
    expect((await analyzeIn(root, '--set-baseline')).notes).toEqual(['Wrote 1 entry to psalm-baseline.xml.']);
    expect(errorsOf(await analyzeIn(root))).toEqual([]);
    expect((await analyzeIn(root, '--set-baseline=x.xml')).notes).toContain('Apply it with --use-baseline=x.xml.');
    expect(readFileSync(join(root, 'phpstan.neon'), 'utf8')).toBe(files['phpstan.neon']);
  });

  test.each([
    [['--set-baseline=new.neon']],
    [['--set-baseline=new.php']],
    [['--update-baseline', '--use-baseline=a.neon']],
  ])('%j is refused', (args) =>
    expect(errorsIn(files, ...args)).rejects.toThrow('only PHPStan can write its baselines'),
  );
});
