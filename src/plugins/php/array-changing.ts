// Functions that change an array through a reference.
import type { Call } from '../../analyzer/plugin.js';
import {
  ARRAY,
  countOf,
  EMPTY_ARRAY,
  isEmptyArray,
  listOf,
  makeArray,
  tupleOf,
  valueTypeOf,
} from '../../types/arrays.js';
import { flatten, join } from '../../types/join.js';
import type { ArrayType, Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { append, spreadInto, variantsOf } from '../../types/operators/array-edits.js';
import { intRange, MIXED } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers } from '../../types/union.js';
import { intAt, isOmitted, rangeOf, reportRedundant, typeAt, type Rule, type Rules } from './arguments.js';
import { endOf, type End } from './array-reading.js';
import { arrayAt, eachArray, elementsOf, oneArrayOf, renumberedPart } from './array-views.js';

/** Applies `change` to each array that the first argument can be. A `mixed` argument stays `mixed`. */
function rewriting(change: (call: Call, array: ArrayType) => Type | undefined): (call: Call) => Type | undefined {
  return (call) =>
    typeAt(call, 0).kind === 'mixed' ? typeAt(call, 0) : eachArray(call, 0, (array) => change(call, array));
}

function removing(end: End): Rule {
  return {
    returns: (call) => eachArray(call, 0, (array) => endOf(array, end)),
    writes: rewriting((call, array) => {
      const elements = elementsOf(array);
      if (elements) return tupleOf(end === 'first' ? elements.slice(1) : elements.slice(0, -1));
      const rest = end === 'first' ? renumberedPart(call.hierarchy, array) : flatten(call.hierarchy, array);
      return makeArray({ ...rest, nonEmpty: countOf(array).min > 1 });
    }),
  };
}

function appendArguments(call: Call, array: ArrayType): ArrayType {
  return call.args.slice(1).reduce((all, arg) => {
    if (!arg) return all;
    const longer = append(call.hierarchy, all, arg.type, arg.spread);
    return arg.spread ? makeArray({ ...longer, nonEmpty: all.nonEmpty }) : longer;
  }, array);
}

function adding(add: (call: Call, array: ArrayType) => ArrayType): Rule {
  return {
    returns: (call) => intRange(call.args.slice(1).some((arg) => arg?.spread === false) ? 1 : 0, Infinity),
    writes: rewriting((call, array) => (call.args[0]?.spread ? undefined : add(call, array))),
    takesSpread: true,
  };
}

/** What `(array)` makes of the replacement. */
function replacementOf(call: Call): ArrayType {
  const arrays = mapMembers(typeAt(call, 3, EMPTY_ARRAY), (atom) => {
    const known = concrete(atom);
    if (known.kind === 'null') return EMPTY_ARRAY;
    if (known.kind === 'mixed' || isObject(known)) return listOf(MIXED);
    return oneArrayOf(call.hierarchy, atom) ?? tupleOf([atom]);
  });
  return oneArrayOf(call.hierarchy, arrays) ?? ARRAY;
}

function spliced(call: Call, array: ArrayType): Type {
  const h = call.hierarchy;
  const added = flatten(h, replacementOf(call));
  const [offset, count] = [intAt(call, 1), countOf(array)];
  const length = isOmitted(call, 2) ? { min: Infinity, max: Infinity } : rangeOf(typeAt(call, 2));
  const removesAll =
    offset !== undefined && (offset === 0 || -offset >= count.max) && length !== undefined && length.min >= count.max;
  const kept = removesAll ? EMPTY_ARRAY : renumberedPart(h, array);
  const keepsSome =
    array.nonEmpty && ((offset ?? 0) > 0 || (length !== undefined && length.min >= 0 && length.max < count.min));
  const result = isEmptyArray(added) ? kept : append(h, kept, added.value, true);
  return makeArray({ ...result, nonEmpty: keepsSome || added.nonEmpty });
}

export const ARRAY_CHANGING: Rules = {
  array_pop: removing('last'),
  array_shift: removing('first'),
  array_push: adding(appendArguments),
  array_unshift: adding((call, array) => spreadInto(call.hierarchy, appendArguments(call, EMPTY_ARRAY), array)),
  array_splice: {
    returns: (call) => eachArray(call, 0, (array) => renumberedPart(call.hierarchy, array)),
    writes: rewriting(spliced),
  },
  'sort rsort usort shuffle': {
    writes: (call) => {
      const variants = variantsOf(typeAt(call, 0));
      return (
        variants &&
        join(
          call.hierarchy,
          variants.map((array) => listOf(valueTypeOf(array), array.nonEmpty)),
        )
      );
    },
  },
  ksort: {
    returns(call) {
      const array = arrayAt(call, 0);
      if (array?.isList && !isEmptyArray(array) && intAt(call, 1, 0) === 0) {
        reportRedundant(call, 'the keys of a list are in order');
      }
      return undefined;
    },
  },
};
