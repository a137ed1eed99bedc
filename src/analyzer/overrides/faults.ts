// Compares one type of an override with that of the overridden method, and describes the fault.
import type { IssueName } from '../../issues/catalogue.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, explainMismatch, fitOf } from '../../types/compare/subtype.js';
import { overlaps } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { parameterAt } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { MIXED } from '../../types/scalars.js';
import { hasTemplates } from '../../types/traverse.js';
import { filterMembers } from '../../types/union.js';
import { sourceName } from './override.js';

export interface OverrideFault {
  readonly issue: IssueName;
  /** Follows the name of the method or parameter. */
  readonly text: string;
  readonly reasons: readonly string[];
}

export function paramFault(
  has: Type,
  promised: Type,
  overridden: MethodSymbol,
  position: number,
): OverrideFault | undefined {
  const { codebase } = overridden.scope;
  // An override of PHP's own method may refuse null, and narrow `mixed` (leniency: library-override).
  const needs = overridden.isBuiltin ? filterMembers(promised, (atom) => atom.kind !== 'null') : promised;
  const fit = fitOf(codebase, needs, has);
  if (fit === Fit.Yes) return undefined;
  const isNarrower = fit <= Fit.Coercion || accepts(codebase, needs, has);
  // A parameter whose type comes from a type argument may not be narrowed, because the class chose that argument.
  const isArgument =
    hasTemplates(parameterAt(overridden.signature.params, position)?.type ?? MIXED) && fit !== Fit.MixedCoercion;
  if (isNarrower && overridden.isBuiltin && !isArgument) return undefined;
  const [ours, theirs] = printPair(has, needs);
  return {
    issue: isNarrower ? 'MoreSpecificImplementedParamType' : 'ImplementedParamTypeMismatch',
    text: `takes ${ours}, but ${sourceName(overridden)} takes any ${theirs}`,
    reasons: explainMismatch(codebase, needs, has),
  };
}

export function returnFault(has: Type, needs: Type, overridden: MethodSymbol): OverrideFault | undefined {
  // For PHP's own methods, a result need only overlap the native type: the documented one is narrower than PHP needs.
  const isLenient = overridden.isBuiltin && overridden.owner.templates.length === 0;
  if (
    isLenient &&
    (needs.kind === 'null' || overlaps(overridden.scope.codebase, has, overridden.writtenReturn.native ?? MIXED))
  )
    return undefined;
  return outputFault('returns', has, needs, overridden);
}

/** For an output of the call: its result, a reference or `@self-out`. `verb` introduces the type in the message. */
export function outputFault(verb: string, has: Type, needs: Type, overridden: MethodSymbol): OverrideFault | undefined {
  const { codebase } = overridden.scope;
  const fit = fitOf(codebase, has, needs);
  if (fit === Fit.Yes) return undefined;
  const [ours, theirs] = printPair(has, needs);
  return {
    issue: fit <= Fit.Coercion ? 'LessSpecificImplementedReturnType' : 'ImplementedReturnTypeMismatch',
    text: `${verb} ${ours}, but ${sourceName(overridden)} promises ${theirs}`,
    reasons: explainMismatch(codebase, has, needs),
  };
}
