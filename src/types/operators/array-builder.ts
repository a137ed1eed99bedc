// Builds the type of an array literal entry by entry, in time linear in its size.
import { makeArray, required, shapeOf } from '../arrays.js';
import type { Hierarchy } from '../hierarchy.js';
import { flatten } from '../join.js';
import { LIMITS } from '../limits.js';
import type { ArrayType, Field, Key, Type } from '../model.js';
import { literalKey } from '../scalars.js';
import { append, assignAt, spreadInto } from './array-edits.js';

export class ArrayBuilder {
  /** The entries, while every key is known. */
  private fields: Map<Key, Field> | undefined = new Map();
  private nextIndex = 0;
  private built: ArrayType | undefined;

  constructor(private readonly h: Hierarchy) {}

  copy(): ArrayBuilder {
    return Object.assign(new ArrayBuilder(this.h), this, { fields: this.fields && new Map(this.fields) });
  }

  /** Returns the key if the literal already has it. */
  add(key: Type | undefined, value: Type): Key | undefined {
    const literal = key ? literalKey(key) : this.nextIndex;
    if (this.fields && literal !== undefined) {
      const isRepeated = this.fields.has(literal);
      this.fields.set(literal, key?.kind === 'class-string' ? { ...required(value), keyType: key } : required(value));
      if (typeof literal === 'number') this.nextIndex = Math.max(this.nextIndex, literal + 1);
      return isRepeated ? literal : undefined;
    }
    const array = this.leaveShape();
    const added = key ? assignAt(this.h, array, key, value) : append(this.h, array, value);
    this.built = key && literal === undefined ? makeArray({ ...added, isList: false }) : added;
    return undefined;
  }

  spread(array: ArrayType): void {
    this.built = spreadInto(this.h, this.leaveShape(), array);
  }

  build(): ArrayType {
    if (this.built) return this.built;
    const fields = this.fields ?? new Map<Key, Field>();
    return fields.size > LIMITS.shapeFields ? flatten(this.h, makeArray({ fields })) : shapeOf(fields);
  }

  private leaveShape(): ArrayType {
    const array = this.build();
    this.fields = undefined;
    return array;
  }
}
