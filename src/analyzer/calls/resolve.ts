// One call of one signature: infer the arguments, solve the templates, check, and apply the effects.
import type { Expr } from '../../parser/php/ast.js';
import type { Callee } from '../../symbols/callee.js';
import type { ClassType, Signature, Type } from '../../types/model.js';
import { ERROR, MIXED, NEVER } from '../../types/scalars.js';
import type { Solution } from '../../types/solver.js';
import type { BoundAssertion } from '../conditions/assertions.js';
import { impliedAssertions } from '../conditions/implied.js';
import type { Context } from '../context.js';
import type { CallRule } from '../plugin.js';
import type { Growth } from '../widening/growth.js';
import { openResult } from '../widening/new-objects.js';
import { checkArguments, checkCount } from './argument-checks.js';
import { type Arg, inferRemainingArguments, matchArguments, type Pairing } from './arguments.js';
import { bindAssertions, heldValues, tolerateFailure, writeReferences } from './call-effects.js';
import { explainCall } from './explanation.js';
import { resultOf, solveCall } from './inference.js';
import { callOf, noteResumption, outlineOf } from './rules.js';

export interface CallSite {
  readonly at: Expr;
  /** For messages. */
  readonly name: string;
  /** As seen through the receiver. */
  readonly signature: Signature;
  readonly args: readonly Arg[];
  readonly callee?: Callee | undefined;
  readonly rule?: CallRule | undefined;
  readonly expected?: Type | undefined;
  readonly receiver?: { readonly expr: Expr | undefined; readonly type: ClassType; readonly self?: Type } | undefined;
  /** The receiver's arguments that are solved along with the call. */
  readonly growth?: Growth | undefined;
  /** An argument that is not checked, because PHP passes it by itself. */
  readonly uncheckedPosition?: number | undefined;
  /** Another method that the call may reach takes more arguments, and this one ignores them. */
  readonly sparesArguments?: boolean | undefined;
}

export interface CallResult {
  readonly type: Type;
  readonly assertions: BoundAssertion[];
  /** The callee is declared `never`. A template that is `never`, as for an empty collection, does not count. */
  readonly neverReturns?: boolean;
  /** A plugin says that calling again gives the same value. */
  readonly isRepeatable?: boolean | undefined;
  /** The result is a new object, with arguments that may still widen. */
  readonly open?: ClassType | undefined;
}

export interface SolvedCall extends CallResult {
  readonly solution: Solution;
  readonly pairings: readonly Pairing[];
}

export function plainResult(type: Type): CallResult {
  return { type, assertions: [] };
}

export function resolveCall(ctx: Context, original: CallSite): SolvedCall {
  const replaced = original.rule?.signature?.(outlineOf(ctx, original));
  const site = replaced ? { ...original, signature: replaced } : original;
  const { signature, rule } = site;
  const matching = matchArguments(ctx, site, signature.params);
  const { solution, bounds } = solveCall(ctx, site, matching);
  inferRemainingArguments(ctx, matching.extra, site.callee?.takesAnyArguments || site.sparesArguments ? MIXED : ERROR);
  checkCount(ctx, site, matching);
  checkArguments(ctx, site, matching.pairings, solution, bounds);
  // A call gives `never` while an early pass over a loop has no value for an argument. Otherwise the declared result
  // would stay in the loop's types.
  if (
    ctx.control.loopDepth > 0 &&
    ctx.scope.state === 'impossible' &&
    matching.pairings.some(({ arg }) => arg.type?.kind === 'never')
  )
    return { type: NEVER, solution, assertions: [], pairings: matching.pairings };
  const declared = resultOf(ctx, site, signature.returns, solution);
  const call = rule && matching.missing.length === 0 ? callOf(ctx, site, matching.pairings, declared) : undefined;
  const type = (call && rule?.returns?.(call)) ?? declared;
  const implied =
    signature.assertions.length === 0 && !site.callee?.isBuiltin
      ? impliedAssertions(signature.params, signature.returns)
      : undefined;
  const assertions = bindAssertions(
    ctx,
    site,
    matching.pairings,
    solution,
    (call && rule?.assertions?.(call)) ?? implied,
  );
  const open = type === declared ? openResult(ctx, site, matching.pairings, solution, bounds, type) : undefined;
  explainCall(ctx, site, bounds, solution, open ?? type);
  ctx.check.recorder?.record(ctx, site.at, type, { site, solution });
  if (rule?.whenResumed)
    noteResumption(ctx, site, (stated) => bindAssertions(ctx, site, matching.pairings, solution, stated));
  writeReferences(ctx, site, matching.pairings, solution, (position) => call && rule?.writes?.(call, position));
  const written = (site.callee?.signature ?? signature).returns;
  const hasValues = matching.pairings.every(({ arg }) => arg.type?.kind !== 'never');
  const neverReturns =
    type.kind === 'never' &&
    (written.kind === 'never' || (hasValues && written.kind === 'computed' && written.operator === 'conditional'));
  const tolerated =
    site.callee && type.kind === 'union'
      ? tolerateFailure(ctx, site.callee, type, heldValues(ctx, site, solution))
      : type;
  const isRepeatable = rule?.isRepeatable && site.args.length === 0;
  return { type: tolerated, solution, assertions, neverReturns, isRepeatable, open, pairings: matching.pairings };
}
