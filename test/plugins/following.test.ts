// The disk cache, threads, an open workspace, `--watch` and the editor follow all that a plugin reads.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Scheduler } from '../../src/host/watch/scheduler.js';
import { Session } from '../../src/host/watch/session.js';
import { Workspace } from '../../src/host/workspace.js';
import { checkIn, psalmXml } from '../support/command.js';
import { startEditor } from '../support/editor.js';
import { analyzeRequest, requestIn } from '../support/in-process.js';
import { answersIn, moduleOf, PROBE, probing } from '../support/plugin.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

/** Enough for two threads. All but the first on a thread get their answer from `remember`. */
const USERS = 8;

function createProject(module, files) {
  const users = Array.from({ length: USERS }, (_, index) => [`src/use${index}.php`, '<?php probe();']);
  const base = { 'psalm.xml': psalmXml('cacheDirectory="cache"'), 'src/probe.php': PROBE, 'p.mjs': module };
  const root = temporaryProject({ ...base, ...Object.fromEntries(users), ...files });
  /** Null deletes. Gives the absolute paths. */
  const change = (changes) =>
    Object.entries(changes).map(([name, content]) => {
      if (content === null) rmSync(join(root, name), { recursive: true });
      else writeFiles(root, { [name]: content });
      return join(root, name);
    });
  return { root, change, request: requestIn(root, '--plugin=p.mjs') };
}

const everywhere = (answer) => Array(USERS).fill(answer);
const remembered = (question) => `(p) => p.remember('outer', () => p.remember('inner', () => (${question})(p)))`;
/** A question, and then steps of changed files and the answer. */
const inFile = (name, question, code, ...values) => [
  question,
  ...values.map((value) => [{ [name]: `<?php ${code.replace('VALUE', value)}` }, value]),
];
const readingFile = (name) => [
  `(p) => p.readText('${name}')`,
  [{}, 'none'],
  [{ [name]: 'a' }, 'a'],
  [{ [name]: 'b' }, 'b'],
  [{ [name]: null }, 'none'],
];
const installing = (version) => [
  { 'composer.json': {}, 'vendor/composer/installed.json': [{ name: 'a/b', version }] },
  version,
];

const ON_DISK = {
  'a text file': readingFile('daten/größe.json'),
  'a file without an extension': readingFile('.env'),
  'a file that is named like a scratch file': readingFile('routes.cache'),
  'a listed folder': [
    (p) => p.listFiles('db/schema', '.bak').join(),
    [{}, ''],
    [{ 'db/schema/a.bak': '' }, 'db/schema/a.bak'],
    [{ 'db/schema/é/b.bak': '' }, 'db/schema/a.bak,db/schema/é/b.bak'],
    [{ 'db/schema/é': null }, 'db/schema/a.bak'],
    [{ db: null }, ''],
  ],
  'installed.json': [(p) => p.packages[0].version, installing('1'), installing('2')],
  'an unchecked PHP file': inFile('config/a.php', (p) => p.readPhp('config/a.php')[0].value, 'VALUE;', 1, 2),
};

const IN_CODE = {
  'a checked file': inFile(
    'src/A.php',
    (p) => p.readPhp('./src/A.php')[0].children[0].value,
    'function f() { VALUE; }',
    1,
    2,
  ),
  'a body': inFile(
    'src/A.php',
    (p) => p.findClass('A').method('m').body()[0].value,
    'class A { function m() { VALUE; } }',
    1,
    2,
  ),
  "a trait's body": [
    (p) => p.findClass('A').method('m').body()[0].value,
    [{ 'src/A.php': '<?php class A { use T; }', 'src/T.php': '<?php trait T { function m() { 1; } }' }, 1],
    [{ 'src/T.php': '<?php trait T { function m() { 2; } }' }, 2],
  ],
  'an initializer': inFile(
    'src/A.php',
    (p) => p.findClass('A').property('a').initializer().value,
    'class A { public $a = VALUE; }',
    1,
    2,
  ),
  'an attribute': inFile(
    'src/A.php',
    (p) => p.findClass('A').method('m').attributes()[0].args[0].value.value,
    'class A { #[B(VALUE)] function m() {} }',
    1,
    2,
  ),
  'a docblock': inFile('src/A.php', (p) => p.findClass('A').docblock[4], '/** VALUE */ class A {}', 'a', 'b'),
  'a class and its parent': [
    (p) => p.findClass('A')?.isA('Countable'),
    [{}, 'none'],
    [{ 'src/A.php': '<?php class A extends B {}' }, false],
    [{ 'src/B.php': '<?php abstract class B implements Countable {}' }, true],
    [{ 'src/A.php': null }, 'none'],
  ],
  filesWith: [
    (p) => p.filesWith('größe').join(),
    [{ 'src/A.php': '<?php function f() { 1; }' }, ''],
    [{ 'src/A.php': '<?php function f() { größe(); }' }, 'src/A.php'],
    [{ 'src/B.php': '<?php // größe', 'src/A.php': null }, 'src/B.php'],
  ],
};

const kept = (question) => [
  probing(question),
  [
    {
      'src/A.php': '<?php class A extends B { function m() { self::N; fn(): self => 1; } }',
      'src/B.php': '<?php class B { const N = 1; }',
    },
    1,
  ],
  [{ 'src/B.php': '<?php class B { const N = 2; }' }, 2],
  [{ 'src/B.php': '<?php class B extends C {}', 'src/C.php': '<?php class C { const N = 3; }' }, 3],
];

const withModules = (cases) =>
  Object.entries(cases).map(([name, [question, ...steps]]) => [name, probing(remembered(question)), ...steps]);

const CASES = [
  ...withModules({ ...ON_DISK, ...IN_CODE }),
  ['a kept class', ...kept((p) => p.literalOf(p.remember('a', () => p.findClass('A')).constant('N')))],
  ['a kept body', ...kept((p) => p.remember('a', () => p.findClass('A').method('m').body())[0].value)],
  [
    'a kept node of a file',
    ...kept((p) => p.remember('a', () => p.readPhp('src/A.php')[0].children[0].children)[0].value),
  ],
  [
    'a docblock type',
    probing((p) => p.literalOf(p.propertyOf(p.parseType('A'), 'a')), {
      types: { 'my-type': (_, p) => p.parseType(p.readText('type.txt')) },
    }),
    [{ 'src/A.php': '<?php class A { /** @var my-type */ public $a; }', 'type.txt': '1' }, 1],
    [{ 'type.txt': '2' }, 2],
  ],
  [
    'a class alias',
    probing((p) => p.findClass('Short')?.name, { classAlias: (name, p) => p.readText(`${name}.txt`) }),
    [{}, 'none'],
    [{ 'Short.txt': 'A' }, 'none'],
    [{ 'src/A.php': '<?php class A {}' }, 'A'],
    [{ 'src/B.php': '<?php class Short {}' }, 'Short'],
  ],
];

describe.each(CASES)('%s', (_, module, ...steps) => {
  test('is followed by the disk cache', async () => {
    const { change, request } = createProject(module);
    for (const [changes, answer] of steps) {
      change(changes);
      expect(answersIn(await analyzeRequest({ ...request, useCache: true }))).toEqual(everywhere(answer));
    }
    expect((await analyzeRequest({ ...request, useCache: true })).rechecked).toBe(0);
  });

  test('is followed by an open workspace', async () => {
    const { change, request } = createProject(module, steps[0][0]);
    const workspace = await Workspace.open(request);
    for (const [changes, answer] of steps) {
      await workspace.refresh(change(changes));
      expect(answersIn((await workspace.check()).report)).toEqual(everywhere(answer));
    }
  });
});

test('a value that was computed from a class depends on it, also in files that do not name the class', async () => {
  const question = (p, { args: [object] }) => {
    const info = object ? p.classOf(object) : undefined;
    return p.remember('A', () => (info ?? p.findClass('A')).docblock);
  };
  const files = { 'src/A.php': '<?php class A {}', 'src/first.php': '<?php probe(new A());' };
  const { change, request } = createProject(probing(question), files);
  const workspace = await Workspace.open(request);
  await workspace.check();
  await workspace.refresh(change({ 'src/A.php': '<?php /** a */ class A {}' }));
  expect(answersIn((await workspace.check()).report)).toEqual(['/** a */', ...everywhere('/** a */')]);
});

test('a file that no plugin has read is checked by nothing again', async () => {
  const { change, request } = createProject(probing((p) => [p.readText('a.txt'), p.listFiles('db', '.sql')]));
  const workspace = await Workspace.open(request);
  await workspace.check();
  const { project } = workspace;
  await workspace.refresh(change({ 'db/a.sql.swp': '', 'a.txt~': '' }));
  expect(workspace.project).toBe(project);
  await workspace.refresh(change({ 'b.txt': '', 'db/a.txt': '' }));
  expect((await workspace.check()).rechecked).toBe(0);
});

test('results from two threads are followed by the disk cache', () => {
  const question = (p) => [p.readText('é.txt'), p.listFiles('db', '.sql'), p.filesWith('größe')].join();
  const { root, change } = createProject(probing(remembered(question)));
  for (const [changes, answer] of [
    [{}, ',,'],
    [{ 'é.txt': 'a' }, 'a,,'],
    [{ 'db/b.sql': '' }, 'a,db/b.sql,'],
    [{ 'src/probe.php': `${PROBE} // größe` }, 'a,db/b.sql,src/probe.php'],
  ]) {
    change(changes);
    expect(answersIn(checkIn(root, '--plugin=p.mjs', '--threads=2'))).toEqual(everywhere(answer));
  }
});

test.each([
  ['src/A.php', 'src/A.php'],
  ['config/a.php', './config/a.php'],
  ['src/A.php', 'link/A.php'],
])('unsaved text of %s counts when %s is read', async (name, path) => {
  const { root, change, request } = createProject(probing(`(p) => p.readPhp('${path}')[0].value`), {
    [name]: '<?php 1;',
  });
  symlinkSync(join(root, 'src'), join(root, 'link'), 'junction');
  const workspace = await Workspace.open(request);
  const answers = () => answersIn(workspace.checkOnly([join(root, 'src/use0.php')]).report);
  expect(answers()).toEqual([1]);
  workspace.edit(join(root, name), '<?php 2;');
  expect(answers()).toEqual([2]);
  await workspace.refresh(change({ 'src/new.php': '' }));
  expect(answers()).toEqual([2]);
  workspace.edit(join(root, name), undefined);
  expect(answers()).toEqual([1]);
});

describe('watching', () => {
  /** Gives a function that waits for this answer, or for an error that matches. */
  function watch(request) {
    const session = new Session(request);
    let [outcome, settled] = [];
    const scheduler = new Scheduler(session, {
      check: async () => void (outcome = answersIn((await session.check()).report)),
      onError: (error) => (outcome = error.message),
      onWarning: (warning) => (outcome = warning),
      onIdle: () => (settled = outcome),
    });
    onTestFinished(() => scheduler.stop());
    scheduler.start();
    return (answer) =>
      vi.waitFor(
        () => expect(settled).toEqual(answer instanceof RegExp ? expect.stringMatching(answer) : everywhere(answer)),
        20_000,
      );
  }

  test.each(withModules(ON_DISK))('sees %s', async (_, module, ...steps) => {
    const { change, request } = createProject(module, steps[0][0]);
    const answered = watch(request);
    await answered(steps[0][1]);
    for (const [changes, answer] of steps.slice(1)) {
      change(changes);
      await answered(answer);
    }
  });

  test('sees the repair of a file on which the first check failed', async () => {
    const { change, request } = createProject(
      probing((p) => JSON.parse(p.readText('a.json'))),
      { 'a.json': '{' },
    );
    const answered = watch(request);
    await answered(/p\.mjs failed/);
    change({ 'a.json': '1' });
    await answered(1);
  });

  test("sees a plugin's inputs", async () => {
    const start =
      "import { readFileSync } from 'node:fs'; const text = readFileSync(new URL('a.txt', import.meta.url), 'utf8');";
    const { change, request } = createProject(start + probing('() => text', { inputs: ['a.txt'] }), { 'a.txt': 'a' });
    const answered = watch(request);
    await answered('a');
    change({ 'a.txt': 'b' });
    await answered('b');
  });

  test('the editor watches a file that is first read for a document that is opened later', async () => {
    const returns = (call) => call.parseType(call.project.readText('type.txt'));
    const files = { 'psalm.xml': psalmXml(), 'src/probe.php': PROBE, 'src/a.php': '', 'type.txt': 'array' };
    const editor = await startEditor({ ...files, 'p.mjs': moduleOf({ functions: { probe: { returns } } }) }, [
      '--plugin=p.mjs',
    ]);
    await editor.type('src/a.php', '<?php echo [];');
    await editor.diagnosed('src/a.php', 'InvalidArgument');
    await editor.type('src/a.php', '<?php echo 1;');
    await editor.diagnosed('src/a.php');
    await editor.type('src/a.php', '<?php echo strlen(probe());');
    await editor.diagnosed('src/a.php', 'InvalidArgument');
    // The watch starts just after the diagnostics are sent.
    await vi.waitFor(
      () => {
        writeFiles(editor.root, { 'type.txt': 'string' });
        expect(editor.published.get(editor.uriOf('src/a.php')).diagnostics).toEqual([]);
      },
      { timeout: 20_000, interval: 200 },
    );
  });
});
