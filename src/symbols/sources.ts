// Where a codebase finds its symbols.
import type { PhpFile } from '../parser/php/ast.js';
import type { FileRole } from './resolve/scope.js';

export type SymbolKind = 'class' | 'function' | 'constant';

/**
 * All that checking one file can ask about the others: a symbol, a class with its bodies, its direct heirs or users, the
 * constants with a prefix, the project's class names, or a required file. A plugin can also ask for a file's text, the
 * files in a folder, and the files that mention some text.
 */
export type QueryKind =
  SymbolKind | 'bodies' | 'users' | 'constants' | 'classes' | 'file' | 'text' | 'folder' | 'mentions';
export type SymbolQuery = `${QueryKind} ${string}`;

export interface DeclaringFile {
  readonly role: FileRole;
  /** Parsed on first use. */
  readonly tree: PhpFile;
}

export interface ProjectFile extends DeclaringFile {
  readonly source: { readonly bytes: string };
}

/** Paths are relative to the project's folder, and lists are sorted. */
export interface ProjectFiles {
  read(path: string): ProjectFile | undefined;
  list(folder: string, ending: string): readonly string[];
  /** The project's own PHP files that hold these bytes. */
  holding(text: string): readonly string[];
}

/** No answer depends on what was asked before. Names are full, as written, without leading backslash. */
export interface SymbolSources {
  /** As PHP_VERSION_ID: 80300 for 8.3. */
  readonly phpVersion: number;
  readonly files: ProjectFiles;
  /** The file whose declaration of a name, or class alias, counts. */
  find(kind: SymbolKind, name: string): DeclaringFile | undefined;
  /** The stubs that declare a class, in order of precedence, and then the file of its real declaration. */
  classDeclarations(name: string): readonly DeclaringFile[];
  /** `path` is a file's name, a NUL, and the way from that file to the one that is wanted. */
  fileAt(path: string): DeclaringFile | undefined;
  /** Whether PHP itself declares the name. */
  isBuiltin(kind: SymbolKind, name: string): boolean;
  /** The project's files in which a named class uses the trait, or extends the class. */
  usersOf(name: string): readonly DeclaringFile[];
  /** The constants of the project and of PHP whose folded names start with `prefix`. */
  constantsFrom(prefix: string): readonly string[];
}

/** The same for all spellings of a name. Only the namespace of a constant ignores case. */
export function foldName(kind: SymbolKind, name: string): string {
  if (kind !== 'constant') return name.toLowerCase();
  const start = name.lastIndexOf('\\') + 1;
  return name.slice(0, start).toLowerCase() + name.slice(start);
}
