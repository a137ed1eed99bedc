// Everything that one analysis depends on.
import type { Plugin } from '../analyzer/plugin.js';
import type { SymbolKind } from '../symbols/sources.js';
import type { RunOptions } from './options.js';
import type { Platform } from './platform.js';
import type { SourceFile } from './source-file.js';
import type { SourceUnit } from './source-unit.js';

export interface AnalysisInput {
  readonly platform: Platform;
  readonly options: RunOptions;
  /** The files to check. */
  readonly files: readonly SourceFile[];
  /** Files that only declare symbols. */
  readonly extraFiles?: readonly SourceFile[];
  readonly stubs?: readonly SourceFile[];
  /** Starts a search of the files that are read only on demand. `open` makes a unit of each file that it reads. */
  readonly searchVendor?: ((open: (source: SourceFile) => SourceUnit) => VendorSearch) | undefined;
  readonly plugins?: readonly Plugin[];
  /** Checks only this file, and reports how the generic calls on this line were solved. */
  readonly explained?: { readonly path: string; readonly line: number } | undefined;
}

export interface VendorSearch {
  find(kind: SymbolKind, name: string): SourceUnit | undefined;
  /** The files that were opened so far. */
  units(): SourceUnit[];
}
