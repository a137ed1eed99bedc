// Keeps a project open on a thread of its own, and sends it requests in order. A new thread starts after a failure.
import { resolve } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { RequiredPlaces } from '../../engine/analysis-input.js';
import { InputError } from '../../issues/input-error.js';
import type { ProjectRequest } from '../project.js';
import { rejectOnExit, spawn } from '../threads/spawn.js';
import type { RunResult } from '../workspace.js';
import { applyChanges } from './changes.js';
import type { Operations, SessionRequest, SessionReply } from './session-worker.js';

/** A thread imports a module once, so an edited plugin needs a new thread. */
const MODULE = /\.[cm]?js$/;

type Argument<K extends keyof Operations> = Parameters<Operations[K]>[1];
type Result<K extends keyof Operations> = Awaited<ReturnType<Operations[K]>>;

export class Session {
  /** What plugins had read when a request last failed. */
  placesAtFailure: RequiredPlaces | undefined;
  private worker: Worker | undefined;
  private receive: ((reply: SessionReply) => void) | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Is kept until the disk changes, so that a broken project is not opened again at every keystroke. */
  private failure: { readonly error: unknown } | undefined;
  private readonly unsaved = new Map<string, string>();
  /** The changes that have not yet been sent to the thread. */
  private changed = new Set<string>();
  private edits = new Map<string, string | undefined>();
  private lastResult: RunResult | undefined;
  private isClosed = false;

  constructor(readonly request: ProjectRequest) {}

  refresh(paths: readonly string[]): void {
    for (const path of paths) this.changed.add(path);
  }

  /** Sets a file's unsaved text, or goes back to the disk. */
  edit(path: string, bytes: string | undefined): void {
    if (bytes === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, bytes);
    this.edits.set(path, bytes);
  }

  /** An issue that has not changed is the same object as in the last result. */
  async check(): Promise<RunResult> {
    const changes = await this.call('check');
    return (this.lastResult = applyChanges(this.lastResult, changes));
  }

  call<K extends keyof Operations>(operation: K, argument?: Argument<K>): Promise<Result<K>> {
    const send = (): Promise<unknown> => this.send(operation, argument);
    return (this.queue = this.queue.then(send, send)) as Promise<Result<K>>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.worker?.terminate();
  }

  private async send(operation: keyof Operations, argument: unknown): Promise<unknown> {
    if (this.isClosed) throw new InputError('The project has been closed');
    if (this.failure && this.changed.size === 0) throw this.failure.error;
    const isOutdated = this.failure || [...this.changed].some((path) => MODULE.test(path));
    const worker = this.worker && !isOutdated ? this.worker : this.restart();
    const message: SessionRequest = { operation, argument, changed: [...this.changed], edits: this.edits };
    [this.changed, this.edits] = [new Set(), new Map()];
    const reply = await new Promise<SessionReply>((receive) => {
      this.receive = receive;
      worker.postMessage(message);
    });
    if ('value' in reply) return reply.value;
    const error = 'error' in reply ? reply.error : new InputError(reply.inputError);
    if ('pluginPlaces' in reply) this.placesAtFailure = reply.pluginPlaces;
    if (reply.isFatal) this.failure = { error };
    throw error;
  }

  private restart(): Worker {
    void this.worker?.terminate();
    [this.failure, this.changed, this.edits] = [undefined, new Set(), new Map(this.unsaved)];
    const worker = spawn('session-worker', { ...this.request, root: resolve(this.request.root) });
    // What a plugin prints goes to stderr, because stdout carries the protocol or the report.
    worker.stdout
      .unpipe()
      .on('data', (chunk: Buffer) => process.stderr.write(chunk))
      .resume();
    worker.on('message', (reply: SessionReply) => this.worker === worker && this.receive?.(reply));
    rejectOnExit(worker).catch((error: unknown) => {
      if (this.worker !== worker) return;
      this.failure = { error };
      this.receive?.({ error, isFatal: true });
    });
    return (this.worker = worker);
  }
}
