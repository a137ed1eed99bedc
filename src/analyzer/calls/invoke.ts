// Calls one method on one object, and follows what the call does to that object.
import type { Method } from '../../symbols/callee.js';
import { DescribedMethod } from '../../symbols/members/described.js';
import { bindingsOn, signatureOn } from '../../symbols/members/member-types.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { isThis } from '../../symbols/syntax.js';
import { accepts } from '../../types/compare/subtype.js';
import type { ClassType, Signature, Type } from '../../types/model.js';
import { asClass, callableType, classType, withStatic } from '../../types/objects.js';
import { printPair, printType } from '../../types/print.js';
import { substitute, substituteSignature } from '../../types/substitute.js';
import { Feature, featuresOf, signatureParts } from '../../types/traverse.js';
import { mapMembers } from '../../types/union.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { retypeObject } from '../flow/mutation.js';
import { pathOf } from '../flow/paths.js';
import { isConstructing, noteMethodCall } from '../purity.js';
import { ReceiverUse } from '../widening/growth.js';
import { fix, openAt } from '../widening/open-type.js';
import { fixedValue, handOver, useAt, type Value } from '../widening/unshared.js';
import { noteSideEffects } from './call-effects.js';
import { resultOf } from './inference.js';
import type { MethodCall } from './methods.js';
import { changesOnlyItsObject } from './plain-constructors.js';
import { type CallResult, plainResult, resolveCall } from './resolve.js';
import { methodRule } from './rules.js';

function isGetter(method: Method): boolean {
  return method instanceof MethodSymbol && method.returnedProperty !== undefined;
}

export function changesNothing(method: Method): boolean {
  return method.purity === 'pure' || method.purity === 'mutation-free' || isGetter(method);
}

/** Whether calling it again, with nothing done in between, gives the same value. */
export function isRepeatable(ctx: Context, method: Method): boolean {
  return changesNothing(method) || isMemoized(ctx, method);
}

/** A method that returns nothing, or its own object, is called for what it does. */
function isMemoized(ctx: Context, method: Method): boolean {
  if (!ctx.check.settings.memoizeMethodCallResults) return false;
  const { returns } = method.signature;
  return returns.kind !== 'void' && !(returns.kind === 'class' && returns.isStatic);
}

const plainSignatures = new WeakMap<Method, boolean>();

/** Most methods mention neither a template nor `static`, and look the same through every object. */
function isPlain(method: Method): boolean {
  let plain = plainSignatures.get(method);
  if (plain === undefined) {
    const mentionsClass = signatureParts(method.signature).some(
      (part) => featuresOf(part) & (Feature.Template | Feature.Static),
    );
    plainSignatures.set(method, (plain = !mentionsClass && !method.thisOut && !method.ifThisIs));
  }
  return plain;
}

export function signatureThrough(ctx: Context, method: Method, instance: ClassType, self: Type): Signature {
  if (method instanceof DescribedMethod || isPlain(method)) return method.signature;
  const { templates, params, returns, assertions } = method.signature;
  const signature = { templates, params, returns, assertions, ifThisIs: method.ifThisIs, thisOut: method.thisOut };
  return substituteSignature(ctx.h, signature, bindingsOn(ctx.h, method.owner, instance, self));
}

export function invoke(ctx: Context, call: MethodCall, method: Method, instance: ClassType, self: Type): CallResult {
  const { at, target, args } = call;
  checkUsage(ctx.check, ctx.types, ctx.namespace, call.nameAt, method);
  if (call.isReference) {
    const bound = handOver(ctx, target, instance, undefined, `bound to ${method.displayName}`);
    if (method instanceof DescribedMethod) return plainResult(callableType(true, signatureOn(ctx.h, method, instance)));
    const closure = callableType(true, method.signature, changesNothing(method));
    return plainResult(substitute(ctx.h, closure, bindingsOn(ctx.h, method.owner, asClass(bound) ?? instance, self)));
  }
  const isDescribed = method instanceof DescribedMethod;
  const mapResult = isDescribed ? method.mapResult : undefined;
  const use =
    instance === self && instance.wideningLimits && !isDescribed
      ? new ReceiverUse(ctx, call, method, instance)
      : undefined;
  const growth = use?.growth;
  const seen = signatureThrough(ctx, method, use?.receiver ?? instance, use?.receiver ?? self);
  const signature = growth ? { ...seen, templates: [...seen.templates, ...growth.templates] } : seen;
  const site = {
    at,
    args,
    signature,
    name: method.displayName,
    callee: method,
    expected: mapResult ? undefined : call.expected,
    growth,
    rule: methodRule(ctx, method.owner.name, method.name, instance.name),
    receiver: { expr: target, type: instance, self: isDescribed ? instance : self },
    uncheckedPosition: call.uncheckedPosition,
    sparesArguments: call.fitsSomeMethod && !method.isBuiltin,
  };
  const called = resolveCall(ctx, site);
  const { solution } = called;
  const open = use?.finish(solution, called.pairings);
  if (signature.ifThisIs)
    checkReceiver(ctx, call, method, instance, substitute(ctx.h, signature.ifThisIs, { types: solution.types }));
  if (!isGetter(method) && !(isConstructing(ctx) && isThis(target) && changesOnlyItsObject(ctx, method, ctx.self)))
    noteMethodCall(ctx, method, target, at);
  if (
    !changesNothing(method) &&
    !called.isRepeatable &&
    call.name !== 'offsetGet' &&
    !(args.length === 0 && isMemoized(ctx, method))
  )
    noteSideEffects(ctx, target, args, method.name);
  if (call.nameAt !== at) ctx.facts.setFromDocblock(at, !method.isBuiltin && method.returnsFromDocblock);
  if (mapResult) return { ...called, type: mapResult(called.type), open: undefined };
  if (!signature.thisOut) return called;
  const changed = afterThisOut(ctx, call, open ?? instance, resultOf(ctx, site, signature.thisOut, solution));
  rebindReceiver(ctx, call, instance, changed);
  return signature.returns === (use?.receiver ?? self) ? { ...called, type: changed.type, open: undefined } : called;
}

/** `@psalm-if-this-is` only reads the receiver's arguments, so they may be narrower than stated. */
function checkReceiver(ctx: Context, call: MethodCall, method: Method, instance: ClassType, required: Type): void {
  const loose = mapMembers(required, (atom) =>
    atom.kind === 'class' ? classType(atom.name, atom.args, { variances: atom.args.map(() => 'covariant') }) : atom,
  );
  if (accepts(ctx.h, loose, instance)) return;
  const [wanted, given] = printPair(required, instance);
  ctx.report('IfThisIsMismatch', call.nameAt, `${method.displayName} can be called on ${wanted}, but not on ${given}`);
}

/**
 * The receiver after `@psalm-this-out`: it keeps its class and its declared limits, and takes the new arguments.
 * Its aliases keep the old type (leniency: self-out-alias).
 */
function afterThisOut(ctx: Context, call: MethodCall, instance: ClassType, stated: Type): Value {
  const isAncestor =
    stated.kind === 'class' && stated.name !== instance.name && ctx.h.findClass(instance.name)?.isA(stated.name);
  const changed =
    isAncestor && stated.kind === 'class'
      ? substitute(ctx.h, withStatic(stated, true), { types: new Map(), self: instance })
      : stated;
  if (changed.kind !== 'class' || changed.name !== instance.name) return fixedValue(changed);
  const held = (open: ClassType): Value => ({ type: fix(ctx.h, open, useAt(call.nameAt, 'last used')), open });
  for (const [index, arg] of changed.args.entries()) {
    const wideningLimit = openAt(instance, index);
    if (wideningLimit?.source !== 'declared' || accepts(ctx.h, wideningLimit.widest, arg)) continue;
    ctx.report(
      'InvalidArgument',
      call.args[0]?.at ?? call.nameAt,
      `This call would make ${printType(instance)} hold ${printType(arg)}`,
    );
    return held(instance);
  }
  const limits = changed.args.map((_, index) =>
    openAt(instance, index)?.source === 'declared' ? openAt(instance, index) : undefined,
  );
  const wideningLimits = limits.map((limit, index) => limit ?? changed.wideningLimits?.[index]);
  const type = classType(changed.name, changed.args, { ...changed, wideningLimits, isStatic: instance.isStatic });
  return limits.some(Boolean) ? held(type) : fixedValue(type);
}

function rebindReceiver(ctx: Context, { target }: MethodCall, before: ClassType, after: Value): void {
  const path = target && pathOf(ctx, target);
  if (!target || path === undefined) return;
  const known = ctx.scope.get(path);
  const whole = known?.type ?? ctx.facts.types.get(target) ?? before;
  const type = mapMembers(whole, (atom) => (atom.kind === 'class' && atom.name === before.name ? after.type : atom));
  retypeObject(ctx, path, { type, open: known?.open && after.open });
}
