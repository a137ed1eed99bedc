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
    return this.held().get(path) ?? this.disk?.read(path);
  }

  list(folder: string, ending: string): readonly string[] {
    if (this.disk) return this.disk.list(folder, ending);
    return [...this.held().keys()].filter((path) => path.startsWith(`${folder}/`) && path.endsWith(ending)).sort();
  }

  holding(text: string): readonly string[] {
    const own = [...this.held()].flatMap(([path, { role }]) => (role === 'project' ? path : []));
    const paths = new Set([...own, ...(this.disk?.uncheckedPaths() ?? [])]);
    return [...paths].filter((path) => this.read(path)?.source.bytes.includes(text)).sort();
  }

  private held(): ReadonlyMap<string, SourceUnit> {
    const pathOf = ({ source }: SourceUnit): string => this.disk?.relative(source.path) ?? source.name;
    return (this.byPath ??= new Map(this.units.map((unit) => [pathOf(unit), unit])));
  }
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
