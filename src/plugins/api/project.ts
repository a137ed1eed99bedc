// What a plugin may ask about types, classes and files. The cache and `--watch` follow every question.
import type { Argument, Syntax } from './syntax.js';
import type { Type } from './types.js';

/** An installed Composer package. */
export interface Package {
  readonly name: string;
  /** As Composer wrote it, such as `v12.4.0` or `dev-main`. */
  readonly version: string;
  /** Its folder, as a path of the project. */
  readonly path: string;
  /** The `extra` section of its composer.json. */
  readonly extra: Readonly<Record<string, unknown>>;
}

export interface AttributeInfo {
  readonly name: string;
  readonly args: readonly Argument[];
}

interface MemberInfo {
  readonly name: string;
  /** The class that declares it, or that uses the trait that does. */
  readonly owner: ClassInfo;
  /** The class or trait in whose source it stands. */
  readonly source: ClassInfo;
  readonly visibility: 'public' | 'protected' | 'private';
  readonly isStatic: boolean;
}

export interface MethodInfo extends MemberInfo {
  attributes(): readonly AttributeInfo[];
  /** Its `Closure` type, as seen through an object of its class. */
  typeOn(receiver: Type): Type;
  /** Its statements; none if it is abstract. */
  body(): readonly Syntax[];
}

export interface PropertyInfo extends MemberInfo {
  /** The expression after `=`. */
  initializer(): Syntax | undefined;
}

/** Members may be inherited, and have any visibility. Those that a plugin describes are absent. */
export interface ClassInfo {
  /** In full, as declared. */
  readonly name: string;
  readonly kind: 'class' | 'interface' | 'trait' | 'enum';
  readonly isAbstract: boolean;
  /** An ancestor or a trait cannot be found, so it may have further members. */
  readonly isIncomplete: boolean;
  readonly parent: ClassInfo | undefined;
  readonly templates: readonly string[];
  /** Its docblock as written, or an empty string. */
  readonly docblock: string;
  /** The type of its objects. Without `args`, a generic class is bare. */
  type(args?: readonly Type[]): Type;
  /** Whether it is, extends, implements or uses that class, interface or trait. */
  isA(name: string): boolean;
  /** Its own attributes. */
  attributes(): readonly AttributeInfo[];
  method(name: string): MethodInfo | undefined;
  /** Those that it declares or takes from its traits, without the inherited ones. */
  ownMethods(): readonly MethodInfo[];
  /** The `Closure` type that a `@method` tag gives a method, as seen through an object of the class. */
  methodTag(name: string, receiver: Type): Type | undefined;
  property(name: string): PropertyInfo | undefined;
  constant(name: string): Type | undefined;
}

export interface ParameterInfo {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
}

export interface Types {
  /** As on a call. */
  parseType(text: string, parts?: Readonly<Record<string, Type>>): Type;
  printType(type: Type): string;
  literalOf(type: Type | undefined): string | number | boolean | undefined;
  union(types: readonly Type[]): Type;
  /** The members of a union, or else the type itself. `never` has none. */
  membersOf(type: Type): readonly Type[];
  /** Whether it is `mixed`, also after narrowing or an error. */
  isMixed(type: Type): boolean;
  isSubtype(type: Type, of: Type): boolean;
  intersect(type: Type, other: Type): Type;
  subtract(type: Type, other: Type): Type;
  /** The part of a type that is true in a condition. */
  truthy(type: Type): Type;
  /** The part of a type for which a callback that gets it first may give that outcome. */
  passing(type: Type, callback: Type, outcome: boolean): Type;
  /** The class of an object, of a template's bound or of a class name. A union has none. */
  classOf(type: Type): ClassInfo | undefined;
  /** The type arguments that an object has as an instance of a class; undefined if it is none. */
  argumentsOf(type: Type, className: string): readonly Type[] | undefined;
  /** The same object with other type arguments. An undefined one stays, and may still widen if it was inferred. */
  withArguments(type: Type, args: readonly (Type | undefined)[]): Type;
  /** The known entries of an array shape. */
  fieldsOf(type: Type): ReadonlyMap<string | number, Type> | undefined;
  /** What a callable takes and returns. */
  signatureOf(type: Type): { readonly params: readonly ParameterInfo[]; readonly returns: Type } | undefined;
  /** What outside code reads from a property of an object. Undefined if only `__get` knows it. */
  propertyOf(type: Type, name: string): Type | undefined;
  /** The `Closure` type of a public method of an object. Undefined if only `__call` knows it. */
  methodOf(type: Type, name: string): Type | undefined;
}

/** Paths are relative to the folder of the project's composer.json, or else to its root, and use `/`. */
export interface Project extends Types {
  readonly packages: readonly Package[];
  findClass(name: string): ClassInfo | undefined;
  /** The files with this ending in a folder, at any depth, sorted. Hidden ones and installed packages are left out. */
  listFiles(folder: string, ending: string): readonly string[];
  /** The project's own PHP files that hold this text, sorted. */
  filesWith(text: string): readonly string[];
  readText(path: string): string | undefined;
  /** A file's statements. Undefined if it is missing, or is not valid PHP. */
  readPhp(path: string): readonly Syntax[] | undefined;
  /**
   * Computes a value once for a key, until something that `compute` asked about changes.
   * It is the only way to keep an answer: the cache cannot follow a variable of the plugin.
   */
  remember<T>(key: string, compute: () => T): T;
}
