// Runs the built command.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { temporaryProject } from './temporary-project.js';

export const LAUNCHER = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));
export const WRONG = { 'a.php': '<?php\nfunction weigh(int $grams): void {}\nweigh([]);\n' };

export function runIn(cwd, args, variables = {}) {
  const env = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, GITHUB_WORKFLOW: undefined, ...variables };
  return spawnSync(process.execPath, [LAUNCHER, ...args], { cwd, encoding: 'utf8', env, maxBuffer: 2 ** 28 });
}

export const run = (files, args, variables = {}) => runIn(temporaryProject(files), args, variables);

export const linesOf = (issues) =>
  issues.map(({ file_name, line_from, severity, type }) => `${file_name}:${line_from} ${severity} ${type}`);

/** The run's result, with its issues both whole and as one line each. */
export function checkIn(cwd, ...args) {
  const result = runIn(cwd, ['--output-format=json', '--show-info', ...args]);
  const issues = JSON.parse(result.stdout || '[]');
  return { ...result, issues, lines: linesOf(issues) };
}

export const check = (files, ...args) => checkIn(temporaryProject(files), ...args);

/** A psalm.xml that checks `src`. */
export const psalmXml = (attributes = '', elements = '') =>
  `<psalm ${attributes}><projectFiles><directory name="src"/></projectFiles>${elements}</psalm>`;
