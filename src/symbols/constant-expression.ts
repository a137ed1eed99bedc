// The type of a constant expression: a constant's value, a default, an enum case's value.
import type { Expr, ExprOf, Name } from '../parser/php/ast.js';
import { ARRAY } from '../types/arrays.js';
import { offsetOf } from '../types/computed/key-of.js';
import { join } from '../types/join.js';
import type { Type } from '../types/model.js';
import { classString, classType, CLOSURE, instanceOf } from '../types/objects.js';
import { arithmetic, bitwiseNot, negate, toNumber } from '../types/operators/arithmetic.js';
import { ArrayBuilder } from '../types/operators/array-builder.js';
import { addArrays, asOneArray, toArrayKey } from '../types/operators/array-edits.js';
import { concatenate } from '../types/operators/text.js';
import {
  BOOL,
  boolOf,
  ERROR,
  FLOAT,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  isError,
  NEVER,
  NON_FALSY_STRING,
  NULL,
  POSITIVE_INT,
  STRING,
  stringLiteral,
} from '../types/scalars.js';
import { hasTemplates } from '../types/traverse.js';
import { truthinessOf, truthy } from '../types/truthiness.js';
import { filterMembers, mapMembers } from '../types/union.js';
import { findCalledFunction, findNamedClass } from './resolve/class-names.js';
import type { TypeScope } from './resolve/scope.js';

/** What cannot be resolved gives the error type; the check of the declaration reports it. */
export function constantType(expr: Expr, scope: TypeScope): Type {
  const h = scope.codebase;
  const again = (part: Expr): Type => constantType(part, scope);
  switch (expr.kind) {
    case 'int':
      return intLiteral(expr.value);
    case 'float':
      return floatLiteral(expr.value);
    case 'string':
      return stringLiteral(expr.value);
    case 'bool':
      return boolOf(expr.value);
    case 'null':
      return NULL;
    case 'constant':
      return findConstantType(scope, expr.name) ?? ERROR;
    case 'magic-constant':
      return magicConstantType(expr.name, scope);
    case 'class-constant':
      return classConstantType(expr, scope);
    case 'array':
      return arrayType(expr, scope);
    case 'offset':
      return expr.index ? orError(offsetOf(h, again(expr.target), again(expr.index))) : ERROR;
    case 'property':
      return mapMembers(again(expr.target), (target) => {
        if (target.kind !== 'enum-case' || expr.name.kind !== 'identifier') return ERROR;
        return expr.name.name === 'name'
          ? stringLiteral(target.case)
          : (h.findClass(target.name)?.caseValues.get(target.case) ?? ERROR);
      });
    case 'unary':
      return unaryType(expr.operator, again(expr.operand));
    case 'binary':
      return binaryType(expr, scope);
    case 'ternary': {
      const test = again(expr.test);
      const truth = truthinessOf(test);
      const then = expr.then ? again(expr.then) : truthy(test);
      return join(h, [truth === false ? NEVER : then, truth === true ? NEVER : again(expr.else)]);
    }
    case 'new':
      return expr.class.kind === 'name'
        ? instanceOf(findNamedClass(scope, expr.class.name)?.name ?? expr.class.name)
        : ERROR;
    case 'cast':
      return (
        ({ int: INT, float: FLOAT, string: STRING, bool: BOOL, array: ARRAY } as Record<string, Type>)[expr.to] ?? ERROR
      );
    case 'closure':
      return CLOSURE;
    case 'interpolation':
      return STRING;
    case 'call':
      return expr.isReference ? CLOSURE : declaredResult(expr, scope);
    default:
      return 'isReference' in expr && expr.isReference ? CLOSURE : ERROR;
  }
}

/** What any call of the function gives. Only `define` and a file's `return` can hold a call. */
function declaredResult({ callee }: ExprOf<'call'>, { codebase }: TypeScope): Type {
  const symbol = callee.kind === 'name' ? findCalledFunction(codebase, callee) : undefined;
  if (!symbol) return ERROR;
  const { returns } = symbol.signature;
  const declared = hasTemplates(returns) ? (symbol.writtenReturn.native ?? ERROR) : returns;
  // The arguments often decide among the members of a union, as for `microtime(true)`.
  return declared.kind === 'union' ? ERROR : declared;
}

function orError(type: Type): Type {
  return type.kind === 'never' ? ERROR : type;
}

export function findConstantType({ codebase }: TypeScope, name: Name): Type | undefined {
  return (
    codebase.findConstant(name.name) ?? (name.fallback === undefined ? undefined : codebase.findConstant(name.fallback))
  )?.type;
}

export function magicConstantType(name: string, { self, host }: TypeScope): Type {
  if (name === '__LINE__') return POSITIVE_INT;
  if (name === '__CLASS__' && self) return classString(classType(self.name), self.flavor !== 'trait');
  if (name === '__TRAIT__' && host?.flavor === 'trait') return classString(classType(host.name), true);
  return name === '__FILE__' || name === '__DIR__' ? NON_FALSY_STRING : STRING;
}

function classConstantType({ class: owner, name }: ExprOf<'class-constant'>, scope: TypeScope): Type {
  if (owner.kind !== 'name' || name.kind !== 'identifier') return ERROR;
  const symbol = findNamedClass(scope, owner.name);
  if (name.name === 'class') return classString(classType(symbol?.name ?? owner.name), true);
  return symbol?.findConstant(name.name)?.valueType ?? ERROR;
}

function arrayType(expr: ExprOf<'array'>, scope: TypeScope): Type {
  const builder = new ArrayBuilder(scope.codebase);
  for (const item of expr.items) {
    if (!item) continue;
    const value = constantType(item.value, scope);
    if (item.spread) builder.spread(asOneArray(scope.codebase, value) ?? ARRAY);
    else builder.add(item.key && toArrayKey(constantType(item.key, scope)), value);
  }
  return builder.build();
}

function unaryType(operator: ExprOf<'unary'>['operator'], operand: Type): Type {
  if (operator === '@' || isError(operand)) return operand;
  if (operator === '!') return truthinessOf(operand) === undefined ? BOOL : boolOf(!truthinessOf(operand));
  return { '-': negate, '+': toNumber, '~': bitwiseNot }[operator](operand);
}

function binaryType(expr: ExprOf<'binary'>, scope: TypeScope): Type {
  const { operator } = expr;
  const [left, right] = [constantType(expr.left, scope), constantType(expr.right, scope)];
  switch (operator) {
    case '.':
      return concatenate(left, right);
    case '??':
      return join(scope.codebase, [filterMembers(left, (atom) => atom.kind !== 'null'), right]);
    case '|>':
      return ERROR;
    case '<=>':
      return intRange(-1, 1);
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '**':
    case '&':
    case '|':
    case '^':
    case '<<':
    case '>>':
      if (left.kind === 'mixed' || right.kind === 'mixed') return ERROR;
      return left.kind === 'array' && right.kind === 'array'
        ? addArrays(scope.codebase, left, right)
        : arithmetic(operator, left, right);
    default:
      return BOOL;
  }
}
