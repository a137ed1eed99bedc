// Looks up a property, and gives its type as seen through the receiver.

import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import type { Atom, ClassType, Field, Type } from '../../types/model.js';
import { ERROR, MIXED, NEVER, stringLiteral } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { exactUnion } from '../../types/union.js';
import type { ClassSymbol } from '../class-symbol.js';
import { withoutArguments } from '../declared-type.js';
import type { MethodSymbol } from '../method-symbol.js';
import type { PropertySymbol } from '../property-symbol.js';
import { described } from './described.js';
import { type FoundMember, type MemberHolder, type MemberQuery, type NotFound, findMember } from './lookup.js';
import { bindingsOn, signatureOn } from './member-types.js';
import type { Receiver } from './receivers.js';
import { type MagicProperty, findMagic } from './tags.js';
import { type Viewpoint, canSee } from './viewpoint.js';

export type FoundProperty =
  | { readonly kind: 'declared'; readonly type: Type; readonly property: PropertySymbol; readonly isVisible: boolean }
  | {
      readonly kind: 'magic';
      readonly type: Type;
      readonly mayBeMissing: boolean;
      /** Set if the accessor takes only these names, and not this one. */
      readonly allowedNames?: Type;
      /** PHP itself provides it. */
      readonly isNative?: boolean | undefined;
      /** A plugin describes it. */
      readonly isDescribed?: boolean | undefined;
      /** The `__get` or `__set` that alone knows the property. */
      readonly accessor?: MethodSymbol;
    }
  | Exclude<NotFound, { kind: 'plain-object' }>;

interface PropertyTag extends MagicProperty {
  readonly isNative?: true;
  /** A plugin gave the type, as seen through the receiver. */
  readonly isDescribed?: true;
}

const DYNAMIC: FoundProperty = { kind: 'magic', type: MIXED, mayBeMissing: true };

export function findProperty(view: Viewpoint, receiver: Receiver, name: string, isWrite: boolean): FoundProperty {
  const found = findMember(view, receiver, propertyQuery(view, receiver, name, isWrite));
  const isDynamic = found.kind === 'missing' && !found.isUnlisted && hasDynamicProperties(view, receiver);
  return isDynamic ? DYNAMIC : withType(view, receiver, found, name, isWrite);
}

/** The property that `A::$name` names. It may turn out not to be static. */
export function findStaticProperty(
  view: Viewpoint,
  receiver: Receiver,
  name: string,
  isWrite: boolean,
): FoundMember<PropertySymbol, never> {
  return findMember<PropertySymbol, never>(view, receiver, {
    name,
    declared: (symbol) => symbol.findProperty(name),
    ownerOf: (property) => property.owner,
    isVisible: (property) => canSeeProperty(view, property, isWrite),
  });
}

export function canSeeProperty(view: Viewpoint, property: PropertySymbol, isWrite: boolean): boolean {
  let root = property;
  const visibility = (isWrite ? property.decl.setVisibility : undefined) ?? property.visibility;
  while (visibility === 'protected' && root.overridden) root = root.overridden;
  return canSee(view, visibility, property.owner, root.owner);
}

function propertyQuery(
  view: Viewpoint,
  receiver: Receiver,
  name: string,
  isWrite: boolean,
): MemberQuery<PropertySymbol, PropertyTag> {
  return {
    name,
    declared(symbol) {
      const property = symbol.findProperty(name);
      // An enum's cases say more than the declaration on PHP's interface.
      return property?.isStatic || (symbol.flavor === 'enum' && !isWrite) ? undefined : property;
    },
    ownerOf: (property) => property.owner,
    isVisible: (property) => canSeeProperty(view, property, isWrite),
    magic: {
      kind: 'properties',
      isStatic: false,
      tag: (symbol, part) =>
        (isWrite ? undefined : enumProperty(symbol, part, name)) ??
        findMagic(symbol, (magic) => (isWrite ? magic.writable : magic.readable).get(name)),
      described(symbol, instance, self, tag) {
        const { h } = view;
        const documented = (): Type | undefined =>
          tag && substitute(h, tag.type, bindingsOn(h, tag.owner, instance, self), isWrite);
        const type = described(h, (each) =>
          each.property({ symbol, self, name, isStatic: false, isWrite, documented }),
        );
        if (type === false) return { kind: 'missing', symbol, isUnlisted: true };
        return type && { kind: 'tag', tag: { owner: symbol, type, isDescribed: true }, instance };
      },
      takesOwnTag: ({ owner, visibility, written }) =>
        owner.doc.properties.length > 0 && visibility === 'public' && !written.documented,
      accessor(symbol) {
        if (!isWrite) return symbol.findMethod('__get');
        // PHP does not run `__set` for a property that the code may read.
        const property = symbol.findProperty(name);
        return property?.decl.setVisibility && canSeeProperty(view, property, false)
          ? undefined
          : symbol.findMethod('__set');
      },
      isInShape: (shape) => shape.fields.has(name),
      typeOf(found) {
        const typed = withType(view, receiver, found, name, isWrite);
        return 'type' in typed ? typed.type : undefined;
      },
      isKnownToSubclasses: () => false,
    },
  };
}

function withType(
  { h }: Viewpoint,
  receiver: Receiver,
  found: FoundMember<PropertySymbol, PropertyTag>,
  name: string,
  isWrite: boolean,
): FoundProperty {
  const seenAs = ({ owner, type }: MagicProperty, { instance, mixins }: MemberHolder): Type =>
    substitute(h, type, bindingsOn(h, owner, instance, (mixins?.at(-1) ?? receiver).self), isWrite);
  switch (found.kind) {
    case 'declared': {
      const { member: property, restated, isVisible } = found;
      const type = seenAs(restated ?? property, found);
      const isUsable =
        restated?.owner !== property.owner || accepts(h, withoutArguments(property.written.native ?? MIXED), type);
      return { kind: 'declared', type: isUsable ? type : seenAs(property, found), property, isVisible };
    }
    case 'tag':
      return {
        kind: 'magic',
        type: found.tag.isDescribed ? found.tag.type : seenAs(found.tag, found),
        isDescribed: found.tag.isDescribed,
        mayBeMissing: !found.tag.isNative,
        isNative: found.tag.isNative,
      };
    case 'accessor':
      return throughAccessor(h, found.accessor, found.instance, name, isWrite);
    case 'shape': {
      const field = found.shape.fields.get(name) as Field;
      return { kind: 'magic', type: field.type, mayBeMissing: field.optional };
    }
    case 'unseen':
      return { kind: 'magic', type: ERROR, mayBeMissing: true };
    case 'plain-object':
      return DYNAMIC;
    default:
      return found;
  }
}

function throughAccessor(
  h: Hierarchy,
  accessor: MethodSymbol,
  instance: ClassType,
  name: string,
  isWrite: boolean,
): FoundProperty {
  const { params, returns } = instantiate(h, signatureOn(h, accessor, instance), [stringLiteral(name)]);
  const allowedNames = params[0]?.type ?? MIXED;
  if (!accepts(h, allowedNames, stringLiteral(name)))
    return { kind: 'magic', type: ERROR, mayBeMissing: true, allowedNames };
  return { kind: 'magic', type: isWrite ? (params[1]?.type ?? MIXED) : returns, mayBeMissing: true, accessor };
}

/** The `name` and `value` that PHP gives an enum's cases. */
function enumProperty(symbol: ClassSymbol, part: Atom, name: string): PropertyTag | undefined {
  if (symbol.flavor !== 'enum' || (name !== 'name' && !(name === 'value' && symbol.decl.backingType))) return undefined;
  const cases = [...symbol.caseValues].filter(([each]) => part.kind !== 'enum-case' || each === part.case);
  const type = exactUnion(cases.map(([each, value]) => (name === 'name' ? stringLiteral(each) : (value ?? NEVER))));
  return { owner: symbol, type, isNative: true };
}

function hasDynamicProperties({ h }: Viewpoint, { parts }: Receiver): boolean {
  const allowsAny = ({ name, decl }: ClassSymbol): boolean =>
    name === 'stdClass' ||
    name === 'SimpleXMLElement' ||
    decl.attributes.some((attribute) => attribute.name.name === 'AllowDynamicProperties');
  return parts.some((part) => part.kind === 'class' && h.findClass(part.name)?.selfAndAncestors().some(allowsAny));
}
