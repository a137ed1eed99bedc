// The type model: immutable tagged unions. Build them with the constructors beside this file, never by hand.

interface Memo {
  /** Filled on first use by `idOf`. */
  id?: string;
  /** Filled on first use by `featuresOf`. */
  features?: number;
}

export interface MixedType extends Memo {
  readonly kind: 'mixed';
  /** The type of code that has already been reported. It fits everywhere, so that no follow-up errors arise. */
  readonly isError: boolean;
  /** The other types of a union that the error type has absorbed. */
  readonly besides?: Type;
  /** Stands for a template that nothing determined. Nested in another type it fits any target, as any would do. */
  readonly isUndetermined?: boolean;
  /** Set once such a template is fixed as `mixed`: the calls at which a type could have been inferred for it. */
  readonly sites?: readonly InferenceSite[];
  readonly truthy: boolean | undefined;
  /** What tests have ruled out. */
  readonly excluded: Type | undefined;
}

export interface NeverType extends Memo {
  readonly kind: 'never';
}

export interface VoidType extends Memo {
  readonly kind: 'void';
}

/** A `tolerated` null or false is a failure value that callers may leave unchecked. */
export interface NullType extends Memo {
  readonly kind: 'null';
  readonly tolerated: boolean;
}

export interface BoolType extends Memo {
  readonly kind: 'bool';
  readonly value: boolean | undefined;
  readonly tolerated: boolean;
}

/** A literal has equal ends; an open end is infinite. */
export interface IntType extends Memo {
  readonly kind: 'int';
  readonly min: number;
  readonly max: number;
  /** `literal-int`: written in source, value unknown. */
  readonly fromSource: boolean;
}

export interface FloatType extends Memo {
  readonly kind: 'float';
  readonly value: number | undefined;
}

export interface StringType extends Memo {
  readonly kind: 'string';
  readonly value: string | undefined;
  /** A set of `StringTrait` bits. */
  readonly traits: number;
}

export type ClassFlavor = 'class' | 'interface' | 'trait' | 'enum';

export interface ClassStringType extends Memo {
  readonly kind: 'class-string';
  readonly of: Type;
  /** `A::class`: that class and no subclass. */
  readonly exact: boolean;
  readonly flavor: ClassFlavor;
}

/** A union with a name. Using it as one of its members is a coercion, not a mistake. */
export interface CoarseType extends Memo {
  readonly kind: 'coarse';
  readonly name: 'array-key' | 'numeric' | 'scalar';
}

export interface ResourceType extends Memo {
  readonly kind: 'resource';
  readonly closed: boolean;
}

export type Key = string | number;

export interface Field {
  readonly type: Type;
  readonly optional: boolean;
  /** Present when the key was written as `A::class`. */
  readonly keyType?: Type | undefined;
}

/** Every array: known `fields`, and any other entries from `key` to `value`. Both are `never` in a sealed shape. */
export interface ArrayType extends Memo {
  readonly kind: 'array';
  readonly fields: ReadonlyMap<Key, Field>;
  readonly key: Type;
  readonly value: Type;
  readonly isList: boolean;
  readonly nonEmpty: boolean;
  /** For `class-string-map<T, V>`: the template that each key binds in `value`. */
  readonly keyTemplate: TemplateDecl | undefined;
}

export interface IterableType extends Memo {
  readonly kind: 'iterable';
  readonly key: Type;
  readonly value: Type;
}

/** `object`, or an object shape. */
export interface ObjectType extends Memo {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<Key, Field>;
  /** The lower-case names of methods that it is known to have, as after `method_exists`. */
  readonly methods: readonly string[];
}

/** `unspecified` marks an argument that was left out: like `*`, but without forbidding writes. */
export type Variance = 'invariant' | 'covariant' | 'contravariant' | 'bivariant' | 'unspecified';

/** One template of one call, whose solution went into a type argument. */
export interface InferenceSite {
  /** Names the call and the template, and is the same in every pass over the body. */
  readonly id: string;
  /** Where the call starts. */
  readonly offset: number;
  readonly decl: TemplateDecl;
  /** The type argument in terms of `decl`. */
  readonly pattern: Type;
}

/** Marks an inferred type argument. It allows nothing by itself: `analyzer/widening` decides what may widen. */
export interface WideningLimit {
  /** The widest that the argument could have been. */
  readonly widest: Type;
  /**
   * `empty`: inferred from no values at all. `unknown`: nothing determined the argument.
   * `default`: the template's default. `declared`: the user gave the limit, as in `Queue<1: int>`.
   */
  readonly source: 'inferred' | 'empty' | 'unknown' | 'default' | 'declared';
  readonly sites: readonly InferenceSite[];
  /** Absent while the argument is open. */
  readonly fixedBy: Use | undefined;
}

/** A place in the file being checked, and what the code there does with an object. */
export interface Use {
  readonly offset: number;
  /** Completes "when it was …". */
  readonly action: string;
}

export interface ClassType extends Memo {
  readonly kind: 'class';
  /** Spelt as declared, so names compare with `===`. */
  readonly name: string;
  /** Empty when a generic class is used bare. */
  readonly args: readonly Type[];
  /** Call-site variance, by argument. */
  readonly variances: readonly (Variance | undefined)[] | undefined;
  readonly wideningLimits: readonly (WideningLimit | undefined)[] | undefined;
  /** The class that the enclosing method was called on. */
  readonly isStatic: boolean;
}

export interface EnumCaseType extends Memo {
  readonly kind: 'enum-case';
  readonly name: string;
  readonly case: string;
}

export interface Parameter {
  /** Empty in a callable type that names none. */
  readonly name: string;
  /** For a variadic parameter, the type of one argument. */
  readonly type: Type;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly byRef: boolean;
  /** The members that `type` absorbed, as in `mixed|list<T>`. Templates are still inferred from them. */
  readonly inferFrom?: Type | undefined;
  /** The callable in `callable(T): bool|T`, which still gives a closure its context once `mixed` has absorbed it. */
  readonly callback?: Type | undefined;
  readonly outType?: Type | undefined;
  readonly defaultType?: Type | undefined;
  readonly closureThis?: Type | undefined;
  /** Stands for this parameter's argument in `$param is …` conditions. */
  readonly subject?: TemplateDecl | undefined;
  /** No native type backs `type`, so PHP would not convert a scalar to it. */
  readonly docblockOnly?: boolean | undefined;
}

export interface Assertion {
  readonly when: 'always' | 'true' | 'false';
  /** A parameter's position, `this`, or `global` when `path` is complete. */
  readonly root: number | 'this' | 'global';
  /** What follows the root, as in `->name` or `['key']`. */
  readonly path: string;
  readonly test: Type | 'truthy';
  readonly negated: boolean;
  /** With an equality, the opposite outcome proves nothing. */
  readonly equality: 'strict' | 'loose' | undefined;
}

export interface Signature {
  readonly templates: readonly TemplateDecl[];
  readonly params: readonly Parameter[];
  readonly returns: Type;
  readonly assertions: readonly Assertion[];
  /** For a method call: what the receiver must be, and what it becomes. */
  readonly ifThisIs?: Type | undefined;
  readonly thisOut?: Type | undefined;
}

export interface CallableType extends Memo {
  readonly kind: 'callable';
  readonly isClosure: boolean;
  readonly isPure: boolean;
  readonly signature: Signature | undefined;
  /** For the type of a closure expression, names that expression. */
  readonly site?: string | undefined;
  /** For a callable that came from an object or a call: where the types in its signature were inferred. */
  readonly wideningLimit?: WideningLimit;
}

export interface IntersectionType extends Memo {
  readonly kind: 'intersection';
  readonly parts: readonly Atom[];
}

/** A template is its declaration: compare these with `===`. */
export interface TemplateDecl {
  /** A conditional type makes a template for the `parameter` that it tests, or for `func_num_args()`. */
  readonly kind: 'declared' | 'parameter' | 'argument-count';
  readonly name: string;
  /** The class or function that declares it, for messages. */
  readonly owner: string;
  readonly serial: number;
  readonly variance: Variance;
  readonly widens: boolean;
  readonly bound: Type;
  readonly lowerBound: Type | undefined;
  readonly default: Type | undefined;
}

export interface TemplateType extends Memo {
  readonly kind: 'template';
  readonly decl: TemplateDecl;
  /** A tighter bound than the declared one: `T&Foo`, or what a test has shown. */
  readonly narrowed: Type | undefined;
}

export type Operator =
  | 'key-of'
  | 'value-of'
  | 'offset'
  | 'new'
  | 'template-type'
  | 'int-mask-of'
  | 'class-constant'
  | 'named-field'
  | 'conditional'
  | 'properties-of'
  | 'public-properties-of'
  | 'protected-properties-of'
  | 'private-properties-of';

/** An operator whose templates are not known yet. A conditional's operands are subject, target, then and else. */
export interface ComputedType extends Memo {
  readonly kind: 'computed';
  readonly operator: Operator;
  readonly operands: readonly Type[];
  /** Its upper bound, whatever the templates turn out to be. */
  readonly bound: Type;
  readonly narrowed: Type | undefined;
}

/** The place where a recursive alias names itself. */
export interface AliasType extends Memo {
  readonly kind: 'alias';
  readonly name: string;
  readonly owner: string;
  readonly args: readonly Type[];
  readonly expand: (args: readonly Type[]) => Type;
}

export interface UnionType extends Memo {
  readonly kind: 'union';
  readonly members: readonly Atom[];
}

/** A type known only by a bound. */
export type Symbolic = TemplateType | ComputedType;

export type Atom =
  | MixedType
  | VoidType
  | NullType
  | BoolType
  | IntType
  | FloatType
  | StringType
  | ClassStringType
  | CoarseType
  | ResourceType
  | ArrayType
  | IterableType
  | ObjectType
  | ClassType
  | EnumCaseType
  | CallableType
  | IntersectionType
  | TemplateType
  | ComputedType
  | AliasType;

export type Type = Atom | UnionType | NeverType;
