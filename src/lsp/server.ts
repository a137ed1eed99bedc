// The language server: follows the editor's documents and the disk, and asks a session about them.
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  MarkupKind,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import type { Cursor } from '../host/watch/cursor.js';
import { InputError, messageOf } from '../issues/input-error.js';
import type { ProjectRequest } from '../host/project.js';
import { Scheduler } from '../host/watch/scheduler.js';
import { Session } from '../host/watch/session.js';
import { ownVersion } from '../host/version.js';
import { diagnosticOf, hoverOf, itemsOf } from './answers.js';
import { Snapshot } from './snapshot.js';

const CAPABILITIES: InitializeResult['capabilities'] = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['>', ':'] },
};

/** The process ends when the editor says so, or goes away. `requestIn` is given the editor's folder. */
export function serve(requestIn: (root: string) => ProjectRequest): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    new Server(connection, requestIn(rootOf(params)), params).listen();
    return { capabilities: CAPABILITIES, serverInfo: { name: 'canticle', version: ownVersion() } };
  });
  connection.listen();
}

function rootOf({ workspaceFolders, rootUri }: InitializeParams): string {
  return pathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '') ?? process.cwd();
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

class Server {
  private readonly session: Session;
  private readonly scheduler: Scheduler;
  /** The open PHP files, by URI. */
  private readonly open = new Map<string, Snapshot>();
  private readonly warned = new Set<string>();
  private lastFailure: string | undefined;

  constructor(
    private readonly connection: Connection,
    request: ProjectRequest,
    private readonly params: InitializeParams,
  ) {
    this.session = new Session(request);
    this.scheduler = new Scheduler(this.session, {
      work: () => this.diagnose(),
      fail: (error) => this.fail(error),
      warn: (text) => this.warn(text),
    });
  }

  listen(): void {
    const { connection, session } = this;
    const takesMarkdown =
      this.params.capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.edit(document));
    documents.onDidClose(({ document }) => this.close(document.uri));
    documents.onDidSave(({ document }) => this.changedOnDisk([document.uri]));
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.changedOnDisk(changes.map(({ uri }) => uri)));
    connection.onInitialized(() => this.scheduler.start());
    connection.onShutdown(() => this.scheduler.stop());
    connection.onHover((at) =>
      this.answer(at, async (cursor, snapshot) => {
        const found = await session.ask('hover', cursor);
        return found ? hoverOf(found, snapshot, takesMarkdown) : null;
      }),
    );
    connection.onCompletion((at) =>
      this.answer(at, async (cursor, snapshot) => itemsOf(await session.ask('complete', cursor), snapshot)),
    );
  }

  private edit(document: TextDocument): void {
    const path = pathOf(document.uri);
    if (path === undefined || (document.languageId !== 'php' && !path.endsWith('.php'))) return;
    const snapshot = new Snapshot(path, document);
    this.open.set(document.uri, snapshot);
    this.session.edit(path, snapshot.bytes);
    this.scheduler.request();
  }

  private close(uri: string): void {
    const snapshot = this.open.get(uri);
    if (!snapshot) return;
    this.open.delete(uri);
    this.session.edit(snapshot.path, undefined);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.scheduler.request();
  }

  private changedOnDisk(uris: readonly string[]): void {
    this.scheduler.request(uris.flatMap((uri) => pathOf(uri) ?? []));
  }

  private async diagnose(): Promise<void> {
    const snapshots = [...this.open.values()];
    const { report } = await this.session.ask(
      'checkOnly',
      snapshots.map(({ path }) => path),
    );
    this.lastFailure = undefined;
    for (const warning of report.warnings) this.warn(warning);
    // A document that has changed since is left to the next round.
    for (const snapshot of snapshots.filter((each) => this.open.get(each.uri) === each)) {
      const diagnostics = report.issues
        .filter(({ file_path }) => file_path === snapshot.path)
        .map((issue) => diagnosticOf(issue, snapshot));
      void this.connection.sendDiagnostics({ uri: snapshot.uri, version: snapshot.version, diagnostics });
    }
  }

  private async answer<T>(
    at: TextDocumentPositionParams,
    find: (cursor: Cursor, snapshot: Snapshot) => Promise<T>,
  ): Promise<T | null> {
    const snapshot = this.open.get(at.textDocument.uri);
    if (!snapshot) return null;
    try {
      return await find(
        { path: snapshot.path, bytes: snapshot.bytes, offset: snapshot.offsetAt(at.position) },
        snapshot,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.show(error.message);
      return null;
    }
  }

  /** Without a check, the old diagnostics would point into text that has moved on. */
  private fail(error: unknown): void {
    for (const { uri, version } of this.open.values())
      void this.connection.sendDiagnostics({ uri, version, diagnostics: [] });
    if (error instanceof InputError) return this.show(error.message);
    this.connection.console.error((error instanceof Error && error.stack) || String(error));
    this.show(`This is a bug; please report it. ${messageOf(error)}`);
  }

  private show(failure: string): void {
    if (failure === this.lastFailure) return;
    this.lastFailure = failure;
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message: `Canticle cannot check: ${failure}`,
    });
  }

  private warn(warning: string): void {
    if (!this.warned.has(warning)) this.connection.console.warn(warning);
    this.warned.add(warning);
  }
}
