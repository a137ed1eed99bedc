// `$object->method()`.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, ExprOf, Span } from '../../parser/php/ast.js';
import { signatureOn } from '../../symbols/members/member-types.js';
import { findMethod, type FoundMethod } from '../../symbols/members/methods.js';
import { type Receiver, type Receivers, receiversOf } from '../../symbols/members/receivers.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { CLOSURE, parameterAt, parameterOf, signatureOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ERROR, isError, MIXED, NULL, stringLiteral } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { subtract } from '../../types/subtract.js';
import { isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { endLink, inferOwner } from '../expressions/chains.js';
import { memberName, remembered } from '../expressions/properties.js';
import { rejoin } from '../flow/merge.js';
import { narrow, narrowAfterUse } from '../flow/narrow.js';
import { foundMethodPath } from '../flow/paths.js';
import { noteMethodCall } from '../purity.js';
import { viewpointOf } from '../viewpoint.js';
import { type Arg, inferRemainingArguments, listArguments, passedBy } from './arguments.js';
import { concludeCall, noteSideEffects } from './call-effects.js';
import { explicitAccess } from './explicit-access.js';
import { invoke, isRepeatable } from './invoke.js';
import { type CallResult, plainResult, resolveCall } from './resolve.js';
import { methodRule } from './rules.js';

export function inferMethodCall(ctx: Context, expr: ExprOf<'method-call'>, expected: Type | undefined): Type {
  const { type: owner, skips } = inferOwner(ctx, expr.target, expr.nullsafe, 'read');
  // A `?->` that meets null skips the arguments, so they run only on an object.
  const skipped = skips ? ctx.scope.copy() : undefined;
  if (skipped && owner.kind !== 'never') narrow(ctx, ctx.scope, expr.target, owner);
  const type = callOn(ctx, expr, owner, skips, expected);
  if (skipped) ctx.scope = rejoin(ctx.h, skipped, ctx.scope, skipped);
  return (ctx.facts.repeatableCalls.has(expr) ? remembered(ctx, expr) : undefined) ?? endLink(ctx, expr, type, skips);
}

function callOn(
  ctx: Context,
  expr: ExprOf<'method-call'>,
  owner: Type,
  skips: boolean,
  expected: Type | undefined,
): Type {
  const name = memberName(ctx, expr.name);
  const receivers = receiversOf(owner);
  const args = listArguments(ctx, expr.args);
  const isFound =
    owner.kind === 'mixed' && name !== undefined && ctx.scope.get(foundMethodPath(ctx, expr.target, name) ?? '');
  if (!isFound) reportNonObjects(ctx, expr.name, name, owner, receivers);
  if (receivers.hasNull && !skips) narrowAfterUse(ctx, expr.target, subtract(ctx.h, owner, NULL));
  const found =
    name === undefined ? [] : receivers.objects.map((receiver) => findMethod(viewpointOf(ctx), receiver, name, false));
  const fitsSomeMethod = found.some(
    (each) => each.kind === 'method' && parameterAt(each.method.signature.params, args.length - 1),
  );
  const { target, isReference } = expr;
  const call = { at: expr, nameAt: expr.name, name: name ?? '', target, args, expected, isReference, fitsSomeMethod };
  if (name?.toLowerCase() === '__construct') reportConstructorCall(ctx, expr);
  const results = found.flatMap(
    (each, index) => callFound(ctx, call, each, receivers.objects[index] as Receiver, found) ?? [],
  );
  if (receivers.mixed || name === undefined) results.push(unknownResult(call, isError(owner) ? owner : MIXED));
  inferRemainingArguments(ctx, args, passedBy(results, receivers.mixed !== undefined), true);
  const repeats =
    args.length === 0 &&
    !expr.isReference &&
    found.length > 0 &&
    found.every((each) => each.kind === 'method' && isRepeatable(ctx, each.method));
  if (repeats) ctx.facts.repeatableCalls.add(expr);
  else ctx.facts.repeatableCalls.delete(expr);
  if (!repeats && receivers.mixed) noteSideEffects(ctx, expr.target, args);
  if (results.length === 0) return owner.kind === 'never' ? owner : ERROR;
  const result = concludeCall(ctx, expr, results);
  return explicitAccess(ctx, call, receivers) ?? result;
}

export function reportConstructorCall(ctx: Context, at: Span): void {
  ctx.report('DirectConstructorCall', at, 'This runs the constructor again, on an object that is already made');
}

/** Whatever the method is, `->method(...)` makes a closure. */
export function unknownResult(call: MethodCall, result: Type): CallResult {
  return plainResult(call.isReference ? CLOSURE : result);
}

function reportNonObjects(
  ctx: Context,
  at: Span,
  name: string | undefined,
  owner: Type,
  { objects, mixed, hasNull, hasFalse, others }: Receivers,
): void {
  const report = (issue: IssueName): void =>
    ctx.report(issue, at, `Cannot be sure to call ${name ?? 'a method'} on ${printType(owner)}`);
  if (mixed && !isError(mixed)) report('MixedMethodCall');
  if (hasNull) report(owner.kind === 'null' || owner.kind === 'void' ? 'NullReference' : 'PossiblyNullReference');
  if (hasFalse && objects.length > 0) report('PossiblyFalseReference');
  if (others.length > 0 || (hasFalse && objects.length === 0))
    report(objects.length > 0 ? 'PossiblyInvalidMethodCall' : 'InvalidMethodCall');
}

export interface MethodCall {
  readonly at: Expr;
  readonly nameAt: Span;
  readonly name: string;
  /** The object's expression; absent in a static call. */
  readonly target: Expr | undefined;
  readonly args: readonly Arg[];
  readonly expected?: Type | undefined;
  readonly isReference?: boolean;
  /** Some member of the receiver's union takes this many arguments. */
  readonly fitsSomeMethod?: boolean;
  readonly uncheckedPosition?: number | undefined;
}

/** Undefined when there is nothing to call, which has then been reported. */
export function callFound(
  ctx: Context,
  call: MethodCall,
  found: FoundMethod,
  receiver: Receiver,
  all: readonly FoundMethod[],
): CallResult | undefined {
  const { nameAt, name } = call;
  switch (found.kind) {
    case 'method': {
      const [part] = receiver.parts;
      // A closure's own signature says more than `Closure::__invoke` can.
      if (part?.kind === 'callable' && part.signature && name.toLowerCase() === '__invoke' && !call.isReference) {
        return resolveCall(ctx, { at: call.at, name: 'the closure', signature: part.signature, args: call.args });
      }
      if (!found.isVisible)
        ctx.report('InaccessibleMethod', nameAt, `${found.method.displayName} is ${found.method.visibility}`, {
          symbol: found.method.displayName,
        });
      return invoke(ctx, call, found.method, found.instance, found.self ?? receiver.self);
    }
    case 'forwarded':
      return call.isReference ? plainResult(CLOSURE) : callForwarded(ctx, call, found, found.self ?? receiver.self);
    case 'assumed':
      return unknownResult(call, found.isIncomplete ? ERROR : MIXED);
    case 'plain-object':
      ctx.report('MixedMethodCall', nameAt, `Cannot be sure to call ${name} on an object of unknown class`);
      return unknownResult(call, MIXED);
    case 'unknown-class':
      if (isKnownToExist(ctx, found.name) || ctx.askedClasses.has(found.name.toLowerCase())) return plainResult(ERROR);
      ctx.report(
        call.target && ctx.facts.fromDocblock.has(call.target) ? 'UndefinedDocblockClass' : 'UndefinedClass',
        call.target ?? nameAt,
        `Class, interface or enum ${found.name} does not exist`,
        { symbol: found.name, mayRepeat: true },
      );
      return plainResult(ERROR);
    case 'missing': {
      let issue: IssueName = found.isUnlisted
        ? 'UndefinedMagicMethod'
        : found.symbol.flavor === 'interface'
          ? 'UndefinedInterfaceMethod'
          : 'UndefinedMethod';
      if (
        all.some((other) => other.kind !== 'missing') ||
        (receiver.self.kind === 'template' && !found.isUnlisted && found.symbol.flavor !== 'interface')
      )
        issue = 'PossiblyUndefinedMethod';
      ctx.report(issue, nameAt, `Method ${found.symbol.displayName}::${name} does not exist`, {
        symbol: `${found.symbol.name}::${name}`,
      });
      return undefined;
    }
  }
}

function callForwarded(
  ctx: Context,
  call: MethodCall,
  { method, instance }: FoundMethod & { kind: 'forwarded' },
  self: Type,
): CallResult {
  const { returns } = instantiate(ctx.h, signatureOn(ctx.h, method, instance, self), [stringLiteral(call.name)]);
  const rule = methodRule(ctx, method.owner.name, call.name, instance.name);
  noteMethodCall(ctx, method, call.target, call.at);
  noteSideEffects(ctx, call.target, call.args);
  ctx.facts.setFromDocblock(call.at, true);
  if (!rule) return plainResult(returns);
  const signature = signatureOf([{ ...parameterOf(MIXED), optional: true, variadic: true }], returns);
  return resolveCall(ctx, {
    at: call.at,
    name: `${instance.name}::${call.name}`,
    signature,
    args: call.args,
    rule,
    receiver: { expr: call.target, type: instance },
  });
}

/** A call that PHP makes by itself, such as `offsetGet` for `$object[$key]`. */
export function callMethodWith(
  ctx: Context,
  at: Expr,
  object: Type,
  name: string,
  types: readonly Type[],
  isQuiet: boolean,
  uncheckedPosition?: number,
): Type {
  const target = at.kind === 'offset' && name.startsWith('offset') ? at.target : undefined;
  const run = (): Type =>
    join(
      ctx.h,
      receiversOf(object).objects.map((receiver) => {
        const found = findMethod(viewpointOf(ctx), receiver, name, false);
        if (found.kind !== 'method') return ERROR;
        const args = types.map((type) => ({ at, type }));
        return invoke(
          ctx,
          { at, nameAt: at, name, target, args, uncheckedPosition },
          found.method,
          found.instance,
          found.self ?? receiver.self,
        ).type;
      }),
    );
  return isQuiet ? ctx.silently(run) : run();
}
