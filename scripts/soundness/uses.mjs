// Writes statements that put a value's type to the test: they write all that it admits, and read it into sinks.
import { notAbove } from './choose-types.mjs';
import { braces, orSimply, php } from './code.mjs';
import { innerScope, variable } from './draft.mjs';
import { formOf } from './families.mjs';
import { inspect } from './narrowing.mjs';
import { CLOSURE, CONTRAVARIANT, COVARIANT, SHAPE, UNION, VOID } from './types.mjs';
import { bindingsOf, fieldsOf, fits, isPlain, native, respects, substitute } from './types.mjs';
import { fill, make, variantsOf } from './values.mjs';

/** The name of a function that throws a TypeError for anything outside the plain type. */
export function sink(draft, type) {
  const names = native(type).split('|').sort();
  const name = `takes${names.map((each) => each[0].toUpperCase() + each.slice(1)).join('Or')}`;
  return draft.declare(name, `function ${name}(${names.join('|')} $value): void {}`);
}

/** A projection takes away the uses in which its template stands on the wrong side. */
function isOffered({ of, projections = [] }, { holes, result, pieces }) {
  const isMember = pieces[0] === '';
  return projections.every((variance, at) => {
    const allows = (type, position) => respects(type, of.templates[at], variance, position);
    return isMember && allows(result, COVARIANT) && holes.every(({ type }) => allows(type, CONTRAVARIANT));
  });
}

function usesOf({ draft }, type) {
  if (type.of === CLOSURE) {
    const holes = type.args.slice(0, -1).map((parameter) => ({ type: parameter }));
    return [formOf(`@(${holes.map(() => '#').join(', ')})`, holes, type.args.at(-1))];
  }
  const properties = (type.of.properties ?? []).map(({ name, type: held }) =>
    draft.isWritten(name) ? formOf(`@->${name} = #`, [{ type: held }]) : formOf(`@->${name}`, [], held),
  );
  return [...type.of.uses, ...properties];
}

const fieldValues = ({ code, type }) =>
  fieldsOf(type)
    .filter((field) => !field.isOptional && !field.type.of.isTag)
    .map((field) => ({ code: php`${code}[${field.key}]`, type: field.type }));

function applied(scope, { code, type }, use) {
  const bindings = bindingsOf(type);
  return { code: fill(scope, use, bindings, code, 1), type: substitute(use.result, bindings) };
}

/** Taking from an empty structure ends the run before its checks. */
const mayThrow = ({ pieces }) => /last\(|top\(/.test(pieces.join(''));

/** What a value gives in one step without arguments. Closures are left out, since one might then call itself. */
export function partsOf(scope, value) {
  const { type } = value;
  if (type.of === SHAPE) return fieldValues(value);
  if (type.of === CLOSURE || type.args.length === 0) return [];
  return usesOf(scope, type)
    .filter((use) => use.holes.length === 0 && use.result !== VOID && isOffered(type, use))
    .filter((use) => !mayThrow(use) || scope.draft.chance(25))
    .map((use) => applied(scope, value, use));
}

export const isWalkable = ({ of, projections }) => of.each && (projections?.[0] ?? COVARIANT) === COVARIANT;

/** `step()` ends a loop that keeps adding to what it walks. */
export function walk(scope, { code, type }, writeBody) {
  const item = variable(scope.draft, type.args[0]);
  const body = writeBody(innerScope(scope, [item]), item);
  return php`foreach (${code} as ${item.code}) ${braces(['step();', ...body])}`;
}

function check(scope, { code, type }) {
  const { draft } = scope;
  const variants = variantsOf(type);
  const isWrong = (variants.length > 1 || draft.chance(10)) && draft.miss('sink');
  const isWide = variants.length > 1 && variants.includes(draft.narrow);
  const wanted = !isWrong ? type : isWide ? draft.narrow : notAbove(scope, type);
  return php`${sink(draft, wanted)}(${code});`;
}

/** A value of a template cannot be checked, so it is kept where a caller may come to read it. */
function keep(scope, { code, type }) {
  const place = scope.variables.find((each) => each.isWritable && each.type.of.isTemplate && fits(type, each.type));
  return place && place.code !== code ? [php`${place.code} = ${code};`] : [];
}

/** Whether the use can serve the aim. A result may be written through, unless it is plain. */
function serves({ holes, result }, type, aim) {
  if (aim === 'read') return holes.length === 0 && !(result.of === CLOSURE && result.args.at(-1) === VOID);
  return holes.length > 0 || (result !== VOID && !isPlain(substitute(result, bindingsOf(type))));
}

function chooseUses(scope, type, aim) {
  const { draft } = scope;
  const all = usesOf(scope, type);
  const barred = all.filter((use) => !isOffered(type, use) && serves(use, type, aim));
  const offered = barred.length > 0 && draft.miss('projection') ? barred : all.filter((use) => isOffered(type, use));
  const serving = offered.filter((use) => serves(use, type, aim));
  const direct = serving.filter(({ holes }) => holes.length > 0);
  const count = type.of.usesAtOnce ?? 1;
  const isDirect = count === 1 && direct.length > 0 && type.args.every(isPlain) && draft.chance(60);
  const chosen = isDirect ? direct : serving.length > 0 ? serving : offered;
  while (chosen.length > count) chosen.splice(draft.below(chosen.length), 1);
  return chosen;
}

function takeUse(scope, value, use, aim, steps) {
  const { draft } = scope;
  // The value that the narrow type lacks is the one that does harm.
  const favourite = aim === 'write' && draft.chance(50) ? draft.other : undefined;
  const result = applied({ ...scope, favourite: scope.favourite ?? favourite }, value, use);
  const call = php`${result.code};`;
  const takesValues = use.holes.length > 0;
  const isFluent = result.type.of === value.type.of;
  if (result.type === VOID || (isFluent && takesValues && draft.chance(70))) return [call];
  const next = takesValues && isPlain(result.type) ? 'read' : aim;
  const further = aimAt(scope, result, next, steps - (isFluent ? 3 : 1));
  if (!takesValues) return further;
  return further.length > 0 ? further.map((each) => orSimply(each, call)) : [call];
}

/** `aim` is `write` or `read`. `steps` bounds a chain of calls, which fluent methods would never end. */
export function aimAt(scope, value, aim, steps = 5) {
  const { type } = value;
  if (isPlain(type)) return aim === 'read' ? [check(scope, value)] : [];
  if (type.of.isTemplate) return keep(scope, value);
  if (steps <= 0 || scope.depth > 6 || type.of.isTag) return [];
  if (type.of === UNION || type.keys?.some((key) => key.endsWith('?'))) return inspect(scope, value);
  if (type.of === SHAPE) return fieldValues(value).flatMap((field) => aimAt(scope, field, aim, steps - 1));
  if (isWalkable(type) && (aim === 'read' || (!isPlain(type.args[0]) && scope.draft.chance(60)))) {
    return [walk(scope, value, (inner, item) => aimAt(inner, item, aim, steps - 1))];
  }
  return chooseUses(scope, type, aim).flatMap((use) => takeUse(scope, value, use, aim, steps));
}

/** Writes before it reads, so that a wrong write is seen. */
export function exercise(scope, value) {
  const isTwoWay = value.type.of !== CLOSURE && value.type.of !== UNION && !value.type.of.isTemplate;
  return [...(isTwoWay ? aimAt(scope, value, 'write') : []), ...aimAt(scope, value, 'read')];
}

/** A place inside a variable that may be assigned: the variable, a field, a property, or with `mayAdd` a new entry. */
export function placeIn(scope, place, mayAdd) {
  const { draft } = scope;
  const { code, type } = place;
  const inside = [];
  if (type.of === SHAPE) inside.push(...fieldValues(place));
  for (const { name, type: held } of type.projections ? [] : (type.of.properties ?? [])) {
    if (draft.isWritten(name)) inside.push({ code: php`${code}->${name}`, type: substitute(held, bindingsOf(type)) });
  }
  if (mayAdd && type.of.native === 'array' && type.of.each && draft.chance(75)) {
    return { code: php`${code}[${type.of.name === 'map' ? "'n'" : ''}]`, type: type.args[0] };
  }
  return inside.length > 0 && draft.chance(75) ? placeIn(scope, draft.pick(inside), mayAdd) : place;
}

export function assignTo(scope, value) {
  const place = placeIn(scope, value, true);
  const favourite = scope.draft.pick([scope.draft.narrow, scope.draft.other, undefined]);
  return php`${place.code} = ${make({ ...scope, favourite }, place.type)};`;
}
