// One type from a native declaration and its docblock.
import { accepts } from '../types/compare/subtype.js';
import type { Hierarchy } from '../types/hierarchy.js';
import { intersect } from '../types/intersect.js';
import type { Type } from '../types/model.js';
import { classType, intersectionOf, partsOf } from '../types/objects.js';
import { isError } from '../types/scalars.js';
import { isSymbolic } from '../types/templates.js';
import { concrete } from '../types/traverse.js';
import { mapMembers, nullable, someMember } from '../types/union.js';

/** PHP checks no type arguments, so the defaults that a bare native name takes restrict nothing. */
export function withoutArguments(native: Type): Type {
  return mapMembers(native, (atom) =>
    intersectionOf(
      partsOf(atom).map((part) => (part.kind === 'class' ? classType(part.name, [], { isStatic: part.isStatic }) : part)),
    ),
  );
}

/** The docblock refines the native type. What it allows beyond that, PHP would reject. */
export function refineNative(h: Hierarchy, native: Type | undefined, documented: Type): Type {
  if (!native || native.kind === 'mixed') return documented;
  if (isError(documented)) return native;
  const limit = withoutArguments(native);
  const refined = mapMembers(documented, (atom) =>
    isSymbolic(atom) || accepts(h, limit, atom) ? atom : intersect(h, atom, limit),
  );
  return refined.kind === 'never' ? documented : refined;
}

export function hasNullInBound(type: Type): boolean {
  return type.kind === 'template' && someMember(concrete(type), (atom) => atom.kind === 'null');
}

/** Authors often leave out of the docblock the null that the native type allows. */
export function keepNativeNull(native: Type | undefined, documented: Type): Type {
  const isNullable = native !== undefined && someMember(native, (atom) => atom.kind === 'null');
  const decidesItself =
    documented.kind === 'never' || someMember(documented, (atom) => atom.kind === 'computed' || hasNullInBound(atom));
  return isNullable && !decidesItself ? nullable(documented) : documented;
}
