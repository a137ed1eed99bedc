// Checks one shard, and adds to its result all that is needed to merge it with the others.
import { compareText } from '../issues/locate.js';
import { openBaseline } from './baseline.js';
import { digestOf, digestOfData } from './digest.js';
import { readText, relativeName } from './files/disk.js';
import type { Project, ProjectRequest } from './project.js';
import type { RunResult, Workspace } from './workspace.js';

export interface ShardResult extends RunResult {
  readonly shard: {
    readonly index: number;
    readonly count: number;
    /** The same for the shards of one run, even if they have the project in different folders. */
    readonly run: string;
    readonly root: string;
  };
}

export async function checkShard(workspace: Workspace, request: ProjectRequest): Promise<ShardResult> {
  const { project } = workspace;
  const { index = 1, count = 1 } = request.shard ?? {};
  const result = await workspace.check();
  // Every shard finds the baseline's entries for deleted files, but only the first reports them.
  const own = new Set(result.files.map(({ name }) => name));
  const issues = result.report.issues.filter(({ file_name }) => index === 1 || own.has(file_name));
  return {
    ...result,
    report: { ...result.report, issues },
    shard: { index, count, run: runIdOf(project, request), root: project.root },
  };
}

function runIdOf(project: Project, request: ProjectRequest): string {
  const { files, config, options, pluginRequest } = project;
  const binaries = options.binaries?.map((path) => relativeName(project.root, path));
  return digestOfData([
    files.toSorted((a, b) => compareText(a.name, b.name)).map(({ name, bytes }) => [name, digestOf(bytes)]),
    // The config's text replaces the options from it that hold absolute paths.
    { ...options, issueHandlers: undefined, strictPaths: undefined, binaries },
    config?.sources.map((path) => readText(path)),
    openBaseline(request.baseline, project)?.file?.entries,
    request.plugins?.length ?? 0,
    pluginRequest.packages?.toSorted(),
    [...new Set(pluginRequest.without)].sort(),
  ]);
}
