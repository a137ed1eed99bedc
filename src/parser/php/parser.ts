// Our subclass of php-parser's parser. Its control statements, arrays and lists are kept, and build our nodes through
// `node`. The productions that reject or misgroup valid PHP are overridden here, by the other files of this folder.
import StockParser from 'php-parser/src/parser.js';
import type { Comment, Expr, ExprOf, FunctionLike, Identifier, Name, PhpFile, Span, Stmt } from './ast.js';
import { type ForeachTarget, nodeBuilder, trimmed } from './builders.js';
import { needs } from './compile/features.js';
import { checkJumps } from './compile/jumps.js';
import { Layout } from './compile/layout.js';
import { readExpression } from './expressions.js';
import { Lexer } from './lexer.js';
import { resolveClassName } from './names.js';
import { readSimpleVariable, readVariable } from './postfix.js';
import { readInnerStatement, readStatement, readStatements } from './statements.js';
import { describeToken, END_OF_FILE, SyntaxFailure, T, type Token } from './tokens.js';

const LONGEST_QUOTED_TOKEN = 30;
const KEYWORD_AFTER_7 = /^(?:enum|match|readonly)$/i;

/** What is known about a function from the body that is being read. */
export interface BodyFacts {
  isGenerator: boolean;
  readsAllArguments: boolean;
  /** Absent at the top level. */
  fn: FunctionLike | undefined;
  isInClass: boolean;
  jumps: Jump[];
  /** A `switch` counts as a loop. */
  loops: Span[];
  finallies: Span[];
  staticNames?: Set<string>;
}

export type Jump = Extract<Stmt, { kind: 'goto' | 'label' | 'break' | 'continue' }>;

export function createBody(fn: FunctionLike | undefined, isInClass: boolean): BodyFacts {
  return { isGenerator: false, readsAllArguments: false, fn, isInClass, jumps: [], loops: [], finallies: [] };
}

/** Nesting is limited because every later pass recurses over the tree, and must not run out of stack. */
const DEEPEST_NESTING = 20_000;

export function createFile(path: string): PhpFile {
  return {
    path,
    statements: [],
    strictTypes: false,
    classes: [],
    functions: [],
    constants: [],
    classAliases: [],
    comments: [],
    compileErrors: [],
  };
}

export class Parser extends StockParser<Lexer, Stmt, Expr> {
  file: PhpFile = createFile('');
  phpVersion = 0;
  /** The end of the last token taken, which is the end of any node just read. */
  end = 0;
  /** The start of the last token whose leading comments were claimed by a node. */
  private claimedAt = -1;
  /** How many statements and expressions are open. */
  depth = 0;
  body = createBody(undefined, false);
  readonly layout = new Layout(this);
  /** Expressions that only some places allow, such as `$a[]`, with their errors. Such a place takes its own out. */
  readonly misplaced = new Map<Expr, string>();
  /** The comma that ended the last list read, if one did. */
  trailingComma: Span | undefined;

  constructor() {
    super(new Lexer(), {});
    this.version = 805;
  }

  /** The start of the current token. */
  get start(): number {
    return this.lexer.start;
  }

  /** Fills `file` in place, so that it keeps what was read before a fault. */
  readFile(file: PhpFile, source: string, phpVersion: number): void {
    this.file = file;
    this.phpVersion = phpVersion;
    this.claimedAt = -1;
    this.depth = 0;
    file.comments = this.lexer.setInput(source).comments;
    const statements = readStatements(this.next(), 'file');
    this.expect(END_OF_FILE);
    checkJumps(this, this.body);
    for (const [value, message] of this.misplaced) this.reject(value, message);
    file.statements = statements;
  }

  /** Notes code that PHP refuses, and reads on. */
  reject({ start, end }: Span, message: string): void {
    this.file.compileErrors.push({ start, end, message });
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: number): Span {
    return { start, end: this.end };
  }

  tokenSpan(): Span {
    return { start: this.start, end: this.lexer.offset };
  }

  override next(): this {
    this.end = this.lexer.offset;
    this.token = this.lexer.lex();
    return this;
  }

  override peek(): Token {
    const mark = this.lexer.mark();
    const token = this.lexer.lex();
    this.lexer.rewind(mark);
    return token;
  }

  /** Runs `look`, then returns to the current token. */
  lookAhead<Result>(look: () => Result): Result {
    const { token, end, claimedAt } = this;
    const mark = this.lexer.mark();
    const errorCount = this.file.compileErrors.length;
    const result = look();
    this.file.compileErrors.length = errorCount;
    this.lexer.rewind(mark);
    this.token = token;
    this.end = end;
    this.claimedAt = claimedAt;
    return result;
  }

  descend(): void {
    if (++this.depth > DEEPEST_NESTING)
      this.raiseError(`The code is nested too deeply: the limit is ${DEEPEST_NESTING} levels`);
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  take(token: Token): void {
    if (this.token !== token) this.error(token);
    this.next();
  }

  /** Reads items up to and including `closer`. A trailing comma is allowed. */
  readCommaList<Item>(closer: string, readItem: (parser: Parser) => Item): Item[] {
    const items: Item[] = [];
    let comma = -1;
    while (this.token !== closer) {
      items.push(readItem(this));
      comma = this.token === ',' ? this.start : -1;
      if (!this.accept(',')) break;
    }
    this.trailingComma = comma < 0 ? undefined : { start: comma, end: comma + 1 };
    this.take(closer);
    return trimmed(items);
  }

  /** Returns the comments before the current token, but only to the first caller, which reads the outermost node. */
  claimComments(): Comment[] | undefined {
    const { leading, start } = this.lexer;
    if (leading === undefined || this.claimedAt === start) return undefined;
    this.claimedAt = start;
    return leading;
  }

  override expect(token: Token | Token[]): boolean {
    if (this.token === token || (Array.isArray(token) && token.includes(this.token))) return true;
    return this.error(token);
  }

  override expectEndOfStatement(): boolean {
    this.take(';');
    return true;
  }

  override error(expected?: Token | Token[]): never {
    const [excerpt] = this.text()
      .slice(0, LONGEST_QUOTED_TOKEN)
      .split(/[\r\n]/);
    const found = this.token === END_OF_FILE ? 'end of file' : `'${excerpt}'`;
    const wanted = expected === undefined ? '' : `, expecting ${[expected].flat().map(describeToken).join(' or ')}`;
    return this.raiseError(`Syntax error, unexpected ${found}${wanted}`);
  }

  override raiseError(message: string): never {
    if (this.token === END_OF_FILE) throw new SyntaxFailure(message, Math.max(0, this.end - 1), this.end);
    throw new SyntaxFailure(message, this.start, this.lexer.offset);
  }

  /** Whether the token is a word that may name a class, function or constant. Newer keywords may in older versions. */
  atPlainName(): boolean {
    switch (this.token) {
      case T.T_STRING:
      case T.T_ENUM:
        return true;
      case T.T_MATCH:
        return this.phpVersion < 80000;
      case T.T_READ_ONLY:
        return this.phpVersion < 80100 || this.peek() === '(';
      default:
        return false;
    }
  }

  atName(): boolean {
    return this.token === T.T_NAME_FULLY_QUALIFIED || this.token === T.T_NAME_QUALIFIED || this.atPlainName();
  }

  /** The text of the current token, which is a name. */
  writtenName(): string {
    const written = this.text();
    if (this.phpVersion < 80000 && written.includes('\\')) {
      const parts = written.replace(/^namespace\\/i, '').split('\\');
      if (parts.some((part) => this.lexer.isKeyword(part) && !KEYWORD_AFTER_7.test(part)))
        needs(this, 'keywordInName', this.tokenSpan());
    }
    return written;
  }

  /** Reads any word, since a member's name may be a keyword. */
  readIdentifier(): Identifier {
    if (!this.lexer.isWord) this.error(T.T_STRING);
    const { start } = this;
    const name = this.text();
    return { kind: 'identifier', start, end: this.next().end, name };
  }

  readPlainVariable(): ExprOf<'variable'> {
    this.expect(T.T_VARIABLE);
    const { start, offset, _input: source } = this.lexer;
    this.next();
    return { kind: 'variable', start, end: offset, name: source.slice(start + 1, offset) };
  }

  /** Reads and resolves the name of a class. */
  override read_namespace_name(): Name {
    if (!this.atName() && this.token !== T.T_STATIC) this.error(T.T_STRING);
    const { start } = this;
    const name = resolveClassName(this.writtenName(), this.lexer.names);
    return { kind: 'name', start, end: this.next().end, name, fallback: undefined };
  }

  readClassNames(): Name[] {
    return this.read_list(() => this.read_namespace_name(), ',');
  }

  override node(kind: string): (...parts: never[]) => unknown {
    return nodeBuilder(this, kind);
  }

  override read_expr(): Expr {
    return readExpression(this, 0);
  }

  override read_variable(): Expr {
    return readVariable(this);
  }

  override read_simple_variable(): Expr {
    return readSimpleVariable(this);
  }

  override read_foreach_variable(): ForeachTarget {
    const byRef = this.is_reference();
    return { byRef, value: readVariable(this, !byRef) };
  }

  override read_statement(): Stmt {
    return readStatement(this, 'branch');
  }

  override read_inner_statement(): Stmt | Stmt[] {
    return readInnerStatement(this);
  }

  override read_inner_statements(): Stmt[] {
    return readStatements(this, 'block');
  }

  readStockStatement(): Stmt {
    return super.read_statement();
  }
}
