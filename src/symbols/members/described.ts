// The members that plugins describe.
import type { Docblock } from '../../parser/docblock/ast.js';
import { EMPTY_DOCBLOCK } from '../../parser/docblock/parse.js';
import type { Assertion, Signature, Type } from '../../types/model.js';
import { parameterOf, signatureOf } from '../../types/objects.js';
import { MIXED } from '../../types/scalars.js';
import type { Method } from '../callee.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { Codebase } from '../codebase.js';
import type { PropertySymbol } from '../property-symbol.js';

export interface MemberUse {
  readonly symbol: ClassSymbol;
  readonly self: Type;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWrite: boolean;
  /** The type that a tag gives it. */
  documented(): Type | undefined;
}

export interface PropertyUse {
  readonly isSetLater: boolean;
  readonly isSetting: boolean;
}

export interface MethodDescription {
  readonly source: { readonly signature: Signature } | { readonly forward: Type; readonly name: string };
  /** The number of leading parameters that the caller does not pass. */
  readonly skip: number;
  readonly mapResult: ((result: Type) => Type) | undefined;
}

/** What one plugin says about a codebase. False means that the member does not exist. */
export interface Describer {
  classAlias(name: string): string | undefined;
  /** A docblock type whose name has a hyphen. */
  type(name: string, args: readonly Type[]): Type | undefined;
  method(use: MemberUse): MethodDescription | false | undefined;
  property(use: MemberUse): Type | false | undefined;
  declared(use: MemberUse): PropertyUse | undefined;
}

/** The answer of the first plugin that has one. */
export function described<T>({ describers }: Codebase, ask: (describer: Describer) => T | undefined): T | undefined {
  for (const describer of describers) {
    const answer = ask(describer);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function describedUse({ owner, name, isStatic, scope }: PropertySymbol): PropertyUse | undefined {
  const use = { symbol: owner, self: owner.thisType, name, isStatic, isWrite: false, documented: () => undefined };
  return described(scope.codebase, (each) => each.declared(use));
}

/** A method for one receiver. Its signature is already as seen through that receiver, and is not substituted again. */
export class DescribedMethod implements Method {
  readonly visibility = 'public';
  readonly isAbstract = false;
  readonly isBuiltin = false;
  readonly returnsFromDocblock = true;
  readonly thisOut = undefined;
  readonly ifThisIs = undefined;
  readonly purity = 'impure';
  readonly isStatic: boolean;
  readonly name: string;
  readonly displayName: string;
  readonly owner: ClassSymbol;
  readonly doc: Docblock;
  readonly takesAnyArguments: boolean;
  readonly signature: Signature;
  /** Turns the result by the signature, or by a rule, into the call's. */
  readonly mapResult: ((result: Type) => Type) | undefined;

  /** `target` is the method that the call is forwarded to, whose name and rules apply. */
  constructor(use: MemberUse, { skip, mapResult }: MethodDescription, signature: Signature, target?: Method) {
    this.isStatic = use.isStatic;
    this.name = target?.name ?? use.name;
    this.displayName = target?.displayName ?? `${use.symbol.displayName}::${use.name}`;
    this.owner = target?.owner ?? use.symbol;
    this.doc = target?.doc ?? EMPTY_DOCBLOCK;
    this.takesAnyArguments = target?.takesAnyArguments ?? false;
    this.signature = withoutLeading(signature, skip);
    const inner = target instanceof DescribedMethod ? target.mapResult : undefined;
    this.mapResult = inner && mapResult ? (result) => mapResult(inner(result)) : (inner ?? mapResult);
  }
}

/** The signature of a method that only a `__call` with this result serves. */
export function takingAnything(returns: Type): Signature {
  return signatureOf([{ ...parameterOf(MIXED), optional: true, variadic: true }], returns);
}

/** Assertions about `$this` are dropped too, since they speak of another object. */
function withoutLeading({ templates, params, returns, assertions }: Signature, count: number): Signature {
  const shifted = (assertion: Assertion): Assertion[] =>
    typeof assertion.root === 'number' && assertion.root >= count
      ? [{ ...assertion, root: assertion.root - count }]
      : [];
  return {
    templates,
    params: params.filter(({ variadic }, position) => variadic || position >= count),
    returns,
    assertions: assertions.flatMap(shifted),
  };
}
