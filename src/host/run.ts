// One run over a project on disk, from reading its config to applying its baseline.
import type { Progress } from '../engine/checker.js';
import type { ProjectRequest } from './project.js';
import { type RunResult, Workspace } from './workspace.js';

export async function runProject(request: ProjectRequest, onProgress?: Progress): Promise<RunResult> {
  return (await Workspace.open(request, true)).check(onProgress);
}
