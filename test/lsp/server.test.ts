// The language server's documents, diagnostics and messages.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LAUNCHER, psalmXml } from '../support/command.js';
import { startEditor } from '../support/editor.js';
import { temporaryProject } from '../support/temporary-project.js';

const SCALE = '<?php\nfunction weigh(int $grams): void {}\n';
const USE = '<?php\nweigh(1);\n';
const PROJECT = { 'psalm.xml': psalmXml(), 'src/scale.php': SCALE, 'src/use.php': USE };

test('checks unsaved text, and counts columns in UTF-16', async () => {
  const editor = await startEditor(PROJECT);
  await editor.type('src/use.php', '<?php\r\necho "é🎵"; weigh(["ü"]);\r\n');
  const [diagnostic] = await editor.diagnosed('src/use.php', 'InvalidArgument');
  expect(diagnostic).toMatchObject({
    severity: 1,
    source: 'canticle',
    range: { start: { line: 1, character: 18 }, end: { line: 1, character: 23 } },
  });
  expect(diagnostic.message).toContain("'ü'");
  const range = diagnostic.range;
  await editor.connection.sendNotification('textDocument/didChange', {
    textDocument: { uri: editor.uriOf('src/use.php'), version: 2 },
    contentChanges: [{ range, text: '2' }],
  });
  await editor.diagnosed('src/use.php');
});

test('gives the reasons, and shows information mildly', async () => {
  const editor = await startEditor(PROJECT);
  await editor.type(
    'src/use.php',
    `<?php
    /** @param ArrayObject<int, int|string> $all */
    function fill(ArrayObject $all): void {}
    /** @param ArrayObject<int, int> $some */
    function pass(ArrayObject $some): void {
      /** @psalm-trace $some */
      fill($some);
    }`,
  );
  const [trace, error] = await editor.diagnosed('src/use.php', 'Trace', 'InvalidArgument');
  expect(trace.severity).toBe(3);
  expect(error.message).toMatch(/\n.*invariant/);
});

test('rechecks the other open files after an edit, and goes back to the disk on closing', async () => {
  const editor = await startEditor(PROJECT);
  await editor.type('src/use.php', USE);
  await editor.diagnosed('src/use.php');
  await editor.type('src/scale.php', SCALE.replace('int', 'array'));
  await editor.diagnosed('src/use.php', 'InvalidArgument');
  await editor.connection.sendNotification('textDocument/didClose', {
    textDocument: { uri: editor.uriOf('src/scale.php') },
  });
  await editor.diagnosed('src/use.php');
});

test('follows the disk', async () => {
  const editor = await startEditor(PROJECT);
  await editor.type('src/use.php', '<?php\nmeasure();\n');
  await editor.diagnosed('src/use.php', 'UndefinedFunction');
  writeFileSync(join(editor.root, 'src/ruler.php'), '<?php\nfunction measure(int $unit): void {}\n');
  await editor.diagnosed('src/use.php', 'TooFewArguments');
});

test('keeps the repaired text of a completion out of the diagnostics', async () => {
  const editor = await startEditor(PROJECT);
  expect(await editor.complete('src/use.php', '<?php\n(new DateTime())->‸\n')).not.toEqual([]);
  await editor.diagnosed('src/use.php', 'ParseError');
});

test('reports a broken config once, and recovers with the unsaved text', async () => {
  const editor = await startEditor({ ...PROJECT, 'psalm.xml': '<psalm' });
  await editor.until(() => editor.messages.length > 0);
  expect(await editor.hover('src/use.php', '<?php\n‸weigh([]);\n')).toBeNull();
  expect(editor.messages).toEqual([expect.stringMatching(/^Canticle cannot check: \S*psalm\.xml is not valid/)]);
  writeFileSync(join(editor.root, 'psalm.xml'), psalmXml());
  await editor.diagnosed('src/use.php', 'InvalidArgument');
});

test("takes the command's flags, and keeps a plugin's printing out of the protocol", async () => {
  const files = { 'a.php': SCALE, 'noisy.mjs': "console.log('hello'); export default { functions: {} };" };
  const editor = await startEditor(files, ['--plugin=noisy.mjs', '.']);
  await editor.type('a.php', `${SCALE}weigh([]);`);
  await editor.diagnosed('a.php', 'InvalidArgument');
});

test('ends with 0 after a shutdown, and with 1 when the editor just goes away', async () => {
  const editor = await startEditor(PROJECT);
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.exited).toEqual([0, null]);
  const abandoned = await startEditor(PROJECT);
  abandoned.server.stdin.end();
  expect(await abandoned.exited).toEqual([1, null]);
});

test('follows only PHP files, clears the diagnostics of one that closes, and logs a warning once', async () => {
  const editor = await startEditor({ ...PROJECT, 'psalm.xml': psalmXml('findUnusedCode="true"') });
  const close = (uri) => editor.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  const others = { [editor.uriOf('notes.txt')]: 'plaintext', 'untitled:1': 'php' };
  for (const [uri, languageId] of Object.entries(others)) {
    const textDocument = { uri, languageId, version: 1, text: USE };
    await editor.connection.sendNotification('textDocument/didOpen', { textDocument });
    const position = { line: 1, character: 1 };
    expect(await editor.connection.sendRequest('textDocument/hover', { textDocument, position })).toBeNull();
    await close(uri);
  }
  await editor.type('src/use.php', '<?php function lose(mixed $any): void { $copy = $any; }');
  expect(await editor.diagnosed('src/use.php', 'MixedAssignment')).toMatchObject([{ severity: 4 }]);
  await editor.type('src/use.php', '<?php weigh();');
  await editor.diagnosed('src/use.php', 'TooFewArguments');
  await close(editor.uriOf('src/use.php'));
  await editor.diagnosed('src/use.php');
  expect([...editor.published.keys()]).toEqual([editor.uriOf('src/use.php')]);
  expect(editor.logs).toEqual([expect.stringContaining('findUnusedCode')]);
});

test("takes the flags of VS Code's client, and answers over Node's channel", async () => {
  const server = fork(LAUNCHER, ['lsp', '--node-ipc', `--clientProcessId=${process.pid}`], { execArgv: [] });
  onTestFinished(() => void server.kill());
  server.send({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { processId: null, capabilities: {} } });
  expect(await once(server, 'message')).toMatchObject({ 0: { result: { serverInfo: { name: 'canticle' } } } });
});

test('finds the config above the folder that a linked root leads to', async () => {
  const project = temporaryProject(PROJECT);
  const editor = await startEditor({}, [], {}, (root) => {
    symlinkSync(join(project, 'src'), join(root, 'link'), 'junction');
    return join(root, 'link');
  });
  await editor.type('use.php', '<?php weigh([]);');
  expect(await editor.diagnosed('use.php', 'InvalidArgument')).toHaveLength(1);
});
