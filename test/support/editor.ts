// Plays an editor: starts the built language server, and talks to it over stdio.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { LAUNCHER } from './command.js';
import { temporaryProject } from './temporary-project.js';

/** Marks the cursor in a text. */
const CURSOR = '‸';

export async function startEditor(files, args = [], capabilities = {}, rootIn = (folder) => folder) {
  const root = rootIn(temporaryProject(files));
  const server = spawn(process.execPath, [LAUNCHER, 'lsp', '--stdio', ...args], { stdio: ['pipe', 'pipe', 'ignore'] });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });
  const [events, published, messages, versions] = [new EventEmitter(), new Map(), [], new Map()];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (params) => void (published.set(params.uri, params), events.emit('notified')),
  );
  connection.onNotification(
    'window/showMessage',
    ({ message }) => void (messages.push(message), events.emit('notified')),
  );
  const logs = [];
  connection.onNotification('window/logMessage', ({ message }) => void logs.push(message));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(root).href, capabilities });
  await connection.sendNotification('initialized', {});

  const uriOf = (name) => pathToFileURL(join(root, name)).href;
  const until = async (find) => {
    while (!find()) await once(events, 'notified');
    return find();
  };
  const type = (name, text) => {
    const textDocument = { uri: uriOf(name), version: (versions.get(name) ?? 0) + 1 };
    versions.set(name, textDocument.version);
    return textDocument.version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'php', text },
        })
      : connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  };
  const requestAt = async (method, name, text) => {
    const lines = text.slice(0, text.indexOf(CURSOR)).split('\n');
    await type(name, text.replace(CURSOR, ''));
    return connection.sendRequest(method, {
      textDocument: { uri: uriOf(name) },
      position: { line: lines.length - 1, character: lines.at(-1).length },
    });
  };
  return {
    root,
    server,
    connection,
    exited,
    messages,
    logs,
    published,
    uriOf,
    until,
    type,
    hover: (name, text) => requestAt('textDocument/hover', name, text),
    complete: (name, text) => requestAt('textDocument/completion', name, text),
    /** Waits until the file's diagnostics have exactly these codes. */
    diagnosed: (name, ...codes) =>
      until(() => {
        const diagnostics = published.get(uriOf(name))?.diagnostics;
        return diagnostics?.map(({ code }) => code).join() === codes.join() && diagnostics;
      }),
  };
}
