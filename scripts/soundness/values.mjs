// Writes an expression of a wanted type, from the variables in scope or anew.
import { anyType, notBelow, plainType } from './choose-types.mjs';
import { makeClosure, makeGenerator } from './closures.mjs';
import { joined, orSimply, php, render } from './code.mjs';
import { emptyScope, variable } from './draft.mjs';
import { CLONE, COALESCE, COMPUTATIONS, FAMILIES, ROUTES } from './families.mjs';
import { declareFunction } from './signatures.mjs';
import { ANIMAL, CAT, CLOSURE, DOG, NULL, PET, ROBOT, SHAPE, UNION } from './types.mjs';
import { bindingsOf, fieldsOf, fits, hasTemplate, isPlain, membersOf, substitute } from './types.mjs';
import { partsOf } from './uses.mjs';

const LITERALS = { int: ['1', '2', '30'], string: ["'a'", "'b'"], null: ['null'] };

/** The types that values of this type have at run time. */
export const variantsOf = (type) =>
  membersOf(type).flatMap((member) => ({ Animal: [DOG, CAT], Pet: [DOG, ROBOT] })[member.of.name] ?? [member]);

/** Whatever can be read from the variables in up to two steps, without arguments. */
export function reachable(scope) {
  const near = scope.variables.flatMap((value) => partsOf(scope, value));
  return [...scope.variables, ...scope.variables, ...near, ...near.flatMap((value) => partsOf(scope, value))];
}

/** Encloses the code as PHP's grammar demands before `next`, the text that follows it. */
function asOperand(code, next) {
  if (!/^(->|\[|\()/.test(next)) return code;
  const text = render(code);
  // PHP refuses to write through a temporary value or an array in a readonly property, but not through a call.
  if (next.includes(' = ') && /^[([]|^new |->\w+\[/.test(text)) return php`same(${code})`;
  const isLoose = /^(new |fn|function|\/\*|\[.* \+ )/s.test(text) || (next[0] === '(' && /->\w+$/.test(text));
  return isLoose ? php`(${code})` : code;
}

/** Fills in a form. `size` bounds how deeply the expressions in its holes nest. */
export function fill(scope, form, bindings, subject, size) {
  const holes = form.holes.map(({ type, givesTypes }) => make(scope, substitute(type, bindings), size, givesTypes));
  return form.pieces.map((piece, at) => {
    if (piece !== '@' && piece !== '#') return piece;
    return asOperand(piece === '@' ? subject : holes.shift(), form.pieces[at + 1]);
  });
}

/** Types for the templates that a form has of its own. */
function freeBindings(scope) {
  const { draft, variables } = scope;
  const known = variables.length > 0 && draft.chance(30) ? draft.pick(variables).type : undefined;
  return { A: known ?? plainType(draft), B: draft.chance(15) ? anyType(draft) : plainType(draft) };
}

/** The same value, reached by a detour. */
export function detour(scope, { code, type }, size = 1) {
  const { draft } = scope;
  const routes = [...ROUTES];
  if (!hasTemplate(type) && !fits(NULL, type)) routes.push(COALESCE);
  if (type.of.variances.includes(0)) routes.push(CLONE);
  const longer = draft.chance(6)
    ? php`(${draft.name('$t')} = ${code})`
    : fill(scope, draft.pick(routes), { A: plainType(draft), T: type }, code, size - 1);
  return orSimply(longer, code);
}

/** The value, by up to two detours. */
export function routed(scope, value) {
  let { code } = value;
  const count = scope.draft.pick([0, 0, 0, 1, 1, 1, 2]);
  for (let done = 0; done < count; done++) code = detour(scope, { ...value, code });
  return code;
}

/** A call whose result is declared to have the type, so that the analyzer knows no more of it than that. */
export function makeDeclared(scope, type, size = 1) {
  const code = make(emptyScope(scope.draft, scope.depth + 1), type, size);
  return orSimply(`${declareFunction(scope.draft, 'make', { result: type }, [], php`return ${code};`)}()`, code);
}

/** Passes a value through a function that returns its parameter. */
export function redeclare(scope, { code, type }, result) {
  const parameter = variable(scope.draft, type);
  const back = routed(emptyScope(scope.draft, scope.depth + 1, [parameter]), parameter);
  const name = declareFunction(scope.draft, 'pass', { parameters: [parameter], result }, [], php`return ${back};`);
  return php`${name}(${code})`;
}

function makeShape(scope, fields, size) {
  const present = fields.filter(({ isOptional }) => !isOptional || scope.draft.chance(60));
  const entries = present.map(({ key, type }) => [/^\d/.test(key) ? '' : `${key} => `, make(scope, type, size)]);
  return php`[${joined(entries)}]`;
}

function makeVariant(scope, variants, size) {
  const { draft } = scope;
  if (variants.every(({ of }) => of === SHAPE) && draft.miss('mixed-variants')) {
    const [one, other] = (draft.chance(50) ? variants : variants.toReversed()).map(fieldsOf);
    return makeShape(scope, [one[0], ...other.slice(1)], size);
  }
  if (variants.includes(scope.favourite)) return construct(scope, scope.favourite, size);
  if (draft.chance(30)) return construct(scope, draft.pick(variants), size);
  const arms = variants.map((variant) => construct(scope, variant, size));
  return arms.reduce((left, right) => orSimply(php`(flip() ? ${left} : ${right})`, left, right));
}

function construct(scope, type, size) {
  const { draft } = scope;
  const { of } = type;
  if (of === UNION || of === ANIMAL.of || of === PET.of) return makeVariant(scope, variantsOf(type), size);
  if (of.isTag) return of.name;
  if (of.isPlain) return draft.pick(LITERALS[of.name] ?? [`new ${of.name}()`]);
  if (of.isTemplate) return scope.variables.find((each) => fits(each.type, type)).code;
  if (of === SHAPE) return makeShape(scope, fieldsOf(type), size - 1);
  if (of === CLOSURE) return makeClosure(scope, type, size - 1, false);
  if (of.implement) return of.implement(scope, type);
  if (of === FAMILIES.Inbox || (of === FAMILIES.Stream && draft.chance(70))) return makeGenerator(scope, type);
  const maker = size > 0 ? draft.pick(of.makers) : of.makers[0];
  return fill(scope, maker, { ...freeBindings(scope), ...bindingsOf(type) }, undefined, size - 1);
}

/** The shortest new value of the type, if there is an obvious one. `end` picks a union's first or last member. */
function simplest(type, end) {
  const variant = variantsOf(type).at(end);
  const { of } = variant;
  if (of.isTag) return of.name;
  if (of.isPlain) return LITERALS[of.name]?.[0] ?? `new ${of.name}()`;
  if (of === SHAPE) {
    const entries = fieldsOf(variant).map(({ key, type: held }) => [key, simplest(held, end)]);
    return entries.every(([, code]) => code) && `[${entries.map((entry) => entry.join(' => ')).join(', ')}]`;
  }
  const [maker] = of.makers;
  if (!maker || maker.pieces[0] === '') return undefined;
  const holes = maker.holes.map((hole) => simplest(substitute(hole.type, bindingsOf(variant)), end));
  return holes.every(Boolean) && maker.pieces.map((piece) => (piece === '#' ? holes.shift() : piece)).join('');
}

function findExisting(scope, type) {
  const { draft } = scope;
  const values = reachable(scope);
  const similar = values.filter((value) => value.type.of === type.of && !fits(value.type, type));
  if (similar.length > 0 && draft.miss('alias')) return draft.pick(similar);
  const share = type.of.isTemplate ? 100 : isPlain(type) ? (scope.favourite ? 0 : 20) : 75;
  return draft.chance(share) ? draft.pick(values.filter((value) => fits(value.type, type))) : undefined;
}

/** `isTyped` says that the place gives a closure's parameters their types. */
export function make(scope, wanted, size = 2, isTyped = false) {
  const { draft } = scope;
  const type = !wanted.of.isTag && draft.miss('value') ? notBelow(scope, wanted) : wanted;
  const existing = findExisting(scope, type);
  if (!existing && type.of === CLOSURE && isTyped) return makeClosure(scope, type, size - 1, true);
  if (!existing && size > 0 && !hasTemplate(type) && draft.chance(8)) return makeDeclared(scope, type, size - 1);
  let code = existing?.code ?? construct(scope, type, size);
  if (size > 0 && !type.of.isTag && draft.chance(existing ? 25 : 5)) code = detour(scope, { code, type }, size);
  const simpler = new Set([simplest(type, 0), simplest(type, -1)].filter(Boolean));
  return simpler.size > 0 ? orSimply(code, ...simpler) : code;
}

/** The result of a fold or another higher-order call. */
export function compute(scope, type) {
  return fill(scope, scope.draft.pick(COMPUTATIONS), { ...freeBindings(scope), T: type }, undefined, 1);
}
