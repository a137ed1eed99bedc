// One file in one role. It is parsed only when its summary is unknown, or its tree is needed.
import { messageOf } from '../issues/input-error.js';
import type { PhpFile } from '../parser/php/ast.js';
import type { FileRole } from '../symbols/resolve/scope.js';
import type { DeclaringFile } from '../symbols/sources.js';
import { type FileSummary, summarize } from './file-summary.js';
import type { Platform } from './platform.js';
import { parseSource, type SourceFile } from './source-file.js';

/** By the id of a unit. */
export type Summaries = Map<string, FileSummary>;

export class SourceUnit implements DeclaringFile {
  /** The message of the exception, if the parser threw one. The tree is then empty. */
  crash: string | undefined;
  private knownId: string | undefined;
  private parsed: PhpFile | undefined;

  constructor(
    readonly source: SourceFile,
    readonly role: FileRole,
    private readonly phpVersion: number,
    private readonly summaries: Summaries,
    private readonly digest: Platform['digest'],
  ) {}

  /** The same for files that parse alike. */
  get id(): string {
    return (this.knownId ??= this.source.id ?? `${this.digest(this.source.bytes)} ${this.phpVersion}`);
  }

  get tree(): PhpFile {
    return (this.parsed ??= this.parse());
  }

  get isSummarized(): boolean {
    return this.summaries.has(this.id);
  }

  get summary(): FileSummary {
    let summary = this.summaries.get(this.id);
    if (!summary) this.summaries.set(this.id, (summary = summarize(this.tree, this.source.bytes, this.digest)));
    return summary;
  }

  private parse(): PhpFile {
    try {
      return parseSource(this.source, this.phpVersion);
    } catch (error) {
      if (this.role !== 'project') throw error;
      this.crash = messageOf(error);
      return parseSource({ ...this.source, bytes: '' }, this.phpVersion);
    }
  }
}
