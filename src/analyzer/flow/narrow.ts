// Records what a test has shown about an expression, and what follows for the expressions inside it.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { propertyTypeOn } from '../../symbols/members/member-types.js';
import { isEmptyArray, isSealed, makeArray, required } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import { intersect, overlaps } from '../../types/intersect.js';
import type { ArrayType, Key, Type } from '../../types/model.js';
import { lookUpKey } from '../../types/operators/array-lookup.js';
import { ERROR, intRange, isError, isScalar, literalKey, NEVER, NULL, STRING } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { boundOf, isSymbolic, withBound } from '../../types/templates.js';
import { concrete, unalias } from '../../types/traverse.js';
import { everyMember, filterMembers, mapMembers, someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { SUPERGLOBALS } from '../expressions/superglobals.js';
import { detachedOn } from './detached-references.js';
import { isList } from './list-indexes.js';
import { followCorrelations } from './merge.js';
import { narrowThroughCall, narrowThroughName } from './narrow-through-call.js';
import { currentType, pathOf } from './paths.js';
import { bindingOf, NOT_ASSIGNED, type Scope } from './scope.js';
import { noteValidated } from './unknown-values.js';

export function narrow(ctx: Context, scope: Scope, expr: Expr, type: Type): void {
  if (expr.kind === 'assign' || expr.kind === 'compound-assign') {
    narrow(ctx, scope, expr.target, type);
    if (expr.kind === 'assign' && expr.value.kind === 'assign') narrow(ctx, scope, expr.value, type);
    return;
  }
  if (expr.kind === 'unary' && expr.operator === '@') return narrow(ctx, scope, expr.operand, type);
  if (expr.kind === 'increment' && expr.prefix) return narrow(ctx, scope, expr.target, type);
  if (expr.kind === 'offset' && narrowElement(ctx, scope, expr, type)) return;
  if (expr.kind !== 'class-constant' || ctx.facts.types.get(expr)?.kind !== 'enum-case')
    remember(ctx, scope, expr, type);
  if (type.kind === 'never' && expr.kind !== 'class-constant') return;
  if (expr.kind === 'variable' && ctx.values.typeNames) narrowThroughName(ctx, scope, `$${expr.name}`, type);
  if (expr.kind === 'property') narrowOwner(ctx, scope, expr, type);
  if (ctx.facts.chainTypes.has(expr) && !mayBeNull(ctx, type)) narrowChain(ctx, scope, expr);
  if (expr.kind === 'call' || expr.kind === 'class-constant') narrowThroughCall(ctx, scope, expr, type);
  if (expr.kind === 'binary' && expr.operator === '??' && !overlaps(ctx.h, type, currentType(ctx, expr.right, scope))) {
    narrowToSet(ctx, scope, expr.left);
    narrow(ctx, scope, expr.left, type);
  }
}

export function mayBeNull(ctx: Context, type: Type): boolean {
  return overlaps(ctx.h, type, NULL);
}

function remember(ctx: Context, scope: Scope, expr: Expr, type: Type): void {
  const path = pathOf(ctx, expr);
  if (path === undefined) return;
  const known = scope.get(path);
  if (known?.type === type || (!known && expr.kind === 'variable' && !scope.isOpen && !SUPERGLOBALS.has(expr.name)))
    return;
  const base =
    expr.kind === 'property' && !ctx.facts.chainTypes.has(expr) && !ctx.facts.optionalReads.has(expr)
      ? ctx.facts.types.get(expr)
      : undefined;
  scope.set(
    path,
    bindingOf(
      type,
      known
        ? { ...known, base: known.base ?? (expr.kind === 'variable' ? known.type : undefined) }
        : { valueId: NOT_ASSIGNED, fromDocblock: ctx.facts.fromDocblock.has(expr), base },
    ),
  );
  if (known) noteValidated(ctx, known, type);
  if (scope.correlations.length > 0) followCorrelations(ctx.h, scope, path);
  for (const partner of ctx.references.targets.get(path) ?? []) {
    const name = partner.kind === 'variable' ? `$${partner.name}` : undefined;
    const other = name && scope.get(name);
    if (other && name && [path, name].every((each) => detachedOn(ctx, each) === 'none'))
      scope.set(name, bindingOf(type, other));
  }
}

/** Applies `change` to each array in a type, also inside the bounds of templates. */
export function mapArrays(type: Type, change: (array: ArrayType) => Type): Type {
  return mapMembers(unalias(type), (atom) => {
    if (isSymbolic(atom)) return withBound(atom, mapArrays(boundOf(atom), change));
    return atom.kind === 'array' ? change(atom) : atom;
  });
}

/** A test of `$a['k']` is recorded in the shape of `$a`, which also picks among the shapes of a tagged union. */
function narrowElement(ctx: Context, scope: Scope, expr: ExprOf<'offset'>, type: Type): boolean {
  const key = expr.index && literalKey(currentType(ctx, expr.index, scope));
  if (key === undefined || pathOf(ctx, expr.target) === undefined || type.kind === 'never' || isError(type))
    return false;
  const owner = unalias(typeOfOwner(ctx, scope, expr.target));
  if (
    owner.kind === 'string' ||
    !everyMember(owner, ({ kind }) => kind === 'array' || kind === 'null' || kind === 'string')
  )
    return false;
  const allowsMissing = mayBeNull(ctx, type);
  const narrowed = mapMembers(owner, (atom) => {
    if (atom.kind === 'string' && overlaps(ctx.h, type, STRING)) return atom;
    if (atom.kind !== 'array') return allowsMissing ? atom : NEVER;
    return narrowField(ctx, atom, key, type, allowsMissing);
  });
  if (narrowed.kind === 'never') return false;
  narrow(ctx, scope, expr.target, narrowed);
  const path = pathOf(ctx, expr);
  // A key that the shape does not name needs a path to hold what is known of it.
  const isExact = everyMember(narrowed, (atom) => atom.kind === 'array' && (atom.fields.has(key) || isSealed(atom)));
  if (isExact && path !== undefined) scope.delete(path);
  return isExact;
}

/** Like `currentType`, but follows what has been recorded in the shapes of enclosing arrays. */
export function typeOfOwner(ctx: Context, scope: Scope, expr: Expr): Type {
  const path = pathOf(ctx, expr);
  const key = expr.kind === 'offset' && expr.index ? literalKey(currentType(ctx, expr.index, scope)) : undefined;
  if (expr.kind !== 'offset' || key === undefined || path === undefined || scope.get(path))
    return currentType(ctx, expr, scope);
  const owner = typeOfOwner(ctx, scope, expr.target);
  if (!everyMember(owner, (atom) => atom.kind === 'array' && atom.fields.get(key)?.optional === false))
    return currentType(ctx, expr, scope);
  return mapMembers(owner, (atom) => (atom.kind === 'array' ? (atom.fields.get(key)?.type ?? NEVER) : NEVER));
}

function narrowField(ctx: Context, array: ArrayType, key: Key, type: Type, allowsMissing: boolean): Type {
  const field = array.fields.get(key);
  if (!field && allowsMissing) return array;
  const held = lookUpKey(ctx.h, array, key).value;
  const value = intersect(ctx.h, held, type);
  if (value === field?.type && !field.optional) return array;
  if (value.kind !== 'never') return withKnownKey(array, key, value, allowsMissing && (field?.optional ?? true));
  return allowsMissing && field?.optional ? withoutKey(array, key) : NEVER;
}

/** In a list, a missing index also removes all those after it. */
export function withoutKey(array: ArrayType, key: Key): ArrayType {
  const fields = new Map([...array.fields].filter(([name]) => name !== key && !(array.isList && name > key)));
  return makeArray({ ...array, fields, value: array.isList ? NEVER : array.value });
}

const LONGEST_IMPLIED_PREFIX = 32;

/** In a list, an index that exists implies all those before it. */
export function withKnownKey(array: ArrayType, key: Key, value: Type, optional: boolean): ArrayType {
  const fields = new Map(array.fields);
  const fillsPrefix = array.isList && typeof key === 'number' && !optional;
  if (fillsPrefix && key > LONGEST_IMPLIED_PREFIX && !fields.has(key)) return makeArray({ ...array, nonEmpty: true });
  for (let index = 0; fillsPrefix && index < key; index++)
    fields.set(index, required(fields.get(index)?.type ?? array.value));
  fields.set(key, { ...fields.get(key), type: value, optional });
  return makeArray({ ...array, fields });
}

/** Drops the classes of a union whose property cannot have the type. */
function narrowOwner(ctx: Context, scope: Scope, { target, name }: ExprOf<'property'>, type: Type): void {
  const owner = currentType(ctx, target, scope);
  if (owner.kind !== 'union' || name.kind !== 'identifier' || mayBeNull(ctx, type)) return;
  const kept = filterMembers(owner, (atom) => {
    const property = atom.kind === 'class' ? ctx.h.findClass(atom.name)?.findProperty(name.name) : undefined;
    return !property || atom.kind !== 'class' || overlaps(ctx.h, propertyTypeOn(ctx.h, property, atom), type);
  });
  if (kept !== owner && kept.kind !== 'never') narrow(ctx, scope, target, kept);
}

/** A `?->` chain that gave a value met no null on the way. */
function narrowChain(ctx: Context, scope: Scope, expr: Expr): void {
  if (expr.kind !== 'property' && expr.kind !== 'method-call' && expr.kind !== 'offset') return;
  const present = subtract(ctx.h, currentType(ctx, expr.target, scope), NULL);
  if (present.kind !== 'never') narrow(ctx, scope, expr.target, present);
}

/** What `isset(expr)` being true shows: it and everything that it reads through exist and are not null. */
export function narrowToSet(ctx: Context, scope: Scope, expr: Expr): void {
  if (expr.kind === 'offset' || expr.kind === 'property' || (expr.kind === 'method-call' && expr.nullsafe))
    narrowToSet(ctx, scope, expr.target);
  if (expr.kind === 'variable') {
    const path = `$${expr.name}`;
    const known = scope.get(path);
    if (!known || known.maybeUndefined)
      scope.set(
        path,
        bindingOf(known?.type ?? ctx.facts.types.get(expr) ?? ERROR, { ...known, maybeUndefined: false }),
      );
  }
  if (expr.kind === 'offset' && expr.index) {
    narrowToKey(ctx, scope, expr.index, expr.target);
    narrowToIndexable(ctx, scope, expr.target, currentType(ctx, expr.index, scope));
  }
  const present = subtract(ctx.h, typeOfOwner(ctx, scope, expr), NULL);
  narrow(ctx, scope, expr, present);
  if (expr.kind === 'variable') followCorrelations(ctx.h, scope, `$${expr.name}`);
}

/** Drops the scalars that cannot have the element: all of them for a named key, and all but strings otherwise. */
function narrowToIndexable(ctx: Context, scope: Scope, owner: Expr, key: Type): void {
  const type = typeOfOwner(ctx, scope, owner);
  const isNamed = typeof literalKey(key) === 'string';
  const kept = filterMembers(
    type,
    (atom) => !isScalar(atom) || (!isNamed && atom.kind !== 'int' && atom.kind !== 'bool' && atom.kind !== 'float'),
  );
  if (kept !== type && kept.kind !== 'never') narrow(ctx, scope, owner, kept);
}

/** `key` is known to be one of the keys of `owner`. */
export function narrowToKey(ctx: Context, scope: Scope, key: Expr, owner: Expr): void {
  const [keyType, ownerType] = [currentType(ctx, key, scope), typeOfOwner(ctx, scope, owner)];
  if (literalKey(keyType) !== undefined || !everyMember(concrete(ownerType), (atom) => atom.kind === 'array')) return;
  const keys = compute(ctx.h, 'key-of', [ownerType]);
  // The key is narrowed only to a closed set of keys, not to a type such as `int`: `'1'` finds the key `1`.
  const isClosed =
    isSymbolic(keys) || everyMember(keys, (atom) => literalKey(atom) !== undefined || atom.kind === 'class-string');
  const hasConvertibleKeys =
    someMember(keys, (atom) => atom.kind === 'int') && someMember(concrete(keyType), (atom) => atom.kind !== 'int');
  const narrowed = isClosed && !hasConvertibleKeys ? intersect(ctx.h, keyType, keys) : NEVER;
  if (narrowed.kind !== 'never') narrow(ctx, scope, key, narrowed);
  else if (everyMember(ownerType, isList)) narrowToIndex(ctx, scope, key, keyType);
  if (someMember(ownerType, isSymbolic)) return;
  narrow(
    ctx,
    scope,
    owner,
    mapArrays(ownerType, (array) =>
      isEmptyArray(array) || array.nonEmpty ? array : makeArray({ ...array, nonEmpty: true }),
    ),
  );
}

/** An integer that a list has as a key is not negative. */
function narrowToIndex(ctx: Context, scope: Scope, key: Expr, type: Type): void {
  if (type.kind === 'int' && type.min < 0 && type.max >= 0) narrow(ctx, scope, key, intRange(0, type.max));
}

/** After a use that throws for other types, a place has the type that the use needs, so a fault is reported once. */
export function narrowAfterUse(ctx: Context, expr: Expr, needed: Type): void {
  const path = ['variable', 'property', 'static-property'].includes(expr.kind) ? pathOf(ctx, expr) : undefined;
  const type = path === undefined ? NEVER : intersect(ctx.h, currentType(ctx, expr), needed);
  if (path === undefined || type.kind === 'never' || (expr.kind === 'variable' && !ctx.scope.get(path))) return;
  ctx.scope.set(path, bindingOf(type, { valueId: NOT_ASSIGNED, ...ctx.scope.get(path), isUncertain: true }));
}
