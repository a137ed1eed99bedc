// `isset`, `empty`, `??` and `array_key_exists`: tests of what may not exist.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { isPlace } from '../../symbols/syntax.js';
import { isEmptyArray } from '../../types/arrays.js';
import { intersect } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { lookUpKey } from '../../types/operators/array-lookup.js';
import { printType } from '../../types/print.js';
import { isError, keyLiteral, literalKey, NEVER, NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { falsy, truthy } from '../../types/truthiness.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { infer, inferOptional } from '../expressions/infer.js';
import { checkKnownOwner } from '../expressions/offsets.js';
import { merge, mergeAll, rejoin } from '../flow/merge.js';
import {
  mapArrays,
  mayBeNull,
  narrow,
  narrowToKey,
  narrowToSet,
  typeOfOwner,
  withKnownKey,
  withoutKey,
} from '../flow/narrow.js';
import { currentType, pathOf } from '../flow/paths.js';
import { bindingOf, NOT_ASSIGNED, type Scope } from '../flow/scope.js';
import { fixedValue, joinArms, type Value } from '../widening/unshared.js';
import { type Branches, checkRisky, type Mode, outcome, swap } from './test.js';
import { isUncertainValue, reportCertain, split } from './type-test.js';

export function testIsset(ctx: Context, expr: ExprOf<'isset'>, mode: Mode): Branches {
  const failed: Scope[] = [];
  for (const value of expr.values) {
    if (!isPlace(value))
      ctx.report(
        'InvalidArgument',
        value,
        'isset takes a variable, an element or a property, not the result of an expression',
      );
    const { yes, no } = testSet(ctx, value, expr, mode);
    failed.push(no);
    ctx.scope = yes;
  }
  return outcome(ctx.scope, mergeAll(ctx.h, ctx.scope.copy('dead'), failed));
}

/** The `type` of the result is the value's own. */
function testSet(ctx: Context, value: Expr, at: Expr, mode: Mode): Branches {
  const type = inferOptional(ctx, value);
  const [yes, no] = [ctx.scope.copy(), ctx.scope.copy()];
  const [isNeverSet, isAlwaysSet] = [subtract(ctx.h, type, NULL).kind === 'never', !mayBeNull(ctx, type)];
  narrowToSet(ctx, yes, value);
  if (!isAlwaysSet) narrowToAbsent(ctx, no, value, type);
  if (isNeverSet === isAlwaysSet || isError(type) || isUncertainValue(ctx, value)) return { type, yes, no };
  if (isNeverSet && value.kind === 'offset' && !mode.asValue && reportImpossibleKey(ctx, value)) {
    yes.markImpossible();
    return { type, yes, no };
  }
  // A property is never certain to be set, as it may be uninitialized. An element is reported only if it is never set.
  const isProperty = value.kind === 'property' || value.kind === 'static-property';
  if (isAlwaysSet && isProperty) reportInitialized(ctx, value, at, mode);
  else (isAlwaysSet ? no : yes).markImpossible();
  const isReported =
    value.kind === 'offset'
      ? isNeverSet && !ctx.facts.fromDocblock.has(value) && !isEmptyArray(currentType(ctx, value.target))
      : !isProperty;
  if (isReported && at.kind === 'isset')
    reportCertain(ctx, { subject: value, type, at, mode, claim: 'set' }, isAlwaysSet);
  else if (isReported)
    reportCertain(ctx, { subject: value, type, at: value, mode: { negated: true }, claim: NULL }, isNeverSet);
  return { type, yes, no };
}

/** Reports a key that the variable could not have had even before any test. */
function reportImpossibleKey(ctx: Context, { target, index, start, end }: ExprOf<'offset'>): boolean {
  const binding = target.kind === 'variable' ? ctx.scope.get(`$${target.name}`) : undefined;
  const key = index && literalKey(currentType(ctx, index));
  if (!binding || key === undefined || ctx.scope.state !== 'live' || ctx.isInTrait) return false;
  const owner = binding.base ?? binding.type;
  const lacksKey =
    owner.kind === 'array'
      ? !isEmptyArray(owner) && lookUpKey(ctx.h, owner, key).presence === 'absent'
      : owner.kind === 'string' && typeof key === 'string';
  if (lacksKey)
    ctx.report('InvalidArrayOffset', { start, end }, `${printType(owner)} has no key ${printType(keyLiteral(key))}`);
  return lacksKey;
}

/** Only a declared key or property is known to hold null when it is not set; another may simply be missing. */
function isDeclaredPlace(ctx: Context, scope: Scope, value: Expr): boolean {
  if (value.kind !== 'offset' && value.kind !== 'property') return true;
  if (mayBeNull(ctx, currentType(ctx, value.target, scope))) return false;
  if (value.kind === 'property') return true;
  const key = value.index && literalKey(currentType(ctx, value.index, scope));
  return (
    key !== undefined &&
    someMember(typeOfOwner(ctx, scope, value.target), (atom) => atom.kind === 'array' && atom.fields.has(key))
  );
}

function narrowToAbsent(ctx: Context, scope: Scope, value: Expr, type: Type): void {
  if (value.kind === 'variable') {
    const known = scope.get(`$${value.name}`);
    if (known) narrow(ctx, scope, value, intersect(ctx.h, known.type, NULL));
  } else if (type.kind !== 'mixed' && !ctx.facts.optionalReads.has(value) && isDeclaredPlace(ctx, scope, value)) {
    narrow(ctx, scope, value, NULL);
  }
}

function reportInitialized(ctx: Context, value: Expr, at: Expr, mode: Mode): void {
  if (
    value.kind !== 'property' ||
    mode.asValue ||
    ctx.isInTrait ||
    ctx.facts.fromDocblock.has(value) ||
    ctx.scope.state !== 'live'
  )
    return;
  if (/::__construct$/i.test(ctx.enclosingFunction?.displayName ?? '')) return;
  ctx.report(
    'RedundantPropertyInitializationCheck',
    at,
    `${pathOf(ctx, value) ?? 'The property'} is never null, and its constructor should have set it`,
  );
}

export function testEmpty(ctx: Context, expr: ExprOf<'empty'>, mode: Mode): Branches {
  const { value } = expr;
  const type = inferOptional(ctx, value);
  // The null that stands for a missing element or variable is what `empty` is there to allow for.
  const held = value.kind === 'variable' ? currentType(ctx, value) : type;
  if (value.kind !== 'offset') checkRisky(ctx, expr, held);
  const isCertainPlace = value.kind !== 'offset' && value.kind !== 'property' && value.kind !== 'static-property';
  const inner = { negated: !mode.negated, asValue: mode.asValue || !isCertainPlace };
  const before = ctx.scope.copy();
  const filled = before.copy();
  if (isPlace(value)) narrowToSet(ctx, filled, value);
  const { yes, no } = split(ctx, {
    subject: value,
    type,
    passing: truthy(type),
    failing: falsy(type),
    at: expr,
    mode: inner,
    claim: 'truthy',
  });
  if (yes.state === before.state && truthy(type).kind !== 'never') narrow(ctx, filled, value, truthy(type));
  const isKnownWhenEmpty =
    isCertainPlace ||
    (no.state === before.state && !ctx.facts.optionalReads.has(value) && isDeclaredPlace(ctx, before, value));
  return swap(outcome(yes.state === before.state ? filled : yes, isKnownWhenEmpty ? no : before));
}

/** `fallback` infers the right side, which for `??=` also assigns it. */
export function coalesce(ctx: Context, expr: Expr, left: Expr, fallback: () => Value): Type {
  const before = ctx.scope.copy();
  const { type, yes, no } = testSet(ctx, left, expr, {});
  checkKnownOwner(ctx, left);
  const isUndefined = left.kind === 'variable' && !before.get(`$${left.name}`) && isError(type);
  const present = isUndefined ? NEVER : subtract(ctx.h, type, NULL);
  const isUnneeded = no.state === 'impossible' && yes.state === 'live' && !ctx.facts.fromDocblock.has(left);
  ctx.scope = no;
  const other = fallback();
  ctx.scope = isUndefined
    ? ctx.scope
    : expr.kind === 'binary'
      ? rejoin(ctx.h, before, yes, ctx.scope)
      : merge(ctx.h, yes, ctx.scope);
  const sides = expr.kind === 'binary' ? [left, expr.right] : [left];
  ctx.facts.setFromDocblock(
    expr,
    sides.some((side) => ctx.facts.fromDocblock.has(side)),
  );
  return joinArms(ctx, expr, [fixedValue(present), isUnneeded ? fixedValue(NEVER) : other]);
}

/** The scopes after `array_key_exists(key, owner)`, whose arguments have been inferred. */
export function branchOnKey(ctx: Context, key: Expr, owner: Expr): Pick<Branches, 'yes' | 'no'> {
  const [yes, no] = [ctx.scope.copy(), ctx.scope.copy()];
  const literal = literalKey(currentType(ctx, key));
  if (literal === undefined) {
    narrowToKey(ctx, yes, key, owner);
    const element: Expr = { kind: 'offset', target: owner, index: key, start: key.start, end: owner.end };
    const path = pathOf(ctx, element);
    ctx.scope = yes;
    if (path !== undefined)
      yes.set(
        path,
        bindingOf(
          ctx.silently(() => infer(ctx, element)),
          { valueId: NOT_ASSIGNED, fromDocblock: ctx.facts.fromDocblock.has(owner) },
        ),
      );
    return { yes, no };
  }
  const type = typeOfOwner(ctx, ctx.scope, owner);
  const having = mapArrays(type, (array) => {
    const { value, presence } = lookUpKey(ctx.h, array, literal);
    return presence === 'absent' ? NEVER : withKnownKey(array, literal, value, false);
  });
  const lacking = mapArrays(type, (array) => {
    const field = array.fields.get(literal);
    return field ? (field.optional ? withoutKey(array, literal) : NEVER) : array;
  });
  for (const [scope, narrowed] of [
    [yes, having],
    [no, lacking],
  ] as const) {
    if (narrowed.kind === 'never' && !isUncertainValue(ctx, owner)) scope.markImpossible();
    if (narrowed.kind !== 'never' || scope === yes) narrow(ctx, scope, owner, narrowed);
  }
  return { yes, no };
}
