// Sends a result between threads as its difference from the last one, since copying all issues is slower than a check.
import type { Issue } from '../../issues/issue.js';
import type { RunResult } from '../workspace.js';

export interface ResultChanges {
  /** Without its issues. */
  readonly result: RunResult;
  /** A number is a position among the last result's issues. */
  readonly issues: readonly (Issue | number)[];
}

export function changesSince(last: RunResult | undefined, result: RunResult): ResultChanges {
  const positions = new Map<Issue, number>();
  last?.report.issues.forEach((issue, position) => positions.set(issue, position));
  return { result: withIssues(result, []), issues: result.report.issues.map((issue) => positions.get(issue) ?? issue) };
}

export function applyChanges(last: RunResult | undefined, { result, issues }: ResultChanges): RunResult {
  return withIssues(
    result,
    issues.map((each) => (typeof each === 'number' ? (last?.report.issues[each] as Issue) : each)),
  );
}

function withIssues(result: RunResult, issues: Issue[]): RunResult {
  return { ...result, report: { ...result.report, issues } };
}
