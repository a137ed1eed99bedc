// Runs one analysis: parses and indexes every file, then checks each and collects its issues.
import { checkFile } from '../analyzer/check-file.js';
import type { Plugin } from '../analyzer/plugin.js';
import type { Finding } from '../issues/finding.js';
import type { Issue } from '../issues/issue.js';
import { Lines } from '../issues/lines.js';
import { compareText, type FileNames, locate } from '../issues/locate.js';
import type { Report } from '../issues/report.js';
import { type SuppressingComment, withoutSuppressed } from '../issues/suppression.js';
import { toText } from '../issues/text.js';
import { docblockOf } from '../parser/docblock/parse.js';
import type { Comment, PhpFile, Span } from '../parser/php/ast.js';
import { parsePhp } from '../parser/php/parse.js';
import { phpPlugin } from '../plugins/php/index.js';
import { Codebase } from '../symbols/codebase.js';
import type { SymbolSource } from '../symbols/sources.js';
import { builtinSource } from './builtins.js';
import { InputError, messageOf } from './input-error.js';
import type { RunOptions } from './options.js';
import type { PluginRequest } from './plugins.js';

export interface SourceFile extends FileNames {
  /** One character per byte. */
  readonly bytes: string;
}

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

/** A file that is ready to be checked, or the reason why it cannot be. */
type Indexed = { source: SourceFile } & ({ tree: PhpFile } | { failure: Finding });

export function check({ options, files, extraFiles = [], stubs = [], vendor, plugins = [], warnings = [], explained }: Workload): Report {
  const { phpVersion, errorLevel } = options;
  const codebase = new Codebase({ phpVersion, builtins: builtinSource(phpVersion), vendor });
  const indexed = files.toSorted((a, b) => compareText(a.name, b.name)).map((file) => index(codebase, file, phpVersion));
  for (const { name, bytes } of extraFiles) codebase.add(parsePhp(name, bytes, phpVersion), 'extra');
  for (const stub of stubs) codebase.add(parseStub(stub, phpVersion), 'stub');

  const summary = { files: files.length, expressions: 0, mixedExpressions: 0 };
  const issues = indexed.flatMap((file) => {
    if (explained && explained.path !== file.source.path) return [];
    if ('failure' in file) return issuesOf([file.failure], file.source, [], errorLevel);
    const { findings, expressions, mixedExpressions } = checkFile(codebase, file.tree, options, [...plugins, phpPlugin], explained && spanOfLine(file.source, explained.line));
    summary.expressions += expressions;
    summary.mixedExpressions += mixedExpressions;
    return issuesOf(findings, file.source, file.tree.comments, errorLevel);
  });
  return { issues, warnings: [...warnings], summary };
}

function spanOfLine({ bytes }: SourceFile, line: number): Span {
  const lines = new Lines(bytes);
  return line > lines.lineAt(bytes.length) ? { start: 0, end: 0 } : { start: lines.startOf(line), end: lines.endOf(line) };
}

function index(codebase: Codebase, source: SourceFile, phpVersion: number): Indexed {
  try {
    const tree = parsePhp(source.name, source.bytes, phpVersion);
    codebase.add(tree, 'project');
    return tree.fault ? { source, failure: { type: 'ParseError', ...tree.fault } } : { source, tree };
  } catch (error) {
    const message = `Canticle failed to read this file's declarations: ${messageOf(error)}`;
    return { source, failure: { type: 'InternalError', message, start: 0, end: 0 } };
  }
}

/** A broken stub would silently change the types of other files, so it stops the run. */
function parseStub({ name, bytes }: SourceFile, phpVersion: number): PhpFile {
  const tree = parsePhp(name, bytes, phpVersion);
  if (!tree.fault) return tree;
  const line = new Lines(bytes).lineAt(tree.fault.start);
  throw new InputError(`The stub ${name} is not valid PHP at line ${line}: ${toText(tree.fault.message)}`);
}

function issuesOf(findings: readonly Finding[], source: SourceFile, comments: readonly Comment[], errorLevel: number): Issue[] {
  if (findings.length === 0) return [];
  const lines = new Lines(source.bytes);
  return locate(withoutSuppressed(findings, comments.map(withSuppressedNames), lines), source, lines, errorLevel);
}

function withSuppressedNames(comment: Comment): SuppressingComment {
  const { start, end, ownerEnd, text } = comment;
  const tags = comment.isDoc && text.includes('suppress') ? docblockOf(comment).suppressed : [];
  return { start, end, ownerEnd, text, suppressed: tags.map(({ name }) => name) };
}
