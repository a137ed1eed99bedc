// Drops the findings that only repeat the cause of another.
import type { Finding } from './finding.js';

/** Keeps a file's first use of a missing class, and none if the file's own mention of the class is reported. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const isMention = ({ type, mayRepeat }: Finding): boolean => !mayRepeat && /^Undefined(Docblock)?Class$/.test(type);
  const missing = new Set(findings.filter(isMention).map(({ symbol }) => symbol));
  return findings.filter(({ mayRepeat, symbol }) => !mayRepeat || (!missing.has(symbol) && missing.add(symbol)));
}

/** Drops each finding of `left` that only sums up findings which were in `before`, and are gone. */
export function withoutSummaries(left: readonly Finding[], before: readonly Finding[]): Finding[] {
  const kept = new Set(left);
  const silenced = new Set(
    before.filter((each) => !kept.has(each) && each.type.includes('Return')).map(({ start }) => start),
  );
  return left.filter(({ causes }) => !causes?.every((start) => silenced.has(start)));
}
