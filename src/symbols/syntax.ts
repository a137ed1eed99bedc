// Tests on syntax nodes that need no types.
import type { Expr, Stmt } from '../parser/php/ast.js';

export function someNode(root: unknown, test: (node: Expr | Stmt) => boolean): boolean {
  if (typeof root !== 'object' || root === null) return false;
  return ('kind' in root && test(root as Expr | Stmt)) || Object.values(root).some((child) => someNode(child, test));
}

export function isThis(node: Expr | Stmt | undefined): boolean {
  return node?.kind === 'variable' && node.name === 'this';
}

export function isCall({ kind }: Expr): boolean {
  return kind === 'call' || kind === 'method-call' || kind === 'static-call';
}

const PLACES = new Set<Expr['kind']>(['variable', 'variable-variable', 'offset', 'property', 'static-property']);

/** Whether it is a variable, an element or a property. */
export function isPlace({ kind }: Expr): boolean {
  return PLACES.has(kind);
}

/** Whether PHP can take a reference to it. A call may return one. */
export function isReferable(expr: Expr): boolean {
  return isPlace(expr) || isCall(expr);
}
