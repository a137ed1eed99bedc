// Comparison with an array or an iterable as the target.
import { EMPTY_ARRAY, isEmptyArray, isSealed, keyTypeOf, makeArray, required } from '../arrays.js';
import type { Hierarchy } from '../hierarchy.js';
import { intersect, overlaps } from '../intersect.js';
import { entryOf } from '../iteration.js';
import { LIMITS } from '../limits.js';
import type { ArrayType, Atom, Field, IterableType, Key, Type, UnionType } from '../model.js';
import { lookUpKey } from '../operators/array-lookup.js';
import { printPair, printType } from '../print.js';
import { ARRAY_KEY, keyLiteral, literalKey, NEVER } from '../scalars.js';
import { sizeOf } from '../size.js';
import { eraseTemplates } from '../substitute.js';
import { subtract } from '../subtract.js';
import { everyMember, membersOf, union } from '../union.js';
import type { Comparison } from './comparison.js';
import { Fit, nested, worst } from './fit.js';
import { isSubtype } from './subtype.js';

export function fitPart(c: Comparison, what: string, input: Type, target: Type): Fit {
  return c.because(nested(c.fit(input, target)), () => {
    const [given, wanted] = printPair(input, target);
    return `${what} must be ${wanted}, not ${given}`;
  });
}

export function fitIterable(c: Comparison, input: Atom, target: IterableType): Fit {
  const entry = entryOf(c.h, input);
  if (
    !entry &&
    input.kind === 'class' &&
    (c.h.findClass(input.name)?.isIncomplete ?? true) &&
    c.allows('missing-class')
  )
    return Fit.Yes;
  if (!entry) return input.kind === 'object' ? Fit.Coercion : Fit.No;
  return worst(fitPart(c, 'the keys', entry.key, target.key), fitPart(c, 'the values', entry.value, target.value));
}

export function fitArray(c: Comparison, input: Atom, target: ArrayType): Fit {
  if (input.kind !== 'array') return Fit.No;
  let fit: Fit = Fit.Yes;
  for (const [key, field] of target.fields) {
    fit = worst(fit, fitField(c, input, key, field));
    if (c.isSettled(fit)) return fit;
  }
  fit = worst(fit, fitRemainder(c, input, target));
  if (target.isList && !input.isList) {
    const canBeList =
      !isSealed(input) || [...input.fields].every(([key, field]) => typeof key === 'number' || field.optional);
    fit = worst(
      fit,
      c.because(canBeList ? Fit.Coercion : Fit.No, () => 'its keys are not known to be 0, 1, 2…'),
    );
  }
  if (target.nonEmpty && !input.nonEmpty && fit === Fit.Yes) {
    fit = worst(fit, isEmptyArray(input) ? Fit.No : c.because(Fit.Coercion, () => 'it may be empty'));
  }
  return fit;
}

function describe(key: Key): string {
  return `key ${printType(keyLiteral(key))}`;
}

function fitField(c: Comparison, input: ArrayType, key: Key, wanted: Field): Fit {
  const { value, presence } = lookUpKey(c.h, input, key);
  if (presence === 'absent') return wanted.optional ? Fit.Yes : c.because(Fit.No, () => `${describe(key)} is missing`);
  const fit = fitPart(c, describe(key), value, wanted.type);
  if (wanted.optional || presence === 'certain') return fit;
  const ifAssumed = value.kind === 'mixed' ? Fit.MixedCoercion : Fit.Coercion;
  return worst(
    fit,
    c.because(presence === 'optional' ? Fit.No : ifAssumed, () => `${describe(key)} may be missing`),
  );
}

/** Compares the entries of `input` that no field of `target` names. */
function fitRemainder(c: Comparison, input: ArrayType, target: ArrayType): Fit {
  const extra = [...input.fields].filter(([key]) => !target.fields.has(key));
  if (isSealed(target)) {
    const [unwanted] = extra;
    if (unwanted) return c.because(Fit.No, () => `${describe(unwanted[0])} is not allowed`);
    if (isSealed(input) || everyMember(input.key, (key) => target.fields.has(literalKey(key) ?? NaN))) return Fit.Yes;
    return c.because(
      input.value.kind === 'mixed' && target.fields.size > 0 ? Fit.MixedCoercion : Fit.Coercion,
      () => 'it may have other keys',
    );
  }
  const keys =
    target.fields.size === 0 ? keyTypeOf(input) : union([input.key, ...extra.map(([key]) => keyLiteral(key))]);
  const erased = (array: ArrayType, type: Type): Type =>
    array.keyTemplate ? eraseTemplates(c.h, type, [array.keyTemplate]) : type;
  let fit =
    target.isList || target.key === ARRAY_KEY
      ? Fit.Yes
      : fitPart(c, 'the keys', erased(input, keys), erased(target, target.key));
  const wanted = erased(target, target.value);
  for (const [key, field] of extra) {
    if (c.isSettled(fit)) return fit;
    fit = worst(fit, fitPart(c, describe(key), field.type, wanted));
  }
  return worst(
    fit,
    extra.length > 0 && input.value === NEVER ? Fit.Yes : fitPart(c, 'the values', erased(input, input.value), wanted),
  );
}

/** Splits an array into cases by one of its keys, or by emptiness, if they may fit different variants of a union. */
export function splitShape(h: Hierarchy, input: ArrayType, target: UnionType): ArrayType[] | undefined {
  const variants = target.members.filter((member) => member.kind === 'array');
  if (variants.length < 2 || sizeOf(input) > LIMITS.shapeFields) return undefined;
  for (const [key, field] of input.fields) {
    const wanted = variants.map((variant) => variant.fields.get(key));
    const withField = (own: Field): ArrayType => makeArray({ ...input, fields: new Map(input.fields).set(key, own) });
    if (field.optional && wanted.some((each) => !each?.optional)) {
      const fields = new Map([...input.fields].filter(([name]) => name !== key && !(input.isList && name > key)));
      const without = makeArray({
        ...input,
        fields,
        value: input.isList ? NEVER : input.value,
        isList: input.isList || undefined,
      });
      return input.nonEmpty && isEmptyArray(without)
        ? [withField(required(field.type))]
        : [withField(required(field.type)), without];
    }
    const wantedTypes = variants.flatMap(
      (variant, index) => wanted[index]?.type ?? (isSealed(variant) ? [] : variant.value),
    );
    const isDecisive = wantedTypes.some((each) => !isSubtype(h, field.type, each) && overlaps(h, field.type, each));
    const cases = isDecisive ? casesOf(h, field.type, wantedTypes) : [];
    if (cases.length > 1) return cases.map((type) => withField({ ...field, type }));
  }
  return !input.nonEmpty && variants.some((variant) => variant.nonEmpty) && !isEmptyArray(input)
    ? [EMPTY_ARRAY, makeArray({ ...input, nonEmpty: true })]
    : undefined;
}

/** Types that together hold all of `type`. */
function casesOf(h: Hierarchy, type: Type, wanted: readonly Type[]): readonly Type[] {
  if (type.kind === 'union') return type.members;
  if (type.kind === 'array') return splitShape(h, type, { kind: 'union', members: wanted.flatMap(membersOf) }) ?? [];
  for (const each of wanted) {
    const [inside, outside] = [intersect(h, type, each), subtract(h, type, each)];
    if (inside.kind !== 'never' && outside.kind !== 'never' && !isSubtype(h, type, outside)) return [inside, outside];
  }
  return [];
}
