// Functions that call a callable, or wrap one, and calls that do not belong in finished code.
import type { Call, CallOutline } from '../../analyzer/plugin.js';
import { tupleOf } from '../../types/arrays.js';
import type { Signature, Type } from '../../types/model.js';
import { asCallable, CALLABLE, callableType, CLOSURE, parameterAt, parameterOf } from '../../types/objects.js';
import { MIXED, NULL } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers } from '../../types/union.js';
import { type Rules, typeAt, typesFrom } from './arguments.js';
import { arrayAt, elementsOf } from './array-views.js';

/** The signature of an argument that is one known callable. */
export function signatureAt(call: Call, position: number): Signature | undefined {
  return asCallable(call.hierarchy, concrete(typeAt(call, position)))?.signature;
}

/** The callback followed by its own parameters, so that the arguments are checked as in a direct call. */
function forwardedSignature(call: CallOutline): Signature | undefined {
  const callback = call.peek(0);
  const signature = callback && asCallable(call.hierarchy, concrete(callback))?.signature;
  if (!signature || signature.params.some((param) => param.byRef || param.name === 'callback')) return undefined;
  const returns = signature.returns.kind === 'void' ? NULL : signature.returns;
  return {
    templates: signature.templates,
    params: [parameterOf(CALLABLE, 'callback'), ...signature.params],
    returns,
    assertions: [],
  };
}

/** The same for arguments in a list of known length. */
function spreadSignature(call: CallOutline): Signature | undefined {
  const [forwarded, given] = [forwardedSignature(call), call.peek(1)];
  const [callback, args] = call.signature.params;
  const count = given?.kind === 'array' && given.isList ? elementsOf(given)?.length : undefined;
  if (!forwarded || !callback || !args || count === undefined) return undefined;
  const params = forwarded.params.slice(1);
  const required = params.filter(({ optional }) => !optional).length;
  const types = Array.from({ length: Math.max(count, required) }, (_, at) => parameterAt(params, at)?.type ?? MIXED);
  return {
    ...forwarded,
    params: [
      { ...callback, type: CALLABLE },
      { ...args, type: tupleOf(types) },
    ],
  };
}

function resultOf(call: Call, args: readonly Type[] | undefined): Type | undefined {
  const signature = signatureAt(call, 0);
  if (!signature) return undefined;
  const { returns } = instantiate(call.hierarchy, signature, args ?? signature.params.map(() => MIXED));
  return returns.kind === 'void' ? NULL : returns;
}

function closureOf(call: Call): Type {
  return mapMembers(concrete(typeAt(call, 0, CLOSURE)), (atom) => {
    const callable = asCallable(call.hierarchy, concrete(atom));
    return callable ? callableType(true, callable.signature, callable.isPure) : CLOSURE;
  });
}

/** A closure written in place is checked as a member of the class that it is bound to. */
function bindingSignature(call: CallOutline): Signature | undefined {
  const [closure, ...others] = call.signature.params;
  const scope = call.peek(2);
  const closureThis = scope?.kind === 'class-string' ? scope.of : scope;
  return closure && closureThis?.kind === 'class'
    ? { ...call.signature, params: [{ ...closure, closureThis }, ...others] }
    : undefined;
}

export const CALLABLES: Rules = {
  'call_user_func forward_static_call': {
    signature: forwardedSignature,
    returns: (call) => (forwardedSignature(call) ? undefined : resultOf(call, typesFrom(call, 1))),
  },
  'call_user_func_array forward_static_call_array': {
    signature: spreadSignature,
    returns: (call) => resultOf(call, elementsOf(arrayAt(call, 1))),
  },
  'Closure::bind': { signature: bindingSignature },
  'Closure::fromCallable': { returns: closureOf },
  'var_dump shell_exec': {
    returns(call) {
      call.report(
        'ForbiddenCode',
        call.name === 'var_dump' ? 'var_dump is for debugging' : 'shell_exec runs a shell command',
      );
      return undefined;
    },
    takesSpread: true,
  },
};
