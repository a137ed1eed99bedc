// Gives each type an id: a string that two types share exactly when they are the same type.
import type { Field, Key, WideningLimit, Signature, Type } from './model.js';

export function idOf(type: Type): string {
  return (type.id ??= computeId(type));
}

export function isSameType(a: Type, b: Type): boolean {
  return a === b || (a.kind === b.kind && idOf(a) === idOf(b));
}

/** Long ids are replaced by a digest, so that the id of a nested type does not repeat all of its parts. */
const LONGEST_ID = 200;

function computeId(type: Type): string {
  const id = fullId(type);
  if (id.length <= LONGEST_ID) return id;
  let [first, second, third] = [0x811c9dc5, 0x1505, 0x2545f491];
  for (let at = 0; at < id.length; at++) {
    const code = id.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x85ebca6b);
    third = Math.imul(third ^ (third >>> 13) ^ code, 0xc2b2ae35);
  }
  return `#${id.length}:${first}:${second}:${third}`;
}

function list(types: readonly Type[]): string {
  return types.map(idOf).join();
}

function optional(type: Type | undefined): string {
  return type ? `~(${idOf(type)})` : '';
}

function fieldIds(fields: ReadonlyMap<Key, Field>): string {
  if (fields.size === 0) return '';
  const ids: string[] = [];
  for (const [key, field] of fields) ids.push(`${JSON.stringify(key)}${field.optional ? '?' : ':'}${idOf(field.type)}`);
  return ids.sort().join();
}

function wideningLimitId(wideningLimit: WideningLimit | undefined): string {
  return wideningLimit
    ? `${wideningLimit.source}${optional(wideningLimit.widest)}${wideningLimit.sites.map((site) => site.id).join(' ')}`
    : '';
}

function signatureId({ params, returns, assertions }: Signature): string {
  const paramIds = params.map(
    (p) => `${p.byRef ? '&' : ''}${idOf(p.type)}${p.variadic ? '...' : ''}${p.optional ? '=' : ''}`,
  );
  const tests = assertions.map(
    ({ when, negated, test }) => `${when}${negated ? '!' : ''}${test === 'truthy' ? test : idOf(test)}`,
  );
  return `(${paramIds.join()};${idOf(returns)};${tests.join()})`;
}

function fullId(type: Type): string {
  switch (type.kind) {
    case 'mixed':
      return `mixed${type.isError ? '!' : ''}${type.isUndetermined ? '?' : ''}${type.truthy ?? ''}${optional(type.excluded ?? type.besides)}`;
    case 'never':
    case 'void':
      return type.kind;
    case 'null':
      return type.tolerated ? 'null?' : 'null';
    case 'bool':
      return `${type.value ?? 'bool'}${type.tolerated ? '?' : ''}`;
    case 'int':
      return `int${type.fromSource ? '=' : ''}<${type.min},${type.max}>`;
    case 'float':
      return `float(${type.value ?? ''})`;
    case 'string':
      return type.value === undefined ? `string${type.traits}` : `'${type.value.length}'${type.value}`;
    case 'class-string':
      return `${type.flavor}${type.exact ? '=' : '-'}<${idOf(type.of)}>`;
    case 'coarse':
      return type.name;
    case 'resource':
      return type.closed ? 'closed-resource' : 'resource';
    case 'array':
      return `${type.isList ? 'list' : 'array'}${type.nonEmpty ? '+' : ''}{${fieldIds(type.fields)}}<${list([type.key, type.value])}>`;
    case 'iterable':
      return `iterable<${list([type.key, type.value])}>`;
    case 'object':
      return `object{${fieldIds(type.fields)}}${type.methods.join('()')}`;
    case 'class': {
      const wideningLimits = type.wideningLimits?.map(wideningLimitId).join() ?? '';
      return `${type.isStatic ? 'static' : ''}\\${type.name}<${list(type.args)}${type.variances?.join() ?? ''}${wideningLimits}>`;
    }
    case 'enum-case':
      return `${type.name}::${type.case}`;
    case 'callable':
      return `${type.isPure ? 'pure-' : ''}${type.isClosure ? 'Closure' : 'callable'}${type.signature ? signatureId(type.signature) : ''}`;
    case 'intersection':
      return `(${type.parts.map(idOf).sort().join('&')})`;
    case 'template':
      return `@${type.decl.serial}${optional(type.narrowed)}`;
    case 'computed':
      return `${type.operator}<${list(type.operands)}>${optional(type.narrowed)}`;
    case 'alias':
      return `alias ${type.owner} ${type.name}<${list(type.args)}>`;
    case 'union':
      return `(${type.members.map(idOf).sort().join('|')})`;
  }
}
