// Finds a plugin's rule for a call, and builds the view of the call that the rule gets.
import type { Expr, Span } from '../../parser/php/ast.js';
import { FunctionSymbol } from '../../symbols/function-symbol.js';
import { signatureOn } from '../../symbols/members/member-types.js';
import type { Assertion, Parameter, Signature, Type } from '../../types/model.js';
import { asCallable, classType, signatureOf } from '../../types/objects.js';
import { eraseTemplates } from '../../types/substitute.js';
import { concrete } from '../../types/traverse.js';
import { assume, type BoundAssertion } from '../conditions/assertions.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { type Call, type CallArgument, type CallOutline, type CallRule, type Plugin, readType } from '../plugin.js';
import type { Arg, Pairing } from './arguments.js';
import type { CallSite } from './resolve.js';

export function functionRule(ctx: Context, name: string): CallRule | undefined {
  for (const plugin of ctx.check.plugins) {
    if (plugin.describesBuiltins && !ctx.h.findFunction(name)?.isBuiltin) continue;
    const rule = plugin.functions?.get(name.toLowerCase());
    if (rule) return rule;
  }
  return undefined;
}

/** `owner` declares the method, or the `__call` that serves it. */
export function methodRule(ctx: Context, owner: string, method: string, receiver = owner): CallRule | undefined {
  const name = method.toLowerCase();
  const isMagic = name.startsWith('__');
  for (const plugin of ctx.check.plugins) {
    for (const each of classesFor(ctx, plugin, owner, receiver)) {
      const rule = plugin.methods?.get(`${each}::${name}`) ?? (isMagic ? undefined : plugin.methods?.get(`${each}::*`));
      if (rule) return rule;
    }
  }
  return undefined;
}

/** The classes whose rules may apply, the nearest first, in lower case. */
function classesFor(ctx: Context, plugin: Plugin, owner: string, receiver: string): readonly string[] {
  const symbol = plugin.servesSubclasses ? ctx.h.findClass(receiver) : undefined;
  return symbol?.lineage ?? [owner.toLowerCase()];
}

const WITHOUT_EFFECTS = new Set<Expr['kind']>([
  'variable',
  'constant',
  'class-constant',
  'int',
  'string',
  'bool',
  'null',
]);

function hasNoEffects(expr: Expr): boolean {
  if (expr.kind === 'array')
    return expr.items.every((item) => item && !item.byRef && !item.key && hasNoEffects(item.value));
  if (expr.kind === 'property') return expr.name.kind === 'identifier' && hasNoEffects(expr.target);
  if (expr.kind === 'method-call')
    return expr.isReference && expr.name.kind === 'identifier' && hasNoEffects(expr.target);
  if (expr.kind === 'call') return expr.isReference && expr.callee.kind === 'name';
  return WITHOUT_EFFECTS.has(expr.kind);
}

export function outlineOf(ctx: Context, site: CallSite): CallOutline {
  const argumentAt = (position: number): Arg | undefined => {
    const name = site.signature.params[position]?.name;
    return site.args.find((each, index) => (each.name === undefined ? index === position : each.name === name));
  };
  const peek = (position: number): Type | undefined => {
    const { expr, type } = argumentAt(position) ?? {};
    return type ?? (expr && hasNoEffects(expr) ? ctx.peek(() => infer(ctx, expr)) : undefined);
  };
  const spelling = site.name.slice(site.name.lastIndexOf(':') + 1);
  return {
    hierarchy: ctx.h,
    phpVersion: ctx.h.phpVersion,
    name: spelling.toLowerCase(),
    spelling,
    file: ctx.check.file.path,
    signature: site.signature,
    argumentCount: site.args.length,
    unpacks: 'args' in site.at && site.at.args.some((arg) => arg.spread),
    receiver: site.receiver?.type,
    self: site.receiver?.self ?? site.receiver?.type,
    written: 'args' in site.at ? site.at.args : [],
    scope: ctx.types,
    caller: ctx.self?.thisType,
    peek,
    peekParameters: (position) => parametersOf(ctx, argumentAt(position)),
    constructorOf: (className) => constructorOf(ctx, className),
    parseType: (text, parts) => readType(ctx.h.scopeOf(ctx.check.file), text, parts),
  };
}

/** The parameters of a callable argument. A closure's body is not checked, and inferring leaves no effects. */
function parametersOf(ctx: Context, arg: Arg | undefined): readonly Parameter[] | undefined {
  const { expr, type: known } = arg ?? {};
  if (expr?.kind === 'closure') return new FunctionSymbol('The closure', expr.fn, ctx.types).signature.params;
  const inferred = known ?? (expr && ctx.peek(() => infer(ctx, expr)));
  const signature = inferred && asCallable(ctx.h, concrete(inferred))?.signature;
  return signature?.params.map((param) => ({ ...param, type: eraseTemplates(ctx.h, param.type, signature.templates) }));
}

function constructorOf(ctx: Context, className: string): Signature | undefined {
  const symbol = ctx.h.findClass(className);
  if (!symbol) return undefined;
  const made = classType(symbol.name, symbol.thisType.args);
  const method = symbol.findMethod('__construct');
  if (!method && symbol.isIncomplete) return undefined;
  const own = method ? signatureOn(ctx.h, method, made) : signatureOf([], made);
  return { ...signatureOf(own.params, made), templates: [...symbol.templates, ...own.templates] };
}

const FORMS: Partial<Record<Expr['kind'], CallArgument['form']>> = {
  string: 'literal',
  int: 'literal',
  float: 'literal',
  variable: 'variable',
  offset: 'variable',
  property: 'variable',
  'static-property': 'variable',
};

export function callOf(ctx: Context, site: CallSite, pairings: readonly Pairing[], returns: Type): Call {
  const args: (CallArgument | undefined)[] = [];
  for (const { arg, position } of pairings) {
    const fromDocblock = arg.expr !== undefined && ctx.facts.fromDocblock.has(arg.expr);
    const form = (arg.expr && FORMS[arg.expr.kind]) ?? 'other';
    if (arg.type)
      args[position] = {
        type: arg.type,
        spread: arg.spread ?? false,
        nonEmpty: arg.nonEmpty ?? false,
        fromDocblock,
        form,
      };
  }
  const spanOf = (position: number | 'name' | undefined): Span => {
    if (position === 'name' && site.at.kind === 'method-call') return site.at.name;
    return pairings.find((pairing) => pairing.position === position)?.arg.at ?? site.at;
  };
  const report: Call['report'] = (issue, message, position) =>
    ctx.report(issue, spanOf(position), message, { symbol: site.name });
  return Object.assign(outlineOf(ctx, site), { args: Array.from(args), returns, report });
}

/** Keeps what the rule says of a generator that yields this call's result. */
export function noteResumption(
  ctx: Context,
  site: CallSite,
  bind: (assertions: readonly Assertion[]) => BoundAssertion[],
): void {
  const { resumeAssertions } = ctx.facts;
  const stated = site.rule?.whenResumed;
  const assertions =
    stated === 'receiver' ? site.receiver?.expr && resumeAssertions.get(site.receiver.expr) : stated && bind(stated);
  if (assertions) resumeAssertions.set(site.at, assertions);
}

export function resumeAfter(ctx: Context, yielded: Expr): void {
  assume(ctx, ctx.facts.resumeAssertions.get(yielded) ?? [], yielded);
}
