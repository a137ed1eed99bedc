// The measure of agreement between two JSON reports of one project.

/** Dead code, taint and traces say nothing about types. */
const UNCOMPARED = ['Unused', 'PossiblyUnused', 'Unnecessary', 'Unevaluated', 'ClassMustBeFinal', 'Tainted', 'Trace'];

export function errorsOf(report) {
  return report.filter(
    (issue) => issue.severity === 'error' && !UNCOMPARED.some((prefix) => issue.type.startsWith(prefix)),
  );
}

function lineOf(issue) {
  return `${issue.file_name}:${issue.line_from}`;
}

function namesByLine(issues) {
  const names = new Map();
  for (const issue of issues) names.set(lineOf(issue), [...(names.get(lineOf(issue)) ?? []), issue.type]);
  return names;
}

/**
 * `extra` holds our errors on lines where Psalm has none. `missed` holds Psalm's errors that we do not give under the same
 * name on the same line, and `unmarked` those of them on lines where we have no error at all.
 */
export function compare(psalmReport, ownReport) {
  const [theirs, ours] = [errorsOf(psalmReport), errorsOf(ownReport)];
  const [theirNames, ourNames] = [namesByLine(theirs), namesByLine(ours)];
  return {
    total: theirs.length,
    extra: ours.filter((issue) => !theirNames.has(lineOf(issue))),
    missed: theirs.filter((issue) => !ourNames.get(lineOf(issue))?.includes(issue.type)),
    unmarked: theirs.filter((issue) => !ourNames.has(lineOf(issue))),
  };
}

export function describe(issue) {
  return `${lineOf(issue)} ${issue.type}: ${issue.message}`;
}
