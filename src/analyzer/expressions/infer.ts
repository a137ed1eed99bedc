// Gives the type of an expression, checking it and applying its effects to the scope.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { boolOf, floatLiteral, intLiteral, NULL, stringLiteral } from '../../types/scalars.js';
import { unalias } from '../../types/traverse.js';
import { inferFunctionCall } from '../calls/functions.js';
import { inferMethodCall } from '../calls/methods.js';
import { inferNew } from '../calls/new.js';
import { inferStaticCall } from '../calls/static-calls.js';
import { inferTest, isTest } from '../conditions/test.js';
import type { Context } from '../context.js';
import { inferAnnotated } from './annotated.js';
import { inferArrayLiteral } from './array-literal.js';
import { inferAssignment, inferCompoundAssignment, inferIncrement } from './assignment.js';
import { inferMatch, inferTernary } from './branching.js';
import { inferCast, inferInterpolation } from './casts.js';
import { inferClosure } from './closures.js';
import { inferClassConstant, inferConstant, inferMagicConstant } from './constants.js';
import { inferClone, inferEffect, inferThrow } from './effects.js';
import { inferYield, inferYieldFrom } from './generators.js';
import { inferOffset } from './offsets.js';
import { inferBinary, inferUnary } from './operators.js';
import { inferProperty, inferStaticProperty } from './properties.js';
import { inferVariable, inferVariableVariable } from './variables.js';

/** `optional` reads what is missing as null, as `isset` does. `write` reads an array about to get an element. */
export type Access = 'read' | 'optional' | 'write';

/** `expected` is what the value will be used as. It guides inference, and is not checked here. */
export function infer(ctx: Context, expr: Expr, expected?: Type): Type {
  const doc = expr.doc ?? (ctx.enclosing.expressionDocs.size > 0 ? ctx.enclosing.expressionDocs.get(expr) : undefined);
  return record(ctx, expr, doc ? inferAnnotated(ctx, expr, doc, expected) : inferUnannotated(ctx, expr, expected));
}

export function inferOptional(ctx: Context, expr: Expr): Type {
  return inferPlace(ctx, expr, 'optional');
}

export function inferPlace(ctx: Context, expr: Expr, access: Access): Type {
  switch (access === 'read' ? undefined : expr.kind) {
    case 'variable':
    case 'offset':
    case 'property':
    case 'static-property':
      return record(ctx, expr, inferUnannotated(ctx, expr, undefined, access));
    default:
      return infer(ctx, expr);
  }
}

export function record(ctx: Context, expr: Expr, inferred: Type): Type {
  const type = unalias(inferred);
  ctx.facts.types.set(expr, type);
  ctx.check.recorder?.record(ctx, expr, type);
  ctx.check.expressions++;
  if (type.kind === 'mixed') ctx.check.mixedExpressions++;
  return type;
}

export function inferUnannotated(ctx: Context, expr: Expr, expected: Type | undefined, access: Access = 'read'): Type {
  switch (expr.kind) {
    case 'variable':
      return inferVariable(ctx, expr, access);
    case 'method-call':
      return inferMethodCall(ctx, expr, expected);
    case 'property':
      return inferProperty(ctx, expr, access);
    case 'string':
      return stringLiteral(expr.value);
    case 'call':
      return inferFunctionCall(ctx, expr, expected);
    case 'assign':
      return inferAssignment(ctx, expr);
    case 'offset':
      return inferOffset(ctx, expr, access);
    case 'array':
      return inferArrayLiteral(ctx, expr, expected);
    case 'binary':
      return isTest(expr) ? inferTest(ctx, expr) : inferBinary(ctx, expr, expected);
    case 'unary':
      return isTest(expr) ? inferTest(ctx, expr) : inferUnary(ctx, expr);
    case 'instanceof':
    case 'isset':
    case 'empty':
      return inferTest(ctx, expr);
    case 'int':
      return intLiteral(expr.value);
    case 'float':
      return floatLiteral(expr.value);
    case 'bool':
      return boolOf(expr.value);
    case 'null':
      return NULL;
    case 'static-call':
      return inferStaticCall(ctx, expr, expected);
    case 'new':
      return inferNew(ctx, expr, expected);
    case 'closure':
      return inferClosure(ctx, expr, expected);
    case 'class-constant':
      return inferClassConstant(ctx, expr, expected);
    case 'constant':
      return inferConstant(ctx, expr);
    case 'magic-constant':
      return inferMagicConstant(ctx, expr);
    case 'static-property':
      return inferStaticProperty(ctx, expr, access);
    case 'ternary':
      return inferTernary(ctx, expr, expected);
    case 'match':
      return inferMatch(ctx, expr, expected);
    case 'interpolation':
      return inferInterpolation(ctx, expr.parts);
    case 'cast':
      return inferCast(ctx, expr, expected);
    case 'compound-assign':
      return inferCompoundAssignment(ctx, expr);
    case 'increment':
      return inferIncrement(ctx, expr);
    case 'throw':
      return inferThrow(ctx, expr);
    case 'clone':
      return inferClone(ctx, expr);
    case 'yield':
      return inferYield(ctx, expr);
    case 'yield-from':
      return inferYieldFrom(ctx, expr);
    case 'variable-variable':
      return inferVariableVariable(ctx, expr);
    case 'shell':
    case 'exit':
    case 'print':
    case 'eval':
    case 'include':
      return inferEffect(ctx, expr);
  }
}
