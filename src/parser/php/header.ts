// Reads what opens a declaration: comments, attributes, modifiers and the declared name.
import type { Attribute, Comment, Name, Visibility } from './ast.js';
import { readArguments } from './calls.js';
import { claimMore } from './comments.js';
import { needs } from './compile/features.js';
import { checkAttributeArguments } from './compile/parameters.js';
import { qualify } from './names.js';
import type { Parser } from './parser.js';
import { T, type Token } from './tokens.js';

export interface Header {
  start: number;
  /** Before, between or after the attributes and modifiers. */
  comments: Comment[];
  attributes: Attribute[];
  visibility: Visibility | undefined;
  setVisibility: Visibility | undefined;
  isStatic: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  isReadonly: boolean;
}

const VISIBILITIES = new Map<Token, Visibility>([
  [T.T_PUBLIC, 'public'],
  [T.T_PROTECTED, 'protected'],
  [T.T_PRIVATE, 'private'],
]);
const FLAGS = new Map<Token, 'isStatic' | 'isAbstract' | 'isFinal' | 'isReadonly'>([
  [T.T_STATIC, 'isStatic'],
  [T.T_ABSTRACT, 'isAbstract'],
  [T.T_FINAL, 'isFinal'],
  [T.T_READ_ONLY, 'isReadonly'],
]);
const REST_OF_LINE = /[ \t]*(?:$|#|\/[/*]|\?>)/my;
const SET_SUFFIX = /\(set\)/iy;

/** Reads the attributes. `claimed` holds the comments before them, if an enclosing node has already claimed those. */
export function readHeader(parser: Parser, claimed: Comment[] | undefined): Header {
  const header: Header = {
    start: parser.start,
    comments: claimed?.slice() ?? [],
    attributes: [],
    visibility: undefined,
    setVisibility: undefined,
    isStatic: false,
    isAbstract: false,
    isFinal: false,
    isReadonly: false,
  };
  claimMore(parser, header.comments);
  while (parser.at(T.T_ATTRIBUTE)) {
    header.attributes.push(...readAttributeGroup(parser));
    claimMore(parser, header.comments);
  }
  return header;
}

function readAttributeGroup(parser: Parser): Attribute[] {
  const { start, file, lexer } = parser;
  const errorCount = file.compileErrors.length;
  if (parser.next().at(']')) parser.error(T.T_STRING);
  const attributes = parser.readCommaList(']', readAttribute);
  if (parser.phpVersion >= 80000) return attributes;
  // To PHP 7.4 the rest of the line is a comment.
  file.compileErrors.length = errorCount;
  REST_OF_LINE.lastIndex = parser.end;
  if (!REST_OF_LINE.test(lexer._input) || /[\r\n]/.test(lexer._input.slice(start, parser.end)))
    needs(parser, 'attribute', parser.spanFrom(start));
  return attributes;
}

function readAttribute(parser: Parser): Attribute {
  const name = parser.read_namespace_name();
  const args = parser.at('(') ? readArguments(parser) : [];
  checkAttributeArguments(parser, name, args);
  return { start: name.start, end: parser.end, name, args: args ?? [] };
}

/** Adds the modifiers to `header`, and tells whether there were any. */
export function readModifiers(parser: Parser, header: Header): boolean {
  for (let found = false; ; found = true) {
    const visibility = VISIBILITIES.get(parser.token);
    const flag = FLAGS.get(parser.token);
    if (visibility !== undefined) {
      SET_SUFFIX.lastIndex = parser.lexer.offset;
      const field = SET_SUFFIX.test(parser.lexer._input) ? 'setVisibility' : 'visibility';
      if (header[field] !== undefined) parser.raiseError('A declaration cannot have two visibilities');
      if (field === 'setVisibility') parser.lexer.offset = SET_SUFFIX.lastIndex;
      header[field] = visibility;
    } else if (flag !== undefined && !atClassNamedReadonly(parser)) {
      if (header[flag]) parser.raiseError(`The modifier '${parser.text()}' is repeated`);
      header[flag] = true;
    } else {
      return found;
    }
    claimMore(parser.next(), header.comments);
  }
}

function atClassNamedReadonly(parser: Parser): boolean {
  return parser.phpVersion < 80100 && parser.at(T.T_READ_ONLY) && parser.peek() === T.T_VARIABLE;
}

export function readVisibility(parser: Parser): Visibility | undefined {
  const visibility = VISIBILITIES.get(parser.token);
  if (visibility !== undefined) parser.next();
  return visibility;
}

/** The name of a class, function or constant being declared, in the current namespace. */
export function readDeclaredName(parser: Parser): Name {
  if (!parser.atPlainName()) parser.error(T.T_STRING);
  const { start, end, name } = parser.readIdentifier();
  return { kind: 'name', start, end, name: qualify(name, parser.lexer.names), fallback: undefined };
}
