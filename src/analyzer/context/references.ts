// The variables of a body that share their value with another place.

import type { Expr, Span } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';

export class References {
  /** The places that a write to a variable also changes. */
  readonly targets: Map<string, Expr[]>;
  /** The loop or branch in which each reference was made. */
  readonly blocks: Map<string, Span>;
  /** The `use` clauses that hold a variable by reference. */
  readonly captures: Map<string, Set<Span>>;
  /** The types that those closures may write to it. */
  readonly closureWrites: Map<string, Type>;
  /** The variables that another name may refer to. */
  readonly aliased: Set<string>;
  /** The types that by-reference parameters and static variables must keep. */
  readonly constraints: Map<string, Type>;

  constructor(original?: References) {
    this.targets = new Map(original?.targets);
    this.blocks = new Map(original?.blocks);
    this.captures = new Map(original?.captures);
    this.closureWrites = new Map(original?.closureWrites);
    this.aliased = new Set(original?.aliased);
    this.constraints = new Map(original?.constraints);
  }

  /** Every reference makes its variable aliased, so this tells whether there is anything to copy. */
  get isEmpty(): boolean {
    return this.aliased.size === 0;
  }
}
