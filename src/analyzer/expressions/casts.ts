// Casts, and the conversion to string that interpolation, concatenation and `echo` make.
import type { Expr, ExprOf, Span } from '../../parser/php/ast.js';
import { isThis } from '../../symbols/syntax.js';
import { writtenProperties } from '../../symbols/written-places.js';
import { ARRAY, arrayOf, EMPTY_ARRAY, makeArray, tupleOf } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { join } from '../../types/join.js';
import type { Atom, Field, Type } from '../../types/model.js';
import { actsAsNumber } from '../../types/number-objects.js';
import { classType, isObject, objectShape } from '../../types/objects.js';
import { toNumber } from '../../types/operators/arithmetic.js';
import { concatenate, toText } from '../../types/operators/text.js';
import { printType } from '../../types/print.js';
import {
  ARRAY_KEY,
  BOOL,
  boolOf,
  EMPTY_STRING,
  FLOAT,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  isError,
  isScalar,
  literalValue,
  MIXED,
  NEVER,
  NULL,
  STRING,
} from '../../types/scalars.js';
import { isSymbolic } from '../../types/templates.js';
import { concrete } from '../../types/traverse.js';
import { truthinessOf } from '../../types/truthiness.js';
import { everyMember, mapMembers, membersOf, someMember } from '../../types/union.js';
import { widenToKind } from '../../types/widen.js';
import { callMethodWith } from '../calls/methods.js';
import { isUncertainValue, restsOnDocblock } from '../conditions/type-test.js';
import type { Context } from '../context.js';
import { calledFunction } from '../flow/paths.js';
import { isStringable } from '../mismatch.js';
import { infer } from './infer.js';

/** Whether a value can be converted to a string. `mixed` is accepted (leniency: unknown-as-text). */
export function canBeText(ctx: Context, atom: Atom): boolean {
  if (isObject(atom)) return isStringable(ctx.h, atom) || (atom.kind === 'class' && ctx.h.isIncomplete(atom.name));
  return atom.kind !== 'array' && atom.kind !== 'iterable' && atom.kind !== 'callable' && atom.kind !== 'intersection';
}

/** What a value becomes as a string, by its `__toString` if it has one. */
export function textOf(ctx: Context, at: Expr, type: Type): Type {
  return mapMembers(type, (atom) => {
    if (!isObject(atom) || !isStringable(ctx.h, atom)) return toText(atom);
    const text = callMethodWith(ctx, at, atom, '__toString', [], false);
    return isSubtype(ctx.h, text, STRING) ? text : STRING;
  });
}

function checkConversion(ctx: Context, at: Span, type: Type, target: string, converts: (atom: Atom) => boolean): void {
  const members = membersOf(concrete(type));
  if (members.every(converts)) return;
  ctx.report(
    members.some(converts) ? 'PossiblyInvalidCast' : 'InvalidCast',
    at,
    `${printType(type)} cannot be converted to ${target}`,
  );
}

export function inferInterpolation(ctx: Context, parts: readonly Expr[]): Type {
  return parts.reduce((text: Type, part) => {
    const type = infer(ctx, part);
    checkConversion(ctx, part, type, 'string', (atom) => canBeText(ctx, atom));
    if (type.kind === 'template' && concrete(type).kind === 'mixed')
      ctx.report(
        'MixedOperand',
        part,
        `${printType(type)} may be an array or an object, which cannot be converted to string`,
      );
    return concatenate(text, textOf(ctx, part, type));
  }, EMPTY_STRING);
}

const PLAIN_TARGETS: Partial<Record<ExprOf<'cast'>['to'], Type>> = {
  int: INT,
  float: FLOAT,
  string: STRING,
  bool: BOOL,
  array: ARRAY,
};

export function inferCast(ctx: Context, expr: ExprOf<'cast'>, expected: Type | undefined): Type {
  const type = infer(ctx, expr.operand);
  const plain = PLAIN_TARGETS[expr.to];
  if (
    plain &&
    type.kind !== 'never' &&
    isSubtype(ctx.h, type, plain) &&
    !ctx.isInTrait &&
    !isUncertainValue(ctx, expr.operand) &&
    isSubtype(ctx.h, nativeResult(ctx, expr.operand) ?? plain, plain)
  ) {
    const issue = restsOnDocblock(ctx, expr.operand) ? 'RedundantCastGivenDocblockType' : 'RedundantCast';
    ctx.report(issue, expr, `The value is ${printType(type)} already`);
  }
  switch (expr.to) {
    case 'int':
    case 'float':
      return castToNumber(ctx, expr, type);
    case 'string':
      checkConversion(ctx, expr.operand, type, 'string', (atom) => canBeText(ctx, atom));
      return textOf(ctx, expr.operand, type);
    case 'bool':
      return boolOf(truthinessOf(type));
    case 'array':
      return join(ctx.h, membersOf(type).map(castToArray));
    case 'object':
      return mapMembers(type, (atom) => castToObject(ctx, atom, expected));
    case 'unset':
    case 'void':
      return NULL;
  }
}

/** What PHP declares for a call of its own function, which may be more than a stub says, as with `hexdec`. */
export function nativeResult(ctx: Context, expr: Expr): Type | undefined {
  const name = calledFunction(ctx, expr);
  const symbol = name === undefined ? undefined : ctx.h.findFunction(name);
  return symbol?.isBuiltin ? symbol.writtenReturn.native : undefined;
}

function castToNumber(ctx: Context, expr: ExprOf<'cast'>, type: Type): Type {
  checkConversion(ctx, expr.operand, type, expr.to, (atom) => !isObject(atom) || actsAsNumber(atom, 'cast', ctx.h));
  if (membersOf(concrete(type)).some((atom) => atom.kind === 'array')) {
    ctx.report(
      'RiskyCast',
      expr.operand,
      `An array becomes 0 or 1 as ${expr.to === 'int' ? 'an int' : 'a float'}, whatever it holds`,
    );
  }
  return mapMembers(concrete(type), (atom) => {
    const number = atom.kind === 'array' ? intRange(atom.nonEmpty ? 1 : 0, 1) : toNumber(atom);
    const value = literalValue(number);
    const prefix = atom.kind === 'string' && expr.to === 'int' ? /^\d{1,15}(?![\d.eE])/.exec(atom.value ?? '') : null;
    if (prefix) return intLiteral(Number(prefix[0]));
    if (expr.to === 'float') return typeof value === 'number' ? floatLiteral(value) : FLOAT;
    if (atom.kind === 'bool' && value === undefined) return join(ctx.h, [intLiteral(0), intLiteral(1)]);
    if (number.kind === 'int') return number;
    // PHP leaves the result undefined for a float beyond the range of an int.
    return typeof value === 'number' && Math.abs(value) < 2 ** 63 ? intLiteral(Math.trunc(value)) : INT;
  });
}

function castToArray(atom: Atom): Type {
  if (atom.kind === 'array') return atom;
  if (atom.kind === 'null' || atom.kind === 'void') return EMPTY_ARRAY;
  if (isSymbolic(atom))
    return everyMember(concrete(atom), (each) => each.kind === 'array')
      ? atom
      : mapMembers(concrete(atom), castToArray);
  if (atom.kind === 'object' && atom.fields.size > 0)
    return makeArray({ fields: atom.fields, key: ARRAY_KEY, value: MIXED });
  if (isError(atom)) return arrayOf(atom, atom);
  return isScalar(atom) || atom.kind === 'resource' || (atom.kind === 'callable' && atom.isClosure)
    ? tupleOf([atom])
    : ARRAY;
}

const writtenByBody = new WeakMap<Context, ReadonlySet<string | undefined>>();

/** A property that the body writes may hold more than the value that it starts with. */
function asProperty(ctx: Context, name: string, field: Field): [string, Field] {
  if (ctx.outer) return asProperty(ctx.outer, name, field);
  let written = writtenByBody.get(ctx);
  if (!written)
    writtenByBody.set(
      ctx,
      (written = writtenProperties(ctx.h, ctx.fn?.decl.body ?? ctx.check.file.statements, (owner) => !isThis(owner))),
    );
  return [
    name,
    written.has(name) || written.has(undefined) ? { ...field, type: widenToKind(ctx.h, field.type) } : field,
  ];
}

function castToObject(ctx: Context, atom: Atom, expected: Type | undefined): Type {
  if (isObject(atom)) return atom;
  // An object that goes to a declared shape is written only as that shape.
  const isDeclared = someMember(expected ?? NEVER, (each) => each.kind === 'object' && each.fields.size > 0);
  if (atom.kind === 'array' && atom.fields.size > 0)
    return objectShape(
      new Map(
        Array.from(atom.fields, ([key, field]) =>
          isDeclared ? [String(key), field] : asProperty(ctx, String(key), field),
        ),
      ),
    );
  if (isScalar(atom)) return objectShape(new Map([['scalar', { type: atom, optional: false }]]));
  return atom.kind === 'array' || atom.kind === 'null' ? classType('stdClass') : objectShape(new Map());
}
