// Narrows the left side of `instanceof`.
import type { ExprOf } from '../../parser/php/ast.js';
import { passingPart } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { classType, instanceOf, isObject, OBJECT } from '../../types/objects.js';
import { literalValue, NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, someMember, union } from '../../types/union.js';
import type { Context } from '../context.js';
import { lookUpClass } from '../expressions/class-names.js';
import { infer } from '../expressions/infer.js';
import type { Branches, Mode } from './test.js';
import { split } from './type-test.js';

export function testInstanceOf(ctx: Context, expr: ExprOf<'instanceof'>, mode: Mode): Branches {
  const type = infer(ctx, expr.value);
  const { tested, isExact, isKnown } = testedClass(ctx, expr);
  const shared = passingPart(ctx.h, type, tested);
  const hasUnknownAncestors = (): boolean =>
    someMember(concrete(type), (atom) => atom.kind === 'class' && ctx.h.isIncomplete(atom.name));
  const passing =
    shared.kind === 'never' && type.kind !== 'never' && (!isKnown || hasUnknownAncestors()) ? tested : shared;
  const failing = isExact ? subtract(ctx.h, type, tested) : type;
  // A test that only a docblock makes certain is not reported if it is negated, or takes the last member of a union:
  // it enforces what PHP does not.
  const before = expr.value.kind === 'variable' ? ctx.scope.get(`$${expr.value.name}`)?.base : undefined;
  const isValidation =
    failing.kind === 'never' &&
    ctx.facts.fromDocblock.has(expr.value) &&
    (mode.negated || (before?.kind === 'union' && subtract(ctx.h, before, union([tested, NULL])).kind !== 'never'));
  return split(ctx, {
    subject: expr.value,
    type,
    passing,
    failing,
    at: expr,
    mode: isValidation ? { ...mode, asValue: true } : mode,
    claim: tested,
  });
}

/** The type that is tested for. A failed test rules it out only if `isExact` is set. */
function testedClass(
  ctx: Context,
  { class: target }: ExprOf<'instanceof'>,
): { tested: Type; isExact: boolean; isKnown: boolean } {
  if (target.kind === 'name') {
    const symbol = lookUpClass(ctx, target, target, true);
    if (!symbol) return { tested: classType(target.name), isExact: true, isKnown: false };
    const tested = target.name === 'static' ? classType(symbol.name, [], { isStatic: true }) : instanceOf(symbol.name);
    return { tested, isExact: true, isKnown: symbol.flavor !== 'trait' };
  }
  const name = infer(ctx, target);
  const tested = mapMembers(concrete(name), (atom) => {
    if (atom.kind === 'class-string') return atom.of;
    const symbol = atom.kind === 'string' && atom.value !== undefined ? ctx.h.findClass(atom.value) : undefined;
    return symbol ? instanceOf(symbol.name) : isObject(atom) ? atom : OBJECT;
  });
  const isExact = literalValue(name) !== undefined && tested !== OBJECT;
  return { tested: tested.kind === 'never' ? OBJECT : tested, isExact, isKnown: isExact };
}
