// Shows a call to the rule that a plugin has for it.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import type { Call, CallArgument, CallOutline, CallRule } from '../plugin.js';
import type { Pairing } from './arguments.js';
import type { CallSite } from './resolve.js';

export function functionRule(ctx: Context, name: string): CallRule | undefined {
  for (const plugin of ctx.check.plugins) {
    const rule = plugin.functions?.get(name.toLowerCase());
    if (rule) return rule;
  }
  return undefined;
}

export function methodRule(ctx: Context, className: string, method: string): CallRule | undefined {
  const owner = className.toLowerCase();
  for (const plugin of ctx.check.plugins) {
    const rule = plugin.methods?.get(`${owner}::${method.toLowerCase()}`) ?? plugin.methods?.get(`${owner}::*`);
    if (rule) return rule;
  }
  return undefined;
}

const WITHOUT_EFFECTS = new Set<Expr['kind']>(['variable', 'constant', 'class-constant', 'int', 'string', 'bool', 'null']);

export function outlineOf(ctx: Context, site: CallSite): CallOutline {
  const peek = (position: number): Type | undefined => {
    const name = site.signature.params[position]?.name;
    const arg = site.args.find((each, index) => (each.name === undefined ? index === position : each.name === name));
    const expr = arg?.expr;
    return arg?.type ?? (expr && WITHOUT_EFFECTS.has(expr.kind) ? ctx.silently(() => infer(ctx, expr)) : undefined);
  };
  return {
    hierarchy: ctx.h,
    phpVersion: ctx.h.phpVersion,
    name: site.name.replace(/^.*::/, '').toLowerCase(),
    signature: site.signature,
    argumentCount: site.args.length,
    unpacks: 'args' in site.at && site.at.args.some((arg) => arg.spread),
    receiver: site.receiver?.type,
    caller: ctx.self?.thisType,
    peek,
  };
}

const FORMS: Partial<Record<Expr['kind'], CallArgument['form']>> = {
  string: 'literal', int: 'literal', float: 'literal', variable: 'variable', offset: 'variable', property: 'variable', 'static-property': 'variable',
};

export function callOf(ctx: Context, site: CallSite, pairings: readonly Pairing[], returns: Type): Call {
  const args: (CallArgument | undefined)[] = [];
  for (const { arg, position } of pairings) {
    const fromDocblock = arg.expr !== undefined && ctx.fromDocblock.has(arg.expr);
    if (arg.type) args[position] = { type: arg.type, spread: arg.spread ?? false, fromDocblock, form: (arg.expr && FORMS[arg.expr.kind]) ?? 'other' };
  }
  const report: Call['report'] = (issue, message, position) =>
    ctx.report(issue, pairings.find((pairing) => pairing.position === position)?.arg.at ?? site.at, message, { symbol: site.name });
  return { ...outlineOf(ctx, site), args: Array.from(args), returns, report };
}
