// The printf family: checks a literal format against its values, and refines the result.
import type { Call } from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { toText } from '../../types/operators/text.js';
import { NON_EMPTY_STRING, NUMERIC_STRING, stringLiteral, StringTrait } from '../../types/scalars.js';
import { hasTrait, stringAt, stringsOf, typeAt, typesFrom, type Rule, type Rules } from './arguments.js';
import { arrayAt, elementsOf } from './array-views.js';

interface Placeholder {
  readonly conversion: string;
  /** The index of the value that it prints. */
  readonly index: number;
  readonly width: string;
  readonly precision: string | undefined;
}

interface PrintfFormat {
  /** What is printed as it stands. */
  readonly text: string;
  readonly placeholders: readonly Placeholder[];
  readonly valuesNeeded: number;
}

const PLACEHOLDER = /%%|%(?:(\d+)\$)?(?:[-+ 0]|'.)*(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?l?(.?)/gs;
const CONVERSION = /^[bcdeEfFgGhHosuxX%]$/;

function parseFormat(format: string): PrintfFormat {
  const placeholders: Placeholder[] = [];
  let [next, valuesNeeded] = [0, 0];
  const take = (numbered: string | undefined): number => {
    const index = numbered ? parseInt(numbered) - 1 : next++;
    valuesNeeded = Math.max(valuesNeeded, index + 1);
    return index;
  };
  const text = format.replace(
    PLACEHOLDER,
    (whole, numbered?: string, width: string = '', precision?: string, conversion: string = '') => {
      if (whole === '%%') return '%';
      for (const size of [width, precision]) if (size?.startsWith('*')) take(size.slice(1));
      placeholders.push({ conversion, index: take(numbered), width, precision });
      return '';
    },
  );
  return { text, placeholders, valuesNeeded };
}

function printsNothing({ conversion, width, precision }: Placeholder): boolean {
  return conversion === 's' && width === '' && precision !== undefined && /^0+$/.test(precision);
}

function printsSomething(
  { conversion, index, width, precision }: Placeholder,
  values: readonly Type[] | undefined,
): boolean {
  // A precision that comes from an argument leaves the result a plain string, as in Psalm.
  if (precision?.startsWith('*')) return false;
  if (conversion !== 's' || Number(width) > 0) return true;
  const value = values?.[index];
  return Number(precision ?? 1) > 0 && value !== undefined && hasTrait(toText(value), StringTrait.NonEmpty);
}

/** One number with a fixed count of decimals, as is passed to `bcadd` and similar functions. */
const NUMBER_FORMAT = /^%\+?(?:0\d+)?\.\d+[fF]$/;

function check(call: Call, position: number, format: PrintfFormat, given: number | undefined): void {
  const { text, placeholders, valuesNeeded } = format;
  const invalid = placeholders.find((each) => !CONVERSION.test(each.conversion) || each.index < 0);
  if (invalid) {
    return call.report(
      'InvalidArgument',
      `The format has an invalid placeholder that ends in "${invalid.conversion}"`,
      position,
    );
  }
  if (text === '' && placeholders.length > 0 && placeholders.every(printsNothing)) {
    call.report('InvalidArgument', 'The format always gives an empty string', position);
  }
  if (
    given === undefined ||
    given === valuesNeeded ||
    (given > valuesNeeded && text === '' && placeholders.length === 0)
  )
    return;
  const used = valuesNeeded === 1 ? '1 value' : `${valuesNeeded} values`;
  const message = `The format of ${call.name} uses ${used}, but is given ${given}`;
  // An array may have extra values, since it may be shared between formats.
  if (given < valuesNeeded) call.report('TooFewArguments', message);
  else if (!call.name.startsWith('v')) call.report('TooManyArguments', message);
}

function checkUse(call: Call): void {
  const format = stringAt(call, 0);
  const hasNothingToFormat = format === undefined ? call.args.length === 1 : !format.includes('%');
  if (hasNothingToFormat && !call.unpacks)
    call.report('RedundantFunctionCall', `The call to ${call.name} has nothing to format`);
}

/** `position` is that of the format. The values follow it, or come as one array if the name starts with `v`. */
function formatting(position: number): Rule {
  return {
    returns(call) {
      const isSpread = call.args.some((arg) => arg?.spread);
      if (call.args[position]?.spread !== false) return undefined;
      const listed = call.name.startsWith('v')
        ? elementsOf(arrayAt(call, position + 1))
        : typesFrom(call, position + 1);
      const values = isSpread ? undefined : listed;
      if (call.name === 'sprintf' || call.name === 'printf') checkUse(call);
      const formats = stringsOf(typeAt(call, position))?.map(parseFormat);
      const only = formats?.length === 1 ? formats[0] : undefined;
      if (only) check(call, position, only, values?.length);
      if (!formats || !call.name.endsWith('sprintf')) return undefined;
      if (only?.placeholders.length === 0) return stringLiteral(only.text);
      if (stringsOf(typeAt(call, position))?.every((format) => NUMBER_FORMAT.test(format))) return NUMERIC_STRING;
      const isNonEmpty = formats.every(
        ({ text, placeholders }) => text !== '' || placeholders.some((each) => printsSomething(each, values)),
      );
      return isNonEmpty ? NON_EMPTY_STRING : undefined;
    },
    takesSpread: true,
  };
}

export const FORMATS: Rules = {
  'sprintf printf vsprintf vprintf': formatting(0),
  'fprintf vfprintf': formatting(1),
};
