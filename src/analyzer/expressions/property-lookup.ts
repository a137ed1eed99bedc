// Finds a property on one object: declared, described by a docblock, borrowed from a mixin, or dynamic.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { findMagic, type MagicProperty } from '../../symbols/members/tags.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { bindingsOn, signatureOn } from '../../symbols/members/member-types.js';
import { accepts } from '../../types/compare/subtype.js';
import { LIMITS } from '../../types/limits.js';
import type { Atom, ClassType, Type } from '../../types/model.js';
import { asClass } from '../../types/objects.js';
import { ERROR, MIXED, NEVER, stringLiteral } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { union } from '../../types/union.js';
import type { Context } from '../context.js';
import { canSee, liftsVisibility, mayHaveUnseenMembers, receiversOf, type Receiver } from './receivers.js';

export type FoundProperty =
  | { readonly kind: 'declared'; readonly type: Type; readonly property: PropertySymbol; readonly isVisible: boolean }
  | {
      readonly kind: 'magic';
      readonly type: Type;
      readonly mayBeMissing: boolean;
      readonly allowedNames?: Type;
      readonly isNative?: true;
      /** The `__get` or `__set` that alone knows the property. */
      readonly accessor?: MethodSymbol;
    }
  | { readonly kind: 'missing'; readonly symbol: ClassSymbol; readonly isSealed: boolean }
  | { readonly kind: 'unknown-class'; readonly name: string };

const PREFERENCE = { declared: 0, magic: 1, 'unknown-class': 3, missing: 4 } as const;

export function findProperty(
  ctx: Context,
  receiver: Receiver,
  name: string,
  isWrite: boolean,
  depth = 0,
): FoundProperty {
  const rank = (each: FoundProperty): number =>
    each.kind === 'magic' && each.type === MIXED ? 2 : PREFERENCE[each.kind];
  const found = receiver.parts
    .map((part) => findOnPart(ctx, part, receiver.self, name, isWrite, depth))
    .reduce((best, next) => (rank(next) < rank(best) ? next : best));
  const isLifted = found.kind === 'declared' && !found.isVisible && liftsVisibility(ctx, receiver, 'property');
  return isLifted ? { ...found, isVisible: true } : found;
}

function findOnPart(
  ctx: Context,
  part: Atom,
  self: Type,
  name: string,
  isWrite: boolean,
  depth: number,
): FoundProperty {
  const instance = asClass(part);
  if (!instance) {
    const field = part.kind === 'object' ? part.fields.get(name) : undefined;
    return { kind: 'magic', type: field?.type ?? MIXED, mayBeMissing: field?.optional ?? true };
  }
  const symbol = ctx.h.findClass(instance.name);
  if (!symbol) return { kind: 'unknown-class', name: instance.name };
  const ofEnum = symbol.flavor === 'enum' && !isWrite ? enumProperty(symbol, part, name) : undefined;
  if (ofEnum) return { kind: 'magic', type: ofEnum, mayBeMissing: false, isNative: true };
  const hidden =
    ctx.self && ctx.self !== symbol && symbol.isA(ctx.self.name) ? ctx.self.properties.get(name) : undefined;
  const property = hidden?.visibility === 'private' ? hidden : symbol.findProperty(name);
  const seenAs = (member: { owner: ClassSymbol; type: Type }): Type =>
    substitute(ctx.h, member.type, bindingsOn(ctx.h, member.owner, instance, self), isWrite);
  const isVisible = property !== undefined && canSeeProperty(ctx, property, isWrite);
  const describe = (): MagicProperty | undefined =>
    findMagic(symbol, (magic) => (isWrite ? magic.writable : magic.readable).get(name));
  if (property && isVisible && !property.isStatic) {
    // A `@property` tag on a subclass restates an inherited property.
    const tag = property.owner === symbol ? undefined : describe();
    const restates = tag && tag.owner !== property.owner && tag.owner.isA(property.owner.name);
    return { kind: 'declared', type: seenAs(restates ? tag : property), property, isVisible };
  }
  const described = describe();
  if (described) return { kind: 'magic', type: seenAs(described), mayBeMissing: true };
  const accessor = symbol.findMethod(isWrite ? '__set' : '__get');
  const isAncestorsOwn = property?.visibility === 'private' && property.owner !== symbol && ctx.self === symbol;
  if (property && !accessor && !property.isStatic && !isAncestorsOwn)
    return { kind: 'declared', type: seenAs(property), property, isVisible };
  return fromMixins(ctx, symbol, instance, name, isWrite, depth) ?? fromAccessor(ctx, symbol, instance, name, isWrite);
}

export function canSeeProperty(ctx: Context, property: PropertySymbol, isWrite: boolean): boolean {
  const visibility = (isWrite ? property.decl.setVisibility : undefined) ?? property.visibility;
  if (visibility === 'public') return true;
  let root = property;
  while (root.overridden) root = root.overridden;
  return canSee(ctx, visibility, property.owner, root.owner);
}

function enumProperty(symbol: ClassSymbol, part: Atom, name: string): Type | undefined {
  if (name !== 'name' && !(name === 'value' && symbol.decl.backingType)) return undefined;
  const cases = [...symbol.caseValues].filter(([each]) => part.kind !== 'enum-case' || each === part.case);
  return union(cases.map(([each, value]) => (name === 'name' ? stringLiteral(each) : (value ?? NEVER))));
}

/** The objects whose members a class borrows with `@mixin`. */
export function mixinsOf(ctx: Context, symbol: ClassSymbol, instance: ClassType): Receiver[] {
  return symbol
    .selfAndAncestors()
    .flatMap((owner) =>
      owner.magic.mixins.flatMap(
        (mixin) => receiversOf(substitute(ctx.h, mixin, bindingsOn(ctx.h, owner, instance))).objects,
      ),
    );
}

function fromMixins(
  ctx: Context,
  symbol: ClassSymbol,
  instance: ClassType,
  name: string,
  isWrite: boolean,
  depth: number,
): FoundProperty | undefined {
  if (depth >= LIMITS.mixinDepth) return undefined;
  for (const mixin of mixinsOf(ctx, symbol, instance)) {
    const found = findProperty(ctx, mixin, name, isWrite, depth + 2);
    if (
      (found.kind === 'declared' && found.property.visibility === 'public') ||
      (found.kind === 'magic' && found.type !== MIXED)
    )
      return found;
  }
  return undefined;
}

/**
 * A class that lists some of its magic members is taken to list them all, unless it or the settings say otherwise.
 * One that lists none has any (leniency: magic-member).
 */
export function listsAllMembers(symbol: ClassSymbol, members: 'properties' | 'methods', byDefault: boolean): boolean {
  const ancestry = symbol.selfAndAncestors();
  for (const { doc } of ancestry) {
    if (doc.flags.has(`no-seal-${members}`)) return false;
    if (doc.flags.has(`seal-${members}`)) return true;
  }
  return byDefault && ancestry.some((each) => each.doc[members].length > 0 && !each.isBuiltin);
}

function fromAccessor(
  ctx: Context,
  symbol: ClassSymbol,
  instance: ClassType,
  name: string,
  isWrite: boolean,
): FoundProperty {
  const accessor = symbol.findMethod(isWrite ? '__set' : '__get');
  if (accessor) {
    if (listsAllMembers(symbol, 'properties', ctx.check.settings.sealAllProperties))
      return { kind: 'missing', symbol, isSealed: true };
    const signature = instantiate(ctx.h, signatureOn(ctx.h, accessor, instance), [stringLiteral(name)]);
    const allowedNames = signature.params[0]?.type ?? MIXED;
    if (!accepts(ctx.h, allowedNames, stringLiteral(name)))
      return { kind: 'magic', type: ERROR, mayBeMissing: true, allowedNames };
    return {
      kind: 'magic',
      type: isWrite ? (signature.params[1]?.type ?? MIXED) : signature.returns,
      mayBeMissing: true,
      accessor,
    };
  }
  if (mayHaveUnseenMembers(ctx, symbol)) return { kind: 'magic', type: ERROR, mayBeMissing: true };
  const allowsAny = (each: ClassSymbol): boolean =>
    each.name === 'stdClass' ||
    each.name === 'SimpleXMLElement' ||
    each.decl.attributes.some((attribute) => attribute.name.name === 'AllowDynamicProperties');
  return symbol.selfAndAncestors().some(allowsAny)
    ? { kind: 'magic', type: MIXED, mayBeMissing: true }
    : { kind: 'missing', symbol, isSealed: false };
}
