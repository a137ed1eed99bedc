// Runs one analysis in three steps: indexes every file, checks each by itself, and joins the outcomes into a report.
import { checkFile } from '../analyzer/check-file.js';
import type { Plugin } from '../analyzer/plugin.js';
import type { Finding } from '../issues/finding.js';
import type { Issue } from '../issues/issue.js';
import { Lines } from '../issues/lines.js';
import { compareText, locate } from '../issues/locate.js';
import type { Report } from '../issues/report.js';
import type { FileStats } from '../issues/reporters/stats.js';
import { toText } from '../issues/text.js';
import type { PhpFile, Span } from '../parser/php/ast.js';
import { phpPlugin } from '../plugins/php/index.js';
import { Codebase } from '../symbols/codebase.js';
import type { SymbolSource } from '../symbols/sources.js';
import { applyAnnotations } from './annotations.js';
import { builtinSource } from './builtins.js';
import { classHints } from './class-hints.js';
import { InputError, messageOf } from './input-error.js';
import type { RunOptions } from './options.js';
import type { PluginRequest } from './plugins.js';
import { parseSource, type SourceFile } from './source.js';

export interface Workload {
  readonly options: RunOptions;
  /** The files to check. */
  readonly files: readonly SourceFile[];
  /** Files that only declare symbols. */
  readonly extraFiles?: readonly SourceFile[];
  readonly stubs?: readonly SourceFile[];
  readonly vendor?: SymbolSource;
  /** `withPlugins` turns the request into plugins, stubs and warnings. */
  readonly pluginRequest?: PluginRequest;
  readonly plugins?: readonly Plugin[];
  readonly warnings?: readonly string[];
  /** Checks only this file, and tells how the generic calls on this line were solved. */
  readonly explained?: { readonly path: string; readonly line: number } | undefined;
}

/** Plain data: one file's issues after suppressions and handlers, and before any baseline. */
export interface FileOutcome extends FileStats {
  readonly issues: readonly Issue[];
}

export type Progress = (done: number, total: number) => void;

/** A file that is ready to be checked, or the reason why it cannot be. */
type IndexedFile = { source: SourceFile } & ({ tree: PhpFile } | { failure: Finding });

interface Index {
  readonly codebase: Codebase;
  /** By name. */
  readonly files: readonly IndexedFile[];
  readonly withHint: (finding: Finding) => Finding;
}

export function checkEach(workload: Workload, onProgress?: Progress): FileOutcome[] {
  const { explained } = workload;
  onProgress?.(0, workload.files.length);
  const index = buildIndex(workload);
  return index.files.filter(({ source }) => !explained || explained.path === source.path).map((file, position, { length }) => {
    const outcome = checkIndexed(file, index, workload);
    onProgress?.(position + 1, length);
    return outcome;
  });
}

export function reportOf(outcomes: readonly FileOutcome[], warnings: readonly string[] = []): Report {
  const total = (field: 'expressions' | 'mixedExpressions'): number => outcomes.reduce((sum, outcome) => sum + outcome[field], 0);
  return {
    issues: outcomes.flatMap(({ issues }) => issues),
    warnings: [...warnings],
    summary: { files: outcomes.length, expressions: total('expressions'), mixedExpressions: total('mixedExpressions') },
  };
}

function buildIndex({ options: { phpVersion }, files, extraFiles = [], stubs = [], vendor }: Workload): Index {
  const codebase = new Codebase({ phpVersion, builtins: builtinSource(phpVersion), vendor });
  const indexed = files.toSorted((a, b) => compareText(a.name, b.name)).map((file) => indexFile(codebase, file, phpVersion));
  for (const file of extraFiles) codebase.add(parseSource(file, phpVersion), 'extra');
  for (const stub of stubs) codebase.add(parseStub(stub, phpVersion), 'stub');
  return {
    codebase,
    files: indexed,
    withHint: classHints(
      codebase,
      indexed.flatMap((file) => ('tree' in file ? [file.tree] : [])),
    ),
  };
}

function indexFile(codebase: Codebase, source: SourceFile, phpVersion: number): IndexedFile {
  try {
    const tree = parseSource(source, phpVersion);
    codebase.add(tree, 'project');
    return tree.fault ? { source, failure: { type: 'ParseError', ...tree.fault } } : { source, tree };
  } catch (error) {
    const message = `Canticle failed to read this file's declarations: ${messageOf(error)}`;
    return { source, failure: { type: 'InternalError', message, start: 0, end: 0 } };
  }
}

/** A broken stub would silently change the types of other files, so it stops the run. */
function parseStub(stub: SourceFile, phpVersion: number): PhpFile {
  const tree = parseSource(stub, phpVersion);
  if (!tree.fault) return tree;
  const line = new Lines(stub.bytes).lineAt(tree.fault.start);
  throw new InputError(`The stub ${stub.name} is not valid PHP at line ${line}: ${toText(tree.fault.message)}`);
}

function checkIndexed(
  file: IndexedFile,
  { codebase, withHint }: Index,
  { options, plugins = [], explained }: Workload,
): FileOutcome {
  const { source } = file;
  const issuesOf = (findings: readonly Finding[], lines: Lines): Issue[] => locate(findings, source, lines, options);
  const lines = new Lines(source.bytes);
  if ('failure' in file)
    return { name: source.name, issues: issuesOf([file.failure], lines), expressions: 0, mixedExpressions: 0 };
  const { findings, expressions, mixedExpressions } = checkFile(
    codebase,
    file.tree,
    options,
    [...plugins, phpPlugin],
    explained && spanOfLine(lines, explained.line),
  );
  const kept = applyAnnotations(findings, file.tree.comments, lines, options);
  return { name: source.name, issues: issuesOf(kept.map(withHint), lines), expressions, mixedExpressions };
}

function spanOfLine(lines: Lines, line: number): Span {
  return line > lines.lineAt(lines.source.length) ? { start: 0, end: 0 } : { start: lines.startOf(line), end: lines.endOf(line) };
}
