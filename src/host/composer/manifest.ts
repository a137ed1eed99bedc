// Finds and reads composer.json.
import { basename, dirname, join, resolve } from 'node:path';
import { lowestPhpVersion } from '../../engine/php-version.js';
import { type Fields, fieldsOf, listOf, stringsOf } from '../../engine/untyped-data.js';
import { InputError, messageOf } from '../../issues/input-error.js';
import { kindOf, readTextIfPresent } from '../files/disk.js';

export interface Manifest {
  readonly path: string;
  readonly folder: string;
  readonly vendorFolder: string;
  /** The package's own name, and those that it replaces or provides. */
  readonly names: readonly string[];
  /** Without PHP and its extensions. */
  readonly require: readonly string[];
  readonly requireDev: readonly string[];
  /** Absolute paths of the scripts under `bin`. */
  readonly binaries: readonly string[];
  readonly phpVersion?: number;
  readonly autoload: Fields;
  readonly autoloadDev: Fields;
  /** The built-in plugins that `extra.canticle.without-plugins` turns off. */
  readonly withoutPlugins: readonly string[];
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

export function isInstalled({ vendorFolder }: Manifest): boolean {
  return kindOf(join(vendorFolder, 'composer')) === 'folder';
}

/** The manifest of the installation in a vendor folder. Its packages can be used even if it has none. */
export function manifestOfVendor(vendorFolder: string): Manifest {
  const own = manifestsAround(dirname(vendorFolder)).find((manifest) => manifest.vendorFolder === vendorFolder);
  return own ?? { ...manifestOf(manifestPath(dirname(vendorFolder)), {}), vendorFolder };
}

/** The variable `COMPOSER` can give the manifest another name. Some build scripts use it for the program instead. */
export function manifestPath(folder: string): string {
  const name = basename(process.env.COMPOSER ?? '');
  return join(folder, name.endsWith('.json') ? name : 'composer.json');
}

/** The names of the package itself, and of those that it requires. */
export function packagesNamedBy({ names, require, requireDev }: Manifest): string[] {
  return [...names, ...require, ...requireDev];
}

export interface InstalledPackage {
  /** Its own name, and those that it replaces or provides. */
  readonly names: readonly string[];
  readonly version: string;
  readonly extra: Fields;
  /** A metapackage has none. */
  readonly folder: string | undefined;
  readonly autoload: Fields;
}

export function readInstallation(vendorFolder: string): { packages: InstalledPackage[]; hasDevPackages: boolean } {
  const installed = readJsonIfPresent(join(vendorFolder, 'composer', 'installed.json'));
  // Composer 1 wrote a bare list, and no install paths.
  const packages = listOf(fieldsOf(installed).packages ?? installed)
    .map(fieldsOf)
    .map((fields) => {
      const [path = `../${String(fields.name)}`] = stringsOf(fields['install-path']);
      const folder = fields.type === 'metapackage' ? undefined : resolve(vendorFolder, 'composer', path);
      const [version = ''] = stringsOf(fields.version);
      return {
        names: namesOf(fields),
        version,
        extra: fieldsOf(fields.extra),
        folder,
        autoload: fieldsOf(fields.autoload),
      };
    });
  return { packages, hasDevPackages: fieldsOf(installed).dev !== false };
}

function namesOf({ name, replace, provide }: Fields): string[] {
  return [...stringsOf(name), ...packagesIn(replace), ...packagesIn(provide)].map((each) => each.toLowerCase());
}

/** A name without a vendor's is PHP or an extension. */
function packagesIn(section: unknown): string[] {
  return Object.keys(fieldsOf(section))
    .filter((name) => name.includes('/'))
    .map((name) => name.toLowerCase());
}

function readJsonIfPresent(path: string): unknown {
  const text = readTextIfPresent(path);
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
}

/** A package's manifest has the usual name, whatever the project's is. */
function readManifest(folder: string): Manifest | undefined {
  const path = [manifestPath(folder), join(folder, 'composer.json')].find((each) => kindOf(each) === 'file');
  return path === undefined ? undefined : manifestOf(path, fieldsOf(readJsonIfPresent(path)));
}

function manifestOf(path: string, manifest: Fields): Manifest {
  const folder = dirname(path);
  const config = fieldsOf(manifest.config);
  const [constraint = ''] = stringsOf([fieldsOf(manifest.require).php, fieldsOf(config.platform).php]);
  return {
    path,
    folder,
    vendorFolder: resolve(folder, process.env.COMPOSER_VENDOR_DIR || (stringsOf(config['vendor-dir'])[0] ?? 'vendor')),
    names: namesOf(manifest),
    require: packagesIn(manifest.require),
    requireDev: packagesIn(manifest['require-dev']),
    binaries: stringsOf(manifest.bin).map((name) => resolve(folder, name)),
    phpVersion: lowestPhpVersion(constraint),
    autoload: fieldsOf(manifest.autoload),
    autoloadDev: fieldsOf(manifest['autoload-dev']),
    withoutPlugins: stringsOf(fieldsOf(fieldsOf(manifest.extra).canticle)['without-plugins']),
  };
}
