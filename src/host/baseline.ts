// Reads a project's baseline, applies it to the issues of a run, and writes it again when asked to.
import { resolve } from 'node:path';
import {
  baselineCode,
  type BaselineEntry,
  type BaselineWriter,
  entriesFor,
  type FileNamer,
  matchBaseline,
  printBaseline,
} from '../issues/baseline.js';
import type { Finding } from '../issues/finding.js';
import { groupBy } from '../issues/group.js';
import { InputError } from '../issues/input-error.js';
import type { Issue } from '../issues/issue.js';
import { Lines } from '../issues/lines.js';
import { compareText, locate } from '../issues/locate.js';
import { isChecked } from '../issues/names.js';
import { type IgnoredError, ignoredErrors } from '../issues/phpstan/ignored-errors.js';
import { UNCHECKED_CODE } from '../issues/suppression.js';
import { count, toText } from '../issues/text.js';
import { DEFAULT_BASELINE, isNeon } from './config/config.js';
import { readPhpstanConfig } from './config/phpstan/phpstan-config.js';
import { recordBaseline } from './config/write.js';
import { kindOf, readTextIfPresent, relativeName, writeAtomically } from './files/disk.js';
import { childrenOf, readXml, requiredAttribute } from './files/xml.js';
import type { Project } from './project.js';
import { buildStamp, ownVersion } from './version.js';

export interface BaselineRequest {
  readonly action: 'use' | 'ignore' | 'set' | 'update';
  /** An absolute path, which overrides the config's. */
  readonly path?: string | undefined;
}

export interface Baseline {
  /** From PHPStan's `ignoreErrors`, which has its baseline too. */
  readonly ignored: readonly IgnoredError[];
  readonly file: BaselineFile | undefined;
}

interface BaselineFile extends BaselineRequest {
  readonly path: string;
  readonly entries: readonly BaselineEntry[];
  readonly writer: BaselineWriter;
}

interface BaselineResult {
  readonly issues: Issue[];
  /** Messages about the files that were written. */
  readonly notes: string[];
}

const WRITER = 'canticle';
const informationCopies = new WeakMap<Issue, Issue>();

/** Called before the analysis, so that a broken baseline stops the run at once. */
export function openBaseline(request: BaselineRequest | undefined, project: Project): Baseline | undefined {
  const { action = 'use', path = '' } = request ?? {};
  const isPhpstans = isNeon(path) || path.endsWith('.php');
  if (isPhpstans && (action === 'set' || action === 'update'))
    throw new InputError(`Cannot write ${path}: only PHPStan can write its baselines. Name an .xml file instead`);
  // The entries of PHPStan's baseline are those with a count.
  const own = (project.config?.ignoredErrors ?? []).filter(
    ({ count }) => count === undefined || !(isPhpstans || action === 'ignore'),
  );
  const named = isPhpstans && action === 'use' ? readPhpstanConfig(path, project.root).ignoredErrors : undefined;
  const ignored = [...own, ...(named ?? [])];
  const file = isPhpstans ? undefined : openFile(request, project);
  return file || ignored.length > 0 ? { ignored, file } : undefined;
}

function openFile(request: BaselineRequest | undefined, { root, config }: Project): BaselineFile | undefined {
  const action = request?.action ?? 'use';
  const path =
    request?.path ??
    config?.baseline ??
    (action === 'set' ? resolve(config?.base ?? root, DEFAULT_BASELINE) : undefined);
  if (action === 'update' && path === undefined)
    throw new InputError('There is no baseline to update. Write one with --set-baseline');
  if (action === 'ignore' || path === undefined) return undefined;
  if (kindOf(path) === undefined) {
    if (action === 'set') return { action, path, entries: [], writer: 'this-build' };
    throw new InputError(`The baseline ${path} does not exist. Write it with --set-baseline`);
  }
  const files = readXml(path, 'files');
  const entries = childrenOf([files], 'file').flatMap((element) => {
    const file = requiredAttribute(element, 'src').replaceAll('\\', '/');
    return element.children.flatMap((issue) =>
      childrenOf([issue], 'code').map(({ text }) => ({ file, type: issue.name, code: baselineCode(text) })),
    );
  });
  return { action, path, entries, writer: writerOf(files.attributes['psalm-version'] ?? '') };
}

function ownSignature(): string {
  return `${WRITER} ${ownVersion()}@${buildStamp().slice(0, 8)}`;
}

function writerOf(signature: string): BaselineWriter {
  if (signature === ownSignature()) return 'this-build';
  return signature.startsWith(WRITER) ? 'other-build' : 'other-tool';
}

export function applyBaseline({ ignored, file }: Baseline, project: Project, found: readonly Issue[]): BaselineResult {
  const accepted = ignoredErrors(ignored.length > 0 ? found : [], ignored, traitUseTest());
  const issues = found.map((issue) => (accepted.has(issue) ? asInformation(issue) : issue));
  return file ? applyFile(file, project, issues) : { issues, notes: [] };
}

/** Goes by the text, since the file that uses the trait need not be among those that were checked. */
function traitUseTest(): (user: string, path: string) => boolean {
  const traits = new Map<string, string[]>();
  return (user, path) => {
    const names = traits.get(path) ?? readTextIfPresent(path)?.match(/(?<=\btrait\s)\w+(?=\s*\{)/g) ?? [];
    traits.set(path, names);
    return names.some((name) => new RegExp(`\\buse\\s[^;]*\\b${name}\\b`).test(readTextIfPresent(user) ?? ''));
  };
}

function applyFile(baseline: BaselineFile, project: Project, found: readonly Issue[]): BaselineResult {
  const base = project.config?.base ?? project.root;
  const names = new Map(
    [...new Set(found.map(({ file_path }) => file_path))].map((path) => [path, relativeName(base, path)]),
  );
  const nameOf: FileNamer = ({ file_path }) => names.get(file_path) ?? file_path;
  const isCovered = coverageOf(project, base, found);
  const match = matchBaseline(found, baseline.entries, nameOf, baseline.writer);
  const unused = [...match.unused].filter(isCovered);
  const accepted = baseline.action === 'set' ? new Set(found) : match.accepted;
  const issues = found.map((issue): Issue => (accepted.has(issue) ? asInformation(issue) : issue));
  if (baseline.action === 'use') {
    const reported = project.options.findUnusedBaselineEntry ? unusedEntryIssues(unused, baseline, project, base) : [];
    return { issues: [...reported, ...issues].sort((a, b) => compareText(a.file_name, b.file_name)), notes: [] };
  }
  const entries = [...entriesFor([...accepted], nameOf), ...[...match.unused].filter((entry) => !isCovered(entry))];
  writeAtomically(baseline.path, printBaseline(entries, ownSignature()));
  const [size, name] = [count(entries.length, 'entry', 'entries'), relativeName(project.root, baseline.path)];
  if (baseline.action === 'update')
    return { issues, notes: [`Removed ${unused.length} from ${name}, which now has ${size}.`] };
  return { issues, notes: [`Wrote ${size} to ${name}.`, ...enableBaseline(baseline.path, project)] };
}

/** The same issue always gives the same object, so that `--watch` can tell that it has not changed. */
function asInformation(issue: Issue): Issue {
  const known = informationCopies.get(issue) ?? { ...issue, severity: 'info' };
  informationCopies.set(issue, known);
  return known;
}

/** Gives a test of whether this run covers an entry: whether it would have found the entry's issue if it were there. */
function coverageOf(
  { files, options }: Project,
  base: string,
  found: readonly Issue[],
): (entry: BaselineEntry) => boolean {
  const checked = new Set(files.map(({ path }) => path));
  const incomplete = new Set(found.filter(({ type }) => UNCHECKED_CODE.has(type)).map(({ file_path }) => file_path));
  return ({ file, type }) => {
    const path = resolve(base, file);
    return checked.has(path) ? !incomplete.has(path) && isChecked(type, options) : kindOf(path) === undefined;
  };
}

/**
 * An unused entry is only information if it may be for an error that only its writer reports: any of Psalm's, and one
 * of another build whose code is still there.
 */
function unusedEntryIssues(
  unused: readonly BaselineEntry[],
  { writer }: BaselineFile,
  project: Project,
  base: string,
): Issue[] {
  const sources = new Map(project.files.map((source) => [source.path, source]));
  return [...groupBy(unused, ({ file }) => file)].flatMap(([file, inFile]) => {
    const path = resolve(base, file);
    const text = writer === 'other-build' ? baselineCode(toText(sources.get(path)?.bytes ?? '')) : undefined;
    return [...groupBy(inFile, ({ type }) => type)]
      .flatMap(([type, entries]) => {
        const finding: Finding = {
          type: 'UnusedBaselineEntry',
          message: `The baseline has ${count(entries.length, 'entry', 'entries')} for ${type} that this file does not need`,
          reasons: ['remove unused entries with --update-baseline'],
          start: 0,
          end: 0,
        };
        const isExcused = writer === 'other-tool' || entries.every(({ code }) => text?.includes(code));
        const issues = locate(
          [finding],
          { name: relativeName(project.root, path), path },
          new Lines(''),
          project.options,
        );
        return issues.map((issue): Issue => (isExcused ? { ...issue, severity: 'info' } : issue));
      })
      .sort((a, b) => compareText(a.message, b.message));
  });
}

/** Makes later runs use the baseline, or says how to. */
function enableBaseline(path: string, { root, config }: Project): string[] {
  if (config && path === (isNeon(config.path) ? resolve(config.base, DEFAULT_BASELINE) : config.baseline)) return [];
  if (config && recordBaseline(config, path)) return [`Set errorBaseline in ${relativeName(root, config.path)}.`];
  return [`Apply it with --use-baseline=${relativeName(root, path)}.`];
}
