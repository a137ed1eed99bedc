// The variables that PHP provides.
import { ARRAY, arrayOf, listOf, makeArray, required, shapeOf } from '../../types/arrays.js';
import type { Field, Key, Type } from '../../types/model.js';
import {
  FLOAT,
  INT,
  intRange,
  MIXED,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  POSITIVE_INT,
  STRING,
} from '../../types/scalars.js';
import { union } from '../../types/union.js';
import { type Binding, bindingOf } from '../flow/scope.js';

const ARGUMENTS = listOf(STRING, true);

/** Only in the global scope. */
export const COMMAND_LINE: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['$argv', ARGUMENTS],
  ['$argc', POSITIVE_INT],
]);

const REQUEST_KEY = union([INT, NON_EMPTY_STRING]);
const REQUEST = arrayOf(
  REQUEST_KEY,
  union([STRING, arrayOf(REQUEST_KEY, union([STRING, arrayOf(REQUEST_KEY, MIXED)]), true)]),
);

const SERVER_FIELDS: [Key, Type][] = [
  ['argv', ARGUMENTS],
  ['argc', POSITIVE_INT],
  ['REQUEST_TIME', POSITIVE_INT],
  ['REQUEST_TIME_FLOAT', FLOAT],
];
const SERVER = makeArray({
  fields: new Map(SERVER_FIELDS.map(([key, type]): [Key, Field] => [key, { type, optional: true }])),
  key: NON_EMPTY_STRING,
  value: STRING,
});

function oneOrMany(type: Type): Field {
  return required(union([type, listOf(type, true)]));
}

const UPLOAD = shapeOf(
  new Map([
    ['name', oneOrMany(STRING)],
    ['type', oneOrMany(STRING)],
    ['size', oneOrMany(NON_NEGATIVE_INT)],
    ['tmp_name', oneOrMany(STRING)],
    ['error', oneOrMany(intRange(0, 8))],
    ['full_path', oneOrMany(STRING)],
  ]),
);

export const SUPERGLOBALS: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    GLOBALS: arrayOf(STRING, MIXED),
    _GET: REQUEST,
    _POST: REQUEST,
    _REQUEST: REQUEST,
    _COOKIE: arrayOf(NON_EMPTY_STRING, STRING),
    _SERVER: SERVER,
    _ENV: arrayOf(NON_EMPTY_STRING, STRING),
    _FILES: arrayOf(NON_EMPTY_STRING, UPLOAD),
    _SESSION: ARRAY,
    http_response_header: listOf(NON_FALSY_STRING, true),
  }),
);

/** What a superglobal holds in a scope that has no binding for it. */
export function superglobalBinding(path: string): Binding | undefined {
  // The response's header is a local variable, which only some calls set.
  const type = path.startsWith('$') && path !== '$http_response_header' ? SUPERGLOBALS.get(path.slice(1)) : undefined;
  return type && bindingOf(type, { fromDocblock: true });
}
