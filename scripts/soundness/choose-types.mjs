// Chooses types at random, and types that are one step away from a given one.
import { FAMILIES } from './families.mjs';
import * as types from './types.mjs';
import { closure, fits, isPlain, parentsOf, shape, tag, typeOf, union, varianceAt, withArguments } from './types.mjs';

const { ANY, CONTRAVARIANT, COVARIANT, INT, INVARIANT, NULL, VOID } = types;

export const plainType = (draft) =>
  draft.weighted([
    [11, draft.narrow],
    [8, draft.wide],
    [1, draft.other],
  ]);

export const family = (name, ...args) => typeOf(FAMILIES[name], args);

/** The families that may hold a template. Values of the others need declarations of their own. */
const WRAPPERS = [
  [5, (inner) => family('Box', inner)],
  [2, (inner) => family('Cell', inner)],
  [2, (inner) => family('Source', inner)],
  [2, (inner) => family('Sink', inner)],
  [3, (inner) => family('list', inner)],
  [2, (inner) => closure([], inner)],
  [2, (inner) => closure([inner], VOID)],
  [1, (inner, draft) => closure([plainType(draft)], inner)],
  [2, (inner, draft) => shape({ a: inner, b: plainType(draft) })],
  [1, (inner, draft) => shape({ 0: plainType(draft), 1: inner })],
  [1, (inner, draft) => family('Pair', inner, plainType(draft))],
];

export const wrapped = (draft, inner) => draft.weighted(WRAPPERS)(inner, draft);

/** A type in which `inner` stands bare, or one or two levels down. */
export function around(draft, inner) {
  if (draft.chance(45)) return inner;
  return wrapped(draft, draft.chance(20) ? wrapped(draft, inner) : inner);
}

export function objectType(draft, inner) {
  if (draft.families.length > 0 && draft.chance(50)) return typeOf(draft.pick(draft.families), [inner]);
  const name = draft.pick('Box Box Box Box Cell Bag Bag Signal Signal Table SplQueue SplStack ArrayObject'.split(' '));
  return name === 'Table' ? family(name, plainType(draft), inner) : family(name, inner);
}

export function arrayType(draft, inner) {
  const { narrow, other } = draft;
  return draft.pick([
    () => family('list', inner),
    () => family('map', inner),
    () => shape({ a: inner, b: plainType(draft) }),
    () => shape({ a: plainType(draft), 'b?': inner }),
    () => union(shape({ kind: tag('x'), a: inner }), shape({ kind: tag('y'), [draft.pick(['a', 'b'])]: other })),
    () => union(shape({ 0: narrow, 1: inner }), shape({ 0: other, 1: other })),
  ])();
}

export function containerType(draft, inner) {
  return draft.weighted([
    [8, () => objectType(draft, inner)],
    [4, () => wrapped(draft, inner)],
    [4, () => arrayType(draft, inner)],
    [1, () => family(draft.pick(['Stream', 'Inbox', 'iterable']), inner)],
    [1, () => union(family(draft.pick(['Box', 'list']), inner), draft.pick([NULL, INT]))],
  ])();
}

export function anyType(draft) {
  if (draft.chance(15)) return plainType(draft);
  return containerType(draft, draft.chance(20) ? containerType(draft, plainType(draft)) : plainType(draft));
}

/** Changes one plain type or template somewhere in the type. */
function changeLeaf(scope, type) {
  const { draft, templates = [] } = scope;
  if (type.of.isTemplate) return draft.pick([draft.narrow, ...type.of.parents, ...templates]);
  if (isPlain(type)) return draft.pick([draft.narrow, draft.narrow, draft.wide, draft.wide, draft.wide, draft.other]);
  if (type.args.length === 0) return type;
  const chosen = draft.below(type.args.length);
  return withArguments(
    type,
    type.args.map((inner, at) => (at === chosen ? changeLeaf(scope, inner) : inner)),
  );
}

function changeView(draft, type) {
  const parents = type.args.length > 0 ? parentsOf(type) : [];
  if (parents.length > 0 && draft.chance(50)) return draft.pick(parents);
  if (type.args.length === 0 || varianceAt(type, 0) !== INVARIANT) return type;
  return { ...type, projections: [draft.pick([COVARIANT, COVARIANT, CONTRAVARIANT, CONTRAVARIANT, ANY])] };
}

/** Gives the type itself if a few tries find no neighbour that passes. */
function neighbour(scope, type, passes, viewChance = 0) {
  for (let tries = 0; tries < 8; tries++) {
    const changed = changeLeaf(scope, type);
    const candidate = scope.draft.chance(viewChance) ? changeView(scope.draft, changed) : changed;
    if (passes(candidate)) return candidate;
  }
  return type;
}

export const above = (scope, type) => neighbour(scope, type, (other) => fits(type, other), 25);
export const below = (scope, type) => neighbour(scope, type, (other) => fits(other, type));
export const notAbove = (scope, type) => neighbour(scope, type, (other) => !fits(type, other), 15);
export const notBelow = (scope, type) => neighbour(scope, type, (other) => !fits(other, type));

function replaced(type, from, to) {
  if (isPlain(type)) return type === from ? to : type;
  return type.args.length > 0
    ? withArguments(
        type,
        type.args.map((inner) => replaced(inner, from, to)),
      )
    : type;
}

/** The type with the program's wide type for its narrow one, whether or not that is safe. */
const widened = ({ draft }, type) => replaced(type, draft.narrow, draft.wide);

/** The type under which a value is received: its own or a wider one, or in a near miss one that it does not fit. */
export function receivedAs(scope, type) {
  const { draft } = scope;
  if (scope.depth < 2 && !fits(type, widened(scope, type)) && draft.miss('widening')) return widened(scope, type);
  if (draft.miss('receiver')) return notAbove(scope, type);
  return scope.draft.chance(35) ? above(scope, type) : type;
}
