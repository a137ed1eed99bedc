// Array shapes, object shapes and intersections in docblocks.
import type { ShapeFieldNode, TypeNodeOf } from '../../parser/docblock/ast.js';
import { hasListKeys, isSealed, makeArray } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import { CALLABLE_ARRAY, intersect, intersectDeclared } from '../../types/intersect.js';
import type { ArrayType, Field, Key, ObjectType, Type } from '../../types/model.js';
import { CALLABLE, intersectionOf, objectShape } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, isError, literalKey, MIXED, NEVER, stringLiteral } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers } from '../../types/union.js';
import { type DocScope, invalid, resolveType } from './docblock-type.js';

export function resolveShape(node: TypeNodeOf<'shape'>, scope: DocScope): Type {
  const name = node.name.toLowerCase();
  const fields = new Map<Key, Field>();
  let next = 0;
  for (const field of node.fields) {
    const keyType = typeof field.key === 'object' ? resolveType(field.key, scope) : undefined;
    const key = keyType ? literalKey(keyType) : ((field.key as Exclude<ShapeFieldNode['key'], object>) ?? next);
    if (key === undefined)
      return keyType && isError(keyType) ? keyType : invalid(scope, node, 'A key of a shape must be one int or string');
    // The parser has reported a key that is written twice.
    if (fields.has(key) && key !== field.key) invalid(scope, field.type, `The shape has the key ${key} twice`);
    if (typeof key === 'number') next = Math.max(next, key + 1);
    fields.set(key, {
      type: resolveType(field.type, scope),
      optional: field.optional,
      keyType: keyType?.kind === 'class-string' ? keyType : undefined,
    });
  }
  for (const [key, field] of fields) {
    if (field.type.kind === 'never' && !field.optional) return NEVER;
    if (field.type.kind === 'never' && !node.rest && typeof key === 'string') fields.delete(key);
  }
  if (name === 'object' || name.replace(/^\\/, '') === 'stdclass') return withTemplateKeys(scope, objectShape(fields));
  if (name.startsWith('callable-'))
    return intersectionOf([fields.size === 2 ? makeArray({ fields }) : CALLABLE_ARRAY, CALLABLE]);
  if (!/^(non-empty-)?(array|list)$/.test(name))
    return invalid(scope, node, `Only array, list and object have shapes, not ${node.name}`);
  const isList = name.endsWith('list');
  if (isList && !hasListKeys(fields))
    return invalid(scope, node, 'The keys of a list are 0, 1, 2…, with the optional ones last');
  const rest = node.rest?.map((part) => resolveType(part, scope));
  const key = rest?.at(-2) ?? ARRAY_KEY;
  const value = rest ? (rest.at(-1) ?? MIXED) : NEVER;
  const isTuple = isList || (!rest && node.fields.every((field) => field.key === undefined));
  return makeArray({
    fields,
    key: key.kind === 'mixed' ? ARRAY_KEY : key,
    value,
    isList: isTuple,
    nonEmpty: name.startsWith('non-empty'),
  });
}

/** A property that is spelt like a template of strings is named by that template. */
function withTemplateKeys({ codebase, templates }: DocScope, shape: ObjectType): Type {
  return [...shape.fields.keys()].map(String).reduce((type: Type, key) => {
    const name = templates.get(key);
    const isName = name && everyMember(concrete(name), ({ kind }) => kind === 'string');
    return isName ? compute(codebase, 'named-field', [type, name, stringLiteral(key)]) : type;
  }, shape);
}

export function resolveIntersection(node: TypeNodeOf<'intersection'>, scope: DocScope): Type {
  const members = node.members.map((member) => resolveType(member, scope));
  // `Model&SomeTrait` is how authors tell an editor about the trait's members.
  scope.notes?.markOnlyNamed(node);
  const whole = members.reduce((all, next) =>
    mapMembers(all, (a) =>
      mapMembers(next, (b) => {
        if (a.kind === 'array' && b.kind === 'array') return combineShapes(scope, a, b);
        return intersectDeclared(scope.codebase, a, b);
      }),
    ),
  );
  if (whole.kind !== 'never' || members.includes(NEVER)) return whole;
  return invalid(scope, node, `No value is ${members.map((member) => printType(member)).join(' and ')} at once`);
}

/** `array{a: int}&array{b: int}` means the keys of both, although each shape alone allows no others. */
function combineShapes(scope: DocScope, a: ArrayType, b: ArrayType): Type {
  if (a.fields.size === 0 && b.fields.size === 0) return intersect(scope.codebase, a, b);
  const fields = new Map(a.fields);
  for (const [key, field] of b.fields) {
    const known = fields.get(key);
    const type = known ? intersect(scope.codebase, known.type, field.type) : field.type;
    if (type.kind === 'never') return NEVER;
    fields.set(key, { type, optional: field.optional && (known?.optional ?? true) });
  }
  const rest = isSealed(a) ? b : a;
  return makeArray({ fields, key: rest.key, value: rest.value, isList: (a.isList || b.isList) && hasListKeys(fields) });
}
