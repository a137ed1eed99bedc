// What one analysis is given, and the files that it then holds.
import type { Plugin } from '../analyzer/plugin.js';
import { Lines } from '../issues/lines.js';
import { compareText } from '../issues/locate.js';
import { toText } from '../issues/text.js';
import type { FileRole } from '../symbols/resolve/scope.js';
import { type VendorPlan, type VendorSearch, searchVendor } from '../host/files/vendor-search.js';
import { SymbolIndex } from './symbol-index.js';
import { InputError } from '../issues/input-error.js';
import type { RunOptions } from './options.js';
import type { PluginRequest } from '../host/plugins.js';
import type { SourceFile } from './source-file.js';
import { type Summaries, SourceUnit } from './source-unit.js';

export interface AnalysisInput {
  readonly options: RunOptions;
  /** The files to check. */
  readonly files: readonly SourceFile[];
  /** Files that only declare symbols. */
  readonly extraFiles?: readonly SourceFile[];
  readonly stubs?: readonly SourceFile[];
  readonly vendor?: VendorPlan;
  /** `withPlugins` turns the request into plugins, stubs and warnings. */
  readonly pluginRequest?: PluginRequest;
  readonly plugins?: readonly Plugin[];
  /** Stands for all that the plugins' answers depend on; null if that is unknown. */
  readonly pluginStamp?: string | null;
  readonly warnings?: readonly string[];
  /** Checks only this file, and tells how the generic calls on this line were solved. */
  readonly explained?: { readonly path: string; readonly line: number } | undefined;
}

export class FileSet {
  /** The files to check, by name. */
  readonly checked: SourceUnit[];
  private readonly stubs: readonly SourceUnit[];
  private readonly extras: readonly SourceUnit[];
  private readonly vendor: VendorSearch | undefined;
  private readonly phpVersion: number;

  /** Unchanged files keep the trees that they have on the `earlier` shelf. */
  constructor(
    { options, files, stubs = [], extraFiles = [], vendor }: AnalysisInput,
    readonly summaries: Summaries,
    earlier?: FileSet,
  ) {
    this.phpVersion = options.phpVersion;
    const kept = new Map(
      (earlier?.phpVersion === this.phpVersion ? earlier.checked : []).map((unit) => [unit.source.path, unit]),
    );
    this.checked = files
      .toSorted((a, b) => compareText(a.name, b.name))
      .map((source) => {
        const old = kept.get(source.path);
        return old?.source.bytes === source.bytes && old.source.name === source.name ? old : this.unitOf(source);
      });
    this.stubs = stubs.map((source) => this.unitOf(source, 'stub'));
    this.extras = extraFiles.map((source) => this.unitOf(source, 'extra'));
    const loaded = new Set([...files, ...stubs, ...extraFiles].map(({ path }) => path));
    this.vendor = vendor && searchVendor(vendor, loaded, summaries);
    this.stubs.forEach(refuseBrokenStub);
  }

  unitOf(source: SourceFile, role: FileRole = 'project'): SourceUnit {
    return new SourceUnit(source, role, this.phpVersion, this.summaries);
  }

  /** Outlines whatever is not outlined yet. */
  buildIndex(checked: readonly SourceUnit[] = this.checked): SymbolIndex {
    return new SymbolIndex(this.phpVersion, [...this.stubs, ...checked, ...this.extras], this.vendor?.find);
  }

  /** All that are open, dependencies too. */
  units(): SourceUnit[] {
    return [...this.stubs, ...this.checked, ...this.extras, ...(this.vendor?.units() ?? [])];
  }
}

/** A broken stub would silently change the types of other files, so it stops the run. */
function refuseBrokenStub({ source, tree: { fault } }: SourceUnit): void {
  if (!fault) return;
  const line = new Lines(source.bytes).lineAt(fault.start);
  throw new InputError(`The stub ${source.name} is not valid PHP at line ${line}: ${toText(fault.message)}`);
}
