// The ways in which one type of an override can fail the promise of the method that it stands in for.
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

export interface Breach {
  readonly issue: IssueName;
  /** Follows the name of the method or parameter. */
  readonly text: string;
  readonly reasons: readonly string[];
}

export function paramBreach(has: Type, promised: Type, guide: MethodSymbol, position: number): Breach | undefined {
  const { codebase } = guide.scope;
  // PHP's own interfaces take `mixed` or null where an implementation is free to ask for more (leniency: library-override).
  const needs = guide.isBuiltin ? filterMembers(promised, (atom) => atom.kind !== 'null') : promised;
  const fit = fitOf(codebase, needs, has);
  if (fit === Fit.Yes) return undefined;
  const isNarrower = fit <= Fit.Coercion || accepts(codebase, needs, has);
  // A type argument is the class's own word, and binds it.
  const isArgument =
    hasTemplates(parameterAt(guide.signature.params, position)?.type ?? MIXED) && fit !== Fit.MixedCoercion;
  if (isNarrower && guide.isBuiltin && !isArgument) return undefined;
  const [ours, theirs] = printPair(has, needs);
  return {
    issue: isNarrower ? 'MoreSpecificImplementedParamType' : 'ImplementedParamTypeMismatch',
    text: `takes ${ours}, but ${sourceName(guide)} takes any ${theirs}`,
    reasons: explainMismatch(codebase, needs, has),
  };
}

export function returnBreach(has: Type, needs: Type, guide: MethodSymbol): Breach | undefined {
  // PHP's own results are documented more narrowly than it demands, so only one that cannot be right counts.
  const isLenient = guide.isBuiltin && guide.owner.templates.length === 0;
  if (isLenient && (needs.kind === 'null' || overlaps(guide.scope.codebase, has, guide.writtenReturn.native ?? MIXED)))
    return undefined;
  return promiseBreach('returns', has, needs, guide);
}

/** For whatever a caller gets from the call. `verb` says how. */
export function promiseBreach(verb: string, has: Type, needs: Type, guide: MethodSymbol): Breach | undefined {
  const { codebase } = guide.scope;
  const fit = fitOf(codebase, has, needs);
  if (fit === Fit.Yes) return undefined;
  const [ours, theirs] = printPair(has, needs);
  return {
    issue: fit <= Fit.Coercion ? 'LessSpecificImplementedReturnType' : 'ImplementedReturnTypeMismatch',
    text: `${verb} ${ours}, but ${sourceName(guide)} promises ${theirs}`,
    reasons: explainMismatch(codebase, has, needs),
  };
}
