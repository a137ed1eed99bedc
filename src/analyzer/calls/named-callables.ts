// Checks a string or pair that is passed as a callable. PHP resolves it where it is called, not where it is written.
import type { Span } from '../../parser/php/ast.js';
import { methodNameIn, receiverClass } from '../../symbols/members/callables.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { findNamedClass } from '../../symbols/resolve/class-names.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Atom, Signature, Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { concrete } from '../../types/traverse.js';
import { filterMembers, membersOf } from '../../types/union.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import type { CallSite } from './resolve.js';

interface Caller {
  /** The classes whose code may make the call. */
  readonly classes: readonly ClassSymbol[];
  readonly hasThis: boolean;
}

export function checkCallableArgument(
  ctx: Context,
  site: CallSite,
  at: Span,
  subject: string,
  given: Type,
  wanted: Type,
): void {
  const callables = membersOf(wanted).filter((atom) => atom.kind === 'callable');
  const offered = callables.length === 1 ? callables[0]?.signature : undefined;
  const others = filterMembers(wanted, (atom) => atom.kind !== 'callable');
  for (const atom of membersOf(given)) {
    if (accepts(ctx.h, others, atom)) continue;
    const name = methodNameIn(atom);
    if (name?.relative) checkRelativeName(ctx, at, name.relative, name.method);
    const symbol =
      name && !name.relative ? ctx.h.findClass(receiverClass(concrete(name.receiver))?.name ?? '') : undefined;
    const method = name && symbol?.findMethod(name.method);
    if (method) checkUsage(ctx.check, ctx.types, ctx.namespace, at, method);
    const fault = name && symbol && method && accessFault(symbol, method, name.receiver, callerOf(ctx, site));
    if (fault) ctx.report('InvalidArgument', at, `${subject} cannot be called there: ${fault}`, { symbol: site.name });
    const risk = offered && !site.callee?.isBuiltin ? arityRisk(ctx, atom, offered) : undefined;
    if (risk) ctx.report('PossiblyInvalidArgument', at, `${subject} ${risk}`, { symbol: site.name });
  }
}

function callerOf(ctx: Context, { callee, receiver }: CallSite): Caller {
  if (callee instanceof MethodSymbol && !callee.isBuiltin) {
    // The receiver's own class may override the method.
    const actual = receiver && ctx.h.findClass(receiver.type.name);
    return { classes: actual ? [callee.owner, actual] : [callee.owner], hasThis: !callee.isStatic };
  }
  // PHP's own functions resolve a callback in their caller's scope, unless they are `@unscoped-callback`.
  // A callable value is assumed to do the same.
  const isHere = !callee || 'tag' in callee || (callee.isBuiltin && !callee.doc.flags.has('unscoped-callback'));
  return { classes: isHere && ctx.self ? [ctx.self] : [], hasThis: isHere && ctx.scope.get('$this') !== undefined };
}

function accessFault(
  symbol: ClassSymbol,
  method: MethodSymbol,
  receiver: Type,
  { classes, hasThis }: Caller,
): string | undefined {
  if (classes.some((each) => each.flavor === 'trait')) return undefined;
  const hasObject =
    membersOf(concrete(receiver)).some(isObject) || (hasThis && classes.some((each) => each.isA(symbol.name)));
  if (!hasObject && !method.isStatic) return `${method.displayName} is not static, so it needs an object`;
  const sees = (each: ClassSymbol): boolean =>
    each === method.owner ||
    (method.visibility === 'protected' &&
      [method, ...method.overridden].some(({ owner }) => each.isA(owner.name) || owner.isA(each.name)));
  if (method.visibility === 'public' || classes.some(sees) || symbol.findMethod(hasObject ? '__call' : '__callStatic'))
    return undefined;
  return `${method.displayName} is ${method.visibility}`;
}

function checkRelativeName(ctx: Context, at: Span, relative: string, method: string): void {
  if (ctx.h.phpVersion >= 80200)
    ctx.report('DeprecatedConstant', at, `"${relative}" in a callable is deprecated from PHP 8.2`);
  if (!ctx.self || ctx.self.isIncomplete) return;
  const symbol = findNamedClass(ctx.types, relative);
  if (!symbol) return ctx.report('ParentNotFound', at, `${ctx.self.displayName} has no parent`);
  if ([method, '__call', '__callStatic'].some((each) => symbol.findMethod(each))) return;
  ctx.report('UndefinedMethod', at, `Method ${symbol.displayName}::${method} does not exist`, {
    symbol: `${symbol.name}::${method}`,
  });
}

function requiredCount({ params }: Signature): number {
  return params.filter((param) => !param.optional && !param.variadic).length;
}

/**
 * Why a named callback may get too few or too many arguments. Only PHP's own functions throw on too many, and they
 * are recognized only by name (leniency: spare-arguments).
 */
function arityRisk(ctx: Context, atom: Atom, offered: Signature): string | undefined {
  const signature = atom.kind === 'string' || atom.kind === 'array' ? ctx.h.callableOf(atom)?.signature : undefined;
  if (!signature || offered.params.at(-1)?.variadic) return undefined;
  const [needs, gets] = [requiredCount(signature), requiredCount(offered)];
  if (needs > gets && needs <= offered.params.length) return `needs ${needs} arguments, but may be called with ${gets}`;
  const builtin = atom.kind === 'string' && atom.value ? ctx.h.findFunction(atom.value) : undefined;
  if (!builtin?.isBuiltin || signature.params.at(-1)?.variadic || gets <= signature.params.length) return undefined;
  return `will be called with ${gets} arguments, but ${builtin.displayName} throws on more than ${signature.params.length}`;
}
