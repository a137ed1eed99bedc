import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Lexer } from '../../../src/parser/docblock/lexer.js';
import { docblockOf, EMPTY_DOCBLOCK, parseDocblock } from '../../../src/parser/docblock/parse.js';
import type { Comment } from '../../../src/parser/php/ast.js';
import { show, showTemplate } from './show.js';

const comment = (lines: string[]) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`;
const parse = (...lines: string[]) => parseDocblock(comment(lines), 0);

function clean(...lines: string[]) {
  const docblock = parse(...lines);
  expect(docblock.faults).toEqual([]);
  return docblock;
}

const params = (...lines: string[]) => clean(...lines).params.map(({ name, type }) => `${name}: ${show(type)}`);

describe('layout', () => {
  it.each([
    '/** @var int $a */',
    '/**@var int $a*/',
    '/** @var int $a **/',
    '/**\r\n\t*\t@var\tint\t$a\r\n\t*/',
    '/**\n @var int $a\n*/',
    '/**\xc2\xa0@var\xc2\xa0int\xc2\xa0$a\xc2\xa0*/',
    '/**\xa0@var\xa0int\xa0$a\xa0*/',
    '/* @var int $a */',
    '// @var int $a',
    '# @var int $a',
  ])('reads %j', (text) => {
    expect(parseDocblock(text, 0)).toMatchObject({ vars: [{ path: '$a', type: { name: 'int' } }], faults: [] });
  });

  it('keeps the last byte of a UTF-8 letter in its name', () => {
    expect(params('@param Citt\xc3\xa0 $citt\xc3\xa0')).toEqual(['citt\xc3\xa0: Citt\xc3\xa0']);
  });

  it('reads a comment that has no closing stars to its last byte', () => {
    expect(show(parseDocblock('// @return Mode::*', 0).returns)).toBe('Mode::*');
  });

  it('tells a wildcard from the closing stars', () => {
    expect(show(parseDocblock('/** @return Mode::**/', 0).returns)).toBe('Mode::*');
    expect(show(parseDocblock('/** @return Mode**/', 0).returns)).toBe('Mode');
  });

  it('reads types over several lines', () => {
    expect(
      params('@param array{', "  id: int, // the row's key", '  // more', '  box?: Box<', '*>,', '}', '| null $row'),
    ).toEqual(["row: (array{'id': int, 'box'?: Box<*>}|null)"]);
  });

  it.each([
    ['int [in bytes]', 'int'],
    ['array {id, name}', 'array'],
    ['string <b>bold</b>', 'string'],
    ['array <p>', 'array'],
    ['Box\n * <int>', 'Box'],
    ['array <int> $list', 'array<int>'],
    ['array {id: int} $row', "array{'id': int}"],
    ['string <name>', 'string'],
    ['callable (optional)', 'callable'],
    ['bool is it on? yes: no', 'bool'],
    ['bool is true ? yes : no', 'bool'],
    ['Job is returned', 'Job'],
    ['int (or so)', 'int'],
    ["int isn't null", 'int'],
    ['int\n * | a | b |', 'int'],
    ['$this for chaining', '$this'],
    ['int | null if none', '(int|null)'],
    ['Box <int>', 'Box<int>'],
    ['callable (int): void', '(callable(int): void)'],
    ['T is int ? A : B or so', '(T is int ? A : B)'],
    ['$a is int ? A : B', '($a is int ? A : B)'],
  ])('tells the type from the prose in %j', (text, expected) => {
    expect(show(clean(`@return ${text}`).returns)).toBe(expected);
  });

  it('gives spans as offsets in the file', () => {
    const text = '/** @param list<Job> $jobs */';
    const at = (part: string) => ({ start: 100 + text.indexOf(part), end: 100 + text.indexOf(part) + part.length });
    expect(parseDocblock(text, 100).params).toMatchObject([
      { ...at('list<Job> $jobs'), type: { ...at('list<Job>'), args: [{ type: at('Job') }] } },
    ]);
  });

  it('parses a comment once, and shares the empty result', () => {
    const node = { text: '/** @return int */', start: 0 } as Comment;
    expect(docblockOf(node)).toBe(docblockOf(node));
    expect(docblockOf(undefined)).toBe(EMPTY_DOCBLOCK);
    expect(parse('Mail a@example.org about {@see Job}.')).toBe(EMPTY_DOCBLOCK);
  });
});

describe('tags', () => {
  it('reads parameters', () => {
    const docblock = clean(
      '@param A & B &$a',
      '@param int ...$b',
      '@param int &...$c',
      '@param int $d,...',
      '@param-out int $a',
      '@param-closure-this $this $e',
    );
    expect(docblock.params.map(({ variadic }) => variadic)).toEqual([false, true, true, true]);
    expect(show(docblock.params[0]?.type)).toBe('(A&B)');
    expect(docblock).toMatchObject({
      paramOuts: [{ name: 'a' }],
      closureThis: [{ name: 'e', type: { kind: 'variable' } }],
    });
  });

  it('reads the paths of variables', () => {
    const { vars } = clean('@var int $this->a text', "@var int $b['k']", '@var int how many');
    expect(vars.map(({ path }) => path)).toEqual(['$this->a', "$b['k']", undefined]);
  });

  it('takes a variable on the next line only if it stands there alone', () => {
    expect(clean('@var int', '$a').vars).toMatchObject([{ path: '$a' }]);
    expect(clean('@var int', '$a is the other one').vars).toMatchObject([{ path: undefined }]);
  });

  it('reads past the marks of a reference and a variadic, in either order', () => {
    expect(clean('@var int &$a', '@var int ...$b').vars).toMatchObject([{ path: '$a' }, { path: '$b' }]);
    expect(clean('@param int ...&$a').params).toMatchObject([{ name: 'a', variadic: true }]);
  });

  it('merges two tags for one template, and keeps the variance of either', () => {
    for (const lines of [
      ['@template T of Job', '@template-covariant T'],
      ['@template-covariant T', '@template T of Job'],
    ]) {
      expect(clean(...lines).templates).toMatchObject([{ variance: 'covariant', bound: { name: 'Job' } }]);
    }
  });

  it('reads templates', () => {
    const { templates } = clean(
      '@template A as Job = Backup',
      '@template-covariant B the value',
      '@phpstan-template-contravariant C super int',
      '@template D of int',
      '@template-widen D',
      '@template E',
      'of which more below',
    );
    expect(templates.map(showTemplate)).toEqual(['A of Job = Backup', 'B', 'C super int', 'D of int', 'E']);
    expect(templates.slice(0, 3).map(({ variance }) => variance)).toEqual(['invariant', 'covariant', 'contravariant']);
    expect(templates.map(({ widens }) => widens)).toEqual([false, false, false, true, false]);
  });

  it.each([
    ['extends', 'extends'],
    ['template-extends', 'extends'],
    ['template-implements', 'implements'],
    ['phpstan-use', 'uses'],
    ['mixin', 'mixins'],
    ['psalm-require-extends', 'requireExtends'],
    ['phpstan-require-implements', 'requireImplements'],
    ['phpstan-self-out', 'thisOut'],
    ['psalm-this-out', 'thisOut'],
    ['psalm-if-this-is', 'ifThisIs'],
    ['psalm-yield', 'yields'],
    ['phpstan-sealed', 'inheritors'],
    ['psalm-scope-this', 'scopeThis'],
    ['satisfies', 'satisfies'],
  ] as const)('puts @%s in %s', (tag, field) => {
    expect([clean(`@${tag} Box<int> text`)[field]].flat().map(show)).toEqual(['Box<int>']);
  });

  it('reads assertions', () => {
    const lines = [
      '@psalm-assert !=T $a',
      '@phpstan-assert-if-true ~int $this->b()',
      '@psalm-assert-if-false null self::$c',
    ];
    expect(clean(...lines).asserts).toMatchObject([
      { when: 'always', negated: true, equality: 'strict', path: '$a' },
      { when: 'true', negated: false, equality: 'loose', path: '$this->b()' },
      { when: 'false', equality: undefined, path: 'self::$c' },
    ]);
  });

  it('reads aliases and imports', () => {
    const docblock = clean(
      '@psalm-type Page<T> = list<T>',
      '@phpstan-type Id int',
      '@psalm-import-type Row from Db\\Db as R',
    );
    expect(docblock.aliases).toMatchObject([
      { name: 'Page', templates: [{ name: 'T' }] },
      { name: 'Id', type: { name: 'int' } },
    ]);
    expect(docblock.imports).toMatchObject([{ name: 'Row', from: 'Db\\Db', as: 'R' }]);
  });

  it('reads properties', () => {
    expect(clean('@property int $a', '@property-read int $b', '@property-write string $b').properties).toMatchObject([
      { name: 'a', access: 'both' },
      { name: 'b', access: 'read' },
      { name: 'b', access: 'write' },
    ]);
  });

  it('reads a property without a type or without a dollar sign', () => {
    expect(clean('@property $a', '@property int b').properties).toMatchObject([
      { name: 'a', type: { name: 'mixed' } },
      { name: 'b', type: { name: 'int' } },
    ]);
  });

  it('takes the name of a callable type for a method, if no other name follows', () => {
    expect(clean('@method closure(int $a)').methods).toMatchObject([{ name: 'closure', returns: undefined }]);
  });

  it('ends a list of names at the first that no comma follows', () => {
    expect(clean('@psalm-internal App\\Core, Job::run and Others').internalTo).toEqual(['App\\Core', 'Job::run']);
  });

  it.each([
    ['run()', false, 'nothing'],
    ['static run()', false, 'static'],
    ['static static run()', true, 'static'],
    ['static run(): int', true, 'int'],
    ['static|null run()', false, '(static|null)'],
    ['static (A|B)[] run() text', true, '(A|B)[]'],
    ['Closure(int): void run()', false, '(Closure(int): void)'],
    ['Box<T> run<T of Job>(T $a)', false, 'Box<T>'],
    ['run<T of Box<int>>(T $a): T', false, 'T'],
    ['int run(): does the work', false, 'int'],
  ])('reads @method %s', (text, isStatic, returns) => {
    const [method] = clean(`@method ${text}`).methods;
    expect([method?.name, method?.isStatic, show(method?.returns)]).toEqual(['run', isStatic, returns]);
  });

  it("reads a method's parameters", () => {
    expect(clean("@method run($a, array &$b = [1, [')', 2]], int ...$c)").methods[0]?.params).toMatchObject([
      { name: 'a', type: undefined },
      { name: 'b', byRef: true, optional: true },
      { name: 'c', variadic: true },
    ]);
  });

  it('reads the tags that steer the analyzer', () => {
    const docblock = clean(
      '@psalm-suppress MixedArgument, NoValue because Reasons',
      '@psalm-trace $a, $b $c',
      '@psalm-check-type-exact $a? = int',
      '@psalm-internal App\\Core',
      '@psalm-templates<int, string>',
      '@phpstan-pure',
      '@inheritDoc',
    );
    expect(docblock).toMatchObject({
      suppressed: [{ name: 'MixedArgument' }, { name: 'NoValue' }],
      traces: ['$a', '$b', '$c'],
      checks: [{ path: '$a', maybeUndefined: true, exact: true }],
      internalTo: ['App\\Core'],
      templateArguments: { types: [{ name: 'int' }, { name: 'string' }] },
    });
    expect([...docblock.flags]).toEqual(expect.arrayContaining(['pure', 'inheritdoc', 'internal']));
  });
});

describe('precedence', () => {
  it('is settled for each parameter', () => {
    expect(
      params(
        '@psalm-param A $a',
        '@phpstan-param B $a',
        '@param C $a',
        '@param C $b',
        '@phpstan-param B $b',
        '@param C $c',
      ),
    ).toEqual(['a: A', 'b: B', 'c: C']);
  });

  it('is settled for each ancestor', () => {
    expect(
      clean('@implements A<int>', '@implements B<int>', '@psalm-implements \\App\\A<1>').implements.map(show),
    ).toEqual(['\\App\\A<1>', 'B<int>']);
  });

  it('keeps templates in their order', () => {
    const names = (...lines: string[]) => clean(...lines).templates.map(showTemplate);
    expect(names('@template K', '@template V', '@psalm-template K of int')).toEqual(['K of int', 'V']);
    expect(names('@template V', '@psalm-template K', '@psalm-template V')).toEqual(['K', 'V']);
  });

  it('lets an unnamed @var refine a named one', () => {
    expect(clean('@var array $a', '@psalm-var list<int>').vars).toMatchObject([{ path: '$a', type: { name: 'list' } }]);
  });

  it('keeps an unnamed @var apart from several named ones, and from one of its own dialect', () => {
    const paths = (...lines: string[]) => clean(...lines).vars.map(({ path }) => path);
    expect(paths('@var int $a', '@var int $b', '@psalm-var string')).toEqual(['$a', '$b', undefined]);
    expect(paths('@var int $a', '@var string')).toEqual(['$a', undefined]);
  });

  it('excuses a broken tag only for the variable that follows its brackets', () => {
    expect(params('@psalm-param callable(int; $b): int $a is not $b', '@phpstan-param B $a')).toEqual(['a: B']);
    expect(parse('@psalm-param callable(int; $b): int $a', '@phpstan-param B $b').faults).toHaveLength(1);
  });

  it('falls back on another dialect without a fault', () => {
    expect(params('@psalm-param array{$b: ?} $a', '@phpstan-param B $a')).toEqual(['a: B']);
    expect(params('@param array(int) $a', '@psalm-param list<int> $a')).toEqual(['a: list<int>']);
  });

  it('falls back on the plain tag, but reports the broken one', () => {
    expect(parse('@return array', '@psalm-return list<')).toMatchObject({ returns: { name: 'array' }, faults: [{}] });
  });
});

describe('faults', () => {
  it.each([
    '@param $a some text',
    '@param $a',
    '@param &$a',
    '@param the thing to use',
    '@throws when it / fails',
    '@see Job::run() <',
    '@return',
    '@var',
    '@param int, or a string',
    '@param int count of $items',
    '@Method("GET")',
    '@template("home.twig")',
    '@type string $a',
    '@internal do not use',
    '@psalm-taint-source input',
  ])('tolerates %s', (line) => {
    expect({ ...parse(line), flags: EMPTY_DOCBLOCK.flags }).toEqual(EMPTY_DOCBLOCK);
  });

  it.each([
    ['@var int;', ';', 'InvalidDocblock'],
    ['@param list<int $a', '$a', 'InvalidDocblock'],
    ['@param int', 't', 'InvalidDocblock'],
    ['@var $a int', '$a', 'MissingDocblockType'],
    ['@return $result', '$result', 'MissingDocblockType'],
    ['@param * $a', '*', 'MissingDocblockType'],
    ['@psalm-assert', 't', 'MissingDocblockType'],
    ['@template', 'e', 'MissingDocblockType'],
    ['@method int a-b()', 'a-b', 'InvalidDocblock'],
    ['@psalm-assert int value', 'value', 'MissingDocblockType'],
    ['@psalm-import-type Row of Table', 'of', 'InvalidTypeImport'],
    ['@return int\n * @return string', '@return', 'InvalidDocblock'],
  ])('points at the fault in %j', (line, place, issue) => {
    const found = parse(line).faults.map((fault) => [comment([line]).slice(fault.start, fault.end), fault.issue]);
    expect(found).toEqual([[place, issue]]);
  });

  it.each([
    ['@return int\n * @return string', 'The return type is described twice'],
    ['@param int $a\n * @param string $a', '$a is described twice'],
    ['@template T\n * @template T', 'The template T is declared twice'],
    ['@template T of int;', '@template: Expected the type to end, but found ";"'],
    ['@psalm-assert', '@psalm-assert: Expected a type and a variable, but nothing follows'],
    ['@param * $a', '@param: Expected a type, but found "*"'],
    ['@template-params int', '@template-params: Expected "<" and the type arguments, but found "int"'],
    ['@psalm-type Page<> = int', '@psalm-type: Expected a template name, but found ">"'],
    ['@method int run', '@method: Expected "(" and the parameters of the method, but nothing follows'],
    ['@method run(&$a)', 'Expected a by-reference parameter to be written as "Type &$name"'],
    ['@method run(int & $a)', 'Expected a by-reference parameter to be written as "Type &$name"'],
    ['@return $a is int ? A', '@return: Expected a type, but found "$a"'],
    ['@var $a', '@var: Expected the type before the variable, but found "$a"'],
    [
      '@psalm-yield $a is int',
      '@psalm-yield: Expected "?" and the type for when the condition holds, but nothing follows',
    ],
  ])('words the fault in %j', (line, message) => {
    expect(parse(line).faults).toMatchObject([{ message }]);
  });

  it.each(['@return Job', '@throws Failure'])('does not take a bug in reading %s for a fault or for prose', (line) => {
    const take = vi.spyOn(Lexer.prototype, 'take').mockImplementation(() => {
      throw new TypeError('A bug');
    });
    onTestFinished(() => take.mockRestore());
    expect(() => parse(line)).toThrow('A bug');
  });

  it('keeps the tags around a broken one, and a shape with a doubled key', () => {
    expect(parse('@param list< $a', '@param int $b', '@return array{a: int, a: int}')).toMatchObject({
      params: [{ name: 'b' }],
      returns: { kind: 'shape' },
      faults: [{}, {}],
    });
  });
});
