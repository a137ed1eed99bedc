// Finds a method on one object: declared, described by a docblock, borrowed from a mixin, or left to `__call`.
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { findMagic } from '../../symbols/members/tags.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { signatureOn } from '../../symbols/members/member-types.js';
import { LIMITS } from '../../types/limits.js';
import type { Atom, ClassType } from '../../types/model.js';
import { asClass } from '../../types/objects.js';
import type { Context } from '../context.js';
import { listsAllMembers, mixinsOf } from '../expressions/property-lookup.js';
import { canSee, liftsVisibility, mayHaveUnseenMembers, type Receiver } from '../expressions/receivers.js';
import { methodRule } from './rules.js';

export type FoundMethod =
  /** `instance` is the object that holds it, which for a mixin's method is not the receiver. */
  | {
      readonly kind: 'method';
      readonly method: Method;
      readonly instance: ClassType;
      readonly isVisible: boolean;
      readonly isBorrowed?: boolean;
    }
  | { readonly kind: 'forwarded'; readonly method: Method; readonly instance: ClassType }
  /** `method_exists` said so, or the class cannot be seen whole. */
  | { readonly kind: 'assumed'; readonly isHidden: boolean }
  | { readonly kind: 'unknown-class'; readonly name: string }
  | { readonly kind: 'missing'; readonly symbol: ClassSymbol; readonly isSealed: boolean }
  | { readonly kind: 'plain-object' };

const PREFERENCE = { method: 0, assumed: 1, forwarded: 2, 'unknown-class': 3, missing: 4, 'plain-object': 5 } as const;

export function findMethod(ctx: Context, receiver: Receiver, name: string, isStatic: boolean, depth = 0): FoundMethod {
  let best: FoundMethod = { kind: 'plain-object' };
  for (const part of receiver.parts) {
    const found = findOnPart(ctx, part, name, isStatic, depth);
    const saysMore =
      found.kind === 'method' &&
      best.kind === 'method' &&
      signatureOn(ctx.h, best.method, best.instance).returns.kind === 'mixed';
    if (PREFERENCE[found.kind] < PREFERENCE[best.kind] || saysMore) best = found;
  }
  return best.kind === 'method' && !best.isVisible && liftsVisibility(ctx, receiver, 'method')
    ? { ...best, isVisible: true }
    : best;
}

export function canCall(ctx: Context, method: Method): boolean {
  if (method.visibility === 'public') return true;
  let root = method;
  while (root instanceof MethodSymbol && root.overridden[0]) root = root.overridden[0];
  return canSee(ctx, method.visibility, method.owner, root.owner);
}

function findOnPart(ctx: Context, part: Atom, name: string, isStatic: boolean, depth: number): FoundMethod {
  const key = name.toLowerCase();
  const instance = asClass(part);
  if (!instance)
    return part.kind === 'object' && part.methods.includes(key)
      ? { kind: 'assumed', isHidden: false }
      : { kind: 'plain-object' };
  const symbol = ctx.h.findClass(instance.name);
  if (!symbol) return { kind: 'unknown-class', name: instance.name };
  const hidden = ctx.self && ctx.self !== symbol && symbol.isA(ctx.self.name) ? ctx.self.methods.get(key) : undefined;
  const declared = hidden?.visibility === 'private' ? hidden : symbol.findMethod(name);
  const isVisible = declared !== undefined && canCall(ctx, declared);
  const described =
    declared?.owner === symbol && isVisible ? undefined : findMagic(symbol, (magic) => magic.methods.get(key));
  // A `@method` tag on a subclass restates an inherited method.
  const restates =
    described && declared && described.owner !== declared.owner && described.owner.isA(declared.owner.name);
  if (declared && isVisible && !restates) return { kind: 'method', method: declared, instance, isVisible };
  if (described && (declared ?? canServe(symbol, described)))
    return { kind: 'method', method: described, instance, isVisible: true };
  const forwarder =
    symbol.findMethod(isStatic ? '__callStatic' : '__call') ??
    (isStatic && ctx.self?.isA(symbol.name) ? symbol.findMethod('__call') : undefined);
  const isAncestorsOwn =
    declared?.visibility === 'private' &&
    declared.scope.host === declared.owner &&
    declared.owner !== symbol &&
    ctx.self === symbol &&
    !isStatic;
  if (declared && !forwarder && !isAncestorsOwn) return { kind: 'method', method: declared, instance, isVisible };
  const borrowed = depth < LIMITS.mixinDepth ? fromMixins(ctx, symbol, instance, name, isStatic, depth) : undefined;
  if (borrowed) return borrowed;
  const isOpen =
    forwarder &&
    (!listsAllMembers(symbol, 'methods', ctx.check.settings.sealAllMethods) ||
      methodRule(ctx, forwarder.owner.name, name, symbol.name));
  if (isOpen) return { kind: 'forwarded', method: forwarder, instance };
  return mayHaveUnseenMembers(ctx, symbol)
    ? { kind: 'assumed', isHidden: true }
    : { kind: 'missing', symbol, isSealed: forwarder !== undefined };
}

/** A `@method` tag describes nothing on a class whose objects have no way to answer the call. */
function canServe(symbol: ClassSymbol, described: Method): boolean {
  const isOpen = symbol.flavor === 'interface' || symbol.decl.isAbstract || symbol.isIncomplete;
  const isNative = described.owner.isBuiltin || described.owner.scope.role === 'stub';
  return isOpen || isNative || (symbol.findMethod('__call') ?? symbol.findMethod('__callStatic')) !== undefined;
}

function fromMixins(
  ctx: Context,
  symbol: ClassSymbol,
  instance: ClassType,
  name: string,
  isStatic: boolean,
  depth: number,
): FoundMethod | undefined {
  for (const mixin of mixinsOf(ctx, symbol, instance)) {
    const found = findMethod(ctx, mixin, name, isStatic, depth + 1);
    if (found.kind === 'method' && found.method.visibility === 'public') return { ...found, isBorrowed: true };
  }
  return undefined;
}
