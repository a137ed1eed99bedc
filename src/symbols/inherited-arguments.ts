// The type arguments that a class passes to its ancestors, through any depth of `@extends` and `@implements`.
import { asAncestor } from '../types/ancestry.js';
import { entriesOf } from '../types/iteration.js';
import type { ClassType, Type } from '../types/model.js';
import { classType, withStatic } from '../types/objects.js';
import { MIXED } from '../types/scalars.js';
import { filterMembers } from '../types/union.js';
import { findSupertypeTag } from './class-members.js';
import type { ClassSymbol } from './class-symbol.js';
import { signatureOn } from './receivers.js';
import { resolveClass } from './resolve/class-names.js';

/** A direct parent or interface, with the arguments that the class's docblock gives it. */
export function declaredSupertype(symbol: ClassSymbol, supertype: ClassSymbol): ClassType {
  if (supertype.templates.length === 0) return classType(supertype.name);
  const tag = findSupertypeTag([...symbol.doc.extends, ...symbol.doc.implements], supertype, symbol.decl.doc, symbol.scope);
  const type =
    symbol.resolve(tag) ??
    resolveClass({ ...symbol.scope, notes: undefined }, { name: supertype.name, at: symbol.decl, inDocblock: true });
  return type.kind === 'class' ? type : classType(supertype.name);
}

const ITERATION_INTERFACES = new Set(['Traversable', 'Iterator', 'IteratorAggregate']);

export function inheritedArguments(symbol: ClassSymbol, ancestor: string): readonly Type[] {
  const { codebase } = symbol.scope;
  const target = codebase.findClass(ancestor);
  if (!target || target.templates.length === 0) return [];
  // A docblock may also give arguments to an ancestor that is only inherited.
  const paths = [...symbol.supertypes.filter((supertype) => supertype.isA(ancestor)), target];
  let best: readonly Type[] = [];
  for (const supertype of paths) {
    // `static` in what the supertype passes on still means the object's own class.
    const viewed = asAncestor(codebase, withStatic(declaredSupertype(symbol, supertype), true), ancestor);
    const isGuess = (viewed?.variances?.filter((variance) => variance === 'unspecified').length ?? 0) === target.templates.length;
    if (!viewed || viewed.args.length === 0 || isGuess) continue;
    if (best.length === 0 || knownCount(viewed.args) > knownCount(best) || (supertype === target && isTagged(symbol, target)))
      best = viewed.args;
  }
  return knownCount(best) === 0 && ITERATION_INTERFACES.has(ancestor) ? (iteratedTypes(symbol) ?? best) : best;
}

function isTagged(symbol: ClassSymbol, target: ClassSymbol): boolean {
  return findSupertypeTag([...symbol.doc.extends, ...symbol.doc.implements], target, symbol.decl.doc, symbol.scope) !== undefined;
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
  const valid = (type: Type): Type =>
    filterMembers(type, (atom) => atom.kind !== 'null' && !(atom.kind === 'bool' && atom.value === false));
  const entry = symbol.isA('IteratorAggregate')
    ? entriesOf(codebase, resultOf('getIterator'))
    : { key: valid(resultOf('key')), value: valid(resultOf('current')) };
  const args = [entry.key, entry.value].map((type) => (type.kind === 'never' ? MIXED : type));
  return knownCount(args) > 0 ? args : undefined;
}
