// A project that stays open, in this thread and in a session's.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { applyChanges, changesSince } from '../../src/host/watch/changes.js';
import { complete, hover } from '../../src/host/watch/cursor.js';
import { Session } from '../../src/host/watch/session.js';
import { Workspace } from '../../src/host/workspace.js';
import { linesOf, psalmXml } from '../support/command.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

const FILES = {
  'psalm.xml': psalmXml(),
  'src/tools/scale.php': '<?php function weigh(int $grams): void {}',
  'src/use.php': '<?php weigh([]);',
};
const WRONG_ARGUMENT = 'src/use.php:1 error InvalidArgument';

function createProject(more = {}) {
  const root = temporaryProject({ ...FILES, ...more });
  return { root, request: { root, paths: [], options: {} }, path: (name) => join(root, name) };
}

async function open(more) {
  const { root, request, path } = createProject(more);
  const workspace = await Workspace.open(request);
  const first = await workspace.check();
  const check = async () => {
    const { report, rechecked } = await workspace.check();
    return { lines: linesOf(report.issues), rechecked };
  };
  const save = async (files) => {
    writeFiles(root, files);
    await workspace.refresh(Object.keys(files).map(path));
    return check();
  };
  return { workspace, first, path, check, save };
}

describe('a workspace', () => {
  test('is not loaded again for an edit, or for the temporary files of an editor', async () => {
    const { workspace, path, save } = await open();
    const { project } = workspace;
    expect(await save({ 'src/use.php': '<?php weigh(1);', 'src/use.php~': '' })).toEqual({ lines: [], rechecked: 1 });
    await workspace.refresh([path('src/4913')]);
    expect(workspace.project).toBe(project);
  });

  test('keeps its results and trees when a file is added', async () => {
    const { workspace, path, save } = await open();
    const { tree } = workspace.inspect(path('src/use.php'));
    expect(await save({ 'src/new.php': '<?php weigh(1);' })).toEqual({ lines: [WRONG_ARGUMENT], rechecked: 1 });
    expect(workspace.inspect(path('src/use.php')).tree).toBe(tree);
  });

  test('sees a folder go', async () => {
    const { workspace, path, check } = await open();
    rmSync(path('src/tools'), { recursive: true });
    await workspace.refresh([path('src/tools')]);
    expect((await check()).lines).toEqual(['src/use.php:1 error UndefinedFunction']);
  });

  test('parses again when the PHP version changes', async () => {
    const { first, save } = await open({
      'src/use.php': '<?php function match(): void {}',
      'psalm.xml': psalmXml('phpVersion="7.4"'),
    });
    expect(first.report.issues).toEqual([]);
    expect(await save({ 'psalm.xml': psalmXml('phpVersion="8.0"') })).toEqual({
      lines: ['src/use.php:1 error ParseError'],
      rechecked: 2,
    });
  });

  test('keeps unsaved text over changes on the disk, until it is dropped', async () => {
    const { workspace, path, check, save } = await open();
    workspace.edit(path('src/use.php'), '<?php weigh(1);');
    expect((await save({ 'src/use.php': '<?php weigh();' })).lines).toEqual([]);
    expect((await save({ 'src/new.php': '' })).lines).toEqual([]);
    workspace.edit(path('src/use.php'), undefined);
    expect((await check()).lines).toEqual(['src/use.php:1 error TooFewArguments']);
  });

  test('is unchanged by an edit to a file that it lacks, that has gone, or that stays the same', async () => {
    const { workspace, path, check } = await open();
    const { tree } = workspace.inspect(path('src/use.php'));
    workspace.edit(path('notes.php'), '<?php gone();');
    workspace.edit(path('src/use.php'), FILES['src/use.php']);
    rmSync(path('src/tools/scale.php'));
    workspace.edit(path('src/tools/scale.php'), undefined);
    expect(await check()).toEqual({ lines: [WRONG_ARGUMENT], rechecked: 0 });
    expect(workspace.inspect(path('src/use.php')).tree).toBe(tree);
  });

  test('reports progress after each file', async () => {
    const steps = [];
    await (await Workspace.open(createProject().request)).check((done, total) => steps.push(`${done}/${total}`));
    expect(steps).toEqual(['0/2', '1/2', '2/2']);
  });

  test('gives an issue that has not changed as its position in the last result, even under a baseline', async () => {
    const { workspace, first, path } = await open({
      'psalm.xml': psalmXml('errorBaseline="known.xml"'),
      'known.xml': '<files><file src="src/use.php"><InvalidArgument><code>[]</code></InvalidArgument></file></files>',
      'src/a.php': '',
    });
    workspace.edit(path('src/a.php'), '<?php gone();');
    const second = await workspace.check();
    const changes = changesSince(first, second);
    expect(changes.issues).toMatchObject([{ type: 'UndefinedFunction' }, 0]);
    expect(applyChanges(first, changes)).toEqual(second);
  });
});

describe('the cursor', () => {
  async function at(text, name = 'src/use.php') {
    const { workspace, path } = await open();
    return [workspace, { path: path(name), bytes: text.replace('^', ''), offset: text.indexOf('^') }];
  }

  test('has a hover in a file outside the project, with offsets in the text before its repair', async () => {
    const found = hover(...(await at('<?php $a = ; $gra^ms = 1;', 'draft.php')));
    expect(found).toEqual({ start: 13, end: 19, text: '1 $grams' });
  });

  test.each(['<?php weigh(1 +^ 2);', '<?php // no^te'])('has no hover in %s', async (text) => {
    expect(hover(...(await at(text)))).toBeUndefined();
  });

  test("replaces a static property's dollar sign, and offers nothing without an operator", async () => {
    const code = '<?php final class Box { public static int $made = 0; } ';
    const { typed, members } = complete(...(await at(`${code}Box::$m^a`)));
    expect([typed.start - code.length, members.map(({ name }) => name)]).toEqual([
      5,
      expect.arrayContaining(['$made']),
    ]);
    expect(complete(...(await at(`${code}Box^`))).members).toEqual([]);
  });
});

describe('a session', () => {
  function start(more, plugins = []) {
    const { root, request, path } = createProject(more);
    const session = new Session({ ...request, plugins });
    onTestFinished(() => session.close());
    return { root, session, path, lines: async () => linesOf((await session.check()).report.issues) };
  }

  test('repeats a failure until the disk changes, and then starts again with the unsaved text', async () => {
    const { root, session, path, lines } = start({ 'psalm.xml': '<psalm' });
    session.edit(path('src/use.php'), '<?php weigh();');
    const failure = await lines().catch((error) => error);
    expect(failure).toMatchObject({ name: 'InputError', message: expect.stringContaining('not valid XML') });
    writeFiles(root, FILES);
    await expect(lines()).rejects.toBe(failure);
    session.refresh([path('psalm.xml')]);
    expect(await lines()).toEqual(['src/use.php:1 error TooFewArguments']);

    session.edit(path('src/use.php'), undefined);
    expect(await lines()).toEqual([WRONG_ARGUMENT]);
    writeFiles(root, { 'src/use.php': '<?php weigh(1);' });
    session.refresh([path('src/use.php')]);
    expect(await session.check()).toMatchObject({ report: { issues: [] }, rechecked: 1 });
    await session.close();
    await expect(lines()).rejects.toThrow('The project has been closed');
  });

  test('passes on an unexpected exception, and goes on after one in a hover', async () => {
    const { session, lines } = start();
    await expect(session.call('hover', {})).rejects.toMatchObject({ name: 'TypeError' });
    expect(await lines()).toEqual([WRONG_ARGUMENT]);
  });

  test('fails when its thread ends', async () => {
    const { lines } = start({ 'p.mjs': 'process.exit(3);' }, ['p.mjs']);
    await expect(lines()).rejects.toThrow('A thread stopped with code 3');
  });

  test('starts a new thread after an edit to a module', async () => {
    const files = { 'p.mjs': "export { default } from './rules.mjs';", 'rules.mjs': 'export default {};' };
    const { root, session, path, lines } = start(files, ['p.mjs']);
    expect(await lines()).toEqual([WRONG_ARGUMENT]);
    writeFiles(root, { 'rules.mjs': 'throw new Error("second edition"); export default {};' });
    session.refresh([path('rules.mjs')]);
    await expect(lines()).rejects.toThrow('second edition');
  });
});

test('a file is the same whichever link it is named through', async () => {
  const { workspace, path, save } = await open();
  symlinkSync(path('src'), path('link'), 'junction');
  const linked = path('link/use.php');
  const issuesOf = () => workspace.checkOnly([linked]).report.issues.map(({ type, file_path }) => [type, file_path]);
  expect(issuesOf()).toEqual([['InvalidArgument', linked]]);
  workspace.edit(linked, '<?php weigh();');
  await save({ 'src/use.php': '<?php' });
  expect(issuesOf()).toEqual([['TooFewArguments', linked]]);
  workspace.edit(path('src/use.php'), undefined);
  expect(issuesOf()).toEqual([['TooFewArguments', linked]]);
});

test('an unsaved edit changes what is required', async () => {
  const { workspace, path, check } = await open({
    'src/use.php': '<?php tare();',
    'lib/a.php': '<?php function tare() {}',
  });
  workspace.edit(path('src/tools/scale.php'), "<?php require 'lib/a.php';");
  expect((await check()).lines).toEqual([]);
  workspace.edit(path('src/tools/scale.php'), undefined);
  expect((await check()).lines).toEqual(['src/use.php:1 error UndefinedFunction']);
});
