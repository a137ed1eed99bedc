// What is known about the expressions of a body that have been inferred. Inferring one again overwrites its facts.

import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import type { BoundAssertion } from '../conditions/assertions.js';

export class ExpressionFacts {
  readonly types = new Map<Expr, Type>();
  readonly fromDocblock = new Set<Expr>();
  /** Calls that give the same value when they are repeated. */
  readonly repeatableCalls = new Set<Expr>();
  /** Properties read under `isset`, `empty` or `??`, whose type has a null added for being missing. */
  readonly optionalReads = new Set<Expr>();
  /** Properties that a plugin describes. Like a column of an unsaved record, they may be null whatever their type. */
  readonly describedReads = new Set<Expr>();
  /** The type that a link of a `?->` chain has when the chain gets that far. */
  readonly chainTypes = new Map<Expr, Type>();
  /** Paths for the subjects of `switch` and `match` that have none of their own. */
  readonly temporaries = new Map<Expr, string>();
  /** What a call asserts: one list for each method that it may reach. */
  readonly callAssertions = new Map<Expr, BoundAssertion[][]>();
  /** What holds once a generator that has yielded a call's result is resumed. */
  readonly resumeAssertions = new Map<Expr, readonly BoundAssertion[]>();

  setFromDocblock(expr: Expr, fromDocblock: boolean): void {
    if (fromDocblock) this.fromDocblock.add(expr);
    else if (this.fromDocblock.size > 0) this.fromDocblock.delete(expr);
  }
}
