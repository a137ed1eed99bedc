// The files that plugins read. One that the analysis holds is read from there, so that unsaved edits count.
import type { ProjectFiles, QueryKind, SymbolQuery } from '../symbols/sources.js';
import type { ProjectDisk, RequiredPlaces } from './analysis-input.js';
import type { SourceUnit } from './source-unit.js';

export class FileReader implements ProjectFiles {
  private byPath: ReadonlyMap<string, SourceUnit> | undefined;

  /** Without a `disk` there are only the `units`, under their names. */
  constructor(
    private readonly units: readonly SourceUnit[],
    private readonly disk: ProjectDisk | undefined,
  ) {}

  read(path: string): SourceUnit | undefined {
    const [{ disk }, held] = [this, this.held()];
    if (!disk) return held.get(normalized(path));
    return disk.unsaved(path) ?? held.get(path) ?? held.get(disk.target(path)) ?? disk.read(path);
  }

  list(folder: string, ending: string): readonly string[] {
    if (this.disk) return this.disk.list(folder, ending);
    const start = normalized(folder).replace(/.$/, '$&/');
    return [...this.held().keys()].filter((path) => path.startsWith(start) && path.endsWith(ending)).sort();
  }

  holding(text: string): readonly string[] {
    const own = [...this.held()].flatMap(([path, { role }]) => (role === 'project' ? path : []));
    const paths = new Set([...own, ...(this.disk?.uncheckedPaths() ?? [])]);
    return [...paths].filter((path) => this.read(path)?.source.bytes.includes(text)).sort();
  }

  private held(): ReadonlyMap<string, SourceUnit> {
    const pathOf = ({ source }: SourceUnit): string => this.disk?.relative(source.path) ?? normalized(source.name);
    return (this.byPath ??= new Map(this.units.map((unit) => [pathOf(unit), unit])));
  }
}

function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function placesRead(queries: readonly SymbolQuery[], { absolute }: ProjectDisk): RequiredPlaces {
  const asked = (kind: QueryKind): string[] =>
    queries.flatMap((query) => (query.startsWith(`${kind} `) ? query.slice(kind.length + 1) : []));
  const listed = asked('folder').map((each) => each.split('\0'));
  return {
    files: asked('text').map(absolute),
    folders: listed.map(([folder = '']) => absolute(folder)),
    endings: listed.map(([, ending = '']) => ending),
  };
}
