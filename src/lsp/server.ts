// The language server: follows the editor's documents and the disk, and has a session check them.
import { fileURLToPath } from 'node:url';
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  IPCMessageReader,
  IPCMessageWriter,
  MarkupKind,
  MessageType,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { realPath } from '../host/files/disk.js';
import type { ProjectRequest } from '../host/project.js';
import { ownVersion } from '../host/version.js';
import type { Cursor } from '../host/watch/cursor.js';
import { Scheduler } from '../host/watch/scheduler.js';
import { Session } from '../host/watch/session.js';
import { InputError, messageOf } from '../issues/input-error.js';
import { DocumentVersion } from './document-version.js';
import { diagnosticOf, hoverOf, itemsOf } from './protocol.js';

const CAPABILITIES: InitializeResult['capabilities'] = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['>', ':'] },
};

/** The process ends when the editor says so, or goes away. `requestIn` is given the editor's folder. */
export function serve(requestIn: (root: string) => ProjectRequest, usesIpc = false): void {
  const connection = usesIpc
    ? createConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
    : createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    new Server(connection, requestIn(rootOf(params)), params).listen();
    return { capabilities: CAPABILITIES, serverInfo: { name: 'canticle', version: ownVersion() } };
  });
  connection.listen();
}

/** The real folder, in which the command would start too, so that both find the same config. */
function rootOf({ workspaceFolders, rootUri }: InitializeParams): string {
  return realPath(pathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '') ?? process.cwd());
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

class Server {
  private readonly session: Session;
  private readonly scheduler: Scheduler;
  /** The open PHP files, by URI. */
  private readonly open = new Map<string, DocumentVersion>();
  private readonly warned = new Set<string>();
  private lastFailure: string | undefined;

  constructor(
    private readonly connection: Connection,
    request: ProjectRequest,
    private readonly params: InitializeParams,
  ) {
    this.session = new Session(request);
    this.scheduler = new Scheduler(this.session, {
      check: () => this.diagnose(),
      onError: (error) => this.fail(error),
      onWarning: (text) => this.warn(text),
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
      this.atCursor(at, async (cursor, document) => {
        const found = await session.call('hover', cursor);
        return found ? hoverOf(found, document, takesMarkdown) : null;
      }),
    );
    connection.onCompletion((at) =>
      this.atCursor(at, async (cursor, document) => itemsOf(await session.call('complete', cursor), document)),
    );
  }

  private edit(textDocument: TextDocument): void {
    const path = pathOf(textDocument.uri);
    if (path === undefined || (textDocument.languageId !== 'php' && !path.endsWith('.php'))) return;
    const document = new DocumentVersion(path, textDocument);
    this.open.set(textDocument.uri, document);
    this.session.edit(path, document.bytes);
    this.scheduler.schedule();
  }

  private close(uri: string): void {
    const document = this.open.get(uri);
    if (!document) return;
    this.open.delete(uri);
    this.session.edit(document.path, undefined);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.scheduler.schedule();
  }

  private changedOnDisk(uris: readonly string[]): void {
    this.scheduler.schedule(uris.flatMap((uri) => pathOf(uri) ?? []));
  }

  private async diagnose(): Promise<void> {
    const documents = [...this.open.values()];
    const { report } = await this.session.call(
      'checkOnly',
      documents.map(({ path }) => path),
    );
    this.lastFailure = undefined;
    for (const warning of report.warnings) this.warn(warning);
    // A document that has changed since is left to the next check.
    for (const document of documents.filter((each) => this.open.get(each.uri) === each)) {
      const diagnostics = report.issues
        .filter(({ file_path }) => file_path === document.path)
        .map((issue) => diagnosticOf(issue, document));
      void this.connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics });
    }
  }

  private async atCursor<T>(
    at: TextDocumentPositionParams,
    find: (cursor: Cursor, document: DocumentVersion) => Promise<T>,
  ): Promise<T | null> {
    const document = this.open.get(at.textDocument.uri);
    if (!document) return null;
    try {
      return await find(
        { path: document.path, bytes: document.bytes, offset: document.offsetAt(at.position) },
        document,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.showFailure(error.message);
      return null;
    }
  }

  /** Clears the diagnostics, whose ranges would no longer match the text. */
  private fail(error: unknown): void {
    for (const { uri, version } of this.open.values())
      void this.connection.sendDiagnostics({ uri, version, diagnostics: [] });
    if (error instanceof InputError) return this.showFailure(error.message);
    this.connection.console.error((error instanceof Error && error.stack) || String(error));
    this.showFailure(`This is a bug; please report it. ${messageOf(error)}`);
  }

  private showFailure(failure: string): void {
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
