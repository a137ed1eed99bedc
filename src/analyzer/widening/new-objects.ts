// Decides which arguments of a call's result are open.
//
// A generic callee works for every choice of its templates. So where the arguments would have allowed a wider choice,
// the result may still take it, provided that this changes nothing but one argument of the result's own type.
import type { Expr, Span } from '../../parser/php/ast.js';
import { accepts } from '../../types/compare/subtype.js';
import type { ClassType, TemplateDecl, Type, WideningLimit } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { takesIn } from '../../types/positions.js';
import { NEVER } from '../../types/scalars.js';
import type { Bound, Solution, Solver } from '../../types/solver.js';
import type { Substitution } from '../../types/substitute.js';
import { templateType } from '../../types/templates.js';
import { mentions } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import type { Pairing } from '../calls/arguments.js';
import type { CallSite } from '../calls/resolve.js';
import type { Context } from '../context.js';
import { canWiden, fixFor, openAt } from './open-type.js';
import { move, offerResult, useAt } from './unshared.js';

export function siteId({ start, end }: Span, decl: TemplateDecl): string {
  return `${start}-${end}:${decl.name}`;
}

/** Starts the call's templates from what an earlier pass over the body found that later code needs. */
export function applyPresets(ctx: Context, site: CallSite, solver: Solver): void {
  const { presets } = ctx.widening;
  for (const decl of presets.size > 0 ? solver.templates : []) {
    const preset = site.growth?.templates.includes(decl) ? undefined : presets.get(siteId(site.at, decl));
    if (preset) solver.add(decl, 'lower', preset.type, false);
  }
}

/** The solution as a substitution whose results remember where their arguments were inferred. All of them are fixed. */
export function withSites(ctx: Context, site: CallSite, { types, inferred }: Solution): Substitution {
  const wideningLimits = new Map<TemplateDecl, WideningLimit>(site.growth?.wideningLimits);
  for (const [decl, { source, widest: limit }] of inferred) {
    if (wideningLimits.has(decl)) continue;
    const id = siteId(site.at, decl);
    wideningLimits.set(decl, {
      source: ctx.widening.presets.get(id)?.source ?? source,
      widest: limit,
      sites: [{ id, offset: site.at.start, decl, pattern: templateType(decl) }],
      fixedBy: useAt(site.at, `inferred by the call of ${site.name}`),
    });
  }
  return { types, wideningLimits };
}

/** The open form of `result`, which is the signature's result under the solution. Undefined if no argument is open. */
export function openResult(
  ctx: Context,
  site: CallSite,
  pairings: readonly Pairing[],
  { inferred, types }: Solution,
  bounds: readonly Bound[],
  result: Type,
): ClassType | undefined {
  const { returns, templates, assertions, thisOut, ifThisIs } = site.signature;
  if (returns.kind !== 'class' || result.kind !== 'class' || !result.wideningLimits) return undefined;
  const inputs = [...pairings.map(({ param }) => param.type), ...templates.map((decl) => decl.bound)];
  const elsewhere = [
    thisOut,
    ifThisIs,
    ...templates.map((decl) => decl.lowerBound),
    ...pairings.flatMap(({ param }) => [param.byRef ? param.type : undefined, param.outType, param.closureThis]),
    ...assertions.map(({ test }) => (test === 'truthy' ? undefined : test)),
  ];
  const isFree = (decl: TemplateDecl, index: number): boolean =>
    inferred.has(decl) &&
    !decl.lowerBound &&
    !site.growth?.templates.includes(decl) &&
    !bounds.some((bound) => bound.decl === decl && bound.side === 'vague') &&
    inputs.every((type) => !takesIn(ctx.h, type, decl)) &&
    ![...elsewhere, ...returns.args.toSpliced(index, 1)].some(
      (type) => type && mentions(type, (each) => each === decl),
    );
  const free = returns.args.map((arg, index) =>
    arg.kind === 'template' && !arg.narrowed && !result.variances?.[index] && isFree(arg.decl, index)
      ? arg.decl
      : undefined,
  );
  if (!free.some(Boolean)) return undefined;
  const wideningLimits = result.wideningLimits.map((wideningLimit, index) =>
    wideningLimit && free[index] ? { ...wideningLimit, fixedBy: undefined } : wideningLimit,
  );
  const args = result.args.map((arg, index) => (free[index] && types.get(free[index])) ?? arg);
  return classType(result.name, args, { ...result, wideningLimits });
}

/** `@satisfies`: the stated arguments become the limits of the open ones. Undefined if the value does not fit. */
export function satisfy(ctx: Context, expr: Expr, type: Type, wanted: Type): Type | undefined {
  const { open, type: moved } = move(ctx, expr, type, 'checked by @satisfies');
  const widened = open ? fixFor(ctx.h, open, wanted, useAt(expr, 'checked by @satisfies')) : moved;
  if (!accepts(ctx.h, wanted, widened)) return undefined;
  if (!open) return moved;
  const limits = membersOf(wanted).find((member) => member.kind === 'class' && member.name === open.name);
  const limitAt = (index: number): Type | undefined => {
    const [wideningLimit, limit] = [openAt(open, index), limits?.kind === 'class' ? limits.args[index] : undefined];
    return wideningLimit && limit && canWiden(ctx.h, open.args[index] ?? NEVER, wideningLimit, limit)
      ? limit
      : undefined;
  };
  const args = open.args.map((arg, index) =>
    openAt(open, index)?.source === 'unknown' ? (limitAt(index) ?? arg) : arg,
  );
  const wideningLimits = open.wideningLimits?.map((wideningLimit, index): WideningLimit | undefined => {
    const limit = limitAt(index);
    return limit ? { source: 'declared', widest: limit, sites: [], fixedBy: undefined } : wideningLimit;
  });
  return offerResult(ctx, expr, classType(open.name, args, { ...open, wideningLimits }));
}
