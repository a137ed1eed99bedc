// Writes docs/issues.md from the issue catalogue.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const INTRODUCTION = `# Issues

<!-- Written by "npm run docs" from src/issues/catalogue. Edit the catalogue, not this page. -->

Every issue that Canticle reports. An issue that is not an error at the project's [level](configuration.md#error-levels) is
information, which \`--show-info\` shows. Shortcodes below 1000 are Psalm's.

In each example, the code with the \`-\` lines has the issue, and the code with the \`+\` lines has no error at level 1.
The tests run both.`;

const SPECIAL_LEVELS = new Map([
  [0, 'Always information'],
  [-1, 'Always an error'],
  [-2, 'Off until a setting turns it on'],
]);
const USUAL_VERSION = '8.3';

function severity(name, level) {
  return (
    SPECIAL_LEVELS.get(name === 'Trace' ? 0 : level) ??
    (level === 1 ? 'An error at level 1' : `An error at levels 1 to ${level}`)
  );
}

/** The two examples as one listing. A line that both have further on is common to them. */
function difference(failing, passing) {
  const [before, after] = [failing, passing].map((code) => code.trimEnd().split('\n').slice(1));
  const lines = [];
  while (before.length > 0 || after.length > 0) {
    if (before[0] === after[0]) lines.push(` ${(before.shift(), after.shift())}`);
    else if (before.length > 0 && (after.length === 0 || !after.includes(before[0]))) lines.push(`-${before.shift()}`);
    else lines.push(`+${after.shift()}`);
  }
  return ['```diff', ...lines.map((line) => line.trimEnd()), '```'].join('\n');
}

function section([name, { level, shortcode, explanation, failing, passing, options }]) {
  const settings = Object.entries(options)
    .filter(([, value]) => value !== USUAL_VERSION)
    .map(([key, value]) => `\`${key}="${value}"\``);
  const facts = [severity(name, level), `Shortcode ${shortcode}`];
  if (settings.length > 0) facts.push(`The example needs ${settings.join(' and ')}`);
  const prose = explanation.replaceAll('<', '&lt;').replace(/[_*]/g, '\\$&');
  return [`## ${name}`, prose, `${facts.join('. ')}.`, ...(failing === '' ? [] : [difference(failing, passing)])].join(
    '\n\n',
  );
}

export function issueReference(catalogue, notReported) {
  const entries = Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1));
  const names = notReported.map((name) => `- \`${name}\``).join('\n');
  const missing = `## Not reported\n\nCanticle does not look for these issues of Psalm's. Configs and baselines may still name them.\n\n${names}`;
  return `${[INTRODUCTION, ...entries.map(section), missing].join('\n\n')}\n`;
}

async function load(module) {
  const entry = fileURLToPath(new URL(`../src/issues/${module}.ts`, import.meta.url));
  const {
    outputFiles: [bundle],
  } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString('base64')}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(
    new URL('../docs/issues.md', import.meta.url),
    issueReference((await load('catalogue')).CATALOGUE, (await load('names')).PSALM_ONLY),
  );
}
