// The result types of PHP's numeric and bitwise operators.
import { LIMITS } from '../limits.js';
import type { Atom, FloatType, IntType, Type } from '../model.js';
import {
  coarseMembers,
  FLOAT,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  LITERAL_INT,
  NEVER,
  NON_EMPTY_STRING,
  STRING,
  StringTrait,
} from '../scalars.js';
import { concrete } from '../traverse.js';
import { everyMember, mapMembers, membersOf, union } from '../union.js';

export type NumericOperator = '+' | '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>';
type NumberType = IntType | FloatType;

export const NUMBER = union([INT, FLOAT]);
const INTEGER_OPERATORS = new Set<NumericOperator>(['%', '&', '|', '^', '<<', '>>']);

/** What PHP turns an operand into. */
export function toNumber(type: Type): Type {
  return mapMembers(concrete(type), (atom: Atom): Type => {
    if (atom.kind === 'int' || atom.kind === 'float') return atom;
    if (atom.kind === 'null' || atom.kind === 'void') return intLiteral(0);
    if (atom.kind === 'bool') return atom.value === undefined ? intRange(0, 1) : intLiteral(Number(atom.value));
    if (atom.kind === 'coarse') return toNumber(union(coarseMembers(atom)));
    if (atom.kind !== 'string' || atom.value === undefined || !(atom.traits & StringTrait.Numeric)) return NUMBER;
    return /[.eE]/.test(atom.value) ? floatLiteral(Number(atom.value)) : intLiteral(Number(atom.value));
  });
}

/** An integer that overflows into a float is not modelled, except between literals (leniency: integer-overflow). */
export function arithmetic(operator: NumericOperator, left: Type, right: Type): Type {
  const isText = (type: Type): boolean => everyMember(concrete(type), (atom) => atom.kind === 'string');
  if ('&|^'.includes(operator) && isText(left) && isText(right)) return STRING;
  let [as, bs] = [numbersIn(left), numbersIn(right)];
  if (as.length * bs.length > LIMITS.unionLiterals) [as, bs] = [hull(as), hull(bs)];
  return union(as.flatMap((a) => bs.map((b) => apply(operator, a, b))));
}

function numbersIn(type: Type): readonly NumberType[] {
  return membersOf(toNumber(type)) as NumberType[];
}

function hull(numbers: readonly NumberType[]): NumberType[] {
  const ints = numbers.filter((each) => each.kind === 'int');
  const range =
    ints.length > 0 ? [intRange(Math.min(...ints.map((int) => int.min)), Math.max(...ints.map((int) => int.max)))] : [];
  return ints.length < numbers.length ? [...range, FLOAT] : range;
}

function valueOf(type: NumberType): number | undefined {
  if (type.kind === 'float') return type.value;
  return type.min === type.max ? type.min : undefined;
}

function apply(operator: NumericOperator, a: NumberType, b: NumberType): Type {
  if (INTEGER_OPERATORS.has(operator)) return applyToInts(operator, truncate(a), truncate(b));
  const [x, y] = [valueOf(a), valueOf(b)];
  const areInts = a.kind === 'int' && b.kind === 'int';
  if (x !== undefined && y !== undefined) {
    if (operator === '/' && y === 0) return NUMBER;
    const value = { '+': x + y, '-': x - y, '*': x * y, '/': x / y, '**': x ** y }[operator as '+'];
    const isInt = areInts && Number.isInteger(value) && Math.abs(value) < 2 ** 63 && !(operator === '**' && y < 0);
    return isInt ? intLiteral(value) : floatLiteral(value);
  }
  return areInts ? applyToInts(operator, a, b) : FLOAT;
}

function truncate(type: NumberType): IntType {
  if (type.kind === 'int') return type;
  return type.value === undefined ? INT : intLiteral(Math.trunc(type.value));
}

function applyToInts(operator: NumericOperator, a: IntType, b: IntType): Type {
  const [x, y] = [valueOf(a), valueOf(b)];
  if (x !== undefined && y !== undefined) return applyToLiterals(operator, BigInt(x), BigInt(y));
  if (a.fromSource && b.fromSource && '+-*'.includes(operator)) return LITERAL_INT;
  switch (operator) {
    case '+':
      return intRange(a.min + b.min, a.max + b.max);
    case '-':
      return intRange(a.min - b.max, a.max - b.min);
    case '*': {
      const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max].map((value) =>
        Number.isNaN(value) ? 0 : value,
      );
      return intRange(Math.min(...corners), Math.max(...corners));
    }
    case '%':
      return remainder(a, b);
    case '**':
      return power(a, b);
    case '&':
      return a.min >= 0 || b.min >= 0
        ? intRange(0, Math.min(a.min >= 0 ? a.max : Infinity, b.min >= 0 ? b.max : Infinity))
        : INT;
    case '>>':
      return a.min >= 0 ? intRange(0, a.max) : INT;
    case '/':
      return NUMBER;
    default:
      return INT;
  }
}

function applyToLiterals(operator: NumericOperator, x: bigint, y: bigint): Type {
  if (operator === '%' && y === 0n) return NEVER;
  if ((operator === '<<' || operator === '>>') && (y < 0n || y > 63n)) return INT;
  const results: Partial<Record<NumericOperator, () => bigint>> = {
    '%': () => x % y,
    '&': () => x & y,
    '|': () => x | y,
    '^': () => x ^ y,
    '<<': () => x << y,
    '>>': () => x >> y,
  };
  const result = results[operator]?.();
  return result === undefined ? INT : intLiteral(Number(BigInt.asIntN(64, result)));
}

/** The remainder has the sign of the dividend, and is smaller than the divisor. */
function remainder(a: IntType, b: IntType): Type {
  const largest = Math.max(Math.abs(b.min), Math.abs(b.max)) - 1;
  if (largest < 0) return NEVER;
  return intRange(a.min < 0 ? -largest : 0, a.max > 0 ? largest : 0);
}

function power(base: IntType, exponent: IntType): Type {
  if (exponent.max < 0) return FLOAT;
  if (exponent.min === 0 && exponent.max === 0) return intLiteral(1);
  const isEven = exponent.min === exponent.max && exponent.min % 2 === 0;
  const avoidsZero = base.min > 0 || base.max < 0;
  let whole: Type = base.min >= 0 || isEven ? intRange(avoidsZero ? 1 : 0, Infinity) : INT;
  if (base.max < 0 && exponent.min === exponent.max && !isEven) whole = intRange(-Infinity, -1);
  return exponent.min >= 0 ? whole : union([whole, FLOAT]);
}

export function negate(type: Type): Type {
  return mapMembers(toNumber(type), (atom) => {
    if (atom.kind === 'int') return intRange(-atom.max, -atom.min);
    return atom.kind === 'float' && atom.value !== undefined ? floatLiteral(-atom.value) : FLOAT;
  });
}

export function bitwiseNot(type: Type): Type {
  return mapMembers(concrete(type), (atom) => {
    if (atom.kind === 'string') return atom.traits & StringTrait.NonEmpty ? NON_EMPTY_STRING : STRING;
    return atom.kind === 'int' ? intRange(-atom.max - 1, -atom.min - 1) : INT;
  });
}
