// Reading `$a[…]`.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { EMPTY_ARRAY, isEmptyArray, isSealed, keyTypeOf } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import { intersect, overlaps } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { ArrayType, Atom, Type } from '../../types/model.js';
import { asClass, isObject, partsOf } from '../../types/objects.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { type KeyLookup, lookUpKey } from '../../types/operators/array-lookup.js';
import { printType } from '../../types/print.js';
import {
  coarseMembers,
  ERROR,
  isError,
  isTolerated,
  keyLiteral,
  literalKey,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NULL,
  stringLiteral,
  StringTrait,
} from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { isSymbolic, withBound, withNarrowing } from '../../types/templates.js';
import { concrete, unalias, usedMembers } from '../../types/traverse.js';
import { everyMember, exactUnion, filterMembers, membersOf, nullable, someMember } from '../../types/union.js';
import { callMethodWith } from '../calls/methods.js';
import type { Context } from '../context.js';
import { noteElement } from '../flow/list-indexes.js';
import { mayBeNull } from '../flow/narrow.js';
import { pathOf } from '../flow/paths.js';
import { endLink, inferOwner } from './chains.js';
import { isCharacter } from './characters.js';
import { type Access, infer } from './infer.js';
import { isDeclaredOperand } from './operator-values.js';
import { remembered } from './properties.js';

export function inferOffset(ctx: Context, expr: ExprOf<'offset'>, access: Access): Type {
  const { type: owner, skips } = inferOwner(ctx, expr.target, false, access);
  if (!expr.index) return access === 'read' ? ERROR : EMPTY_ARRAY;
  const index = infer(ctx, expr.index);
  ctx.facts.setFromDocblock(expr, ctx.facts.fromDocblock.has(expr.target));
  if (owner.kind === 'mixed' && hasKnownElement(ctx, expr.target)) {
    if (access === 'read' && !ctx.scope.get(pathOf(ctx, expr) ?? '') && !hasKnownElement(ctx, expr))
      checkKnownOwner(ctx, expr);
    return remembered(ctx, expr) ?? (owner.isError ? owner : MIXED);
  }
  if (access === 'read' && owner.kind === 'array' && owner.isList) noteElement(ctx, expr.target, expr.index);
  const known = remembered(ctx, expr);
  if (!known) return endLink(ctx, expr, readOffset(ctx, expr, owner, index, access), skips);
  if (index.kind !== 'union' || owner.kind !== 'array' || owner.fields.size === 0) return known;
  // The index may have been narrowed since the element was tested.
  const both = intersect(
    ctx.h,
    known,
    ctx.silently(() => readOffset(ctx, expr, owner, index, 'optional')),
  );
  return both.kind === 'never' ? known : both;
}

/** Whether the scope knows of an element of `owner`, as it does after `isset`. */
function hasKnownElement(ctx: Context, owner: Expr): boolean {
  const prefix = `${pathOf(ctx, owner)}[`;
  return [...ctx.scope.paths.keys()].some((path) => path.startsWith(prefix));
}

/** Reports an offset of `mixed`. Even a set element does not show if its owner is an array, a string or an object. */
export function checkKnownOwner(ctx: Context, place: Expr): void {
  if (place.kind !== 'offset') return;
  if (place.target.kind === 'offset') return checkKnownOwner(ctx, place.target);
  const owner = ctx.facts.types.get(place.target);
  if (owner?.kind === 'mixed' && !owner.isError)
    ctx.report('MixedArrayAccess', place, 'Cannot be sure to read an element of mixed');
}

export function isArrayAccess(ctx: Context, atom: Atom): boolean {
  return (
    isObject(atom) &&
    partsOf(atom).some((part) => {
      const symbol = ctx.h.findClass(asClass(part)?.name ?? '');
      return (
        part.kind === 'class' &&
        (!symbol || symbol.isA('ArrayAccess') || symbol.isIncomplete || symbol.isA('SimpleXMLElement'))
      );
    })
  );
}

/** An offset of an interface gets its own issue, because an implementation may have `offsetGet`. */
function isInterface(ctx: Context, atom: Atom): boolean {
  return atom.kind === 'class' && ctx.h.findClass(atom.name)?.flavor === 'interface';
}

export function readOffset(ctx: Context, at: Expr, owner: Type, index: Type, access: Access): Type {
  const members = usedMembers(owner).flatMap((atom) => (atom.kind === 'coarse' ? coarseMembers(atom) : [atom]));
  const arrays = members.filter((atom) => atom.kind === 'array');
  const results: Type[] =
    arrays.length > 0
      ? [
          readArrays(
            ctx,
            at,
            arrays,
            index,
            access,
            members.some((atom) => atom.kind === 'string'),
          ),
        ]
      : [];
  const report = (issue: IssueName): void => {
    if (access === 'read') ctx.report(issue, at, `Cannot be sure to read an element of ${printType(owner)}`);
  };
  const isReadable = (atom: Atom): boolean =>
    ['array', 'string', 'class-string'].includes(atom.kind) || isArrayAccess(ctx, atom);
  for (const atom of members) {
    if (atom.kind === 'array') continue;
    if (atom.kind === 'mixed') {
      if (!atom.isError) report('MixedArrayAccess');
      if (!atom.isError && access !== 'write') checkKnownKey(ctx, at, index);
      results.push(atom.isError ? atom : MIXED);
    } else if (atom.kind === 'string' || atom.kind === 'class-string') {
      results.push(readCharacter(ctx, at, atom, index, members.length > 1 && access === 'read' ? 'shared' : access));
    } else if (atom.kind === 'intersection' && atom.parts[0]?.kind === 'array') {
      results.push(readArrays(ctx, at, [atom.parts[0]], index, access));
    } else if (isArrayAccess(ctx, atom)) {
      results.push(
        callMethodWith(ctx, at, atom, 'offsetGet', [index], access !== 'read'),
        access === 'optional' ? NULL : NEVER,
      );
    } else if (atom.kind === 'null' || atom.kind === 'void') {
      report(members.length > 1 ? 'PossiblyNullArrayAccess' : 'NullArrayAccess');
      results.push(access === 'write' ? EMPTY_ARRAY : NULL);
    } else {
      if (access === 'write' && !members.some(isReadable) && !isInterface(ctx, atom))
        ctx.report('InvalidArrayAssignment', at, `Cannot set an element of ${printType(owner)}`);
      report(
        members.some(isReadable) || (atom.kind === 'callable' && !atom.isClosure)
          ? 'PossiblyInvalidArrayAccess'
          : isInterface(ctx, atom)
            ? 'UndefinedInterfaceMethod'
            : 'InvalidArrayAccess',
      );
      if (access === 'optional')
        results.push(isObject(atom) || atom.kind === 'iterable' || atom.kind === 'callable' ? MIXED : NULL);
    }
  }
  const result = results.length > 0 ? join(ctx.h, results) : members.length > 0 ? ERROR : NEVER;
  if (owner.kind !== 'template' || arrays.length === 0 || access === 'write') return result;
  // The element is `T[K]` only if the key is symbolic or the signature has such a type. Otherwise its bound is enough.
  if (!(access === 'read' && isSymbolic(index)) && !isDeclaredOperand(ctx, 'offset', owner)) return result;
  const element = compute(ctx.h, 'offset', [withNarrowing(owner, undefined), index]);
  const known =
    element.kind === 'computed' && owner.narrowed
      ? withBound(element, intersect(ctx.h, element.bound, result))
      : element;
  return access === 'optional' && mayBeNull(ctx, result) ? nullable(known) : known;
}

function readCharacter(ctx: Context, at: Expr, text: Atom, index: Type, access: Access | 'shared'): Type {
  const isIndex = someMember(
    concrete(toArrayKey(index)),
    (atom) => atom.kind === 'int' || atom.kind === 'coarse' || atom.kind === 'mixed',
  );
  if (!isIndex) {
    if (access === 'read' || access === 'shared') {
      ctx.report(
        access === 'read' ? 'InvalidArrayOffset' : 'PossiblyInvalidArrayOffset',
        at,
        `A string takes an int as its offset, not ${printType(index)}`,
      );
    }
    return access === 'optional' ? NULL : access === 'read' ? ERROR : NEVER;
  }
  if (
    access === 'read' &&
    index.kind === 'union' &&
    index.members.some((atom) => atom.kind === 'null' && !atom.tolerated)
  )
    ctx.report('PossiblyNullArrayOffset', at, `A string takes an int as its offset, not ${printType(index)}`);
  const position = literalKey(index);
  if (text.kind === 'string' && text.value !== undefined && typeof position === 'number') {
    const character = text.value.at(position);
    if (character !== undefined) return stringLiteral(character);
    if (access === 'read') ctx.report('InvalidArrayOffset', at, `${printType(text)} has no character at ${position}`);
  } else if (access === 'read' && typeof position === 'number' && position !== 0 && position !== -1) {
    if (at.kind === 'offset' && isCharacter(ctx, at.target))
      ctx.report('InvalidArrayOffset', at, `A single character has no offset ${position}`);
  }
  return access === 'optional' ? join(ctx.h, [NON_EMPTY_STRING, NULL]) : NON_EMPTY_STRING;
}

/** Reports a key of unknown type. Even `isset` throws on a key that is an array or an object. */
export function checkKnownKey(ctx: Context, at: Expr, index: Type): void {
  if (concrete(index).kind === 'mixed' && !isError(index))
    ctx.report('MixedArrayOffset', at, `An array key is an int or a string, not ${printType(index)}`);
}

/** Whether a float literal changes when used as a key. Other floats pass: many are whole, as from `floor()`. */
function isLossyKey(atom: Atom): boolean {
  return (
    atom.kind === 'float' &&
    atom.value !== undefined &&
    (!Number.isInteger(atom.value) || Math.abs(atom.value) >= 2 ** 63)
  );
}

/**
 * Reports the members of `index` that cannot be array keys, and converts the rest to keys.
 * A string stays a string (leniency: numeric-key).
 */
export function checkKey(ctx: Context, at: Expr, index: Type, isQuiet: boolean, whole = at): Type {
  if (index.kind === 'int' || index.kind === 'string') return toArrayKey(index);
  const members = usedMembers(index);
  const isIllegal = (atom: Atom): boolean => atom.kind === 'array' || atom.kind === 'iterable' || isObject(atom);
  const report = (issue: IssueName, span = at): void =>
    ctx.report(issue, span, `An array key is an int or a string, not ${printType(index)}`);
  if (members.some(isIllegal)) report(members.every(isIllegal) ? 'InvalidArrayOffset' : 'PossiblyInvalidArrayOffset');
  else if (
    !isQuiet &&
    members.length > 0 &&
    members.every((atom) => atom.kind === 'bool' || atom.kind === 'resource' || isLossyKey(atom))
  )
    report('InvalidArrayOffset');
  checkKnownKey(ctx, whole, index);
  if (!isQuiet && members.some((atom) => atom.kind === 'null'))
    report(members.length > 1 ? 'PossiblyNullArrayOffset' : 'NullArrayOffset');
  const keys = filterMembers(
    index,
    (atom) => !isIllegal(atom) && !isTolerated(atom) && (atom.kind !== 'null' || members.length === 1),
  );
  return keys.kind === 'never' && members.length > 0 ? ERROR : toArrayKey(keys);
}

/** A read of a key that the type says nothing about is allowed (leniency: assumed-key). */
function lookUp(ctx: Context, array: ArrayType, key: Atom, access: Access): KeyLookup {
  if (array.keyTemplate && key.kind === 'class-string') {
    return {
      value: substitute(ctx.h, array.value, { types: new Map([[array.keyTemplate, key.of]]) }),
      presence: 'assumed',
    };
  }
  const literal = literalKey(key);
  if (literal !== undefined) return lookUpKey(ctx.h, array, literal);
  const wanted = concrete(key);
  // A numeric string finds an integer key. Any string may be one, which code that allows for a miss relies on.
  const reaches = (held: Type): boolean =>
    overlaps(ctx.h, concrete(held), wanted) ||
    everyMember(
      wanted,
      (atom) => atom.kind === 'string' && (access === 'optional' || (atom.traits & StringTrait.Numeric) !== 0),
    );
  const reached = [...array.fields].filter(([name, field]) => reaches(field.keyType ?? keyLiteral(name)));
  // A string that reaches one field may reach all, because an integer key was most likely written as a string too.
  const values = (reached.length > 0 && wanted.kind === 'string' ? [...array.fields] : reached).map(
    ([, field]) => field.type,
  );
  if (!isSealed(array) && reaches(array.key)) values.push(array.value);
  return { value: join(ctx.h, values), presence: values.length > 0 ? 'assumed' : 'absent' };
}

function readArrays(
  ctx: Context,
  at: Expr,
  arrays: readonly ArrayType[],
  index: Type,
  access: Access,
  mayBeText = false,
): Type {
  const keys = checkKey(ctx, at, index, access !== 'read');
  const lookups = arrays.flatMap((array) => membersOf(keys).map((key) => lookUp(ctx, array, key, access)));
  const values = lookups.map((lookup) => lookup.value);
  // The tags of a wide union are all kept, so that tests can tell its shapes apart.
  const value = unalias(arrays.length > LIMITS.unionLiterals ? exactUnion(values) : join(ctx.h, values));
  const has = (presence: KeyLookup['presence']): boolean => lookups.some((lookup) => lookup.presence === presence);
  if (access === 'optional')
    return has('assumed') || has('optional') || has('absent') ? join(ctx.h, [value, NULL]) : value;
  if (access === 'write') return value.kind === 'never' || has('optional') ? join(ctx.h, [value, EMPTY_ARRAY]) : value;
  if (isError(keys) || lookups.length === 0) return value.kind === 'never' && isError(keys) ? ERROR : value;
  const describe = (): string => printType(join(ctx.h, arrays));
  if (lookups.every((lookup) => lookup.presence === 'absent')) {
    if (mayBeText && keys.kind === 'int') {
      ctx.report('PossiblyInvalidArrayOffset', at, `${printType(index)} is no key of ${describe()}`);
      return NEVER;
    }
    const isEmpty = arrays.every(isEmptyArray);
    const offered = printType(join(ctx.h, arrays.map(keyTypeOf)));
    ctx.report(
      isEmpty ? 'EmptyArrayAccess' : 'InvalidArrayOffset',
      at,
      isEmpty ? 'The array is empty' : `There is no key ${printType(index)}; the keys are ${offered}`,
    );
    return ERROR;
  }
  if (keys.kind !== 'union' && (has('optional') || has('absent'))) {
    ctx.report('PossiblyUndefinedArrayOffset', at, `The key ${printType(index)} may be missing from ${describe()}`);
  } else if (
    has('absent') &&
    arrays.length === 1 &&
    someMember(keys, (key) => literalKey(key) === undefined) &&
    !everyMember(keys, ({ kind }) => kind === 'int')
  ) {
    ctx.report('PossiblyInvalidArrayOffset', at, `${printType(index)} may not be a key of ${describe()}`);
  } else if (has('assumed') && literalKey(keys) !== undefined) {
    reportAssumed(ctx, at, keys, describe);
  }
  return value;
}

function reportAssumed(ctx: Context, at: Expr, key: Type, describe: () => string): void {
  const { ensureArrayIntOffsetsExist, ensureArrayStringOffsetsExist } = ctx.check.settings;
  if (key.kind === 'int' ? !ensureArrayIntOffsetsExist : !ensureArrayStringOffsetsExist) return;
  ctx.report(
    key.kind === 'int' ? 'PossiblyUndefinedIntArrayOffset' : 'PossiblyUndefinedStringArrayOffset',
    at,
    `The key ${printType(key)} may be missing from ${describe()}`,
  );
}
