// Reads PHP's own symbols, one at a time, from the text that scripts/build-library.mjs writes.
import { toText } from '../issues/text.js';
import { parsePhp } from '../parser/php/parse.js';
import type { DeclaringFile, SymbolKind } from '../symbols/sources.js';
import { NEWEST_PHP, OLDEST_PHP } from './php-version.js';

interface Builtin extends DeclaringFile {
  /** From an extension that few machines have, so any other declaration of the name comes first. */
  readonly isOptional: boolean;
}

export type Builtins = (kind: SymbolKind, name: string) => Builtin | undefined;

type Variant = readonly [firstVersion: number, lastVersion: number, source: string, isOptional?: true];

/** Many analyses can share one library, and then each declaration is parsed once. */
export class PhpLibrary {
  private readonly versions = new Map<number, Builtins>();

  /** `text` has one character per byte, and one sorted line per symbol. */
  constructor(private readonly text: string) {}

  /** The symbols of a version such as 80300. Versions outside 7.4 to 8.5 get the nearest one. */
  builtinsOf(phpVersion: number): Builtins {
    const version = Math.min(Math.max(phpVersion - (phpVersion % 100), OLDEST_PHP), NEWEST_PHP);
    const builtins = this.versions.get(version) ?? this.createBuiltins(version);
    this.versions.set(version, builtins);
    return builtins;
  }

  /** The names of the constants that start with `prefix`, in any version. */
  constantsFrom(prefix: string): string[] {
    const { text } = this;
    const names: string[] = [];
    const start = `\nconstant:${prefix}`;
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      names.push(text.slice(at + start.length - prefix.length, text.indexOf('\t', at)));
    }
    return names;
  }

  private createBuiltins(version: number): Builtins {
    const files = new Map<string, Builtin | undefined>();
    return (kind, name) => {
      const key = `${kind}:${kind === 'constant' ? name : name.toLowerCase()}`;
      if (!files.has(key)) {
        const variant = this.findVariants(key).find(([first, last]) => first <= version && version <= last);
        files.set(key, variant && declaringFile(key, variant));
      }
      return files.get(key);
    };
  }

  /** A binary search over the lines, so that start-up builds no index. */
  private findVariants(key: string): readonly Variant[] {
    const { text } = this;
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const start = text.lastIndexOf('\n', middle - 1) + 1;
      const tab = text.indexOf('\t', start);
      const end = text.indexOf('\n', tab);
      if (tab < 0 || end < 0)
        throw new Error('dist/php-library.txt is cut short. Run "npm run build", or install Canticle again.');
      const found = text.slice(start, tab);
      if (found === key) return JSON.parse(toText(text.slice(tab + 1, end))) as Variant[];
      if (found < key) low = end + 1;
      else high = start;
    }
    return [];
  }
}

function declaringFile(key: string, [, , source, isOptional]: Variant): Builtin {
  let tree: DeclaringFile['tree'] | undefined;
  return {
    role: 'builtin',
    isOptional: isOptional ?? false,
    get tree(): DeclaringFile['tree'] {
      // Declarations are written in the newest syntax, whatever their version: 7.4 has no `mixed`.
      return (tree ??= parsePhp(`php-library/${key.replace(/[:\\]/g, '/')}.php`, source, NEWEST_PHP));
    },
  };
}
