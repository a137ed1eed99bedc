// Checks files one by one against a symbol index, and joins their results into a report.
import { checkFile } from '../analyzer/check-file.js';
import type { Plugin } from '../analyzer/plugin.js';
import type { Finding } from '../issues/finding.js';
import type { Issue } from '../issues/issue.js';
import { Lines } from '../issues/lines.js';
import { locate } from '../issues/locate.js';
import type { Report } from '../issues/report.js';
import type { FileStats } from '../issues/reporters/stats.js';
import type { Span } from '../parser/php/ast.js';
import { phpPlugin } from '../plugins/php/index.js';
import { Codebase } from '../symbols/codebase.js';
import type { AnalysisInput } from './analysis-input.js';
import { applyAnnotations } from './annotations.js';
import { classHints } from './class-hints.js';
import { withDeclaredSymbol } from './declared-symbols.js';
import { settingsOf } from './file-settings.js';
import type { SourceUnit } from './source-unit.js';
import type { SymbolIndex } from './symbol-index.js';

/** Plain data: one file's issues after suppressions and handlers, and before any baseline. */
export interface FileResult extends FileStats {
  readonly issues: readonly Issue[];
}

export type Progress = (done: number, total: number) => void;

/** A checker must be given each file at most once, because it resolves each symbol once for all its files. */
export class Checker {
  readonly codebase: Codebase;
  readonly plugins: readonly Plugin[];
  private readonly withHint: (finding: Finding) => Finding;

  constructor(
    index: SymbolIndex,
    private readonly input: AnalysisInput,
  ) {
    this.plugins = [...(input.plugins ?? []), phpPlugin];
    this.codebase = new Codebase(index, (codebase) => this.plugins.flatMap((each) => each.describe?.(codebase) ?? []));
    this.withHint = classHints(this.codebase, () => index.classNames());
  }

  check(unit: SourceUnit): FileResult {
    const { source, tree } = unit;
    const { options, explained } = this.input;
    const lines = new Lines(source.bytes);
    const issuesOf = (findings: readonly Finding[]): Issue[] => locate(findings, source, lines, options);
    const failure = failureOf(unit);
    if (failure) return { name: source.name, issues: issuesOf([failure]), expressions: 0, mixedExpressions: 0 };
    this.codebase.open(unit);
    const { findings, expressions, mixedExpressions } = checkFile(
      this.codebase,
      tree,
      settingsOf(source.path, options),
      this.plugins,
      explained && spanOfLine(lines, explained.line),
    );
    const kept = applyAnnotations(findings, tree.comments, lines, options);
    const named = kept.map((finding) => withDeclaredSymbol(this.withHint(finding), tree));
    return { name: source.name, issues: issuesOf(named), expressions, mixedExpressions };
  }
}

export function reportOf(fileResults: readonly FileResult[], warnings: readonly string[] = []): Report {
  const total = (field: 'expressions' | 'mixedExpressions'): number =>
    fileResults.reduce((sum, result) => sum + result[field], 0);
  return {
    issues: fileResults.flatMap(({ issues }) => issues),
    warnings: [...warnings],
    summary: {
      files: fileResults.length,
      expressions: total('expressions'),
      mixedExpressions: total('mixedExpressions'),
    },
  };
}

function failureOf({ tree, crash }: SourceUnit): Finding | undefined {
  if (crash !== undefined)
    return { type: 'InternalError', message: `Canticle failed to read this file: ${crash}`, start: 0, end: 0 };
  return tree.fault && { type: 'ParseError', ...tree.fault };
}

function spanOfLine(lines: Lines, line: number): Span {
  return line > lines.lineAt(lines.source.length)
    ? { start: 0, end: 0 }
    : { start: lines.startOf(line), end: lines.endOf(line) };
}
