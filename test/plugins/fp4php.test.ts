// Checks the PHP files in fp4php/ against the expectations in their comments, with a miniature of the library as a stub.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { unmetExpectations } from '../support/expectations.js';
import { temporaryProject } from '../support/temporary-project.js';

const FOLDER = new URL('fp4php/', import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), 'utf8');
const LIBRARY = { 'library.phpstub': read('library.phpstub') };

for (const name of readdirSync(FOLDER).filter((each) => each.endsWith('.php'))) {
  test(name, async () => {
    const root = temporaryProject({ ...LIBRARY, 'library.mjs': "export default { stubs: ['library.phpstub'] };" });
    expect(await unmetExpectations(name, read(name), [join(root, 'library.mjs'), 'fp4php'])).toEqual([]);
  });
}

const config = (plugins = '') =>
  `<psalm><stubs><file name="library.phpstub"/></stubs><plugins>${plugins}</plugins></psalm>`;
const INSTALLED = { packages: [{ name: 'fp4php/functional' }] };

test.each([
  [
    'on when psalm.xml names it',
    { 'psalm.xml': config('<pluginClass class="Fp\\PsalmPlugin\\FunctionalPlugin"/>') },
    'list<1>',
  ],
  ['on when Composer requires it', { 'composer.json': { require: { 'fp4php/functional': '^6' } } }, 'list<1>'],
  [
    'on when Composer has installed it',
    { 'composer.json': {}, 'vendor/composer/installed.json': INSTALLED },
    'list<1>',
  ],
  ['off otherwise', {}, "list<'a'|1>"],
])('the plugin is %s', async (_, files, type) => {
  const code = "<?php PHPStan\\dumpType(Fp\\Collection\\filter([1, 'a'], is_int(...)));";
  const root = temporaryProject({ ...LIBRARY, 'psalm.xml': config(), 'a.php': code, ...files });
  expect(await analyze({ root, paths: ['a.php'] })).toMatchObject({ issues: [{ message: `Dumped type: ${type}` }] });
});
