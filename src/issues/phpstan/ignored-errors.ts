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
 * PHPStan's baseline has an error in a trait under each file that uses the trait, so these are looked at last.
 */
export function ignoredErrors(
  issues: readonly Issue[],
  entries: readonly IgnoredError[],
  usesTraitIn: (user: string, path: string) => boolean,
): Set<Issue> {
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
  const left = entries.map((entry) => {
    const used = accept(scopeOf(entry), (each) => matches(entry, each), entry.count ?? Infinity);
    const isForOneFile = entry.paths.length === 1 && byFile.has(String(entry.paths[0]));
    return { entry, room: Math.max(0, (entry.count ?? Number(isForOneFile)) - used) };
  });
  for (const rest of left) rest.room -= accept(scopeOf(rest.entry), mayMatch(rest.entry), rest.room);
  const open = all.filter(({ issue }) => !accepted.has(issue));
  for (const { entry, room } of left.filter(({ entry, room }) => room > 0 && entry.count !== undefined)) {
    const fits = mayMatch(entry);
    accept(open, (each) => fits(each) && usesTraitIn(String(entry.paths[0]), each.path), room);
  }
  return accepted;
}

/** As in PHPStan, an error that leaves code unchecked cannot be ignored. */
function isIgnorable({ severity, type }: Issue): boolean {
  return severity === 'error' && !UNCHECKED_CODE.has(type);
}

function candidateOf(issue: Issue): Candidate {
  const { type, message, reasons, snippet, snippet_from, from, to, file_path } = issue;
  const fault = { type, message, reasons, code: codeAt(toBytes(snippet), from - snippet_from, to - snippet_from) };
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

function mayMatch({ identifiers, message }: IgnoredError): (candidate: Candidate) => boolean {
  const { source = '' } = message ?? {};
  const known = identifierOf(source);
  if (known === undefined) return (candidate) => hasIdentifier(candidate, identifiers);
  const [words, kinds] = [source.split(/[^\w\x80-\uffff]+/), identifiers.length > 0 ? identifiers : [known]];
  return (candidate) =>
    (candidate.name === undefined || words.includes(candidate.name)) && hasIdentifier(candidate, kinds);
}
