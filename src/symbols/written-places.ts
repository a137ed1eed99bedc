// Finds the places that some syntax may write, without inferring it.
import type { Expr, Stmt } from '../parser/php/ast.js';
import type { Codebase } from './codebase.js';
import type { MethodSymbol } from './method-symbol.js';
import { findCalledFunction } from './resolve/class-names.js';
import { someNode } from './syntax.js';

/** Whether the method's own body has a property of that name in a place that can be written. */
export function writesProperty(method: MethodSymbol, name: string): boolean {
  const names = writtenProperties(method.scope.codebase, method.readBody());
  return names.has(name) || names.has(undefined);
}

/** The names of the properties that stand in places that a body can write. Undefined stands for a computed name. */
export function writtenProperties(
  codebase: Codebase,
  body: readonly Stmt[] | undefined,
  isOwner = (_: Expr): boolean => true,
): Set<string | undefined> {
  const names = new Set<string | undefined>();
  const note = (node: Expr | Stmt): boolean => {
    if (node.kind === 'property' && isOwner(node.target))
      names.add(node.name.kind === 'identifier' ? node.name.name : undefined);
    return false;
  };
  someNode(body, (node) => someNode(writtenPlaces(codebase, node), note));
  return names;
}

export function writtenPlaces(codebase: Codebase, node: Expr | Stmt): readonly Expr[] {
  if (node.kind === 'assign') return node.byRef ? [node.target, node.value] : [node.target];
  if (node.kind === 'compound-assign' || node.kind === 'increment') return [node.target];
  if (node.kind === 'unset') return node.values;
  if (node.kind === 'foreach') return node.byRef ? [node.subject] : [node.value];
  if (node.kind !== 'call' || node.callee.kind !== 'name') return [];
  const params = findCalledFunction(codebase, node.callee)?.signature.params ?? [];
  return node.args
    .filter(({ name }, position) =>
      params.some((param, at) => param.byRef && (name !== undefined || at === position || param.variadic)),
    )
    .map(({ value }) => value);
}
