// Narrows the values of an array after a `foreach` that has tested every one of them.
import type { StmtOf } from '../../parser/php/ast.js';
import { makeArray } from '../../types/arrays.js';
import type { Type } from '../../types/model.js';
import { iterableOf } from '../../types/objects.js';
import { mapMembers } from '../../types/union.js';
import type { Context } from '../context.js';
import { type Binding, bindingOf } from '../flow/scope.js';

/** `checked` is the loop variable's type at the end of a round. `before` is the subject's binding before the loop. */
export function noteValidatedEntries(
  ctx: Context,
  { subject }: StmtOf<'foreach'>,
  before: Binding | undefined,
  checked: Type,
): void {
  const now = subject.kind === 'variable' ? ctx.scope.get(`$${subject.name}`) : undefined;
  if (subject.kind !== 'variable' || !now || now.valueId !== before?.valueId || checked.kind === 'mixed') return;
  const type = mapMembers(now.type, (atom) => {
    if (atom.kind === 'iterable') return iterableOf(atom.key, checked);
    return atom.kind === 'array' && atom.fields.size === 0 ? makeArray({ ...atom, value: checked }) : atom;
  });
  ctx.scope.set(`$${subject.name}`, bindingOf(type, { ...now, isUncertain: true }));
}
