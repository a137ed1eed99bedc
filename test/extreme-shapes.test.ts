// The rules that keep extreme code cheap must leave its verdicts right. The benchmark measures their speed.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { SHAPES } from '../scripts/bench/shapes.mjs';

const times = (size, part, separator = ' ') => Array.from({ length: size }, (_, index) => part(index)).join(separator);

async function found(code) {
  const { issues } = await analyze({ sources: { 'a.php': `<?php ${code}` }, options: { errorLevel: 2 } });
  return issues.flatMap(({ type, severity, message }) =>
    type === 'Trace' ? message : severity === 'error' ? type : [],
  );
}

test.each(SHAPES)('$name has no error', async ({ code, size }) => {
  expect(await found(code(Math.min(size, 200)))).toEqual([]);
});

test('a declared union keeps all its literals', async () => {
  const code = `/** @param ${times(200, (n) => `'k${n}'`, '|')} $key */ function f(?string $key): void {} f('k199'); f('other');`;
  expect(await found(code)).toEqual(['InvalidArgument']);
});

test('a match over a large enum misses no case', async () => {
  const arms = times(199, (n) => `E::C${n} => ${n},`);
  const code = `enum E { ${times(200, (n) => `case C${n};`)} } function f(E $e): int { return match ($e) { ${arms} }; }`;
  expect(await found(code)).toEqual(['UnhandledMatchCondition']);
});

test('a switch over a wide tagged union misses no tag', async () => {
  const shapes = times(200, (n) => `array{tag: 't${n}', v${n}: int}`, '|');
  const cases = times(199, (n) => `case 't${n}': return;`);
  const code = `/** @param ${shapes} $a */ function f(array $a): void { switch ($a['tag']) { ${cases} } \\PHPStan\\dumpType($a); }`;
  expect(await found(code)).toEqual(["Dumped type: array{tag: 't199', v199: int}"]);
});

test('each of many variables keeps its own type through a branch', async () => {
  const code = `function f(): void { ${times(300, (n) => `$v${n} = ${n};`)} if (rand()) { $v17 = 'a'; unset($v299); $w = 1; }
    \\PHPStan\\dumpType([$v0, $v17, $v298]); echo $v299, $w; }`;
  expect(await found(code)).toEqual([
    "Dumped type: list{0, 'a'|17, 298}",
    'PossiblyUndefinedVariable',
    'PossiblyUndefinedVariable',
  ]);
});

test('a scope with too many properties forgets the assigned ones before the tested ones', async () => {
  const code = `final class C { ${times(600, (n) => `public ?int $p${n} = null;`)} }
    function f(C $c): void { if ($c->p0 === null) { return; } ${times(599, (n) => `$c->p${n + 1} = 1;`)}
    \\PHPStan\\dumpType([$c->p0, $c->p1, $c->p599]); }`;
  expect(await found(code)).toEqual(['Dumped type: list{int, int|null, 1}']);
});

test('a deeply nested closure is checked for every receiver', async () => {
  const nested = (depth) =>
    depth === 0 ? '$r->run(fn ($last) => strlen($last))' : `$r->run(fn ($v) => ${nested(depth - 1)})`;
  const code = `interface A { /** @param callable(string): int $f */ function run(callable $f): int; }
    interface B { /** @param callable(stdClass): int $f */ function run(callable $f): int; }
    function f(A|B $r): int { return ${nested(5)}; }`;
  expect((await found(code)).join()).toMatch(/InvalidArgument/);
});

test('nested finally blocks keep what the innermost assigns', async () => {
  const code = `function f(): void { $a = 0; ${times(4, () => 'try { rand(); } finally {')} $a = 'x'; ${'}'.repeat(4)} \\PHPStan\\dumpType($a); }`;
  expect(await found(code)).toEqual(["Dumped type: 'x'"]);
});

test('a value that fits no branch of a long conditional result is reported', async () => {
  const type = `${times(40, (n) => `($a is ${n} ? list<${n}> : `)}int${')'.repeat(40)}`;
  expect(await found(`/** @return ${type} */ function f(int $a): mixed { return new stdClass(); }`)).toContain(
    'InvalidReturnStatement',
  );
});

test('a mismatch deep in nested unions is explained', async () => {
  const nested = (leaf) => `${'list<'.repeat(14)}${leaf}${'>|null'.repeat(14)}`;
  const code = `/** @param ${nested('int')} $a */ function f($a): void {} /** @param ${nested('string')} $a */ function g($a): void { f($a); }`;
  expect(await found(code)).toEqual(['PossiblyInvalidArgument']);
});

test('the members of a wide enum or constant array stay exact', async () => {
  const code = `enum Land: string { ${times(200, (n) => `case L${n} = 'l${n}';`)} }
    final class Codes { ${times(200, (n) => `const C${n} = 'c${n}';`)} const ALL = [${times(200, (n) => `self::C${n},`)}]; }
    /** @return list<value-of<Land>> */ function lands(): array { return array_map(fn (Land $land) => $land->value, Land::cases()); }
    /** @param Codes::C* $code */ function take(string $code): void {}
    function all(string $text): void { foreach (Codes::ALL as $code) take($code); if (in_array($text, Codes::ALL, true)) take($text); take($text); }`;
  expect(await found(code)).toEqual(['ArgumentTypeCoercion']);
});
