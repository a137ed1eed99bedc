// Writes the program that a seed and a number stand for, and decides which of its steps go wrong.
import { seededRandom } from '../fuzz/mutate.mjs';
import { arrayType, family, plainType, receivedAs } from './choose-types.mjs';
import { classFamily } from './classes.mjs';
import { Draft, emptyScope } from './draft.mjs';
import { conditionalFunction, genericFunction, rowFunction, testedValue } from './functions.mjs';
import { abstractFamily } from './overrides.mjs';
import { routine } from './signatures.mjs';
import { STEPS, aliasAndWrite, bind, finish, introduce, introduceObject, someStep } from './statements.mjs';
import { CONTRAVARIANT, COVARIANT, fits, typeOf } from './types.mjs';
import { make, makeDeclared } from './values.mjs';

function openFamily(scope, declare) {
  const { draft } = scope;
  const declared = declare(draft);
  draft.families.push(declared);
  const [variance] = declared.variances;
  const [from, to] = variance === CONTRAVARIANT ? [draft.wide, draft.narrow] : [draft.narrow, draft.wide];
  const object = (argument) => {
    const type = typeOf(declared, [argument]);
    return bind(scope, type, draft.chance(60) ? makeDeclared(scope, type) : make(scope, type));
  };
  const start = object(draft.chance(80) ? from : plainType(draft));
  // Variance can only do harm to an object that is seen under another argument.
  const handed = handOnAs(scope, typeOf(declared, [to]));
  return [...start, ...handed, ...(draft.chance(30) ? object(draft.other) : [])];
}

const handOnAs = (scope, wanted) =>
  STEPS.handOn(scope, (_, type) => (fits(type, wanted) ? wanted : receivedAs(scope, type)));

function openProjection(scope) {
  const { draft } = scope;
  const [projection, from, to] = draft.pick([
    [COVARIANT, 'narrow', 'wide'],
    [CONTRAVARIANT, 'wide', 'narrow'],
  ]);
  const name = draft.pick(['Box', 'Box', 'Cell', 'Bag', 'Signal', 'ArrayObject']);
  const type = family(name, draft[from]);
  const start = bind(scope, type, make({ ...scope, favourite: draft.other }, type));
  return [...start, ...handOnAs(scope, { ...family(name, draft[to]), projections: [projection] })];
}

/** The declared type of a property limits every way of writing to it. */
function openProperty(scope) {
  const { draft } = scope;
  const type = family('Box', draft.chance(70) ? arrayType(draft, plainType(draft)) : plainType(draft));
  draft.isWritten('value', 100);
  const start = bind(scope, type, draft.chance(70) ? makeDeclared(scope, type) : make(scope, type));
  return [...start, ...(draft.pick([STEPS.editShape, STEPS.lend, STEPS.lend, STEPS.assign])(scope) ?? [])];
}

function openArray(scope) {
  const { draft } = scope;
  const start = introduce(scope, arrayType(draft, plainType(draft)));
  return [...start, ...(draft.pick([STEPS.editShape, STEPS.editShape, STEPS.lend, STEPS.assign])(scope) ?? [])];
}

function openVariable(scope) {
  const start = introduce(scope, plainType(scope.draft));
  return [...start, ...scope.draft.pick([STEPS.control, STEPS.control, STEPS.refer, STEPS.lend])(scope)];
}

/** How a program starts, and the most steps of any kind that follow. */
const OPENINGS = [
  [34, [(scope) => [...introduceObject(scope), ...aliasAndWrite(scope)], 0]],
  [14, [introduceObject, 4]],
  [8, [introduce, 3]],
  [16, [(scope) => openFamily(scope, classFamily), 1]],
  [8, [(scope) => openFamily(scope, abstractFamily), 1]],
  [6, [openArray, 2]],
  [6, [openProperty, 1]],
  [4, [openProjection, 1]],
  [5, [openVariable, 2]],
  [3, [STEPS.share, 1]],
  [2, [STEPS.chain, 1]],
  [5, [STEPS.computeValue, 1]],
  [3, [(scope) => introduce(scope, family(scope.draft.pick(['Stream', 'Inbox']), plainType(scope.draft))), 1]],
  [5, [genericFunction, 1]],
  [3, [rowFunction, 1]],
  [3, [conditionalFunction, 1]],
  [2, [testedValue, 1]],
];

function write(seed, wrongSites) {
  const draft = new Draft(seed, wrongSites);
  const scope = emptyScope(draft, 0);
  const [open, most] = draft.weighted(OPENINGS);
  const statements = open(scope);
  for (let left = draft.below(most + 1); left > 0; left--) {
    statements.push(...someStep(scope));
  }
  statements.push(...finish(scope, scope.variables));
  draft.declare('main', routine('function main', {}, statements));
  return draft;
}

/** Mixes the bits, since neighbouring seeds would give related choices. */
function mix(seed, number) {
  const first = Math.imul(number ^ Math.imul(seed, 0x9e3779b1), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 15), 0xc2b2ae35);
  return second ^ (second >>> 13);
}

/** A kind is chosen before a step, or rare kinds would seldom get their turn. Those not listed weigh 8. */
const WEIGHTS = { value: 1, receiver: 1, alias: 2, sink: 2, narrowing: 3, widening: 12 };

/**
 * Writes the program right, and then again with one of its steps wrong, up to twice. `skipped` names kinds of near miss
 * to leave out. The program's `misses` are the kinds that it has: with none, it is well typed.
 */
export function generate(seed, number, skipped = []) {
  const own = mix(seed, number);
  const below = seededRandom(mix(own, 1));
  const wrongSites = [];
  let draft = write(own, wrongSites);
  for (let left = [0, 0, 0, 0, 1, 1, 1, 1, 1, 2][below(10)]; left > 0; left--) {
    const after = wrongSites.at(-1) ?? -1;
    const open = new Set(draft.sites.slice(after + 1).filter((kind) => !skipped.includes(kind)));
    const kinds = [...open].flatMap((kind) => Array(WEIGHTS[kind] ?? 8).fill(kind));
    if (kinds.length === 0) break;
    const chosen = kinds[below(kinds.length)];
    const sites = draft.sites.flatMap((kind, at) => (kind === chosen && at > after ? at : []));
    wrongSites.push(sites[below(sites.length)]);
    draft = write(own, wrongSites);
  }
  return { number, misses: draft.misses, declarations: draft.declarations, edits: new Map() };
}
