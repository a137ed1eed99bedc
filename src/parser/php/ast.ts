// The PHP syntax tree that the rest of Canticle reads. It is plain data, with names already resolved.
// Source text is held one character per byte (latin1), so every offset is a byte offset.

/** A half-open range of bytes. */
export interface Span {
  start: number;
  end: number;
}

/** The namespace and imports in force at a place, for names inside docblocks. */
export interface NameContext {
  /** Without leading or trailing backslash; empty for the global namespace. */
  readonly namespace: string;
  /** Lower-case alias to full name. */
  readonly classes: ReadonlyMap<string, string>;
  /** Alias, as written, to full name. */
  readonly constants: ReadonlyMap<string, string>;
}

export interface Comment extends Span {
  /** The whole comment, delimiters included. */
  text: string;
  isDoc: boolean;
  names: NameContext;
  /** The end of the outermost statement, member, parameter, argument or expression that follows the comment. */
  ownerEnd: number;
}

export interface Identifier extends Span {
  kind: 'identifier';
  name: string;
}

/** A full name without leading backslash. `self`, `static` and `parent` stay, in lower case. */
export interface Name extends Span {
  kind: 'name';
  name: string;
  /** For an unqualified function or constant inside a namespace: the global name that PHP tries second. */
  fallback?: string;
}

/** A native type. Keywords (`int`, `self`, `null`…) are in lower case; `?A` is the union of `A` and `null`. */
export type NativeType =
  | (Span & { kind: 'keyword' | 'class'; name: string })
  | (Span & { kind: 'union' | 'intersection'; members: NativeType[] });

export type Visibility = 'public' | 'protected' | 'private';

export interface Attribute extends Span {
  name: Name;
  args: Argument[];
}

export interface Argument extends Span {
  value: Expr;
  name?: Identifier;
  spread: boolean;
}

export interface Param extends Span {
  /** Without the dollar sign; its span covers `$name`. */
  name: Identifier;
  type?: NativeType;
  default?: Expr;
  byRef: boolean;
  variadic: boolean;
  /** Present when the parameter declares a property. */
  promotion?: { visibility: Visibility; setVisibility?: Visibility; readonly: boolean; hooks: PropertyHook[] };
  attributes: Attribute[];
  doc?: Comment;
}

export interface FunctionLike extends Span {
  params: Param[];
  returnType?: NativeType;
  returnsByRef: boolean;
  /** Absent for an abstract method. An arrow function's body is one `return`, which spans its expression. */
  body?: Stmt[];
  /** The body holds a `yield` of its own. */
  isGenerator: boolean;
  /** The body calls `func_get_args`, `func_get_arg` or `func_num_args`. */
  readsAllArguments: boolean;
  attributes: Attribute[];
  doc?: Comment;
}

export interface FunctionDecl extends FunctionLike {
  kind: 'function';
  name: Name;
}

export interface MethodDecl extends FunctionLike {
  name: Identifier;
  visibility: Visibility;
  isStatic: boolean;
  isAbstract: boolean;
  isFinal: boolean;
}

/** `get => e` has the body `return e`; `set => e` has the body `$this->property = e`. */
export interface PropertyHook extends FunctionLike {
  name: Identifier;
}

/** One property: `public $a, $b;` gives two, which share the docblock. */
export interface PropertyDecl extends Span {
  /** Without the dollar sign; its span covers `$name`. */
  name: Identifier;
  type?: NativeType;
  default?: Expr;
  visibility: Visibility;
  setVisibility?: Visibility;
  isStatic: boolean;
  isReadonly: boolean;
  hooks: PropertyHook[];
  attributes: Attribute[];
  doc?: Comment;
}

export interface ClassConstantDecl extends Span {
  name: Identifier;
  type?: NativeType;
  value: Expr;
  visibility: Visibility;
  isFinal: boolean;
  attributes: Attribute[];
  doc?: Comment;
}

export interface EnumCaseDecl extends Span {
  name: Identifier;
  value?: Expr;
  attributes: Attribute[];
  doc?: Comment;
}

export interface TraitUse extends Span {
  traits: Name[];
  aliases: { trait?: Name; method: Identifier; alias?: Identifier; visibility?: Visibility; isFinal?: true }[];
  precedences: { trait: Name; method: Identifier; insteadOf: Name[] }[];
  doc?: Comment;
}

export interface ClassDecl extends Span {
  kind: 'class';
  flavor: 'class' | 'interface' | 'trait' | 'enum';
  /** An anonymous class is named `class@anonymous:PATH:OFFSET`, and the name spans its `class` keyword. */
  name: Name;
  isAnonymous: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  isReadonly: boolean;
  parent?: Name;
  /** What a class implements, or an interface extends. */
  interfaces: Name[];
  backingType?: NativeType;
  traitUses: TraitUse[];
  constants: ClassConstantDecl[];
  cases: EnumCaseDecl[];
  properties: PropertyDecl[];
  methods: MethodDecl[];
  attributes: Attribute[];
  doc?: Comment;
}

/** A global constant, from `const` or from `define()` with a literal name. */
export interface ConstantDecl extends Span {
  name: Name;
  value: Expr;
  doc?: Comment;
}

export interface ArrayItem extends Span {
  key?: Expr;
  value: Expr;
  byRef: boolean;
  spread: boolean;
}

/** `and` and `or` become `&&` and `||`, and `<>` becomes `!=`. */
export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '**'
  | '.'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '&&'
  | '||'
  | 'xor'
  | '??'
  | '|>'
  | '=='
  | '!='
  | '==='
  | '!=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '<=>';

export type CastTarget = 'int' | 'float' | 'string' | 'bool' | 'array' | 'object' | 'unset' | 'void';

interface Call {
  args: Argument[];
  /** The first-class callable form, `f(...)`. */
  isReference: boolean;
}

interface ExprFields {
  /** Without the dollar sign. */
  variable: { name: string };
  'variable-variable': { name: Expr };
  /** An integer literal too large for PHP is a `float`. Beyond 2^53 the value is approximate. */
  int: { value: number };
  float: { value: number };
  /** Escapes decoded, heredoc indentation removed. */
  string: { value: string };
  interpolation: { parts: Expr[] };
  shell: { parts: Expr[] };
  bool: { value: boolean };
  null: object;
  constant: { name: Name };
  /** In upper case, as `__CLASS__`. `__NAMESPACE__` becomes a `string`. */
  'magic-constant': { name: string };
  /** Also `list(…)`. A null item is a skipped place in a destructuring. */
  array: { items: (ArrayItem | null)[] };
  offset: { target: Expr; index?: Expr };
  property: { target: Expr; name: Identifier | Expr; nullsafe: boolean };
  /** An identifier here is without the dollar sign. */
  'static-property': { class: Name | Expr; name: Identifier | Expr };
  /** Also `A::class`, whose name is `class` in lower case. */
  'class-constant': { class: Name | Expr; name: Identifier | Expr };
  call: Call & { callee: Name | Expr };
  'method-call': Call & { target: Expr; name: Identifier | Expr; nullsafe: boolean };
  'static-call': Call & { class: Name | Expr; name: Identifier | Expr };
  new: { class: Name | Expr | ClassDecl; args: Argument[] };
  closure: { fn: FunctionLike; isArrow: boolean; isStatic: boolean; uses: (Span & { name: string; byRef: boolean })[] };
  assign: { target: Expr; value: Expr; byRef: boolean };
  'compound-assign': { operator: BinaryOperator; target: Expr; value: Expr };
  increment: { operator: '++' | '--'; prefix: boolean; target: Expr };
  binary: { operator: BinaryOperator; left: Expr; right: Expr };
  unary: { operator: '!' | '-' | '+' | '~' | '@'; operand: Expr };
  cast: { to: CastTarget; operand: Expr };
  ternary: { test: Expr; then?: Expr; else: Expr };
  instanceof: { value: Expr; class: Name | Expr };
  isset: { values: Expr[] };
  empty: { value: Expr };
  /** The default arm has no tests. */
  match: { subject: Expr; arms: (Span & { tests?: Expr[]; value: Expr })[] };
  clone: { value: Expr; with?: Expr };
  throw: { value: Expr };
  exit: { value?: Expr };
  print: { value: Expr };
  eval: { value: Expr };
  include: { value: Expr; once: boolean };
  yield: { key?: Expr; value?: Expr };
  'yield-from': { value: Expr };
}

/**
 * `doc` is a docblock directly before the expression that no statement took. It goes to the outermost
 * expression that starts there. A closure also has the docblock before it, or before a statement that
 * only assigns or returns it, as `fn.doc`. Parentheses leave no node and are outside the span.
 */
export type ExprOf<K extends keyof ExprFields> = Span & { kind: K; doc?: Comment } & ExprFields[K];
export type Expr = { [K in keyof ExprFields]: ExprOf<K> }[keyof ExprFields];

export interface CatchClause extends Span {
  classes: Name[];
  variable?: ExprOf<'variable'>;
  body: Stmt[];
}

interface StmtFields {
  expression: { value: Expr };
  echo: { values: Expr[] };
  return: { value?: Expr };
  /** The `if` and each `elseif` or `else if`, in order. */
  if: { branches: { test: Expr; body: Stmt[] }[]; else?: Stmt[] };
  while: { test: Expr; body: Stmt[] };
  do: { test: Expr; body: Stmt[] };
  for: { init: Expr[]; tests: Expr[]; steps: Expr[]; body: Stmt[] };
  foreach: { subject: Expr; key?: Expr; value: Expr; byRef: boolean; body: Stmt[] };
  switch: { subject: Expr; cases: (Span & { test?: Expr; body: Stmt[] })[] };
  break: { levels: number };
  continue: { levels: number };
  try: { body: Stmt[]; catches: CatchClause[]; finally?: Stmt[] };
  unset: { values: Expr[] };
  global: { variables: Expr[] };
  static: { variables: { variable: ExprOf<'variable'>; default?: Expr }[] };
  const: { constants: ConstantDecl[] };
  declaration: { declaration: ClassDecl | FunctionDecl };
  /** Both forms hold the statements that they govern. */
  namespace: { name: string; body: Stmt[] };
  /** Also the body of `declare(…) { }`. */
  block: { body: Stmt[] };
  goto: { label: string };
  label: { name: string };
  /** `;`, inline HTML, `use`, `declare(…);`, `__halt_compiler`, or the docblocks that end a block or file. */
  nop: object;
}

/** `docs` are all docblocks directly before the statement; a declaration's own docblock is not among them. */
export type StmtOf<K extends keyof StmtFields> = Span & { kind: K; docs?: Comment[] } & StmtFields[K];
export type Stmt = { [K in keyof StmtFields]: StmtOf<K> }[keyof StmtFields];

export interface SyntaxFault extends Span {
  message: string;
}

export interface PhpFile {
  path: string;
  statements: Stmt[];
  strictTypes: boolean;
  /** Every declaration in the file, at any depth, in source order; anonymous classes too. */
  classes: ClassDecl[];
  functions: FunctionDecl[];
  constants: ConstantDecl[];
  /** From `class_alias()` with literal or `::class` arguments. */
  classAliases: { original: string; alias: string }[];
  /** Every comment that holds an `@`, in source order. */
  comments: Comment[];
  /** What the target version refuses, though the tree is whole: syntax of other versions, and PHP's compile errors. */
  compileErrors: SyntaxFault[];
  /** Set when the file is not valid PHP. It then has no statements, and only the declarations read before the fault. */
  fault?: SyntaxFault;
}
