// Does a piece of work on a session at the start and after each change, never two at a time.
import { dirname, join, resolve } from 'node:path';
import { findConfig } from '../config/psalm-config.js';
import { kindOf } from '../files/disk.js';
import type { ProjectRequest } from '../project.js';
import type { WatchedPaths } from './watched-paths.js';
import type { Session } from './session.js';
import { Watcher } from './watcher.js';

export interface Job {
  work(): Promise<void>;
  fail(error: unknown): void;
  warn(warning: string): void;
  /** Called when a round is over, and any later change will be seen. */
  rest?(): void;
  /** The files that the work writes. */
  readonly outputs?: readonly string[];
}

/** Long enough for the several steps of one save to arrive together. */
const SETTLE_MS = 10;
/** While the project cannot be opened, there is no telling which of these would mend it. */
const SUSPECT_ENDINGS = [
  '.php',
  '.phpstub',
  '.stub',
  '.xml',
  '.dist',
  'composer.json',
  'installed.json',
  '.js',
  '.mjs',
  '.cjs',
];

export class Scheduler {
  private readonly watcher: Watcher;
  private places: WatchedPaths = { trees: [], files: [], endings: [] };
  /** Whether the places may have changed since they were last asked for. */
  private isDiskChanged = true;
  private state: 'resting' | 'busy' | 'stopped' = 'resting';
  private isWanted = false;

  constructor(
    private readonly session: Session,
    private readonly job: Job,
  ) {
    this.watcher = new Watcher((path) => job.outputs?.includes(path) || this.request([path]), job.warn);
  }

  start(): void {
    this.coverSuspects();
    this.request();
  }

  /** `changed` are paths on the disk. */
  request(changed: readonly string[] = []): void {
    this.session.refresh(changed);
    this.isDiskChanged ||= changed.length > 0;
    this.isWanted = true;
    if (this.state !== 'resting') return;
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
    [this.isWanted, this.isDiskChanged] = [false, false];
    try {
      await this.job.work();
      if (isDiskChanged) this.places = await this.session.ask('places');
      if (isDiskChanged && this.state === 'busy') this.watcher.cover(this.places);
    } catch (error) {
      if (this.state === 'stopped') return;
      this.isDiskChanged = true;
      this.job.fail(error);
      this.coverSuspects();
    }
    if (this.state === 'stopped') return;
    this.state = 'resting';
    this.job.rest?.();
    if (this.isWanted) this.request();
  }

  private coverSuspects(): void {
    const [known, guessed] = [this.places, guessPlaces(this.session.request)];
    this.watcher.cover({
      trees: [...known.trees, ...guessed.trees],
      files: [...known.files, ...guessed.files],
      endings: [...known.endings, ...guessed.endings],
    });
  }
}

/** Where the project is, as far as can be told without opening it. */
function guessPlaces({ root, paths, config, baseline, plugins = [] }: ProjectRequest): WatchedPaths {
  const configPath = config === undefined ? findConfig(root) : resolve(root, config);
  const manifest = join(root, 'composer.json');
  const named = paths.map((path) => resolve(root, path));
  return {
    trees: [...(configPath === undefined ? [] : [dirname(configPath)]), ...(kindOf(manifest) ? [root] : []), ...named],
    files: [
      manifest,
      ...named,
      ...[configPath ?? [], baseline?.path ?? []].flat(),
      ...plugins.map((name) => resolve(root, name)),
    ],
    endings: SUSPECT_ENDINGS,
  };
}
