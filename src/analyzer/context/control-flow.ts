// The loops, branches and `try` blocks around the code being checked.

import type { Span } from '../../parser/php/ast.js';
import type { Decision } from '../conditions/repeats.js';
import type { Binding, Scope } from '../flow/scope.js';

/** The scopes that leave one loop or `switch` early. */
export interface Jumps {
  readonly breaks: Scope[];
  readonly continues: Scope[];
  readonly isSwitch: boolean;
}

export class ControlFlow {
  /** The innermost loop or branch. */
  block: Span | undefined;
  /** One entry for each enclosing loop or `switch`. */
  readonly jumps: Jumps[] = [];
  /** The conditions that enclosing and earlier branches have decided. */
  readonly decisions: Decision[] = [];
  /** The writes so far: one list for each enclosing `try`, and one for a closure's whole body. */
  readonly watchedWrites: [path: string, binding: Binding][][] = [];
  loopDepth = 0;
  /** The code has just been checked for a wider scope, and is followed only to learn what it leaves in this one. */
  isRepeating = false;
  /** The scope in which each inner loop last started, from which its next run resumes. */
  readonly loopHeads = new Map<Span, Scope>();
  /** The counters of the enclosing `for` loops. */
  readonly counters: string[] = [];
  /** How often a variable was read before any assignment, which a later round of a loop may have made. */
  undefinedReads = 0;
}
