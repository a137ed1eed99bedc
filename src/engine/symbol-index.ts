// Says which file declares a name, from outlines alone, and gives each answer a fingerprint for the cache.
import type { DeclaringFile, Question, SymbolKind, SymbolSources, Topic } from '../symbols/sources.js';
import { builtinConstantsFrom, type Builtins, builtinsOf } from './php-library.js';
import { digestOf } from '../host/digest.js';
import { symbolKey } from './file-summary.js';
import { Unit } from './source-unit.js';

/** Looks for a symbol among the dependencies. */
export type Dependencies = (kind: SymbolKind, name: string) => Unit | undefined;

const CONSTANT_KEY = symbolKey('constant', '');

export class Directory implements SymbolSources {
  private readonly certain = new Map<string, Unit>();
  /** A declaration inside an `if` is usually a polyfill, so it yields to PHP's own. */
  private readonly conditional = new Map<string, Unit>();
  private readonly aliases = new Map<string, Unit>();
  private readonly traitUsers = new Map<string, Unit[]>();
  private readonly builtins: Builtins;

  /** An earlier unit wins over a later one. */
  constructor(
    readonly phpVersion: number,
    private readonly units: readonly Unit[],
    private readonly dependencies?: Dependencies,
  ) {
    this.builtins = builtinsOf(phpVersion);
    for (const unit of units.toReversed()) {
      const { certain, conditional, aliases, usedTraits } = unit.outline;
      for (const key of certain) this.certain.set(key, unit);
      for (const key of conditional) (unit.role === 'stub' ? this.certain : this.conditional).set(key, unit);
      for (const key of aliases) this.aliases.set(key, unit);
      for (const trait of unit.role === 'project' ? usedTraits : []) {
        if (!this.traitUsers.get(trait)?.push(unit)) this.traitUsers.set(trait, [unit]);
      }
    }
  }

  find(kind: SymbolKind, name: string): DeclaringFile | undefined {
    const key = symbolKey(kind, name);
    return (
      this.certain.get(key) ??
      this.builtins(kind, name) ??
      this.conditional.get(key) ??
      this.dependencies?.(kind, name) ??
      this.aliases.get(key)
    );
  }

  isBuiltin(kind: SymbolKind, name: string): boolean {
    return this.builtins(kind, name) !== undefined;
  }

  usersOf(trait: string): readonly Unit[] {
    return this.traitUsers.get(trait.toLowerCase())?.toReversed() ?? [];
  }

  constantsFrom(prefix: string): string[] {
    const own = [...this.certain.keys(), ...this.conditional.keys()].filter((key) =>
      key.startsWith(CONSTANT_KEY + prefix),
    );
    return [
      ...new Set([...own.map((key) => key.slice(CONSTANT_KEY.length)).reverse(), ...builtinConstantsFrom(prefix)]),
    ];
  }

  /** Of the checked files. */
  classNames(): string[] {
    return this.units.flatMap((unit) => (unit.role === 'project' ? unit.outline.classNames : []));
  }

  /** Changes whenever the answer to the question may. */
  fingerprintOf(question: Question): string {
    const space = question.indexOf(' ');
    const [topic, name] = [question.slice(0, space) as Topic, question.slice(space + 1)];
    switch (topic) {
      case 'users':
        return digestOf(this.usersOf(name).map(shapeOf).join());
      case 'constants':
        return digestOf(this.constantsFrom(name).join());
      case 'classes':
        return digestOf(this.classNames().join());
      case 'bodies': {
        const file = this.find('class', name);
        return file instanceof Unit ? file.id : '';
      }
      default:
        return shapeOf(this.find(topic, name));
    }
  }
}

function shapeOf(file: DeclaringFile | undefined): string {
  return file instanceof Unit ? `${file.role} ${file.source.name} ${file.outline.shape}` : (file?.role ?? '');
}
