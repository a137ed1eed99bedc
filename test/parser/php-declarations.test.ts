import { describe, expect, it } from 'vitest';
import { resolveClassName } from '../../src/parser/php/names.js';
import { parsePhp } from '../../src/parser/php/parse.js';
import { parse, show, textOf } from './php-support.js';

const kinds = (statements) => statements.map((statement) => statement.kind);
const showType = (type) => type.name ?? `(${type.members.map(showType).join(type.kind === 'union' ? '|' : '&')})`;

describe('names', () => {
  const imports = 'namespace N; use A\\B, C as D; use E\\{F, G\\H as I, function j, const K,}; use function L\\m;';

  it.each([
    ['b', 'A\\B'],
    ['d\\X', 'C\\X'],
    ['I', 'E\\G\\H'],
    ['\\B', 'B'],
    ['NameSpace\\B', 'N\\B'],
    ['J', 'N\\J'],
    ['SELF', 'self'],
  ])('resolves the class %s', (written, full) => {
    const file = parse(`${imports} /** @var int */ new ${written};`);
    expect(resolveClassName(written, file.comments[0].names)).toBe(full);
    expect(file.statements[0].body.at(-1).value.class.name).toBe(full);
  });

  it.each([
    ['J()', 'E\\j', undefined],
    ['m()', 'L\\m', undefined],
    ['f()', 'N\\f', 'f'],
    ['B\\f()', 'A\\B\\f', undefined],
    ['K', 'E\\K', undefined],
    ['k', 'N\\k', 'k'],
  ])('resolves %s', (code, name, fallback) => {
    const { value } = parse(`${imports} ${code};`).statements[0].body.at(-1);
    expect(value.callee ?? value.name).toMatchObject({ name, fallback });
  });

  it('ends a namespace without braces at the next one', () => {
    const { statements } = parse('namespace A; f(); namespace B; g();');
    expect(statements.map(({ name, body }) => [name, kinds(body)])).toEqual([
      ['A', ['expression']],
      ['B', ['expression']],
    ]);
  });

  it('ignores a leading backslash in an import', () => {
    expect(parse('use \\A\\B; class C extends B {}').classes[0].parent.name).toBe('A\\B');
  });

  it('starts afresh in each namespace', () => {
    const file = parse('namespace fn { use X\\Y; /** @a */ class A {} } namespace { /** @b */ class B extends Y {} }');
    expect(file.comments.map((comment) => comment.names.namespace)).toEqual(['fn', '']);
    expect([file.classes[0].name.name, file.classes[1].parent.name]).toEqual(['fn\\A', 'Y']);
  });
});

describe('declarations', () => {
  it('lists them at any depth, in source order', () => {
    const file = parse(`namespace N; const A = 1; define(__NAMESPACE__ . '\\B', 2); class_alias(C::class, '\\D');
      function f() { function g() {} readonly class C { function h() { new class {}; } } }`);
    expect(file.constants.map((constant) => constant.name.name)).toEqual(['N\\A', 'N\\B']);
    expect(file.functions.map((fn) => fn.name.name)).toEqual(['N\\f', 'N\\g']);
    expect(file.classes.map((decl) => decl.name.name)).toEqual([
      'N\\C',
      `class@anonymous:a.php:${file.classes[1].name.start}`,
    ]);
    expect(file.classAliases).toEqual([{ original: 'N\\C', alias: 'D' }]);
  });

  it.each([
    ["define(value: 1, constant_name: 'A')", ['A']],
    ["define('\\A' . '\\B', 1)", ['A\\B']],
    ['define(A::class, 1)', ['A']],
    ['define($name, 1)', []],
    ["define('A' . $suffix, 1)", []],
    ['define(A::NAME, 1)', []],
    ['define(static::class, 1)', []],
    ['define($a::class, 1)', []],
    ["define('A')", []],
    ['define(...$pair)', []],
    ['define(...)', []],
  ])('lists a constant only if its name is literal: %s', (code, names) => {
    expect(parse(`${code};`).constants.map(({ name }) => name.name)).toEqual(names);
  });

  it('reads native types', () => {
    const [fn] = parse('function f(?INT $a, (A&B)|null $b, A&B &$c, A &...$d): static {}').functions;
    expect(fn.params.map((param) => showType(param.type))).toEqual(['(int|null)', '((A&B)|null)', '(A&B)', 'A']);
    expect(fn.params[3]).toMatchObject({ byRef: true, variadic: true });
    expect(fn.returnType).toMatchObject({ kind: 'keyword', name: 'static' });
  });

  it('gives yield and func_get_args to the nearest function', () => {
    const [outer] = parse('function f() { fn() => yield; \\func_get_args(); }').functions;
    expect(outer).toMatchObject({ isGenerator: false, readsAllArguments: true });
    expect(outer.body[0].value.fn).toMatchObject({ isGenerator: true, readsAllArguments: false });
  });

  it('reads hooks and asymmetric visibility', () => {
    const [contract, decl] = parse(`interface I { public int $a { get; set; } }
      class A { private(set) int $a = 1 { final &get => 1; set(int $v) => $v; }
        function __construct(protected private(set) readonly int $b { get { return 1; } }) {} }`).classes;
    expect(contract.properties[0].hooks.map((hook) => hook.body)).toEqual([undefined, undefined]);
    expect(decl.properties[0]).toMatchObject({ visibility: 'public', setVisibility: 'private' });
    expect(decl.properties[0].hooks.map(({ body }) => [body[0].kind, show(body[0].value)])).toEqual([
      ['return', '1'],
      ['expression', '($this->a = $v)'],
    ]);
    expect(decl.methods[0].params[0].promotion).toMatchObject({
      visibility: 'protected',
      setVisibility: 'private',
      readonly: true,
    });
  });

  it('reads enums, typed constants, trait rules and keywords as member names', () => {
    const [decl] = parse(`enum /* a */\nE: string implements I { case Default = 'a';
      final const ?int LIST = 1, B = 2; const int = 3;
      use A, B { A::list insteadof B; list as protected; B::list as private new; } static function class() {} }`).classes;
    expect(decl).toMatchObject({
      flavor: 'enum',
      backingType: { name: 'string' },
      cases: [{ name: { name: 'Default' } }],
    });
    expect(decl.constants.map(({ name, type }) => [name.name, type?.kind])).toEqual([
      ['LIST', 'union'],
      ['B', 'union'],
      ['int', undefined],
    ]);
    expect(decl.traitUses[0]).toMatchObject({
      precedences: [{ trait: { name: 'A' }, insteadOf: [{ name: 'B' }] }],
      aliases: [
        { alias: undefined, visibility: 'protected' },
        { alias: { name: 'new' }, visibility: 'private' },
      ],
    });
    expect(parse('class Enum extends A {} function readonly() {}').classes[0].name.name).toBe('Enum');
  });

  it('reads any expression in an attribute', () => {
    const [decl] = parse(`#[A(B ? .5 : C?->d, e: <<<X\n ]\n X), \\F,] # note
      #[G(static function () { $a[0]; })] class Z {}`).classes;
    expect(decl.attributes.map(({ name, args }) => [name.name, args.length])).toEqual([
      ['A', 2],
      ['F', 0],
      ['G', 1],
    ]);
  });

  it('leaves compile-time errors to the checks', () => {
    const [decl] = parse('break; final abstract class A { function f(...$a, $a); abstract function f() {} }').classes;
    expect(decl.methods.map((method) => method.body)).toEqual([undefined, []]);
  });
});

describe('statements', () => {
  it('flattens else-if and reads the alternative syntax', () => {
    const [braced, alternative] = parse(`if (1) a(); else if (2) {} elseif (3); else { if (4); }
      if (1): elseif (2): b(); else: endif;`).statements;
    expect([braced.branches.length, kinds(braced.else)]).toEqual([3, ['if']]);
    expect([alternative.branches.length, alternative.else]).toEqual([2, []]);
  });

  it('reads the other statements', () => {
    const file =
      parse(`declare(strict_types=1); a: goto a; static $a, $b = 1; global $c, $$d; unset($a, $b[0],); do {} while (0);
      for (;;): continue 2; endfor; switch (1): case 1; default: endswitch; try {} catch (A|B) {} finally {}
      __halt_compiler(); "`);
    expect(kinds(file.statements)).toEqual([
      'nop',
      'label',
      'goto',
      'static',
      'global',
      'unset',
      'do',
      'for',
      'switch',
      'try',
      'nop',
    ]);
    expect(file.strictTypes).toBe(true);
    expect(file.statements[3].variables.map((entry) => `${show(entry.variable)}=${show(entry.default)}`)).toEqual([
      '$a=',
      '$b=1',
    ]);
    expect(file.statements[7].body[0].levels).toBe(2);
  });

  it.each([
    ['declare(ticks=1);', 'nop', undefined],
    ['declare(ticks=1) f();', 'block', ['expression']],
    ['declare(ticks=1) { f(); class A {} }', 'block', ['expression', 'declaration']],
    ['declare(ticks=1): f(); /** a */ enddeclare;', 'block', ['expression', 'nop']],
  ])('reads %s', (code, kind, body) => {
    const [statement, ...others] = parse(code).statements;
    expect([statement.kind, statement.body && kinds(statement.body), others]).toEqual([kind, body, []]);
  });

  it.each([
    ['declare(ticks=1, STRICT_TYPES=1);', true],
    ['declare(strict_types=0);', false],
    ['declare(ticks=1);', false],
  ])('reads the mode from %s', (code, isStrict) => expect(parse(code).strictTypes).toBe(isStrict));

  it.each([
    ['<?php f() ?>\r\n', ['expression']],
    ['<?php f() ?>\n\n', ['expression', 'nop']],
    ['#!/usr/bin/env php\n<?php f();', ['nop', 'expression']],
    ['\xef\xbb\xbf<?php', ['nop']],
    ['<?xml ?><?= 1, 2 ?>\n<?php while (1): // a ?>b<?php endwhile ?>', ['nop', 'echo', 'while']],
    ['', []],
  ])('reads the tags of %j', (source, expected) => {
    const file = parsePhp('a.php', source, 80300);
    expect([file.fault, kinds(file.statements)]).toEqual([undefined, expected]);
  });
});

describe('docblocks', () => {
  it.each([
    '/** d */ #[A] public static',
    '#[A] /** d */ public static',
    'public /** d */ static',
    '/** old */ /** d */ // @a\n public',
  ])('belongs to the member in %s', (header) => {
    const [decl] = parse(`class A { ${header} function f() {} ${header} $a; }`).classes;
    expect([decl.methods[0].doc.text, decl.properties[0].doc.text]).toEqual(['/** d */', '/** d */']);
  });

  it('gives a declaration the last one and its statement the others', () => {
    const [statement] = parse('/** a */ /** b */ #[A] class A {}').statements;
    expect([statement.docs.map((doc) => doc.text), statement.declaration.doc.text]).toEqual([['/** a */'], '/** b */']);
  });

  it('reaches anonymous classes, closures, parameters and loop variables', () => {
    const [created, assigned, called, loop] = parse(`new /** a */ class {}; /** b */ $f = function (/** c */ $p) {};
      f(/** d */ fn() => 1, /** e */ $x + 1); foreach ($a as /**@var f */ $v) {}`).statements;
    const [closure, sum] = called.value.args.map((arg) => arg.value);
    const owners = [
      created.value.class,
      assigned.value.value.fn,
      assigned.value.value.fn.params[0],
      closure.fn,
      sum,
      loop.value,
    ];
    expect(owners.map((owner) => owner.doc.text.at(-4)).join('')).toBe('abcdef');
    expect([assigned.value.doc, sum.left.doc]).toEqual([undefined, undefined]);
  });

  it.each([
    '/** d */ $f = function () {};',
    '/** d */ $f ??= $g = fn() => 1;',
    '/** d */ return function () {};',
    "$a = [/** d */ 'key' => function () {}];",
  ])('belongs to the closure in %s', (code) => {
    let { value } = parse(code).statements[0];
    while (value.kind !== 'closure') value = value.value ?? value.items[0].value;
    expect(value.fn.doc.text).toBe('/** d */');
  });

  it('belongs to a global constant, and then not to its `const` statement', () => {
    const file = parse("/** a */ const A = 1; /** b */ define('B', 2); /** c */ if (1) define('C', 3);");
    expect(file.constants.map(({ doc }) => doc?.text)).toEqual(['/** a */', '/** b */', undefined]);
    expect(file.statements[0].docs).toBeUndefined();
  });

  it('keeps those that end a block or file', () => {
    const [braced, alternative, last] = parse(
      '{ f(); /** a */ } while (1): f(); /** b */ endwhile; /** c */',
    ).statements;
    expect([braced.body[1], alternative.body[1], last].map((nop) => nop.docs[0].text)).toEqual([
      '/** a */',
      '/** b */',
      '/** c */',
    ]);
  });

  it('lists each tagged comment once, with the end of its owner', () => {
    const code = '/** plain */ a /* @a */ (1); // @b\nif (1) { g(/** @c */ n: 1 + 2, 3); }';
    const owned = parse(code).comments.map((comment) =>
      textOf(code, { start: comment.end, end: comment.ownerEnd }).trim(),
    );
    expect(owned).toEqual(['', 'if (1) { g(/** @c */ n: 1 + 2, 3); }', 'n: 1 + 2']);
  });
});
