// Writing `$a[…]`, which gives `$a` a new type.
import type { IssueName } from '../../issues/catalogue.js';
import type { ExprOf } from '../../parser/php/ast.js';
import { EMPTY_ARRAY } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { compute } from '../../types/computed/compute.js';
import { overlaps } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import type { ArrayType, Atom, TemplateType, Type } from '../../types/model.js';
import { append, assignAt } from '../../types/operators/array-edits.js';
import { printType } from '../../types/print.js';
import { literalKey, NEVER, NON_EMPTY_STRING, NULL } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { withNarrowing } from '../../types/templates.js';
import { usedMembers } from '../../types/traverse.js';
import { everyMember } from '../../types/union.js';
import { callMethodWith } from '../calls/methods.js';
import type { Context } from '../context.js';
import { isList, isWithinList, noteElement } from '../flow/list-indexes.js';
import { bind } from '../flow/mutation.js';
import { pathOf } from '../flow/paths.js';
import { bindingOf } from '../flow/scope.js';
import { findMismatches, reportMismatches } from '../mismatch.js';
import { assignTo, type Write } from './assignment.js';
import { infer, inferPlace } from './infer.js';
import { checkKey, checkKnownKey, isArrayAccess } from './offsets.js';

export function writeOffset(ctx: Context, target: ExprOf<'offset'>, value: Type, write: Write): void {
  // A partial write infers nothing: the write to the inner element has already inferred this place.
  const prepare = (): void => {
    inferPlace(ctx, target.target, 'write');
    if (target.index) infer(ctx, target.index);
  };
  if (!write.isPartial) void (write.isImplicit ? ctx.silently(prepare) : prepare());
  const owner = ctx.facts.types.get(target.target) ?? EMPTY_ARRAY;
  const index = target.index && ctx.facts.types.get(target.index);
  const members = usedMembers(owner);
  const takesKeys = members.some((atom) => atom.kind === 'array' || atom.kind === 'null');
  if (index && owner.kind === 'mixed' && !owner.isError) checkKnownKey(ctx, target, index);
  const key = index && target.index && takesKeys ? checkKey(ctx, target.index, index, false, target) : index;
  const updated = members.map((atom) =>
    writeInto(ctx, target, atom, members, index && key ? [index, key] : undefined, value, write),
  );
  const path = pathOf(ctx, target);
  if (members.some(changesType)) {
    const keepsTemplate = owner.kind === 'template' && key && isOwnEntry(ctx, owner, key, value);
    widenSiblings(ctx, target, key, value);
    assignTo(ctx, target.target, keepsTemplate ? owner : join(ctx.h, updated), {
      ...write,
      source: undefined,
      isPartial: true,
      isImplicit: true,
    });
  }
  if (target.index && everyMember(join(ctx.h, updated), isList)) noteElement(ctx, target.target, target.index);
  if (path === undefined) return;
  const isInShape =
    key !== undefined &&
    literalKey(key) !== undefined &&
    everyMember(join(ctx.h, updated), (atom) => atom.kind === 'array');
  if (!write.isPartial) ctx.scope.forgetBelow(path);
  // The value is remembered for an object only if it narrows `offsetGet`, since the object may store another.
  const isStored = (atom: Atom): boolean => {
    if (!isArrayAccess(ctx, atom)) return atom.kind !== 'string' && atom.kind !== 'class-string';
    const declared = callMethodWith(ctx, target, atom, 'offsetGet', [index ?? NULL], true);
    return declared.kind !== 'mixed' && isSubtype(ctx.h, value, declared);
  };
  if (isInShape || !members.every(isStored)) ctx.scope.delete(path);
  else bind(ctx, path, bindingOf(value, { fromDocblock: write.fromDocblock, isUncertain: !takesKeys }), true);
}

/** Whether writing an element can change the type of its owner, which it cannot for an object. */
function changesType(atom: Atom): boolean {
  if (atom.kind === 'intersection') return atom.parts[0]?.kind === 'array';
  return atom.kind !== 'class' && atom.kind !== 'mixed';
}

/** Whether the write keeps the template type: the key is a `key-of<T>`, and the value is a `T[key]`. */
function isOwnEntry({ h }: Context, array: TemplateType, key: Type, value: Type): boolean {
  const whole = withNarrowing(array, undefined);
  return isSubtype(h, key, compute(h, 'key-of', [whole])) && isSubtype(h, value, compute(h, 'offset', [whole, key]));
}

/** Marks the array's other known elements uncertain, and adds `value` to those whose index may equal `key`. */
function widenSiblings(ctx: Context, target: ExprOf<'offset'>, key: Type | undefined, value: Type): void {
  const [owner, own] = [pathOf(ctx, target.target), pathOf(ctx, target)];
  if (owner === undefined || !key) return;
  for (const [path, binding] of ctx.scope.paths) {
    if (!path.startsWith(`${owner}[`) || path.startsWith(own ?? '\0')) continue;
    const index = /^\[(\$\w+)\]$/.exec(path.slice(owner.length))?.[1];
    const mayBeSame = index !== undefined && overlaps(ctx.h, ctx.scope.get(index)?.type ?? NEVER, key);
    const type =
      mayBeSame && !isSubtype(ctx.h, value, binding.type) ? join(ctx.h, [binding.type, value]) : binding.type;
    if (type !== binding.type)
      ctx.scope.set(path, bindingOf(type, { ...binding, valueId: undefined, isUncertain: true }));
    else if (!binding.isUncertain) ctx.scope.set(path, { ...binding, isUncertain: true });
  }
}

type Index = readonly [written: Type, key: Type] | undefined;

function writeInto(
  ctx: Context,
  target: ExprOf<'offset'>,
  atom: Atom,
  all: readonly Atom[],
  index: Index,
  value: Type,
  write: Write,
): Type {
  const report = (issue: IssueName): void =>
    ctx.report(issue, target, `Cannot be sure to set an element of ${printType(join(ctx.h, all))}`);
  if (atom.kind === 'array') return writeArray(ctx, target, atom, index?.[1], value, write);
  if (atom.kind === 'intersection' && atom.parts[0]?.kind === 'array')
    return writeArray(ctx, target, atom.parts[0], index?.[1], value, write);
  if (atom.kind === 'null' || atom.kind === 'void') {
    // PHP turns null into an array, so null is reported only in a union that has no array.
    if (all.length > 1 && !all.some((other) => other.kind === 'array')) report('PossiblyNullArrayAssignment');
    return writeArray(ctx, target, EMPTY_ARRAY, index?.[1], value, write);
  }
  if (atom.kind === 'mixed') {
    if (!atom.isError) report('MixedArrayAssignment');
  } else if ((atom.kind === 'string' || atom.kind === 'class-string') && index) {
    if (typeof literalKey(index[1]) === 'string') {
      const issue = all.length > 1 ? 'PossiblyInvalidArrayOffset' : 'InvalidArrayOffset';
      ctx.report(issue, target, `A string takes an int as its offset, not ${printType(index[0])}`);
    }
    if (value.kind === 'mixed' && !value.isError)
      ctx.report('MixedStringOffsetAssignment', target, 'A character of a string is given a value of unknown type');
    return NON_EMPTY_STRING;
  } else if (isArrayAccess(ctx, atom)) {
    // A nested write is checked against `offsetSet` only for an array, which `offsetGet` may return by reference.
    if (!write.isPartial || (index && everyMember(value, ({ kind }) => kind === 'array')))
      callMethodWith(ctx, target, atom, 'offsetSet', [index?.[0] ?? NULL, value], false, index ? undefined : 0);
  } else {
    report(
      all.some((other) => other.kind === 'array' || isArrayAccess(ctx, other))
        ? 'PossiblyInvalidArrayAssignment'
        : 'InvalidArrayAssignment',
    );
  }
  return atom;
}

function writeArray(
  ctx: Context,
  target: ExprOf<'offset'>,
  array: ArrayType,
  key: Type | undefined,
  value: Type,
  write: Write,
): Type {
  if (!key) return append(ctx.h, array, value, ctx.control.loopDepth > 0);
  // An element that is changed in place has been read, and so is taken to exist.
  const leavesNoGap =
    array.isList && (write.isPartial || write.isImplicit || isWithinList(ctx, target.target, target.index));
  if (!array.keyTemplate || key.kind !== 'class-string') return assignAt(ctx.h, array, key, value, leavesNoGap);
  const wanted = substitute(ctx.h, array.value, { types: new Map([[array.keyTemplate, key.of]]) });
  const issue = target.target.kind === 'variable' ? 'InvalidArrayAssignment' : 'InvalidPropertyAssignmentValue';
  const message = (declared: string, given: string): string =>
    `The entry for this class is ${declared}, but is given ${given}`;
  const issues = { invalid: issue, scalar: issue, 'possibly-invalid': issue, null: issue } as const;
  reportMismatches(ctx, findMismatches(ctx.h, value, wanted, false), {
    issues,
    at: target,
    given: value,
    wanted,
    message,
  });
  return array;
}
