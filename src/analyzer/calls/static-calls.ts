// `A::method()`, which inside a class may also be a call on `$this`.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { findMethod, type FoundMethod } from '../../symbols/members/methods.js';
import { type Receiver, receiversOf } from '../../symbols/members/receivers.js';
import { isRelativeName } from '../../symbols/resolve/class-names.js';
import { asAncestor } from '../../types/ancestry.js';
import type { Type } from '../../types/model.js';
import { withStatic } from '../../types/objects.js';
import { ERROR, isError, MIXED } from '../../types/scalars.js';
import { isKnownMember } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { inferClassOperand } from '../expressions/class-names.js';
import { memberName } from '../expressions/properties.js';
import { viewpointOf } from '../viewpoint.js';
import { inferRemainingArguments, listArguments, passedBy } from './arguments.js';
import { concludeCall } from './call-effects.js';
import { enumResult } from './enum-methods.js';
import { callFound, type MethodCall, reportConstructorCall, unknownResult } from './methods.js';
import { type CallResult, plainResult } from './resolve.js';

export function inferStaticCall(ctx: Context, expr: ExprOf<'static-call'>, expected: Type | undefined): Type {
  const owner = inferClassOperand(ctx, expr.class, expr);
  const name = memberName(ctx, expr.name);
  const { objects, mixed } = receiversOf(owner);
  const args = listArguments(ctx, expr.args);
  if (mixed && !isError(mixed))
    ctx.report(
      'MixedMethodCall',
      expr.name,
      `Cannot be sure to call ${name ?? 'a method'} on a class that is not known`,
    );
  const found =
    name === undefined ? [] : objects.map((receiver) => findStaticMethod(ctx, calledOn(ctx, expr, receiver), name));
  const call = {
    at: expr,
    nameAt: { start: expr.start, end: expr.end },
    name: name ?? '',
    target: undefined,
    args,
    expected,
    isReference: expr.isReference,
  };
  const results = found.flatMap(
    (each, index) => callStatically(ctx, expr, call, each, objects[index] as Receiver, found) ?? [],
  );
  if (mixed || name === undefined) results.push(unknownResult(call, mixed ?? MIXED));
  inferRemainingArguments(ctx, args, passedBy(results, mixed !== undefined), true);
  return results.length > 0 ? concludeCall(ctx, expr, results) : owner.kind === 'never' ? owner : ERROR;
}

/** `self::` and `parent::` pass on the class that the current method was called on. */
function calledOn({ self }: Context, expr: ExprOf<'static-call'>, receiver: Receiver): Receiver {
  const isForwarding = expr.class.kind === 'name' && isRelativeName(expr.class.name);
  return isForwarding && self ? { ...receiver, self: self.thisType } : receiver;
}

function findStaticMethod(ctx: Context, receiver: Receiver, name: string): FoundMethod {
  const found = findMethod(viewpointOf(ctx), receiver, name, true);
  return found.kind === 'missing' && isKnownMember(ctx, found.symbol, `${name}()`)
    ? { kind: 'assumed', isIncomplete: false }
    : found;
}

function callStatically(
  ctx: Context,
  expr: ExprOf<'static-call'>,
  call: MethodCall,
  found: FoundMethod,
  receiver: Receiver,
  all: readonly FoundMethod[],
): CallResult | undefined {
  const written = expr.class.kind === 'name' ? expr.class.name : '';
  const forwarding = calledOn(ctx, expr, receiver);
  if (found.kind !== 'method') return callFound(ctx, call, found, forwarding, all);
  const { method, instance } = found;
  const symbol = ctx.h.findClass(instance.name);
  if (
    method.isAbstract &&
    !found.isFromMixin &&
    written !== '' &&
    written !== 'static' &&
    symbol?.flavor !== 'enum' &&
    !ctx.isInTrait
  ) {
    ctx.report('AbstractMethodCall', expr, `${method.displayName} is abstract`);
  }
  if (symbol?.flavor === 'enum' && method.isBuiltin && !call.isReference) {
    const called = callFound(ctx, call, found, forwarding, all);
    const type = enumResult(symbol, call.name, call.args[0]?.type);
    return type ? plainResult(type) : called;
  }
  if (method.name === '__construct' && (written === 'self' || written === 'static') && !ctx.isInTrait)
    reportConstructorCall(ctx, expr);
  if (method.isStatic || (found.isFromMixin && !isRelativeName(written)))
    return callFound(ctx, call, found, forwarding, all);
  const self = ctx.scope.get('$this')?.type;
  const inherited = self && ctx.self && asAncestor(ctx.h, ctx.self.thisType, instance.name);
  if (!self || !ctx.self || (!inherited && !ctx.self.traits.has(method.owner) && !found.isFromMixin)) {
    if (!found.isFromMixin)
      ctx.report(
        written === 'self' || written === 'static' ? 'NonStaticSelfCall' : 'InvalidStaticInvocation',
        expr,
        `${method.displayName} is not static, so it needs an object`,
      );
    return callFound(ctx, call, found, receiver, all);
  }
  const target: Expr = { kind: 'variable', name: 'this', start: expr.start, end: expr.class.end };
  return callFound(
    ctx,
    { ...call, target },
    { ...found, instance: inherited ? withStatic(inherited, false) : instance },
    { ...receiver, self },
    all,
  );
}
