// One version of an open document. It converts between offsets in UTF-8 bytes and the protocol's UTF-16 positions.
import { Buffer } from 'node:buffer';
import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Lines } from '../issues/lines.js';
import { toBytes } from '../issues/text.js';

export class DocumentVersion {
  readonly uri: string;
  readonly version: number;
  readonly bytes: string;
  private readonly lines: Lines;

  constructor(
    readonly path: string,
    document: TextDocument,
  ) {
    this.uri = document.uri;
    this.version = document.version;
    this.bytes = toBytes(document.getText());
    this.lines = new Lines(this.bytes);
  }

  offsetAt({ line, character }: Position): number {
    const start = this.lines.startOf(line + 1);
    return start + Buffer.byteLength(this.textOf(start, this.lines.endOf(line + 1)).slice(0, character));
  }

  rangeOf(start: number, end: number): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  private positionAt(offset: number): Position {
    const line = this.lines.lineAt(offset);
    return { line: line - 1, character: this.textOf(this.lines.startOf(line), offset).length };
  }

  private textOf(start: number, end: number): string {
    return Buffer.from(this.bytes.slice(start, end), 'latin1').toString('utf8');
  }
}
