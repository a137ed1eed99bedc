// What a plugin's author sees. Everything here is public, so it shows nothing of the type model.

declare const opaque: unique symbol;

/** A PHP type. It is made and read only through the helpers on a call. */
export interface Type {
  readonly [opaque]: true;
}

/** A call before its arguments are inferred. */
export interface CallOutline {
  /** The function's full name or the method's, as declared. For a method that `__call` serves, as written. */
  readonly name: string;
  /** The object or class that a method is called on. */
  readonly receiver: Type | undefined;
  /**
   * Reads a type in Psalm's syntax, with class names in full.
   * `parts` gives names to types: `parseType('list<T>', { T })`.
   */
  parseType(text: string, parts?: Readonly<Record<string, Type>>): Type;
  /** The type in Psalm's syntax. */
  printType(type: Type): string;
  /** The value of a type that is one string, number or boolean. */
  literalOf(type: Type | undefined): string | number | boolean | undefined;
}

export interface Call extends CallOutline {
  /**
   * In the order of the parameters.
   * Undefined for one that is left out, or that an array of unknown length is unpacked into.
   */
  readonly args: readonly (Type | undefined)[];
  /** The result by the declaration. */
  readonly returns: Type;
}

/** What a call proves, as `@psalm-assert` and its `-if-true` and `-if-false` forms do. */
export interface Assertion {
  /** A parameter's position, from 0, or the receiver. */
  readonly subject: number | 'this';
  readonly type: Type;
  /** The subject is not of the type. */
  readonly negated?: boolean;
  /** The result for which it holds; `'always'` by default. */
  readonly when?: 'always' | 'true' | 'false';
}

/** A hook is synchronous, may run many times for one call, and returns undefined to leave what is declared. */
export interface CallRule {
  /** The types that arguments are checked against and closures are inferred from, by position. */
  params?(call: CallOutline): readonly (Type | undefined)[] | undefined;
  returns?(call: Call): Type | undefined;
  assertions?(call: Call): readonly Assertion[] | undefined;
}

/** The default export of a plugin's module. */
export interface Plugin {
  /** PHP files whose declarations take the place of others, relative to the module. */
  readonly stubs?: readonly string[];
  /** The other files that its answers depend on, relative to the module. The cache is renewed when one changes. */
  readonly inputs?: readonly string[];
  /** By full name. */
  readonly functions?: Readonly<Record<string, CallRule>>;
  /** By `Class::method` or `Class::*`. A rule also serves the classes that extend or implement its class. */
  readonly methods?: Readonly<Record<string, CallRule>>;
}
