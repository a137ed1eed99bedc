// Works out which errors the entries of PHPStan's `ignoreErrors` accept.
import { groupBy } from '../group.js';
import type { Issue } from '../issue.js';
import { UNCHECKED_CODE } from '../suppression.js';
import { toBytes } from '../text.js';
import { codeAt, type Fault, hasIdentifier } from './levels.js';
import { identifierOf, type Wording, wordingOf } from './messages.js';

export interface IgnoredError {
  /** Empty for any identifier. */
  readonly identifiers: readonly string[];
  readonly message?: RegExp;
  /** Absolute, with forward slashes, or patterns for such paths. Empty for any file. */
  readonly paths: readonly (string | RegExp)[];
  readonly count: number | undefined;
}

interface Candidate extends Fault, Wording {
  readonly issue: Issue;
  readonly path: string;
}

/**
 * An entry accepts the errors that its pattern matches in PHPStan's wording. We cannot always give that wording, so an
 * entry with a count, or an unused one for a single file, then accepts other errors of its kind that may be the same.
 */
export function ignoredErrors(issues: readonly Issue[], entries: readonly IgnoredError[]): Set<Issue> {
  const accepted = new Set<Issue>();
  const all = issues.filter(isIgnorable).map(candidateOf);
  const byFile = groupBy(all, ({ path }) => path);
  const inPlace = indexByPlace(all);
  const accept = (found: readonly Candidate[], fits: (each: Candidate) => boolean, limit: number): number => {
    const taken = found.filter((each) => !accepted.has(each.issue) && fits(each)).slice(0, limit);
    for (const { issue } of taken) accepted.add(issue);
    return taken.length;
  };
  const scopeOf = ({ paths }: IgnoredError): Candidate[] =>
    paths.length === 0
      ? all
      : paths.flatMap((place) =>
          typeof place === 'string' ? (inPlace.get(place) ?? []) : all.filter(({ path }) => place.test(path)),
        );
  const used = entries.map((entry) => accept(scopeOf(entry), (each) => matches(entry, each), entry.count ?? Infinity));
  entries.forEach((entry, index) => {
    const isForOneFile = entry.paths.length === 1 && byFile.has(String(entry.paths[0]));
    const left = (entry.count ?? Number(isForOneFile)) - (used[index] ?? 0);
    if (left > 0) accept(scopeOf(entry), (each) => mayMatch(entry, each), left);
  });
  return accepted;
}

/** As in PHPStan, an error that leaves code unchecked cannot be ignored. */
function isIgnorable({ severity, type }: Issue): boolean {
  return severity === 'error' && !UNCHECKED_CODE.has(type);
}

function candidateOf(issue: Issue): Candidate {
  const { type, message, snippet, snippet_from, from, to, file_path } = issue;
  const fault = { type, message, code: codeAt(toBytes(snippet), from - snippet_from, to - snippet_from) };
  return { ...fault, ...wordingOf(fault), issue, path: file_path.replaceAll('\\', '/') };
}

/** By the path of the file, and by that of each folder above it. */
function indexByPlace(candidates: readonly Candidate[]): Map<string, Candidate[]> {
  const index = new Map<string, Candidate[]>();
  for (const each of candidates)
    for (const { index: end } of each.path.matchAll(/\/|$/g)) {
      const place = each.path.slice(0, end);
      if (!index.get(place)?.push(each)) index.set(place, [each]);
    }
  return index;
}

function matches({ identifiers, message }: IgnoredError, candidate: Candidate): boolean {
  return (
    (identifiers.length === 0 || hasIdentifier(candidate, identifiers)) &&
    (!message || candidate.messages.some((each) => message.test(each)))
  );
}

function mayMatch({ identifiers, message }: IgnoredError, candidate: Candidate): boolean {
  const { source = '' } = message ?? {};
  const known = identifierOf(source);
  if (known === undefined) return hasIdentifier(candidate, identifiers);
  const isAboutOther = candidate.name !== undefined && !source.split(/[^\w\x80-\uffff]+/).includes(candidate.name);
  return !isAboutOther && hasIdentifier(candidate, identifiers.length > 0 ? identifiers : [known]);
}
