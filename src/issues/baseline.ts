// Baselines: the errors that a project has accepted, by file, issue name and selected text, in Psalm's format.
import { groupBy } from './group.js';
import type { Issue } from './issue.js';
import { compareText } from './locate.js';
import { isEarlierName, isOtherName } from './other-names.js';
import { escapeControls, escapeXml } from './text.js';

export interface BaselineEntry {
  /** Relative to the config file's folder. */
  readonly file: string;
  readonly type: string;
  readonly code: string;
}

export interface BaselineMatch {
  /** The errors that the baseline accepts. */
  readonly accepted: ReadonlySet<Issue>;
  readonly unused: ReadonlySet<BaselineEntry>;
}

/** Gives the name that a baseline has for an issue's file. */
export type FileNamer = (issue: Issue) => string;

/** The characters that XML cannot hold, even as a reference. */
const UNWRITABLE = /[^\t\n\x20-\ufffd]/g;

/** Normalizes selected code, so that it does not depend on line ends or on the tool that wrote the baseline. */
export function baselineCode(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim().replace(UNWRITABLE, escapeControls);
}

export function entriesFor(issues: readonly Issue[], nameOf: FileNamer): BaselineEntry[] {
  return issues
    .filter(({ severity }) => severity === 'error')
    .map((issue) => ({ file: nameOf(issue), type: issue.type, code: baselineCode(issue.selected_text) }));
}

/** Who wrote a baseline: this build of Canticle, another one, or another tool. */
export type BaselineWriter = 'this-build' | 'other-build' | 'other-tool';

/**
 * Each entry accepts one error. Another tool may select more or less of the same code, so its entry that is left over
 * also accepts an error whose text holds its own or lies within it.
 * One that is still left accepts the same fault under another name, since names differ between tools and builds.
 */
export function matchBaseline(
  issues: readonly Issue[],
  entries: readonly BaselineEntry[],
  nameOf: FileNamer,
  writer: BaselineWriter,
): BaselineMatch {
  const accepted = new Set<Issue>();
  const unused = new Set(entries);
  const pair = (
    keyOf: (entry: BaselineEntry) => string,
    fits: (entry: BaselineEntry, wanted: BaselineEntry) => boolean,
  ): void => {
    const groups = groupBy([...unused], keyOf);
    for (const issue of issues) {
      const [wanted] = accepted.has(issue) ? [] : entriesFor([issue], nameOf);
      const group = wanted && groups.get(keyOf(wanted));
      const index = (wanted && group?.findLastIndex((entry) => fits(entry, wanted))) ?? -1;
      const [entry] = index < 0 ? [] : (group?.splice(index, 1) ?? []);
      if (entry && unused.delete(entry)) accepted.add(issue);
    }
  };
  pair(
    ({ file, type, code }) => `${file}\0${type}\0${code}`,
    () => true,
  );
  if (writer === 'other-tool') {
    pair(({ file, type }) => `${file}\0${type}`, overlaps);
    pair(
      ({ file }) => file,
      (entry, wanted) => isOtherName(entry.type, wanted.type) && overlaps(entry, wanted),
    );
  } else if (writer === 'other-build') {
    pair(
      ({ file, code }) => `${file}\0${code}`,
      (entry, wanted) => isEarlierName(entry.type, wanted.type),
    );
    pair(({ file }) => file, isMovedReturn);
    acceptMovedConstructors(issues, accepted, unused);
  }
  return { accepted, unused };
}

/** The reason by which a `MissingConstructor` at a parent's property names one subclass. */
export function lacksConstructor(className: string): string {
  return `${className} has no constructor`;
}

/** Older baselines have such an error at each subclass's name. It is accepted if all those subclasses have an entry. */
function acceptMovedConstructors(issues: readonly Issue[], accepted: Set<Issue>, unused: Set<BaselineEntry>): void {
  const entries = groupBy(
    [...unused].filter(({ type }) => type === 'MissingConstructor'),
    ({ code }) => lacksConstructor(code),
  );
  for (const issue of issues) {
    if (issue.type !== 'MissingConstructor' || issue.reasons.length === 0 || accepted.has(issue)) continue;
    const old = issue.reasons.flatMap((reason) => entries.get(reason.replace(/^.*\\/, ''))?.pop() ?? []);
    for (const entry of old) unused.delete(entry);
    if (old.length === issue.reasons.length) accepted.add(issue);
  }
}

/** Older baselines have a `return;` that breaks a docblock's result, where the error is now at that docblock. */
function isMovedReturn({ type, code }: BaselineEntry, wanted: BaselineEntry): boolean {
  return type === 'InvalidReturnStatement' && /^return\s*;$/i.test(code) && wanted.type === 'InvalidNullableReturnType';
}

function overlaps({ code: a }: BaselineEntry, { code: b }: BaselineEntry): boolean {
  return a !== '' && b !== '' && (a.includes(b) || b.includes(a));
}

export function printBaseline(entries: readonly BaselineEntry[], writer: string): string {
  const sorted = entries.toSorted(
    (a, b) => compareText(a.file, b.file) || compareText(a.type, b.type) || compareText(a.code, b.code),
  );
  const files = [...groupBy(sorted, ({ file }) => file)].flatMap(([file, inFile]) => [
    `  <file src="${escapeXml(file)}">`,
    ...[...groupBy(inFile, ({ type }) => type)].flatMap(([type, ofType]) => [
      `    <${type}>`,
      ...ofType.map(({ code }) => `      <code><![CDATA[${code.replaceAll(']]>', ']]]]><![CDATA[>')}]]></code>`),
      `    </${type}>`,
    ]),
    '  </file>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<files psalm-version="${escapeXml(writer)}">`,
    ...files,
    '</files>',
    '',
  ].join('\n');
}
