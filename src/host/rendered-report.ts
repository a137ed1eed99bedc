// Turns a run's result into text where it was made, because its many issues cost more to copy between threads than to print.
import { type Format, REPORTERS } from '../issues/reporters/formats.js';
import type { Presentation } from '../issues/reporters/reporter.js';
import { statsReport } from '../issues/reporters/stats.js';
import type { RunResult } from './run.js';

export interface Layout {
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

/** `json` stands in for the report of that format. */
export function renderReport({ report, files, notes }: RunResult, layout: Layout, json?: string): RenderedReport {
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
