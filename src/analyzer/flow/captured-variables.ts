// Tracks the types of variables that a closure holds by reference.
// The closure is checked for every type that is written to them, since it may run at any later time.
import type { Span } from '../../parser/php/ast.js';
import { isEmptyArray, makeArray } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { flatten, join } from '../../types/join.js';
import type { ArrayType, Type } from '../../types/model.js';
import { generalize, widenByStep, withoutErrors } from '../../types/widen.js';
import { mapArrays } from './narrow.js';

interface Capture {
  /** What the closure's body is checked for. */
  type: Type;
  growths: number;
}

export class CapturedVariables {
  /** By the position of the variable in its `use`. */
  private readonly captures = new Map<number, Capture>();
  private readonly grown = new Set<number>();

  /** The type for the closure's body, given what the variable holds where the closure is made. */
  capture(h: Hierarchy, use: Span, type: Type): Type {
    const known = this.captures.get(use.start);
    const capture = { type: known ? join(h, [known.type, type]) : type, growths: known?.growths ?? 0 };
    this.captures.set(use.start, capture);
    return capture.type;
  }

  write(h: Hierarchy, use: Span, written: Type): void {
    const [capture, type] = [this.captures.get(use.start), withoutErrors(written)];
    if (!capture || isSubtype(h, type, capture.type)) return;
    // An array that starts empty is a collection: the closure may run when it has any of its entries.
    const grown = isEmptyArray(capture.type) ? mapArrays(type, (array) => asCollection(h, array)) : type;
    capture.type = widenByStep(h, capture.type, grown, capture.growths);
    this.grown.add(use.start);
  }

  /** Whether the pass that has ended checked some closure for too narrow a type. */
  startAgain(): boolean {
    for (const position of this.grown) (this.captures.get(position) as Capture).growths++;
    const again = this.grown.size > 0;
    this.grown.clear();
    return again;
  }
}

/** An array with named keys is a record, and keeps its shape. */
function asCollection(h: Hierarchy, array: ArrayType): Type {
  if ([...array.fields.keys()].some((key) => typeof key === 'string')) return array;
  const flat = flatten(h, array);
  return makeArray({ ...flat, key: generalize(h, flat.key, 'literals'), nonEmpty: false });
}
