// What a plugin's author sees. Everything here is public, so it shows nothing of the type model.

import type { ClassInfo, Package, Project } from './project.js';
import type { Argument } from './syntax.js';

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
  /** What `static` means in the call: the receiver, or the template or intersection that it is part of. */
  readonly self: Type | undefined;
  /** The arguments as they are written. */
  readonly written: readonly Argument[];
  readonly project: Project;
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
  /** Reports one of Canticle's issues, at the argument for a parameter's position or else at the call. */
  report(issue: string, message: string, position?: number): void;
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
  /** Without arguments, the call changes nothing, and what a test shows of its result holds for the next call. */
  readonly isRepeatable?: boolean;
}

/** A member that some code uses, and that its class does not declare, or hides from that code. */
export interface Member {
  /** As written. */
  readonly name: string;
  /** What `static` means for the member. */
  readonly receiver: Type;
  readonly class: ClassInfo;
  /** Whether a method is called after `::`. */
  readonly isStatic: boolean;
  /** Whether a property is assigned to. */
  readonly isWrite: boolean;
  /** What a `@property` tag says, or the `Closure` type of a `@method` tag. */
  readonly documented: Type | undefined;
  readonly project: Project;
}

/** A method has the signature of a callable type, or is served by a public method of one other object. */
export type Method = ({ readonly signature: Type } | { readonly forward: Type; readonly name?: string }) & {
  /** How many leading parameters the class fills by itself. */
  readonly skip?: number;
  /** Turns the result of the signature, or of the other method, into the call's. */
  returns?(result: Type): Type;
};

/** How a framework treats a declared property. */
export interface PropertyUse {
  /** It gets its value after the constructor has run. */
  readonly isSetLater?: boolean;
  /** Subclasses declare it again to configure their parent, with a narrower or a vaguer docblock. */
  readonly isSetting?: boolean;
}

/** A hook returns undefined to leave the member to other rules, tags and accessors, and false if it does not exist. */
export interface ClassRule {
  property?(member: Member): Type | false | undefined;
  method?(member: Member): Method | false | undefined;
  /** For a property that the class declares. */
  declared?(member: Member): PropertyUse | undefined;
}

/** The default export of a plugin's module. */
export interface Plugin {
  /** PHP files whose declarations take the place of others, relative to the module. */
  readonly stubs?: readonly string[] | ((packages: readonly Package[]) => readonly string[]);
  /** Files and folders to check besides those that Composer autoloads, where no config or argument names any. */
  readonly paths?: readonly string[];
  /** The other files that its answers depend on, relative to the module. The cache is renewed when one changes. */
  readonly inputs?: readonly string[];
  /** By full name. */
  readonly functions?: Readonly<Record<string, CallRule>>;
  /** By `Class::method` or `Class::*`. A rule also serves the classes that extend or implement its class. */
  readonly methods?: Readonly<Record<string, CallRule>>;
  /** By class, interface or trait, for all that inherit from it, or `*` for every class. The nearest answer counts. */
  readonly classes?: Readonly<Record<string, ClassRule>>;
  /** Further docblock types, by a name with a hyphen. Undefined means that the arguments do not fit. */
  readonly types?: Readonly<Record<string, (args: readonly Type[], project: Project) => Type | undefined>>;
  /** The class that a name stands for, if no file declares it. Here `project` finds only declared classes. */
  classAlias?(name: string, project: Project): string | undefined;
}
