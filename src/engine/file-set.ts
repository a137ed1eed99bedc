// The files that one analysis holds, each in its role.
import { InputError } from '../issues/input-error.js';
import { Lines } from '../issues/lines.js';
import { compareText } from '../issues/locate.js';
import { toText } from '../issues/text.js';
import type { FileRole } from '../symbols/resolve/scope.js';
import type { AnalysisInput, ProjectDisk, RequiredPlaces, VendorSearch } from './analysis-input.js';
import { NEWEST_PHP } from './php-version.js';
import type { Platform } from './platform.js';
import type { SourceFile } from './source-file.js';
import { SourceUnit, type Summaries } from './source-unit.js';
import { SymbolIndex } from './symbol-index.js';

export class FileSet {
  /** The files to check, sorted by name. */
  readonly checked: SourceUnit[];
  private readonly stubs: readonly SourceUnit[];
  private readonly extras: readonly SourceUnit[];
  private readonly vendor: VendorSearch | undefined;
  private readonly phpVersion: number;
  private readonly platform: Platform;

  /** Unchanged files keep the trees that they have in the `earlier` file set. */
  constructor(
    { platform, options, files, stubs = [], extraFiles = [], searchVendor }: AnalysisInput,
    readonly summaries: Summaries,
    earlier?: FileSet,
  ) {
    this.platform = platform;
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
    this.vendor = searchVendor?.((source, role) => this.unitOf(source, role));
    this.stubs.forEach(refuseBrokenStub);
  }

  unitOf(source: SourceFile, role: FileRole = 'project'): SourceUnit {
    // A package may ship code for newer versions of PHP than the project's.
    const phpVersion = role === 'vendor' ? NEWEST_PHP : this.phpVersion;
    return new SourceUnit(source, role, phpVersion, this.summaries, this.platform.digest);
  }

  /** Summarizes the files that have no summary yet. */
  buildIndex(checked: readonly SourceUnit[] = this.checked): SymbolIndex {
    return new SymbolIndex(this.platform, this.phpVersion, [...this.stubs, ...checked, ...this.extras], this.vendor);
  }

  get disk(): ProjectDisk | undefined {
    return this.vendor?.disk;
  }

  requiredPlaces(): RequiredPlaces {
    return this.vendor?.requiredPlaces([...this.stubs, ...this.checked, ...this.extras]) ?? { files: [], folders: [] };
  }

  /** All open files, vendor files included. */
  units(): SourceUnit[] {
    return [...this.stubs, ...this.checked, ...this.extras, ...(this.vendor?.units() ?? [])];
  }
}

/** A broken stub stops the run, because it would silently change the types in other files. */
function refuseBrokenStub({ source, tree: { fault } }: SourceUnit): void {
  if (!fault) return;
  const line = new Lines(source.bytes).lineAt(fault.start);
  throw new InputError(`The stub ${source.name} is not valid PHP at line ${line}: ${toText(fault.message)}`);
}
