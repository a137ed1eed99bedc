// The function or method that a string, a pair or an invokable object stands for.
import type { Atom, CallableType, ClassType, Type } from '../../types/model.js';
import { asClass, CALLABLE, callableType, classType, intersectionOf, isObject } from '../../types/objects.js';
import { literalValue, stringLiteral } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import type { Codebase } from '../codebase.js';
import { isRelativeName } from '../resolve/class-names.js';
import { signatureOn } from './member-types.js';
import { findMethod, type FoundMethod } from './methods.js';
import type { Receiver } from './receivers.js';
import { outsideView, type Viewpoint } from './viewpoint.js';

/** A method as a string or a pair spells it. */
export interface MethodName {
  /** An object, or the name of a class. */
  readonly receiver: Type;
  readonly method: string;
  /** `self`, `static` or `parent`, whose meaning depends on the code that makes the call. */
  readonly relative: string | undefined;
}

export function methodNameIn(type: Atom): MethodName | undefined {
  const [receiver, written] = splitName(type);
  if (!receiver || typeof written !== 'string') return undefined;
  const [, scope, method = written] = /^(.+)::(.*)$/.exec(written) ?? [];
  const owner = (scope ?? (receiver.kind === 'string' ? receiver.value : undefined))?.toLowerCase();
  return { receiver, method, relative: owner !== undefined && isRelativeName(owner) ? owner : undefined };
}

function splitName(type: Atom): [receiver?: Type | undefined, method?: unknown] {
  if (type.kind === 'string') {
    const [owner = '', method] = type.value?.split('::') ?? [];
    return method === undefined ? [] : [stringLiteral(owner), method];
  }
  const name = type.kind === 'array' && type.fields.size === 2 ? type.fields.get(1) : undefined;
  return name && type.kind === 'array' ? [type.fields.get(0)?.type, literalValue(name.type)] : [];
}

export function findCallable(codebase: Codebase, type: Atom): CallableType | undefined {
  if (type.kind === 'class') return invokedCallable(codebase, type);
  const name = methodNameIn(type);
  if (!name) {
    const symbol =
      type.kind === 'string' && type.value ? codebase.findFunction(type.value.replace(/^\\/, '')) : undefined;
    return symbol && callableType(false, symbol.signature, symbol.purity === 'pure');
  }
  if (name.relative) return CALLABLE;
  const owner = concrete(name.receiver);
  const instance = receiverClass(owner);
  const parts = owner.kind === 'intersection' ? owner.parts : instance && [instance];
  const self = name.receiver.kind === 'class-string' ? name.receiver.of : name.receiver;
  const receiver = parts && receiverOf(codebase, parts, self.kind === 'template' ? self : undefined);
  if (!receiver) return undefined;
  const found = findMethod(callableView(codebase, instance), receiver, name.method, !isObject(owner));
  if (found.kind === 'method') return methodCallable(codebase, found, receiver);
  return found.kind === 'unknown-class' || (found.kind === 'missing' && !found.isUnlisted) ? undefined : CALLABLE;
}

export function receiverClass(type: Type): ClassType | undefined {
  if (type.kind === 'string') return type.value === undefined ? undefined : classType(type.value.replace(/^\\/, ''));
  return asClass(type.kind === 'class-string' ? concrete(type.of) : type);
}

/** PHP calls an object only through its own `__invoke`. */
function invokedCallable(codebase: Codebase, type: ClassType): CallableType | undefined {
  const receiver = receiverOf(codebase, [type]);
  const found = findMethod(callableView(codebase, type), receiver, '__invoke', false);
  if (found.kind === 'method' && !found.isFromMixin) return methodCallable(codebase, found, receiver);
  return codebase.findClass(type.name)?.isIncomplete ? CALLABLE : undefined;
}

/** Gives each class its declared name, which a string may spell in another case. */
function receiverOf(codebase: Codebase, written: readonly Atom[], self?: Type): Receiver {
  const parts = written.map((part) => {
    const symbol = part.kind === 'class' ? codebase.findClass(part.name) : undefined;
    return part.kind === 'class' && symbol && symbol.name !== part.name ? classType(symbol.name) : part;
  });
  return { self: self ?? intersectionOf(parts), parts };
}

/** Sees every member, because the place of the call is not known here. The argument check tests visibility. */
function callableView(codebase: Codebase, instance: ClassType | undefined): Viewpoint {
  return { ...outsideView(codebase), self: instance && codebase.findClass(instance.name), seesAll: true };
}

function methodCallable(
  codebase: Codebase,
  { method, instance, self }: Extract<FoundMethod, { kind: 'method' }>,
  receiver: Receiver,
): CallableType {
  const isPure = method.purity === 'pure' || method.purity === 'mutation-free';
  return callableType(false, signatureOn(codebase, method, instance, self ?? receiver.self), isPure);
}
