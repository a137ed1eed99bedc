// `echo`, `print` and `exit`, which take their operand as a function would.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { INT, NULL, SCALAR, STRING } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { filterMembers, union } from '../../types/union.js';
import type { Context } from '../context.js';
import { canBeText } from '../expressions/casts.js';
import { infer } from '../expressions/infer.js';
import { findMismatches, reportMismatches } from '../mismatch.js';
import { noteEffect } from '../purity.js';
import { ARGUMENT_ISSUES } from './argument-checks.js';

const PRINTABLE = union([SCALAR, NULL]);

function checkOperand(ctx: Context, at: Expr, given: Type, accepted: Type, symbol: string, position?: number): void {
  const subject = position === undefined ? symbol : `Argument ${position + 1} of ${symbol}`;
  const rest = filterMembers(
    concrete(given),
    (atom) => !((isObject(atom) || atom.kind === 'resource') && canBeText(ctx, atom)),
  );
  const found = findMismatches(ctx.h, rest, accepted, false);
  const mismatches = found.includes('invalid') && rest !== concrete(given) ? (['possibly-invalid'] as const) : found;
  const message = (_: string, actual: string): string => `${subject} expects a string, but ${actual} is given`;
  reportMismatches(ctx, mismatches, { issues: ARGUMENT_ISSUES, at, given, wanted: accepted, message, symbol });
}

export function checkEchoed(ctx: Context, value: Expr, construct: 'echo' | 'print', position: number): void {
  checkOperand(ctx, value, infer(ctx, value), PRINTABLE, construct, position);
  noteEffect(ctx, 'impure', 'ImpureFunctionCall', value, `use ${construct}`);
}

export function checkExitStatus(ctx: Context, value: Expr): void {
  const type = infer(ctx, value);
  checkOperand(ctx, value, type, union([STRING, INT]), 'exit');
  if (type.kind !== 'int') noteEffect(ctx, 'impure', 'ImpureFunctionCall', value, 'print a message with exit');
}
