// `--watch`, through the built command.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LAUNCHER, psalmXml } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const SCALE = '<?php\nfunction weigh(int $grams): void {}\n';
const PROJECT = { 'psalm.xml': psalmXml(), 'src/scale.php': SCALE, 'src/use.php': '<?php\nweigh(1);\n' };

function watch(files, ...args) {
  const root = temporaryProject(files);
  const child = spawn(process.execPath, [LAUNCHER, '--watch', '--output-format=json', ...args], { cwd: root });
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill(), await exited));
  const [events, output] = [new EventEmitter(), { stdout: '', stderr: '' }];
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => void ((output[name] += text), events.emit('printed')));
  const until = async (isMet) => {
    while (!isMet()) await once(events, 'printed');
  };
  const reports = () => output.stdout.split('\n').slice(0, -1);
  const isIdle = () => reports().length === output.stderr.match(/Found .* Watching for changes\.\n/g)?.length;
  const latest = () => JSON.parse(reports().at(-1)).map(({ file_name, type }) => `${file_name} ${type}`);
  let seen = 0;
  return {
    child,
    exited,
    output,
    path: (name) => join(root, name),
    write(name, text) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    },
    /** Waits for a new report of exactly these issues. */
    async reported(...issues) {
      await until(() => reports().length > seen && isIdle() && latest().join() === issues.join());
      seen = reports().length;
    },
    failed: (pattern) =>
      until(() => pattern.test(output.stderr) && output.stderr.endsWith('Could not check. Watching for changes.\n')),
  };
}

test('reports again after edits and saves by renaming, rewrites the report files, and ends on an interrupt', async () => {
  const watcher = watch(PROJECT, '--report=junit.xml');
  await watcher.reported();
  watcher.write('src/use.php', '<?php\nweigh([]);\n');
  await watcher.reported('src/use.php InvalidArgument');
  expect(readFileSync(watcher.path('junit.xml'), 'utf8')).toContain('InvalidArgument');
  for (const [type, issues] of [
    ['array', []],
    ['int', ['src/use.php InvalidArgument']],
  ]) {
    watcher.write('src/scale.php.new', SCALE.replace('int', type));
    renameSync(watcher.path('src/scale.php.new'), watcher.path('src/scale.php'));
    await watcher.reported(...issues);
  }
  watcher.child.kill('SIGINT');
  expect(await watcher.exited).toEqual([0, null]);
});

test('sees files and folders come, move and go', async () => {
  const watcher = watch(PROJECT);
  await watcher.reported();
  watcher.write('src/deep/er/new.php', '<?php\nweigh();\n');
  await watcher.reported('src/deep/er/new.php TooFewArguments');
  renameSync(watcher.path('src/deep'), watcher.path('src/moved'));
  await watcher.reported('src/moved/er/new.php TooFewArguments');
  watcher.write('src/moved/er/new.php', '<?php\nweigh([]);\n');
  await watcher.reported('src/moved/er/new.php InvalidArgument');
  watcher.write('src/early.php', '<?php\nweigh();\n');
  await watcher.reported('src/early.php TooFewArguments', 'src/moved/er/new.php InvalidArgument');
  rmSync(watcher.path('src/early.php'));
  await watcher.reported('src/moved/er/new.php InvalidArgument');
  rmSync(watcher.path('src/moved'), { recursive: true });
  rmSync(watcher.path('src/scale.php'));
  await watcher.reported('src/use.php UndefinedFunction');
});

test('outlives a broken config, at the start or later, and follows the baseline', async () => {
  const watcher = watch({ ...PROJECT, 'psalm.xml': '<psalm', 'src/use.php': '<?php\nweigh([]);\n' });
  await watcher.failed(/error: .*psalm\.xml/);
  watcher.write('psalm.xml', psalmXml());
  await watcher.reported('src/use.php InvalidArgument');
  watcher.write('psalm.xml', psalmXml('errorBaseline="ci/known.xml"'));
  await watcher.failed(/known\.xml does not exist/);
  watcher.write(
    'ci/known.xml',
    '<files><file src="src/use.php"><InvalidArgument><code>[]</code></InvalidArgument></file></files>',
  );
  await watcher.reported();
  watcher.write('ci/known.xml', '<files/>');
  await watcher.reported('src/use.php InvalidArgument');
});

test('sees Composer install a package', async () => {
  const watcher = watch({
    'composer.json': { autoload: { classmap: ['src'] } },
    'src/a.php': '<?php\nnew Acme\\Tool();\n',
  });
  await watcher.reported('src/a.php UndefinedClass');
  watcher.write('vendor/acme/tool/Tool.php', '<?php\nnamespace Acme;\nclass Tool {}\n');
  const packages = [{ name: 'acme/tool', 'install-path': '../acme/tool', autoload: { 'psr-4': { 'Acme\\': '' } } }];
  watcher.write('vendor/composer/installed.json', JSON.stringify({ packages }));
  await watcher.reported();
});

test('loads an edited plugin again', async () => {
  const watcher = watch({ ...PROJECT, 'rules.mjs': 'export default { functions: {} };' }, '--plugin=rules.mjs');
  await watcher.reported();
  watcher.write('rules.mjs', "throw new Error('second edition');");
  await watcher.failed(/second edition/);
  watcher.write('rules.mjs', 'export default { functions: {} };');
  await watcher.reported();
});

test('ends when its reader has gone', async () => {
  const watcher = watch(PROJECT);
  await watcher.reported();
  watcher.child.stdout.destroy();
  await once(watcher.child.stdout, 'close');
  watcher.write('src/use.php', '<?php\nweigh([]);\n');
  expect(await watcher.exited).toEqual([0, null]);
});

const WRONG = '<?php\nweigh([]);\n';

test('follows a link to a folder, from when it is made until it is removed', async () => {
  const watcher = watch(PROJECT);
  const outside = temporaryProject({ 'a.php': WRONG });
  await watcher.reported();
  symlinkSync(outside, watcher.path('src/more'), 'junction');
  await watcher.reported('src/more/a.php InvalidArgument');
  watcher.write('src/more/deep/b.php', WRONG);
  await watcher.reported('src/more/a.php InvalidArgument', 'src/more/deep/b.php InvalidArgument');
  rmSync(watcher.path('src/more'));
  await watcher.reported();
});

test('follows the target of a link to a file', async () => {
  const watcher = watch(PROJECT);
  const outside = temporaryProject({ 'a.php': WRONG, 'b.php': WRONG });
  await watcher.reported();
  for (const name of ['a.php', 'b.php']) {
    symlinkSync(join(outside, name), watcher.path('next'));
    renameSync(watcher.path('next'), watcher.path('src/linked.php'));
    await watcher.reported('src/linked.php InvalidArgument');
    writeFileSync(join(outside, name), '<?php');
    await watcher.reported();
  }
});

test('follows a required file and a linked package outside the project', async () => {
  const outside = temporaryProject({ 'kit/Lid.php': '<?php' });
  const watcher = watch({
    ...PROJECT,
    'composer.json': {},
    'src/use.php': `<?php require '${outside}/lib/tare.inc'; tare(); new Lid();`,
  });
  await watcher.reported('src/use.php UndefinedFunction', 'src/use.php UndefinedClass');
  mkdirSync(join(outside, 'lib'));
  writeFileSync(join(outside, 'lib/tare.inc'), '<?php function tare(): void {}');
  await watcher.reported('src/use.php UndefinedClass');
  mkdirSync(watcher.path('vendor/acme'), { recursive: true });
  symlinkSync(join(outside, 'kit'), watcher.path('vendor/acme/kit'), 'junction');
  watcher.write('vendor/composer/installed.json', '[{"name": "acme/kit", "autoload": {"classmap": ["."]}}]');
  await watcher.reported('src/use.php UndefinedClass');
  writeFileSync(join(outside, 'kit/Lid.php'), '<?php class Lid {}');
  await watcher.reported();
});

test('waits for the target of a broken link', async () => {
  const watcher = watch(PROJECT);
  const target = join(temporaryProject({}), 'late.php');
  await watcher.reported();
  symlinkSync(target, watcher.path('src/linked.php'));
  await watcher.reported();
  writeFileSync(target, WRONG);
  await watcher.reported('src/linked.php InvalidArgument');
});
