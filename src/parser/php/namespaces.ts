// Reads `namespace` and `use`, which decide how later names resolve.
import type { Stmt } from './ast.js';
import { createNameScope } from './names.js';
import type { Parser } from './parser.js';
import { readStatements } from './statements.js';
import { T } from './tokens.js';

type ImportKind = 'classes' | 'functions' | 'constants';

export function readNamespace(parser: Parser): Stmt {
  const { start, lexer } = parser;
  const name = parser.next().at('{') ? '' : readWrittenName(parser);
  // Set before the next token is lexed, because the comments before that token record the current scope.
  lexer.names = createNameScope(name);
  const isBraced = parser.at('{');
  parser.take(isBraced ? '{' : ';');
  const body = readStatements(parser, 'namespace');
  if (isBraced) parser.take('}');
  return { kind: 'namespace', start, end: Math.max(parser.end, body.at(-1)?.end ?? 0), name, body };
}

export function readUse(parser: Parser): Stmt {
  const { start } = parser;
  const kind = readImportKind(parser.next(), 'classes');
  do {
    const name = readWrittenName(parser);
    if (parser.accept(T.T_NS_SEPARATOR)) {
      parser.take('{');
      parser.readCommaList('}', () => {
        const itemKind = readImportKind(parser, kind);
        addImport(parser, itemKind, `${name}\\${readWrittenName(parser)}`);
      });
    } else {
      addImport(parser, kind, name);
    }
  } while (parser.accept(','));
  parser.take(';');
  return { kind: 'nop', start, end: parser.end };
}

function readImportKind(parser: Parser, otherwise: ImportKind): ImportKind {
  if (parser.accept(T.T_FUNCTION)) return 'functions';
  return parser.accept(T.T_CONST) ? 'constants' : otherwise;
}

function readWrittenName(parser: Parser): string {
  if (!parser.lexer.isWord && !parser.atName()) parser.error(T.T_STRING);
  const written = parser.text();
  parser.next();
  return written.startsWith('\\') ? written.slice(1) : written;
}

function addImport(parser: Parser, kind: ImportKind, name: string): void {
  const alias = parser.accept(T.T_AS) ? parser.readIdentifier().name : name.slice(name.lastIndexOf('\\') + 1);
  parser.lexer.names[kind].set(kind === 'constants' ? alias : alias.toLowerCase(), name);
}
