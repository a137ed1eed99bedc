// The level from which a fault is an error, and its identifier. Both are those that PHPStan 2.3 gives the same code.
import { expect, test } from 'vitest';
import { analyzeFiles } from '../support/in-process.js';
import { errorsOf, neon } from './support.js';

const DECLARATIONS = `<?php class Base { public int $n = 0; private int $hidden = 0; function m(int $n): void {} private function h(): void {} }
class Child extends Base {} /** @template T */ class G {}
class M { function __get(string $n): mixed { return 1; } }
function child(Child $c): void {} /** @param positive-int $n */ function positive(int $n): void {}`;

function run(code, settings, ...args) {
  const config = neon('paths: [a.php]', 'scanFiles: [b.php]', ...settings);
  return analyzeFiles({ 'a.php': `<?php ${code}`, 'b.php': DECLARATIONS, 'phpstan.neon': config }, ...args);
}
const hasError = async (...args) => errorsOf(await run(...args)).length > 0;

// prettier-ignore
test.each([
  [0, 'class.notFound', 'function f(Base $p): void { new X(); }'],
  [0, 'function.notFound', 'function f(Base $p): void { x(); }'],
  [0, 'classConstant.notFound', 'function f(Base $p): void { echo Base::X; }'],
  [0, 'variable.undefined', 'function f(Base $p): void { echo $x; }'],
  [0, 'method.notFound', 'class D extends Base { function f(): void { $this->x(); } }'],
  [0, 'method.notFound', 'class D extends Base { function f(): void { $this?->x(); } }'],
  [0, 'staticMethod.notFound', 'class D extends Base { function f(): void { self::x(); } }'],
  [0, 'property.notFound', 'class D extends Base { function f(): void { echo $this->x; } }'],
  [0, 'staticProperty.notFound', 'function f(Base $p): void { echo Base::$x; }'],
  [0, 'method.private', 'class D extends Base { function f(): void { $this->h(); } }'],
  [0, 'arguments.count', 'class D extends Base { function f(): void { $this->m(); } }'],
  [0, 'arguments.count', 'function f(Base $p): void { child(); }'],
  [0, 'argument.sprintf', "function f(Base $p): void { echo sprintf('%s %s', 1); }"],
  [0, 'return.missing', 'function f(): int {  }'],
  [0, 'method.childParameterType', 'class D extends Base { function m(string $n): void {} }'],
  [0, 'new.static', 'class D { function f(): self { return new static(); } }'],
  [0, 'arguments.count', 'class D extends Base { function f(): void { $this->m((new Base())->n); child();  } }'],
  [1, 'constant.notFound', 'function f(Base $p): void { echo X; }'],
  [1, 'variable.undefined', 'function f(Base $p): void { if (rand()) $x = 1; echo $x; }'],
  [1, 'arguments.count', 'class D extends Base { function f(): void { $this->m(1, 2); } }'],
  [2, 'method.notFound', 'function f(Base $p): void { $p->x(); }'],
  [2, 'property.notFound', 'function f(Base $p): void { echo $p->x; }'],
  [2, 'property.notFound', 'function f(M $p): void { $p->x = 1; }'],
  [2, 'method.private', 'function f(Base $p): void { $p->h(); }'],
  [2, 'property.private', 'function f(Base $p): void { echo $p->hidden; }'],
  [2, 'arguments.count', 'function f(Base $p): void { $p->m(); }'],
  [2, 'arguments.count', 'function f(Base $p): void { $p->m(1, 2); }'],
  [2, 'method.nonObject', 'function f(int $p): void { $p->m(1); }'],
  [2, 'binaryOp.invalid', 'function f(Base $p): void { echo $p + 1; }'],
  [2, 'encapsedStringPart.nonString', 'function f(Base $p): void { echo "a$p"; }'],
  [2, 'echo.nonString', 'function f(Base $p): void { echo $p; }'],
  [2, 'class.notFound', '/** @param X $p */ function f($p): void {}'],
  [2, 'parameter.phpDocType', '/** @param string $p */ function f(int $p): void {}'],
  [3, 'return.type', 'function f(Base $p): int { return $p; }'],
  [3, 'return.type', 'function f(Base $p): Child { return $p; }'],
  [3, 'return.type', 'function f(): int { return null; }'],
  [3, 'return.type', 'function f(): int { return false; }'],
  [3, 'return.empty', 'function f(): ?int { return; }'],
  [3, 'assign.propertyType', "function f(Base $p): void { $p->n = 'a'; }"],
  [3, 'offsetAccess.notFound', "function f(Base $p): void { $a = ['k' => 1]; echo $a['x']; }"],
  [3, 'foreach.nonIterable', 'function f(int $p): void { foreach ($p as $x) echo 1; }'],
  [3, 'return.type', '/** @return list<int> */ function f(Base $p): array { return [$p]; }'],
  [3, 'return.type', 'function f(Base|null $p): ?int { return $p; }'],
  [3, 'offsetAccess.notFound', '/** @param ArrayObject<int, int> $p */ function f(ArrayObject $p): void { echo $p["a"]; }'],
  [4, 'identical.alwaysFalse', 'function f(Base $p): void { if ($p === null) echo 1; }'],
  [4, 'function.alreadyNarrowedType', '/** @param int $p */ function f($p): void { if (is_int($p)) echo 1; }'],
  [5, 'argument.type', "function f(Base $p): void { $p->m('a'); }"],
  [5, 'argument.type', 'function f(Base $p): void { child($p); }'],
  [5, 'argument.type', "function f(int ...$p): void { usort($p, 'x'); }"],
  [6, 'missingType.parameter', 'function f($p): void {}'],
  [6, 'missingType.return', 'function f() {}'],
  [6, 'missingType.property', 'class D { public $p; }'],
  [6, 'missingType.generics', 'function f(G $p): void {  }'],
  [6, 'missingType.iterableValue', 'function f(Traversable $p): void { echo 1; }'],
  [7, 'method.nonObject', 'function f(Base|false $p): void { $p->m(1); }'],
  [7, 'method.notFound', 'function f(Base|DateTime $p): void { $p->m(1); }'],
  [7, 'method.notFound', 'function f(object $p): void { $p->m(1); }'],
  [7, 'argument.type', 'function f(int $p): void { positive($p); }'],
  [7, 'argument.type', 'function f(Child|int $p): void { child($p); }'],
  [7, 'return.type', 'function f(int|false $p): int { return $p; }'],
  [7, 'return.type', 'function f(int|Base $p): int { return $p; }'],
  [7, 'offsetAccess.notFound', "function f(Base $p): void { $a = rand() ? ['k' => 1] : []; echo $a['k']; }"],
  [7, 'return.type', '/** @return list<int> */ function f(int|Base $p): array { return [$p]; }'],
  [7, 'argument.type', '/** @param list<int> $a */ function f(array $a, int|Base $p): void { f([$p], 1); }'],
  [8, 'method.nonObject', 'function f(?Base $p): void { $p->m(1); }'],
  [8, 'property.nonObject', 'function f(?Base $p): void { echo $p->n; }'],
  [8, 'argument.type', 'function f(?Child $p): void { child($p); }'],
  [8, 'return.type', 'function f(?int $p): int { return $p; }'],
  [8, 'assign.propertyType', 'function f(Base $p, ?int $n): void { $p->n = $n; }'],
  [8, 'return.type', '/** @return array{a: int} */ function f(?int $p): array { return ["a" => $p]; }'],
  [8, 'argument.type', '/** @param list<int> $a */ function f(array $a, ?int $p): void { f([$p], 1); }'],
  [9, 'method.nonObject', 'function f(mixed $p): void { $p->m(1); }'],
  [9, 'argument.type', 'function f(mixed $p): void { child($p); }'],
  [9, 'return.type', 'function f(mixed $p): int { return $p; }'],
])('level %i, %s: %s', async (level, identifier, code) => {
  expect(await hasError(code, [`level: ${level}`])).toBe(true);
  if (level > 0) expect(await hasError(code, [`level: ${level - 1}`])).toBe(false);
  expect(await hasError(code, [`level: ${level}`, `ignoreErrors: [{identifier: ${identifier}}]`])).toBe(false);
});

test.each([
  'function f(Generator $p): void { echo 1; }',
  '/** @param class-string<Base> $p */ function f(string $p): Base { return new $p(); }',
  'class D { public int $p; const A = 1; }',
  'function f(int $p): void { var_dump((int) $p); }',
  'function f(?string $p): void { if (!$p) echo $p . 1; }',
  'function f(mixed $p): void { $x = $p; $f = function ($a) { return $a; }; }',
  '/** @deprecated */ function old(): void {} old();',
  'class D extends Base { function m(int $other): void {} }',
  '/** @method string|int q() */ class D extends E {} class E { function q(): int { return 1; } }',
])('only information: %s', async (code) => {
  const { issues } = await run(code, ['level: max']);
  expect([...new Set(issues.map(({ severity }) => severity))]).toEqual(['info']);
});

test('issues about mixed are hidden below their level, and max is the highest', async () => {
  const code = 'function f(mixed $p): void { $p->m(); }';
  expect((await run(code, ['level: 8'])).issues).toEqual([]);
  expect(await hasError(code, ['level: max'])).toBe(true);
});

test.each(['function f(): void {} function f(): void {}', 'class D extends D {}'])(
  'what PHP refuses is an error: %s',
  async (code) => expect(await hasError(code, ['level: 0'])).toBe(true),
);

test('a faulty return is one error', async () => {
  expect(errorsOf(await run("function f(): int {\nreturn 'a'; }", ['level: 3']))).toEqual(['a.php:2']);
});

test("--error-level wins, and without any level Canticle's own applies", async () => {
  const code = 'function f($p): void {}';
  expect(await hasError(code, ['level: 0'], '--error-level=2')).toBe(true);
  expect(await hasError(code, ['level: 9'], '--error-level=3')).toBe(false);
  expect(await hasError(code, [])).toBe(true);
});

const CERTAIN = '/** @param int $p */ function f($p): void { if (is_int($p)) echo 1; }';

test.each([
  [4, 'treatPhpDocTypesAsCertain: false', CERTAIN, false],
  [8, 'checkNullables: false', 'function f(?Base $p): void { $p->m(1); }', false],
  [5, 'checkNullables: true', 'function f(?Base $p): void { $p->m(1); }', true],
  [0, 'checkUninitializedProperties: true', 'class D { public int $p; }', true],
  [0, 'checkMissingOverrideMethodAttribute: true', 'class D extends Base { function m(int $n): void {} }', true],
  [
    7,
    'reportPossiblyNonexistentGeneralArrayOffset: true',
    "/** @param array<string, int> $a */ function f(array $a): int { return $a['k']; }",
    true,
  ],
  [
    7,
    'reportPossiblyNonexistentGeneralArrayOffset: true',
    '/** @param array<int, int> $a */ function f(array $a): int { return $a[1]; }',
    true,
  ],
  [
    8,
    'rememberPossiblyImpureFunctionValues: false',
    'interface I { function p(): ?Base; } function f(I $i): void { if ($i->p()) $i->p()->m(1); }',
    true,
  ],
])('at level %i, %s changes the verdict', async (level, setting, code, expected) => {
  expect(await hasError(code, [`level: ${level}`, setting])).toBe(expected);
  expect(await hasError(code, [`level: ${level}`])).toBe(!expected);
});

test('a setting that is true by default adds nothing to a level', async () => {
  expect(await hasError(CERTAIN, ['level: 3', 'treatPhpDocTypesAsCertain: true'])).toBe(false);
});

test('deprecations are errors if their rules are included', async () => {
  const result = await analyzeFiles({
    'a.php': '<?php /** @deprecated */ function old(): void {} old();',
    'phpstan.neon': `includes: [vendor/phpstan/phpstan-deprecation-rules/rules.neon]\n${neon('level: 0', 'paths: [a.php]')}`,
  });
  expect([errorsOf(result), result.warnings]).toEqual([['a.php:1'], []]);
});
