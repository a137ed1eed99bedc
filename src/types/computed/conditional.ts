// `(T is A ? B : C)`: decided for each member of the subject by itself.
import { isEmptyArray } from '../arrays.js';
import { Fit } from '../compare/fit.js';
import { fitOf, isSubtype } from '../compare/subtype.js';
import type { Hierarchy } from '../hierarchy.js';
import { intersect } from '../intersect.js';
import { join } from '../join.js';
import type { Atom, ComputedType, Type } from '../model.js';
import { isError, NEVER, NULL } from '../scalars.js';
import { substitute, type Substitution } from '../substitute.js';
import { subtract } from '../subtract.js';
import { concrete, hasTemplates } from '../traverse.js';
import { everyMember, mapMembers, membersOf, union } from '../union.js';

export function conditionalType(subject: Type, target: Type, then: Type, otherwise: Type): ComputedType {
  const operands = [subject, target, then, otherwise];
  return { kind: 'computed', operator: 'conditional', operands, bound: union([then, otherwise]), narrowed: undefined };
}

/** The members of `subject` that can pass the test, and those that can fail it. */
export function splitByCondition(h: Hierarchy, subject: Type, target: Type): [passing: Type, failing: Type] {
  if (isError(subject) || subject.kind === 'never') return [subject, subject];
  const passing: Type[] = [];
  const failing: Type[] = [];
  for (const member of membersOf(subject)) {
    if (certainlyPasses(h, member, target)) {
      passing.push(member);
      continue;
    }
    // A string literal that does not certainly pass fails, even if it could name a class that is not known.
    passing.push(member.kind === 'string' && member.value !== undefined ? NEVER : sharedPart(h, member, target));
    failing.push(subtract(h, member, target));
  }
  return [union(passing), union(failing)];
}

function certainlyPasses(h: Hierarchy, member: Atom, target: Type): boolean {
  if (isSubtype(h, member, target)) return true;
  // A lenient fit is enough here: a new object's arguments are open, and an untyped parameter takes anything.
  return (member.kind === 'class' || member.kind === 'callable') && fitOf(h, member, target) === Fit.Yes;
}

function sharedPart(h: Hierarchy, member: Atom, target: Type): Type {
  // The empty array does not count, although it is a list among arrays of any keys (leniency: empty-branch).
  const shared = membersOf(intersect(h, member, target)).filter((part) => !isEmptyArray(part) || isEmptyArray(target));
  // An array with template keys does not count as a list: the other branch keeps the keys, and holds for a list too.
  const hasOpenKeys = everyMember(
    concrete(member),
    (atom) => (atom.kind === 'array' || atom.kind === 'iterable') && hasTemplates(atom.key),
  );
  if (hasOpenKeys && everyMember(target, (atom) => atom.kind === 'array' && atom.isList && !isEmptyArray(atom)))
    return NEVER;
  return union(shared);
}

export function evaluateConditional(h: Hierarchy, type: ComputedType, using: Substitution): Type {
  const [declaredSubject = NEVER, declaredTarget = NEVER, then = NEVER, otherwise = NEVER] = type.operands;
  const again = (part: Type): Type => substitute(h, part, using);
  const [subject, target] = [again(declaredSubject), again(declaredTarget)];
  const decl = declaredSubject.kind === 'template' ? declaredSubject.decl : undefined;
  const isRenamed =
    subject.kind === 'template' &&
    (using.keepsConditions || (subject.decl.name === decl?.name && subject.decl.owner === decl.owner));
  const isKeptOperator = using.keepsConditions && subject.kind === 'computed';
  if (isKeptOperator || (decl && (!using.types.has(decl) || isRenamed)))
    return conditionalType(subject, target, again(then), again(otherwise));
  if (subject.kind === 'never')
    return isSubtype(h, target, NEVER) ? again(then) : join(h, [again(then), again(otherwise)]);
  const branch = (result: Type, part: Type): Type => {
    if (part.kind === 'never') return NEVER;
    return decl ? substitute(h, result, { ...using, types: new Map(using.types).set(decl, part) }) : again(result);
  };
  const [passing, failing] = splitByCondition(h, subject, target);
  return join(h, [branch(then, passing), branch(otherwise, failing)]);
}

export function isConditional(type: Type): type is ComputedType & { operator: 'conditional' } {
  return type.kind === 'computed' && type.operator === 'conditional';
}

/** Replaces each conditional type by the union of its branches, and `void` by null. */
export function flattened(type: Type): Type {
  return mapMembers(type, (atom) => (isConditional(atom) ? flattened(atom.bound) : atom.kind === 'void' ? NULL : atom));
}
