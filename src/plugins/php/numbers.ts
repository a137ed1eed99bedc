// Arithmetic functions and random integers.
import type { Call } from '../../analyzer/plugin.js';
import type { IntType, Type } from '../../types/model.js';
import { arithmetic } from '../../types/operators/arithmetic.js';
import { floatLiteral, intRange, isScalar, literalValue, NUMERIC_STRING } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember } from '../../types/union.js';
import { intAt, rangeOf, stringAt, typeAt, typesFrom, type Rule, type Rules } from './arguments.js';
import { arrayAt, elementsOf } from './array-views.js';

/** A rule for calls whose first two arguments are integers. */
function onInts(result: (a: IntType, b: IntType) => Type | undefined): Rule {
  return {
    returns(call) {
      const [a, b] = [rangeOf(typeAt(call, 0)), rangeOf(typeAt(call, 1))];
      return a && b && result(a, b);
    },
  };
}

function extreme(pick: (...values: number[]) => number): Rule {
  return {
    returns(call) {
      const operands = call.args.length === 1 ? elementsOf(arrayAt(call, 0)) : typesFrom(call, 0);
      // A template is left to the stub, which keeps it in the result.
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
  'rand mt_rand random_int Random\\Randomizer::getInt': onInts((a, b) =>
    a.min <= b.max ? intRange(a.min, b.max) : intRange(b.min, a.max),
  ),
};
