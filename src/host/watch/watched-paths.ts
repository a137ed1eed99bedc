// Lists the paths at which a change can alter a project's report.
import { join, resolve } from 'node:path';
import { manifestsAround } from '../composer/manifest.js';
import { withIncludes } from '../config/includes.js';
import { type Element, readXml } from '../files/xml.js';
import type { Project, ProjectRequest } from '../project.js';

export interface WatchedPaths {
  /** Folders in which any file with one of the endings counts, at any depth. */
  readonly trees: readonly string[];
  readonly endings: readonly string[];
  /** These count whatever their names, and need not exist. */
  readonly files: readonly string[];
}

const ENDINGS = ['.php', '.phpstub', '.stub', 'composer.json', 'psalm.xml', 'psalm.xml.dist', 'psalm.dist.xml'];
const COMPOSER_FILES = [
  'installed.json',
  'autoload_psr4.php',
  'autoload_namespaces.php',
  'autoload_classmap.php',
  'autoload_files.php',
];

export function watchedPathsOf(
  request: ProjectRequest,
  { root, config, files, stubs = [], extraFiles = [], pluginRequest }: Project,
): WatchedPaths {
  const named = request.paths.map((path) => resolve(request.root, path));
  const manifests = [root, ...named].flatMap((folder) => manifestsAround(folder));
  const sets = config ? [config.projectFiles, config.extraFiles, config.stubs] : [];
  // The root is watched only if it has a config or a manifest. Otherwise it could be as large as a home folder.
  const own = [...(config ? [root] : []), ...manifests.map(({ folder }) => folder)];
  return {
    trees: [...own, ...named, ...sets.flatMap(({ include }) => include)],
    endings: [...ENDINGS, ...(config?.extensions ?? []).map((extension) => `.${extension}`)],
    files: [
      join(root, 'psalm.xml'),
      ...(config ? new Set(filesOf(withIncludes(readXml(config.path, 'psalm')))) : []),
      ...[request.baseline?.path ?? config?.baseline ?? [], config?.autoloader ?? []].flat(),
      ...(pluginRequest?.modules ?? []).map((name) => resolve(request.root, name)),
      ...manifests.flatMap(({ vendorFolder }) => COMPOSER_FILES.map((name) => join(vendorFolder, 'composer', name))),
      ...[...files, ...stubs, ...extraFiles].map(({ path }) => path),
    ],
  };
}

function filesOf({ path, children }: Element): string[] {
  return [path, ...children.flatMap(filesOf)];
}
