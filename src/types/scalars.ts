// Constructors for types without parts, with the common ones interned.
import type {
  Atom,
  BoolType,
  CoarseType,
  FloatType,
  InferenceSite,
  IntType,
  Key,
  MixedType,
  NeverType,
  NullType,
  ResourceType,
  StringType,
  Type,
  VoidType,
} from './model.js';

export const MIXED: MixedType = { kind: 'mixed', isError: false, truthy: undefined, excluded: undefined };
export const ERROR: MixedType = { kind: 'mixed', isError: true, truthy: undefined, excluded: undefined };
export const UNDETERMINED: MixedType = {
  kind: 'mixed',
  isError: false,
  isUndetermined: true,
  truthy: undefined,
  excluded: undefined,
};
export const NEVER: NeverType = { kind: 'never' };
export const VOID: VoidType = { kind: 'void' };
export const NULL: NullType = { kind: 'null', tolerated: false };
export const TOLERATED_NULL: NullType = { kind: 'null', tolerated: true };
export const BOOL: BoolType = { kind: 'bool', value: undefined, tolerated: false };
export const TRUE: BoolType = { kind: 'bool', value: true, tolerated: false };
export const FALSE: BoolType = { kind: 'bool', value: false, tolerated: false };
export const TOLERATED_FALSE: BoolType = { kind: 'bool', value: false, tolerated: true };
export const INT: IntType = { kind: 'int', min: -Infinity, max: Infinity, fromSource: false };
export const LITERAL_INT: IntType = { kind: 'int', min: -Infinity, max: Infinity, fromSource: true };
export const NON_NEGATIVE_INT: IntType = { kind: 'int', min: 0, max: Infinity, fromSource: false };
export const POSITIVE_INT: IntType = { kind: 'int', min: 1, max: Infinity, fromSource: false };
export const FLOAT: FloatType = { kind: 'float', value: undefined };
export const ARRAY_KEY: CoarseType = { kind: 'coarse', name: 'array-key' };
export const NUMERIC: CoarseType = { kind: 'coarse', name: 'numeric' };
export const SCALAR: CoarseType = { kind: 'coarse', name: 'scalar' };
export const RESOURCE: ResourceType = { kind: 'resource', closed: false };
export const CLOSED_RESOURCE: ResourceType = { kind: 'resource', closed: true };

export const StringTrait = {
  NonEmpty: 1,
  NonFalsy: 2,
  Numeric: 4,
  Lowercase: 8,
  Uppercase: 16,
  Literal: 32,
  Callable: 64,
} as const;

export function refinedMixed(truthy: boolean | undefined, excluded: Type | undefined): MixedType {
  return truthy === undefined && !excluded ? MIXED : { kind: 'mixed', isError: false, truthy, excluded };
}

export function errorBeside(besides: Type): MixedType {
  return { kind: 'mixed', isError: true, truthy: undefined, excluded: undefined, besides };
}

export function besidesError(type: Type): Type {
  return type.kind === 'mixed' && type.isError ? (type.besides ?? NEVER) : type;
}

/** The `mixed` of a template that nothing at these sites determined. */
export function mixedFrom(sites: readonly InferenceSite[]): MixedType {
  return { kind: 'mixed', isError: false, truthy: undefined, excluded: undefined, sites };
}

export function boolOf(value: boolean | undefined): BoolType {
  if (value === undefined) return BOOL;
  return value ? TRUE : FALSE;
}

const SMALL_INTS: readonly IntType[] = Array.from({ length: 257 }, (_, n) => ({
  kind: 'int',
  min: n,
  max: n,
  fromSource: true,
}));

/** An end beyond 2^53 is widened, because it cannot be held exactly. */
export function intRange(min: number, max: number): IntType {
  const safe = Number.MAX_SAFE_INTEGER;
  const low = min < -safe || Number.isNaN(min) ? -Infinity : Math.min(min, safe) + 0;
  const high = max > safe || Number.isNaN(max) ? Infinity : Math.max(max, -safe) + 0;
  if (low === high) return SMALL_INTS[low] ?? { kind: 'int', min: low, max: low, fromSource: true };
  if (high === Infinity && low === -Infinity) return INT;
  if (high === Infinity && (low === 0 || low === 1)) return low === 0 ? NON_NEGATIVE_INT : POSITIVE_INT;
  return { kind: 'int', min: low, max: high, fromSource: false };
}

export function intLiteral(value: number): IntType {
  return intRange(value, value);
}

export function floatLiteral(value: number): FloatType {
  return Number.isFinite(value) ? { kind: 'float', value: value + 0 } : FLOAT;
}

const REFINED_STRINGS: StringType[] = [];

export function refinedString(requested: number): StringType {
  let traits = requested;
  if (traits & StringTrait.Callable) traits |= StringTrait.NonFalsy;
  if (traits & (StringTrait.NonFalsy | StringTrait.Numeric)) traits |= StringTrait.NonEmpty;
  return (REFINED_STRINGS[traits] ??= { kind: 'string', value: undefined, traits });
}

export const STRING = refinedString(0);
export const NON_EMPTY_STRING = refinedString(StringTrait.NonEmpty);
export const NON_FALSY_STRING = refinedString(StringTrait.NonFalsy);
export const NUMERIC_STRING = refinedString(StringTrait.Numeric);

const NUMERIC_TEXT = /^[ \t\n\r\v\f]*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[ \t\n\r\v\f]*$/;

export function stringLiteral(value: string): StringType {
  let traits: number = StringTrait.Literal;
  if (value !== '') traits |= value === '0' ? StringTrait.NonEmpty : StringTrait.NonEmpty | StringTrait.NonFalsy;
  if (NUMERIC_TEXT.test(value)) traits |= StringTrait.Numeric;
  if (!/[A-Z]/.test(value)) traits |= StringTrait.Lowercase;
  if (!/[a-z]/.test(value)) traits |= StringTrait.Uppercase;
  return { kind: 'string', value, traits };
}

export const EMPTY_STRING = stringLiteral('');

export function keyLiteral(key: Key): IntType | StringType {
  return typeof key === 'number' ? intLiteral(key) : stringLiteral(key);
}

/** PHP stores a key such as `'12'` as an integer. */
export function normalizeKey(key: Key): Key {
  return typeof key === 'string' && /^(0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
}

/** The one value of a literal type. */
export function literalValue(type: Type): string | number | boolean | undefined {
  if (type.kind === 'int') return type.min === type.max ? type.min : undefined;
  if (type.kind === 'class-string') return type.exact && type.of.kind === 'class' ? type.of.name : undefined;
  return type.kind === 'string' || type.kind === 'float' || type.kind === 'bool' ? type.value : undefined;
}

/** The array key that a literal int, string or class name stands for. */
export function literalKey(type: Type): Key | undefined {
  const value = type.kind === 'float' ? undefined : literalValue(type);
  return value === undefined || typeof value === 'boolean' ? undefined : normalizeKey(value);
}

const COARSE_MEMBERS: Record<CoarseType['name'], readonly Atom[]> = {
  'array-key': [INT, STRING],
  numeric: [INT, FLOAT, NUMERIC_STRING],
  scalar: [INT, FLOAT, STRING, BOOL],
};

export function coarseMembers(type: CoarseType): readonly Atom[] {
  return COARSE_MEMBERS[type.name];
}

export function isScalar(type: Type): boolean {
  const { kind } = type;
  return (
    kind === 'int' ||
    kind === 'string' ||
    kind === 'bool' ||
    kind === 'float' ||
    kind === 'class-string' ||
    kind === 'coarse'
  );
}

export function isTolerated(type: Type): boolean {
  return 'tolerated' in type && type.tolerated;
}

export function isError(type: Type): boolean {
  return type.kind === 'mixed' && type.isError;
}

/** Whether the type has exactly one value. */
export function isSingleValue(type: Type): boolean {
  if (type.kind === 'array') return type.value.kind === 'never' && type.fields.size === 0;
  return type.kind === 'null' || type.kind === 'enum-case' || literalValue(type) !== undefined;
}
