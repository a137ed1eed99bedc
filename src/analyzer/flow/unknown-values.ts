// Reports values of unknown type that go into variables, unless a guard validates them afterwards.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import type { Context } from '../context.js';

export interface UnknownValue {
  readonly target: Expr;
  readonly path: string;
  /** The id of the binding that holds it, if a whole variable does. */
  valueId: number | undefined;
  isValidated: boolean;
}

/** Only this many of the latest values are watched, since a guard follows its assignment closely. */
const WATCHED = 16;

/** Notes an unknown value in a variable or its element. A property is checked against its declared type instead. */
export function checkKnownValue(ctx: Context, target: Expr, type: Type): UnknownValue | undefined {
  if (type.kind !== 'mixed' || type.isError) return undefined;
  let root = target;
  while (root.kind === 'offset') root = root.target;
  if (root.kind !== 'variable' || root.name.startsWith('_')) return undefined;
  const value = { target, path: `$${root.name}`, valueId: undefined, isValidated: false };
  ctx.values.unknown.push(value);
  return value;
}

function heldType({ scope }: Context, { path, valueId }: UnknownValue): Type | undefined {
  const binding = scope.get(path);
  return binding && binding.valueId === valueId && !binding.isUncertain && scope.state === 'live'
    ? binding.type
    : undefined;
}

/** Checks a statement, and notes the values whose type is known after it. */
export function watchValidation(ctx: Context, check: () => void): void {
  const unknown = ctx.values.unknown.slice(-WATCHED).filter((value) => heldType(ctx, value)?.kind === 'mixed');
  check();
  for (const value of unknown) value.isValidated ||= (heldType(ctx, value)?.kind ?? 'mixed') !== 'mixed';
}

export function reportUnknownValues(ctx: Context): void {
  for (const { target, path, isValidated } of ctx.values.unknown.splice(0)) {
    if (isValidated) continue;
    const place = target.kind === 'variable' ? path : `an element of ${path}`;
    ctx.report('MixedAssignment', target, `The type of the value assigned to ${place} is not known`, { symbol: path });
  }
}
