// Keeps a project on disk open, for one check by the command or for many by `--watch` and the editor.
import { extname } from 'node:path';
import type { Plugin } from '../analyzer/plugin.js';
import type { RequiredPlaces } from '../engine/analysis-input.js';
import { Checker, type FileResult, type Progress, reportOf } from '../engine/checker.js';
import { Engine } from '../engine/engine.js';
import { FileSet } from '../engine/file-set.js';
import type { RunOptions } from '../engine/options.js';
import { ResultCache } from '../engine/result-cache.js';
import type { SourceUnit } from '../engine/source-unit.js';
import { groupBy } from '../issues/group.js';
import type { Report } from '../issues/report.js';
import type { FileStats } from '../issues/reporters/stats.js';
import type { PhpFile } from '../parser/php/ast.js';
import type { Codebase } from '../symbols/codebase.js';
import { prepareAnalysis } from './analysis-plan.js';
import { applyBaseline, type Baseline, openBaseline } from './baseline.js';
import { cacheFolder, DiskCache } from './cache/disk-cache.js';
import { digestOfData } from './digest.js';
import { isLink, isWithin, kindOf, realPath, relativeName } from './files/disk.js';
import { readSource } from './files/read-source.js';
import { loadPlugins } from './plugins.js';
import { loadProject, outlineProject, type Project, type ProjectRequest } from './project.js';
import { checkInParallel } from './threads/parallel-check.js';

export interface RunResult {
  readonly report: Report;
  readonly files: readonly FileStats[];
  /** Messages about the files that the run wrote, or could not write. */
  readonly notes: readonly string[];
  /** How many files were checked because they had no valid result. */
  readonly rechecked: number;
}

export interface Inspection {
  readonly codebase: Codebase;
  readonly tree: PhpFile;
  readonly options: RunOptions;
  readonly plugins: readonly Plugin[];
}

interface State {
  readonly project: Project;
  readonly baseline: Baseline | undefined;
  readonly engine: Engine;
  readonly warnings: readonly string[];
  /** The stubs and inputs of the plugins. */
  readonly pluginFiles: readonly string[];
  /** Covers all that results depend on, apart from the files; undefined if that is unknown. */
  readonly key: string | undefined;
  /** Written after the first check only, so that an edit does not wait for the disk. */
  cache: DiskCache | undefined;
  /** Of the checked files, in their order. They are found on first need. */
  realPaths?: readonly string[];
}

/** Editors leave such files beside the ones that they save. */
const SCRATCH_FILE = /(?:~|\.(?:sw[a-p]|tmp|bak|log|cache))$/;

export class Workspace {
  private readonly unsaved = new Map<string, string>();

  private constructor(
    private readonly request: ProjectRequest,
    private state: State,
  ) {}

  /** A workspace that `isOneOff` is checked once, so it tracks queries only if the disk cache needs them. */
  static async open(request: ProjectRequest, isOneOff = false): Promise<Workspace> {
    return new Workspace(request, await loadState(request, isOneOff));
  }

  get project(): Project {
    return this.state.project;
  }

  /** Brings the workspace up to date after these absolute paths were edited, created or deleted. */
  async refresh(paths: readonly string[]): Promise<void> {
    const isEdited = (path: string): boolean =>
      this.unitAt(path) !== undefined && kindOf(path) === 'file' && !isLink(path);
    const wasFolderOfSources = (path: string): boolean =>
      this.state.engine.files.units().some(({ source }) => isWithin(source.path, path));
    // Editors also create and delete files without an extension, to test that they can write.
    const isScratch = (path: string): boolean =>
      SCRATCH_FILE.test(path) || (!extname(path) && !kindOf(path) && !wasFolderOfSources(path));
    const isRead = (path: string): boolean => {
      const { files, folders, endings = [] } = this.pluginPlaces();
      const isListed = (folder: string, index: number): boolean =>
        isWithin(path, folder) && (!extname(path) || path.endsWith(endings[index] ?? ''));
      return [...files, ...folders].some((place) => isWithin(place, path)) || folders.some(isListed);
    };
    const needsReload = !paths.every((path) => isEdited(path) || (isScratch(path) && !isRead(path)));
    if (needsReload) this.state = await loadState(this.request, false, this.state);
    for (const path of needsReload ? this.unsaved.keys() : paths) this.show(path, this.unsavedAt(path));
  }

  /** `bytes` is unsaved text, or undefined to go back to the disk's. */
  edit(path: string, bytes: string | undefined): void {
    if (bytes === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, bytes);
    this.show(path, bytes ?? this.unsavedAt(path));
  }

  /** The places that required files, and those that plugins have read, come from. */
  requiredPlaces(): RequiredPlaces {
    const [required, { files, folders, endings }] = [this.state.engine.files.requiredPlaces(), this.pluginPlaces()];
    return { files: [...required.files, ...files], folders: [...required.folders, ...folders], endings };
  }

  /** These grow as further files are checked. */
  pluginPlaces(): RequiredPlaces {
    const read = this.state.engine.placesReadByPlugins();
    return { ...read, files: [...read.files, ...this.state.pluginFiles] };
  }

  private show(path: string, bytes: string | undefined): void {
    const unit = this.unitAt(path);
    if (!unit) return this.state.engine.editUnchecked(path, bytes);
    if (bytes === undefined && kindOf(path) !== 'file') return;
    this.state.engine.replace(unit, bytes ?? readSource(this.project.root, path).bytes);
  }

  async check(onProgress?: Progress): Promise<RunResult> {
    const { project, engine, cache } = this.state;
    const { shard, ownsProcess, threads = project.config?.threads } = this.request;
    const units = engine.files.checked.filter(({ source }, position) =>
      project.explained ? source.path === project.explained.path : !shard || position % shard.count === shard.index - 1,
    );
    const before = engine.checkCount;
    const fileResults = await checkInParallel(engine, units, { plan: project, threads, ownsProcess }, onProgress);
    const result = this.resultOf(fileResults, units, engine.checkCount - before);
    this.state.cache = undefined;
    if (!cache || result.rechecked === 0) return result;
    return { ...result, notes: [...result.notes, ...cache.write(engine.snapshot())] };
  }

  /** Leaves out the paths that the project does not check. An issue has the path as it is given here. */
  checkOnly(paths: readonly string[]): RunResult {
    const { engine } = this.state;
    const asked = groupBy(paths, (path) => this.unitAt(path)?.source.path ?? '');
    const units = engine.files.checked.filter(({ source }) => asked.has(source.path));
    const before = engine.checkCount;
    const result = this.resultOf(engine.check(units), units, engine.checkCount - before);
    const issues = result.report.issues.flatMap((issue) =>
      (asked.get(issue.file_path) ?? []).map((file_path) => ({ ...issue, file_path })),
    );
    return { ...result, report: { ...result.report, issues } };
  }

  /** What the analyzer needs to run on one file once, with `bytes` as its text. */
  inspect(path: string, bytes = this.unsaved.get(path)): Inspection {
    const { root } = this.state.project;
    const { files, input } = this.state.engine;
    const own = this.unitAt(path);
    const text = bytes ?? (own?.source ?? readSource(root, path)).bytes;
    const unit = own?.source.bytes === text ? own : files.unitOf({ name: relativeName(root, path), path, bytes: text });
    const index = files.buildIndex([unit, ...files.checked.filter((each) => each !== own)]);
    const { codebase, plugins } = new Checker(index, input);
    return { codebase, tree: codebase.open(unit).file, options: input.options, plugins };
  }

  /** Links can give a file another path in the editor, or in an event, than in the project. */
  private unitAt(path: string): SourceUnit | undefined {
    const { state } = this;
    const { checked } = state.engine.files;
    const named = checked.find(({ source }) => source.path === path);
    if (named) return named;
    state.realPaths ??= checked.map(({ source }) => realPath(source.path));
    return checked[state.realPaths.indexOf(realPath(path))];
  }

  private unsavedAt(path: string): string | undefined {
    return [...this.unsaved].findLast(([each]) => realPath(each) === realPath(path))?.[1];
  }

  private resultOf(fileResults: readonly FileResult[], units: readonly SourceUnit[], rechecked: number): RunResult {
    const { project, baseline, warnings } = this.state;
    const report = reportOf(fileResults, warnings);
    const checked = { ...project, files: units.map(({ source }) => source) };
    const { issues, notes } = baseline
      ? applyBaseline(baseline, checked, report.issues)
      : { issues: report.issues, notes: [] };
    return {
      report: { ...report, issues },
      files: fileResults.map(({ issues: _, ...stats }) => stats),
      notes,
      rechecked,
    };
  }
}

async function loadState(request: ProjectRequest, isOneOff: boolean, earlier?: State): Promise<State> {
  const outline = outlineProject(request);
  const plugins = await loadPlugins(outline.pluginRequest);
  const project = loadProject(request, outline, plugins.paths);
  const { root, config, explained } = project;
  const baseline = explained ? undefined : openBaseline(request.baseline, project);
  const { input, pluginFingerprint, warnings } = await prepareAnalysis(project, plugins);
  const key =
    pluginFingerprint === null
      ? undefined
      : digestOfData([request.root, request.paths, input.options, pluginFingerprint]);
  const isCached = key !== undefined && request.useCache && !config?.noCache && !explained && !earlier;
  const cache = isCached ? new DiskCache(cacheFolder(root, config?.cacheDirectory), key) : undefined;
  const stored = cache?.read();
  const kept = key !== undefined && earlier?.key === key ? earlier.engine.results : undefined;
  const results = kept ?? new ResultCache(!isOneOff || cache !== undefined);
  if (stored) results.merge(stored.results);
  const earlierFiles = earlier?.engine.files;
  const files = new FileSet(input, earlierFiles?.summaries ?? new Map(stored?.summaries), earlierFiles);
  return {
    project,
    baseline,
    engine: new Engine(input, files, results),
    warnings,
    pluginFiles: plugins.files,
    key,
    cache,
  };
}
