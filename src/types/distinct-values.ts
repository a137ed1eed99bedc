// A fast path for testing a union of cases or words against one of them, as each arm of a large `match` does.
import { isSameType } from './identity.js';
import type { Type } from './model.js';
import { everyMember } from './union.js';

function nameOf(type: Type): string | undefined {
  if (type.kind === 'enum-case') return type.case;
  return type.kind === 'string' ? type.value : undefined;
}

/** Whether `value` and each member of `type` is one enum case or one string, so that two are the same or disjoint. */
export function areDistinctValues(type: Type, value: Type): boolean {
  return nameOf(value) !== undefined && everyMember(type, (atom) => nameOf(atom) !== undefined);
}

export function isSameValue(a: Type, b: Type): boolean {
  return nameOf(a) === nameOf(b) && isSameType(a, b);
}
