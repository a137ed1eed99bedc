// The type arguments that a class passes to its ancestors, through any depth of `@extends` and `@implements`.
import type { TypeNode } from '../parser/docblock/ast.js';
import { asAncestor } from '../types/ancestry.js';
import { isSubtype } from '../types/compare/subtype.js';
import { entriesOf } from '../types/iteration.js';
import type { Atom, ClassType, Type } from '../types/model.js';
import { classType, withStatic } from '../types/objects.js';
import { MIXED } from '../types/scalars.js';
import { Feature, featuresOf } from '../types/traverse.js';
import { filterMembers } from '../types/union.js';
import type { ClassSymbol } from './class-symbol.js';
import { findSupertypeTag } from './members/declared.js';
import { signatureOn } from './members/member-types.js';
import { declarationsOf } from './members/stubs.js';
import { resolveClass } from './resolve/class-names.js';
import { type DocScope, resolveType } from './resolve/docblock-type.js';

/** A direct parent or interface, with the arguments that the class's docblock gives it. */
export function declaredSupertype(symbol: ClassSymbol, supertype: ClassSymbol): ClassType {
  if (supertype.templates.length === 0) return classType(supertype.name);
  const stated = supertypeTag(symbol, supertype);
  const type = stated
    ? resolveType(...stated)
    : resolveClass({ ...symbol.scope, notes: undefined }, { name: supertype.name, at: symbol.decl, inDocblock: true });
  return type.kind === 'class' ? type : classType(supertype.name);
}

const ITERATION_INTERFACES = new Set(['Traversable', 'Iterator', 'IteratorAggregate']);

export interface AncestorView {
  readonly type: ClassType;
  /** The class's own docblock names the ancestor. */
  readonly isStated: boolean;
}

/** The ancestor as each direct supertype passes it on. Those that leave all its arguments out do not count. */
export function viewsOfAncestor(symbol: ClassSymbol, target: ClassSymbol): AncestorView[] {
  // A docblock may also give arguments to an ancestor that is only inherited.
  const paths = new Set([...symbol.supertypes.filter((supertype) => supertype.isA(target.name)), target]);
  return [...paths].flatMap((supertype) => {
    // `static` in what the supertype passes on still means the object's own class.
    const type = asAncestor(symbol.scope.codebase, withStatic(declaredSupertype(symbol, supertype), true), target.name);
    const isGuess =
      type?.variances?.filter((variance) => variance === 'unspecified').length === target.templates.length;
    if (!type || type.args.length === 0 || isGuess) return [];
    const isStated = supertype === target && supertypeTag(symbol, target) !== undefined;
    // A bare name has its defaults, which hold only for a supertype that the class itself names.
    return isStated || symbol.supertypes.includes(supertype) ? [{ type, isStated }] : [];
  });
}

export function inheritedArguments(symbol: ClassSymbol, ancestor: string): readonly Type[] {
  const { codebase } = symbol.scope;
  const target = codebase.findClass(ancestor);
  if (!target || target.templates.length === 0) return [];
  const views = viewsOfAncestor(symbol, target);
  let best = views.find(({ isStated }) => isStated)?.type;
  for (const { type } of best ? [] : views) {
    const gain = best ? knownCount(type.args) - knownCount(best.args) : 1;
    if (gain > 0 || (gain === 0 && best && !isSubtype(codebase, best, type) && isSubtype(codebase, type, best)))
      best = type;
  }
  const args = best?.args ?? [];
  return knownCount(args) === 0 && ITERATION_INTERFACES.has(ancestor) ? (iteratedTypes(symbol) ?? args) : args;
}

/** Whether `heir` gives `ancestor` more specific type arguments than `via`, a class between the two, does. */
export function refinesArguments(heir: ClassSymbol, via: ClassSymbol, ancestor: ClassSymbol): boolean {
  if (ancestor.templates.length === 0) return false;
  const { codebase } = heir.scope;
  const [between, own] = [via, ancestor].map(({ name }) => asAncestor(codebase, heir.thisType, name));
  const passed = between && asAncestor(codebase, withStatic(between, true), ancestor.name);
  return ancestor.templates.some(({ variance }, index) => {
    const [theirs, ours] = [passed?.args[index], own?.args[index]];
    // An argument that `via` leaves out is taken to be the same as `heir`'s.
    if (!theirs || !ours || theirs.kind === 'mixed' || passed?.variances?.[index]) return false;
    const isSaid = variance === 'contravariant' ? isSubtype(codebase, ours, theirs) : isSubtype(codebase, theirs, ours);
    return variance !== 'invariant' && !isSaid && !(featuresOf(ours) & Feature.Static);
  });
}

/** The `@extends` or `@implements` that gives an ancestor its arguments, with the scope in which it is read. */
function supertypeTag(symbol: ClassSymbol, target: ClassSymbol): [TypeNode, DocScope] | undefined {
  for (const [{ doc, decl }, scope] of declarationsOf(symbol)) {
    const tag = findSupertypeTag([...doc.extends, ...doc.implements], target, decl.doc, scope);
    if (tag && decl.doc) return [tag, { ...scope, names: decl.doc.names }];
  }
  return undefined;
}

function knownCount(args: readonly Type[]): number {
  return args.filter((arg) => arg.kind !== 'mixed').length;
}

/** Without `@implements`, the methods that `foreach` calls tell what it yields. */
function iteratedTypes(symbol: ClassSymbol): readonly Type[] | undefined {
  const { codebase } = symbol.scope;
  const resultOf = (name: string): Type => {
    const method = symbol.findMethod(name);
    return (method && method.owner.flavor !== 'interface') || method?.isBuiltin === false
      ? signatureOn(codebase, method, symbol.thisType).returns
      : MIXED;
  };
  // Null and false are dropped for PHP's own iterators, which return them only past their end. In any other class
  // they may be ordinary values, unless the class states its arguments (leniency: iterator-end).
  const whileValid = (name: string): Type => {
    const method = symbol.findMethod(name);
    const ignores = (flag: string): boolean => method !== undefined && (method.isBuiltin || method.doc.flags.has(flag));
    const marksEnd = (atom: Atom): boolean =>
      atom.kind === 'null'
        ? ignores('ignore-nullable-return')
        : atom.kind === 'bool' && atom.value === false && ignores('ignore-falsable-return');
    return filterMembers(resultOf(name), (atom) => !marksEnd(atom));
  };
  const entry = symbol.isA('IteratorAggregate')
    ? entriesOf(codebase, resultOf('getIterator'))
    : { key: whileValid('key'), value: whileValid('current') };
  const args = [entry.key, entry.value].map((type) => (type.kind === 'never' ? MIXED : type));
  return knownCount(args) > 0 ? args : undefined;
}
