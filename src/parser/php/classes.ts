// Reads classes, interfaces, traits and enums with their members.
import type { ClassDecl, Expr, Name, TraitUse } from './ast.js';
import { readConstructorArguments } from './calls.js';
import { claimMore, lastDoc, setOwner } from './comments.js';
import { checkConstantExpression } from './compile/constant-expressions.js';
import { needs } from './compile/features.js';
import { checkClassConstant, checkMethod, checkProperty } from './compile/members.js';
import { checkModifiers } from './compile/modifiers.js';
import { readHooks, readMethod, readVariableName } from './functions.js';
import { type Header, readDeclaredName, readHeader, readModifiers, readVisibility } from './header.js';
import { readType, readTypeAfterColon } from './native-types.js';
import type { Parser } from './parser.js';
import { T, type Token } from './tokens.js';

const FLAVORS = new Map<Token, ClassDecl['flavor']>([
  [T.T_CLASS, 'class'],
  [T.T_INTERFACE, 'interface'],
  [T.T_TRAIT, 'trait'],
  [T.T_ENUM, 'enum'],
]);

export function readClass(parser: Parser, header: Header): ClassDecl {
  if (readModifiers(parser, header)) parser.expect(T.T_CLASS);
  const flavor = FLAVORS.get(parser.token) ?? parser.error(T.T_CLASS);
  const declaration = startClass(parser, header, flavor, readDeclaredName(parser.next()), false);
  const { name } = declaration;
  checkModifiers(parser, header, 'A class', name);
  parser.layout.checkDeclaration('classes', name);
  if (parser.body.isInClass) parser.reject(name, 'A named class cannot be declared inside another class');
  if (flavor === 'enum') {
    needs(parser, 'enum', name);
    declaration.backingType = readTypeAfterColon(parser);
  }
  finishClass(parser, declaration);
  return declaration;
}

/** Reads what follows the `new` at `start`. */
export function readAnonymousClass(parser: Parser, start: number): Expr {
  const header = readHeader(parser, undefined);
  readModifiers(parser, header);
  const keyword = parser.start;
  parser.take(T.T_CLASS);
  const fullName = `class@anonymous:${parser.file.path}:${keyword}`;
  const name: Name = { kind: 'name', start: keyword, end: parser.end, name: fullName, fallback: undefined };
  const declaration = startClass(parser, header, 'class', name, true);
  checkModifiers(parser, header, 'An anonymous class', name);
  const args = readConstructorArguments(parser);
  finishClass(parser, declaration);
  setOwner(parser, header.comments);
  return { kind: 'new', start, end: parser.end, class: declaration, args };
}

/** Adds the class to the file before its members are read, so that the members before a fault are kept. */
function startClass(
  parser: Parser,
  header: Header,
  flavor: ClassDecl['flavor'],
  name: Name,
  isAnonymous: boolean,
): ClassDecl {
  const { start, isAbstract, isFinal, isReadonly, attributes } = header;
  const declaration: ClassDecl = {
    kind: 'class',
    start,
    end: name.end,
    flavor,
    name,
    isAnonymous,
    isAbstract,
    isFinal,
    isReadonly,
    parent: undefined,
    interfaces: [],
    backingType: undefined,
    traitUses: [],
    constants: [],
    cases: [],
    properties: [],
    methods: [],
    attributes,
    doc: lastDoc(header.comments),
  };
  parser.file.classes.push(declaration);
  return declaration;
}

function finishClass(parser: Parser, declaration: ClassDecl): void {
  const { flavor } = declaration;
  if (flavor === 'class' && parser.accept(T.T_EXTENDS)) declaration.parent = parser.read_namespace_name();
  if (flavor !== 'trait' && parser.accept(flavor === 'interface' ? T.T_EXTENDS : T.T_IMPLEMENTS)) {
    declaration.interfaces = parser.readClassNames();
  }
  parser.take('{');
  while (!parser.accept('}')) {
    const header = readHeader(parser, undefined);
    readMember(parser, header, declaration);
    declaration.end = parser.end;
    setOwner(parser, header.comments);
  }
  declaration.end = parser.end;
}

function readMember(parser: Parser, header: Header, owner: ClassDecl): void {
  if (parser.accept(T.T_VAR)) {
    claimMore(parser, header.comments);
    return readProperties(parser, header, owner);
  }
  const hasModifiers = readModifiers(parser, header);
  if (parser.at(T.T_FUNCTION)) {
    const method = readMethod(parser, header);
    owner.methods.push(method);
    checkMethod(parser, header, owner, method);
  } else if (parser.accept(T.T_CONST)) readConstants(parser, header, owner);
  else if (hasModifiers) readProperties(parser, header, owner);
  else if (header.attributes.length === 0 && parser.accept(T.T_USE)) readTraitUse(parser, header, owner);
  else if (parser.accept(T.T_CASE)) readCase(parser, header, owner);
  else parser.error("a class member or '}'");
}

/** The members of one declaration share its modifiers, and each spans all of it. */
function spanMembers<Member extends { end: number }>(parser: Parser, members: Member[]): Member[] {
  for (const member of members) member.end = parser.end;
  return members;
}

function readConstants(parser: Parser, header: Header, owner: ClassDecl): void {
  const { start, visibility = 'public', isFinal, attributes } = header;
  const type = parser.peek() === '=' ? undefined : readType(parser, 'constant');
  const first = owner.constants.length;
  do {
    const doc = lastDoc(parser.claimComments()) ?? lastDoc(header.comments);
    const name = parser.readIdentifier();
    parser.take('=');
    const value = parser.read_expr();
    owner.constants.push({ start, end: parser.end, name, type, value, visibility, isFinal, attributes, doc });
  } while (parser.accept(','));
  parser.take(';');
  for (const constant of spanMembers(parser, owner.constants.slice(first)))
    checkClassConstant(parser, header, owner, constant);
}

function readProperties(parser: Parser, header: Header, owner: ClassDecl): void {
  const { start, visibility = 'public', setVisibility, isStatic, isReadonly, attributes } = header;
  const type = parser.at(T.T_VARIABLE) ? undefined : readType(parser, 'variable');
  const first = owner.properties.length;
  let isHooked: boolean;
  do {
    const doc = lastDoc(parser.claimComments()) ?? lastDoc(header.comments);
    const name = readVariableName(parser);
    const value = parser.accept('=') ? parser.read_expr() : undefined;
    isHooked = parser.at('{');
    if (isHooked && owner.properties.length > first)
      parser.reject(name, 'A property with hooks must be declared alone');
    const hooks = readHooks(parser, header, name);
    owner.properties.push({
      start,
      end: parser.end,
      name,
      type,
      default: value,
      visibility,
      setVisibility,
      isStatic,
      isReadonly,
      hooks,
      attributes,
      doc,
    });
  } while (!isHooked && parser.accept(','));
  if (!isHooked) parser.take(';');
  for (const property of spanMembers(parser, owner.properties.slice(first)))
    checkProperty(parser, header, owner, property);
}

function readCase(parser: Parser, { start, attributes, comments }: Header, owner: ClassDecl): void {
  const name = parser.readIdentifier();
  const value = parser.accept('=') ? parser.read_expr() : undefined;
  parser.take(';');
  if (owner.flavor !== 'enum') parser.reject(name, 'Only an enum can have cases');
  if (name.name.toLowerCase() === 'class') parser.reject(name, 'A case cannot be named class');
  checkConstantExpression(parser, value, 'member');
  owner.cases.push({ start, end: parser.end, name, value, attributes, doc: lastDoc(comments) });
}

function readTraitUse(parser: Parser, { start, comments }: Header, owner: ClassDecl): void {
  const traits = parser.readClassNames();
  const use: TraitUse = { start, end: start, traits, aliases: [], precedences: [], doc: lastDoc(comments) };
  if (parser.accept('{')) while (!parser.accept('}')) readTraitRule(parser, use);
  else parser.take(';');
  use.end = parser.end;
  if (owner.flavor === 'interface') parser.reject(use, 'An interface cannot use a trait');
  owner.traitUses.push(use);
}

function readTraitRule(parser: Parser, use: TraitUse): void {
  const trait = parser.peek() === T.T_DOUBLE_COLON ? parser.read_namespace_name() : undefined;
  if (trait !== undefined) parser.next();
  const method = parser.readIdentifier();
  if (trait !== undefined && parser.accept(T.T_INSTEADOF)) {
    use.precedences.push({ trait, method, insteadOf: parser.readClassNames() });
  } else {
    parser.take(T.T_AS);
    const visibility = readVisibility(parser);
    const isFinal = (!visibility && parser.accept(T.T_FINAL)) || undefined;
    if (isFinal) needs(parser, 'finalAlias', method);
    if (parser.at(T.T_STATIC) || parser.at(T.T_ABSTRACT) || (parser.at(T.T_READ_ONLY) && !parser.atPlainName()))
      parser.reject(parser.tokenSpan(), `A trait alias cannot make a method ${parser.text()}`);
    const alias = (visibility ?? isFinal) && parser.at(';') ? undefined : parser.readIdentifier();
    use.aliases.push({ trait, method, alias, visibility, isFinal });
  }
  parser.take(';');
}
