// Writes a user's plugin from functions in a test. They are copied as text, so they can use nothing around them.
import { join } from 'node:path';
import { analyze } from 'canticle';
import { expect } from 'vitest';
import { temporaryProject } from './temporary-project.js';

export const PROBE = '<?php function probe(mixed ...$values): void {}';

function sourceOf(value) {
  if (typeof value === 'function') return String(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${sourceOf(each)}`)} }`;
}

export const moduleOf = (plugin) => `export default ${sourceOf(plugin)};`;

/** A module that reports, at each call of `probe`, what `question(project, call)` gives. Maps become `{ map }`. */
export const probing = (question, more = {}) => `
  const replace = (_, value) => (value instanceof Map ? { map: [...value] } : (value ?? (value === null ? null : 'none')));
  const returns = (call) => call.report('Trace', JSON.stringify((${question})(call.project, call), replace));
  export default { ...${sourceOf(more)}, functions: { probe: { returns } } };`;

export const answersIn = ({ issues }) =>
  issues.filter(({ type }) => type === 'Trace').map(({ message }) => JSON.parse(message));

export const analyzeWith = (module, sources) =>
  analyze({ sources, plugins: [join(temporaryProject({ 'p.mjs': module }), 'p.mjs')] });

/** The answer at the one call of `probe`, which is added unless `code` has it. */
export async function ask(question, code = '', sources = {}) {
  const main = `<?php ${code} ${code.includes('probe(') ? '' : 'probe();'}`;
  const answers = answersIn(await analyzeWith(probing(question), { 'a.php': main, 'probe.php': PROBE, ...sources }));
  expect(answers).toHaveLength(1);
  return answers[0];
}

/** The dumped types and the names of the other issues. */
export const brief = ({ issues }) =>
  issues.map(({ type, message }) => (type === 'Trace' ? message.replace('Dumped type: ', '') : type));

export const expectFailure = (run, message) =>
  expect(run).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(
      new RegExp(`^The plugin \\S*p\\.mjs failed in its (?!.*failed in its).*${message.source}`),
    ),
  });
