// One type from a native declaration and its docblock.
import { accepts } from '../types/compare/subtype.js';
import type { Hierarchy } from '../types/hierarchy.js';
import { intersect } from '../types/intersect.js';
import type { Type } from '../types/model.js';
import { isError } from '../types/scalars.js';
import { isSymbolic } from '../types/templates.js';
import { mapMembers, nullable, someMember } from '../types/union.js';

/** The docblock refines the native type. What it allows beyond that, PHP would reject. */
export function refineNative(h: Hierarchy, native: Type | undefined, documented: Type): Type {
  if (!native || native.kind === 'mixed') return documented;
  if (isError(documented)) return native;
  const refined = mapMembers(documented, (atom) => (isSymbolic(atom) || accepts(h, native, atom) ? atom : intersect(h, atom, native)));
  return refined.kind === 'never' ? documented : refined;
}

/** Authors often leave out of the docblock the null that the native type allows. */
export function keepNativeNull(native: Type | undefined, documented: Type): Type {
  const isNullable = native !== undefined && someMember(native, (atom) => atom.kind === 'null');
  const decidesItself = documented.kind === 'never' || someMember(documented, (atom) => atom.kind === 'computed');
  return isNullable && !decidesItself ? nullable(documented) : documented;
}
