// Infers array literals.
import { docblockOf } from '../../parser/docblock/parse.js';
import type { ArrayItem, Expr, ExprOf } from '../../parser/php/ast.js';
import { ARRAY, arrayOf, isEmptyArray, valueTypeOf } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import { entriesOf } from '../../types/iteration.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { ArrayType, Type } from '../../types/model.js';
import { ITERABLE } from '../../types/objects.js';
import { ArrayBuilder } from '../../types/operators/array-builder.js';
import { asOneArray, variantsOf } from '../../types/operators/array-edits.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, INT, keyLiteral, literalKey, NULL } from '../../types/scalars.js';
import { sizeOf } from '../../types/size.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, someMember } from '../../types/union.js';
import { generalize, limitDepth } from '../../types/widen.js';
import type { Context } from '../context.js';
import { bind } from '../flow/mutation.js';
import { bindingOf } from '../flow/scope.js';
import { handOver } from '../widening/unshared.js';
import { infer, inferPlace, inferUnannotated, record } from './infer.js';
import { checkKey } from './offsets.js';

/** `inferred` holds the types of the values that a call has already inferred. */
export function inferArrayLiteral(
  ctx: Context,
  expr: ExprOf<'array'>,
  expected: Type | undefined,
  inferred?: ReadonlyMap<Expr, Type>,
): Type {
  // There is one builder for each variant of the first array that is unpacked.
  let builders = [new ArrayBuilder(ctx.h)];
  const wanted = expected && expr.items.length > 0 ? asOneArray(ctx.h, expected) : undefined;
  const element =
    expected && expr.items.length > 0
      ? wanted?.fields.size
        ? valueTypeOf(wanted)
        : entriesOf(ctx.h, expected).value
      : undefined;
  expr.items.forEach((item, position) => {
    if (!item) return;
    if (item.spread) {
      const type = infer(ctx, item.value);
      const whole = spreadArray(ctx, item, type);
      const variants = builders.length === 1 && whole.fields.size > 0 ? variantsOf(type) : undefined;
      if (variants) builders = builders.flatMap((builder) => variants.map(() => builder.copy()));
      return builders.forEach((builder, index) => builder.spread(variants?.[index] ?? whole));
    }

    const key = item.key && checkKey(ctx, item.key, inferKey(ctx, item.key), item.key.kind === 'null', expr);
    const field = wanted?.fields.get((key ? literalKey(key) : position) ?? NaN);
    const place = field?.type ?? (element?.kind === 'never' ? undefined : element);
    const value =
      inferred?.get(item.value) ??
      (item.byRef
        ? inferReferenced(ctx, item)
        : handOver(ctx, item.value, infer(ctx, item.value, place), place, 'stored in an array'));
    const stored = value.kind === 'void' ? NULL : limitSize(ctx, item, value);
    const [repeated] = builders.map((builder) => builder.add(key, stored));
    if (repeated !== undefined)
      ctx.report('DuplicateArrayKey', item, `The key ${printType(keyLiteral(repeated))} occurs twice`);
  });
  return join(
    ctx.h,
    builders.map((builder) => builder.build()),
  );
}

/** A docblock before an entry is attached to its key, but is about it only if it names the key's variable. */
function inferKey(ctx: Context, key: Expr): Type {
  const isNamed = key.kind === 'variable' && docblockOf(key.doc).vars.some(({ path }) => path === `$${key.name}`);
  return isNamed ? infer(ctx, key) : record(ctx, key, inferUnannotated(ctx, key, undefined));
}

/** Cuts down a value whose type is too large. A nested literal is exempt, since its source text limits its size. */
function limitSize({ h }: Context, { value }: ArrayItem, type: Type): Type {
  return value.kind !== 'array' && sizeOf(type) > LIMITS.typeSize ? limitDepth(h, type, 1) : type;
}

function inferReferenced(ctx: Context, { value }: ArrayItem): Type {
  const type = inferPlace(ctx, value, 'write');
  if (value.kind === 'variable') ctx.references.aliased.add(`$${value.name}`);
  // Whoever gets the array can change the variable.
  if (value.kind === 'variable')
    bind(
      ctx,
      `$${value.name}`,
      bindingOf(isEmptyArray(type) ? ARRAY : generalize(ctx.h, type, 'literals'), { isUncertain: true }),
    );
  return type;
}

function spreadArray(ctx: Context, item: ArrayItem, type: Type): ArrayType {
  const whole = concrete(type);
  if (whole.kind === 'mixed') {
    if (!whole.isError) ctx.report('MixedOperand', item, 'The type of the value to unpack is not known');
    return whole.isError ? arrayOf(whole, whole) : ARRAY;
  }
  const { key, value } = entriesOf(ctx.h, type);
  const takesStringKeys = ctx.h.phpVersion >= 80100;
  if (!accepts(ctx.h, ITERABLE, type)) {
    ctx.report('InvalidOperand', item, `Cannot unpack ${printType(type)}, which is not iterable`);
  } else if (key.kind !== 'mixed' && !accepts(ctx.h, ARRAY_KEY, concrete(key))) {
    ctx.report('InvalidOperand', item, `Cannot unpack keys of type ${printType(key)}`);
  } else if (!takesStringKeys && someMember(concrete(key), (atom) => atom.kind === 'string')) {
    ctx.report('DuplicateArrayKey', item, 'String keys can be unpacked only from PHP 8.1');
  }
  const array = everyMember(whole, (atom) => atom.kind === 'array') ? asOneArray(ctx.h, whole) : undefined;
  if (array && (takesStringKeys || array.fields.size > 0 || array.isList)) return array;
  return arrayOf(takesStringKeys ? key : INT, value, array?.nonEmpty);
}
