// Finds and reads composer.json.
import { dirname, join, resolve } from 'node:path';
import { lowestPhpVersion } from '../../engine/php-version.js';
import { type Fields, fieldsOf, listOf, stringsOf } from '../../engine/untyped-data.js';
import { InputError, messageOf } from '../../issues/input-error.js';
import { kindOf, readTextIfPresent } from '../files/disk.js';

export interface Manifest {
  readonly folder: string;
  readonly vendorFolder: string;
  /** The package's own name, and those that it requires. */
  readonly packages: readonly string[];
  readonly requiresPackages: boolean;
  readonly phpVersion?: number;
  readonly autoload: Fields;
  readonly autoloadDev: Fields;
}

/**
 * The nearest manifest at or above a path. If it has no packages installed, as in a vendor folder or a monorepo, it is
 * followed by the nearest one above it that has some.
 */
export function manifestsAround(path: string): Manifest[] {
  const found: Manifest[] = [];
  for (let folder = path; ; folder = dirname(folder)) {
    const manifest = readManifest(folder);
    if (manifest && isInstalled(manifest)) return [...found, manifest];
    if (manifest && found.length === 0) found.push(manifest);
    if (dirname(folder) === folder) return found;
  }
}

/** Gives one warning if packages are required and none are installed. */
export function missingPackageWarnings(manifests: readonly Manifest[]): string[] {
  const uninstalled = manifests.some(isInstalled)
    ? undefined
    : manifests.find(({ requiresPackages }) => requiresPackages);
  if (!uninstalled) return [];
  const path = join(uninstalled.folder, 'composer.json');
  return [`The dependencies of ${path} are not installed, so their classes are unknown. Run "composer install"`];
}

function isInstalled({ vendorFolder }: Manifest): boolean {
  return kindOf(join(vendorFolder, 'composer')) === 'folder';
}

/** The names of the package itself, and of those that it requires or has installed. */
export function packagesOf({ packages, vendorFolder }: Manifest): string[] {
  return [...packages, ...installedPackages(vendorFolder).flatMap(({ name }) => stringsOf(name))];
}

export function installedPackages(vendorFolder: string): Fields[] {
  const installed = readJsonIfPresent(join(vendorFolder, 'composer', 'installed.json'));
  // Composer 1 wrote a bare list.
  return listOf(fieldsOf(installed).packages ?? installed).map(fieldsOf);
}

function readJsonIfPresent(path: string): unknown {
  const text = readTextIfPresent(path);
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
}

function readManifest(folder: string): Manifest | undefined {
  const json = readJsonIfPresent(join(folder, 'composer.json'));
  if (json === undefined) return undefined;
  const manifest = fieldsOf(json);
  const config = fieldsOf(manifest.config);
  const [constraint = ''] = stringsOf([fieldsOf(manifest.require).php, fieldsOf(config.platform).php]);
  return {
    folder,
    vendorFolder: resolve(folder, process.env.COMPOSER_VENDOR_DIR || (stringsOf(config['vendor-dir'])[0] ?? 'vendor')),
    packages: [
      ...stringsOf(manifest.name),
      ...Object.keys({ ...fieldsOf(manifest.require), ...fieldsOf(manifest['require-dev']) }),
    ],
    // A requirement without a vendor's name is PHP or an extension.
    requiresPackages: Object.keys(fieldsOf(manifest.require)).some((name) => name.includes('/')),
    phpVersion: lowestPhpVersion(constraint),
    autoload: fieldsOf(manifest.autoload),
    autoloadDev: fieldsOf(manifest['autoload-dev']),
  };
}
