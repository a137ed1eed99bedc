// Reads the signature in a `@method` tag: `[static] [Return] name[<T>](parameters)[: Return]`.
import type { MethodTag, TypeNode } from './ast.js';
import type { Lexer } from './lexer.js';
import { atTemplateList, isCallableName, readList, readTemplateList, readType } from './type-parser.js';

export function readMethod(lexer: Lexer): MethodTag {
  const start = lexer.here;
  const staticWord = readStaticWord(lexer);
  const before = readLeadingType(lexer);
  if (!lexer.at('name') || /[-\\]/.test(lexer.value)) lexer.fail('a method name and its parameter list');
  const name = lexer.take();
  const templates = readTemplateList(lexer);
  if (!lexer.at('(')) lexer.fail('"(" and the parameters of the method');
  const params = readList(lexer, ')', () => readParam(lexer));
  // After a leading return type, a colon starts prose.
  const after = !before && !lexer.onNewLine && lexer.eat(':') ? readType(lexer) : undefined;
  // In `static create()` the word is the return type, since there is no other.
  const returns = after ?? before ?? staticWord;
  const isStatic = staticWord !== undefined && returns !== staticWord;
  return { start, end: lexer.behind, name, isStatic, templates, params, returns };
}

function readStaticWord(lexer: Lexer): TypeNode | undefined {
  const start = lexer.here;
  if (!lexer.atWord('static') || !lexer.peek(() => lexer.spaced && !lexer.at('|') && !lexer.at('&'))) return undefined;
  lexer.next();
  return { kind: 'name', start, end: lexer.behind, name: 'static' };
}

function readLeadingType(lexer: Lexer): TypeNode | undefined {
  if (!lexer.at('name') || !lexer.peek(() => lexer.at('(') || atTemplateList(lexer))) return readType(lexer);
  if (!isCallableName(lexer.value)) return undefined;
  // `Closure(int): void handler()` returns a closure, but `closure(int $a)` is a method of that name.
  return lexer.attempt(() => {
    const type = readType(lexer);
    return lexer.at('name') && lexer.peek(() => lexer.at('(') || lexer.at('<')) ? type : undefined;
  });
}

function readParam(lexer: Lexer): MethodTag['params'][number] {
  const isUntyped = lexer.at('&') || lexer.at('...') || (lexer.at('variable') && !lexer.atWord('$this'));
  const type = isUntyped ? undefined : readType(lexer);
  const start = lexer.here;
  const byRef = lexer.eat('&');
  if (byRef && (isUntyped || lexer.spaced)) {
    lexer.addMinorFault({ start, end: start + 1 }, 'Expected a by-reference parameter to be written as "Type &$name"');
  }
  const variadic = lexer.eat('...');
  const name = lexer.expect('variable', 'a parameter name').slice(1);
  const optional = lexer.eat('=');
  const defaultsToNull = (optional && lexer.at('name') && lexer.value.toLowerCase() === 'null') || undefined;
  if (optional) skipDefault(lexer);
  return { name, type, byRef, variadic, optional, defaultsToNull };
}

function skipDefault(lexer: Lexer): void {
  for (let open = 0; !lexer.at('end') && (open > 0 || !(lexer.at(',') || lexer.at(')'))); lexer.next()) {
    if (lexer.at('(') || lexer.at('[')) open++;
    else if (lexer.at(')') || lexer.at(']')) open--;
  }
}
