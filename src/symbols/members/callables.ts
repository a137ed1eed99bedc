// The function or method that a string, a pair or an invokable object stands for.
import type { Atom, CallableType, ClassType, Type } from '../../types/model.js';
import { asClass, CALLABLE, callableType, classType } from '../../types/objects.js';
import { literalValue, stringLiteral } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import type { Codebase } from '../codebase.js';
import { isRelativeName } from '../resolve/class-names.js';
import { signatureOn } from './member-types.js';
import { findMethod } from './methods.js';
import type { Viewpoint } from './viewpoint.js';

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
  if (type.kind === 'class') return methodCallable(codebase, type, '__invoke');
  const name = methodNameIn(type);
  if (!name) {
    const symbol =
      type.kind === 'string' && type.value ? codebase.findFunction(type.value.replace(/^\\/, '')) : undefined;
    return symbol && callableType(false, symbol.signature, symbol.purity === 'pure');
  }
  if (name.relative) return CALLABLE;
  const self = name.receiver.kind === 'class-string' ? name.receiver.of : name.receiver;
  const instance = receiverClass(concrete(name.receiver));
  return instance && methodCallable(codebase, instance, name.method, self.kind === 'template' ? self : undefined);
}

export function receiverClass(type: Type): ClassType | undefined {
  if (type.kind === 'string') return type.value === undefined ? undefined : classType(type.value.replace(/^\\/, ''));
  return asClass(type.kind === 'class-string' ? concrete(type.of) : type);
}

function methodCallable(codebase: Codebase, named: ClassType, name: string, self?: Type): CallableType | undefined {
  const symbol = codebase.findClass(named.name);
  if (!symbol) return undefined;
  const receiver = named.name === symbol.name ? named : classType(symbol.name);
  // A callable is resolved where it is called, which is not known here. The check of each argument looks at visibility.
  const view: Viewpoint = {
    h: codebase,
    self: symbol,
    seesAll: true,
    isForOtherClass: false,
    sealsByDefault: { methods: false, properties: false },
    hasPluginRule: () => false,
  };
  const found = findMethod(view, { self: receiver, parts: [receiver] }, name, true);
  // PHP calls an object only through its own `__invoke`.
  if (name === '__invoke' && (found.kind !== 'method' || found.isFromMixin))
    return symbol.isIncomplete ? CALLABLE : undefined;
  if (found.kind !== 'method') return found.kind === 'missing' && !found.isUnlisted ? undefined : CALLABLE;
  const { method, instance } = found;
  const isPure = method.purity === 'pure' || method.purity === 'mutation-free';
  return callableType(false, signatureOn(codebase, method, instance, found.self ?? self ?? receiver), isPure);
}
