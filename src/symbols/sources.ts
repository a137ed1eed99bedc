// Where a codebase finds the symbols that no checked file declares.
import type { PhpFile } from '../parser/php/ast.js';

export type SymbolKind = 'class' | 'function' | 'constant';

/** Files that may declare a symbol, parsed on demand. The name is full, as written, without leading backslash. */
export type SymbolSource = (kind: SymbolKind, name: string) => Iterable<PhpFile>;

export interface CodebaseOptions {
  /** As PHP_VERSION_ID: 80300 for 8.3. */
  readonly phpVersion: number;
  /** PHP's own library for that version. */
  readonly builtins: SymbolSource;
  /** Dependencies. */
  readonly vendor?: SymbolSource;
}
