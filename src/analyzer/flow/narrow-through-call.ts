// Narrows the argument of `count`, `strlen`, `get_class` or `gettype` by a test of the result.
import type { Expr } from '../../parser/php/ast.js';
import { ARRAY, countOf, EMPTY_ARRAY, isSealed, makeArray, required } from '../../types/arrays.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { intersect, overlaps } from '../../types/intersect.js';
import type { ArrayType, Field, Key, Type } from '../../types/model.js';
import { instanceOf, OBJECT } from '../../types/objects.js';
import {
  BOOL,
  CLOSED_RESOURCE,
  EMPTY_STRING,
  FLOAT,
  INT,
  literalValue,
  NEVER,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NULL,
  RESOURCE,
  STRING,
} from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, membersOf, union } from '../../types/union.js';
import type { Context } from '../context.js';
import { mapArrays, narrow, typeOfOwner } from './narrow.js';
import { calledFunction, isCalledClass } from './paths.js';
import type { Scope } from './scope.js';

type Inverse = (h: Hierarchy, argument: Type, result: Type) => Type;

const GETTYPE_NAMES: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    boolean: BOOL,
    integer: INT,
    double: FLOAT,
    string: STRING,
    array: ARRAY,
    object: OBJECT,
    resource: RESOURCE,
    'resource (closed)': CLOSED_RESOURCE,
    NULL,
    'unknown type': NEVER,
  }),
);

const DEBUG_TYPE_NAMES: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    bool: BOOL,
    int: INT,
    float: FLOAT,
    string: STRING,
    array: ARRAY,
    null: NULL,
  }),
);

function ends(result: Type): [min: number, max: number] {
  const ranges = membersOf(result).filter((atom) => atom.kind === 'int');
  if (ranges.length === 0) return [0, Infinity];
  return [Math.min(...ranges.map((range) => range.min)), Math.max(...ranges.map((range) => range.max))];
}

const ofCount: Inverse = (h, argument, result) =>
  mapArrays(argument, (array) => (overlaps(h, countOf(array), result) ? withCount(array, ...ends(result)) : NEVER));

const ofLength: Inverse = (h, argument, result) => {
  const [min, max] = ends(result);
  if (min < 1 && max > 0) return argument;
  const text = max === 0 ? EMPTY_STRING : min > 1 ? NON_FALSY_STRING : NON_EMPTY_STRING;
  return mapMembers(argument, (atom) => (atom.kind === 'string' ? intersect(h, atom, text) : atom));
};

const ofClassName: Inverse = (h, argument, result) => {
  const classes = mapMembers(concrete(result), (atom) => {
    if (atom.kind === 'class-string') return atom.of;
    const symbol = atom.kind === 'string' && atom.value !== undefined ? h.findClass(atom.value) : undefined;
    return symbol ? instanceOf(symbol.name) : OBJECT;
  });
  return intersect(h, argument, classes);
};

const ofTypeName: Inverse = (h, argument, result) => {
  const names = membersOf(result).map(literalValue);
  if (names.includes(undefined) || literalValue(result) === 'unknown type') return argument;
  const excluded = [...GETTYPE_NAMES].filter(([name]) => !names.includes(name)).map(([, type]) => type);
  if (names.length >= excluded.length) return subtract(h, argument, union(excluded));
  return intersect(h, argument, union(names.map((name) => GETTYPE_NAMES.get(String(name)) ?? NEVER)));
};

const ofDebugType: Inverse = (h, argument, result) => {
  const name = literalValue(result);
  if (typeof name !== 'string') return argument;
  const type = DEBUG_TYPE_NAMES.get(name);
  if (type) return intersect(h, argument, type);
  return h.findClass(name) ? ofClassName(h, argument, result) : argument;
};

const INVERSES = new Map<string, Inverse>(
  Object.entries({
    count: ofCount,
    sizeof: ofCount,
    strlen: ofLength,
    mb_strlen: ofLength,
    get_class: ofClassName,
    gettype: ofTypeName,
    get_debug_type: ofDebugType,
  }),
);

const NAMING_FUNCTIONS = new Set(['get_class', 'gettype', 'get_debug_type']);

/** After `$name = get_class($a)` and its like, a test of `$name` tells about `$a`. */
export function noteTypeName(ctx: Context, variable: string, source: Expr): void {
  let named: Expr | undefined;
  if (
    source.kind === 'call' &&
    source.callee.kind === 'name' &&
    NAMING_FUNCTIONS.has(source.callee.fallback ?? source.callee.name)
  )
    named = source.args[0]?.value;
  else if (source.kind === 'class-constant' && source.class.kind === 'variable') named = source.class;
  if (named?.kind !== 'variable' || `$${named.name}` === variable) return;
  const path = `$${named.name}`;
  const [own, valueId] = [ctx.scope.get(variable)?.valueId, ctx.scope.get(path)?.valueId];
  if (own !== undefined && valueId !== undefined)
    (ctx.values.typeNames ??= new Map()).set(own, { source, path, valueId, loopDepth: ctx.control.loopDepth });
}

export function narrowThroughName(ctx: Context, scope: Scope, variable: string, result: Type): void {
  const name = ctx.values.typeNames?.get(scope.get(variable)?.valueId ?? 0);
  if (name?.loopDepth === ctx.control.loopDepth && scope.get(name.path)?.valueId === name.valueId)
    narrowThroughCall(ctx, scope, name.source, result);
}

export function narrowThroughCall(ctx: Context, scope: Scope, expr: Expr, result: Type): void {
  let inverse: Inverse | undefined;
  let argument: Expr | undefined;
  if (expr.kind === 'call') {
    inverse = expr.args.length === 1 ? INVERSES.get(calledFunction(ctx, expr) ?? '') : undefined;
    argument = expr.args[0]?.value;
  } else if (
    expr.kind === 'class-constant' &&
    expr.name.kind === 'identifier' &&
    expr.name.name === 'class' &&
    expr.class.kind !== 'name'
  ) {
    [inverse, argument] = [ofClassName, expr.class];
  } else if (expr.kind === 'class-constant' && isCalledClass(expr) && scope.get('$this')) {
    [inverse, argument] = [ofClassName, { kind: 'variable', name: 'this', start: expr.start, end: expr.end }];
  }
  if (!inverse || !argument) return;
  const narrowed = inverse(ctx.h, typeOfOwner(ctx, scope, argument), result);
  if (narrowed.kind === 'never') scope.markImpossible();
  narrow(ctx, scope, argument, narrowed);
}

const LONGEST_COUNTED_TUPLE = 32;

function withCount(array: ArrayType, min: number, max: number): ArrayType {
  if (max === 0) return EMPTY_ARRAY;
  if (!array.isList || min > LONGEST_COUNTED_TUPLE || (array.fields.size === 0 && min <= 1 && max > min)) {
    const isComplete = isSealed(array) && min >= array.fields.size;
    const fields = isComplete
      ? new Map(Array.from(array.fields, ([key, field]) => [key, required(field.type)]))
      : array.fields;
    const isFull =
      array.fields.size > 0 && max <= countOf(array).min && [...fields.values()].every((field) => !field.optional);
    return makeArray({ ...array, fields, nonEmpty: array.nonEmpty || min > 0, value: isFull ? NEVER : array.value });
  }
  const fields = new Map<Key, Field>();
  for (let index = 0; index < Math.min(max, Math.max(min, array.fields.size)); index++) {
    const field = array.fields.get(index);
    fields.set(index, { type: field?.type ?? array.value, optional: index >= min && (field?.optional ?? true) });
  }
  return makeArray({ ...array, fields, value: max <= fields.size ? NEVER : array.value });
}
