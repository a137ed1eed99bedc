// The members that a class declares, together with those that its traits bring.
import type { TypeNode } from '../../parser/docblock/ast.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { ClassDecl, Comment, Param, PropertyDecl, TraitUse } from '../../parser/php/ast.js';
import { fallbackOf } from '../../types/ancestry.js';
import type { ClassType, Type } from '../../types/model.js';
import type { ClassSymbol } from '../class-symbol.js';
import { ConstantSymbol } from '../constant-symbol.js';
import { MethodSymbol } from '../method-symbol.js';
import { PropertySymbol } from '../property-symbol.js';
import { resolveClass } from '../resolve/class-names.js';
import { fullClassName, resolveType } from '../resolve/docblock-type.js';
import type { TypeScope } from '../resolve/scope.js';
import { declarationsOf } from './stubs.js';

export interface Members {
  /** By lower-case name. */
  readonly methods: Map<string, MethodSymbol>;
  readonly properties: Map<string, PropertySymbol>;
  readonly constants: Map<string, ConstantSymbol>;
  /** Each trait used, directly or not, with the scope in which its source is read for this class. */
  readonly traits: Map<ClassSymbol, TypeScope>;
}

/**
 * The members that `source` gives to `owner`, which is the same class or uses it as a trait. A trait's members are
 * read anew for each class, with `self` and the trait's templates meaning what they do there.
 */
export function collectMembers(
  owner: ClassSymbol,
  source: ClassSymbol,
  scope: TypeScope,
  within: readonly ClassSymbol[] = [owner],
): Members {
  return declarationsOf(source, scope)
    .map(([{ decl }, own]) => membersOfDeclaration(owner, decl, own, within))
    .reduce((members, more) => {
      addMissing(members.methods, more.methods);
      return addFields(members, more);
    });
}

/** The constants and cases that the class and its stubs declare, and no other member. */
export function ownConstants(owner: ClassSymbol): Members {
  return declarationsOf(owner)
    .map(([{ decl }, scope]) =>
      membersOfDeclaration(owner, { ...decl, methods: [], properties: [], traitUses: [] }, scope),
    )
    .reduce(addFields);
}

function addMissing<K, V>(map: Map<K, V>, more: ReadonlyMap<K, V>): void {
  for (const [key, value] of more) if (!map.has(key)) map.set(key, value);
}

/** Adds the properties, constants and traits. */
function addFields(members: Members, { properties, constants, traits }: Members): Members {
  addMissing(members.properties, properties);
  addMissing(members.constants, constants);
  for (const [trait, scope] of traits) members.traits.set(trait, scope);
  return members;
}

function membersOfDeclaration(
  owner: ClassSymbol,
  decl: ClassDecl,
  scope: TypeScope,
  within: readonly ClassSymbol[] = [owner],
): Members {
  const members: Members = { methods: new Map(), properties: new Map(), constants: new Map(), traits: new Map() };
  const add = <T>(map: Map<string, T>, key: string, value: T): void => void (map.has(key) || map.set(key, value));
  for (const method of decl.methods) {
    const symbol = new MethodSymbol(owner, method, scope, method.name.name, method.visibility);
    add(members.methods, method.name.name.toLowerCase(), symbol);
  }
  for (const property of decl.properties)
    add(members.properties, property.name.name, new PropertySymbol(owner, property, scope));
  const constructor = members.methods.get('__construct');
  constructor?.decl.params.forEach((param, position) => {
    const promoted = promotedDecl(param);
    if (promoted)
      add(members.properties, param.name.name, new PropertySymbol(owner, promoted, scope, { constructor, position }));
  });
  for (const constant of decl.constants)
    add(members.constants, constant.name.name, new ConstantSymbol(constant, scope));
  for (const each of decl.cases) add(members.constants, each.name.name, new ConstantSymbol(each, scope, true));
  for (const use of decl.traitUses) {
    for (const name of use.traits) {
      const trait = scope.codebase.findClass(name.name);
      if (trait?.flavor !== 'trait' || within.includes(trait)) continue;
      const inner = traitScope(trait, usedTraitType(trait, use, decl, scope), scope);
      members.traits.set(trait, inner);
      importTrait(members, collectMembers(owner, trait, inner, [...within, trait]), trait, decl);
    }
  }
  return members;
}

function promotedDecl({ promotion, name, type, attributes, doc, start, end }: Param): PropertyDecl | undefined {
  if (!promotion) return undefined;
  const { visibility, setVisibility, hooks } = promotion;
  return {
    name,
    type,
    visibility,
    setVisibility,
    hooks,
    attributes,
    doc,
    start,
    end,
    isStatic: false,
    isReadonly: promotion.readonly,
  };
}

/** Finds the tag among `nodes` that gives `target` its type arguments. */
export function findSupertypeTag(
  nodes: readonly TypeNode[],
  target: ClassSymbol,
  doc: Comment | undefined,
  scope: TypeScope,
): TypeNode | undefined {
  if (!doc) return undefined;
  const names = (node: TypeNode): boolean =>
    'name' in node && scope.codebase.findClass(fullClassName(node.name, { ...scope, names: doc.names })) === target;
  return nodes.find((node) => node.kind === 'generic' && names(node));
}

/** The trait with the arguments that `@use` gives it, on the `use` line or on the class. */
export function usedTraitType(
  trait: ClassSymbol,
  use: TraitUse,
  user: ClassDecl,
  scope: TypeScope,
): ClassType | undefined {
  if (trait.templates.length === 0 && !use.doc) return undefined;
  const doc = [use.doc, user.doc].find((each) => findSupertypeTag(docblockOf(each).uses, trait, each, scope));
  const tag = findSupertypeTag(docblockOf(doc).uses, trait, doc, scope);
  const quiet = { ...scope, notes: undefined };
  const type =
    tag && doc
      ? resolveType(tag, { ...quiet, names: doc.names })
      : resolveClass(quiet, { name: trait.name, at: use, inDocblock: false });
  return type.kind === 'class' ? type : undefined;
}

function traitScope(trait: ClassSymbol, used: ClassType | undefined, outer: TypeScope): TypeScope {
  const templates = new Map<string, Type>();
  trait.templates.forEach((decl, index) =>
    templates.set(decl.name, used?.args[index] ?? fallbackOf(outer.codebase, decl, trait.templates)),
  );
  return { ...trait.scope, self: outer.self, templates, notes: undefined };
}

function importTrait(members: Members, imported: Members, trait: ClassSymbol, user: ClassDecl): void {
  const isThisTrait = (name: { name: string } | undefined): boolean =>
    name?.name.toLowerCase() === trait.name.toLowerCase();
  const precedences = user.traitUses.flatMap((use) => use.precedences);
  const aliases = user.traitUses
    .flatMap((use) => use.aliases)
    .filter((alias) => !alias.trait || isThisTrait(alias.trait));
  for (const [key, method] of imported.methods) {
    let own = method;
    for (const { alias, visibility, isFinal } of aliases.filter((each) => each.method.name.toLowerCase() === key)) {
      const copy = new MethodSymbol(
        method.owner,
        method.decl,
        method.outerScope,
        alias?.name ?? method.name,
        visibility ?? method.visibility,
        isFinal ?? method.isFinal,
      );
      if (!alias) own = copy;
      else if (!members.methods.has(alias.name.toLowerCase())) members.methods.set(alias.name.toLowerCase(), copy);
    }
    if (precedences.some((rule) => rule.method.name.toLowerCase() === key && rule.insteadOf.some(isThisTrait)))
      continue;
    const known = members.methods.get(key);
    if (!known || (known.isAbstract && !own.isAbstract && !user.methods.includes(known.decl)))
      members.methods.set(key, own);
    else known.traitOriginals.push(own);
  }
  addFields(members, imported);
}
