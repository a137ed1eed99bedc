// Turns a run's result into text. The thread that checks does this, because issues cost more to copy than to print.
import { type Format, REPORTERS } from '../issues/reporters/formats.js';
import type { Presentation } from '../issues/reporters/reporter.js';
import { statsReport } from '../issues/reporters/stats.js';
import type { RunResult } from './workspace.js';

export interface ReportLayout {
  readonly reports: readonly { readonly format: Format; readonly presentation: Presentation }[];
  readonly stats: boolean;
}

export interface RenderedReport {
  /** One for each report of the layout. */
  readonly texts: readonly string[];
  readonly stats: string | undefined;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  readonly hasErrors: boolean;
}

/** If `json` is given, it is the text of every report in that format. */
export function renderReport({ report, files, notes }: RunResult, layout: ReportLayout, json?: string): RenderedReport {
  return {
    texts: layout.reports.map(
      ({ format, presentation }) => (format === 'json' ? json : undefined) ?? REPORTERS[format](report, presentation),
    ),
    stats: layout.stats ? statsReport(files) : undefined,
    warnings: report.warnings,
    notes,
    hasErrors: report.issues.some(({ severity }) => severity === 'error'),
  };
}
