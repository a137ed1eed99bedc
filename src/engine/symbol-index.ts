// Says which file declares a name, from file summaries alone, and gives each answer a fingerprint for the cache.
import type { DeclaringFile, QueryKind, SymbolKind, SymbolQuery, SymbolSources } from '../symbols/sources.js';
import type { VendorSearch } from './analysis-input.js';
import { symbolKey } from './file-summary.js';
import { type Builtins } from './php-library.js';
import type { Platform } from './platform.js';
import { FileReader } from './project-files.js';
import { SourceUnit } from './source-unit.js';

const CONSTANT_KEY = symbolKey('constant', '');

export class SymbolIndex implements SymbolSources {
  private readonly stubs = new Map<string, SourceUnit[]>();
  private readonly certain = new Map<string, SourceUnit>();
  /** A declaration inside an `if` is usually a polyfill, so it yields to PHP's own. */
  private readonly conditional = new Map<string, SourceUnit>();
  private readonly aliases = new Map<string, SourceUnit>();
  private readonly users = new Map<string, SourceUnit[]>();
  private readonly builtins: Builtins;
  readonly files: FileReader;

  /** An earlier unit wins over a later one. */
  constructor(
    private readonly platform: Platform,
    readonly phpVersion: number,
    private readonly units: readonly SourceUnit[],
    private readonly vendor?: VendorSearch,
  ) {
    this.files = new FileReader(units, vendor?.disk);
    this.builtins = platform.library.builtinsOf(phpVersion);
    for (const unit of units.toReversed()) {
      const { certain, conditional, aliases, codeSources } = unit.summary;
      if (unit.role === 'stub') {
        for (const key of new Set([...certain, ...conditional]))
          this.stubs.set(key, [unit, ...(this.stubs.get(key) ?? [])]);
      } else {
        for (const key of certain) this.certain.set(key, unit);
        for (const key of conditional) this.conditional.set(key, unit);
      }
      for (const key of aliases) this.aliases.set(key, unit);
      for (const name of unit.role === 'project' ? codeSources : []) {
        if (!this.users.get(name)?.push(unit)) this.users.set(name, [unit]);
      }
    }
  }

  find(kind: SymbolKind, name: string): DeclaringFile | undefined {
    const key = symbolKey(kind, name);
    return (
      this.stubs.get(key)?.[0] ?? this.findReal(kind, name, key) ?? this.aliases.get(key) ?? this.builtins(kind, name)
    );
  }

  classDeclarations(name: string): DeclaringFile[] {
    const key = symbolKey('class', name);
    const stubs = this.stubs.get(key);
    const last = stubs ? (this.findReal('class', name, key) ?? this.builtins('class', name)) : this.find('class', name);
    return [...(stubs ?? []), ...(last ? [last] : [])];
  }

  fileAt(path: string): SourceUnit | undefined {
    const [from = '', way = ''] = path.split('\0');
    return this.vendor?.fileAt(from, way, this.units);
  }

  isBuiltin(kind: SymbolKind, name: string): boolean {
    return this.builtins(kind, name)?.isOptional === false;
  }

  usersOf(name: string): readonly SourceUnit[] {
    const key = name.toLowerCase();
    const unchecked = this.vendor?.usersOf(name).filter(({ summary }) => summary.codeSources.includes(key)) ?? [];
    return [...(this.users.get(key)?.toReversed() ?? []), ...unchecked];
  }

  constantsFrom(prefix: string): string[] {
    const own = [...this.certain.keys(), ...this.stubs.keys(), ...this.conditional.keys()].filter((key) =>
      key.startsWith(CONSTANT_KEY + prefix),
    );
    return [
      ...new Set([
        ...own.map((key) => key.slice(CONSTANT_KEY.length)).reverse(),
        ...this.platform.library.constantsFrom(prefix),
      ]),
    ];
  }

  /** The names of the classes in the checked files. */
  classNames(): string[] {
    return this.units.flatMap((unit) => (unit.role === 'project' ? unit.summary.classNames : []));
  }

  /** Changes whenever the answer to the query may. */
  fingerprintOf(query: SymbolQuery): string {
    const { digest } = this.platform;
    const space = query.indexOf(' ');
    const [kind, name] = [query.slice(0, space) as QueryKind, query.slice(space + 1)];
    switch (kind) {
      case 'users':
        return digest(this.usersOf(name).map(fingerprintOfFile).join());
      case 'constants':
        return digest(this.constantsFrom(name).join());
      case 'classes':
        return digest(this.classNames().join());
      case 'file':
        return fingerprintOfFile(this.fileAt(name));
      case 'text':
        return this.files.read(name)?.id ?? '';
      case 'folder': {
        const [folder = '', ending = ''] = name.split('\0');
        return digest(this.files.list(folder, ending).join());
      }
      case 'mentions':
        return digest(this.files.holding(name).join());
      case 'bodies':
        return this.classDeclarations(name)
          .map((file) => (file instanceof SourceUnit ? file.id : ''))
          .join();
      case 'class':
        return this.classDeclarations(name).map(fingerprintOfFile).join();
      default:
        return fingerprintOfFile(this.find(kind, name));
    }
  }

  private findReal(kind: SymbolKind, name: string, key: string): DeclaringFile | undefined {
    return (
      this.certain.get(key) ??
      (this.isBuiltin(kind, name) ? this.builtins(kind, name) : undefined) ??
      this.conditional.get(key) ??
      this.vendor?.find(kind, name, this.units)
    );
  }
}

function fingerprintOfFile(file: DeclaringFile | undefined): string {
  return file instanceof SourceUnit ? `${file.role} ${file.source.name} ${file.summary.digest}` : (file?.role ?? '');
}
