// The syntax trees and constant values that a plugin reads.
import { expect, test } from 'vitest';
import { ask } from '../support/plugin.js';

const DECLARATIONS = `<?php namespace App;
  const LIMIT = 3;
  enum Suit: string { case Hearts = 'h'; }
  class Base { const NAMES = ['a', 'é' => 1.5]; const SELF = Base::class; }`;

const askOf = (question, code) =>
  ask(question, '', { 'b.php': `<?php namespace App; use Other\\Thing; ${code}`, 'c.php': DECLARATIONS });

/** Each statement as its kind with its fields, and `<children>`. */
function outline(project) {
  const show = (value) => {
    if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`;
    if (value instanceof Map) return show([...value]);
    if (typeof value !== 'object') return value === undefined ? '-' : String(value);
    const { kind = '', type, ...fields } = value;
    const parts = [...Object.values(fields).map(show), ...(type ? [project.printType(type)] : [])];
    return kind === 'other' && value.value !== undefined ? show(value.value) : `${kind}(${parts.join(' ')})`;
  };
  return project.readPhp('b.php').map((node) => `${show(node)} <${node.children.map(show).join(' ')}>`);
}

test.each([
  ['$größe;', 'variable(größe) <>'],
  ['[1, 2 => 3, ...$a];', 'array([(- 1 false) (2 3 false) (- variable(a) true)]) <1 2 3 variable(a)>'],
  ['$a?->é;', 'property(variable(a) é) <variable(a)>'],
  ['$a->$b;', 'property(variable(a) -) <variable(a) variable(b)>'],
  ['f(1, é: 2);', 'call(f [(- 1 false) (é 2 false)]) <1 2>'],
  ['Sub\\f(...$a);', 'call(App\\Sub\\f [(- variable(a) true)]) <variable(a)>'],
  ['$f();', 'call(- []) <variable(f)>'],
  ['$a->b(1);', 'method-call(variable(a) b [(- 1 false)]) <variable(a) 1>'],
  ['$a->b(...);', 'other() <variable(a)>'],
  ['Thing::b();', 'static-call(Other\\Thing b []) <>'],
  ['$a::$b();', 'static-call(- - []) <variable(a) variable(b)>'],
  ['new Base(1);', 'new(App\\Base [(- 1 false)]) <1>'],
  ['new class(1) extends Base {};', 'new(- [(- 1 false)]) <class(- App\\Base [] []) 1>'],
  ['fn(int $a = 1): Base => 2;', 'closure([a] Closure(int=): App\\Base) <return(2)>'],
  ['function () use ($a): void { 1; 2; };', 'closure([] Closure(): void) <1 2>'],
  ['#[A(1)] function f(?Base $a = null) { return; }', 'function(App\\f [a]) <return(-)>'],
  ['class A { use T; public $a = 1, $b; function m($c) {} }', 'class(App\\A - [App\\T] [[a 1]]) <method(m [c])>'],
  ['$a = 1;', 'assign(variable(a) 1) <variable(a) 1>'],
  ['$a .= 1;', 'update(variable(a)) <variable(a) 1>'],
  ['$a++;', 'update(variable(a)) <variable(a)>'],
  ['$a[1];', 'offset() <variable(a) 1>'],
  [
    'foreach ($a as $k => $v) { break; }',
    'foreach(variable(a) variable(k) variable(v) [jump()]) <variable(a) variable(k) variable(v) jump()>',
  ],
  ['$a . 1;', 'concat() <variable(a) 1>'],
  ['"a$b";', 'concat() <a variable(b)>'],
  ['if (1) { 2; } elseif (3) 4; else { 5; }', 'branch() <1 2 3 4 5>'],
  ['switch (1) { case 2: 3; default: 4; }', 'branch() <1 2 3 4>'],
  ['match ($a) { 1, 2 => 3, default => 4 };', 'branch() <variable(a) 1 2 3 4>'],
  ['$a ? 1 : 2;', 'branch() <variable(a) 1 2>'],
  ['do { 1; } while (2);', 'other() <1 2>'],
  ['try { 1; } catch (Thing $e) { 2; } finally { 3; }', 'other() <1 variable(e) 2 3>'],
  ['{ ; return 1; }', 'return(1) <1>'],
])('%s', async (code, expected) => {
  expect(await askOf(outline, code)).toEqual([expected]);
});

test.each([
  ["'é'", 'é'],
  ['-1.5', -1.5],
  ['null', null],
  ['!true', false],
  ['LIMIT * 2', 6],
  ["'a' . LIMIT . Thing::class", 'a3Other\\Thing'],
  ['Base::SELF', 'App\\Base'],
  ['Suit::Hearts->value', 'h'],
  ['Base::NAMES[0]', 'a'],
  [
    'Base::NAMES',
    {
      map: [
        [0, 'a'],
        ['é', 1.5],
      ],
    },
  ],
  ['[1, [2]]', [1, [2]]],
  ["['0' => 'a', 'b']", ['a', 'b']],
  [
    "['5' => 'a', 'b', '05' => 'c', 'é' => 1]",
    {
      map: [
        [5, 'a'],
        [6, 'b'],
        ['05', 'c'],
        ['é', 1],
      ],
    },
  ],
  ['[...[1, 2], 3]', [1, 2, 3]],
  [`[${'7,'.repeat(600)}]`, Array(600).fill(7)],
  ...[
    '$a',
    '[$a]',
    '[$a => 1]',
    '[1.5 => 1]',
    "'a' . $b",
    'f()',
    'Gone::A',
    'Suit::Hearts',
    '__DIR__',
    'PHP_INT_SIZE > $a',
  ].map((code) => [code, 'none']),
])('value %#', async (code, expected) => {
  expect(await askOf((project) => project.readPhp('b.php')[0].value, `${code};`)).toEqual(expected);
});

test('self, static and parent are resolved, also in an anonymous class', async () => {
  const body = 'function m() { self::a(); static::a(); parent::a(); self::NAMES[0]; self::OWN; } const OWN = 1;';
  const question = (project) => {
    const [named, made] = project.readPhp('b.php');
    const read = (node) => node.children[0].children.map((each) => each.class ?? each.value);
    return [read(named), read(made.children[0]).slice(2)];
  };
  expect(await askOf(question, `class A extends Base { ${body} } new class extends Base { ${body} };`)).toEqual([
    ['App\\A', 'App\\A', 'App\\Base', 'a', 1],
    ['App\\Base', 'a', 1],
  ]);
});

test('a call shows its arguments as written, in the scope of its class', async () => {
  const question = (_, call) => call.written.map(({ name, value, spread }) => [name, value.kind, value.value, spread]);
  const code = 'final class A { const B = 2; function m(array $c): void { probe(self::B, ...$c, d: [1]); } }';
  expect(await ask(question, code)).toEqual([
    ['none', 'other', 2, false],
    ['none', 'variable', 'none', true],
    ['d', 'array', [1], false],
  ]);
});

test('a file that is missing or not valid PHP has no statements', async () => {
  const question = (project) => [project.readPhp('b.php'), project.readPhp('gone.php')];
  expect(await askOf(question, 'f(;')).toEqual(['none', 'none']);
});
