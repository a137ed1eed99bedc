// The syntax trees that a plugin reads. They are public, and so simpler than the parser's, and independent of it.
import type { Type } from './types.js';

/** A PHP list is an array, and any other PHP array is a map. `A::class` is the class's name. */
export type Value = string | number | boolean | null | readonly Value[] | ReadonlyMap<string | number, Value>;

export interface Argument {
  /** Set for a named argument. */
  readonly name: string | undefined;
  readonly value: Syntax;
  readonly spread: boolean;
}

export interface Item {
  readonly key: Syntax | undefined;
  readonly value: Syntax;
  readonly spread: boolean;
}

/**
 * A name is undefined where it is computed. Class names are full; `self`, `static` and `parent` are resolved.
 * The name of an anonymous class begins with `class@anonymous`.
 */
interface Fields {
  array: { readonly items: readonly Item[] };
  /** Without the dollar sign. */
  variable: { readonly name: string };
  property: { readonly target: Syntax; readonly name: string | undefined };
  /** An unqualified function has the global name. */
  call: { readonly name: string | undefined; readonly args: readonly Argument[] };
  'method-call': { readonly target: Syntax; readonly name: string | undefined; readonly args: readonly Argument[] };
  'static-call': {
    readonly class: string | undefined;
    readonly name: string | undefined;
    readonly args: readonly Argument[];
  };
  new: { readonly class: string | undefined; readonly args: readonly Argument[] };
  /** Its children are its statements; an arrow function has one `return`. `type` is what it declares. */
  closure: { readonly params: readonly string[]; readonly type: Type };
  /** A declaration, whose children are its statements. */
  function: { readonly name: string; readonly params: readonly string[] };
  /** Its children are its methods. An anonymous class has no name, and is a child of its `new`. */
  class: {
    readonly name: string | undefined;
    readonly parent: string | undefined;
    readonly traits: readonly string[];
    /** The initializers of its own properties. */
    readonly properties: ReadonlyMap<string, Syntax>;
  };
  method: { readonly name: string; readonly params: readonly string[] };
  assign: { readonly target: Syntax; readonly source: Syntax };
  /** `.=`, `++` and the like. */
  update: { readonly target: Syntax };
  /** Its children are the array and the key. */
  offset: object;
  /** A `break` or a `continue`. */
  jump: object;
  return: { readonly result: Syntax | undefined };
  foreach: {
    readonly subject: Syntax;
    readonly key: Syntax | undefined;
    readonly item: Syntax;
    readonly body: readonly Syntax[];
  };
  /** Concatenation, or a string with variables. Its children are the parts. */
  concat: object;
  /** An `if`, `switch`, `match` or `?:`, of whose children only some run. */
  branch: object;
  /** Anything else, such as a literal, a constant or `f(...)`. A later version may give some of these a kind. */
  other: object;
}

export type SyntaxOf<K extends keyof Fields> = Fields[K] & {
  readonly kind: K;
  /** The expressions and statements directly inside it, in order. A statement that is only an expression is that expression. */
  readonly children: readonly Syntax[];
  /** The value of a constant expression; otherwise undefined. */
  readonly value: Value | undefined;
};

export type Syntax = { [K in keyof Fields]: SyntaxOf<K> }[keyof Fields];
