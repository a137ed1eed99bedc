// array_column, over rows that are arrays or objects.
import type { Call } from '../../analyzer/plugin.js';
import { arrayOf, isSealed, listOf, makeArray, valueTypeOf } from '../../types/arrays.js';
import { join } from '../../types/join.js';
import type { ArrayType, Atom, Field, Key, Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { fieldAt } from '../../types/operators/array-lookup.js';
import { isError, literalKey, MIXED, NEVER, NON_NEGATIVE_INT } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { membersOf, union } from '../../types/union.js';
import { isOmitted, type Rules, typeAt } from './arguments.js';
import { eachArray } from './array-views.js';
import { visibleProperties } from './objects.js';

function cellOfAtom(call: Call, row: Atom, name: Key | undefined): Field {
  if (row.kind === 'array') {
    return name === undefined ? { type: valueTypeOf(row), optional: true } : fieldAt(call.hierarchy, row, name);
  }
  if (isObject(row)) return visibleProperties(call, row).get(name ?? '') ?? { type: MIXED, optional: true };
  const isUnknown = row.kind === 'mixed' || row.kind === 'iterable' || row.kind === 'callable';
  return { type: isError(row) ? row : isUnknown ? MIXED : NEVER, optional: true };
}

/** What a row holds in the column that the argument at `position` names. */
function cellOf(call: Call, row: Type, position: number): Field {
  const name = literalKey(concrete(typeAt(call, position)));
  const cells = membersOf(concrete(row)).map((atom) => cellOfAtom(call, atom, name));
  const canBeWholeRow = membersOf(concrete(typeAt(call, position))).some(
    (atom) => atom.kind === 'null' || atom.kind === 'mixed',
  );
  const types = [...cells.map((cell) => cell.type), canBeWholeRow ? row : NEVER];
  return { type: join(call.hierarchy, types), optional: cells.some((cell) => cell.optional) };
}

function valueOf(call: Call, row: Type): Field {
  return isOmitted(call, 1) ? { type: row, optional: false } : cellOf(call, row, 1);
}

/** The result as a shape, if each row's place in it is known. */
function columnShape(call: Call, rows: ArrayType): Type | undefined {
  const fields = new Map<Key, Field>();
  let mayHaveSkipped = false;
  for (const row of rows.fields.values()) {
    const value = valueOf(call, row.type);
    if (value.type.kind === 'never') continue;
    const index = isOmitted(call, 2) ? undefined : cellOf(call, row.type, 2);
    const key = index ? literalKey(index.type) : fields.size;
    if (key === undefined || fields.has(key) || (index ? index.optional : mayHaveSkipped)) return undefined;
    mayHaveSkipped = row.optional || value.optional;
    fields.set(key, { type: value.type, optional: mayHaveSkipped });
  }
  return makeArray({ fields });
}

function column(call: Call, rows: ArrayType): Type {
  const shape = isSealed(rows) ? columnShape(call, rows) : undefined;
  if (shape) return shape;
  const row = valueTypeOf(rows);
  const value = valueOf(call, row);
  const nonEmpty = rows.nonEmpty && !value.optional;
  if (isOmitted(call, 2)) return listOf(value.type, nonEmpty);
  const index = cellOf(call, row, 2);
  // A row without the index column is appended.
  return arrayOf(union([toArrayKey(index.type), index.optional ? NON_NEGATIVE_INT : NEVER]), value.type, nonEmpty);
}

export const ARRAY_COLUMN: Rules = {
  array_column: { returns: (call) => eachArray(call, 0, (rows) => column(call, rows)) },
};
