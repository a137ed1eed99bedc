// The state of checking one file: what it is checked against, and what has been found.
import type { IssueName } from '../issues/catalogue.js';
import type { Finding } from '../issues/finding.js';
import { InputError, messageOf } from '../issues/input-error.js';
import type { PhpFile, Span } from '../parser/php/ast.js';
import type { Codebase } from '../symbols/codebase.js';
import type { Type } from '../types/model.js';
import { printType } from '../types/print.js';
import { union } from '../types/union.js';
import type { TypeRecorder } from './editor/type-recorder.js';
import { PersistentMap } from './flow/persistent-map.js';
import type { Binding } from './flow/scope.js';
import type { Plugin } from './plugin.js';
import type { Settings } from './settings.js';
import { type Trial, truncation } from './trial.js';

export type Details = Pick<Finding, 'reasons' | 'symbol' | 'otherSymbol' | 'hasOneName' | 'mayRepeat'>;

export class FileCheck {
  readonly findings: Finding[] = [];
  /** The symbols that tests on the way to a declaration have shown to exist, in lower case. */
  readonly guards = new Map<Span, readonly string[]>();
  /** The symbols that any test in the file has asked for, in lower case. */
  readonly testedSymbols = new Set<string>();
  expressions = 0;
  mixedExpressions = 0;
  /** The variables that the file's top-level code leaves. */
  globals = new PersistentMap<Binding>();
  /** The source in which generic calls are to be explained. */
  explained: Span | undefined;
  /** Records the types at an editor's cursor. */
  recorder: TypeRecorder | undefined;
  private readonly traces = new Map<Finding, Type>();

  constructor(
    readonly codebase: Codebase,
    readonly file: PhpFile,
    readonly settings: Settings,
    readonly plugins: readonly Plugin[],
  ) {}

  get strictTypes(): boolean {
    return this.file.strictTypes || this.settings.forcesStrictTypes === true;
  }

  report(type: IssueName, at: Span, message: string, details?: Details): void {
    this.findings.push({ type, message, start: at.start, end: at.end, ...details });
  }

  /** Does some work, and keeps only those of its findings that pass the test. */
  keeping<T>(isKept: (finding: Finding) => boolean, work: () => T): T {
    const { findings } = this;
    const first = findings.length;
    const result = work();
    findings.push(...findings.splice(first).filter(isKept));
    return result;
  }

  existingAt({ start }: Span): string[] {
    return [...this.guards].flatMap(([at, names]) => (at.start <= start && start < at.end ? names : []));
  }

  trace(at: Span, label: string, type: Type): void {
    const finding: Finding = { type: 'Trace', message: label, start: at.start, end: at.end };
    this.findings.push(finding);
    this.traces.set(finding, type);
  }

  /** The findings, with one trace for each place, however often its code was checked. */
  results(): Finding[] {
    const traced = new Map<string, [Finding, Type[]]>();
    const others = this.findings.filter((finding) => {
      const type = this.traces.get(finding);
      const key = `${finding.start} ${finding.message}`;
      if (type) traced.set(key, [finding, [...(traced.get(key)?.[1] ?? []), type]]);
      return !type;
    });
    const traces = Array.from(traced.values(), ([finding, types]) => ({
      ...finding,
      message: `${finding.message}: ${printType(union(types))}`,
    }));
    return [...others, ...traces];
  }

  /** Starts a pass whose findings can be taken back, together with what it adds to `lists`. */
  startTrial(lists: readonly unknown[][] = []): Trial {
    const { findings, expressions, mixedExpressions, recorder } = this;
    const first = findings.length;
    const truncate = truncation([findings, recorder?.kept ?? [], ...lists]);
    return {
      findings: () => findings.slice(first),
      undo: () => {
        truncate();
        this.expressions = expressions;
        this.mixedExpressions = mixedExpressions;
      },
    };
  }

  /** Runs one unit of work. A bug of ours in it becomes an issue there, and the run goes on. */
  guard(at: Span, what: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      // A user's plugin that fails is bad input, and stops the run.
      if (error instanceof InputError) throw error;
      this.report('InternalError', at, `Canticle failed while checking ${what}: ${messageOf(error)}`);
    }
  }
}
