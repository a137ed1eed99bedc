// Results that hold only what a predicate lets through.
import type { Call } from '../../analyzer/plugin.js';
import { arrayOf, listOf, makeArray, tupleOf } from '../../types/arrays.js';
import { guardedType, rejectedType } from '../../types/compare/callables.js';
import { entriesOf } from '../../types/iteration.js';
import type { ArrayType, Field, Key, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { isError, MIXED, NULL } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers, someMember } from '../../types/union.js';
import { type Rules, typeAt } from '../php/arguments.js';
import { signatureAt } from '../php/callables.js';
import { collectionFunctions, COLLECTIONS, EITHER, isList, methodsOf, OPTION, withValue } from './library.js';

/** The part of each passed type for which the predicate at `position` can be true. */
function passing(call: Call, position: number, passed: readonly Type[]): Type[] {
  const declared = signatureAt(call, position);
  const predicate = declared && instantiate(call.hierarchy, declared, passed);
  return passed.map(
    (type, index) =>
      (predicate && guardedType({ h: call.hierarchy }, predicate, index, isError(type) ? MIXED : type)) ?? type,
  );
}

function failing(call: Call, position: number, passed: Type): Type {
  const declared = signatureAt(call, position);
  const predicate = declared && instantiate(call.hierarchy, declared, [passed]);
  return (predicate && rejectedType(call.hierarchy, predicate, passed)) ?? passed;
}

/** The key and the value of an entry that the second argument lets through. */
function passingEntry(call: Call): Type[] {
  const { key, value } = entriesOf(call.hierarchy, typeAt(call, 0));
  return call.name.endsWith('kv') ? passing(call, 1, [key, value]) : [key, ...passing(call, 1, [value])];
}

/** Only a list is renumbered, although the docblock of `filter` promises a list for any array. */
function filteredArray(call: Call): Type | undefined {
  const input = concrete(typeAt(call, 0));
  const [key = MIXED, value = MIXED] = passingEntry(call);
  if (someMember(input, (atom) => atom.kind === 'mixed')) return undefined;
  return isList(input) ? listOf(value) : arrayOf(key, value);
}

function filteredMap(call: Call): Type | undefined {
  const { returns } = call;
  if (returns.kind !== 'class' || returns.args.length !== 2) return undefined;
  return classType(returns.name, passing(call, 0, returns.args));
}

/** A key whose value may be null becomes optional. */
function withoutNulls(call: Call, shape: ArrayType): Type {
  const fields = new Map<Key, Field>();
  for (const [key, field] of shape.fields) {
    const type = subtract(call.hierarchy, field.type, NULL);
    const mayBeNull = someMember(concrete(field.type), (atom) => atom.kind === 'null' || atom.kind === 'mixed');
    if (type.kind !== 'never') fields.set(key, { ...field, type, optional: field.optional || mayBeNull });
  }
  return makeArray({ fields, key: shape.key, value: subtract(call.hierarchy, shape.value, NULL), isList: false });
}

function filteredShape(call: Call): Type | undefined {
  const input = concrete(typeAt(call, 0));
  const isShape = (type: Type): boolean => type.kind === 'array' && !type.isList && type.fields.size > 0;
  if (input.kind === 'never' || !everyMember(input, isShape)) return undefined;
  return mapMembers(input, (shape) => (shape.kind === 'array' ? withoutNulls(call, shape) : shape));
}

/** Each value goes to the first predicate that takes it, and the last list holds the others. */
function partitioned(call: Call): Type {
  let rest = entriesOf(call.hierarchy, typeAt(call, 0)).value;
  const lists = call.args.slice(1).map((_, index) => {
    const [taken = rest] = passing(call, index + 1, [rest]);
    rest = failing(call, index + 1, rest);
    return listOf(taken);
  });
  return tupleOf([...lists, listOf(rest)]);
}

export const FILTERS: Rules = {
  [`${methodsOf(COLLECTIONS, 'filter first last')} ${OPTION}::filter ${EITHER}::filterOrElse`]: {
    returns: (call) => withValue(call.returns, (value) => passing(call, 0, [value])[0]),
  },
  [methodsOf(COLLECTIONS, 'filterKV')]: { returns: filteredMap },
  [methodsOf(COLLECTIONS, 'filterNotNull')]: {
    returns: (call) => withValue(call.returns, (value) => subtract(call.hierarchy, value, NULL)),
  },
  [collectionFunctions('filter filterKV')]: { returns: filteredArray },
  [collectionFunctions('first firstKV last lastKV')]: {
    returns: (call) => (signatureAt(call, 1) ? withValue(call.returns, () => passingEntry(call)[1]) : undefined),
  },
  [collectionFunctions('filterNotNull')]: { returns: filteredShape },
  [collectionFunctions('partitionT')]: { returns: partitioned },
};
