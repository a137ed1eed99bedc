// Indexes that are known to be at most the count of a list, so that writing to them leaves no gap in it.
// A scope notes one under a path through the list and the index, and so forgets it when either is assigned.
import type { Expr, StmtOf } from '../../parser/php/ast.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { INT, NON_NEGATIVE_INT } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { calledFunction, currentType, pathOf } from './paths.js';
import { bindingOf, type Scope } from './scope.js';

/** What they give is no more than the count of their array, by its position. */
const WITHIN_ARRAY = new Map(
  Object.entries({
    count: 0,
    sizeof: 0,
    array_key_first: 0,
    array_key_last: 0,
    key: 0,
    array_rand: 0,
    array_search: 1,
    array_find_key: 0,
  }),
);
const SUFFIX = '](within)';

/** The paths of the lists whose count `index` does not exceed. */
function listsAbove(ctx: Context, scope: Scope, index: Expr): string[] {
  if (index.kind === 'call') {
    const list = index.args[WITHIN_ARRAY.get(calledFunction(ctx, index) ?? '') ?? -1];
    return (list && [pathOf(ctx, list.value) ?? []].flat()) ?? [];
  }
  if (index.kind === 'binary') {
    const step = ctx.inferred.get(index.right);
    if (index.operator === '%') return listsAbove(ctx, scope, index.right);
    return index.operator === '-' && step && isSubtype(ctx.h, step, NON_NEGATIVE_INT) ? listsAbove(ctx, scope, index.left) : [];
  }
  if (index.kind !== 'variable') return [];
  const ending = `[$${index.name}${SUFFIX}`;
  return [...scope.paths.keys()].flatMap((path) => (path.endsWith(ending) ? path.slice(0, -ending.length) : []));
}

export function isWithinList(ctx: Context, list: Expr, index: Expr | undefined): boolean {
  const path = pathOf(ctx, list);
  if (path === undefined || !index) return false;
  const element = pathOf(ctx, { kind: 'offset', target: list, index, start: list.start, end: index.end });
  return ctx.scope.get(element ?? '') !== undefined || listsAbove(ctx, ctx.scope, index).includes(path);
}

/** Gives a way to note, of a variable that is about to get no more than `bound`, the lists that it then lies within. */
export function indexBound(ctx: Context, scope: Scope, bound: Expr): (after: Scope, variable: Expr) => void {
  const lists = listsAbove(ctx, scope, bound);
  return (after, variable) => lists.forEach((list) => noteIndex(after, list, variable));
}

function noteIndex(scope: Scope, list: string, variable: Expr): void {
  if (variable.kind === 'variable') scope.set(`${list}[$${variable.name}${SUFFIX}`, bindingOf(INT, { origin: 0 }));
}

/** For a `foreach` over a list. Gives a way to note its key, which lies within the list until that is assigned anew. */
export function loopIndex(ctx: Context, { subject, key, value, start }: StmtOf<'foreach'>): () => void {
  const isKeys = subject.kind === 'call' && calledFunction(ctx, subject) === 'array_keys';
  const [list, index] = isKeys ? [subject.args[0]?.value, value] : [subject, key];
  const path = list && pathOf(ctx, list);
  if (
    !list ||
    !index ||
    path === undefined ||
    !someMember(concrete(currentType(ctx, list)), (atom) => atom.kind === 'array' && atom.isList)
  )
    return () => undefined;
  const unchanged = `${path}[#${start}${SUFFIX}`;
  ctx.scope.set(unchanged, bindingOf(INT, { origin: 0 }));
  return () => ctx.scope.get(unchanged) && noteIndex(ctx.scope, path, index);
}
