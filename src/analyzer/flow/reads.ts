// Finds where some syntax may read a variable, without inferring it.
import type { Expr, ExprOf, Stmt } from '../../parser/php/ast.js';
import { someNode } from '../../symbols/syntax.js';
import type { Context } from '../context.js';

/** A read without a name may be of any variable. */
export function readsOf(syntax: unknown): { readonly name: string | undefined }[] {
  const found: { name: string | undefined }[] = [];
  for (const pending = [syntax]; pending.length > 0;) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null || 'isDoc' in node) continue;
    const { kind, name, fallback } = node as { kind?: string; name?: unknown; fallback?: string };
    // A closure's `use` has no kind.
    if (typeof name === 'string' && (kind === 'variable' || kind === undefined)) found.push({ name });
    if (kind === 'variable-variable' || (kind === 'name' && String(fallback ?? name).toLowerCase() === 'compact'))
      found.push({ name: undefined });
    for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}

const captures = new WeakMap<Expr, readonly string[] | 'all'>();

/** The variables that a closure may take from the scope around it. */
export function capturedPaths({ scope }: Context, closure: ExprOf<'closure'>): readonly string[] {
  let paths = captures.get(closure);
  if (!paths) {
    const reads = readsOf(closure.isArrow ? closure.fn.body : closure.uses);
    const names = reads.flatMap((read) => read.name ?? []);
    captures.set(
      closure,
      (paths = names.length < reads.length ? 'all' : [...new Set(names)].map((name) => `$${name}`)),
    );
  }
  return paths === 'all' ? scope.variables.entries().map(([path]) => path) : paths;
}

/** Whether some code compares the variable, or tests whether it is set or truthy. */
export function testsForNull(syntax: unknown, name: string): boolean {
  return someNode(syntax, (node) => testedIn(node).some((each) => each.kind === 'variable' && each.name === name));
}

const NULL_TESTS = new Set(['===', '!==', '==', '!=', '??', '&&', '||', '!']);

function testedIn(node: Expr | Stmt): readonly Expr[] {
  if (node.kind === 'if') return node.branches.map(({ test }) => test);
  if (node.kind === 'ternary') return [node.test];
  if (node.kind === 'isset') return node.values;
  if (!('operator' in node) || !NULL_TESTS.has(node.operator)) return [];
  return node.kind === 'binary' ? [node.left, node.right] : [node.kind === 'unary' ? node.operand : node.target];
}
