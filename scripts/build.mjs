// Builds dist/: the bundles, PHP's library and, unless --no-types is given, the declarations of the public API.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { buildLibrary } from './build-library.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');

/** Dependencies are bundled, because loading their hundreds of files would dominate a small run. */
async function bundle() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      index: 'src/index.ts',
      cli: 'src/cli/main.ts',
      'run-worker': 'src/host/threads/run-worker.ts',
      'pool-worker': 'src/host/threads/pool-worker.ts',
      'session-worker': 'src/host/watch/session-worker.ts',
    },
    // Every chunk lies directly in dist/, so that each finds the worker and the library beside itself.
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // php-parser takes the size of PHP's integers from this. Reports must be the same on every machine.
    define: { 'process.arch': '"x64"' },
    metafile: true,
    logLevel: 'warning',
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  writeNotices(Object.keys(metafile.inputs));
}

function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(join(ROOT, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(ROOT, folder))
      .filter((file) => /^licen[cs]e/i.test(file))
      .map(read);
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), notices.join(`\n${'-'.repeat(80)}\n`));
}

/** Declares src/index.ts and only the modules that its declarations import. */
async function declareTypes() {
  const { default: ts } = await import('typescript');
  const modules = new Set(['index']);
  for (const name of modules) {
    const fileName = join(ROOT, 'src', `${name}.ts`);
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
    if (diagnostics.length)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    const target = join(DIST, 'types', `${name}.d.ts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles) {
      modules.add(posix.join(posix.dirname(name), imported.replace(/\.js$/, '')));
    }
  }
}

/** The cache of one build means nothing to another. */
function writeStamp() {
  const hash = createHash('sha1');
  for (const name of readdirSync(DIST)
    .filter((each) => /\.(js|txt)$/.test(each))
    .sort())
    hash.update(readFileSync(join(DIST, name)));
  writeFileSync(join(DIST, 'stamp.txt'), hash.digest('hex'));
}

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });
rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
await Promise.all([bundle(), buildLibrary(DIST), flags['no-types'] || declareTypes()]);
writeStamp();
