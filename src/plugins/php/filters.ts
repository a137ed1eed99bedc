// filter_var and filter_input, by their filter, flags and options.
import type { Call } from '../../analyzer/plugin.js';
import { ARRAY, arrayOf, isSealed, tupleOf } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { overlaps } from '../../types/intersect.js';
import type { ArrayType, Type } from '../../types/model.js';
import {
  ARRAY_KEY,
  BOOL,
  FALSE,
  FLOAT,
  intLiteral,
  intRange,
  isScalar,
  NEVER,
  NON_FALSY_STRING,
  NULL,
  STRING,
} from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, union } from '../../types/union.js';
import { intAt, intOf, rangeOf, typeAt, type Rules } from './arguments.js';

const Filter = {
  Int: 257,
  Bool: 258,
  Float: 259,
  Regexp: 272,
  Url: 273,
  Email: 274,
  Ip: 275,
  Mac: 276,
  Domain: 277,
  Raw: 516,
} as const;
const Flag = {
  EmptyStringNull: 256,
  RequireArray: 1 << 24,
  RequireScalar: 1 << 25,
  ForceArray: 1 << 26,
  NullOnFailure: 1 << 27,
} as const;
const GENERAL_FLAGS = Flag.RequireArray | Flag.RequireScalar | Flag.ForceArray | Flag.NullOnFailure;
/** FILTER_THROW_ON_FAILURE, since PHP 8.5. Before, the same bit is FILTER_FLAG_GLOBAL_RANGE. */
const THROW_ON_FAILURE = 1 << 28;

/** What each validating filter gives on success, and the flags of its own. */
const VALIDATORS: Readonly<Record<number, readonly [Type, number]>> = {
  [Filter.Int]: [intRange(-Infinity, Infinity), 1 | 2],
  [Filter.Bool]: [BOOL, 0],
  [Filter.Float]: [FLOAT, 1 << 13],
  [Filter.Regexp]: [STRING, 0],
  [Filter.Url]: [NON_FALSY_STRING, 0xf << 16],
  [Filter.Email]: [NON_FALSY_STRING, 1 << 20],
  [Filter.Ip]: [NON_FALSY_STRING, (0xf << 20) | (3 << 28)],
  [Filter.Mac]: [NON_FALSY_STRING, 0],
  [Filter.Domain]: [STRING, 1 << 20],
};

interface FilterOptions {
  readonly filter: number;
  readonly flags: number;
  readonly options: ArrayType['fields'];
}

/** A shape whose keys are all certain. */
function fieldsOf(type: Type): ArrayType['fields'] | undefined {
  return type.kind === 'array' && isSealed(type) && [...type.fields.values()].every((field) => !field.optional)
    ? type.fields
    : undefined;
}

/** Undefined unless the filter and its settings are literal. `position` is that of the filter. */
function settingsOf(call: Call, position: number): FilterOptions | undefined {
  const filter = intAt(call, position, Filter.Raw);
  const given = typeAt(call, position + 1, intLiteral(0));
  const fields = fieldsOf(given);
  const flags = intOf(fields ? (fields.get('flags')?.type ?? intLiteral(0)) : given);
  const options = fieldsOf(fields?.get('options')?.type ?? tupleOf([]));
  return filter === undefined || flags === undefined || !options ? undefined : { filter, flags, options };
}

function successOf({ filter, flags, options }: FilterOptions): Type | undefined {
  const isSanitizer = filter >= 513 && filter <= 523;
  if (isSanitizer) return flags & Flag.EmptyStringNull ? union([STRING, NULL]) : STRING;
  if (filter !== Filter.Int) return VALIDATORS[filter]?.[0];
  const [low, high] = ['min_range', 'max_range'].map((name) => rangeOf(options.get(name)?.type ?? NEVER));
  const [min, max] = [low?.min ?? -Infinity, high?.max ?? Infinity];
  return min <= max ? intRange(min, max) : NEVER;
}

function checkFlags(call: Call, position: number, { filter, flags, options }: FilterOptions): void {
  const own = VALIDATORS[filter]?.[1];
  const general = GENERAL_FLAGS | (call.phpVersion >= 80500 ? THROW_ON_FAILURE : 0);
  if (own !== undefined && flags & ~(own | general)) {
    call.report('RedundantFlag', 'This filter ignores one of the flags', position);
  }
  if (flags & Flag.NullOnFailure && options.has('default') && filter !== Filter.Bool) {
    call.report('RedundantFlag', 'FILTER_NULL_ON_FAILURE has no effect next to a default', position);
  }
}

/** `input` is undefined for a value from the request, which may be missing. */
function filtered(call: Call, position: number, input: Type | undefined): Type | undefined {
  const settings = settingsOf(call, position);
  const success = settings && successOf(settings);
  if (!settings || !success) return undefined;
  checkFlags(call, position + 1, settings);
  const { filter, flags, options } = settings;
  const fallback = options.get('default')?.type;
  const [rejected, missing] = flags & Flag.NullOnFailure ? [NULL, FALSE] : [FALSE, NULL];
  const throws = call.phpVersion >= 80500 && flags & THROW_ON_FAILURE;
  const failure = throws ? NEVER : (fallback ?? rejected);
  const isPlain = input !== undefined && everyMember(concrete(input), (atom) => isScalar(atom) || atom.kind === 'null');
  const cannotFail =
    isPlain && (!VALIDATORS[filter] || (filter === Filter.Int && isSubtype(call.hierarchy, input, success)));
  const one = union([success, cannotFail ? NEVER : failure]);
  const absent = input ? NEVER : (fallback ?? missing);
  const many = arrayOf(ARRAY_KEY, union([one, ARRAY]));
  if (flags & Flag.RequireArray) return union([many, throws ? NEVER : rejected, absent]);
  if (flags & Flag.ForceArray) return union([isPlain ? tupleOf([one]) : many, absent]);
  // The default does not stand in for an array.
  const mayBeArray = !input || overlaps(call.hierarchy, input, ARRAY);
  return union([one, absent, mayBeArray && !throws ? rejected : NEVER]);
}

export const FILTERS: Rules = {
  filter_var: { returns: (call) => filtered(call, 1, typeAt(call, 0)) },
  filter_input: { returns: (call) => filtered(call, 2, undefined) },
};
