// Finds where some syntax may read a variable, without inferring it.
import type { Span } from '../../parser/php/ast.js';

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
