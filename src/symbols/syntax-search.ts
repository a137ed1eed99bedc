// Searches a part of the syntax tree, which is plain data.
import type { Expr, Stmt } from '../parser/php/ast.js';

export function someNode(root: unknown, test: (node: Expr | Stmt) => boolean): boolean {
  if (typeof root !== 'object' || root === null) return false;
  return ('kind' in root && test(root as Expr | Stmt)) || Object.values(root).some((child) => someNode(child, test));
}
