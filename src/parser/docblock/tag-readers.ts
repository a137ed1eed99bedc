// Reads what follows the name of each kind of tag. A reader returns nothing for a tag that is only prose.
import type { AssertTag, Docblock, NamedTypeTag, ParamTag, TemplateNode, TypeNode, VarTag } from './ast.js';
import { WORD_BYTE, type Lexer } from './lexer.js';
import { readTemplate, readTemplateList, readType, readTypeList } from './type-parser.js';

const WORD = `${WORD_BYTE}+`;
const PATH = new RegExp(String.raw`(?:[\w\\]+::)?\$${WORD}(?:(?:->|::\$)${WORD}(?:\(\))?|\[[^\]\r\n]+\])*`, 'y');
const THROWN = /^[A-Z\\]|^(?:int|float|string|bool|true|false|null|array|list|resource|class-string)$/;

/** A type must be separated from what follows it. Otherwise `int;` and `A|B>` would be read in part, with no fault. */
function expectBoundary(lexer: Lexer): void {
  if (lexer.spaced || lexer.at('end') || lexer.at('variable') || lexer.at('&') || lexer.at('...')) return;
  lexer.fail('the type to end');
}

export function readWholeType(lexer: Lexer): TypeNode {
  const type = readType(lexer);
  expectBoundary(lexer);
  return type;
}

export function readReturn(lexer: Lexer): TypeNode | undefined {
  if (lexer.at('end')) return undefined;
  if (!lexer.at('variable') || lexer.atWord('$this')) return readWholeType(lexer);
  const conditional = lexer.peek(() => lexer.atWord('is')) ? lexer.attempt(() => readWholeType(lexer)) : undefined;
  return conditional ?? lexer.fail('a type', 'MissingDocblockType');
}

/** Only a name that looks like a class, or one of PHP's types, counts, because many such tags are prose. */
export function readThrows(lexer: Lexer): TypeNode | undefined {
  if (lexer.at('end')) lexer.fail('the class of an exception', 'MissingDocblockType');
  return lexer.at('name') && THROWN.test(lexer.value) ? lexer.attempt(() => readWholeType(lexer)) : undefined;
}

export function readParam(lexer: Lexer): ParamTag | undefined {
  const start = lexer.here;
  const isUntyped = lexer.at('variable') ? !lexer.atWord('$this') : lexer.at('&') || lexer.at('...');
  if (isUntyped) return undefined;
  if (lexer.at('*')) lexer.fail('a type', 'MissingDocblockType');
  // Several words that name no parameter are a description.
  const { rest } = lexer;
  if (!rest.includes('$') && /^\S+[ \t]+\w/.test(rest) && !/^\S*[<{(]/.test(rest)) return undefined;
  const type = readWholeType(lexer);
  if (!lexer.atLineEnd && lexer.at('name')) return undefined;
  lexer.eat('&');
  let variadic = lexer.eat('...');
  if (variadic) lexer.eat('&');
  const name = lexer.expect('variable', 'the name of a parameter after the type').slice(1);
  const end = lexer.behind;
  variadic ||= lexer.text.startsWith(',...', lexer.previousEnd);
  return { start, end, name, type, variadic };
}

export function readVar(lexer: Lexer): VarTag | undefined {
  const start = lexer.here;
  if (lexer.at('end')) return undefined;
  if (lexer.at('variable') && (!lexer.atWord('$this') || lexer.peek(() => lexer.at('name') && !lexer.onNewLine))) {
    lexer.fail('the type before the variable', 'MissingDocblockType');
  }
  const type = readWholeType(lexer);
  if (!lexer.eat('&')) lexer.eat('...');
  const path = lexer.onNewLine && !lexer.peek(() => lexer.atLineEnd) ? undefined : lexer.eatPattern(PATH);
  return { start, end: lexer.behind, path, type };
}

export function readTemplateTag(lexer: Lexer, variance: TemplateNode['variance'], widens: boolean): TemplateNode {
  if (lexer.atLineEnd) lexer.fail('a template name', 'MissingDocblockType');
  const template = readTemplate(lexer, variance, widens);
  if (template.bound ?? template.lowerBound ?? template.default) expectBoundary(lexer);
  return template;
}

export function readAssert(lexer: Lexer, when: AssertTag['when'], isPsalms: boolean): AssertTag {
  const start = lexer.here;
  if (lexer.at('end')) lexer.fail('a type and a variable', 'MissingDocblockType');
  const negated = lexer.eat('!');
  const equality = lexer.eat('=') ? 'strict' : lexer.eat('~') ? 'loose' : undefined;
  const isGrouped = lexer.at('(');
  const type = readWholeType(lexer);
  // `!A|B` is a fault only in Psalm's dialect, which gives it no meaning. PHPStan negates the whole union.
  if (isPsalms && negated && !isGrouped && type.kind === 'union') {
    lexer.addMinorFault(
      { start, end: lexer.behind },
      '"!" before a union is ambiguous: write one assertion for each type',
    );
  }
  const path = lexer.eatPattern(PATH) ?? lexer.fail('the variable that the assertion is about', 'MissingDocblockType');
  return { start, end: lexer.behind, when, path, negated, equality, type };
}

export function readAlias(lexer: Lexer): Docblock['aliases'][number] {
  const start = lexer.here;
  const name = lexer.expect('name', 'the name of the alias');
  const templates = readTemplateList(lexer);
  lexer.eat('=');
  const type = readWholeType(lexer);
  return { start, end: lexer.behind, name, templates, type };
}

export function readImport(lexer: Lexer): Docblock['imports'][number] {
  const start = lexer.here;
  const word = (expected: string): string =>
    lexer.at('name') ? lexer.take() : lexer.fail(expected, 'InvalidTypeImport');
  const name = word('the name of an alias');
  if (!lexer.eatWord('from')) lexer.fail('"from" and a class name', 'InvalidTypeImport');
  const from = word('the class that declares the alias');
  const localName = !lexer.onNewLine && lexer.eatWord('as') ? word('a new name for the alias') : name;
  return { start, end: lexer.behind, name, from, as: localName };
}

export function readProperty(lexer: Lexer): NamedTypeTag {
  const start = lexer.here;
  const isUntyped = lexer.at('variable') && !lexer.atWord('$this');
  const type: TypeNode = isUntyped ? { kind: 'name', start, end: start, name: 'mixed' } : readWholeType(lexer);
  lexer.eat('&');
  const name =
    lexer.at('name') && !lexer.onNewLine ? lexer.take() : lexer.expect('variable', 'a property name').slice(1);
  return { start, end: lexer.behind, name, type };
}

export function readCheck(lexer: Lexer, exact: boolean): Docblock['checks'][number] {
  const start = lexer.here;
  const path = lexer.eatPattern(PATH) ?? lexer.fail('the variable to check');
  const maybeUndefined = lexer.eat('?');
  lexer.expect('=', '"=" and a type');
  const type = readWholeType(lexer);
  return { start, end: lexer.behind, path, maybeUndefined, exact, type };
}

export function readTemplateArguments(lexer: Lexer): Docblock['templateArguments'] {
  const start = lexer.here;
  if (!lexer.at('<')) lexer.fail('"<" and the type arguments');
  const types = readTypeList(lexer);
  return { start, end: lexer.behind, types };
}

/** Names with commas between them; anything after the last is prose. */
export function readNames(lexer: Lexer): Docblock['suppressed'] {
  const names: Docblock['suppressed'][number][] = [];
  while (lexer.at('name')) {
    names.push({ start: lexer.here, end: lexer.offset + lexer.end, name: lexer.take() });
    if (!lexer.eat(',')) break;
  }
  return names;
}

/** Namespaces, classes, or methods as `A::b`. */
export function readInternalScopes(lexer: Lexer): string[] {
  const scopes: string[] = [];
  while (lexer.at('name')) {
    scopes.push(lexer.take() + (lexer.eat('::') ? `::${lexer.expect('name', 'a method name')}` : ''));
    if (!lexer.eat(',')) break;
  }
  return scopes;
}

export function readTraces(lexer: Lexer): string[] {
  const paths: string[] = [];
  for (let path = lexer.eatPattern(PATH); path !== undefined; path = lexer.eatPattern(PATH)) {
    paths.push(path);
    lexer.eat(',');
  }
  return paths;
}
