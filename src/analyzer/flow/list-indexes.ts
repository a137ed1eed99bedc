// Tracks indexes that are at most the count of a list, so that writing to them leaves no gap in it.
// A scope notes one under a path through the list and the index, and so forgets it when either is assigned.
import type { Expr, ExprOf, Span, StmtOf } from '../../parser/php/ast.js';
import { someNode } from '../../symbols/syntax.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Atom } from '../../types/model.js';
import { INT, literalValue, NON_NEGATIVE_INT } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { calledFunction, currentType, pathOf } from './paths.js';
import { bindingOf, NOT_ASSIGNED, type Scope } from './scope.js';

/** Functions whose result is at most the count of an array argument, with the position of that argument. */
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
const WITHIN = '](within)';
/** For an index that is less than the count, and so stays within it after one step. */
const BELOW = '](below)';

/** The paths of the lists whose count `index` does not exceed. */
function listsAbove(ctx: Context, scope: Scope, index: Expr): string[] {
  if (index.kind === 'call') {
    const list = index.args[WITHIN_ARRAY.get(calledFunction(ctx, index) ?? '') ?? -1];
    return (list && [pathOf(ctx, list.value) ?? []].flat()) ?? [];
  }
  if (index.kind === 'binary') {
    const step = ctx.facts.types.get(index.right);
    if (index.operator === '%') return listsAbove(ctx, scope, index.right);
    return index.operator === '-' && step && isSubtype(ctx.h, step, NON_NEGATIVE_INT)
      ? listsAbove(ctx, scope, index.left)
      : [];
  }
  if (index.kind !== 'variable') return [];
  return listsNoted(scope, `[$${index.name}${WITHIN}`);
}

function listsNoted(scope: Scope, ending: string): string[] {
  return [...scope.paths.keys()].flatMap((path) => (path.endsWith(ending) ? path.slice(0, -ending.length) : []));
}

export function isList(atom: Atom): boolean {
  return atom.kind === 'array' && atom.isList;
}

/** The element of a list has been read or written, so it exists. */
export function noteElement(ctx: Context, list: Expr, index: Expr): void {
  const path = index.kind === 'variable' ? pathOf(ctx, list) : undefined;
  if (path !== undefined) for (const suffix of [WITHIN, BELOW]) noteIndex(ctx.scope, path, index, suffix);
}

/** Like `indexBound`, for a variable that is about to be incremented. */
export function indexStep(ctx: Context, variable: Expr): () => void {
  const lists = variable.kind === 'variable' ? listsNoted(ctx.scope, `[$${variable.name}${BELOW}`) : [];
  return () => lists.forEach((list) => noteIndex(ctx.scope, list, variable));
}

const indexedWrites = new WeakMap<Span, readonly ExprOf<'offset'>[]>();

/** A counter that is 0 before a loop lies within every list that the loop writes at it. */
export function noteCounters(ctx: Context, loop: Span): void {
  let places = indexedWrites.get(loop);
  if (!places) indexedWrites.set(loop, (places = writesAtVariables(loop)));
  for (const { target, index } of places) {
    const list =
      index && literalValue(ctx.scope.get(pathOf(ctx, index) ?? '')?.type ?? INT) === 0
        ? pathOf(ctx, target)
        : undefined;
    if (index && list !== undefined) noteIndex(ctx.scope, list, index);
  }
}

function writesAtVariables(loop: Span): ExprOf<'offset'>[] {
  const places: ExprOf<'offset'>[] = [];
  someNode(loop, (node) => {
    if (node.kind === 'assign' && node.target.kind === 'offset' && node.target.index?.kind === 'variable')
      places.push(node.target);
    return false;
  });
  return places;
}

/** Notes that `holder` has the same list as the variable `twin`, so that the keys of `twin` lie within it too. */
export function noteSameList(ctx: Context, holder: Expr, twin: Expr): void {
  const [path, known] = [pathOf(ctx, holder), twin.kind === 'variable' ? ctx.scope.get(`$${twin.name}`) : undefined];
  if (path !== undefined && known && someMember(known.type, isList))
    ctx.scope.set(`${path}[#${known.valueId}](same)`, bindingOf(INT, { valueId: NOT_ASSIGNED }));
}

export function isWithinList(ctx: Context, list: Expr, index: Expr | undefined): boolean {
  const path = pathOf(ctx, list);
  if (path === undefined || !index) return false;
  const element = pathOf(ctx, { kind: 'offset', target: list, index, start: list.start, end: index.end });
  return ctx.scope.get(element ?? '') !== undefined || listsAbove(ctx, ctx.scope, index).includes(path);
}

/** Gives a function that notes a variable of at most `bound` as lying within the same lists as `bound`. */
export function indexBound(ctx: Context, scope: Scope, bound: Expr): (after: Scope, variable: Expr) => void {
  const lists = listsAbove(ctx, scope, bound);
  return (after, variable) => lists.forEach((list) => noteIndex(after, list, variable));
}

function noteIndex(scope: Scope, list: string, variable: Expr, suffix = WITHIN): void {
  if (variable.kind === 'variable')
    scope.set(`${list}[$${variable.name}${suffix}`, bindingOf(INT, { valueId: NOT_ASSIGNED }));
}

/** Gives a function that notes the key of a `foreach` as lying within its list, until the list is assigned anew. */
export function loopIndex(ctx: Context, { subject, key, value, start }: StmtOf<'foreach'>): () => void {
  const isKeys = subject.kind === 'call' && calledFunction(ctx, subject) === 'array_keys';
  const [list, index] = isKeys ? [subject.args[0]?.value, value] : [subject, key];
  const path = list && pathOf(ctx, list);
  if (!list || !index || path === undefined || !someMember(concrete(currentType(ctx, list)), isList))
    return () => undefined;
  const valueId = ctx.scope.variables.get(path)?.valueId;
  const lists = [path, ...(valueId ? listsNoted(ctx.scope, `[#${valueId}](same)`) : [])];
  const unchanged = (each: string): string => `${each}[#${start}${WITHIN}`;
  for (const each of lists) ctx.scope.set(unchanged(each), bindingOf(INT, { valueId: NOT_ASSIGNED }));
  return () => {
    for (const each of lists) if (ctx.scope.get(unchanged(each))) noteIndex(ctx.scope, each, index);
  };
}
