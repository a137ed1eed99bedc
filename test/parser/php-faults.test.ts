import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parsePhp } from '../../src/parser/php/parse.js';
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
  ])('%j', (code, place, message) => {
    const { fault } = parsePhp('a.php', `<?php ${code}`, 80300);
    expect(fault.message).toContain(message);
    expect(textOf(code, fault)).toBe(place);
  });

  it('keeps the declarations read before the fault', () => {
    const file = parsePhp('a.php', '<?php function f() {} class A { function g() {} oops }', 80300);
    expect([file.statements, file.functions.length, file.classes[0].methods.length]).toEqual([[], 1, 1]);
  });

  it('reports absurd nesting, and then parses the next file', () => {
    expect(parsePhp('a.php', `<?php ${'['.repeat(200_000)}`, 80300).fault.message).toContain('nested too deeply');
    expect(parse('f();').statements).toHaveLength(1);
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
