// Finds an application's schema dumps and migrations, and reads them in the order that Laravel runs them.
import type { Package, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import { configText } from '../config.js';
import { descendants, stringOf } from '../syntax.js';
import type { Site } from './connection.js';
import { Database, HOLE } from './database.js';
import { runMigration } from './migration.js';
import { runSql } from './sql.js';

const MIGRATIONS = 'database/migrations';
const LOADER = 'loadMigrationsFrom';
const DRIVERS = ['mysql', 'mariadb', 'pgsql', 'sqlite'];

export function readSchema(project: Project): Site {
  const dumps = dumpsOf(project);
  const configured = configText(project, 'database.default');
  // The environment chooses the default connection, so a dump under a driver's name is taken for it.
  const main = [configured, ...DRIVERS].find((name) => typeof name === 'string' && dumps.has(name));
  const site: Site = {
    project,
    database: new Database(),
    connectionOf: (name) => (name === configured || name === main ? '' : name),
  };
  for (const [name, sql] of dumps) if (name !== main) runSql(site.database, sql, { connection: name, isCertain: true });
  // Which migrations are run on another connection is decided on the command line.
  site.database.open(HOLE);
  const dump = typeof main === 'string' ? (dumps.get(main) ?? '') : '';
  runSql(site.database, dump, { connection: '', isCertain: true });
  const done = new Set(dump.match(/[\w-]+/g));
  for (const { name, path, isCertain } of migrationsOf(project))
    if (!done.has(name)) runMigration(site, path, isCertain);
  return site;
}

/** By connection. PostgreSQL's binary format is left out. */
function dumpsOf(project: Project): Map<string, string> {
  const paths = ['.sql', '.dump'].flatMap((ending) => project.listFiles('database/schema', ending));
  const dumps = paths.map((path) => [stemOf(path).replace(/-schema$/, ''), project.readText(path) ?? ''] as const);
  return new Map(dumps.filter(([, sql]) => !sql.startsWith('PGDMP')));
}

/** Laravel runs those in a subfolder only when it is told to, and an application may turn off those of a package. */
function migrationsOf(project: Project): { name: string; path: string; isCertain: boolean }[] {
  const folders = [MIGRATIONS, ...project.filesWith(LOADER).flatMap((path) => foldersLoadedBy(project, path))];
  const own = new Set(folders.flatMap((folder) => project.listFiles(folder, '.php')));
  const undated = (path: string): string => stemOf(path).replace(/^[\d_]+/, '');
  const published = new Set(Array.from(own, undated));
  const foreign = project.packages.flatMap((each) => migrationsLoadedBy(project, each));
  return [...own, ...foreign.filter((path) => !published.has(undated(path)))]
    .map((path) => ({ name: stemOf(path), path, isCertain: folders.includes(path.slice(0, path.lastIndexOf('/'))) }))
    .filter(({ name }) => name.includes('_'))
    .sort((one, other) => Number(one.name > other.name) - Number(one.name < other.name));
}

/** Only the end of a path is written out, so it is looked for in the folders around the provider, nearest first. */
function foldersLoadedBy(project: Project, provider: string): string[] {
  const parts = provider.split('/');
  const bases = [...parts.map((_, up) => parts.slice(0, -up - 1)), ['database']];
  const endings = loaderCalls(project.readPhp(provider) ?? []).flatMap((call) => {
    const texts = descendants(call.children).flatMap((node) => stringOf(node) ?? []);
    const written = texts.filter((text) => /migration/i.test(text));
    return written.length > 0 ? written.map((text) => text.replace(/^[./]+|\/$/g, '')) : [MIGRATIONS];
  });
  return endings.flatMap(
    (ending) =>
      bases.map((base) => [...base, ending].join('/')).find((path) => project.listFiles(path, '.php').length > 0) ?? [],
  );
}

function migrationsLoadedBy(project: Project, { path, extra }: Package): readonly string[] {
  const { providers } = (extra.laravel ?? {}) as { providers?: unknown };
  if (!Array.isArray(providers)) return [];
  const paths = project.listFiles(`${path}/${MIGRATIONS}`, '.php');
  const loads = (provider: unknown): boolean =>
    (project.findClass(String(provider))?.ownMethods() ?? []).some((method) => loaderCalls(method.body()).length > 0);
  return paths.length > 0 && providers.some(loads) ? paths : [];
}

function loaderCalls(nodes: readonly Syntax[]): Syntax[] {
  return descendants(nodes).filter((node) => node.kind === 'method-call' && node.name === LOADER);
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
}
