// Reads statements with their docblocks. Control statements are left to php-parser.
import type { Comment, ConstantDecl, Expr, Identifier, Stmt } from './ast.js';
import { bodyOf, buildStatic, noteJump, trimmed } from './builders.js';
import { readClass } from './classes.js';
import { documentClosure, lastDoc, setOwner } from './comments.js';
import { checkConstantExpression } from './compile/constant-expressions.js';
import { needs } from './compile/features.js';
import { readThrow } from './constructs.js';
import { readFunction } from './functions.js';
import { type Header, readDeclaredName, readHeader } from './header.js';
import { readNamespace, readUse } from './namespaces.js';
import type { Parser } from './parser.js';
import { END_OF_FILE, T, type Token } from './tokens.js';

/** A `branch`, as in `if ($a) …;`, cannot be a declaration. Imports are allowed only in a `file` or `namespace`. */
type Place = 'file' | 'namespace' | 'block' | 'branch';

const CLASS_STARTS = new Set<Token>([T.T_CLASS, T.T_INTERFACE, T.T_TRAIT, T.T_ENUM, T.T_ABSTRACT, T.T_FINAL]);
const UNBRACED_BLOCK_ENDS = new Set<Token>([
  T.T_ELSE,
  T.T_ELSEIF,
  T.T_ENDIF,
  T.T_ENDWHILE,
  T.T_ENDFOR,
  T.T_ENDFOREACH,
  T.T_ENDSWITCH,
  T.T_ENDDECLARE,
  T.T_CASE,
  T.T_DEFAULT,
  '}',
]);

/** Reads up to a closing brace, the end of the file or the next namespace. */
export function readStatements(parser: Parser, place: Place): Stmt[] {
  const statements: Stmt[] = [];
  while (parser.token !== '}' && parser.token !== END_OF_FILE) {
    if (place === 'namespace' && parser.token === T.T_NAMESPACE) return statements;
    const opener = parser.token;
    const statement = readStatement(parser, place);
    if (place === 'file') parser.layout.noteStatement(opener, statement);
    statements.push(statement);
  }
  const closing = readClosingDocs(parser);
  if (closing !== undefined) statements.push(closing);
  return trimmed(statements);
}

/** A statement of a `case` or of the alternative syntax, with the docblocks that end its block. */
export function readInnerStatement(parser: Parser): Stmt | Stmt[] {
  const statement = readStatement(parser, 'block');
  const closing = UNBRACED_BLOCK_ENDS.has(parser.token) ? readClosingDocs(parser) : undefined;
  return closing === undefined ? statement : [statement, closing];
}

function readClosingDocs(parser: Parser): Stmt | undefined {
  const docs = parser.claimComments()?.filter((comment) => comment.isDoc);
  const last = docs?.at(-1);
  return last === undefined ? undefined : { kind: 'nop', start: last.end, end: last.end, docs };
}

export function readStatement(parser: Parser, place: Place): Stmt {
  const comments = parser.claimComments();
  const constantCount = parser.file.constants.length;
  parser.descend();
  const statement = readBareStatement(parser, place, comments);
  parser.depth--;
  if (comments === undefined) return statement;
  setOwner(parser, comments);
  const doc = lastDoc(comments);
  if (statement.kind === 'expression' || statement.kind === 'return') documentClosure(statement.value, doc);
  const defined = parser.file.constants[constantCount];
  if (defined?.start === statement.start) defined.doc ??= doc;
  const own = ownDoc(statement);
  const docs = comments.filter((comment) => comment.isDoc && comment !== own);
  if (docs.length > 0) statement.docs = docs;
  return statement;
}

function ownDoc(statement: Stmt): Comment | undefined {
  if (statement.kind === 'declaration') return statement.declaration.doc;
  return statement.kind === 'const' ? statement.constants[0]?.doc : undefined;
}

function readBareStatement(parser: Parser, place: Place, comments: Comment[] | undefined): Stmt {
  const { start, token } = parser;
  if (token === T.T_VARIABLE) return readExpressionStatement(parser);
  if (place !== 'branch' && startsDeclaration(parser, place)) return readDeclaration(parser, comments);
  const isTop = place === 'file' || place === 'namespace';
  switch (token) {
    case ';':
    case T.T_INLINE_HTML:
      return { kind: 'nop', start, end: parser.next().end };
    case T.T_NAMESPACE:
      return isTop ? readNamespace(parser) : parser.error();
    case T.T_USE:
      return isTop ? readUse(parser) : parser.error();
    case T.T_HALT_COMPILER:
      return isTop ? readHalt(parser) : parser.error();
    case T.T_DECLARE:
      return readDeclare(parser);
    case T.T_THROW:
      return endExpressionStatement(parser, start, readThrow(parser, start));
    case T.T_STATIC:
      return parser.peek() === T.T_VARIABLE ? readStaticVariables(parser) : readExpressionStatement(parser);
    case T.T_STRING:
      return parser.peek() === ':' ? readLabel(parser) : readExpressionStatement(parser);
    default:
      return parser.readStockStatement();
  }
}

function startsDeclaration(parser: Parser, place: Place): boolean {
  switch (parser.token) {
    case T.T_CONST:
      return place !== 'block';
    case T.T_READ_ONLY:
      return CLASS_STARTS.has(parser.peek());
    case T.T_FUNCTION:
      return parser.lookAhead(() => {
        parser.next().is_reference();
        return parser.token !== '(';
      });
    case T.T_ATTRIBUTE:
      return parser.lookAhead(() => {
        readHeader(parser, undefined);
        return startsDeclaration(parser, place);
      });
    default:
      return CLASS_STARTS.has(parser.token);
  }
}

function readDeclaration(parser: Parser, comments: Comment[] | undefined): Stmt {
  const header = readHeader(parser, comments);
  const { start } = header;
  if (parser.accept(T.T_CONST)) return readConstants(parser, header);
  const declaration = parser.at(T.T_FUNCTION) ? readFunction(parser, header) : readClass(parser, header);
  setOwner(parser, header.comments);
  return { kind: 'declaration', start, end: parser.end, declaration };
}

function readConstants(parser: Parser, { start, comments, attributes: [attribute] }: Header): Stmt {
  const doc = lastDoc(comments);
  const constants = parser.read_list((): ConstantDecl => {
    const name = readDeclaredName(parser);
    parser.take('=');
    const value = parser.read_expr();
    parser.layout.checkDeclaration('constants', name);
    checkConstantExpression(parser, value, 'initializer');
    return { start: name.start, end: parser.end, name, value, doc };
  }, ',');
  parser.take(';');
  // To PHP 7.4 an attribute is a comment.
  if (attribute && parser.phpVersion >= 80000 && needs(parser, 'constantAttribute', attribute) && constants.length > 1)
    parser.reject(attribute, 'An attribute cannot apply to several constants at once');
  for (const constant of constants) parser.file.constants.push(constant);
  return { kind: 'const', start, end: parser.end, constants };
}

function readDeclare(parser: Parser): Stmt {
  const { start } = parser;
  parser.next().take('(');
  let strictTypes: Identifier | undefined;
  do {
    const directive = parser.readIdentifier();
    parser.take('=');
    const value = parser.read_expr();
    parser.layout.checkDirective(directive, value);
    if (directive.name.toLowerCase() !== 'strict_types') continue;
    strictTypes = directive;
    parser.file.strictTypes = value.kind === 'int' && value.value === 1;
  } while (parser.accept(','));
  parser.take(')');
  if (parser.accept(';')) return { kind: 'nop', start, end: parser.end };
  if (strictTypes) parser.reject(strictTypes, 'strict_types applies to the whole file, and cannot have a block');
  const body = parser.at(':') ? parser.read_short_form(T.T_ENDDECLARE) : readStatement(parser, 'branch');
  return { kind: 'block', start, end: parser.end, body: bodyOf(body) };
}

function readExpressionStatement(parser: Parser): Stmt {
  return endExpressionStatement(parser, parser.start, parser.read_expr());
}

function endExpressionStatement(parser: Parser, start: number, value: Expr): Stmt {
  parser.take(';');
  return { kind: 'expression', start, end: parser.end, value };
}

function readStaticVariables(parser: Parser): Stmt {
  const { start } = parser;
  const variables = parser.next().read_variable_declarations();
  parser.take(';');
  return buildStatic(parser, start, variables);
}

function readLabel(parser: Parser): Stmt {
  const { start, name } = parser.readIdentifier();
  return noteJump(parser, { kind: 'label', start, end: parser.next().end, name });
}

function readHalt(parser: Parser): Stmt {
  const { start } = parser;
  parser.next().take('(');
  parser.take(')');
  parser.expect(';');
  parser.end = parser.lexer.offset;
  parser.lexer.leading = undefined;
  parser.token = END_OF_FILE;
  return { kind: 'nop', start, end: parser.end };
}
