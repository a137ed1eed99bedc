// Tells how the templates of one call were solved, for `--explain FILE:LINE`.
import { isSameType } from '../../types/identity.js';
import { join } from '../../types/join.js';
import type { TemplateDecl, Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import type { Bound, Solution } from '../../types/solver.js';
import type { Context } from '../context.js';
import type { CallSite } from './resolve.js';

const RELATIONS: Record<Bound['side'], string> = {
  lower: 'at least',
  upper: 'at most',
  weak: 'if nothing else,',
  vague: 'if nothing else,',
  default: 'at least',
  hint: 'preferably',
  given: 'exactly',
};

/** Reports the explanation as a trace with reasons, so that it is dropped with the findings of a discarded pass. */
export function explainCall(
  ctx: Context,
  site: CallSite,
  bounds: readonly Bound[],
  solution: Solution,
  result: Type,
): void {
  const wanted = ctx.check.explained;
  const at = site.at.kind === 'method-call' ? site.at.name : site.at;
  if (!wanted || at.start < wanted.start || at.start >= wanted.end) return;
  const own = site.signature.templates.flatMap((decl) =>
    explainTemplate(
      ctx,
      site,
      decl,
      bounds.filter((bound) => bound.decl === decl),
      solution,
      result,
    ),
  );
  const reasons = [...explainReceiver(ctx, site), ...own];
  if (reasons.length > 0) ctx.report('Trace', at, `${site.name} returns ${printType(result)}`, { reasons });
}

function explainReceiver(ctx: Context, { receiver, growth }: CallSite): string[] {
  const templates = (receiver && ctx.h.findClass(receiver.type.name)?.templates) ?? [];
  const growing = growth?.templates.map((decl) => decl.name) ?? [];
  return templates.flatMap((decl, index) => {
    const arg = receiver?.type.args[index];
    if (!receiver || growing.includes(decl.name)) return [];
    return [
      arg
        ? `${decl.name} = ${printType(arg)}, from the receiver ${printType(receiver.type)}`
        : `${decl.name} is not known: the receiver has no type arguments`,
    ];
  });
}

function sourceOf(site: CallSite, { side, source, decl }: Bound): string {
  const name = site.signature.params[source]?.name;
  if (source >= 0) return `from argument ${source + 1}${name ? ` ($${name})` : ''}`;
  if (side === 'hint') return 'from how the result is used';
  if (side === 'weak' || side === 'default') return 'from a parameter left out';
  if (side === 'given') return decl.kind === 'declared' ? 'from @template-params' : 'from the call';
  return site.growth?.templates.includes(decl) ? 'from what the receiver holds' : 'from a callback or a later use';
}

function explainTemplate(
  ctx: Context,
  site: CallSite,
  decl: TemplateDecl,
  bounds: readonly Bound[],
  solution: Solution,
  result: Type,
): string[] {
  const type = solution.types.get(decl) ?? decl.bound;
  const wideningLimits = result.kind === 'class' ? (result.wideningLimits ?? []) : [];
  const wideningLimit = wideningLimits.find(
    (each) => each && !each.fixedBy && each.sites.some((own) => own.decl === decl),
  );
  const lines = bounds.map(
    (bound) =>
      `${bound.pins && bound.side !== 'hint' ? 'exactly' : RELATIONS[bound.side]} ${printType(bound.type)}, ${sourceOf(site, bound)}`,
  );
  if (decl.bound.kind !== 'mixed' && decl.kind === 'declared') {
    const why = site.growth?.templates.includes(decl) ? 'as far as the receiver may widen' : 'as declared';
    lines.unshift(`at most ${printType(decl.bound)}, ${why}`);
  }
  if (solution.undetermined.has(decl))
    lines.push(`nothing determines it, so it takes its ${decl.default ? 'default' : 'bound'}`);
  const lowers = bounds.filter((bound) => bound.side === 'lower').map((bound) => bound.type);
  const found = join(ctx.h, lowers);
  if (decl.widens && lowers.length > 0 && !isSameType(found, type))
    lines.push(`widened from ${printType(found)} by @template-widen`);
  if (wideningLimit && wideningLimit.source !== 'unknown') {
    lines.push(`may still widen, up to ${printType(wideningLimit.widest)}, until the object is handed on`);
  }
  return [`${decl.name} = ${printType(type)}`, ...new Set(lines.map((line) => `  ${line}`))];
}
