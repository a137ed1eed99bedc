// The call rules for PHP's own functions and methods.
import type { Call, CallRule, Plugin } from '../../analyzer/plugin.js';
import { isError } from '../../types/scalars.js';
import { typeAt, type Rule, type Rules } from './arguments.js';
import { ARRAY_BUILDING } from './array-building.js';
import { ARRAY_CALLBACKS } from './array-callbacks.js';
import { ARRAY_CHANGING } from './array-changing.js';
import { ARRAY_COLUMN } from './array-column.js';
import { ARRAY_COMBINING } from './array-combining.js';
import { ARRAY_READING } from './array-reading.js';
import { CALLABLES } from './callables.js';
import { DATES } from './dates.js';
import { FILTERS } from './filters.js';
import { FORMATS } from './formats.js';
import { MULTISORT } from './multisort.js';
import { NUMBERS } from './numbers.js';
import { OBJECTS } from './objects.js';
import { PATHS } from './paths.js';
import { STRINGS } from './strings.js';

const TOPICS: readonly Rules[] = [
  ARRAY_BUILDING, ARRAY_CALLBACKS, ARRAY_CHANGING, ARRAY_COLUMN, ARRAY_COMBINING, ARRAY_READING, CALLABLES, DATES, FILTERS,
  FORMATS, MULTISORT, NUMBERS, OBJECTS, PATHS, STRINGS,
];

/** Drops the issues that concern an argument which has already been reported. */
function quiet(call: Call): Call {
  if (!call.args.some((arg) => arg && isError(arg.type))) return call;
  const report: Call['report'] = (issue, message, position) => {
    if (typeof position === 'number' && !isError(typeAt(call, position))) call.report(issue, message, position);
  };
  return { ...call, report };
}

/** Keeps from a rule the calls whose positions it could misread. */
function guarded({ signature, returns, writes, assertions, takesSpread }: Rule): CallRule {
  const applies = (call: Call): boolean => takesSpread === true || !call.args.some((arg) => arg?.spread);
  return {
    ...(signature && { signature }),
    ...(returns && { returns: (call) => (applies(call) ? returns(quiet(call)) : undefined) }),
    ...(writes && { writes: (call, position) => (applies(call) ? writes(call, position) : undefined) }),
    ...(assertions && { assertions: (call) => (applies(call) ? assertions(call) : undefined) }),
  };
}

const rules = TOPICS.flatMap((topic) => Object.entries(topic)).flatMap(([names, rule]) =>
  names.split(' ').map((name): [string, CallRule] => [name.toLowerCase(), guarded(rule)]),
);

export const phpPlugin: Plugin = {
  name: 'php',
  functions: new Map(rules.filter(([name]) => !name.includes('::'))),
  methods: new Map(rules.filter(([name]) => name.includes('::'))),
};
