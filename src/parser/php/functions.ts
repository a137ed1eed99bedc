// Reads everything that has parameters: functions, methods, closures and property hooks.
import type {
  Expr,
  ExprOf,
  FunctionDecl,
  FunctionLike,
  Identifier,
  MethodDecl,
  Param,
  PropertyHook,
  Stmt,
} from './ast.js';
import { claimMore, lastDoc, setOwner } from './comments.js';
import { needs } from './compile/features.js';
import { checkJumps } from './compile/jumps.js';
import { checkHook } from './compile/members.js';
import { checkModifiers } from './compile/modifiers.js';
import { checkCaptures, checkParams } from './compile/parameters.js';
import { checkArrowResult } from './compile/types.js';
import { checkResult } from './compile/writes.js';
import { type Header, readDeclaredName, readHeader, readModifiers } from './header.js';
import { readType, readTypeAfterColon } from './native-types.js';
import { createBody, type Parser } from './parser.js';
import { T } from './tokens.js';

/** A function with no return type or body yet. */
function startFunction(header: Header, returnsByRef: boolean, params: Param[]): FunctionLike {
  const { start, attributes } = header;
  return {
    start,
    end: start,
    params,
    returnType: undefined,
    returnsByRef,
    body: undefined,
    isGenerator: false,
    readsAllArguments: false,
    attributes,
    doc: lastDoc(header.comments),
  };
}

function readBody(
  parser: Parser,
  fn: FunctionLike,
  isInClass: boolean,
  read: (parser: Parser) => Stmt[] | undefined,
): void {
  const outer = parser.body;
  const facts = (parser.body = createBody(fn, isInClass));
  fn.body = read(parser);
  checkJumps(parser, facts);
  fn.end = parser.end;
  fn.isGenerator = facts.isGenerator;
  fn.readsAllArguments = facts.readsAllArguments;
  parser.body = outer;
}

function readBlock(parser: Parser): Stmt[] {
  parser.take('{');
  const body = parser.read_inner_statements();
  parser.take('}');
  return body;
}

function readOptionalBlock(parser: Parser): Stmt[] | undefined {
  return parser.accept(';') ? undefined : readBlock(parser);
}

function readArrowBody(parser: Parser): Stmt[] {
  parser.take(T.T_DOUBLE_ARROW);
  const value = parser.read_expr();
  checkResult(parser, value);
  return [{ kind: 'return', start: value.start, end: value.end, value }];
}

export function readFunction(parser: Parser, header: Header): FunctionDecl {
  const returnsByRef = parser.next().is_reference();
  const name = readDeclaredName(parser);
  parser.layout.checkDeclaration('functions', name);
  const fn = startFunction(header, returnsByRef, readParams(parser));
  fn.returnType = readTypeAfterColon(parser);
  const { functions } = parser.file;
  const index = functions.length;
  readBody(parser, fn, false, readBlock);
  const declaration = Object.assign(fn, { kind: 'function' as const, name });
  functions.splice(index, 0, declaration);
  return declaration;
}

export function readMethod(parser: Parser, header: Header): MethodDecl {
  const returnsByRef = parser.next().is_reference();
  const name = parser.readIdentifier();
  const params = readParams(parser, name.name.toLowerCase() === '__construct');
  const { start, attributes, visibility = 'public', isStatic, isAbstract, isFinal } = header;
  const method: MethodDecl = {
    start,
    end: start,
    params,
    returnType: readTypeAfterColon(parser),
    returnsByRef,
    body: undefined,
    isGenerator: false,
    readsAllArguments: false,
    attributes,
    doc: lastDoc(header.comments),
    name,
    visibility,
    isStatic,
    isAbstract,
    isFinal,
  };
  readBody(parser, method, true, readOptionalBlock);
  return method;
}

export function readClosure(parser: Parser): Expr {
  const header = readHeader(parser, parser.lexer.leading);
  const isStatic = parser.accept(T.T_STATIC);
  claimMore(parser, header.comments);
  const isArrow = parser.accept(T.T_FN);
  if (!isArrow) parser.take(T.T_FUNCTION);
  const fn = startFunction(header, parser.is_reference(), readParams(parser));
  let uses: ExprOf<'closure'>['uses'] = [];
  if (!isArrow && parser.accept(T.T_USE)) {
    parser.take('(');
    if (parser.at(')')) parser.error(T.T_VARIABLE);
    uses = readSignatureList(parser, readClosureUse);
    checkCaptures(parser, uses);
  }
  fn.returnType = readTypeAfterColon(parser);
  if (isArrow && fn.returnType) checkArrowResult(parser, fn.returnType);
  readBody(parser, fn, parser.body.isInClass, isArrow ? readArrowBody : readBlock);
  setOwner(parser, header.comments);
  return { kind: 'closure', start: fn.start, end: fn.end, fn, isArrow, isStatic, uses };
}

function readClosureUse(parser: Parser): ExprOf<'closure'>['uses'][number] {
  const byRef = parser.is_reference();
  const { start, end, name } = parser.readPlainVariable();
  return { start, end, name, byRef };
}

export function readVariableName(parser: Parser): Identifier {
  const { start, end, name } = parser.readPlainVariable();
  return { kind: 'identifier', start, end, name };
}

function readSignatureList<Item>(parser: Parser, readItem: (parser: Parser) => Item): Item[] {
  const items = parser.readCommaList(')', readItem);
  if (parser.trailingComma) needs(parser, 'trailingComma', parser.trailingComma);
  return items;
}

function readParams(parser: Parser, isConstructor: boolean = false): Param[] {
  parser.take('(');
  const params = readSignatureList(parser, readParam);
  checkParams(parser, params, isConstructor);
  return params;
}

function readParam(parser: Parser): Param {
  const header = readHeader(parser, undefined);
  const hasModifiers = readModifiers(parser, header);
  const { start, attributes, visibility = 'public', setVisibility, isReadonly } = header;
  const isUntyped = parser.at(T.T_VARIABLE) || parser.at('&') || parser.at(T.T_ELLIPSIS);
  const type = isUntyped ? undefined : readType(parser, 'variable');
  const byRef = parser.is_reference();
  const variadic = parser.is_variadic();
  const name = readVariableName(parser);
  const value = parser.accept('=') ? parser.read_expr() : undefined;
  if (hasModifiers) checkModifiers(parser, header, 'A parameter', name);
  const isPromoted = hasModifiers || parser.at('{');
  const promotion = isPromoted
    ? { visibility, setVisibility, readonly: isReadonly, hooks: readHooks(parser, header, name) }
    : undefined;
  setOwner(parser, header.comments);
  const doc = lastDoc(header.comments);
  return { start, end: parser.end, name, type, default: value, byRef, variadic, promotion, attributes, doc };
}

/** Reads the braced hooks of a property, if it has any. */
export function readHooks(parser: Parser, modifiers: Header, property: Identifier): PropertyHook[] {
  const hooks: PropertyHook[] = [];
  if (!parser.accept('{')) return hooks;
  while (!parser.accept('}')) hooks.push(readHook(parser, modifiers, property));
  needs(parser, 'hooks', property);
  const kinds = new Set(hooks.map(({ name }) => name.name.toLowerCase()));
  if (kinds.size === 0 || kinds.size < hooks.length)
    parser.reject(property, 'A list of hooks must have get, set, or one of each');
  return hooks;
}

function readHook(parser: Parser, modifiers: Header, property: Identifier): PropertyHook {
  const header = readHeader(parser, undefined);
  readModifiers(parser, header);
  const returnsByRef = parser.is_reference();
  if (!/^[gs]et$/i.test(parser.text())) parser.error("'get' or 'set'");
  const name = parser.readIdentifier();
  const hasParentheses = parser.at('(');
  const fn = startFunction(header, returnsByRef, hasParentheses ? readParams(parser) : []);
  readBody(parser, fn, true, () => {
    if (!parser.at(T.T_DOUBLE_ARROW)) return readOptionalBlock(parser);
    const body = name.name.toLowerCase() === 'get' ? readArrowBody(parser) : readSetterShorthand(parser, property);
    parser.take(';');
    return body;
  });
  setOwner(parser, header.comments);
  const hook = Object.assign(fn, { name });
  checkHook(parser, modifiers, header, hook, hasParentheses);
  return hook;
}

function readSetterShorthand(parser: Parser, property: Identifier): Stmt[] {
  const value = parser.next().read_expr();
  const { start, end } = value;
  const self: Expr = { kind: 'variable', start, end: start, name: 'this' };
  const target: Expr = {
    kind: 'property',
    start,
    end,
    target: self,
    name: { ...property, start, end },
    nullsafe: false,
  };
  return [{ kind: 'expression', start, end, value: { kind: 'assign', start, end, target, value, byRef: false } }];
}
