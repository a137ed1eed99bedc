// Reads a type that a plugin writes.
import { parseTypeText } from '../../parser/docblock/parse.js';
import { createNameScope } from '../../parser/php/names.js';
import type { Type } from '../../types/model.js';
import { resolveType } from './docblock-type.js';
import { Notes, type TypeScope } from './scope.js';

/** Class names are full, and `parts` name other types. A string says why it cannot be read. */
export function readType(scope: TypeScope, text: string, parts: ReadonlyMap<string, Type>): Type | string {
  const node = parseTypeText(text);
  if ('issue' in node) return node.message;
  const notes = new Notes();
  const type = resolveType(node, { ...scope, names: createNameScope(''), templates: parts, notes });
  return notes.faults[0]?.message ?? type;
}
