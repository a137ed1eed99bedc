// One type from a native declaration and its docblock.
import { accepts } from '../types/compare/subtype.js';
import type { Hierarchy } from '../types/hierarchy.js';
import { intersect } from '../types/intersect.js';
import type { Atom, Type } from '../types/model.js';
import { classType, intersectionOf, partsOf } from '../types/objects.js';
import { INT, isError } from '../types/scalars.js';
import { isSymbolic } from '../types/templates.js';
import { concrete, hasTemplates } from '../types/traverse.js';
import { filterMembers, mapMembers, nullable, someMember, union } from '../types/union.js';
import { withArguments } from './resolve/class-names.js';
import type { TypeScope } from './resolve/scope.js';

/** Drops a native type's default type arguments. PHP checks none, so they restrict nothing. */
export function withoutArguments(native: Type): Type {
  return mapMembers(native, (atom) =>
    intersectionOf(
      partsOf(atom).map((part) =>
        part.kind === 'class' ? classType(part.name, [], { isStatic: part.isStatic }) : part,
      ),
    ),
  );
}

/** The part of the docblock type that the native type allows. PHP would reject the rest. */
export function refineNative(h: Hierarchy, native: Type | undefined, documented: Type): Type {
  if (!native || native.kind === 'mixed') return documented;
  if (isError(documented)) return native;
  const limit = withoutArguments(native);
  const refined = mapMembers(documented, (atom) =>
    isSymbolic(atom) || accepts(h, limit, atom) ? atom : intersect(h, atom, limit),
  );
  return refined.kind === 'never' ? documented : refined;
}

/** Intersects each unbounded template with the native type, which PHP has checked the value against. */
export function limitTemplates(h: Hierarchy, native: Type | undefined, type: Type): Type {
  if (!native || native.kind === 'mixed' || isError(native) || !hasTemplates(type)) return type;
  const hasOwnNull = someMember(type, (atom) => atom.kind === 'null');
  const allowed = filterMembers(withoutArguments(native), (atom) => !hasOwnNull || atom.kind !== 'null');
  // PHP takes an int for a float.
  const limit = someMember(allowed, (atom) => atom.kind === 'float') ? union([allowed, INT]) : allowed;
  if (limit.kind === 'never' || limit.kind === 'void') return type;
  return mapMembers(type, (atom) =>
    atom.kind === 'template' && concrete(atom).kind === 'mixed' ? intersect(h, atom, limit) : atom,
  );
}

/** Where nothing but a native type describes a value, a generic class has its default arguments, as in a docblock. */
export function withDefaultArguments(scope: TypeScope, native: Type): Type {
  if (scope.role === 'builtin') return native;
  const complete = (part: Atom): Atom => {
    const symbol = part.kind === 'class' && part.args.length === 0 ? scope.codebase.findClass(part.name) : undefined;
    // In its own class, a bare name is understood without arguments.
    if (!symbol?.hasTemplateDefaults || symbol === scope.self) return part;
    return withArguments(scope, symbol, { name: symbol.name, at: symbol.decl, inDocblock: true });
  };
  const changes = someMember(native, (atom) => partsOf(atom).some((part) => complete(part) !== part));
  return changes ? mapMembers(native, (atom) => intersectionOf(partsOf(atom).map(complete))) : native;
}

export function hasNullInBound(type: Type): boolean {
  return type.kind === 'template' && someMember(concrete(type), (atom) => atom.kind === 'null');
}

/** Adds the null that the native type allows, because docblocks often leave it out. */
export function keepNativeNull(native: Type | undefined, documented: Type): Type {
  const isNullable = native !== undefined && someMember(native, (atom) => atom.kind === 'null');
  const decidesItself =
    documented.kind === 'never' || someMember(documented, (atom) => atom.kind === 'computed' || hasNullInBound(atom));
  return isNullable && !decidesItself ? nullable(documented) : documented;
}
