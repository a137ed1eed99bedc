// An array literal with closures in it, as an argument. Its entries are inferred like arguments of their own, so that
// each closure is typed from the templates that the other entries solve.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { parameterOf } from '../../types/objects.js';
import { literalKey, MIXED, NEVER } from '../../types/scalars.js';
import type { Solution, Solver } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { mentions, unalias } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import type { Context } from '../context.js';
import { inferArrayLiteral } from '../expressions/array-literal.js';
import { infer, record } from '../expressions/infer.js';
import { handOver } from '../widening/unshared.js';
import type { Pairing } from './arguments.js';

export interface SplitArray {
  readonly whole: Pairing;
  readonly parts: readonly Pairing[];
}

function holdsClosure(expr: Expr): boolean {
  return (
    expr.kind === 'closure' || (expr.kind === 'array' && expr.items.some((item) => item && holdsClosure(item.value)))
  );
}

/** Splits an array literal that holds closures into its entries. Undefined for any other argument. */
export function splitArray(ctx: Context, solver: Solver, whole: Pairing): SplitArray | undefined {
  const { arg, param } = whole;
  if (arg.expr?.kind !== 'array' || param.byRef || !mentions(param.type, (decl) => solver.solves(decl)))
    return undefined;
  const parts = entriesAs(ctx, whole, arg.expr, param.type);
  return parts && { whole, parts };
}

/** The innermost entries, each with the type that `declared` has in its place. */
function entriesAs(ctx: Context, whole: Pairing, expr: Expr, declared: Type): Pairing[] | undefined {
  if (expr.kind !== 'array' || expr.doc || !holdsClosure(expr)) return undefined;
  const containers = membersOf(unalias(declared)).filter((atom) => atom.kind === 'array' || atom.kind === 'iterable');
  const [container] = containers;
  const items = expr.items.flatMap((item) => (item && !item.spread && !item.byRef ? [item] : []));
  if (!container || containers.length > 1 || items.length < expr.items.length) return undefined;
  // Keys must have no side effects, since they are inferred after the values here.
  if (items.some(({ key }) => key && !CONSTANT_KEYS.has(key.kind))) return undefined;
  return items.flatMap(({ key, value }, position): Pairing[] => {
    const name = key ? literalKey(ctx.peek(() => infer(ctx, key))) : position;
    const type = (container.kind === 'array' ? container.fields.get(name ?? NaN)?.type : undefined) ?? container.value;
    const param = parameterOf(type.kind === 'never' ? MIXED : type);
    return entriesAs(ctx, whole, value, type) ?? [{ arg: { at: value, expr: value }, param, position: whole.position }];
  });
}

const CONSTANT_KEYS = new Set<Expr['kind']>(['int', 'string', 'constant', 'class-constant', 'variable']);

/** Puts the inferred entries together, and gives the argument's type. */
export function joinArray(ctx: Context, { types }: Solution, { whole, parts }: SplitArray): Type {
  const inferred = new Map<Expr, Type>();
  for (const { arg, param } of parts) {
    const wanted = substitute(ctx.h, param.type, { types }, true);
    if (arg.expr && arg.type) inferred.set(arg.expr, handOver(ctx, arg.expr, arg.type, wanted, 'stored in an array'));
  }
  const build = (expr: Expr): Type => {
    if (expr.kind !== 'array' || inferred.has(expr)) return inferred.get(expr) ?? NEVER;
    for (const item of expr.items) if (item) inferred.set(item.value, build(item.value));
    return record(ctx, expr, inferArrayLiteral(ctx, expr, undefined, inferred));
  };
  return (whole.arg.type = whole.arg.expr ? build(whole.arg.expr) : NEVER);
}
