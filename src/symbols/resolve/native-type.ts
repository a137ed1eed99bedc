// From a native type declaration to a type.
import type { NativeType } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { intersectionOf } from '../../types/objects.js';
import { membersOf, union } from '../../types/union.js';
import { resolveClass } from './class-names.js';
import { NATIVE_KEYWORDS } from './keywords.js';
import type { TypeScope } from './scope.js';

export function resolveNativeType(node: NativeType, scope: TypeScope): Type {
  if ('members' in node) {
    const members = node.members.map((member) => resolveNativeType(member, scope));
    return node.kind === 'union' ? union(members) : intersectionOf(members.flatMap(membersOf));
  }
  const keyword = node.kind === 'keyword' ? NATIVE_KEYWORDS.get(node.name) : undefined;
  return keyword ?? resolveClass(scope, { name: node.name, at: node, inDocblock: false });
}
