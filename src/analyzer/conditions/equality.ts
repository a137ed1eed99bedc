// Narrows both sides of `===`, `!==`, `==` and `!=`.
import type { Expr, ExprOf, Span } from '../../parser/php/ast.js';
import { isCall } from '../../symbols/syntax.js';
import { isEmptyArray } from '../../types/arrays.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { intersect } from '../../types/intersect.js';
import type { Atom, Type } from '../../types/model.js';
import { actsAsNumber } from '../../types/number-objects.js';
import { isObject } from '../../types/objects.js';
import { boolOf, EMPTY_STRING, isError, isSingleValue, NEVER, StringTrait } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { isSymbolic } from '../../types/templates.js';
import { concrete } from '../../types/traverse.js';
import { falsy, truthinessOf, truthy } from '../../types/truthiness.js';
import { everyMember, mapMembers, someMember } from '../../types/union.js';
import { noteLooseComparison } from '../calls/implicit-calls.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { rejoin } from '../flow/merge.js';
import { narrow, typeOfOwner } from '../flow/narrow.js';
import { type Branches, isTest, type Mode, swap, test } from './test.js';
import { split } from './type-test.js';

export function testEquality(ctx: Context, expr: ExprOf<'binary'>, outer: Mode): Branches {
  const isStrict = expr.operator.length === 3;
  const isInverted = expr.operator.startsWith('!');
  const mode = { negated: (outer.negated ?? false) !== isInverted, asValue: outer.asValue && !isStrict };
  const branches = compareWithBool(ctx, expr, isStrict, mode) ?? compareValues(ctx, expr, isStrict, mode);
  return isInverted ? swap(branches) : branches;
}

function compareValues(ctx: Context, expr: ExprOf<'binary'>, isStrict: boolean, mode: Mode): Branches {
  const [left, right] = [infer(ctx, expr.left), infer(ctx, expr.right)];
  if (!isStrict) noteLooseComparison(ctx, expr, left, right);
  return compare(ctx, [expr.left, left], [expr.right, right], isStrict, expr, mode);
}

/** `is_int($a) === false` tests what `is_int($a)` does. */
function compareWithBool(ctx: Context, expr: ExprOf<'binary'>, isStrict: boolean, mode: Mode): Branches | undefined {
  const [literal, other] = expr.left.kind === 'bool' ? [expr.left, expr.right] : [expr.right, expr.left];
  if (literal.kind !== 'bool' || !(isTest(other) || isCall(other))) return undefined;
  const before = ctx.scope.copy();
  const tested = test(ctx, other, { asValue: mode.asValue || !isTest(other), negated: mode.negated === literal.value });
  const constant = infer(ctx, literal);
  const isBool = everyMember(tested.type, (atom) => atom.kind === 'bool');
  if (!isStrict || (isBool && (isTest(other) || tested.type.kind !== 'bool' || tested.type.value === undefined))) {
    return literal.value ? { ...tested, type: boolOf(truthinessOf(tested.type)) } : swap(tested);
  }
  ctx.scope = rejoin(ctx.h, before, tested.yes, tested.no);
  const compared = compare(ctx, [other, tested.type], [literal, constant], true, expr, mode);
  return ctx.facts.callAssertions.has(other) && compared.yes.state === 'live'
    ? { ...compared, yes: literal.value ? tested.yes : tested.no }
    : compared;
}

export type Operand = readonly [expr: Expr, type: Type];

/** Splits on the equality of two expressions that have been inferred. */
export function compare(
  ctx: Context,
  left: Operand,
  right: Operand,
  isStrict: boolean,
  at: Span,
  mode: Mode,
): Branches {
  const isConstant = ([expr, type]: Operand): boolean =>
    isSingleValue(type) && expr.kind !== 'variable' && expr.kind !== 'property' && !isCall(expr);
  const isReversed = isConstant(left) ? !isConstant(right) : isSingleValue(left[1]) && !isSingleValue(right[1]);
  const [[subject, type], [other, value]] = isReversed ? [right, left] : [left, right];
  const { h } = ctx;
  if (isError(value) || value.kind === 'never')
    return split(ctx, { subject, type, passing: type, failing: type, at, mode, claim: value });
  const [passing, failing] = isStrict ? strictly(h, type, value) : loosely(h, type, value);
  const branches = split(ctx, { subject, type, passing, failing, at, mode, claim: value, other });
  if (!isSingleValue(value) && passing.kind !== 'never' && !isError(type)) {
    const [mirrored] = isStrict ? strictly(h, typeOfOwner(ctx, branches.yes, other), type) : loosely(h, value, type);
    if (mirrored.kind !== 'never') narrow(ctx, branches.yes, other, mirrored);
  }
  return branches;
}

function strictly(h: Hierarchy, type: Type, value: Type): [passing: Type, failing: Type] {
  // A value that equals one of a template's values is narrowed to the template's bound, not to the template.
  const tested = someMember(value, isSymbolic) && type.kind !== 'mixed' ? concrete(value) : value;
  return [intersect(h, type, tested), isSingleValue(value) ? subtract(h, type, value) : type];
}

/** Narrows only where PHP's conversions leave no doubt. */
function loosely(h: Hierarchy, type: Type, value: Type): [passing: Type, failing: Type] {
  if (value.kind === 'bool' && value.value !== undefined)
    return value.value ? [truthy(type), falsy(type)] : [falsy(type), truthy(type)];
  if (value.kind === 'null' || isEmptyArray(value)) {
    const unequal = mapMembers(type, (atom) => {
      if (atom.kind === 'string') return value.kind === 'null' ? subtract(h, atom, EMPTY_STRING) : atom;
      const isFalsyEqual =
        atom.kind === 'null' ||
        atom.kind === 'bool' ||
        atom.kind === 'array' ||
        (value.kind === 'null' && atom.kind === 'int');
      return isFalsyEqual ? truthy(atom) : subtract(h, atom, value);
    });
    return [falsy(type), unequal];
  }
  const comparesStrictly = (atom: Atom): boolean =>
    everyMember(concrete(value), (other) => isComparedStrictly(atom, other));
  const passing = mapMembers(type, (atom) => {
    if (comparesStrictly(atom)) return intersect(h, atom, value);
    if (isNumber(atom) && value.kind === 'class' && !actsAsNumber(value, 'comparison', h)) return NEVER;
    if (isArrayAgainstScalar(atom, value)) return NEVER;
    const isMissing = atom.kind === 'null' || (atom.kind === 'bool' && atom.value === false);
    return isMissing && truthinessOf(value) === true ? NEVER : atom;
  });
  return [passing, isSingleValue(value) ? subtract(h, type, value) : type];
}

function isArrayAgainstScalar(atom: Atom, value: Type): boolean {
  const isPlain = (each: Atom): boolean => isNumber(each) || each.kind === 'string';
  return atom.kind === 'array' ? everyMember(value, isPlain) : isPlain(atom) && value.kind === 'array';
}

function isNumber(atom: Atom): boolean {
  return atom.kind === 'int' || atom.kind === 'float';
}

function isComparedStrictly(a: Atom, b: Atom): boolean {
  const isText = (atom: Atom): boolean => atom.kind === 'string' || atom.kind === 'class-string';
  const isWord = (atom: Atom): boolean =>
    atom.kind === 'class-string' ||
    (atom.kind === 'string' && atom.value !== undefined && !(atom.traits & StringTrait.Numeric));
  if (isText(a) && isText(b)) return isWord(a) || isWord(b);
  return (isNumber(a) && a.kind === b.kind) || (b.kind === 'enum-case' && isObject(a));
}
