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
  readonly searchVendor?: ((open: OpenFile) => VendorSearch) | undefined;
  readonly plugins?: readonly Plugin[];
  /** Checks only this file, and reports how the generic calls on this line were solved. */
  readonly explained?: { readonly path: string; readonly line: number } | undefined;
}

/** A project's file keeps its role when only others are checked, so that they get the errors of a whole run. */
export type OpenFile = (source: SourceFile, role: 'project' | 'vendor') => SourceUnit;

/** Absolute paths, which need not exist. */
export interface RequiredPlaces {
  readonly files: readonly string[];
  /** Those from which an autoloading script requires files by computed names. */
  readonly folders: readonly string[];
  /** The endings of the files that plugins look for. */
  readonly endings?: readonly string[] | undefined;
}

/** The files that plugins read, by their paths from the project's folder. */
export interface ProjectDisk {
  relative(absolutePath: string): string;
  absolute(path: string): string;
  /** The same path, without `.`, `..` and links. */
  target(path: string): string;
  read(path: string): SourceUnit | undefined;
  unsaved(path: string): SourceUnit | undefined;
  /** Sets the unsaved text of a file that is not checked, or goes back to the disk's. */
  edit(absolutePath: string, bytes: string | undefined): void;
  list(folder: string, ending: string): string[];
  /** The project's PHP files that this run does not check. */
  uncheckedPaths(): string[];
}

export interface VendorSearch {
  readonly disk: ProjectDisk;
  /** It also looks in the files that the `known` ones require. */
  find(kind: SymbolKind, name: string, known: readonly SourceUnit[]): SourceUnit | undefined;
  /** Where the `known` files, and the autoloaded ones, require files from. */
  requiredPlaces(known: readonly SourceUnit[]): RequiredPlaces;
  /** The project's unchecked files that may extend or use the class. */
  usersOf(name: string): SourceUnit[];
  /** The file that `way` leads to from the file of this name. */
  fileAt(from: string, way: string, known: readonly SourceUnit[]): SourceUnit | undefined;
  /** The files that were opened so far. */
  units(): SourceUnit[];
}
