// Lists the paths at which a change can alter a project's report.
import { join, resolve } from 'node:path';
import type { RequiredPlaces } from '../../engine/analysis-input.js';
import { composerFilesIn } from '../composer/autoload.js';
import { type Manifest, manifestsAround, readInstallation } from '../composer/manifest.js';
import { DEFAULT_BASELINE, isNeon, PHPSTAN_NAMES, PSALM_NAMES } from '../config/config.js';
import { isLink, realPath, targetOf } from '../files/disk.js';
import type { Project, ProjectRequest } from '../project.js';

export interface WatchedPaths {
  /** Folders in which any file with one of the endings counts, at any depth. */
  readonly trees: readonly string[];
  readonly endings: readonly string[];
  /** These count whatever their names, and need not exist. */
  readonly files: readonly string[];
}

const ENDINGS = ['.php', '.phpstub', '.stub', 'composer.json', ...PSALM_NAMES, ...PHPSTAN_NAMES];

export function watchedPathsOf(
  request: ProjectRequest,
  { root, config, files, stubs = [], extraFiles = [], pluginRequest, detours }: Project,
  required: RequiredPlaces,
): WatchedPaths {
  const named = request.paths.map((path) => resolve(request.root, path));
  const manifests = [root, ...named].flatMap((folder) => manifestsAround(folder));
  const sets = config ? [config.projectFiles, config.extraFiles, config.stubs] : [];
  // The root is watched only if it has a config or a manifest. Otherwise it could be as large as a home folder.
  const own = [...(config ? [root] : []), ...manifests.map(({ folder }) => folder)];
  const starts = [...named, ...sets.flatMap(({ include }) => include)];
  // The system tells of a change to a file only in the folder that really holds it.
  const targets = [...detours, ...starts.filter(isLink), ...required.folders].map(targetOf);
  return {
    trees: [...own, ...starts, ...targets, ...manifests.flatMap(linkedPackages)],
    endings: [
      ...ENDINGS,
      ...(required.endings ?? []),
      ...(config?.extensions ?? []).map((extension) => `.${extension}`),
    ],
    files: [
      ...(config?.sources ?? ['psalm.xml', 'phpstan.neon'].map((name) => join(root, name))),
      ...(config && isNeon(config.path) ? [join(config.base, DEFAULT_BASELINE)] : []),
      ...[request.baseline?.path ?? config?.baseline ?? [], config?.autoloader ?? []].flat(),
      ...(pluginRequest?.modules ?? []).map((name) => resolve(request.root, name)),
      ...manifests.flatMap(({ path, vendorFolder }) => [path, ...composerFilesIn(vendorFolder)]),
      ...targets,
      ...required.files.flatMap((path) => [path, realPath(path)]),
      ...[...files, ...stubs, ...extraFiles].map(({ path }) => path),
    ],
  };
}

/** Composer links a package from a path repository, which is being worked on too. */
function linkedPackages({ vendorFolder }: Manifest): string[] {
  return readInstallation(vendorFolder).packages.flatMap(({ folder }) =>
    folder && isLink(folder) ? realPath(folder) : [],
  );
}
