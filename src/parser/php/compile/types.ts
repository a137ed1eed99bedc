// Checks how a native type is put together. The analyzer checks the names in it, and where `void` and `never` stand.
import type { NativeType } from '../ast.js';
import type { Parser } from '../parser.js';
import { needs } from './features.js';

/** The version from which each is a type that must stand alone, and no longer a class name. */
const STANDALONE = new Map([
  ['void', 0],
  ['mixed', 80000],
  ['never', 80100],
]);
const COVERED_BY = new Map([
  ['true', 'bool'],
  ['false', 'bool'],
  ['array', 'iterable'],
  ['traversable', 'iterable'],
]);
const RELATIVE = ['self', 'parent', 'static'];

export function membersOf(type: NativeType): NativeType[] {
  return 'members' in type ? type.members : [type];
}

function namesOf(type: NativeType): string[] {
  return 'members' in type ? type.members.flatMap(namesOf) : [type.name.toLowerCase()];
}

/** `isShort` tells `?A` from `A|null`. */
export function checkType(parser: Parser, type: NativeType, isShort: boolean): void {
  if (type.kind === 'class') return;
  if (type.kind === 'keyword') return checkLiteralTypes(parser, type, [type.name]);
  const members = membersOf(type);
  if (type.kind === 'intersection') return checkIntersection(parser, type, members);
  const intersections = members.filter(({ kind }) => kind === 'intersection');
  if (!isShort && !needs(parser, intersections.length > 0 ? 'dnfType' : 'unionType', type)) return;
  for (const member of intersections) checkIntersection(parser, member, membersOf(member));
  const names = namesOf(type);
  const alone = names.find((name) => parser.phpVersion >= (STANDALONE.get(name) ?? Infinity));
  const redundant = members.find((member) => members.some((other) => other !== member && covers(other, member)));
  if (alone) parser.reject(type, `The type ${alone} cannot be nullable, or part of a union`);
  else if (redundant) parser.reject(redundant, 'The rest of the union already covers this type');
  else if (names.includes('true') && names.includes('false')) parser.reject(type, 'true|false must be written bool');
  else checkLiteralTypes(parser, type, names);
}

export function checkArrowResult(parser: Parser, type: NativeType): void {
  const name = type.kind === 'keyword' && type.name;
  if (name === 'void') parser.reject(type, 'An arrow function returns its expression, so it cannot be void');
  // Before PHP 8.1 the analyzer reports every `never`.
  if (name === 'never' && parser.phpVersion >= 80100) needs(parser, 'neverArrow', type);
}

function checkLiteralTypes(parser: Parser, type: NativeType, names: string[]): void {
  if (names.includes('true')) needs(parser, 'trueType', type);
  else if (names.every((name) => name === 'null' || name === 'false')) needs(parser, 'standaloneType', type);
}

function covers(wide: NativeType, narrow: NativeType): boolean {
  const names = namesOf(narrow);
  if (wide.kind !== 'keyword') return namesOf(wide).every((name) => names.includes(name));
  if (narrow.kind === 'intersection') return wide.name === 'object';
  const [name = ''] = names;
  if (wide.name === 'object' && (narrow.kind === 'class' || RELATIVE.includes(name))) return true;
  return wide.name === name || wide.name === COVERED_BY.get(name);
}

function checkIntersection(parser: Parser, type: NativeType, members: NativeType[]): void {
  if (!needs(parser, 'intersectionType', type)) return;
  const keywords = members.filter(({ kind }) => kind === 'keyword').flatMap(namesOf);
  if (keywords.some((name) => name !== 'self' && name !== 'parent'))
    parser.reject(type, 'A native intersection type can hold only classes and interfaces');
  else if (keywords.length > 0) needs(parser, 'relativeIntersection', type);
  if (new Set(namesOf(type)).size < members.length) parser.reject(type, 'The intersection names a type twice');
}
