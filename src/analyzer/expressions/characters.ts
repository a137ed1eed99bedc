// Tracks the strings that are known to be one character long, which no type expresses.
import type { Expr } from '../../parser/php/ast.js';
import { concrete } from '../../types/traverse.js';
import { everyMember } from '../../types/union.js';
import type { Context } from '../context.js';
import type { Jumps } from '../context/control-flow.js';

function currentPass(ctx: Context): Jumps | undefined {
  return ctx.control.jumps.findLast(({ isSwitch }) => !isSwitch);
}

/** Whether an inferred expression is an offset of a string, or a variable that still holds one. */
export function isCharacter(ctx: Context, expr: Expr): boolean {
  if (expr.kind === 'offset') {
    const owner = ctx.facts.types.get(expr.target);
    return !!owner && everyMember(concrete(owner), ({ kind }) => kind === 'string' || kind === 'class-string');
  }
  const binding = expr.kind === 'variable' ? ctx.scope.get(`$${expr.name}`) : undefined;
  const { characters } = ctx.values;
  // A binding from before a loop also stands for the longer strings that later rounds assign.
  return !!binding && !binding.isUncertain && characters.has(binding) && characters.get(binding) === currentPass(ctx);
}

/** Records that the variable at `path` has just been given one character. */
export function noteCharacter(ctx: Context, path: string): void {
  const binding = ctx.scope.get(path);
  if (binding) ctx.values.characters.set(binding, currentPass(ctx));
}
