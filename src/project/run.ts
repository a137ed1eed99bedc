// One run over a project on disk, from reading its config to applying its baseline.
import type { Report } from '../issues/report.js';
import type { FileStats } from '../issues/reporters/stats.js';
import { applyBaseline, openBaseline } from './baseline.js';
import { checkEach, type Progress, reportOf } from './check.js';
import { withPlugins } from './plugins.js';
import { loadProject, type ProjectRequest } from './project.js';

export interface RunResult {
  readonly report: Report;
  readonly files: readonly FileStats[];
  /** What the run wrote to the disk. */
  readonly notes: readonly string[];
}

export async function runProject(request: ProjectRequest, onProgress?: Progress): Promise<RunResult> {
  const project = loadProject(request);
  const baseline = project.explained ? undefined : openBaseline(request.baseline, project);
  const workload = await withPlugins(project);
  const outcomes = checkEach(workload, onProgress);
  const report = reportOf(outcomes, workload.warnings);
  const { issues, notes } = baseline ? applyBaseline(baseline, project, report.issues) : { issues: report.issues, notes: [] };
  return { report: { ...report, issues }, files: outcomes.map(({ issues: _, ...stats }) => stats), notes };
}
