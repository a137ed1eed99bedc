// The engine runs where there is no Node: here, in a context that has only JavaScript's own globals and text codecs.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const ENTRY = `
  import { reportOf } from './engine/checker.js';
  import { Engine } from './engine/engine.js';
  import { withDefaults } from './engine/options.js';
  import { PhpLibrary } from './engine/php-library.js';
  import { REPORTERS } from './issues/reporters/formats.js';
  import { toBytes } from './issues/text.js';

  const platform = { library: new PhpLibrary(library), digest: (bytes) => bytes };
  const files = [{ name: 'a.php', path: 'a.php', bytes: toBytes(code) }];
  const report = reportOf(Engine.of({ platform, options: withDefaults({}), files }).check());
  done(REPORTERS.codeclimate(report, { showInfo: true }));
`;

test('checks and reports without a Node module or global', async () => {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: fileURLToPath(new URL('../src', import.meta.url)) },
    bundle: true,
    platform: 'browser',
    // As in scripts/build.mjs.
    define: { 'process.arch': '"x64"' },
    write: false,
  });
  const library = readFileSync(new URL('../dist/php-library.txt', import.meta.url), 'latin1');
  const code = '<?php echo abs("caf\\u{e9} ☕");';
  const report = await new Promise((done) =>
    runInNewContext(outputFiles[0].text, { TextEncoder, TextDecoder, library, code, done }),
  );
  expect(JSON.parse(report)).toMatchObject([{ description: expect.stringContaining("'café ☕' is given") }]);
});
