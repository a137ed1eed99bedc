// Reads `namespace` and `use`, which decide how later names resolve.
import type { Identifier, Stmt } from './ast.js';
import { needs } from './compile/features.js';
import { createNameScope, type ImportKind } from './names.js';
import type { Parser } from './parser.js';
import { readStatements } from './statements.js';
import { T } from './tokens.js';

export function readNamespace(parser: Parser): Stmt {
  const { start, lexer } = parser;
  if (/^(?:\\|namespace(?:\\|$))/i.test(parser.next().text())) parser.error('the name of a namespace');
  if (parser.lexer.isWord && !parser.atPlainName()) needs(parser, 'keywordInName', parser.tokenSpan());
  const name = parser.at('{') ? '' : readWrittenName(parser);
  // Set before the next token is lexed, because the comments before that token record the current scope.
  lexer.names = createNameScope(name);
  const isBraced = parser.at('{');
  parser.layout.checkNamespace(parser.spanFrom(start), isBraced);
  parser.take(isBraced ? '{' : ';');
  const body = readStatements(parser, 'namespace');
  if (isBraced) parser.take('}');
  return { kind: 'namespace', start, end: Math.max(parser.end, body.at(-1)?.end ?? 0), name, body };
}

export function readUse(parser: Parser): Stmt {
  const { start } = parser;
  const kind = readImportKind(parser.next());
  do {
    const name = readWrittenName(parser);
    if (parser.accept(T.T_NS_SEPARATOR)) {
      parser.take('{');
      if (parser.at('}')) parser.error(T.T_STRING);
      parser.readCommaList('}', () => {
        const itemKind = kind === 'classes' ? readImportKind(parser) : kind;
        if (parser.at(T.T_NAME_FULLY_QUALIFIED)) parser.error('a name without a leading backslash');
        addImport(parser, itemKind, `${name}\\${readWrittenName(parser)}`);
      });
    } else {
      addImport(parser, kind, name);
    }
  } while (parser.accept(','));
  parser.take(';');
  return { kind: 'nop', start, end: parser.end };
}

function readImportKind(parser: Parser): ImportKind {
  if (parser.accept(T.T_FUNCTION)) return 'functions';
  return parser.accept(T.T_CONST) ? 'constants' : 'classes';
}

function readWrittenName(parser: Parser): string {
  if (!parser.lexer.isWord && !parser.atName()) parser.error(T.T_STRING);
  const written = parser.writtenName();
  parser.next();
  return written.startsWith('\\') ? written.slice(1) : written;
}

function addImport(parser: Parser, kind: ImportKind, name: string): void {
  const alias = readAlias(parser, name);
  const key = kind === 'constants' ? alias.name : alias.name.toLowerCase();
  parser.layout.checkImport(kind, name, alias, key);
  parser.lexer.names[kind].set(key, name);
}

function readAlias(parser: Parser, imported: string): Identifier {
  if (parser.accept(T.T_AS)) return parser.atPlainName() ? parser.readIdentifier() : parser.error(T.T_STRING);
  const name = imported.slice(imported.lastIndexOf('\\') + 1);
  return { kind: 'identifier', start: parser.end - name.length, end: parser.end, name };
}
