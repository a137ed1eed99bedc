// Rules for calls whose types a docblock cannot state. A user's plugin gets a narrower view: see plugins/api.
import type { IssueName } from '../issues/catalogue.js';
import type { Argument } from '../parser/php/ast.js';
import type { Codebase } from '../symbols/codebase.js';
import type { Describer } from '../symbols/members/described.js';
import type { TypeScope } from '../symbols/resolve/scope.js';
import type { Assertion, ClassType, Parameter, Signature, Type } from '../types/model.js';

export { InputError, messageOf } from '../issues/input-error.js';
export { toBytes, toText } from '../issues/text.js';
export type { IssueName };

// What plugins/api builds its views of classes and syntax from.
export { isIssueName } from '../issues/catalogue.js';
export type * as Ast from '../parser/php/ast.js';
export type { Method } from '../symbols/callee.js';
export { ClassSymbol } from '../symbols/class-symbol.js';
export { constantType } from '../symbols/constant-expression.js';
export { FunctionSymbol } from '../symbols/function-symbol.js';
export type { Describer, MemberUse, MethodDescription } from '../symbols/members/described.js';
export { signatureOn } from '../symbols/members/member-types.js';
export { findMethod } from '../symbols/members/methods.js';
export { findProperty } from '../symbols/members/properties.js';
export { receiversOf } from '../symbols/members/receivers.js';
export { findMagic } from '../symbols/members/tags.js';
export { outsideView } from '../symbols/members/viewpoint.js';
export type { MethodSymbol } from '../symbols/method-symbol.js';
export type { PropertySymbol } from '../symbols/property-symbol.js';
export { readType } from '../symbols/resolve/type-text.js';
export type { Codebase, TypeScope };

export interface CallArgument {
  readonly type: Type;
  /** An array of unknown length, unpacked: `type` is the type of one element. Shapes arrive unpacked. */
  readonly spread: boolean;
  /** For such an array: it has at least one element. */
  readonly nonEmpty: boolean;
  readonly fromDocblock: boolean;
  /** How it is written: a string or number, something that can be assigned to, or any other expression. */
  readonly form: 'literal' | 'variable' | 'other';
}

/** A call before its arguments are inferred. */
export interface CallOutline {
  readonly hierarchy: Codebase;
  /** As PHP_VERSION_ID. */
  readonly phpVersion: number;
  /** The function or method, in lower case. */
  readonly name: string;
  /** The same, as declared. For a method that `__call` serves, as written. */
  readonly spelling: string;
  /** The name of the file that makes the call. */
  readonly file: string;
  readonly signature: Signature;
  readonly argumentCount: number;
  /** Whether some argument is written with `...`. */
  readonly unpacks: boolean;
  readonly receiver: ClassType | undefined;
  /** What `static` means in the call. */
  readonly self: Type | undefined;
  /** The arguments as written, and what their names mean. */
  readonly written: readonly Argument[];
  readonly scope: TypeScope;
  /** The class whose code makes the call. */
  readonly caller: ClassType | undefined;
  /** The type of an argument that has no side effects, such as a constant or a variable, by position. */
  peek(position: number): Type | undefined;
  /** The parameters that an argument declares, if it is a closure or one known callable. */
  peekParameters(position: number): readonly Parameter[] | undefined;
  /** What `new` takes and gives for a class, generic in the class's templates. */
  constructorOf(className: string): Signature | undefined;
  /** Reads a type with full class names, in which `parts` name other types. A string says why it cannot. */
  parseType(text: string, parts: ReadonlyMap<string, Type>): Type | string;
}

export interface Call extends CallOutline {
  /** In the order of the parameters; one that a named argument skips is undefined. */
  readonly args: readonly (CallArgument | undefined)[];
  /** The result by the signature. */
  readonly returns: Type;
  /** Reports at an argument, at the method's name, or at the whole call. */
  report(issue: IssueName, message: string, position?: number | 'name'): void;
}

/** Each hook may return undefined to leave what the signature says. */
export interface CallRule {
  /** Replaces the signature, and so the types that arguments are checked against and closures are inferred from. */
  signature?(call: CallOutline): Signature | undefined;
  returns?(call: Call): Type | undefined;
  /** What a by-reference argument holds after the call. */
  writes?(call: Call, position: number): Type | undefined;
  assertions?(call: Call): readonly Assertion[] | undefined;
  /** Without arguments, the call changes nothing, and gives the same value again. */
  readonly isRepeatable?: boolean;
  /** What holds once a generator that yielded the result is resumed. `receiver`: what holds for the receiver. */
  readonly whenResumed?: readonly Assertion[] | 'receiver';
}

export interface Plugin {
  readonly name: string;
  /** By full name, in lower case. */
  readonly functions?: ReadonlyMap<string, CallRule>;
  /** By `declaring\class::method`, in lower case. `declaring\class::*` serves its other methods and `__call`. */
  readonly methods?: ReadonlyMap<string, CallRule>;
  /** Its rules hold only for PHP's own functions. A project may declare one that only a later PHP has. */
  readonly describesBuiltins?: boolean;
  /** A rule for a method serves every receiver that inherits from its class, wherever the method is declared. */
  readonly servesSubclasses?: boolean;
  /** Adds members and class aliases to a codebase. */
  describe?(codebase: Codebase): Describer | undefined;
}
