// Runs Composer, Psalm and Canticle.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CANTICLE = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));
const COMPOSER_FLAGS = [
  '--no-interaction',
  '--no-progress',
  '--no-scripts',
  '--no-plugins',
  '--ignore-platform-req=ext-*',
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

/** Installs into `folder`, unless an earlier run has. A step that fails leaves no folder behind. */
export function install(folder, { require, project, commit }) {
  if (existsSync(join(folder, 'vendor/autoload.php'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  if (require) writeFileSync(join(folder, 'composer.json'), JSON.stringify({ require }));
  const steps = [
    project && [
      'composer',
      'create-project',
      project,
      '.',
      '--prefer-source',
      '--keep-vcs',
      '--no-install',
      ...COMPOSER_FLAGS,
    ],
    commit && ['git', 'checkout', '--quiet', commit],
    ['composer', 'install', ...COMPOSER_FLAGS],
  ];
  for (const [command, ...args] of steps.filter(Boolean)) {
    const result = execute(command, args, folder);
    if (result.status === 0) continue;
    rmSync(folder, { recursive: true, force: true });
    throw new ToolError(`it cannot be installed, as ${command} ${args[0]} failed: ${complaintOf(result)}`);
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
