import { describe, expect, it } from 'vitest';
import { expression, parse, show, textOf } from './php-support.js';

describe('grouping', () => {
  it.each([
    ["'' . $a + $b", "('' . ($a + $b))"],
    ['$a . $b << 1', '($a . ($b << 1))'],
    ['$a ? $b : $c or $d', '(($a ? $b : $c) || $d)'],
    ['yield $a and $b', '((yield $a) && $b)'],
    ['print $a and $b', '((print $a) && $b)'],
    ['(int) $a ** 2', '(int ($a ** 2))'],
    ['$a |> $b |> $c', '(($a |> $b) |> $c)'],
    ['$a . $b |> $c < $d', '((($a . $b) |> $c) < $d)'],
    ['$a ** $b ** -$c', '($a ** ($b ** (-$c)))'],
    ['$a ?? $b ?? $c ?: $d', '(($a ?? ($b ?? $c)) ?  : $d)'],
    ['!$a instanceof B && $c', '((!($a instanceof B)) && $c)'],
    ['!$a = f() && $b', '(!($a = (f() && $b)))'],
    ['$a && $b .= $c or $d', '(($a && ($b .= $c)) || $d)'],
    ['$a = &$b && $c', '(($a =& $b) && $c)'],
    ['$a ?? throw $b or $c', '($a ?? (throw ($b || $c)))'],
    ['fn() => $a and $b', '(fn ($a && $b))'],
    ['$a & $b == $c | $d < $e', '(($a & ($b == $c)) | ($d < $e))'],
    ['$a <> $b xor $c', '(($a != $b) xor $c)'],
    ['-$a++ - --$b', '((-($a++)) - (--$b))'],
    ['clone $a->b ?? $c', '((clone $a->b) ?? $c)'],
    ['$a = yield $k => $v', '($a = (yield $k, $v))'],
    ['$a - $b - $c', '(($a - $b) - $c)'],
    ['(void) $a or f()', '(void ($a || f()))'],
    ['yield * 2', '((yield ) * 2)'],
  ])('%s', (code, grouped) => expect(show(expression(code))).toBe(grouped));

  it('gives `.` the level of `+` before PHP 8', () => {
    expect(show(expression('$a . $b + $c << 1', 70400))).toBe('((($a . $b) + $c) << 1)');
  });

  it('reads very long chains', () => {
    expect(expression(Array(50_000).fill('$a').join(' . ')).right.name).toBe('a');
    expect(expression(`$a${'->b()'.repeat(50_000)}`).kind).toBe('method-call');
  });

  it('leaves parentheses out of the inner span only', () => {
    const code = '($a + $b) * ($c)';
    const product = expression(code);
    expect([product, product.left, product.right].map((node) => textOf(code, node))).toEqual([code, '$a + $b', '$c']);
  });
});

describe('forms', () => {
  it.each([
    ['static::$factory::new()', 'static::$factory::new()'],
    ['f(...$a, name: 1, class: 2,)', 'f(...$a, name: 1, class: 2)'],
    ['$x instanceof (f())', '($x instanceof f())'],
    ['function () use (&$a,) {}', '(function)'],
    ['static fn() => 1', '(static fn 1)'],
    ['#[A] static function () {}', '(static function)'],
    ['clone new A', '(clone (new A()))'],
    ['new A()->b = 1', '((new A())->b = 1)'],
    ['new readonly class(1) {}::C', '(new class(1))::C'],
    ['new $a->b[0]::$c(1)', '(new $a->b[0]::$c(1))'],
    ['(void) f()', '(void f())'],
    ['f((void))', 'f(void)'],
    ['clone($a, [1])', '(clone $a, [1])'],
    ['clone ($a)->b', '(clone $a->b)'],
    ['clone(...)', 'clone(...)'],
    ['clone(withProperties: [1], object: $a)', '(clone $a, [1])'],
    ['exit(...)', 'exit(...)'],
    ['die(...$a)', 'exit(...$a)'],
    ['new (f())', '(new f()())'],
    ['$a->{f()}', '$a->{f()}'],
    ['f()[0] = g()->a = 1', '(f()[0] = (g()->a = 1))'],
    ['exit(status: 1)', '(exit 1)'],
    ['yield  /* a */\n FROM $a', '(yield-from $a)'],
    ['yield fromage()', '(yield fromage())'],
    ['$a?->list->class(...)', '$a?->list->class(...)'],
    ['A::CLASS', 'A::class'],
    ['A::{$b}', 'A::{$b}'],
    ['A::$b()', 'A::{$b}()'],
    ['A::$b[0]()', '{A::$b[0]}()'],
    ['A::$$b', 'A::${$b}'],
    ['${f()}', '${f()}'],
    ['$$a[0]', '${$a}[0]'],
    ['[, $a, , [1 => &$b]] = $c', '([, $a, , [1 => &$b]] = $c)'],
    ['list(, list($a),) = [...$b]', '([, [$a]] = [...$b])'],
    ['enum(readonly(1), enum::A)', 'enum(readonly(1), enum::A)'],
    ['\\fn\\match\\list()', 'fn\\match\\list()'],
    ['match ($a) { 1, 2, => 3, default => 4, }', '(match $a 1, 2=>3,=>4)'],
  ])('%s', (code, shown) => expect(show(expression(code))).toBe(shown));

  it.each([
    ['match($a, 1)->b', 'match($a, 1)->b'],
    ['match ($a) { 1 => 2 }', '(match $a 1=>2)'],
    ['new Match(Readonly::A)', '(new Match(Readonly::A))'],
    ['$a{0}', '$a[0]'],
    ['match::A', 'match::A'],
    ['#[ an old comment\n$a', '$a'],
  ])('in PHP 7.4: %s', (code, shown) => expect(show(expression(code, 70400))).toBe(shown));

  it('takes only a variable after `=&`, and any expression after `=`', () => {
    expect(show(expression('$a = &$b + 1'))).toBe('(($a =& $b) + 1)');
    expect(show(expression('$a = $b + 1'))).toBe('($a = ($b + 1))');
  });

  it('leaves null for a skipped place in a destructuring', () => {
    expect(expression('[, $a] = $b').target.items).toMatchObject([null, { value: { name: 'a' } }]);
  });

  it('destructures in foreach', () => {
    const [loop] = parse('foreach ($a as $k => list($b, list(, $c))) {}').statements;
    expect([show(loop.key), show(loop.value)]).toEqual(['$k', '[$b, [, $c]]']);
  });
});

describe('literals', () => {
  it('spans `${name}` with its braces, and the variable of `${name[index]}` without the index', () => {
    const code = '"${a} ${b[0]}"';
    const [plain, , indexed] = expression(code).parts;
    expect([plain, indexed, indexed.target].map((node) => textOf(code, node))).toEqual(['${a}', '${b[0]}', '${b']);
  });

  it.each([
    ['0x1F', 'int', 31],
    ['0b11', 'int', 3],
    ['0o17', 'int', 15],
    ['017', 'int', 15],
    ['1_000', 'int', 1000],
    ['0', 'int', 0],
    ['.5', 'float', 0.5],
    ['1.', 'float', 1],
    ['1e3', 'float', 1000],
    ['09.5', 'float', 9.5],
    ['0xE', 'int', 14],
    ['9223372036854775807', 'int', 2 ** 63],
    ['9223372036854775808', 'float', 2 ** 63],
    ['0xFFFFFFFFFFFFFFFF', 'float', 2 ** 64],
    ['\\TRUE', 'bool', true],
    [String.raw`b'a\'\\\n'`, 'string', "a'\\\\n"],
    [String.raw`"\x41\101\u{e9}\$\"\q\e$ {"`, 'string', 'AA\xc3\xa9$"\\q\x1b$ {'],
    [String.raw`"\u{7f}\u{80}\u{20AC}\u{1F600}"`, 'string', Buffer.from('\x7f\x80€😀').toString('latin1')],
    [String.raw`"\\\u41\400"`, 'string', '\\\\u41\0'],
    [String.raw`b"a\n"`, 'string', 'a\n'],
    ['b<<<A\na\nA', 'string', 'a'],
    ['<<<A\nA', 'string', ''],
    ['<<<A\n  A', 'string', ''],
    ['<<<A\n\n a\n A', 'string', '\na'],
    ['<<<A\r a\r b\r A', 'string', 'a\rb'],
    ['<<<A\nan A\nA', 'string', 'an A'],
    ['<<<A\n  a\\"\n\n   AB\\t\n  A', 'string', 'a\\"\n\n AB\t'],
    ["<<<'A'\r\n\t$a\\n\r\n\tA", 'string', '$a\\n'],
    ['<<<A\na\\\nA', 'string', 'a\\'],
  ])('%s', (code, kind, value) => expect(expression(code)).toMatchObject({ kind, value }));

  it.each([
    ['"$a[0]$a[-1]$a[01]$a[k]$a[$b]"', `"$a[0], $a[-1], $a['01'], $a['k'], $a[$b]"`],
    ['"$a->b->c $a?->b $a->"', `"$a->b, '->c ', $a?->b, ' ', $a, '->'"`],
    ['"${a}${a[1]}${f()}"', '"$a, $a[1], ${f()}"'],
    ['"{$a["{$b}"]}\'\\{$c}"', `"$a["$b"], ''\\{', $c, '}'"`],
    ['<<<A\n $a b\n A', `"$a, ' b'"`],
    ['`$a$b`', '`$a, $b`'],
    ['`ls $a`', "`'ls ', $a`"],
    ['<<<A\n  {$a[<<<B\n b\n B]} c\n  $d\n  A', `"$a['b'], ' c\n', $d"`],
    ['$a ? <<<A\n a\n A: <<<B\n b\n B??1', "($a ? 'a' : ('b' ?? 1))"],
  ])('%s', (code, shown) => expect(show(expression(code))).toBe(shown));
});
