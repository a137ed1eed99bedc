// Narrows integers to ranges by `<`, `<=`, `>` and `>=`.
import type { ExprOf } from '../../parser/php/ast.js';
import { intersect } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { intRange, NEVER } from '../../types/scalars.js';
import { boundOf, isSymbolic, withBound } from '../../types/templates.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, membersOf } from '../../types/union.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { indexBound } from '../flow/list-indexes.js';
import { narrow } from '../flow/narrow.js';
import type { Operand } from './equality.js';
import { outcome, type Branches, type Mode } from './test.js';
import { split } from './type-test.js';

type OrderOperator = '<' | '<=' | '>' | '>=';

const MIRRORED: Record<OrderOperator, OrderOperator> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const OPPOSITE: Record<OrderOperator, OrderOperator> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** The least and the greatest value of a type that holds only integers. */
function extent(type: Type): [min: number, max: number] | undefined {
  const members = membersOf(concrete(type));
  const ints = members.filter((atom) => atom.kind === 'int');
  if (ints.length === 0 || ints.length < members.length) return undefined;
  return [Math.min(...ints.map((int) => int.min)), Math.max(...ints.map((int) => int.max))];
}

/** The part of `type` that can stand in `order` to some integer from `min` to `max`. */
function restrict(ctx: Context, type: Type, order: OrderOperator, [min, max]: [number, number]): Type {
  const isBelow = order.startsWith('<');
  const gap = order.length === 1 ? 1 : 0;
  const range = isBelow ? intRange(-Infinity, max - gap) : intRange(min + gap, Infinity);
  // PHP compares an integer with null or false as a bool, so they equal 0 and are less than any other integer.
  const dropsMissing =
    order === '>' || (order === '>=' && (min > 0 || max < 0)) || (order === '<' && min === 0 && max === 0);
  return mapMembers(type, (atom) => {
    if (isSymbolic(atom)) return withBound(atom, restrict(ctx, boundOf(atom), order, [min, max]));
    if (atom.kind === 'int') return intersect(ctx.h, atom, range);
    return dropsMissing && (atom.kind === 'null' || (atom.kind === 'bool' && atom.value === false)) ? NEVER : atom;
  });
}

function isConstant(type: Type): boolean {
  return type.kind === 'int' && type.min === type.max;
}

export function testOrdering(ctx: Context, expr: ExprOf<'binary'>, mode: Mode): Branches {
  const left: Operand = [expr.left, infer(ctx, expr.left)];
  const right: Operand = [expr.right, infer(ctx, expr.right)];
  const isReversed = !extent(right[1]) || (isConstant(left[1]) && !isConstant(right[1]));
  const [[subject, type], [other, limit]] = isReversed ? [right, left] : [left, right];
  const order = isReversed ? MIRRORED[expr.operator as OrderOperator] : (expr.operator as OrderOperator);
  const ends = extent(limit);
  if (!ends) return outcome(ctx.scope, ctx.scope.copy());
  const [passing, failing] = [restrict(ctx, type, order, ends), restrict(ctx, type, OPPOSITE[order], ends)];
  // A certain outcome is not reported if the limit varies, or for a harmless check such as `count($a) >= 0`.
  const asValue =
    mode.asValue ||
    !isConstant(limit) ||
    (subject.kind === 'call' && ends[0] === 0 && (order === '>=' || order === '<'));
  const branches = split(ctx, {
    subject,
    type,
    passing,
    failing,
    other,
    at: expr,
    mode: { ...mode, asValue },
    claim: `${order} ${printType(limit)}`,
  });
  const [lower, upper] = expr.operator.startsWith('<') ? [expr.left, expr.right] : [expr.right, expr.left];
  indexBound(ctx, ctx.scope, upper)(branches.yes, lower);
  indexBound(ctx, ctx.scope, lower)(branches.no, upper);
  const own = extent(type);
  if (own && !isConstant(limit)) {
    for (const [scope, holds] of [
      [branches.yes, order],
      [branches.no, OPPOSITE[order]],
    ] as const) {
      const narrowed = restrict(ctx, limit, MIRRORED[holds], own);
      if (narrowed.kind !== 'never') narrow(ctx, scope, other, narrowed);
    }
  }
  return branches;
}
