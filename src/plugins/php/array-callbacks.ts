// Array functions that take a callback.
import type { Call, CallOutline } from '../../analyzer/plugin.js';
import {
  ARRAY,
  arrayOf,
  isEmptyArray,
  isSealed,
  keyTypeOf,
  listOf,
  makeArray,
  mapValues,
  tupleOf,
  valueTypeOf,
} from '../../types/arrays.js';
import { guardedType } from '../../types/compare/callables.js';
import { flatten } from '../../types/join.js';
import type { ArrayType, Field, Key, Parameter, Signature, TemplateType, Type } from '../../types/model.js';
import { callableType, parameterOf, signatureOf } from '../../types/objects.js';
import { ARRAY_KEY, INT, isError, keyLiteral, MIXED, NEVER, NULL } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { truthinessOf, truthy } from '../../types/truthiness.js';
import { nullable, someMember, union } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import { intAt, isOmitted, type Rule, type Rules, typeAt, typesFrom } from './arguments.js';
import { arrayAt, eachArray, elementsOf, oneArrayOf } from './array-views.js';
import { signatureAt } from './callables.js';

const USE_BOTH = 1;
const USE_KEY = 2;

function template(call: CallOutline, name: string, bound: Type = MIXED): TemplateType {
  return templateType(declareTemplate(name, call.name, () => ({ bound })));
}

function generic(templates: readonly TemplateType[], params: readonly Parameter[], returns: Type): Signature {
  return { ...signatureOf(params, returns), templates: templates.map((type) => type.decl) };
}

function variadic(type: Type, name = ''): Parameter {
  return { ...parameterOf(type, name), optional: true, variadic: true };
}

/** The callback takes one value from each array. The extra `never...` leaves its arity to `checkArity`. */
function mapSignature(call: CallOutline): Signature {
  const values = Array.from({ length: Math.max(call.argumentCount - 1, 1) }, (_, index) =>
    template(call, `TValue${index || ''}`),
  );
  const result = template(call, 'TResult');
  const rest = call.unpacks ? (values.at(-1) ?? MIXED) : NEVER;
  const callback = callableType(
    false,
    signatureOf([...values.map((value) => parameterOf(value)), variadic(rest)], result),
  );
  const arrays = values.map((value, index) => parameterOf(arrayOf(ARRAY_KEY, value), index === 0 ? 'array' : 'arrays'));
  const more = call.unpacks ? [variadic(arrayOf(ARRAY_KEY, rest), 'arrays')] : [];
  return generic(
    [...values, result],
    [parameterOf(nullable(callback), 'callback'), ...arrays, ...more],
    arrayOf(ARRAY_KEY, result),
  );
}

/** Only a function given by name is reported for ignoring arguments, as it is probably the wrong one. A closure may. */
function takesTooFew(call: Call, position: number, passed: number): boolean {
  const params = signatureAt(call, position)?.params;
  return (
    typeAt(call, position).kind === 'string' &&
    params !== undefined &&
    params.length < passed &&
    !params.at(-1)?.variadic
  );
}

function checkArity(call: Call, passed: number): void {
  const needed = signatureAt(call, 0)?.params.filter((param) => !param.optional && !param.variadic).length ?? 0;
  if (needed > passed) {
    call.report('TooFewArguments', `The callback needs ${needed} arguments, but array_map passes ${passed}`, 0);
  }
  if (takesTooFew(call, 0, passed)) {
    call.report('TooManyArguments', `The callback takes fewer arguments than the ${passed} that array_map passes`, 0);
  }
}

/** Shorter arrays are padded with null. */
function zip(arrays: readonly (ArrayType | undefined)[]): Type {
  const columns = arrays.map(elementsOf);
  if (columns.every((column) => column !== undefined)) {
    const length = Math.max(...columns.map((column) => column.length));
    return tupleOf(Array.from({ length }, (_, row) => tupleOf(columns.map((column) => column[row] ?? NULL))));
  }
  return listOf(
    tupleOf(arrays.map((array) => nullable(array ? valueTypeOf(array) : MIXED))),
    arrays.some((array) => array?.nonEmpty),
  );
}

function mapped(call: Call): Type | undefined {
  const h = call.hierarchy;
  if (call.args.some((arg) => arg?.spread)) return isOmitted(call, 0) ? ARRAY : undefined;
  const arrays = typesFrom(call, 1).map((type) => oneArrayOf(h, type));
  if (arrays.length === 0 || call.returns.kind !== 'array') return undefined;
  if (isOmitted(call, 0)) return arrays.length === 1 ? arrays[0] : zip(arrays);
  if (someMember(typeAt(call, 0), (atom) => atom.kind === 'null')) return arrays.length === 1 ? ARRAY : listOf(MIXED);
  checkArity(call, arrays.length);
  const result = call.returns.value;
  if (arrays.length > 1)
    return listOf(
      result,
      arrays.some((array) => array?.nonEmpty),
    );
  const callback = signatureAt(call, 0);
  const resultFor = (value: Type): Type => {
    const own = callback?.templates.length ? instantiate(h, callback, [value]).returns : result;
    return own.kind === 'void' ? NULL : own;
  };
  return eachArray(call, 1, (array) => mapValues(array, resultFor)) ?? arrayOf(ARRAY_KEY, result);
}

/** `keep` gives the part of an entry that can pass, and `always` says whether a value is sure to. */
function filterEntries(
  array: ArrayType,
  keep: (key: Type, value: Type) => [Type, Type],
  always: (value: Type) => boolean,
): ArrayType {
  const fields = new Map<Key, Field>();
  for (const [name, field] of array.fields) {
    const [key, type] = keep(keyLiteral(name), field.type);
    if (key.kind !== 'never' && type.kind !== 'never') {
      fields.set(name, { ...field, type, optional: field.optional || !always(field.type) });
    }
  }
  const [key, value] = keep(array.key, array.value);
  // A shape is still a list if only its last entry may be dropped.
  return makeArray({ fields, key, value, isList: isSealed(array) ? undefined : false });
}

function filtered(call: Call): Type | undefined {
  const h = call.hierarchy;
  if (isOmitted(call, 1)) {
    return eachArray(call, 0, (array) =>
      filterEntries(
        array,
        (key, value) => [key, truthy(value)],
        (value) => truthinessOf(value) === true,
      ),
    );
  }
  const mode = intAt(call, 2, 0);
  if (mode === undefined) return undefined;
  if (mode < 0 || mode > USE_KEY) {
    call.report('PossiblyInvalidArgument', `${mode} is not a mode of array_filter, and acts as 0`, 2);
  }
  if (mode === USE_BOTH && takesTooFew(call, 1, 2))
    call.report('InvalidArgument', 'The callback must take a value and a key', 1);
  const callback = signatureAt(call, 1);
  const guard = (position: number, type: Type): Type =>
    (callback && guardedType({ h }, instantiate(h, callback, [type]), position, isError(type) ? MIXED : type)) ?? type;
  const keep = (key: Type, value: Type): [Type, Type] =>
    mode === USE_KEY ? [guard(0, key), value] : [mode === USE_BOTH ? guard(1, key) : key, guard(0, value)];
  const apply = (array: ArrayType): Type => filterEntries(array.isList ? flatten(h, array) : array, keep, () => false);
  return eachArray(call, 0, apply) ?? apply(arrayOf(ARRAY_KEY, isError(typeAt(call, 0)) ? typeAt(call, 0) : MIXED));
}

/** For `array_udiff` and similar functions, whose callbacks follow any number of arrays. */
function comparing(...compared: readonly ('values' | 'keys')[]): Rule {
  return {
    signature(call) {
      if (call.unpacks) return undefined;
      const [key, value] = [template(call, 'TKey', ARRAY_KEY), template(call, 'TValue')];
      const [anyKey, anyValue] = [template(call, 'TAnyKey', ARRAY_KEY), template(call, 'TAnyValue')];
      const arrays = Math.max(call.argumentCount - compared.length, 1);
      const others = Array.from({ length: arrays - 1 }, () => parameterOf(arrayOf(anyKey, anyValue), 'arrays'));
      const callbacks = compared.map((part, index) => {
        const operand = union((part === 'values' ? [value, anyValue] : [key, anyKey]).slice(0, arrays));
        // PHP converts a key to whichever scalar the function declares.
        const passed = parameterOf(part === 'keys' && call.peek(arrays + index)?.kind === 'string' ? NEVER : operand);
        return parameterOf(callableType(false, signatureOf([passed, passed], INT)), `${part}_comparator`);
      });
      return generic(
        [key, value, anyKey, anyValue],
        [parameterOf(arrayOf(key, value), 'array'), ...others, ...callbacks],
        arrayOf(key, value),
      );
    },
  };
}

/** Gives an inline closure the types of the values and keys. */
function walkSignature(call: CallOutline): Signature | undefined {
  const array = oneArrayOf(call.hierarchy, call.peek(0) ?? MIXED);
  if (!array || isEmptyArray(array) || array.value.kind === 'mixed' || call.peek(1)) return undefined;
  const passed = [
    generalize(call.hierarchy, valueTypeOf(array), 'refinements'),
    keyTypeOf(array),
    call.peek(2) ?? MIXED,
  ];
  const type = callableType(
    false,
    signatureOf(
      passed.map((each) => parameterOf(each)),
      MIXED,
    ),
  );
  return {
    ...call.signature,
    params: call.signature.params.map((param, position) => (position === 1 ? { ...param, type } : param)),
  };
}

/** A callback that takes a reference is assumed to keep the kind of value, unless it is known what it writes. */
function walked(call: Call): Type | undefined {
  if (!arrayAt(call, 0) || signatureAt(call, 1)?.params[0]?.byRef === false) return undefined;
  const written = signatureAt(call, 1)?.params[0]?.outType;
  return eachArray(call, 0, (array) =>
    mapValues(array, (value) => written ?? generalize(call.hierarchy, value, 'refinements')),
  );
}

export const ARRAY_CALLBACKS: Rules = {
  array_map: { signature: mapSignature, returns: mapped, takesSpread: true },
  array_filter: { returns: filtered },
  array_reduce: {
    returns(call) {
      if (signatureAt(call, 1)?.params.length === 0) {
        call.report('InvalidArgument', 'The callback must take the carried value', 1);
      }
      return undefined;
    },
  },
  array_walk: { signature: walkSignature, writes: walked },
  'array_udiff array_udiff_assoc array_uintersect array_uintersect_assoc': comparing('values'),
  'array_diff_ukey array_diff_uassoc array_intersect_ukey array_intersect_uassoc': comparing('keys'),
  'array_udiff_uassoc array_uintersect_uassoc': comparing('values', 'keys'),
};
