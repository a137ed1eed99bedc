// The entry point of the thread that keeps a workspace open, and replies to a session's requests.
import { parentPort, workerData } from 'node:worker_threads';
import type { RequiredPlaces } from '../../engine/analysis-input.js';
import { InputError } from '../../issues/input-error.js';
import type { ProjectRequest } from '../project.js';
import { checkShard } from '../shard.js';
import { type RunResult, Workspace } from '../workspace.js';
import { changesSince, type ResultChanges } from './changes.js';
import { complete, hover } from './cursor.js';
import { type WatchedPaths, watchedPathsOf } from './watched-paths.js';

const request = workerData as ProjectRequest;

let lastResult: RunResult | undefined;

async function check(workspace: Workspace): Promise<ResultChanges> {
  const last = lastResult;
  lastResult = await workspace.check();
  return changesSince(last, lastResult);
}

let lastPluginPlaces = '';

/** Undefined if they are as before. Without a change on the disk, only a plugin's questions can add to them. */
function watchedPaths(workspace: Workspace, isDiskChanged: boolean): WatchedPaths | undefined {
  const last = lastPluginPlaces;
  lastPluginPlaces = JSON.stringify(workspace.pluginPlaces());
  if (!isDiskChanged && last === lastPluginPlaces) return undefined;
  return watchedPathsOf(request, workspace.project, workspace.requiredPlaces());
}

const OPERATIONS = {
  check,
  checkShard: (workspace: Workspace) => checkShard(workspace, request),
  checkOnly: (workspace: Workspace, paths: readonly string[]) => workspace.checkOnly(paths),
  watchedPaths,
  hover,
  complete,
};

export type Operations = typeof OPERATIONS;

export interface SessionRequest {
  readonly operation: keyof Operations;
  readonly argument: unknown;
  /** What has happened since the last request, on the disk and in the editor. */
  readonly changed: readonly string[];
  readonly edits: ReadonlyMap<string, string | undefined>;
}

/** After a fatal failure the workspace is unusable. A change to one of the `pluginPlaces` may repair it. */
export type SessionReply =
  | { value: unknown }
  | { inputError: string; isFatal: boolean; pluginPlaces: RequiredPlaces | undefined }
  | { error: unknown; isFatal: boolean };

let opening: Promise<Workspace> | undefined;

async function replyTo({ operation, argument, changed, edits }: SessionRequest): Promise<SessionReply> {
  let isFatal = true;
  let workspace: Workspace | undefined;
  try {
    workspace = await (opening ??= Workspace.open(request, operation === 'checkShard'));
    if (changed.length > 0) await workspace.refresh(changed);
    for (const [path, bytes] of edits) workspace.edit(path, bytes);
    isFatal = operation === 'check';
    return { value: await OPERATIONS[operation](workspace, argument as never) };
  } catch (error) {
    return error instanceof InputError
      ? { inputError: error.message, isFatal, pluginPlaces: workspace?.pluginPlaces() }
      : { error, isFatal };
  }
}

parentPort?.on(
  'message',
  (message: SessionRequest) => void replyTo(message).then((reply) => parentPort?.postMessage(reply)),
);
