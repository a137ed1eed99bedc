// Runs Composer, Psalm and Canticle.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CANTICLE = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));
const COMPOSER_FLAGS = [
  '--no-interaction',
  '--no-progress',
  '--no-scripts',
  '--no-plugins',
  '--ignore-platform-req=ext-*',
  '--ignore-platform-req=php+',
];

/** A tool could not do its job. The message says why. */
export class ToolError extends Error {}

function execute(command, args, cwd) {
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (result.error) throw new ToolError(`${command} cannot be started: ${result.error.message}`);
  return result;
}

/** The lines that name the cause, without the usage text that Composer adds. */
function complaintOf({ stdout, stderr }) {
  const lines = `${stderr}\n${stdout}`
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.includes('[--'));
  const cause = lines.findIndex((line) => /error|exception|could not|cannot|problem/i.test(line));
  return lines.slice(Math.max(cause, 0)).slice(0, 2).join(' ').slice(0, 300);
}

function step(folder, command, ...args) {
  const result = execute(command, command === 'composer' ? [...args, ...COMPOSER_FLAGS] : args, folder);
  if (result.status !== 0)
    throw new ToolError(`it cannot be installed, as ${command} ${args[0]} failed: ${complaintOf(result)}`);
}

/** An archive comes without its tests and development packages, so its config must do without them too. */
function unpack(folder, { archive, ownConfig, leftOut = [] }) {
  step(folder, 'composer', 'create-project', archive, '.', '--no-install', '--ignore-platform-req=php');
  rmSync(join(folder, 'composer.lock'), { force: true });
  for (const name of leftOut) mkdirSync(join(folder, name), { recursive: true });
  const edit = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
  edit(ownConfig, (text) => text.replace(/<plugins>.*<\/plugins>/s, ''));
  // Composer resolves development packages even under --no-dev.
  edit('composer.json', (text) =>
    JSON.stringify({ ...JSON.parse(text), 'require-dev': undefined, 'autoload-dev': undefined }),
  );
}

/** Installs into `folder`, unless an earlier run has. A step that fails leaves no folder behind. */
export function install(folder, library) {
  if (existsSync(join(folder, 'vendor/autoload.php'))) return folder;
  if (existsSync(folder)) throw new ToolError(`${folder} is in the way: it has no vendor/autoload.php.`);
  const { require, replace, archive, project, commit } = library;
  const draft = mkdtempSync(`${folder}-`);
  try {
    if (require) writeFileSync(join(draft, 'composer.json'), JSON.stringify({ require, replace }));
    if (archive) unpack(draft, library);
    if (project)
      step(draft, 'composer', 'create-project', project, '.', '--prefer-source', '--keep-vcs', '--no-install');
    if (commit) step(draft, 'git', 'checkout', '--quiet', commit);
    step(draft, 'composer', 'install');
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Writes a level 1 config whose relative paths start at the folder that a tool runs in. */
export function writeConfig(path, directories) {
  const escape = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  writeFileSync(
    path,
    `<?xml version="1.0"?>
<psalm xmlns="https://getpsalm.org/schema/config" errorLevel="1" phpVersion="8.2" resolveFromConfigFile="false"
       findUnusedCode="false" ensureOverrideAttribute="false">
  <projectFiles>${directories.map((name) => `<directory name="${escape(name)}"/>`).join('')}</projectFiles>
</psalm>
`,
  );
  return path;
}

function reportOf(tool, command, args, folder, config) {
  const result = execute(
    command,
    [...args, `--config=${config}`, '--output-format=json', '--no-cache', '--no-progress'],
    folder,
  );
  // Both tools exit with 2 when they have found errors.
  if ((result.status === 0 || result.status === 2) && result.stdout.startsWith('[')) return JSON.parse(result.stdout);
  throw new ToolError(`${tool} gave no report: ${complaintOf(result)}`);
}

export function runPsalm(binary, folder, config) {
  return reportOf('Psalm', binary, ['--threads=1'], folder, config);
}

export function runCanticle(folder, config) {
  return reportOf('Canticle', process.execPath, [CANTICLE], folder, config);
}
