// Suggests the class that an undefined name may have been meant for.
import type { Finding } from '../issues/finding.js';
import { groupBy } from '../issues/group.js';
import { nearest } from '../issues/spelling.js';
import type { Codebase } from '../symbols/codebase.js';

const UNDEFINED_CLASS_ISSUES = new Set([
  'UndefinedClass',
  'UndefinedDocblockClass',
  'UndefinedInterface',
  'UndefinedTrait',
  'UndefinedAttributeClass',
]);

/**
 * The candidates are PHP's classes and the project's. Vendor files are left out: they load on demand, so a hint would
 * depend on the order of the checks.
 */
export function classHints(codebase: Codebase, classNames: () => readonly string[]): (finding: Finding) => Finding {
  let byShortName: Map<string, string[]> | undefined;
  const hints = new Map<string, string | undefined>();
  const suggest = (name: string): string | undefined => {
    byShortName ??= groupBy(classNames(), shortName);
    const short = shortName(name);
    if (short !== name && codebase.isBuiltin('class', short)) return short;
    const meant = nearest(short, byShortName.keys(), Math.min(2, short.length >> 2));
    const candidates = (meant === undefined ? undefined : byShortName.get(meant)) ?? [];
    return candidates.find((candidate) => candidate === name.slice(0, -short.length) + meant) ?? candidates[0];
  };
  return (finding) => {
    const { type, symbol, reasons = [] } = finding;
    if (symbol === undefined || !UNDEFINED_CLASS_ISSUES.has(type) || codebase.findClass(symbol)) return finding;
    codebase.dependOn('classes ');
    if (!hints.has(symbol)) hints.set(symbol, suggest(symbol));
    const hint = hints.get(symbol);
    return hint === undefined ? finding : { ...finding, reasons: [...reasons, `did you mean \\${hint}?`] };
  };
}

function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
