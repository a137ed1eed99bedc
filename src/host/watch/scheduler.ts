// Runs a check at the start and after each change, never two at a time.
import { dirname, resolve } from 'node:path';
import { manifestPath } from '../composer/manifest.js';
import { findConfig } from '../config/config.js';
import { kindOf } from '../files/disk.js';
import type { ProjectRequest } from '../project.js';
import type { Session } from './session.js';
import type { WatchedPaths } from './watched-paths.js';
import { Watcher } from './watcher.js';

export interface CheckHandlers {
  check(): Promise<void>;
  onError(error: unknown): void;
  onWarning(warning: string): void;
  /** Is called after each check, once any later change is sure to be seen. */
  onIdle?(): void;
  /** The files that a check writes, whose changes start no check. */
  readonly outputs?: readonly string[];
}

/** Long enough for the several steps of one save to arrive together. */
const SETTLE_MS = 10;
/** All of these are watched while the project cannot be opened, since a change to any may repair it. */
const GUESSED_ENDINGS = [
  '.php',
  '.phpstub',
  '.stub',
  '.xml',
  '.neon',
  '.dist',
  'composer.json',
  'installed.json',
  '.js',
  '.mjs',
  '.cjs',
];

export class Scheduler {
  private readonly watcher: Watcher;
  private watchedPaths: WatchedPaths = { trees: [], files: [], endings: [] };
  /** Whether the paths to watch may have changed since the session last gave them. */
  private isDiskChanged = true;
  private state: 'idle' | 'busy' | 'stopped' = 'idle';
  private isRequested = false;

  constructor(
    private readonly session: Session,
    private readonly handlers: CheckHandlers,
  ) {
    const onChange = (path: string): void => {
      if (!handlers.outputs?.includes(path)) this.schedule([path]);
    };
    this.watcher = new Watcher(onChange, handlers.onWarning);
  }

  start(): void {
    this.watchGuessedPaths();
    this.schedule();
  }

  /** `changed` are paths on the disk. */
  schedule(changed: readonly string[] = []): void {
    this.session.refresh(changed);
    this.isDiskChanged ||= changed.length > 0;
    this.isRequested = true;
    if (this.state !== 'idle') return;
    this.state = 'busy';
    setTimeout(() => void this.run(), SETTLE_MS);
  }

  async stop(): Promise<void> {
    this.state = 'stopped';
    this.watcher.close();
    await this.session.close();
  }

  private async run(): Promise<void> {
    const { isDiskChanged } = this;
    [this.isRequested, this.isDiskChanged] = [false, false];
    try {
      await this.handlers.check();
      const changed = await this.session.call('watchedPaths', isDiskChanged);
      if (changed && this.state === 'busy') this.watcher.watch((this.watchedPaths = changed));
    } catch (error) {
      if (this.state === 'stopped') return;
      this.isDiskChanged = true;
      this.handlers.onError(error);
      this.watchGuessedPaths();
    }
    if (this.state === 'stopped') return;
    this.state = 'idle';
    this.handlers.onIdle?.();
    if (this.isRequested) this.schedule();
  }

  private watchGuessedPaths(): void {
    const [known, guessed] = [this.watchedPaths, guessWatchedPaths(this.session.request)];
    const { files = [], folders = [], endings = [] } = this.session.placesAtFailure ?? {};
    this.watcher.watch({
      trees: [...known.trees, ...guessed.trees, ...folders],
      files: [...known.files, ...guessed.files, ...files],
      endings: [...known.endings, ...guessed.endings, ...endings],
    });
  }
}

/** The paths to watch, as far as they can be known without opening the project. */
function guessWatchedPaths({ root, paths, config, baseline, plugins = [] }: ProjectRequest): WatchedPaths {
  const configPath = config === undefined ? findConfig(root) : resolve(root, config);
  const manifest = manifestPath(root);
  const named = paths.map((path) => resolve(root, path));
  return {
    trees: [...(configPath === undefined ? [] : [dirname(configPath)]), ...(kindOf(manifest) ? [root] : []), ...named],
    files: [
      manifest,
      ...named,
      ...[configPath ?? [], baseline?.path ?? []].flat(),
      ...plugins.map((name) => resolve(root, name)),
    ],
    endings: GUESSED_ENDINGS,
  };
}
