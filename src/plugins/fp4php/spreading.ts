// The N combinators, which spread a tuple or a shape over their callback's parameters.
import type { Call, CallOutline } from '../../analyzer/plugin.js';
import { valueTypeOf } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { join } from '../../types/join.js';
import type { ArrayType, Atom, Field, Parameter, Signature, Type } from '../../types/model.js';
import { callableType, parameterOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError, NEVER } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import type { Rules } from '../php/arguments.js';
import { COLLECTIONS, EITHER, elementOf, methodsOf, OPTION } from './library.js';

const COMBINATORS =
  'everyN existsN filterMapN filterN firstN flatMapN flatTapN lastN mapN partitionMapN partitionN ' +
  'reindexN tapN traverseEitherMergedN traverseEitherN traverseOptionN';

/** String keys go by name, and others by position. */
function fieldFor(array: ArrayType, params: readonly Parameter[], position: number): Field | undefined {
  const { name = '', variadic } = params[position] ?? {};
  if (variadic) {
    const taken = (key: string | number): boolean =>
      params.slice(0, position).some((param, index) => key === index || key === param.name);
    const fields = new Map([...array.fields].filter(([key]) => !taken(key)));
    return { type: valueTypeOf({ ...array, fields }), optional: true };
  }
  // An array without a shape is assumed to be long enough, since its length is unknown.
  const rest = array.value.kind === 'never' ? undefined : { type: array.value, optional: false };
  return array.fields.get(position) ?? array.fields.get(name) ?? rest;
}

/** Why one kind of element cannot be spread over the parameters. */
function faultOf(h: Hierarchy, element: Atom, params: readonly Parameter[]): string | undefined {
  if (element.kind !== 'array') return 'that is not an array';
  for (const [position, param] of params.entries()) {
    const field = fieldFor(element, params, position);
    const name = param.name ? `$${param.name}` : `parameter ${position + 1}`;
    if ((!field || field.optional) && !param.optional && !param.variadic)
      return `${name} ${field ? 'may get' : 'gets'} no value`;
    if (!field || accepts(h, param.type, field.type)) continue;
    return `${name} takes ${printType(param.type)}, not ${printType(field.type)}`;
  }
  return undefined;
}

/** Undefined when there is nothing to match: the callback takes anything, or is not known. */
function spreadOf(call: CallOutline): { element: Type; params: readonly Parameter[] } | undefined {
  const [element, params] = [elementOf(call), call.peekParameters(0)];
  if (!element || !params || isError(element)) return undefined;
  const isShapeless = membersOf(concrete(element)).some((atom) => atom.kind === 'mixed');
  return isShapeless && params.every((param) => param.variadic && param.type.kind === 'mixed')
    ? undefined
    : { element, params };
}

/** Types the callback's parameters from the element. A mismatch is left out, for `checkSpread` to report once. */
function spreadSignature(call: CallOutline): Signature | undefined {
  const h = call.hierarchy;
  const spread = spreadOf(call);
  const [declared, ...others] = call.signature.params;
  if (!spread || declared?.type.kind !== 'callable' || !declared.type.signature) return undefined;
  const arrays = membersOf(concrete(spread.element)).filter((atom) => atom.kind === 'array');
  const params = spread.params.map((param, position) => {
    const given = join(
      h,
      arrays.map((array) => fieldFor(array, spread.params, position)?.type ?? NEVER),
    );
    // A typed parameter gets the type without its literals, since `int` is written for any integer.
    const offered = [...(param.type.kind === 'mixed' ? [] : [generalize(h, given, 'literals')]), given];
    const fitting = offered.find((type) => accepts(h, param.type, type)) ?? NEVER;
    return { ...parameterOf(fitting), variadic: param.variadic, optional: param.variadic };
  });
  const type = callableType(false, { ...declared.type.signature, params });
  return { ...call.signature, params: [{ ...declared, type }, ...others] };
}

function checkSpread(call: Call): undefined {
  const spread = spreadOf(call);
  if (!spread) return;
  const fault = membersOf(concrete(spread.element))
    .map((atom) => faultOf(call.hierarchy, atom, spread.params))
    .find(Boolean);
  if (!fault) return;
  const message = `${call.spelling} cannot spread ${printType(spread.element)} over its callback: ${fault}`;
  call.report('IfThisIsMismatch', message, 'name');
}

export const SPREADING: Rules = {
  [methodsOf([OPTION, EITHER, ...COLLECTIONS], COMBINATORS)]: { signature: spreadSignature, returns: checkSpread },
};
