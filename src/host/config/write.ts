// Writes a first psalm.xml, and records a baseline in an existing one.
import { join, resolve } from 'node:path';
import { InputError } from '../../issues/input-error.js';
import { escapeXml, toBytes } from '../../issues/text.js';
import { autoloadedCode } from '../composer/autoload.js';
import { manifestsAround } from '../composer/manifest.js';
import { requirePaths } from '../files/discovery.js';
import { kindOf, readFile, relativeName, writeAtomically } from '../files/disk.js';
import { type Config, configIn, isNeon, PHPSTAN_NAMES, PSALM_NAMES } from './config.js';

const USUAL_FOLDERS = ['src', 'lib', 'app'];
/** Captures the text up to the root element's name, and the element's attributes. */
const ROOT_TAG = /^((?:<!--[^]*?-->|<\?[^]*?\?>|[^<])*<psalm)((?:\s+[\w:]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/;
const BASELINE_ATTRIBUTE = /\serrorBaseline\s*=\s*(?:"[^"]*"|'[^']*')/;

/** Returns a message about the new file. */
export function createConfig(root: string, paths: readonly string[], errorLevel: number): string {
  const existing = configIn(root, PSALM_NAMES);
  if (existing) throw new InputError(`${existing} already exists`);
  requirePaths(root, paths);
  const entryFor = (path: string): string => {
    const element = kindOf(path) === 'file' ? 'file' : 'directory';
    return `        <${element} name="${escapeXml(relativeName(root, path) || '.')}"/>`;
  };
  const entries = (paths.length > 0 ? paths.map((path) => resolve(root, path)) : likelySources(root)).map(entryFor);
  const path = join(root, 'psalm.xml');
  writeAtomically(
    path,
    `<?xml version="1.0"?>
<psalm xmlns="https://getpsalm.org/schema/config" errorLevel="${errorLevel}" findUnusedCode="false">
    <projectFiles>
${[...new Set(entries)].join('\n')}
    </projectFiles>
</psalm>
`,
  );
  const hidden = configIn(root, PHPSTAN_NAMES);
  return `Wrote ${path}.${hidden ? ` Canticle now reads it instead of ${relativeName(root, hidden)}.` : ''}`;
}

function likelySources(root: string): string[] {
  const manifest = manifestsAround(root).find(({ folder }) => folder === root);
  const choices = [manifest ? autoloadedCode(manifest).include : [], USUAL_FOLDERS.map((name) => join(root, name))];
  const found = choices
    .map((paths) => paths.filter((path) => kindOf(path) !== undefined))
    .find((paths) => paths.length > 0);
  if (!found)
    throw new InputError(`Cannot tell where the code in ${root} is. Name its folders, as in "canticle --init src"`);
  return found;
}

/** Changes the one attribute and no other byte. Gives false if the file is not in a form that allows it. */
export function recordBaseline({ path, base }: Config, baseline: string): boolean {
  if (isNeon(path)) return false;
  const bytes = readFile(path, 'latin1');
  const [tag, start, attributes = ''] = ROOT_TAG.exec(bytes) ?? [];
  if (tag === undefined) return false;
  const setting = `errorBaseline="${toBytes(escapeXml(relativeName(base, baseline)))}"`;
  const changed = BASELINE_ATTRIBUTE.test(attributes)
    ? attributes.replace(BASELINE_ATTRIBUTE, (old) => old.charAt(0) + setting)
    : `${attributes}${/\r?\n\s*/.exec(attributes)?.[0] ?? ' '}${setting}`;
  writeAtomically(path, Buffer.from(start + changed + bytes.slice(tag.length), 'latin1'));
  return true;
}
