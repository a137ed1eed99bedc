// Finds where some syntax may read a variable, without inferring it.
import type { Expr, Span, Stmt } from '../../parser/php/ast.js';
import { someNode } from '../../symbols/syntax.js';

export function readsOf(syntax: unknown, name: string): Span[] {
  const found: Span[] = [];
  for (const pending = [syntax]; pending.length > 0;) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null || 'isDoc' in node) continue;
    const { kind, name: own, fallback } = node as { kind?: string; name?: unknown; fallback?: string };
    // A closure's `use` has no kind.
    const isNamed = own === name && (kind === 'variable' || kind === undefined);
    const isComputed =
      kind === 'variable-variable' || (kind === 'name' && String(fallback ?? own).toLowerCase() === 'compact');
    if (isNamed || isComputed) found.push(node as Span);
    for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}

/** Whether some code compares the variable, or tests whether it is set or truthy. */
export function testsForNull(syntax: unknown, name: string): boolean {
  return someNode(syntax, (node) => testedIn(node).some((each) => each.kind === 'variable' && each.name === name));
}

const NULL_TESTS = new Set(['===', '!==', '==', '!=', '??', '&&', '||', '!']);

function testedIn(node: Expr | Stmt): readonly Expr[] {
  if (node.kind === 'if') return node.branches.map(({ test }) => test);
  if (node.kind === 'isset') return node.values;
  if (!('operator' in node) || !NULL_TESTS.has(node.operator)) return [];
  return node.kind === 'binary' ? [node.left, node.right] : [node.kind === 'unary' ? node.operand : node.target];
}
