// Comparison with an unevaluated operator as the target. Such a target is as opaque as a template.
import { flattened } from '../computed/conditional.js';
import type { Hierarchy } from '../hierarchy.js';
import { isSameType } from '../identity.js';
import type { Atom, ComputedType, Type } from '../model.js';
import { asOneArray } from '../operators/array-edits.js';
import { literalKey, MIXED, NEVER } from '../scalars.js';
import { withNarrowing } from '../templates.js';
import { concrete, hasTemplates } from '../traverse.js';
import { everyMember, filterMembers, union } from '../union.js';
import type { Comparison } from './comparison.js';
import { Fit } from './fit.js';

const REFLECTED = /properties-of$|^(template-type|int-mask-of|class-constant|named-field)$/;

/** Undefined leaves the answer to the rules for templates. */
export function fitComputed(c: Comparison, input: Atom, target: ComputedType): Fit | undefined {
  const { operator, operands, bound } = target;
  const [first = NEVER, second = NEVER, then = NEVER, otherwise = NEVER] = operands;
  if (operator === 'conditional') {
    if (c.allows('conditional-result')) {
      const branches = flattened(bound);
      return c.fitAny([branches, withArraysMerged(c.h, branches)], (whole) => c.fit(input, whole));
    }
    return c.fit(input, then) === Fit.Yes && c.fit(input, otherwise) === Fit.Yes ? Fit.Yes : undefined;
  }
  // An operator without templates depends only on `static`, as in `key-of<static::NAMES>`.
  if (REFLECTED.test(operator) || !hasTemplates(target))
    return c.allows('reflected-operator') ? c.fit(input, bound) : undefined;
  const key = operator === 'key-of' ? literalKey(input) : undefined;
  if (
    key !== undefined &&
    everyMember(concrete(first), (atom) => atom.kind === 'array' && atom.fields.get(key)?.optional === false)
  )
    return Fit.Yes;
  const [operand] =
    input.kind === 'computed' && input.operator === operator && operator !== 'offset' ? input.operands : [];
  if (operand?.kind === 'template' && isSameType(withNarrowing(operand, undefined), first)) return Fit.Yes;
  if (input.kind !== 'computed' || input.operator !== 'offset' || !isSameType(input.operands[0] ?? NEVER, first))
    return undefined;
  const isEntry =
    operator === 'value-of' || (operator === 'offset' && c.fit(input.operands[1] ?? MIXED, second) === Fit.Yes);
  return isEntry ? Fit.Yes : undefined;
}

function withArraysMerged(h: Hierarchy, type: Type): Type {
  const merged = asOneArray(
    h,
    filterMembers(type, (atom) => atom.kind === 'array'),
  );
  return merged ? union([filterMembers(type, (atom) => atom.kind !== 'array'), merged]) : type;
}
