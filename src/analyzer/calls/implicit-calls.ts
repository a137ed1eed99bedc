// The side effects of methods that PHP calls by itself: `__get`, `__invoke`, those behind `foreach` and the like.
import type { Expr } from '../../parser/php/ast.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import type { Atom, Type } from '../../types/model.js';
import { asClass, isObject, partsOf } from '../../types/objects.js';
import { concrete } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { isOwnObject, noteEffect, noteMethodCall } from '../purity.js';
import { changesNothing } from './invoke.js';

function methodOf(ctx: Context, atom: Atom, name: string): MethodSymbol | undefined {
  return partsOf(atom)
    .map((part) => ctx.h.findClass(asClass(part)?.name ?? '')?.findMethod(name))
    .find(Boolean);
}

export function noteImplicitCall(ctx: Context, method: MethodSymbol, object: Expr | undefined, at: Expr): void {
  checkUsage(ctx.check, ctx.types, ctx.namespace, at, method);
  if (!changesNothing(method)) noteMethodCall(ctx, method, object, at);
}

/** Whether the value may be an object whose method `name` has side effects. */
export function runsImpureMethod(ctx: Context, type: Type, name: string): boolean {
  return someMember(concrete(type), (atom) => {
    const method = methodOf(ctx, atom, name);
    return method !== undefined && !changesNothing(method);
  });
}

/** Advancing an iterator is a side effect, unless the body made the iterator or a call has just returned it. */
export function noteIteration(ctx: Context, subject: Expr, type: Type): void {
  if (ctx.purity !== 'pure' || isOwnObject(ctx, subject) || 'isReference' in subject) return;
  const moves = (atom: Atom): boolean => {
    const method = methodOf(ctx, atom, 'getIterator') ?? methodOf(ctx, atom, 'next');
    return method ? !changesNothing(method) : atom.kind === 'iterable' || isObject(atom);
  };
  if (!someMember(concrete(type), moves)) return;
  noteEffect(ctx, 'mutation-free', 'ImpureMethodCall', subject, 'run an iterator, which may have side effects');
}

/** A loose comparison of an object with a string calls `__toString`. */
export function noteLooseComparison(ctx: Context, at: Expr, left: Type, right: Type): void {
  const converts = (object: Type, other: Type): boolean =>
    someMember(other, (atom) => atom.kind === 'string') && runsImpureMethod(ctx, object, '__toString');
  if (!converts(left, right) && !converts(right, left)) return;
  noteEffect(ctx, 'impure', 'ImpureMethodCall', at, 'call __toString, which may have side effects');
}
