// Warns of required packages that are not installed, since each use of their classes would be an error.
import { join } from 'node:path';
import { isWithin, kindOf } from '../files/disk.js';
import { autoloadedCode } from './autoload.js';
import { isInstalled, type Manifest, readInstallation } from './manifest.js';

export function missingPackageWarnings(manifests: readonly Manifest[], checked: readonly string[]): string[] {
  const advice = 'so their classes are unknown. Run "composer install"';
  const installed = manifests.filter(isInstalled);
  if (installed.length === 0) {
    const needy = manifests.find((manifest) => neededBy(manifest, false, checked).length > 0);
    return needy ? [`The dependencies of ${needy.path} are not installed, ${advice}`] : [];
  }
  return installed.flatMap((manifest) => {
    const missing = missingFrom(manifest, checked).join(', ');
    return missing ? [`These packages that ${manifest.path} requires are not installed, ${advice}: ${missing}`] : [];
  });
}

function missingFrom(manifest: Manifest, checked: readonly string[]): string[] {
  const { packages, hasDevPackages } = readInstallation(manifest.vendorFolder);
  const present = packages.filter(({ folder }) => folder === undefined || kindOf(folder) !== undefined);
  const names = new Set([manifest, ...present].flatMap((each) => each.names));
  return neededBy(manifest, hasDevPackages, checked).filter(
    (name) => !names.has(name) && kindOf(join(manifest.vendorFolder, name)) === undefined,
  );
}

/** Packages for development that were left out on purpose matter only if code for development is checked. */
function neededBy(manifest: Manifest, wantsDevPackages: boolean, checked: readonly string[]): readonly string[] {
  const { include } = autoloadedCode({ ...manifest, autoload: manifest.autoloadDev });
  const needsDev = wantsDevPackages || include.some((folder) => checked.some((path) => isWithin(path, folder)));
  return needsDev ? [...manifest.require, ...manifest.requireDev] : manifest.require;
}
