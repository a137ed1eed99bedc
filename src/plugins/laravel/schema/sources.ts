// Finds an application's schema dumps and migrations, and reads them in the order that Laravel runs them.
import type { Project } from '../../api/project.js';
import { Database, HOLE } from './database.js';
import { runMigration, type Site } from './migration.js';
import { runSql } from './sql.js';
import { configOf } from './values.js';

const MIGRATIONS = 'database/migrations';
const DRIVERS = ['mysql', 'mariadb', 'pgsql', 'sqlite'];

export function readSchema(project: Project): Site {
  const dumps = dumpsOf(project);
  const configured = configOf(project, 'database.default');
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
  for (const [name, path] of migrationsOf(project))
    if (!done.has(name)) runMigration(site, path, !path.startsWith(MIGRATIONS) || path === `${MIGRATIONS}/${name}.php`);
  return site;
}

/** By connection. PostgreSQL's binary format is left out. */
function dumpsOf(project: Project): Map<string, string> {
  const paths = ['.sql', '.dump'].flatMap((ending) => project.listFiles('database/schema', ending));
  const dumps = paths.map((path) => [stemOf(path).replace(/-schema$/, ''), project.readText(path) ?? ''] as const);
  return new Map(dumps.filter(([, sql]) => !sql.startsWith('PGDMP')));
}

function migrationsOf(project: Project): (readonly [name: string, path: string])[] {
  const paths = new Set([MIGRATIONS].flatMap((folder) => project.listFiles(folder, '.php')));
  return [...paths]
    .map((path) => [stemOf(path), path] as const)
    .filter(([name]) => name.includes('_'))
    .sort(([one], [other]) => Number(one > other) - Number(one < other));
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
}
