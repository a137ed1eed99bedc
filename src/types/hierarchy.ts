// What the type algebra needs to know about classes and functions.
import type { Atom, CallableType, ClassFlavor, ClassType, Field, Key, TemplateDecl, Type } from './model.js';

export interface ClassInfo {
  readonly name: string;
  readonly flavor: ClassFlavor;
  readonly isFinal: boolean;
  /** Whether one of its ancestors cannot be found. */
  readonly isIncomplete: boolean;
  readonly templates: readonly TemplateDecl[];
  /** Enum cases with their backing values. */
  readonly caseValues: ReadonlyMap<string, Type | undefined>;
  /** The only subtypes that a sealed class allows. */
  readonly inheritors: Type | undefined;
  /** Whether this is `ancestor` or inherits from it. */
  isA(ancestor: string): boolean;
  /** The arguments passed to a generic ancestor, in terms of this class's templates; empty if it was left bare. */
  argumentsFor(ancestor: string): readonly Type[];
}

export interface Hierarchy {
  findClass(name: string): ClassInfo | undefined;
  hasMethod(className: string, method: string): boolean;
  /** Instance properties, of one visibility or of all. */
  propertiesOf(type: ClassType, visibility?: 'public' | 'protected' | 'private'): ReadonlyMap<Key, Field>;
  /** The union of the constants and cases that match a name with `*` wildcards. */
  constantsOf(className: string, pattern: string): Type | undefined;
  /** What a string, array or object does when called, if it certainly can be. */
  callableOf(type: Atom): CallableType | undefined;
}
