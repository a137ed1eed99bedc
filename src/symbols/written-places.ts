// Finds the places that some syntax may write, without inferring it.
import type { Expr, Stmt } from '../parser/php/ast.js';
import type { Codebase } from './codebase.js';
import type { MethodSymbol } from './method-symbol.js';
import { findCalledFunction } from './resolve/class-names.js';
import { someNode } from './syntax.js';

/** Whether the method's own body has a property of that name in a place that can be written. */
export function writesProperty({ scope, owner, decl }: MethodSymbol, name: string): boolean {
  scope.codebase.dependOn(`bodies ${(scope.host ?? owner).name}`);
  const isNamed = (node: Expr | Stmt): boolean =>
    node.kind === 'property' && (node.name.kind !== 'identifier' || node.name.name === name);
  return someNode(decl.body, (node) => someNode(writtenPlaces(scope.codebase, node), isNamed));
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
