// PHP's rules for turning a written name into a full one.
import type { Name, NameContext } from './ast.js';

/** The imports of one namespace. They grow as its `use` statements are read. */
export interface NameScope extends NameContext {
  readonly classes: Map<string, string>;
  readonly constants: Map<string, string>;
  /** Lower-case alias to full name. */
  readonly functions: Map<string, string>;
}

export type ImportKind = 'classes' | 'functions' | 'constants';

export function createNameScope(namespace: string): NameScope {
  return { namespace, classes: new Map(), constants: new Map(), functions: new Map() };
}

export function qualify(name: string, names: NameContext): string {
  return names.namespace === '' ? name : `${names.namespace}\\${name}`;
}

/** Gives the full name without leading backslash. `self`, `static` and `parent` stay, in lower case. */
export function resolveClassName(written: string, names: NameContext): string {
  const separator = written.indexOf('\\');
  if (separator === 0) return written.slice(1);
  if (separator < 0) {
    const lower = written.toLowerCase();
    if (lower === 'self' || lower === 'static' || lower === 'parent') return lower;
    return names.classes.get(lower) ?? qualify(written, names);
  }
  const head = written.slice(0, separator).toLowerCase();
  if (head === 'namespace') return qualify(written.slice(separator + 1), names);
  const imported = names.classes.get(head);
  return imported === undefined ? qualify(written, names) : imported + written.slice(separator);
}

export function resolveFunctionName(written: string, names: NameScope, start: number): Name {
  return resolveValueName(written, names.functions.get(written.toLowerCase()), names, start);
}

export function resolveConstantName(written: string, names: NameContext, start: number): Name {
  return resolveValueName(written, names.constants.get(written), names, start);
}

function resolveValueName(written: string, imported: string | undefined, names: NameContext, start: number): Name {
  const end = start + written.length;
  const full = written.includes('\\') ? resolveClassName(written, names) : imported;
  const fallback = full === undefined && names.namespace !== '' ? written : undefined;
  return { kind: 'name', start, end, name: full ?? qualify(written, names), fallback };
}
