// `range`: its result for integers, and the arguments that PHP certainly rejects or misreads.
import type { Call } from '../../analyzer/plugin.js';
import { listOf } from '../../types/arrays.js';
import type { Atom, Type } from '../../types/model.js';
import { NUMBER } from '../../types/operators/arithmetic.js';
import { intLiteral, intRange, StringTrait } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember } from '../../types/union.js';
import { hasTrait, rangeOf, stringAt, typeAt, type Rules } from './arguments.js';

/** The version that made `range` stricter, and lets a whole float be the step of integers or letters. */
const PHP_8_3 = 80300;
const STEP = 2;

interface Bounds {
  readonly min: number;
  readonly max: number;
}

function isAlways(call: Call, position: number, test: (atom: Atom) => boolean): boolean {
  const type = concrete(typeAt(call, position));
  return type.kind !== 'never' && everyMember(type, test);
}

/** A string literal that is not numeric. */
function isWord(atom: Atom): atom is Atom & { value: string } {
  return atom.kind === 'string' && atom.value !== undefined && !hasTrait(atom, StringTrait.Numeric);
}

/** Since PHP 8.3, a string of one digit beside a word is a character. */
function isNumber(call: Call, atom: Atom): boolean {
  if (atom.kind !== 'string') return atom.kind === 'int' || atom.kind === 'float';
  return hasTrait(atom, StringTrait.Numeric) && (call.phpVersion < PHP_8_3 || (atom.value ?? '').length > 1);
}

/** Whether the step certainly makes a range of floats. */
function hasFloatStep(call: Call): boolean {
  return isAlways(
    call,
    STEP,
    (atom) => atom.kind === 'float' && (call.phpVersion < PHP_8_3 || !Number.isInteger(atom.value ?? 0)),
  );
}

/** How PHP misreads the end at `position`, if it certainly does. */
function endFault(call: Call, position: number): string | undefined {
  if (!isAlways(call, position, isWord)) return undefined;
  if (stringAt(call, position) === '') return 'is empty, and is taken as 0';
  if (isAlways(call, 1 - position, (atom) => isNumber(call, atom)))
    return 'is not numeric, but is cast to a number because the other end is one';
  if (hasFloatStep(call)) return 'is not numeric, but is cast to a number because the step is a float';
  const isLong = isAlways(call, position, (atom) => isWord(atom) && atom.value.length > 1);
  return isLong ? 'has several bytes, but an end that is not numeric must have one' : undefined;
}

function boundsOf(type: Type): Bounds | undefined {
  return type.kind === 'float' && type.value !== undefined ? { min: type.value, max: type.value } : rangeOf(type);
}

/** The bounds of the end minus the start. Two letters count by their codes. */
function distanceOf(call: Call): Bounds | undefined {
  const ends = [typeAt(call, 0), typeAt(call, 1)];
  const codes = ends.flatMap((end) =>
    end.kind === 'string' && isWord(end) && end.value.length === 1 ? [intLiteral(end.value.charCodeAt(0))] : [],
  );
  const [start, end] = (codes.length === 2 && !hasFloatStep(call) ? codes : ends).map(boundsOf);
  return start && end && { min: end.min - start.max, max: end.max - start.min };
}

function magnitudeOf({ min, max }: Bounds): Bounds {
  return { min: Math.max(min, -max, 0), max: Math.max(max, -min) };
}

/** Why PHP rejects the step, if it certainly does. */
function stepFault(call: Call): string | undefined {
  const [step, distance] = [boundsOf(typeAt(call, STEP, intLiteral(1))), distanceOf(call)];
  if (!step) return undefined;
  const [size, span] = [magnitudeOf(step), distance && magnitudeOf(distance)];
  const endsDiffer = span !== undefined && span.min > 0;
  // Before PHP 8.3, equal floats or letters take any step.
  if (size.max === 0 && (call.phpVersion >= PHP_8_3 || endsDiffer)) return 'cannot be 0';
  if (call.phpVersion >= PHP_8_3 && step.max < 0 && distance && distance.min > 0)
    return 'cannot be negative when the end is above the start';
  return endsDiffer && size.min > span.max ? 'cannot be greater than the distance between the ends' : undefined;
}

function checkArguments(call: Call): void {
  for (const position of [0, 1]) {
    const fault = endFault(call, position);
    if (fault) call.report('InvalidArgument', `Argument ${position + 1} of range ${fault}`, position);
  }
  const fault = stepFault(call);
  if (fault) call.report('InvalidArgument', `The step of range ${fault}`, call.args[STEP] ? STEP : 1);
}

function integersBetween(call: Call): Type | undefined {
  const [start, end, step] = [rangeOf(typeAt(call, 0)), rangeOf(typeAt(call, 1)), typeAt(call, STEP, intLiteral(1))];
  if (!start || !end) return undefined;
  if (rangeOf(step)) return listOf(intRange(Math.min(start.min, end.min), Math.max(start.max, end.max)), true);
  // Since PHP 8.3, a step such as 2.0 gives integers.
  return call.phpVersion >= PHP_8_3 && !hasFloatStep(call) ? listOf(NUMBER, true) : undefined;
}

export const RANGE: Rules = {
  range: {
    returns(call) {
      checkArguments(call);
      return integersBetween(call);
    },
  },
};
