// Functions that join, split, search or change strings.
import type { Call } from '../../analyzer/plugin.js';
import { countOf, makeArray, required, valueTypeOf } from '../../types/arrays.js';
import { LIMITS } from '../../types/limits.js';
import type { Assertion, Field, Key, Type } from '../../types/model.js';
import { toText } from '../../types/operators/text.js';
import {
  EMPTY_STRING,
  FALSE,
  intLiteral,
  NON_EMPTY_STRING,
  NULL,
  refinedString,
  stringLiteral,
  StringTrait,
  TOLERATED_FALSE,
} from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, union } from '../../types/union.js';
import {
  hasTrait,
  implies,
  intAt,
  rangeOf,
  reportRedundant,
  stringAt,
  stringsOf,
  typeAt,
  type Rules,
} from './arguments.js';
import { arrayAt } from './array-views.js';

const { NonEmpty, Lowercase, Uppercase, Literal } = StringTrait;

function imploded(call: Call): Type | undefined {
  const position = arrayAt(call, 0) ? 0 : 1;
  const array = arrayAt(call, position);
  if (!array) return undefined;
  const [separator, pieces] = [toText(typeAt(call, 1 - position, EMPTY_STRING)), toText(valueTypeOf(array))];
  const hasPiece =
    (array.nonEmpty && hasTrait(pieces, NonEmpty)) ||
    [...array.fields.values()].some((field) => !field.optional && hasTrait(toText(field.type), NonEmpty));
  const isNonEmpty = hasPiece || (countOf(array).min > 1 && hasTrait(separator, NonEmpty));
  const isLiteral = hasTrait(separator, Literal) && hasTrait(pieces, Literal) && stringsOf(pieces)?.join('') !== '';
  return refinedString((isNonEmpty ? NonEmpty : 0) | (isLiteral ? Literal : 0));
}

function exploded(call: Call): Type | undefined {
  const limit = intAt(call, 2);
  if (limit === undefined || limit < 0 || limit > 2 || call.returns.kind !== 'array') return undefined;
  const type = valueTypeOf(call.returns);
  const fields = new Map<Key, Field>([[0, required(type)]]);
  return makeArray({ fields: limit === 2 ? fields.set(1, { type, optional: true }) : fields });
}

function replaced(call: Call): Type | undefined {
  const [search, replacement, subject] = [0, 1, 2].map((position) => stringAt(call, position));
  if (!search || replacement === undefined || subject === undefined) return undefined;
  const text = subject.split(search).join(replacement);
  return text.length <= LIMITS.literalLength ? stringLiteral(text) : undefined;
}

/** A class-string stays one when its leading backslash is trimmed. */
function trimmed(call: Call): Type | undefined {
  const text = typeAt(call, 0);
  return stringAt(call, 1) === '\\' && everyMember(concrete(text), (atom) => atom.kind === 'class-string')
    ? text
    : undefined;
}

/** A literal to search in suggests swapped arguments, unless it is a set of characters such as 'aeiou'. */
function checkHaystack(call: Call): undefined {
  const haystack = stringAt(call, 0);
  if (haystack === undefined || call.args[0]?.form !== 'literal') return;
  const isCharacterSet =
    haystack.length > 1 && new Set(haystack).size === haystack.length && call.args[1]?.form !== 'literal';
  if (!isCharacterSet) {
    call.report(
      'InvalidLiteralArgument',
      `Argument 1 of ${call.name} is the string to search in, but a literal is given`,
      0,
    );
  }
}

/** A search that finds a non-empty needle shows that the haystack is not empty. */
function foundIn(call: Call): Assertion[] | undefined {
  const filled = subtract(call.hierarchy, typeAt(call, 0), union([EMPTY_STRING, NULL, FALSE]));
  return hasTrait(typeAt(call, 1), NonEmpty) && filled.kind !== 'never' ? [implies('true', filled)] : undefined;
}

/** With unknown flags, callers need not test for false, since the flags may include JSON_THROW_ON_ERROR. */
function encoded(call: Call): Type | undefined {
  const flags = rangeOf(typeAt(call, 1, intLiteral(0)));
  return flags?.max === Infinity && call.returns.kind === 'union'
    ? union([NON_EMPTY_STRING, TOLERATED_FALSE])
    : undefined;
}

export const STRINGS: Rules = {
  json_encode: { returns: encoded },
  'implode join': { returns: imploded },
  explode: { returns: exploded },
  'ltrim trim': { returns: trimmed },
  str_replace: { returns: replaced },
  'str_contains str_starts_with str_ends_with strpos stripos strrpos strripos strstr stristr substr_count': {
    returns: checkHaystack,
    assertions: foundIn,
  },
  strtolower: {
    returns(call) {
      const text = typeAt(call, 0);
      if (hasTrait(text, Lowercase) && !hasTrait(text, Uppercase))
        reportRedundant(call, 'the string is already in lower case');
      return undefined;
    },
  },
};
