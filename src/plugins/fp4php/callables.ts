// Functions that make or chain callables, and folds.
import type { Call, CallOutline } from '../../analyzer/plugin.js';
import type { Signature, Type } from '../../types/model.js';
import { callableType, parameterOf, signatureOf } from '../../types/objects.js';
import { MIXED } from '../../types/scalars.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { everyMember, mapMembers, union } from '../../types/union.js';
import { typeAt, type Rules } from '../php/arguments.js';

function constructorClosure(call: Call): Type | undefined {
  const names = typeAt(call, 0);
  const signatureFor = (name: Type): Signature | undefined =>
    name.kind === 'class-string' && name.exact && name.of.kind === 'class'
      ? call.constructorOf(name.of.name)
      : undefined;
  if (names.kind === 'never' || !everyMember(names, (name) => signatureFor(name) !== undefined)) return undefined;
  return mapMembers(names, (name) => callableType(true, signatureFor(name)));
}

/** After the first element, the callback is given its own result and not only the initial value. */
function foldSignature({ signature }: CallOutline): Signature | undefined {
  const [callback] = signature.params;
  const step = callback?.type.kind === 'callable' ? callback.type.signature : undefined;
  const [carried, ...others] = step?.params ?? [];
  if (!callback || !step || !carried) return undefined;
  const params = [{ ...carried, type: union([carried.type, step.returns]) }, ...others];
  return { ...signature, params: [{ ...callback, type: callableType(false, { ...step, params }) }] };
}

/** Each function takes what the one before it gives. */
function pipeSignature(call: CallOutline): Signature | undefined {
  if (call.unpacks || call.argumentCount < 2) return undefined;
  const templates = Array.from({ length: call.argumentCount }, (_, index) =>
    declareTemplate(`T${index}`, call.spelling, () => ({ bound: MIXED })),
  );
  const stages = templates.map(templateType);
  const params = stages.map((stage, position) => {
    const input = stages[position - 1];
    const type = input ? callableType(false, signatureOf([parameterOf(input)], stage)) : stage;
    return parameterOf(type, call.signature.params[position]?.name);
  });
  return { ...signatureOf(params, stages.at(-1) ?? MIXED), templates };
}

export const CALLABLES: Rules = {
  'Fp\\Callable\\ctor': { returns: constructorClosure },
  'Fp\\Callable\\pipe': { signature: pipeSignature },
  'Fp\\Operations\\FoldOperation::__invoke': { signature: foldSignature },
};
