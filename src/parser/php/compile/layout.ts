// Checks the top level of a file: where `declare` and `namespace` stand, and that each name is taken once.
import type { Expr, Identifier, Name, Span } from '../ast.js';
import { type ImportKind, qualify } from '../names.js';
import type { Parser } from '../parser.js';
import { T, type Token } from '../tokens.js';
import { usesRemoved } from './features.js';

const SHEBANG = /^#![^\n]*\n$/;
const RESERVED_CLASS = /^(?:self|parent|static|int|float|bool|string|true|false|null|void|iterable|object)$/;
const RESERVED_SINCE = new Map([
  ['mixed', 80000],
  ['never', 80100],
]);
const BETWEEN_NAMESPACES: Token[] = [';', T.T_NAMESPACE, T.T_HALT_COMPILER];
/** PHP 7.4 lets these come before the first namespace, because they compile to no instruction. */
const DECLARATIONS: Token[] = [T.T_USE, T.T_FUNCTION, T.T_CLASS, T.T_INTERFACE, T.T_TRAIT, T.T_ABSTRACT, T.T_FINAL];

export class Layout {
  /** The first token of each finished statement outside the namespaces. */
  private readonly openers = new Set<Token>();
  private usesBraces: boolean | undefined;
  /** The classes, functions and constants of the current namespace. */
  private readonly declared = new Set<string>();

  constructor(private readonly parser: Parser) {}

  noteStatement(opener: Token, statement: Span): void {
    const { parser } = this;
    const isFirstText = opener === T.T_INLINE_HTML && statement.start === 0;
    if (isFirstText && SHEBANG.test(parser.lexer._input.slice(0, statement.end))) return;
    if (this.usesBraces && !BETWEEN_NAMESPACES.includes(opener))
      parser.reject(statement, 'No code can stand outside the braces of a namespace');
    this.openers.add(opener);
  }

  private followsOnly(allowed: Token[]): boolean {
    return [...this.openers].every((opener) => opener === T.T_DECLARE || allowed.includes(opener));
  }

  checkNamespace(at: Span, isBraced: boolean): void {
    const { parser, usesBraces } = this;
    if (usesBraces === undefined && !this.followsOnly(parser.phpVersion < 80000 ? [';', ...DECLARATIONS] : [';']))
      parser.reject(at, 'Only declare can come before the first namespace: no code, and no text before <?php');
    if (usesBraces === !isBraced) parser.reject(at, 'A file cannot mix namespaces with and without braces');
    this.usesBraces = isBraced;
    this.declared.clear();
  }

  checkDirective(directive: Identifier, value: Expr): void {
    const { parser } = this;
    const name = directive.name.toLowerCase();
    if (name === 'strict_types' && (value.kind !== 'int' || value.value > 1))
      parser.reject(value, 'strict_types must be 0 or 1');
    else if (!['int', 'float', 'string'].includes(value.kind)) parser.reject(value, `${name} must be a literal`);
    const isFirst = parser.depth === 1 && this.followsOnly(parser.phpVersion < 80500 ? [] : [';']);
    if (!isFirst && (name === 'strict_types' || name === 'encoding'))
      parser.reject(directive, `${name} must be declared first in its file: after no code, and no text before <?php`);
  }

  /** `key` is the alias as the scope holds it. */
  checkImport(kind: ImportKind, name: string, alias: Identifier, key: string): void {
    const { parser } = this;
    const { names } = parser.lexer;
    const isReserved = RESERVED_CLASS.test(key) || parser.phpVersion >= (RESERVED_SINCE.get(key) ?? Infinity);
    const isDeclared = this.declared.has(`${kind} ${key}`) && !isSameName(name, qualify(key, names));
    if (kind === 'classes' && isReserved) parser.reject(alias, `${alias.name} is reserved, and cannot name an import`);
    else if (isDeclared || names[kind].has(key)) parser.reject(alias, `The name ${alias.name} is already in use`);
  }

  checkDeclaration(kind: ImportKind, declared: Name): void {
    const { parser } = this;
    const short = declared.name.slice(declared.name.lastIndexOf('\\') + 1);
    const key = kind === 'constants' ? short : short.toLowerCase();
    const imported = parser.lexer.names[kind].get(key);
    this.declared.add(`${kind} ${key}`);
    if (imported !== undefined && !isSameName(imported, declared.name))
      parser.reject(declared, `The name ${short} is already in use for the import ${imported}`);
    if (kind === 'constants' && /^(?:true|false|null)$/i.test(key)) parser.reject(declared, `${short} is reserved`);
    if (kind !== 'functions') return;
    // The analyzer reports a global `assert` as a duplicate.
    if (key === 'assert' && short !== declared.name) usesRemoved(parser, 'customAssert', declared);
    if (isSameName(declared.name, '__autoload')) usesRemoved(parser, 'autoload', declared);
  }
}

function isSameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}
