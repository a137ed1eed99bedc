// The function or method that a string, a pair or an invokable object stands for.
import type { Atom, CallableType, ClassType, Type } from '../types/model.js';
import { asClass, CALLABLE, callableType, classType } from '../types/objects.js';
import { literalValue } from '../types/scalars.js';
import { concrete } from '../types/traverse.js';
import type { Codebase } from './codebase.js';
import { findMagic } from './magic-members.js';
import { signatureOn } from './receivers.js';

export function findCallable(codebase: Codebase, type: Atom): CallableType | undefined {
  if (type.kind === 'class') return methodCallable(codebase, type, '__invoke');
  if (type.kind === 'string' && type.value !== undefined) {
    const [owner = '', method] = type.value.replace(/^\\/, '').split('::');
    if (method !== undefined) return ['self', 'static', 'parent'].includes(owner) ? CALLABLE : methodCallable(codebase, classType(owner), method);
    const symbol = codebase.findFunction(owner);
    return symbol && callableType(false, symbol.signature, symbol.purity === 'pure');
  }
  if (type.kind !== 'array' || type.fields.size !== 2) return undefined;
  const [receiver, name] = [type.fields.get(0)?.type, type.fields.get(1)?.type];
  const method = name && literalValue(name);
  if (!receiver || typeof method !== 'string') return undefined;
  if (receiver.kind === 'string' && ['self', 'static', 'parent'].includes(receiver.value ?? '')) return CALLABLE;
  const self = receiver.kind === 'class-string' ? receiver.of : receiver;
  const instance = receiverClass(concrete(receiver));
  return instance && (method.includes('::') ? CALLABLE : methodCallable(codebase, instance, method, self.kind === 'template' ? self : undefined));
}

function receiverClass(type: Type): ClassType | undefined {
  if (type.kind === 'string') return type.value === undefined ? undefined : classType(type.value.replace(/^\\/, ''));
  return asClass(type.kind === 'class-string' ? concrete(type.of) : type);
}

function methodCallable(codebase: Codebase, named: ClassType, name: string, self?: Type): CallableType | undefined {
  const symbol = codebase.findClass(named.name);
  if (!symbol) return undefined;
  const receiver = named.name === symbol.name ? named : classType(symbol.name);
  const method = symbol.findMethod(name) ?? findMagic(symbol, (magic) => magic.methods.get(name.toLowerCase()));
  if (method) return callableType(false, signatureOn(codebase, method, receiver, self), method.purity === 'pure' || method.purity === 'mutation-free');
  const isDynamic = symbol.isIncomplete || (name !== '__invoke' && (symbol.findMethod('__call') ?? symbol.findMethod('__callStatic')));
  return isDynamic ? CALLABLE : undefined;
}
