// The global variables whose types the project's configuration states.
import { parseTypeText } from '../../parser/docblock/parse.js';
import { createNameScope } from '../../parser/php/names.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import type { Type } from '../../types/model.js';
import type { FileCheck } from '../file-check.js';

/** `name` has no `$`. */
export function declaredGlobal({ settings: { globals }, codebase, file }: FileCheck, name: string): Type | undefined {
  const text = globals && Object.hasOwn(globals, name) ? globals[name] : undefined;
  const node = text === undefined ? undefined : parseTypeText(text);
  return node && 'kind' in node
    ? resolveType(node, { ...codebase.scopeOf(file), names: createNameScope('') })
    : undefined;
}
