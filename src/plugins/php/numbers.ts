// Arithmetic functions, random integers and ranges.
import type { Call } from '../../analyzer/plugin.js';
import { listOf } from '../../types/arrays.js';
import type { IntType, Type } from '../../types/model.js';
import { arithmetic, NUMBER } from '../../types/operators/arithmetic.js';
import { floatLiteral, intRange, isScalar, literalValue, NUMERIC_STRING, StringTrait } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, someMember } from '../../types/union.js';
import { hasTrait, intAt, rangeOf, stringAt, typeAt, typesFrom, type Rule, type Rules } from './arguments.js';
import { arrayAt, elementsOf } from './array-views.js';

/** A rule for calls whose first two arguments are integers. */
function onInts(result: (a: IntType, b: IntType, call: Call) => Type | undefined): Rule {
  return {
    returns(call) {
      const [a, b] = [rangeOf(typeAt(call, 0)), rangeOf(typeAt(call, 1))];
      return a && b && result(a, b, call);
    },
  };
}

function extreme(pick: (...values: number[]) => number): Rule {
  return {
    returns(call) {
      const operands = call.args.length === 1 ? elementsOf(arrayAt(call, 0)) : typesFrom(call, 0);
      // A template says more than its range.
      const ranges = operands?.map((type) => (concrete(type) === type ? rangeOf(type) : undefined));
      if (!ranges?.length || !ranges.every((range) => range !== undefined)) return undefined;
      return intRange(pick(...ranges.map((range) => range.min)), pick(...ranges.map((range) => range.max)));
    },
  };
}

function absolute(call: Call): Type | undefined {
  const range = rangeOf(typeAt(call, 0));
  return range && intRange(Math.max(range.min, -range.max, 0), Math.max(range.max, -range.min));
}

function quotient(a: IntType, b: IntType): Type | undefined {
  if (b.min < 0 || b.max === 0) return undefined;
  const smallest = Math.max(b.min, 1);
  return intRange(
    Math.trunc(a.min / (a.min < 0 ? smallest : b.max)),
    Math.trunc(a.max / (a.max > 0 ? smallest : b.max)),
  );
}

function rounded(call: Call): Type | undefined {
  const [value, precision] = [literalValue(typeAt(call, 0)), intAt(call, 1, 0)];
  if (typeof value !== 'number' || precision === undefined || call.args[2] || !/^-?[\d.]{1,14}$/.test(String(value))) {
    return undefined;
  }
  // Shifting the decimal text avoids the error of multiplying: 1.005 is a tie, as it is for PHP.
  const magnitude = Number(`${Math.round(Number(`${Math.abs(value)}e${precision}`))}e${-precision}`);
  return floatLiteral(Math.sign(value) * magnitude);
}

function range(a: IntType, b: IntType, call: Call): Type | undefined {
  if (!call.args[2] || rangeOf(typeAt(call, 2)))
    return listOf(intRange(Math.min(a.min, b.min), Math.max(a.max, b.max)), true);
  // Since PHP 8.3, a step such as 2.0 gives integers.
  const mayBeWhole = someMember(
    concrete(typeAt(call, 2)),
    (atom) => atom.kind !== 'float' || Number.isInteger(atom.value ?? 0),
  );
  return call.phpVersion >= 80300 && mayBeWhole ? listOf(NUMBER, true) : undefined;
}

/** Beside a number, a word counts as 0. */
function checkEnds(call: Call): undefined {
  for (const position of [0, 1]) {
    const [end, other] = [typeAt(call, position), typeAt(call, 1 - position)];
    const isWord = end.kind === 'string' && end.value !== undefined && !hasTrait(end, StringTrait.Numeric);
    if (isWord && (other.kind === 'int' || other.kind === 'float')) {
      call.report(
        'InvalidArgument',
        `Argument ${position + 1} of range is taken as 0, because the other end is a number`,
        position,
      );
    }
  }
}

function power(call: Call): Type | undefined {
  const [base, exponent] = [typeAt(call, 0), typeAt(call, 1)];
  return [base, exponent].every((type) => everyMember(concrete(type), isScalar))
    ? arithmetic('**', base, exponent)
    : undefined;
}

/** With PHP's own decimal point and nothing between the thousands, the text is still a number. */
function formatted(call: Call): Type | undefined {
  const hasPlainPoint = intAt(call, 1, 0) === 0 || !call.args[2] || stringAt(call, 2) === '.';
  return hasPlainPoint && stringAt(call, 3) === '' ? NUMERIC_STRING : undefined;
}

export const NUMBERS: Rules = {
  number_format: { returns: formatted },
  gmp_strval: { returns: (call) => (intAt(call, 1, 10) === 10 ? NUMERIC_STRING : undefined) },
  min: extreme(Math.min),
  max: extreme(Math.max),
  abs: { returns: absolute },
  intdiv: onInts(quotient),
  round: { returns: rounded },
  pow: { returns: power },
  range: { returns: (call) => checkEnds(call) ?? onInts(range).returns?.(call) },
  'rand mt_rand random_int Random\\Randomizer::getInt': onInts((a, b) =>
    a.min <= b.max ? intRange(a.min, b.max) : intRange(b.min, a.max),
  ),
};
