// The key and value types that `foreach` gets from an array, an iterable or an object.
import { asAncestor } from './ancestry.js';
import { arrayOf, keyTypeOf, valueTypeOf } from './arrays.js';
import type { Hierarchy } from './hierarchy.js';
import { intersect } from './intersect.js';
import type { Atom, IterableType, Type } from './model.js';
import { classType } from './objects.js';
import { ARRAY_KEY, MIXED } from './scalars.js';
import { concrete } from './traverse.js';
import { membersOf, union } from './union.js';

export interface Entry {
  readonly key: Type;
  readonly value: Type;
}

/** An iterable is an array or a `Traversable`. */
export function iterableCases(h: Hierarchy, { key, value }: IterableType): Atom[] {
  return [arrayOf(intersect(h, key, ARRAY_KEY), value), classType('Traversable', [key, value])];
}

/** Undefined for what is not iterable. */
export function entryOf(h: Hierarchy, type: Atom): Entry | undefined {
  switch (type.kind) {
    case 'array':
      return { key: keyTypeOf(type), value: valueTypeOf(type) };
    case 'iterable':
      return type;
    case 'class': {
      const traversable = asAncestor(h, type, 'Traversable');
      return traversable && { key: traversable.args[0] ?? MIXED, value: traversable.args[1] ?? MIXED };
    }
    case 'intersection': {
      const entries = type.parts.flatMap((part) => entryOf(h, part) ?? []);
      const both = (a: Entry, b: Entry): Entry => ({
        key: intersect(h, a.key, b.key),
        value: intersect(h, a.value, b.value),
      });
      return entries.length > 0 ? entries.reduce(both) : undefined;
    }
    default:
      return undefined;
  }
}

/** The entries of every iterable member; members that are not iterable add nothing, and `mixed` adds itself. */
export function entriesOf(h: Hierarchy, type: Type): Entry {
  const entries = membersOf(concrete(type)).flatMap((member) =>
    member.kind === 'mixed' ? unknownEntry(member) : (entryOf(h, member) ?? []),
  );
  return { key: union(entries.map((entry) => entry.key)), value: union(entries.map((entry) => entry.value)) };
}

function unknownEntry(type: Atom & { kind: 'mixed' }): Entry {
  return type.isError ? { key: type, value: type } : { key: MIXED, value: MIXED };
}
