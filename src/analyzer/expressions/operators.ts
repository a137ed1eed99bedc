// Unary and binary operators that are not tests.
import type { BinaryOperator, ExprOf } from '../../parser/php/ast.js';
import { join } from '../../types/join.js';
import type { Atom, Type } from '../../types/model.js';
import { actsAsNumber } from '../../types/number-objects.js';
import { isObject, partsOf } from '../../types/objects.js';
import { arithmetic, bitwiseNot, negate, type NumericOperator, toNumber } from '../../types/operators/arithmetic.js';
import { addArrays, asOneArray, variantsOf } from '../../types/operators/array-edits.js';
import { concatenate } from '../../types/operators/text.js';
import { printType } from '../../types/print.js';
import {
  BOOL,
  ERROR,
  intLiteral,
  isError,
  isTolerated,
  literalValue,
  MIXED,
  NEVER,
  STRING,
  StringTrait,
} from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, filterMembers, mapMembers, membersOf, someMember, union } from '../../types/union.js';
import { callValueWith } from '../calls/functions.js';
import type { Operand } from '../conditions/equality.js';
import { coalesce } from '../conditions/isset.js';
import type { Context } from '../context.js';
import { inferArm } from '../widening/unshared.js';
import { canBeText, textOf } from './casts.js';
import { infer, inferOptional, record } from './infer.js';

export function inferUnary(ctx: Context, expr: ExprOf<'unary'>): Type {
  if (expr.operator === '@') {
    const wasSilenced = ctx.enclosing.isSilenced;
    ctx.enclosing.isSilenced = true;
    const type = expr.operand.kind === 'offset' ? inferOptional(ctx, expr.operand) : infer(ctx, expr.operand);
    ctx.enclosing.isSilenced = wasSilenced;
    ctx.facts.setFromDocblock(expr, ctx.facts.fromDocblock.has(expr.operand));
    return type;
  }
  const type = infer(ctx, expr.operand);
  if (concrete(type).kind === 'mixed') return isError(type) ? type : expr.operator === '~' ? MIXED : toNumber(type);
  if (expr.operator !== '~') return applySign(ctx, expr, type);
  checkOperand(ctx, [expr.operand, type], '~', (atom) => ['int', 'float', 'string'].includes(atom.kind));
  return bitwiseNot(type);
}

/** A sign converts any scalar or null to a number, and throws on an array or an ordinary object. */
function applySign(ctx: Context, { operator, operand }: ExprOf<'unary'>, type: Type): Type {
  const members = membersOf(concrete(type));
  const throws = (atom: Atom): boolean =>
    atom.kind === 'array' || (isObject(atom) && !actsAsNumber(atom, 'comparison', ctx.h));
  if (members.some(throws)) {
    const issue = members.every(throws) ? 'InvalidOperand' : 'PossiblyInvalidOperand';
    ctx.report(issue, operand, `${operator} cannot be sure to work on ${printType(type)}`);
  }
  return operator === '-' ? negate(type) : toNumber(type);
}

const CHAINED = new Set<BinaryOperator>(['.', '+', '-', '*', '|', '&', '^']);

export function inferBinary(ctx: Context, expr: ExprOf<'binary'>, expected: Type | undefined): Type {
  if (expr.operator === '??') return coalesce(ctx, expr, expr.left, () => inferArm(ctx, expr.right, expected));
  // A chain of left-associative operators is walked without recursion, because it may be long.
  const links = [expr];
  for (let left = expr.left; left.kind === 'binary' && CHAINED.has(left.operator) && !left.doc; left = left.left)
    links.push(left);
  let type = infer(ctx, links.at(-1)?.left ?? expr.left);
  for (const link of links.reverse()) {
    type = applyOperator(ctx, link.operator, [link.left, type], [link.right, infer(ctx, link.right)]);
    if (link !== expr) record(ctx, link, type);
  }
  return type;
}

export function applyOperator(ctx: Context, operator: BinaryOperator, left: Operand, right: Operand): Type {
  switch (operator) {
    case '.':
      return concatenate(asText(ctx, left), asText(ctx, right));
    case 'xor':
      return BOOL;
    case '<=>':
      return union([-1, 0, 1].map(intLiteral));
    case '|>':
      return callValueWith(ctx, right[0], right[1], [left]);
    default:
      return calculate(ctx, operator as NumericOperator, left, right);
  }
}

/** Reports the members of an operand that the operator cannot take, and gives the others. */
function checkOperand(ctx: Context, [at, type]: Operand, operator: string, takes: (atom: Atom) => boolean): Type {
  // A callable pair is an array like any other.
  const whole = mapMembers(concrete(type), (atom) =>
    isTolerated(atom) ? NEVER : (partsOf(atom).find(({ kind }) => kind === 'array') ?? atom),
  );
  const members = membersOf(whole);
  const message = (): string => `${operator} cannot be sure to work on ${printType(type)}`;
  const isNull = (atom: Atom): boolean => atom.kind === 'null' || atom.kind === 'void';
  const isFalse = (atom: Atom): boolean => atom.kind === 'bool' && atom.value === false;
  if (whole.kind === 'mixed' && !whole.isError)
    ctx.report('MixedOperand', at, `An operand of ${operator} is of unknown type`);
  if (members.some(isNull)) ctx.report(members.length > 1 ? 'PossiblyNullOperand' : 'NullOperand', at, message());
  if (members.some(isFalse)) ctx.report(members.length > 1 ? 'PossiblyFalseOperand' : 'FalseOperand', at, message());
  const others = members.filter((atom) => !isNull(atom) && !isFalse(atom) && atom.kind !== 'mixed');
  if (!others.every(takes)) ctx.report(others.some(takes) ? 'PossiblyInvalidOperand' : 'InvalidOperand', at, message());
  return whole;
}

function asText(ctx: Context, operand: Operand): Type {
  const [at, type] = operand;
  if (type.kind === 'string' || type.kind === 'int') return type;
  const { strictBinaryOperands } = ctx.check.settings;
  const isPlain = (atom: Atom): boolean =>
    ['string', 'class-string', 'int', 'coarse'].includes(atom.kind) || isObject(atom);
  const whole = checkOperand(
    ctx,
    operand,
    '.',
    (atom) => canBeText(ctx, atom) && (!strictBinaryOperands || isPlain(atom)),
  );
  if (strictBinaryOperands && someMember(whole, isObject))
    ctx.report('ImplicitToStringCast', at, `${printType(type)} is converted to a string implicitly`);
  return textOf(ctx, at, whole);
}

function isNumberObject(atom: Atom): boolean {
  return actsAsNumber(atom, 'arithmetic');
}

function calculate(ctx: Context, operator: NumericOperator, left: Operand, right: Operand): Type {
  if (left[1].kind === 'int' && right[1].kind === 'int') return arithmetic(operator, left[1], right[1]);
  const both = (test: (atom: Atom) => boolean): boolean =>
    [left, right].every(([, type]) =>
      someMember(concrete(type), (atom) => partsOf(atom).some(test) || atom.kind === 'mixed'),
    );
  const addsArrays = operator === '+' && both((atom) => atom.kind === 'array');
  const mixesBits = '&|^'.includes(operator) && both((atom) => atom.kind === 'string');
  const { strictBinaryOperands } = ctx.check.settings;
  const takes = (atom: Atom): boolean => {
    if (atom.kind === 'string') return mixesBits || (atom.traits & StringTrait.Numeric) !== 0;
    if (atom.kind === 'bool') return !strictBinaryOperands;
    return atom.kind === 'array'
      ? addsArrays
      : atom.kind === 'int' || atom.kind === 'float' || atom.kind === 'coarse' || isNumberObject(atom);
  };
  const [a, b] = [checkOperand(ctx, left, operator, takes), checkOperand(ctx, right, operator, takes)];
  if (isError(a) || isError(b)) return ERROR;
  const objects = filterMembers(union([a, b]), isNumberObject);
  if (objects.kind !== 'never') return objects;
  if (strictBinaryOperands && [a.kind, b.kind].sort().join() === 'float,int')
    ctx.report('InvalidOperand', left[0], `${operator} mixes an int and a float`);
  const [first, second] = [asOneArray(ctx.h, a), asOneArray(ctx.h, b)];
  if (a.kind === 'mixed' || b.kind === 'mixed') return unknownResult(operator, a, b);
  // A null or false beside strings has been reported.
  const isString = (type: Type): boolean =>
    filterMembers(type, (atom) => atom.kind !== 'null' && literalValue(atom) !== false).kind === 'string';
  if (mixesBits && isString(a) && isString(b)) return arithmetic(operator, STRING, STRING);
  const sum =
    addsArrays && first && second ? (variantsOf(a) ?? [first]).map((each) => addArrays(ctx.h, each, second)) : [];
  const areArrays = [a, b].some((type) => everyMember(type, (atom) => atom.kind === 'array' || atom.kind === 'null'));
  if (areArrays && sum.length === 0 && (first ?? second)) return ERROR;
  return join(ctx.h, areArrays && sum.length > 0 ? sum : [...sum, arithmetic(operator, a, b)]);
}

/** The result with an unknown operand: `mixed`, unless the operator can only give an integer. */
function unknownResult(operator: NumericOperator, a: Type, b: Type): Type {
  const isInteger =
    ['%', '<<', '>>'].includes(operator) || ('&|^'.includes(operator) && (a.kind === 'int' || b.kind === 'int'));
  return isInteger ? arithmetic(operator, a, b) : MIXED;
}
