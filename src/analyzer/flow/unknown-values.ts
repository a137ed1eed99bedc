// Reports values of unknown type that go into variables, unless their type is tested afterwards.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import type { Context } from '../context.js';
import type { Binding } from './scope.js';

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

/** Notes that a test has found a type for the value in a variable. Its other uses are reported where they stand. */
export function noteValidated({ values }: Context, { valueId }: Binding, type: Type): void {
  if (type.kind === 'mixed' || type.kind === 'null' || type.kind === 'never') return;
  for (const value of values.unknown.slice(-WATCHED)) value.isValidated ||= value.valueId === valueId;
}

export function reportUnknownValues(ctx: Context): void {
  for (const { target, path, isValidated } of ctx.values.unknown.splice(0)) {
    if (isValidated) continue;
    const place = target.kind === 'variable' ? path : `an element of ${path}`;
    ctx.report('MixedAssignment', target, `The type of the value assigned to ${place} is not known`, { symbol: path });
  }
}
