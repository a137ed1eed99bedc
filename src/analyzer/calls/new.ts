// `new`: the constructor's call also solves the class's templates.
import type { ExprOf } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { canCall } from '../../symbols/members/methods.js';
import { type Receiver, receiversOf } from '../../symbols/members/receivers.js';
import { compute } from '../../types/computed/compute.js';
import type { ClassType, Type } from '../../types/model.js';
import { asClass, classType, OBJECT, signatureOf, withStatic } from '../../types/objects.js';
import { ERROR, isError, MIXED } from '../../types/scalars.js';
import { withNarrowing } from '../../types/templates.js';
import { Feature, featuresOf } from '../../types/traverse.js';
import { assume } from '../conditions/assertions.js';
import { guardDeclaration } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { inferClassOperand, namesOneClass } from '../expressions/class-names.js';
import { isDeclaredOperand } from '../expressions/operator-values.js';
import { noteEffect } from '../purity.js';
import { viewpointOf } from '../viewpoint.js';
import { fixedValue, joinArms, type Value } from '../widening/unshared.js';
import { type Arg, inferRemainingArguments, listArguments } from './arguments.js';
import { resultOf } from './inference.js';
import { signatureThrough } from './invoke.js';
import { changesOnlyItsObject } from './plain-constructors.js';
import { resolveCall } from './resolve.js';
import { methodRule } from './rules.js';

type New = ExprOf<'new'>;

export function inferNew(ctx: Context, expr: New, expected: Type | undefined): Type {
  if (expr.class.kind === 'class') guardDeclaration(ctx, expr.class);
  const named =
    expr.class.kind === 'class'
      ? classType(ctx.h.classOf(expr.class, ctx.types).name)
      : inferClassOperand(ctx, expr.class, expr);
  const { objects, mixed } = receiversOf(named);
  const args = listArguments(ctx, expr.args);
  const values = objects.map((receiver) => construct(ctx, expr, receiver, args, expected));
  if (mixed && !isError(mixed))
    ctx.report('MixedMethodCall', expr, 'Cannot check the constructor of a class that is not known');
  if (mixed) values.push(fixedValue(named.kind === 'template' ? named : isError(mixed) ? mixed : OBJECT));
  inferRemainingArguments(ctx, args, ERROR, true);
  const name = expr.class.kind === 'name' || expr.class.kind === 'class' ? undefined : ctx.facts.types.get(expr.class);
  if (name?.kind === 'template' && isDeclaredOperand(ctx, 'new', name))
    return compute(ctx.h, 'new', [withNarrowing(name, undefined)]);
  return values.length > 0 ? joinArms(ctx, expr, values) : named;
}

function construct(
  ctx: Context,
  expr: New,
  { self, parts }: Receiver,
  args: readonly Arg[],
  expected: Type | undefined,
): Value {
  const instance = parts.map(asClass).find(Boolean);
  const symbol = instance && ctx.h.findClass(instance.name);
  if (!instance) ctx.report('MixedMethodCall', expr, 'Cannot check the constructor of a class that is not known');
  if (!instance || !symbol) return fixedValue(self);
  const isExact = expr.class.kind === 'class' || namesOneClass(ctx, expr.class);
  checkInstantiable(ctx, expr, symbol, isExact);
  const constructor = symbol.findMethod('__construct');
  if (constructor) {
    if (!canCall(viewpointOf(ctx), constructor))
      ctx.report('InaccessibleMethod', expr, `${constructor.displayName} is ${constructor.visibility}`);
    // A class may call its own deprecated constructor, since the factories that replace it must.
    if (constructor.owner !== ctx.self) checkUsage(ctx.check, ctx.types, ctx.namespace, expr, constructor);
    if (
      constructor.purity === 'impure' &&
      !symbol.isBuiltin &&
      constructor.decl.body?.length &&
      !changesOnlyItsObject(ctx, constructor, symbol)
    )
      noteEffect(
        ctx,
        'impure',
        'ImpureMethodCall',
        expr,
        `call ${constructor.displayName}, which may have side effects`,
      );
  } else if (symbol.isIncomplete || (!isExact && !symbol.isFinal)) {
    inferRemainingArguments(ctx, args, symbol.isIncomplete ? ERROR : MIXED, true);
  }
  const hasArguments = instance.args.length > 0 && !instance.variances?.includes('bivariant');
  // A class name held in a variable brings its arguments along; otherwise the constructor's call finds them.
  const solvesClass =
    symbol.templates.length > 0 && self.kind === 'class' && (expr.class.kind === 'name' || !hasArguments);
  const made: ClassType = solvesClass ? withStatic(symbol.thisType, instance.isStatic) : instance;
  const own = constructor ? signatureThrough(ctx, constructor, made, solvesClass ? made : self) : signatureOf([], made);
  const returns = solvesClass ? classType(made.name, made.args) : self;
  const signature = {
    ...own,
    templates: [...(solvesClass ? symbol.templates : []), ...own.templates],
    returns,
    thisOut: undefined,
  };
  const given = constructor || (!symbol.isIncomplete && (isExact || symbol.isFinal)) ? args : [];
  const rule = constructor && methodRule(ctx, constructor.owner.name, '__construct');
  const site = {
    at: expr,
    name: `${symbol.displayName}::__construct`,
    signature,
    args: given,
    callee: constructor,
    rule,
    expected,
  };
  const { type, solution, assertions, open } = resolveCall(ctx, site);
  // Assertions hold only for the exact class, since a subclass may have another constructor. None is reported as
  // redundant, since the call is there to make the object.
  if (isExact && assertions.length > 0) ctx.silently(() => assume(ctx, assertions, expr));
  const result = own.thisOut ? resultOf(ctx, site, own.thisOut, solution) : type;
  if (result.kind !== 'class' || !solvesClass) return fixedValue(result);
  return {
    type: withStatic(result, instance.isStatic),
    open: open && !own.thisOut ? withStatic(open, instance.isStatic) : undefined,
  };
}

/** Whether the body returns `static`. Only then do callers rely on `new static` having a subclass's arguments. */
function returnsStatic({ enclosingFunction }: Context): boolean {
  return enclosingFunction !== undefined && (featuresOf(enclosingFunction.signature.returns) & Feature.Static) !== 0;
}

function checkInstantiable(ctx: Context, expr: New, symbol: ClassSymbol, isExact: boolean): void {
  if (isExact && symbol.flavor === 'interface')
    ctx.report('InterfaceInstantiation', expr, `${symbol.displayName} is an interface`);
  else if (isExact && symbol.decl.isAbstract && !ctx.isInTrait)
    ctx.report('AbstractInstantiation', expr, `${symbol.displayName} is abstract`);
  else if (symbol.flavor === 'enum' || (isExact && symbol.flavor === 'trait' && !ctx.isInTrait))
    ctx.report('UndefinedClass', expr, `${symbol.displayName} is not a class, and has no instances to make`);
  if (isExact || symbol.isFinal || symbol.flavor !== 'class') return;
  const ancestry = symbol.selfAndAncestors();
  const promises = (flag: string): boolean => ancestry.some((each) => each.doc.flags.has(flag));
  const isFixed = ancestry.some((each) => {
    const constructor = each.methods.get('__construct');
    return constructor && (constructor.decl.isFinal || constructor.isAbstract);
  });
  if (!isFixed && !promises('consistent-constructor')) {
    ctx.report('UnsafeInstantiation', expr, `A subclass of ${symbol.displayName} may have another constructor`, {
      reasons: ['make the constructor final, or mark the class @psalm-consistent-constructor'],
    });
  } else if (
    symbol.templates.length > 0 &&
    !promises('consistent-templates') &&
    expr.class.kind === 'name' &&
    returnsStatic(ctx)
  ) {
    ctx.report('UnsafeGenericInstantiation', expr, `A subclass of ${symbol.displayName} may fix its templates`, {
      reasons: ['mark the class @psalm-consistent-templates'],
    });
  }
}
