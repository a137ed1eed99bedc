// Drops the findings that only repeat the cause of another.
import type { Finding } from './finding.js';

/**
 * Keeps a file's first use of a missing class, and none if the file's own mention of the class is reported.
 * A mention in a docblock does not stand for a use in code, which PHP cannot run.
 */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const isMention = ({ type, mayRepeat }: Finding): boolean => !mayRepeat && /^Undefined(Docblock)?Class$/.test(type);
  const reported = new Set(findings.filter(isMention).map(({ type, symbol }) => `${type} ${symbol}`));
  return findings.filter(({ type, mayRepeat, symbol }) => {
    if (!mayRepeat) return true;
    return (
      !reported.has(`UndefinedClass ${symbol}`) &&
      !reported.has(`${type} ${symbol}`) &&
      reported.add(`${type} ${symbol}`)
    );
  });
}

/** Drops each finding of `left` that only sums up findings which were in `before`, and are gone. */
export function withoutSummaries(left: readonly Finding[], before: readonly Finding[]): Finding[] {
  const kept = new Set(left);
  const silenced = new Set(
    before.filter((each) => !kept.has(each) && each.type.includes('Return')).map(({ start }) => start),
  );
  return left.filter(({ causes }) => !causes?.every((start) => silenced.has(start)));
}
