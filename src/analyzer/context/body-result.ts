// What a body must give its caller, and what it has been seen to give.

import type { Entry } from '../../types/iteration.js';
import type { Assertion, Type } from '../../types/model.js';
import type { CasePass } from '../conditional-results.js';
import type { Scope } from '../flow/scope.js';
import type { Mismatch } from '../mismatch.js';

export interface Returned {
  readonly type: Type;
  readonly mismatches: readonly Mismatch[];
  readonly scope: Scope;
  /** Where its mismatches were reported. Absent for a `return` without a value. */
  readonly start: number | undefined;
}

export class BodyResult {
  /** What `return` is checked against. */
  declared: Type | undefined;
  /** What the caller of a closure would like. */
  expected: Type | undefined;
  /** Set in a pass for one branch of a conditional result. */
  casePass: CasePass | undefined;
  /** For a closure that is one test: what a true result says about its parameters. */
  guards: Assertion[] | undefined;
  hasSideEffects = false;
  readonly returns: Returned[] = [];
  readonly yields: Entry[] = [];
  /** What the generators behind `yield from` expect to be sent, in a closure that declares no result. */
  readonly sentToDelegates: Type[] = [];
}
