// Reading global constants, class constants and `::class`.
import type { ExprOf } from '../../parser/php/ast.js';
import { magicConstantType } from '../../symbols/constant-expression.js';
import { findClassConstant } from '../../symbols/members/constants.js';
import { receiversOf } from '../../symbols/members/receivers.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { classNameOf } from '../../types/class-names.js';
import { compute } from '../../types/computed/compute.js';
import { isSameType } from '../../types/identity.js';
import type { Type } from '../../types/model.js';
import { classString, classType, OBJECT } from '../../types/objects.js';
import { ERROR, isError, MIXED, NEVER, NON_FALSY_STRING, stringLiteral } from '../../types/scalars.js';
import { someMember, union } from '../../types/union.js';
import { widenToKind } from '../../types/widen.js';
import { ARGUMENT_ISSUES } from '../calls/argument-checks.js';
import { isKnownMember, isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { pathOf } from '../flow/paths.js';
import { findMismatches, reportMismatches } from '../mismatch.js';
import { viewpointOf } from '../viewpoint.js';
import { inferClassOperand, lookUpClass, namesOneClass } from './class-names.js';
import { infer } from './infer.js';

export function inferConstant(ctx: Context, expr: ExprOf<'constant'>): Type {
  const { name, fallback } = expr.name;
  const symbol = ctx.h.findConstant(name) ?? (fallback === undefined ? undefined : ctx.h.findConstant(fallback));
  if (symbol) checkUsage(ctx.check, ctx.types, ctx.namespace, expr, symbol);
  const type = ctx.scope.get(`::${name}`)?.type ?? (symbol?.scope.role === 'builtin' ? symbol.type : symbol?.valueType);
  if (type) return isError(type) ? MIXED : type;
  if (isKnownToExist(ctx, fallback ?? name) || isKnownToExist(ctx, name)) return MIXED;
  ctx.report('UndefinedConstant', expr, `Constant ${fallback ?? name} does not exist`, { symbol: name });
  return ERROR;
}

function inferClassName(ctx: Context, expr: ExprOf<'class-constant'>): Type {
  const { class: owner } = expr;
  if (owner.kind !== 'name') {
    const given = infer(ctx, owner);
    const message = (_: string, actual: string): string => `::class needs an object, but ${actual} is given`;
    reportMismatches(ctx, findMismatches(ctx.h, given, OBJECT, false), {
      issues: ARGUMENT_ISSUES,
      at: owner,
      given,
      wanted: OBJECT,
      message,
    });
    return classNameOf(ctx.h, given);
  }
  const symbol = lookUpClass(ctx, owner, expr, true);
  if (!symbol)
    return ['self', 'static', 'parent'].includes(owner.name) ? ERROR : classString(classType(owner.name), true);
  if (owner.name === 'static') return classString(symbol.thisType);
  return classString(classType(symbol.name), !(owner.name === 'self' && symbol.flavor === 'trait'));
}

export function inferClassConstant(ctx: Context, expr: ExprOf<'class-constant'>, expected?: Type): Type {
  if (expr.name.kind === 'identifier' && expr.name.name === 'class') return inferClassName(ctx, expr);
  const owner = inferClassOperand(ctx, expr.class, expr);
  const written = expr.name.kind === 'identifier' ? stringLiteral(expr.name.name) : infer(ctx, expr.name);
  const { objects, mixed } = receiversOf(owner);
  if (written.kind !== 'string' || written.value === undefined || mixed) return mixed ?? MIXED;
  const name = written.value;
  const isExact = namesOneClass(ctx, expr.class);
  const type = union(
    objects.map((receiver) => {
      const { self } = receiver;
      const found = findClassConstant(viewpointOf(ctx), receiver, name);
      if (found.kind !== 'declared') {
        if (self.kind === 'class' && ctx.h.isIncomplete(self.name)) return ERROR;
        if (found.kind !== 'missing' || isKnownMember(ctx, found.symbol, name)) return MIXED;
        ctx.report('UndefinedConstant', expr, `Constant ${found.symbol.displayName}::${name} does not exist`, {
          symbol: `${found.symbol.name}::${name}`,
        });
        return ERROR;
      }
      const { member: constant, instance, isVisible } = found;
      const symbol = ctx.h.findClass(instance.name);
      if (!isVisible)
        ctx.report('InaccessibleClassConstant', expr, `${constant.displayName} is ${constant.visibility}`);
      checkUsage(ctx.check, ctx.types, ctx.namespace, expr, constant);
      if (isExact || constant.isEnumCase || constant.isFinal || symbol?.isFinal || constant.visibility === 'private')
        return constant.valueType;
      ctx.facts.setFromDocblock(expr, true);
      // A subclass may give it another value, of the declared type or else of the same kind.
      const declared = constant.written.documented ?? constant.written.native;
      const exact = compute(ctx.h, 'class-constant', [self, written]);
      const isWanted = exact.kind === 'computed' && someMember(expected ?? NEVER, (atom) => isSameType(atom, exact));
      return isWanted || (self.kind === 'template' && !declared)
        ? exact
        : (declared ?? widenToKind(ctx.h, constant.valueType));
    }),
  );
  return (ctx.scope.paths.size > 0 ? ctx.scope.get(pathOf(ctx, expr) ?? '')?.type : undefined) ?? type;
}

export function inferMagicConstant({ fn, types }: Context, { name }: ExprOf<'magic-constant'>): Type {
  if (!fn || (name !== '__METHOD__' && name !== '__FUNCTION__')) return magicConstantType(name, types);
  if (!(fn instanceof MethodSymbol)) return 'kind' in fn.decl ? stringLiteral(fn.displayName) : NON_FALSY_STRING;
  if (name === '__FUNCTION__') return stringLiteral(fn.decl.name.name);
  return types.host?.decl.isAnonymous === false
    ? stringLiteral(`${types.host.name}::${fn.decl.name.name}`)
    : NON_FALSY_STRING;
}
