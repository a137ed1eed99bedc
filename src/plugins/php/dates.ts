// Date formats, and relative dates that are known to parse.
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
/** A part of what PHP accepts: the common relative forms. */
const RELATIVE_DATE = new RegExp(`^(?:${PHRASE})(?: (?:${PHRASE}))*$`, 'i');

function parsed(call: Call, position: number): Type | undefined {
  if (!stringsOf(typeAt(call, position))?.every((text) => RELATIVE_DATE.test(text))) return undefined;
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
