// Lists the members that may follow a `->` or a `::`, with their types as seen through the receiver.
import type { Expr, Name } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { mixinsOf } from '../../symbols/members/lookup.js';
import { propertyTypeOn } from '../../symbols/members/member-types.js';
import { findMethod } from '../../symbols/members/methods.js';
import { canSeeProperty, findProperty } from '../../symbols/members/properties.js';
import { type Receiver, receiversOf } from '../../symbols/members/receivers.js';
import { canSee } from '../../symbols/members/viewpoint.js';
import { isRelativeName } from '../../symbols/resolve/class-names.js';
import { idOf } from '../../types/identity.js';
import { LIMITS } from '../../types/limits.js';
import type { ClassType } from '../../types/model.js';
import { asClass } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { signatureThrough } from '../calls/invoke.js';
import type { Context } from '../context.js';
import { instancesOf } from '../expressions/class-names.js';
import { viewpointOf } from '../viewpoint.js';
import { signatureText } from './signature-text.js';
import { type EditorFile, type RecordedType, recordTypes } from './type-recorder.js';

export interface MemberSuggestion {
  readonly kind: 'method' | 'property' | 'constant' | 'case';
  /** As it is to be written: only a static property has a dollar sign. */
  readonly name: string;
  /** Its type or signature. */
  readonly detail: string;
}

type MemberAccess = Extract<
  Expr,
  { kind: 'property' | 'method-call' | 'static-property' | 'static-call' | 'class-constant' }
>;

/** `marker` is the name that stands in the tree where the member is wanted. */
export function membersAt(subject: EditorFile, marker: string): MemberSuggestion[] {
  const access = findAccess([subject.tree.statements], marker);
  if (!access) return [];
  const owner = 'target' in access ? access.target : access.class;
  const { kept, all } = recordTypes(subject, access.start, (node) => node === owner);
  const receiversIn = ({ ctx, type, call }: RecordedType): Receiver[] =>
    call ? [] : receiversOf('target' in access || owner.kind === 'name' ? type : instancesOf(ctx, owner, type)).objects;
  // Discarded passes count too: in a loop with `$node = $node->`, only the first pass knows the receiver's type.
  const recorded = [...all, ...kept].findLast((each) => receiversIn(each).length > 0);
  if (!recorded) return [];
  return inCommon(
    receiversIn(recorded).map((receiver) =>
      'target' in access ? instanceMembers(recorded.ctx, receiver) : staticMembers(recorded, receiver, owner),
    ),
  );
}

function findAccess(pending: object[], marker: string): MemberAccess | undefined {
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { name } = node as Partial<MemberAccess>;
    if (name?.kind === 'identifier' && name.name === marker && ('target' in node || 'class' in node))
      return node as MemberAccess;
    for (const child of Object.values(node) as unknown[])
      if (typeof child === 'object' && child !== null) pending.push(child);
  }
  return undefined;
}

/** A union has only the members that all its objects have. */
function inCommon([first = [], ...others]: readonly MemberSuggestion[][]): MemberSuggestion[] {
  return first.flatMap((member) => {
    const matches = others.flatMap(
      (members) => members.find(({ kind, name }) => kind === member.kind && name === member.name) ?? [],
    );
    const details = new Set([member, ...matches].map(({ detail }) => detail));
    return matches.length === others.length ? { ...member, detail: [...details].join(' | ') } : [];
  });
}

function classesOf(ctx: Context, { parts }: Receiver): [ClassSymbol, ClassType][] {
  return parts.flatMap((part) => {
    const instance = asClass(part);
    const symbol = instance && ctx.h.findClass(instance.name);
    return symbol ? [[symbol, instance] as [ClassSymbol, ClassType]] : [];
  });
}

/** Every class that may give the receiver a member. The analyzer's own lookup then decides on each name. */
function sourcesOf(ctx: Context, receiver: Receiver): ClassSymbol[] {
  const seen = new Map<string, ClassSymbol>();
  let receivers = [receiver];
  for (let depth = 0; depth <= LIMITS.mixinDepth; depth++) {
    receivers = receivers
      .flatMap((each) => classesOf(ctx, each))
      .flatMap(([symbol, instance]) => {
        // Mixins may name each other.
        if (seen.has(idOf(instance))) return [];
        seen.set(idOf(instance), symbol);
        return mixinsOf(ctx.h, symbol, instance);
      });
  }
  return [...new Set([...seen.values()].flatMap((symbol) => symbol.selfAndAncestors()))];
}

function methodsOf(
  ctx: Context,
  receiver: Receiver,
  sources: readonly ClassSymbol[],
  form: 'instance' | 'static' | 'relative',
): MemberSuggestion[] {
  const keys = new Set(sources.flatMap(({ methods, magic }) => [...methods.keys(), ...magic.methods.keys()]));
  return [...keys].flatMap((key): MemberSuggestion | [] => {
    const found = findMethod(viewpointOf(ctx), receiver, key, form !== 'instance');
    if (found.kind !== 'method' || !found.isVisible) return [];
    const { method, instance } = found;
    // Magic methods are offered only after `parent::` and the like, because otherwise only PHP calls them.
    if (form !== 'relative' && (key.startsWith('__') || (form === 'static' && !method.isStatic && !found.isFromMixin)))
      return [];
    return {
      kind: 'method',
      name: method.name,
      detail: signatureText(method.name, signatureThrough(ctx, method, instance, found.self ?? receiver.self)),
    };
  });
}

function instanceMembers(ctx: Context, receiver: Receiver): MemberSuggestion[] {
  const sources = sourcesOf(ctx, receiver);
  const names = new Set([
    ...receiver.parts.flatMap((part) => (part.kind === 'object' ? Array.from(part.fields.keys(), String) : [])),
    ...sources
      .flatMap(({ properties }) =>
        [...properties.values()].filter((each) => !each.isStatic && canSeeProperty(viewpointOf(ctx), each, false)),
      )
      .map(({ name }) => name),
    ...sources.flatMap(({ magic }) => [...magic.readable.keys(), ...magic.writable.keys()]),
  ]);
  const properties = [...names].flatMap((name): MemberSuggestion | [] => {
    const found = [false, true]
      .map((isWrite) => findProperty(viewpointOf(ctx), receiver, name, isWrite))
      .find((each) => (each.kind === 'declared' ? each.isVisible : each.kind === 'magic' && !each.accessor));
    return found && 'type' in found ? { kind: 'property', name, detail: printType(found.type) } : [];
  });
  return [...properties, ...methodsOf(ctx, receiver, sources, 'instance')];
}

function staticMembers({ ctx, hasThis }: RecordedType, receiver: Receiver, owner: Name | Expr): MemberSuggestion[] {
  const fields = classesOf(ctx, receiver).flatMap(([symbol, instance]) => {
    const namesIn = (table: 'constants' | 'properties'): string[] => [
      ...new Set(symbol.selfAndAncestors().flatMap((each) => [...each[table].keys()])),
    ];
    const constants = namesIn('constants')
      .flatMap((name) => symbol.findConstant(name) ?? [])
      .filter(({ visibility, scope }) => canSee(viewpointOf(ctx), visibility, scope.self ?? symbol))
      .map(({ name, isEnumCase, valueType }): MemberSuggestion => ({
        kind: isEnumCase ? 'case' : 'constant',
        name,
        detail: printType(valueType),
      }));
    const properties = namesIn('properties')
      .flatMap((name) => symbol.findProperty(name) ?? [])
      .filter((property) => property.isStatic && canSeeProperty(viewpointOf(ctx), property, false))
      .map((property): MemberSuggestion => ({
        kind: 'property',
        name: `$${property.name}`,
        detail: printType(propertyTypeOn(ctx.h, property, instance)),
      }));
    return [...constants, ...properties];
  });
  const form = hasThis && owner.kind === 'name' && isRelativeName(owner.name) ? 'relative' : 'static';
  const methods = methodsOf(ctx, receiver, sourcesOf(ctx, receiver), form);
  return [
    ...fields,
    ...methods,
    { kind: 'constant', name: 'class', detail: `class-string<${printType(receiver.self)}>` },
  ];
}
