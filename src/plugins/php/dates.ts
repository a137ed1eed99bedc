// Date formats, and dates that are known to parse.
import type { Call } from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { NON_FALSY_STRING, NUMERIC_STRING } from '../../types/scalars.js';
import { filterMembers } from '../../types/union.js';
import { stringsOf, typeAt, type Rule, type Rules } from './arguments.js';

/** Letters that print digits. Those that can print a sign may only come first. */
const DIGITS = /^[YoZU]?[djNwzWmntLyBgGhHisuvI]*$/;
/** Letters that print a word, or at least two characters. */
const LONG = /^[^\\]*[DlSFMaAePpTcr]|^[^\\]{2}/;

function formatted(position: number): Rule {
  return {
    returns(call) {
      const formats = stringsOf(typeAt(call, position));
      if (formats?.every((format) => format !== '' && DIGITS.test(format))) return NUMERIC_STRING;
      return formats?.every((format) => LONG.test(format)) ? NON_FALSY_STRING : undefined;
    },
  };
}

const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';
const UNIT = '(?:sec|second|min|minute|hour|day|weekday|week|fortnight|month|year)s?';
const PHRASE = [
  `[+-]?\\d{1,9} ?${UNIT}(?: ago)?`,
  `(?:next|last|previous|this) (?:${UNIT}|${WEEKDAY})`,
  '(?:first|last) day of',
  WEEKDAY,
  'now|today|tomorrow|yesterday|midnight|noon',
].join('|');
const DAY = '\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const TIME = '(?:[01]\\d|2[0-3])(?::[0-5]\\d){1,2}';
/** A part of what PHP accepts: the common relative forms, and ISO dates. */
const VALID_DATE = new RegExp(`^(?:(?:${PHRASE})(?: (?:${PHRASE}))*|${DAY}(?:[ T]${TIME})?)$`, 'i');

function parsed(call: Call, position: number): Type | undefined {
  if (!stringsOf(typeAt(call, position))?.every((text) => VALID_DATE.test(text))) return undefined;
  return filterMembers(call.returns, (atom) => atom.kind !== 'bool');
}

export const DATES: Rules = {
  'date gmdate DateTimeInterface::format DateTime::format DateTimeImmutable::format': formatted(0),
  date_format: formatted(1),
  'strtotime date_create date_create_immutable DateTime::modify DateTimeImmutable::modify': {
    returns: (call) => parsed(call, 0),
  },
  date_modify: { returns: (call) => parsed(call, 1) },
};
