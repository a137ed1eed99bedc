// Reports an integer argument that is certainly outside the range that PHP takes.
// A stub could state the range, but would then reject every caller that passes a plain `int`.
import type { Call } from '../../analyzer/plugin.js';
import { accepts } from '../../types/compare/subtype.js';
import { parameterAt } from '../../types/objects.js';
import { rangeOf, type Rule, type Rules, typeAt } from './arguments.js';

/** The least and the greatest value of each limited argument, by position. */
type Ranges = Readonly<Record<number, readonly [min: number, max: number]>>;

const POSITIVE = [1, Infinity] as const;
const NON_NEGATIVE = [0, Infinity] as const;
const JSON_DEPTH = [1, 2 ** 31 - 1] as const;
const BASE = [2, 36] as const;

function checkRange(call: Call, position: number, min: number, max: number): void {
  const [type, declared] = [typeAt(call, position), parameterAt(call.signature.params, position)?.type];
  const given = rangeOf(type);
  if (!given || (given.max >= min && given.min <= max)) return;
  // An argument that does not fit its parameter has been reported already.
  if (!declared || !accepts(call.hierarchy, declared, type)) return;
  const allowed = max === Infinity ? `at least ${min}` : `between ${min} and ${max}`;
  call.report('InvalidArgument', `Argument ${position + 1} of ${call.spelling} must be ${allowed}`, position);
}

function within(ranges: Ranges): Rule {
  return {
    returns(call) {
      for (const [position, [min, max]] of Object.entries(ranges)) checkRange(call, Number(position), min, max);
      return undefined;
    },
  };
}

/** Outside these ranges PHP 8 throws a ValueError, and PHP 7 warns or throws. */
export const ARGUMENT_RANGES: Rules = {
  'random_bytes openssl_random_pseudo_bytes Random\\Randomizer::getBytes': within({ 0: POSITIVE }),
  'array_chunk array_rand chunk_split dirname fgets fread mb_str_split str_split': within({ 1: POSITIVE }),
  'array_fill ftruncate str_repeat': within({ 1: NON_NEGATIVE }),
  'strncasecmp strncmp': within({ 2: NON_NEGATIVE }),
  base_convert: within({ 1: BASE, 2: BASE }),
  count_chars: within({ 1: [0, 4] }),
  str_word_count: within({ 1: [0, 2] }),
  'gzcompress gzdeflate gzencode': within({ 1: [-1, 9] }),
  json_decode: within({ 2: JSON_DEPTH }),
  json_validate: within({ 1: JSON_DEPTH }),
};
