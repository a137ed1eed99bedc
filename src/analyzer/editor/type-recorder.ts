// Checks a file in order to learn the types of a few of its nodes.
import type { Expr, Identifier, Name, PhpFile, Span } from '../../parser/php/ast.js';
import type { Codebase } from '../../symbols/codebase.js';
import type { Type } from '../../types/model.js';
import type { Solution } from '../../types/solver.js';
import type { CallSite } from '../calls/resolve.js';
import { runCheck } from '../check-file.js';
import type { Context } from '../context.js';
import { FileCheck } from '../file-check.js';
import type { Plugin } from '../plugin.js';
import type { Settings } from '../settings.js';

export interface EditorFile {
  readonly codebase: Codebase;
  readonly tree: PhpFile;
  readonly options: Settings;
  readonly plugins: readonly Plugin[];
}

/** An expression, a class's name in one, or a parameter's name. */
export type Node = Expr | Name | Identifier;

export interface RecordedType {
  readonly ctx: Context;
  readonly node: Node;
  readonly type: Type;
  readonly hasThis: boolean;
  readonly call: { readonly site: CallSite; readonly solution: Solution } | undefined;
}

export class TypeRecorder {
  /** From the final passes. A trait's code has one such pass for each class that uses it. */
  readonly kept: RecordedType[] = [];
  /** Also from the discarded passes, such as the first over a loop. */
  readonly all: RecordedType[] = [];

  constructor(
    private readonly offset: number,
    private readonly isWanted: (node: Node) => boolean,
  ) {}

  /** Each body is checked by itself, so only those around the offset need to be. */
  isOutside({ start, end }: Span): boolean {
    return this.offset < start || this.offset >= end;
  }

  record(ctx: Context, node: Node | undefined, type: Type, call?: RecordedType['call']): void {
    if (!node || !this.isWanted(node)) return;
    const recorded = { ctx, node, type, call, hasThis: ctx.scope.get('$this') !== undefined };
    this.kept.push(recorded);
    this.all.push(recorded);
  }
}

export function recordTypes(
  { codebase, tree, options, plugins }: EditorFile,
  offset: number,
  isWanted: (node: Node) => boolean,
): TypeRecorder {
  const check = new FileCheck(codebase, tree, options, plugins);
  check.recorder = new TypeRecorder(offset, isWanted);
  runCheck(check);
  return check.recorder;
}
