// Where the values in a body's variables came from, by their value ids.

import type { Expr } from '../../parser/php/ast.js';
import type { Binding } from '../flow/scope.js';
import type { UnknownValue } from '../flow/unknown-values.js';
import type { Jumps } from './control-flow.js';

/** A variable holds `source`, such as `get_class($a)`, which was read while `path` had this `valueId`. */
interface TypeName {
  readonly source: Expr;
  readonly path: string;
  readonly valueId: number;
  readonly loopDepth: number;
}

export class ValueFacts {
  /** The position of the parameter that each value came in by. */
  readonly parameters = new Map<number, number>();
  /** The values that came from arithmetic. */
  readonly calculated = new Set<number>();
  /** The bindings that hold one character, each with the loop pass that made it. */
  readonly characters = new Map<Binding, Jumps | undefined>();
  /** The values that name the class or the type of another. */
  typeNames: Map<number, TypeName> | undefined;
  /** The values of unknown type. They are reported at the end of the body. */
  readonly unknown: UnknownValue[] = [];

  /** The position of the parameter whose argument the binding still holds. */
  parameterIn(binding: Binding | undefined): number | undefined {
    return binding && this.parameters.get(binding.valueId);
  }
}
