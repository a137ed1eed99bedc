import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parsePhp } from '../../src/parser/php/parse.js';
import { Parser } from '../../src/parser/php/parser.js';
import { parse, textOf } from './php-support.js';

describe('syntax faults', () => {
  it.each([
    ['$a = ;', ';', "Syntax error, unexpected ';', expecting an expression"],
    ['echo 1', '1', "unexpected end of file, expecting ';'"],
    ['$a == $b != $c;', '!=', 'unexpected'],
    ['1 + A = 2;', '=', 'unexpected'],
    ['new A->b;', '->', 'unexpected'],
    ['$a{0};', '{', 'unexpected'],
    ['class A { public public $a; }', 'public', 'two visibilities'],
    ['function list() {}', 'list', 'expecting a name'],
    ['try {}', 'try', 'catch or a finally'],
    ['089;', '089', 'Invalid number'],
    ["'a", "'", 'Unterminated string'],
    ['"a $b', '"', 'Unterminated string'],
    ['/* a', '/*', 'Unterminated comment'],
    ['<<<A\n  a\n b\n  A;', 'b', 'indentation'],
    ['\x01', '\x01', 'unexpected byte 1'],
    ['f(1 2);', '2', "unexpected '2', expecting ')'"],
    ['match($a, 1);', ',', "expecting ')'"],
    ['$a->1;', '1', 'expecting a name'],
    ['new 1;', '1', 'expecting a name'],
    ['use 1;', '1', 'expecting a name'],
    ['#[] class A {}', ']', 'expecting a name'],
    ['function f(1 $a) {}', '1', 'expecting a type'],
    ['final interface I {}', 'interface', "expecting 'class'"],
    ['class A { static static $a; }', 'static', "The modifier 'static' is repeated"],
    ['class A { public $a { put; } }', 'put', "expecting 'get' or 'set'"],
    ['class A { use T { a insteadof B; } }', 'insteadof', "expecting 'as'"],
    ['function f() { use A; }', 'use', "unexpected 'use'"],
    ['function f() { namespace A; }', 'namespace', "unexpected 'namespace'"],
    ['function f() { __halt_compiler(); }', '__halt_compiler', 'unexpected'],
    ['declare(ticks=1,);', ')', 'expecting a name'],
    ['try f(); catch (E $e) {}', 'f();', "expecting '{'"],
    ['try {} catch (E $e->a) {}', '$e->a', 'a plain variable'],
    ['foreach ($a as &$k => $v) {}', '$k', 'cannot be a reference or a list'],
    ['foreach ($a as [$k] => $v) {}', '[$k]', 'cannot be a reference or a list'],
    ['foreach ($a as &[$b]) {}', '[$b]', 'expecting a variable'],
    ['foreach ($a as B) {}', 'B', 'expecting a variable'],
    ['while (1) break 0;', '0', "'break' takes only a positive integer"],
    ['while (1) continue $a;', '$a', "'continue' takes only a positive integer"],
    ['($a) = 1;', '=', 'unexpected'],
    ['$a = &[1];', '[1]', 'expecting a variable'],
    ['++[1];', '[1]', 'expecting a variable'],
    ['if (strlen($a) = 1) {}', 'strlen($a)', 'The result of a call cannot be written to'],
    ['$a->b()++;', '$a->b()', 'The result of a call cannot be written to'],
    ['A::b() .= 1;', 'A::b()', 'The result of a call cannot be written to'],
    ['new A(...);', ';', 'cannot be a first-class callable'],
    ['"$a[\'k\']";', '[', 'must be a word, a number or a variable'],
    ['"\\u{110000}";', '\\u{110000}', 'Invalid Unicode escape'],
    ['"\\u{41";', '\\u{41', 'Invalid Unicode escape'],
    ['"\\u{41 }";', '\\u{41 }', 'Invalid Unicode escape'],
    ['<<<A\n a\n$b\n A;', '$', 'indentation'],
    ['<<<A\n$b\n A;', '$', 'indentation'],
    ['<<<A\n\ta\n A;', 'a', 'indentation'],
  ])('%j', (code, place, message) => {
    const { fault } = parsePhp('a.php', `<?php ${code}`, 80300);
    expect(fault.message).toContain(message);
    expect(textOf(code, fault)).toBe(place);
  });

  it.each([
    ['}', "Syntax error, unexpected '}', expecting end of file"],
    ['$a < $b < $c;', "Syntax error, unexpected '<'"],
    ['fn() {};', "Syntax error, unexpected '{', expecting '=>'"],
    ["f(1 'a\nb');", "Syntax error, unexpected ''a', expecting ')'"],
  ])('words the fault in %j', (code, message) => {
    expect(parsePhp('a.php', `<?php ${code}`, 80300).fault.message).toBe(message);
  });

  it('reports the fault after an attribute in PHP 7.4, if the file does not parse with `#[` as a comment either', () => {
    const code = '#[A] function f( {}\n$a = ;';
    expect(textOf(code, parsePhp('a.php', `<?php ${code}`, 70400).fault)).toBe('{');
  });

  it('keeps the declarations read before the fault', () => {
    const file = parsePhp('a.php', '<?php function f() {} class A { function g() {} oops }', 80300);
    expect([file.statements, file.functions.length, file.classes[0].methods.length]).toEqual([[], 1, 1]);
  });

  it('reports absurd nesting, and then parses the next file', () => {
    expect(parsePhp('a.php', `<?php ${'['.repeat(200_000)}`, 80300).fault.message).toContain('nested too deeply');
    expect(parse('f();').statements).toHaveLength(1);
  });

  it('limits nesting to 20,000 levels, however much stack is left', () => {
    const parser = new Parser();
    for (let level = 0; level < 20_000; level++) parser.descend();
    expect(() => parser.descend()).toThrow('the limit is 20000 levels');
  });

  it('does not take a bug in the parser for a fault in the code', () => {
    const next = vi.spyOn(Parser.prototype, 'next').mockImplementation(() => {
      throw new TypeError('A bug');
    });
    onTestFinished(() => next.mockRestore());
    expect(() => parsePhp('a.php', '<?php f();', 80300)).toThrow('A bug');
  });

  it('never throws on a damaged file, and keeps the fault inside it', () => {
    const source = `a<?php namespace N; use A\\{B}; /** @a */ #[A(1)] final class C extends D { use T { a as b; } const X = 0x1_F;
      public ?int $p { get => "a$b[0]{$c->d}\${e}"; } function f(A|B &...$a): static { switch ($a) { case 1.5e3: break 2; }
      foreach ($a as $k => [, &$v]): try { yield from <<<X\n  $a\n  X; } catch (E $e) {} endforeach; static $s = (int) 'a';
      return match (true) { default => fn() => new class {} }; } } declare(ticks=1) { echo \`a\` ?> b <?php }`;
    expect(parsePhp('a.php', source, 80500).fault).toBeUndefined();
    const place = fc.nat(source.length);
    fc.assert(
      fc.property(place, fc.oneof(fc.nat(4), place), fc.constantFrom(70400, 80500), (cut, length, version) => {
        const damaged = source.slice(0, cut) + source.slice(cut + length);
        const { fault } = parsePhp('a.php', damaged, version);
        return fault === undefined || (fault.start >= 0 && fault.start <= fault.end && fault.end <= damaged.length);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
