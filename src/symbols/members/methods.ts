// Looks up a method, and says what `$this` means in it.

import { accepts } from '../../types/compare/subtype.js';
import { LIMITS } from '../../types/limits.js';
import type { ClassType, Parameter, Signature, Type } from '../../types/model.js';
import { asClass, callableType } from '../../types/objects.js';
import type { Method } from '../callee.js';
import { returnsOnlyForeignCalls } from '../caller-visible-bodies.js';
import type { ClassSymbol } from '../class-symbol.js';
import { MethodSymbol } from '../method-symbol.js';
import { DescribedMethod, type MemberUse, described, takingAnything } from './described.js';
import { type FoundMember, type MemberHolder, type MemberQuery, type NotFound, findMember } from './lookup.js';
import { signatureOn } from './member-types.js';
import { type Receiver, receiversOf } from './receivers.js';
import { MagicMethod, findMagic } from './tags.js';
import { type Viewpoint, canSee, outsideView } from './viewpoint.js';

type MethodTag = MagicMethod | DescribedMethod;

interface Target {
  readonly method: Method;
  /** The object that has the method, which for a mixin's method is not the receiver. */
  readonly instance: ClassType;
  /** Set where `$this` and `static` in the method mean a mixin, and not the receiver. */
  readonly self?: Type | undefined;
}

export type FoundMethod =
  | (Target & { readonly kind: 'method'; readonly isVisible: boolean; readonly isFromMixin: boolean })
  /** `method` is the `__call` or `__callStatic` that serves the call. */
  | (Target & { readonly kind: 'forwarded' })
  /** A test or an object shape says that it exists, or else the class `isIncomplete`. */
  | { readonly kind: 'assumed'; readonly isIncomplete: boolean }
  | NotFound;

export function findMethod(view: Viewpoint, receiver: Receiver, name: string, isStatic: boolean): FoundMethod {
  const found = findMember(view, receiver, methodQuery(view, name, isStatic));
  if (found.kind === 'shape' || found.kind === 'unseen') {
    const lacksClass = receiver.parts.some((part) => part.kind === 'class' && view.h.isIncomplete(part.name));
    return { kind: 'assumed', isIncomplete: found.kind === 'unseen' || lacksClass };
  }
  if (!('instance' in found)) return found;
  const { instance, mixins } = found;
  const method = methodOf(found);
  const self = mixins && selfThroughMixins(view, [receiver, ...mixins], isStatic);
  if (found.kind === 'accessor') return { kind: 'forwarded', method, instance, self };
  const isVisible = found.kind === 'tag' || found.isVisible;
  return { kind: 'method', method, instance, self, isVisible, isFromMixin: mixins !== undefined };
}

export function canCall(view: Viewpoint, method: Method): boolean {
  if (method.visibility === 'public') return true;
  let root = method;
  while (root instanceof MethodSymbol && root.overridden[0]) root = root.overridden[0];
  return canSee(view, method.visibility, method.owner, root.owner);
}

function methodOf(found: Extract<FoundMember<MethodSymbol, MethodTag>, MemberHolder>): Method {
  if (found.kind === 'declared')
    return found.restated instanceof MagicMethod ? found.restated.withStatic(found.member.isStatic) : found.member;
  return found.kind === 'accessor' ? found.accessor : found.tag;
}

function signatureIn({ h }: Viewpoint, found: FoundMember<MethodSymbol, MethodTag>): Signature | undefined {
  return 'instance' in found ? signatureOn(h, methodOf(found), found.instance) : undefined;
}

function methodQuery(view: Viewpoint, name: string, isStatic: boolean): MemberQuery<MethodSymbol, MethodTag> {
  return {
    name,
    declared: (symbol) => symbol.findMethod(name),
    ownerOf: (method) => method.owner,
    isVisible: (method) => canCall(view, method),
    magic: {
      kind: 'methods',
      isStatic,
      tag(symbol, _, declared) {
        const tag = findMagic(symbol, (magic) => magic.methods.get(name.toLowerCase()));
        return tag && (declared ?? canServe(symbol, tag)) ? tag : undefined;
      },
      described(symbol, instance, self, tag) {
        // PHP does not ask `__call` when an object is called, and every argument is tested for being callable.
        if (name.toLowerCase() === '__invoke') return undefined;
        const documented = (): Type | undefined => tag && callableType(true, signatureOn(view.h, tag, instance, self));
        return describedMethod(view, { symbol, self, name, isStatic, isWrite: false, documented }, instance);
      },
      accessor: (symbol) => accessorOf(view, symbol, isStatic),
      isInShape: (shape) => shape.methods.includes(name.toLowerCase()),
      typeOf: (found) => signatureIn(view, found)?.returns,
      takesAsMuch(found, other) {
        const [ours = [], theirs = []] = [found, other].map((each) => signatureIn(view, each)?.params);
        const takes = ({ type, optional }: Parameter, position: number): boolean => {
          const own = ours[position];
          return own !== undefined && accepts(view.h, own.type, type) && (own.optional || !optional);
        };
        return theirs.every(takes) && ours.slice(theirs.length).every(({ optional }) => optional);
      },
      isKnownToSubclasses: (method) => isStatic || method.scope.host !== method.owner,
    },
  };
}

function describedMethod(
  view: Viewpoint,
  use: MemberUse,
  instance: ClassType,
): FoundMember<MethodSymbol, MethodTag> | undefined {
  const { h } = view;
  const missing = { kind: 'missing', symbol: use.symbol, isUnlisted: true } as const;
  const description = described(h, (each) => each.method(use));
  if (!description) return description === false ? missing : undefined;
  const { source } = description;
  if ('signature' in source)
    return { kind: 'tag', tag: new DescribedMethod(use, description, source.signature), instance };
  const { objects, mixed } = receiversOf(source.forward);
  // No one signature is right for several objects.
  if (mixed || objects.length > 1) return undefined;
  const [target] = objects;
  const depth = (view.forwardDepth ?? 0) + 1;
  if (!target || depth > LIMITS.mixinDepth) return missing;
  const outside = { ...outsideView(h), forwardDepth: depth, hasPluginRule: view.hasPluginRule };
  const found = findMethod(outside, target, source.name, false);
  if (found.kind === 'forwarded') {
    const { returns } = signatureOn(h, found.method, found.instance, found.self ?? target.self);
    return description.mapResult && returns.kind !== 'mixed'
      ? { kind: 'tag', tag: new DescribedMethod(use, description, takingAnything(returns)), instance }
      : { kind: 'accessor', accessor: found.method as MethodSymbol, instance: found.instance };
  }
  if (found.kind === 'assumed' || found.kind === 'unknown-class') return { kind: 'unseen' };
  if (found.kind !== 'method' || !found.isVisible) return missing;
  const { method } = found;
  const signature =
    method instanceof DescribedMethod
      ? method.signature
      : signatureOn(h, method, found.instance, found.self ?? target.self);
  return { kind: 'tag', tag: new DescribedMethod(use, description, signature, method), instance: found.instance };
}

/** Inside the class, `A::method()` may also be a call on `$this`. */
function accessorOf({ self }: Viewpoint, symbol: ClassSymbol, isStatic: boolean): MethodSymbol | undefined {
  if (!isStatic) return symbol.findMethod('__call');
  return symbol.findMethod('__callStatic') ?? (self?.isA(symbol.name) ? symbol.findMethod('__call') : undefined);
}

/** A `@method` tag describes nothing on a class whose objects have no way to answer the call. */
function canServe(symbol: ClassSymbol, { owner }: Method): boolean {
  const mayGainAccessor = symbol.flavor === 'interface' || symbol.decl.isAbstract || symbol.isIncomplete;
  if (mayGainAccessor || owner.isBuiltin || owner.scope.role === 'stub') return true;
  return (symbol.findMethod('__call') ?? symbol.findMethod('__callStatic')) !== undefined;
}

/**
 * What `$this` means in a mixin's method: the first object on the path whose accessor does more than return the result
 * of the call, as a fluent decorator does, or else the mixin. Undefined means the receiver.
 */
function selfThroughMixins(view: Viewpoint, path: readonly Receiver[], isStatic: boolean): Type | undefined {
  const passesOn = ({ parts }: Receiver): boolean =>
    parts.some((part) => {
      const symbol = view.h.findClass(asClass(part)?.name ?? '');
      const accessor = symbol && (accessorOf(view, symbol, isStatic) ?? symbol.findMethod('__call'));
      return accessor?.signature.returns.kind === 'mixed' && returnsOnlyForeignCalls(accessor.decl);
    });
  const last = path.findIndex((each, index) => index === path.length - 1 || !passesOn(each));
  return last === 0 ? undefined : path[last]?.self;
}
