// What the statement and the operators around an expression say about it.

import type { Comment, Expr, Span } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';

export interface Annotation {
  readonly type: Type;
  readonly at: Span;
  /** For a `@var` without a name, the one assignment that it is about. */
  readonly assignment?: Expr;
}

export class EnclosingSyntax {
  /** The operand of the `throw` being checked. */
  thrown: Expr | undefined;
  /** The operand of the `return` being checked. */
  returned: Expr | undefined;
  /** The expression of the current statement, whose value is not used. */
  discarded: Expr | undefined;
  /** Under `@`, a missing element is expected. */
  isSilenced = false;
  /** The variable that the closure being inferred is assigned to, and so may call itself through. */
  assignedVariable: string | undefined;
  /** `@var` types that wait for an assignment in the current statement. */
  annotatedPaths: ReadonlyMap<string, Annotation> | undefined;
  /** Statement docblocks with `@satisfies` or `@template-params`, by the expression that they are about. */
  readonly expressionDocs = new Map<Expr, Comment>();
}
