// What a docblock says, as written: names are not resolved. Spans are byte offsets in the file.
import type { Span } from '../php/ast.js';

export interface TypeArgumentNode {
  /** For `*`, the name `mixed`. */
  type: TypeNode;
  /** Call-site variance; `*` is `bivariant`. */
  variance?: 'covariant' | 'contravariant' | 'bivariant';
  /** The right side of `Queue<1|2: int>`; may be the name `satisfied-by`. */
  limit?: TypeNode;
}

export interface ShapeFieldNode {
  /** Absent in a tuple. A constant, as in `array{Foo::BAR: int}`, is a node. Integer-like keys are numbers. */
  key?: string | number | TypeNode;
  optional: boolean;
  type: TypeNode;
}

export interface CallableParamNode {
  type: TypeNode;
  /** Without the dollar sign. */
  name?: string;
  optional: boolean;
  variadic: boolean;
  byRef: boolean;
}

export interface TemplateNode extends Span {
  name: string;
  variance: 'invariant' | 'covariant' | 'contravariant';
  bound?: TypeNode;
  /** From `super`. */
  lowerBound?: TypeNode;
  default?: TypeNode;
  /** From `@template-widen`. */
  widens: boolean;
}

interface TypeNodeFields {
  /** A keyword, class, template, alias or global constant; also `func_num_args()`, with its parentheses. */
  name: { name: string };
  /** `$this`, or a parameter as a conditional's subject. Without the dollar sign. */
  variable: { name: string };
  /** In `class-string-map<T as Foo, T>` the first argument is the name `T` and `binds` is its declaration. */
  generic: { name: string; args: TypeArgumentNode[]; binds?: TemplateNode };
  /** `?A` is the union of `A` and the name `null`. */
  union: { members: TypeNode[]; isPhpstans?: true };
  intersection: { members: TypeNode[] };
  /** `A[]` */
  'array-of': { element: TypeNode };
  /** `A[K]` */
  offset: { target: TypeNode; index: TypeNode };
  /** `name` is `array`, `list`, `object`, `non-empty-array`…; `rest` holds the 0 to 2 arguments of `...<K, V>`. */
  shape: { name: string; fields: ShapeFieldNode[]; rest?: TypeNode[] };
  /** `name` is `callable`, `Closure`, `\Closure`, `pure-callable`… */
  callable: { name: string; templates: TemplateNode[]; params: CallableParamNode[]; returns?: TypeNode };
  int: { value: number };
  float: { value: number };
  string: { value: string };
  /** `A::B`, `A::B_*` or `A::class`. Without a class, a global wildcard such as `E_*`. */
  constant: { class?: string; name: string };
  conditional: { subject: TypeNode; negated: boolean; target: TypeNode; then: TypeNode; else: TypeNode };
}

export type TypeNodeOf<K extends keyof TypeNodeFields> = Span & { kind: K } & TypeNodeFields[K];
export type TypeNode = { [K in keyof TypeNodeFields]: TypeNodeOf<K> }[keyof TypeNodeFields];

export interface NamedTypeTag extends Span {
  /** Without `$`, `&` or `...`. */
  name: string;
  type: TypeNode;
}

export interface ParamTag extends NamedTypeTag {
  variadic: boolean;
}

export interface VarTag extends Span {
  /** As written, with the dollar sign: `$a`, `$this->a`, `$a['k']`. */
  path?: string;
  type: TypeNode;
}

export interface AssertTag extends Span {
  when: 'always' | 'true' | 'false';
  /** As written: `$a`, `$this->a`, `$a->b()`, `$a['k']`, `self::$a`. */
  path: string;
  /** `!` */
  negated: boolean;
  /** `=` or `~`: the opposite outcome proves nothing. */
  equality?: 'strict' | 'loose';
  /** May be the name `empty`, `falsy`, `truthy` or `non-empty`. */
  type: TypeNode;
}

export interface MethodTag extends Span {
  name: string;
  isStatic: boolean;
  templates: TemplateNode[];
  params: (Omit<CallableParamNode, 'type' | 'name'> & { name: string; type?: TypeNode; defaultsToNull?: true })[];
  returns?: TypeNode;
}

export interface DocblockFault extends Span {
  issue: 'InvalidDocblock' | 'MissingDocblockType' | 'PossiblyInvalidDocblockTag' | 'InvalidTypeImport';
  message: string;
}

/** Of several tags that describe one thing, only one is here: `@psalm-`, else `@phpstan-`, else the plain tag. */
export interface Docblock {
  params: readonly ParamTag[];
  paramOuts: readonly NamedTypeTag[];
  /** `@param-closure-this` */
  closureThis: readonly NamedTypeTag[];
  returns?: TypeNode;
  /** `@global T $name`, on a function. */
  globals: readonly NamedTypeTag[];
  throws: readonly TypeNode[];
  vars: readonly VarTag[];
  templates: readonly TemplateNode[];
  extends: readonly TypeNode[];
  implements: readonly TypeNode[];
  uses: readonly TypeNode[];
  asserts: readonly AssertTag[];
  /** `@psalm-this-out`, `@psalm-self-out`, `@phpstan-self-out`, `@phpstan-this-out` */
  thisOut?: TypeNode;
  ifThisIs?: TypeNode;
  aliases: readonly (NamedTypeTag & { templates: TemplateNode[] })[];
  imports: readonly (Span & { name: string; from: string; as: string })[];
  properties: readonly (NamedTypeTag & { access: 'read' | 'write' | 'both' })[];
  methods: readonly MethodTag[];
  mixins: readonly TypeNode[];
  /** `@psalm-require-extends`, `@phpstan-require-extends` */
  requireExtends: readonly TypeNode[];
  requireImplements: readonly TypeNode[];
  /** `@psalm-inheritors`, `@phpstan-sealed` */
  inheritors?: TypeNode;
  /** `@psalm-yield` */
  yields?: TypeNode;
  /** `@psalm-scope-this` */
  scopeThis?: TypeNode;
  /** The namespaces of `@psalm-internal`. */
  internalTo: readonly string[];
  /** Issue names from `@psalm-suppress`, each with its own span. */
  suppressed: readonly (Span & { name: string })[];
  /** `@psalm-trace` variables, with the dollar sign. */
  traces: readonly string[];
  /** `@psalm-check-type[-exact] $a[?] = T` */
  checks: readonly (Span & { path: string; maybeUndefined: boolean; exact: boolean; type: TypeNode })[];
  satisfies?: TypeNode;
  /** `@template-params <A, B>`, `@psalm-templates` */
  templateArguments?: Span & { types: TypeNode[] };
  /**
   * Every tag's name in lower case without `@`, `psalm-` or `phpstan-`: `pure`, `deprecated`, `readonly`…
   * `psalm-pure` and `psalm-immutable` are also kept with their prefix, because Psalm means more by them.
   */
  flags: ReadonlySet<string>;
  faults: readonly DocblockFault[];
}
