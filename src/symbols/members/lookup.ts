// The one member lookup, for methods, properties, constants and callables.
//
// It tries, in order: declared members (a stub's before the real class's), what a plugin describes, docblock tags, the
// members of mixins, methods that have a plugin's rule, and `__call` or `__get`, the class's own or a mixin's.

import type { Visibility } from '../../parser/php/ast.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { idOf } from '../../types/identity.js';
import { LIMITS } from '../../types/limits.js';
import type { Atom, ClassType, ObjectType, Type } from '../../types/model.js';
import { asClass } from '../../types/objects.js';
import { substitute } from '../../types/substitute.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { MethodSymbol } from '../method-symbol.js';
import { bindingsOn } from './member-types.js';
import { type Receiver, receiversOf } from './receivers.js';
import { declarationsOf } from './stubs.js';
import type { Viewpoint } from './viewpoint.js';

export interface DeclaredMember {
  readonly visibility: Visibility;
}

export interface MemberTag {
  readonly owner: ClassSymbol;
}

/** Says where one kind of member is kept, for one name. */
export interface MemberQuery<D extends DeclaredMember, T extends MemberTag> {
  readonly name: string;
  /** The class's member, own or inherited. */
  declared(symbol: ClassSymbol): D | undefined;
  ownerOf(member: D): ClassSymbol | undefined;
  isVisible(member: D): boolean;
  /** Absent for constants and static properties, which only a declaration can give. */
  readonly magic?: MagicQuery<D, T>;
}

export interface MagicQuery<D extends DeclaredMember, T extends MemberTag> {
  readonly kind: 'methods' | 'properties';
  /** Whether the member is named after `::`. */
  readonly isStatic: boolean;
  /** `part` is the object's type, and `declared` its member of that name. */
  tag(symbol: ClassSymbol, part: Atom, declared: D | undefined): T | undefined;
  /** What a plugin says of it. `self` is the whole receiver. */
  described(symbol: ClassSymbol, instance: ClassType, self: Type, tag: T | undefined): FoundMember<D, T> | undefined;
  /** Whether a tag on the member's own class describes it. One on a subclass always does. */
  takesOwnTag?(member: D): boolean;
  /** The `__call`, `__callStatic`, `__get` or `__set` that PHP would run. */
  accessor(symbol: ClassSymbol): MethodSymbol | undefined;
  isInShape(shape: ObjectType): boolean;
  /** The property's type, or the method's return type. */
  typeOf(found: FoundMember<D, T>): Type | undefined;
  /** Whether one method accepts every call that another does. */
  takesAsMuch?(found: FoundMember<D, T>, other: FoundMember<D, T>): boolean;
  /** Whether a subclass that uses this private member is told that it is inaccessible, rather than undefined. */
  isKnownToSubclasses(member: D): boolean;
}

export interface MemberHolder {
  /** The object that has the member. */
  readonly instance: ClassType;
  /** The mixins that lead from the receiver to that object, which is the last of them. */
  readonly mixins?: readonly Receiver[];
}

export type FoundMember<D, T> =
  /** `restated` is a tag that gives the member another type. */
  | (MemberHolder & {
      readonly kind: 'declared';
      readonly member: D;
      readonly isVisible: boolean;
      readonly restated?: T | undefined;
    })
  | (MemberHolder & { readonly kind: 'tag'; readonly tag: T })
  | (MemberHolder & { readonly kind: 'accessor'; readonly accessor: MethodSymbol })
  | { readonly kind: 'shape'; readonly shape: ObjectType }
  /** The class may have members that no source shows. */
  | { readonly kind: 'unseen' }
  | NotFound;

export type NotFound =
  | { readonly kind: 'unknown-class'; readonly name: string }
  /** `isUnlisted`: an accessor would answer, but the class lists all its magic members. */
  | { readonly kind: 'missing'; readonly symbol: ClassSymbol; readonly isUnlisted: boolean }
  | { readonly kind: 'plain-object' };

/** Among the classes of an intersection, the answer with the lowest number counts. */
const PREFERENCE = {
  declared: 0,
  tag: 0,
  invisible: 1,
  shape: 2,
  unseen: 2,
  accessor: 3,
  'unknown-class': 4,
  missing: 5,
  'plain-object': 6,
} as const;

/** What one lookup found in each mixin, by the id of its type. `found` is absent while the mixin is being searched. */
type SearchedMixins<D, T> = Map<string, { readonly depth: number; readonly found?: FoundMember<D, T> }>;

/** How far a lookup has gone into mixins. */
interface MixinSearch<D, T> {
  readonly depth: number;
  readonly searched: SearchedMixins<D, T>;
}

export function findMember<D extends DeclaredMember, T extends MemberTag>(
  view: Viewpoint,
  receiver: Receiver,
  query: MemberQuery<D, T>,
  search?: MixinSearch<D, T>,
): FoundMember<D, T> {
  const found = receiver.parts
    .map((part) => findOnPart(view, part, receiver.self, query, search))
    .reduce((best, next) => (isPreferred(view.h, query, next, best) ? next : best));
  const isOpened = found.kind === 'declared' && !found.isVisible && overridesVisibility(view, receiver, query);
  return isOpened ? { ...found, isVisible: true } : found;
}

/** Between answers of equal preference, the one with the narrower type counts, unless it takes less. */
function isPreferred<D extends DeclaredMember, T extends MemberTag>(
  h: Hierarchy,
  { magic }: MemberQuery<D, T>,
  next: FoundMember<D, T>,
  best: FoundMember<D, T>,
): boolean {
  const rank = (each: FoundMember<D, T>): number =>
    PREFERENCE[each.kind === 'declared' && !each.isVisible ? 'invisible' : each.kind];
  if (rank(next) !== rank(best)) return rank(next) < rank(best);
  const [offered, known] = [magic?.typeOf(next), magic?.typeOf(best)];
  if (!offered || !known || offered.kind === 'mixed') return false;
  if (known.kind === 'mixed') return true;
  return accepts(h, known, offered) && !accepts(h, offered, known) && magic?.takesAsMuch?.(next, best) !== false;
}

function findOnPart<D extends DeclaredMember, T extends MemberTag>(
  view: Viewpoint,
  part: Atom,
  self: Type,
  query: MemberQuery<D, T>,
  search: MixinSearch<D, T> | undefined,
): FoundMember<D, T> {
  const { magic } = query;
  const instance = asClass(part);
  if (!instance)
    return part.kind === 'object' && magic?.isInShape(part) ? { kind: 'shape', shape: part } : { kind: 'plain-object' };
  const symbol = view.h.findClass(instance.name);
  if (!symbol) return { kind: 'unknown-class', name: instance.name };
  const member = privateOfCaller(view, symbol, query) ?? query.declared(symbol);
  const owner = member && query.ownerOf(member);
  if (member && query.isVisible(member)) {
    const takesOwnTag = magic?.takesOwnTag?.(member) ?? false;
    const tag = owner !== symbol || takesOwnTag ? magic?.tag(symbol, part, member) : undefined;
    const restated =
      tag && owner && (tag.owner !== owner || takesOwnTag) && tag.owner.isA(owner.name) ? tag : undefined;
    return { kind: 'declared', member, instance, isVisible: true, restated };
  }
  const tag = magic?.tag(symbol, part, member);
  const described = view.h.describers.length > 0 ? magic?.described(symbol, instance, self, tag) : undefined;
  if (described && (described.kind !== 'missing' || !member)) return described;
  if (member && described) return { kind: 'declared', member, instance, isVisible: false };
  if (tag && !member) return { kind: 'tag', tag, instance };
  const accessor = magic?.accessor(symbol);
  // A tag replaces a member that the code may not see only if the class, or a subclass, can have an accessor.
  if (tag && (accessor || !symbol.isFinal || symbol.isIncomplete)) return { kind: 'tag', tag, instance };
  const isAncestorsOwn =
    member?.visibility === 'private' && view.self === symbol && magic?.isKnownToSubclasses(member) === false;
  if (member && !accessor && !isAncestorsOwn) return { kind: 'declared', member, instance, isVisible: false };
  const forwarded = magic && findForwarded(view, symbol, instance, { ...query, magic }, search);
  if (forwarded) return forwarded;
  if (symbol.isIncomplete || (view.isForOtherClass && symbol === view.self)) return { kind: 'unseen' };
  return { kind: 'missing', symbol, isUnlisted: accessor !== undefined };
}

/** After `->`, a class's code uses its own private member, even if the object's class declares one of that name. */
function privateOfCaller<D extends DeclaredMember, T extends MemberTag>(
  { self }: Viewpoint,
  symbol: ClassSymbol,
  query: MemberQuery<D, T>,
): D | undefined {
  if (query.magic?.isStatic !== false || !self || self === symbol || !symbol.isA(self.name)) return undefined;
  const member = query.declared(self);
  return member?.visibility === 'private' && query.ownerOf(member) === self ? member : undefined;
}

/** Looks through the mixins, and then through the accessors. */
function findForwarded<D extends DeclaredMember, T extends MemberTag>(
  view: Viewpoint,
  symbol: ClassSymbol,
  instance: ClassType,
  query: Required<MemberQuery<D, T>>,
  search: MixinSearch<D, T> = { depth: 0, searched: new Map() },
): FoundMember<D, T> | undefined {
  const { name, magic } = query;
  let ofMixin: FoundMember<D, T> | undefined;
  for (const mixin of search.depth < LIMITS.mixinDepth ? mixinsOf(view.h, symbol, instance) : []) {
    const found = findInMixin(view, mixin, query, search);
    if (!found) continue;
    const isPublic = found.kind === 'declared' && found.member.visibility === 'public';
    if (isPublic || found.kind === 'tag') return throughMixin(found, mixin);
    if (found.kind === 'shape') return found;
    if (found.kind === 'accessor') ofMixin ??= throughMixin(found, mixin);
  }
  const accessor = magic.accessor(symbol);
  // An interface leaves the accessor to its implementations. A class without one forwards nothing.
  if (!accessor) return symbol.flavor === 'interface' ? ofMixin : undefined;
  const own = { kind: 'accessor', accessor, instance } as const;
  if (magic.kind === 'methods' && view.hasPluginRule(accessor, name, symbol)) return own;
  if (listsAllMembers(symbol, magic.kind, view.sealsByDefault[magic.kind])) return ofMixin;
  return ofMixin && magic.typeOf(own)?.kind === 'mixed' ? ofMixin : own;
}

/** Searches a mixin again only from a shorter path, since the paths among mixins can be exponentially many. */
function findInMixin<D extends DeclaredMember, T extends MemberTag>(
  view: Viewpoint,
  mixin: Receiver,
  query: MemberQuery<D, T>,
  { depth, searched }: MixinSearch<D, T>,
): FoundMember<D, T> | undefined {
  const id = idOf(mixin.self);
  const known = searched.get(id);
  if (known && known.depth <= depth) return known.found;
  searched.set(id, { depth });
  const found = findMember(view, mixin, query, { depth: depth + 1, searched });
  searched.set(id, { depth, found });
  return found;
}

function throughMixin<F extends MemberHolder>(found: F, mixin: Receiver): F {
  return { ...found, mixins: [mixin, ...(found.mixins ?? [])] };
}

/** The objects that a class forwards to, by `@mixin`. */
export function mixinsOf(h: Hierarchy, symbol: ClassSymbol, instance: ClassType): Receiver[] {
  return symbol
    .selfAndAncestors()
    .flatMap((owner) =>
      owner.magic.mixins.flatMap((mixin) => receiversOf(substitute(h, mixin, bindingsOn(h, owner, instance))).objects),
    );
}

/**
 * A class that lists some of its magic members is taken to list them all, unless it or the settings say otherwise.
 * One that lists none may have any (leniency: magic-member).
 */
function listsAllMembers(symbol: ClassSymbol, kind: 'properties' | 'methods', byDefault: boolean): boolean {
  const classes = symbol.selfAndAncestors().flatMap((each) => declarationsOf(each).map(([source]) => source));
  for (const { doc } of classes) {
    if (doc.flags.has(`no-seal-${kind}`)) return false;
    if (doc.flags.has(`seal-${kind}`)) return true;
  }
  return byDefault && classes.some((each) => each.doc[kind].length > 0 && !each.isBuiltin);
}

/** `@psalm-override-method-visibility` or its form for properties, on one part of an intersection, opens the others. */
function overridesVisibility<D extends DeclaredMember, T extends MemberTag>(
  { h }: Viewpoint,
  { parts }: Receiver,
  { magic }: MemberQuery<D, T>,
): boolean {
  const flag = magic && `override-${magic.kind === 'methods' ? 'method' : 'property'}-visibility`;
  return parts.some((part) => flag && part.kind === 'class' && h.findClass(part.name)?.doc.flags.has(flag));
}
