// Checks the arguments of array_multisort: arrays, each followed by at most one order and one kind of comparison.
import type { Call } from '../../analyzer/plugin.js';
import { makeArray } from '../../types/arrays.js';
import type { Type } from '../../types/model.js';
import { intAt, rangeOf, typeAt, type Rules } from './arguments.js';
import { eachArray, renumberedPart } from './array-views.js';

const FLAG_CASE = 8;
/** SORT_DESC and SORT_ASC. */
const ORDERS = [3, 4];
/**
 * SORT_REGULAR, SORT_NUMERIC, SORT_STRING, SORT_LOCALE_STRING and SORT_NATURAL.
 * SORT_FLAG_CASE combines with SORT_STRING and SORT_NATURAL.
 */
const COMPARISONS = [0, 1, 2, 5, 6, 2 | FLAG_CASE, 6 | FLAG_CASE];

function checkFlags(call: Call): void {
  const seen = new Set<readonly number[]>();
  call.args.forEach((arg, position) => {
    const flag = intAt(call, position);
    if (arg && !rangeOf(arg.type)) seen.clear();
    if (flag === undefined) return;
    const group = [ORDERS, COMPARISONS].find((flags) => flags.includes(flag));
    if (!group) return call.report('InvalidArgument', `${flag} is not a sort order or a way to compare`, position);
    if (seen.has(group))
      call.report('InvalidArgument', 'The array before this flag already has a flag of its kind', position);
    seen.add(group);
  });
}

/** The last array must be a variable, since any other array serves only as a sort key for later ones. */
function checkEffect(call: Call): void {
  const last = call.args.findLastIndex((arg) => arg !== undefined && !rangeOf(arg.type));
  if (call.args[last]?.type.kind === 'array' && call.args[last].form !== 'variable') {
    call.report('InvalidArgument', 'The last array is not a variable, so its new order is lost', last);
  }
}

function sorted(call: Call, position: number): Type {
  const sortedArray = eachArray(call, position, (array) =>
    makeArray({ ...renumberedPart(call.hierarchy, array), nonEmpty: array.nonEmpty }),
  );
  return sortedArray ?? typeAt(call, position);
}

export const MULTISORT: Rules = {
  array_multisort: {
    returns(call) {
      checkFlags(call);
      checkEffect(call);
      return undefined;
    },
    writes: sorted,
  },
};
