// The type names that mean the same everywhere.
import { ARRAY, arrayOf, EMPTY_ARRAY, listOf } from '../../types/arrays.js';
import { CALLABLE_ARRAY } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import {
  CALLABLE,
  callableType,
  CLASS_STRING,
  classString,
  intersectionOf,
  ITERABLE,
  NO_FIELDS,
  OBJECT,
  objectShape,
} from '../../types/objects.js';
import {
  ARRAY_KEY,
  BOOL,
  CLOSED_RESOURCE,
  EMPTY_STRING,
  FALSE,
  FLOAT,
  floatLiteral,
  INT,
  intLiteral,
  intRange,
  LITERAL_INT,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  NULL,
  NUMERIC,
  NUMERIC_STRING,
  POSITIVE_INT,
  refinedMixed,
  refinedString,
  RESOURCE,
  SCALAR,
  STRING,
  stringLiteral,
  StringTrait,
  TRUE,
  VOID,
} from '../../types/scalars.js';
import { union } from '../../types/union.js';

const { NonEmpty, Lowercase, Uppercase, Literal, Callable } = StringTrait;
const NEGATIVE_INT = intRange(-Infinity, -1);
const EMPTY_SCALAR = union([FALSE, intLiteral(0), floatLiteral(0), EMPTY_STRING, stringLiteral('0')]);

/** What `empty` means in a condition. Elsewhere it is an old spelling of `never`. */
export const FALSY = union([EMPTY_SCALAR, NULL, EMPTY_ARRAY]);

/** Those that PHP itself reserves, in any letter case. */
export const NATIVE_KEYWORDS: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    int: INT,
    float: FLOAT,
    string: STRING,
    bool: BOOL,
    true: TRUE,
    false: FALSE,
    null: NULL,
    void: VOID,
    never: NEVER,
    mixed: MIXED,
    array: ARRAY,
    iterable: ITERABLE,
    object: OBJECT,
    callable: CALLABLE,
  }),
);

/** Those of docblocks only. A class of the same name wins. */
export const DOCBLOCK_KEYWORDS: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    integer: INT,
    double: FLOAT,
    real: FLOAT,
    boolean: BOOL,
    number: union([INT, FLOAT]),
    numeric: NUMERIC,
    scalar: SCALAR,
    'array-key': ARRAY_KEY,
    resource: RESOURCE,
    'open-resource': RESOURCE,
    'closed-resource': CLOSED_RESOURCE,
    noreturn: NEVER,
    'no-return': NEVER,
    'never-return': NEVER,
    'never-returns': NEVER,
    empty: NEVER,
    'empty-scalar': EMPTY_SCALAR,
    'non-empty-scalar': union([TRUE, NEGATIVE_INT, POSITIVE_INT, FLOAT, NON_FALSY_STRING]),
    'non-empty-mixed': refinedMixed(true, undefined),
    'positive-int': POSITIVE_INT,
    'negative-int': NEGATIVE_INT,
    'non-negative-int': NON_NEGATIVE_INT,
    'non-positive-int': intRange(-Infinity, 0),
    'non-zero-int': union([NEGATIVE_INT, POSITIVE_INT]),
    'literal-int': LITERAL_INT,
    'non-empty-string': NON_EMPTY_STRING,
    'non-falsy-string': NON_FALSY_STRING,
    'truthy-string': NON_FALSY_STRING,
    'numeric-string': NUMERIC_STRING,
    'decimal-int-string': NUMERIC_STRING,
    'non-decimal-int-string': STRING,
    'lowercase-string': refinedString(Lowercase),
    'uppercase-string': refinedString(Uppercase),
    'literal-string': refinedString(Literal),
    'callable-string': refinedString(Callable),
    'non-empty-lowercase-string': refinedString(NonEmpty | Lowercase),
    'non-empty-uppercase-string': refinedString(NonEmpty | Uppercase),
    'non-empty-literal-string': refinedString(NonEmpty | Literal),
    'class-string': CLASS_STRING,
    'interface-string': classString(OBJECT, false, 'interface'),
    'trait-string': classString(OBJECT, false, 'trait'),
    'enum-string': classString(OBJECT, false, 'enum'),
    list: listOf(MIXED),
    'non-empty-list': listOf(MIXED, true),
    'non-empty-array': arrayOf(ARRAY_KEY, MIXED, true),
    'associative-array': ARRAY,
    'pure-callable': callableType(false, undefined, true),
    'impure-callable': CALLABLE,
    'pure-closure': callableType(true, undefined, true),
    'impure-closure': callableType(true),
    'callable-object': intersectionOf([OBJECT, CALLABLE]),
    'callable-array': intersectionOf([CALLABLE_ARRAY, CALLABLE]),
    'callable-list': intersectionOf([CALLABLE_ARRAY, CALLABLE]),
    'stringable-object': objectShape(NO_FIELDS, ['__tostring']),
  }),
);
