// Writes blocks of statements, and the steps that make values, alias them and hand them on.
import { anyType, containerType, notBelow, objectType, plainType, receivedAs } from './choose-types.mjs';
import { captures } from './closures.mjs';
import { braces, docblock, joined, orSimply, php, render } from './code.mjs';
import { addVariable, emptyScope, innerScope, variable } from './draft.mjs';
import { chain, control } from './flow.mjs';
import { declareFunction, routine } from './signatures.mjs';
import { SHAPE, UNION, VOID, closure, fieldsOf, hasTemplate, isPlain, native, spell } from './types.mjs';
import { aimAt, assignTo, exercise, isWalkable, partsOf, placeIn, walk } from './uses.mjs';
import { compute, make, reachable, redeclare, routed } from './values.mjs';

/** Assigns the code to a new variable. */
export const bind = (scope, type, code) => [php`${addVariable(scope, type).code} = ${code};`];

/** A value often starts narrower than its type, so that what the analyzer infers at first has to change. */
export function introduce(scope, type = anyType(scope.draft)) {
  const favourite = scope.draft.chance(70) ? scope.draft.narrow : undefined;
  return bind(scope, type, make({ ...scope, favourite }, type));
}

/** Something in scope that passes the test. Objects and arrays come first, since only they have aliases. */
function someValue(scope, passes = () => true) {
  const values = (scope.draft.chance(65) ? scope.variables : reachable(scope)).filter(({ type }) => passes(type));
  const compound = values.filter(({ type }) => !isPlain(type));
  return scope.draft.pick(compound.length > 0 ? compound : values);
}

const isClosed = (type) => !hasTemplate(type);
const someWritable = (scope) => scope.draft.pick(scope.variables.filter((each) => each.isWritable));

function alias(scope) {
  const value = someValue(scope);
  const code = value && routed(scope, value);
  return value && bind(scope, receivedAs(scope, value.type), code);
}

/** Keeps something that a variable gives, such as a view, an iterator or a bound method. */
function extract(scope) {
  const part = scope.draft.pick(scope.variables.flatMap((value) => partsOf(scope, value)));
  return part && bind(scope, part.type, part.code);
}

function hold(scope) {
  const value = someValue(scope, isClosed);
  if (!value) return undefined;
  const held = scope.draft.chance(80) ? value.type : receivedAs(scope, value.type);
  return introduce(scope, containerType(scope.draft, held));
}

function destructure(scope) {
  const value = someValue(scope);
  if (!value) return undefined;
  if (value.type.of === SHAPE && scope.draft.chance(70)) {
    const fields = fieldsOf(value.type).filter(({ isOptional }) => !isOptional);
    const targets = fields.map(({ key, type }) => `${key} => ${addVariable(scope, receivedAs(scope, type)).code}`);
    return [php`[${joined(targets)}] = ${value.code};`];
  }
  const parts = [value, someValue(scope)];
  const codes = joined(parts.map((part) => routed(scope, part)));
  const targets = parts.map(({ type }) => addVariable(scope, receivedAs(scope, type)).code);
  return [php`[${joined(targets)}] = ${scope.draft.chance(50) ? php`[${codes}]` : php`couple(${codes})`};`];
}

function iterate(scope) {
  const value = someValue(scope, isWalkable);
  if (value) return [walk(scope, value, (inner, item) => block(inner, 1, [item]))];
  const single = someValue(scope);
  if (!single) return undefined;
  const items = { code: php`[${single.code}]`, type: { args: [receivedAs(scope, single.type)] } };
  return [walk(scope, items, (inner, item) => block(inner, 0, [item]))];
}

function refer(scope) {
  const target = scope.draft.pick(scope.variables.filter((each) => each.isWritable && !each.isShared));
  if (!target || !isClosed(target.type)) return undefined;
  const isEntries = target.type.of.each && native(target.type) === 'array' && scope.draft.chance(60);
  const held = isEntries ? target.type.args[0] : target.type;
  const reference = variable(scope.draft, scope.draft.miss('reference') ? notBelow(scope, held) : held);
  const write = assignTo(scope, reference);
  if (isEntries) {
    const loop = php`foreach (${target.code} as &${reference.code}) ${braces([write])}`;
    return [php`${loop}\nunset(${reference.code});`];
  }
  scope.variables.push(reference);
  target.hasReference = reference.hasReference = true;
  return [`${reference.code} = &${target.code};`, write];
}

/** Only one side assigns the shared variable, or what an assignment proved would have to outlive a call. */
function share(scope) {
  const { draft } = scope;
  const type = anyType(draft);
  const first = make(scope, type);
  const isWrittenInside = draft.chance(50);
  const shared = variable(draft, type, { isShared: true, isWritable: !isWrittenInside });
  const seen = { ...shared, isWritable: isWrittenInside };
  const inner = innerScope(scope, [seen]);
  const body = braces(['step();', ...(isWrittenInside ? [assignTo(inner, seen)] : exercise(inner, seen))]);
  const code = php`function ()${captures(scope, body, shared)}: void ${body}`;
  scope.variables.push(shared);
  const write = isWrittenInside ? [] : [assignTo(scope, shared)];
  const callback = addVariable(scope, closure([], VOID)).code;
  return [php`${shared.code} = ${first};`, php`${callback} = ${code};`, ...write, `${callback}();`];
}

function defer(scope) {
  const body = braces(['step();', ...block(innerScope(readOnly(scope)), 2)]);
  return bind(scope, closure([], VOID), php`function ()${captures(scope, body)}: void ${body}`);
}

const readOnly = (scope) => ({
  ...scope,
  variables: scope.variables.map((each) => ({ ...each, isWritable: false })),
});

/** Calls a new function that uses its parameters. One value may be passed twice, or be assigned on the way. */
function handOn(scope, receive = receivedAs) {
  const { draft } = scope;
  const first = someValue(scope, isClosed);
  if (!first) return undefined;
  const values = draft.pick([[first], [first], [first], [first, first], [first, someValue(scope, isClosed) ?? first]]);
  const codes = values.map((value) => routed(scope, value));
  if (draft.chance(10)) {
    const fresh = make(scope, first.type);
    codes[0] = php`${addVariable(scope, first.type).code} = ${fresh}`;
  }
  const parameters = values.map(({ type }) => variable(draft, receive(scope, type)));
  const body = block(emptyScope(draft, scope.depth + 1, [...parameters]), draft.pick([0, 0, 0, 1]), parameters);
  return [php`${declareFunction(draft, 'receive', { parameters }, body)}(${joined(codes)});`];
}

function handBack(scope) {
  const value = someValue(scope, isClosed);
  if (!value) return undefined;
  const [given, code] = [receivedAs(scope, value.type), routed(scope, value)];
  const result = receivedAs(scope, given);
  return bind(scope, result, orSimply(redeclare(scope, { code, type: given }, result), code));
}

/** Stores a value in a declared property, static or not, and gets it back from a method. */
function park(scope) {
  const { draft } = scope;
  const value = someValue(scope, isClosed);
  if (!value) return undefined;
  const [type, name, isStatic] = [receivedAs(scope, value.type), draft.name('Shelf'), draft.chance(30)];
  const [modifiers, own] = isStatic ? ['public static', 'self::$held'] : ['public', '$this->held'];
  const property = `${docblock([`@var list<${spell(type)}>`])}${modifiers} array $held = [];`;
  const getter = routine(`${modifiers} function take`, { result: type }, [], `return last(${own});`);
  draft.declare(name, php`final class ${name} ${braces([getter], property)}`);
  const shelf = draft.name('$shelf');
  const [place, take] = isStatic ? [`${name}::$held`, `${name}::take()`] : [`${shelf}->held`, `${shelf}->take()`];
  const code = routed(scope, value);
  const write = draft.chance(50) ? php`${place}[] = ${code};` : php`${place} = [${code}];`;
  return [...(isStatic ? [] : [`${shelf} = new ${name}();`]), write, ...bind(scope, type, take)];
}

/** Passes a place to a function that assigns to it. The place has no second name, for the reason given at `share`. */
function lend(scope) {
  const { draft } = scope;
  const owner = draft.pick(scope.variables.filter((each) => each.isWritable && !each.hasReference));
  if (!owner || !isClosed(owner.type)) return undefined;
  const place = placeIn(scope, owner, false);
  const left = draft.miss('by-reference') ? notBelow(scope, place.type) : place.type;
  const hasOut = draft.chance(50);
  const parameter = variable(draft, hasOut ? place.type : left, { isReference: true });
  const inner = emptyScope(draft, scope.depth + 1, hasOut ? [] : [parameter]);
  const write = hasOut ? php`${parameter.code} = ${make(inner, left)};` : assignTo(inner, parameter);
  const tags = hasOut ? [`@param-out ${spell(left)} ${parameter.code}`] : [];
  return [php`${declareFunction(draft, 'change', { parameters: [parameter], tags }, [], write)}(${place.code});`];
}

/** Unsets an optional field, or in a near miss a required one. A union's field may be given another member's value. */
function editShape(scope) {
  const { draft } = scope;
  const owner = someWritable(scope);
  const place = owner && placeIn(scope, owner, false);
  if (place?.type.of === UNION && place.type.args.every(({ of }) => of === SHAPE)) {
    const { key, type } = draft.pick(fieldsOf(draft.pick(place.type.args)));
    return draft.miss('mixed-variants') ? [php`${place.code}[${key}] = ${make(scope, type, 0)};`] : [];
  }
  if (place?.type.of !== SHAPE) return undefined;
  const isWrong = draft.miss('unset');
  const field = draft.pick(fieldsOf(place.type).filter(({ isOptional }) => isOptional !== isWrong));
  return field ? [php`unset(${place.code}[${field.key}]);`] : [];
}

function assign(scope) {
  const owner = someWritable(scope);
  return owner && [assignTo(scope, owner)];
}

function use(scope) {
  const value = someValue(scope);
  if (!value) return undefined;
  const code = scope.draft.chance(30) ? routed(scope, value) : value.code;
  return aimAt(scope, { code, type: value.type }, scope.draft.pick(['write', 'write', 'read']));
}

function computeValue(scope) {
  const type = scope.draft.chance(50) ? plainType(scope.draft) : anyType(scope.draft);
  return bind(scope, type, compute(scope, type));
}

/** An object that starts empty mostly gets a first value at once. */
export function introduceObject(scope) {
  const { draft } = scope;
  const start = introduce(scope, objectType(draft, draft.chance(20) ? anyType(draft) : plainType(draft)));
  const isEmpty = /^\$\w+ = (new \S+|Bag::none)\((\[\])?\);$/.test(render(start));
  if (!draft.chance(isEmpty ? 80 : 10)) return start;
  return [...start, ...aimAt({ ...scope, favourite: draft.narrow }, scope.variables.at(-1), 'write')];
}

/** Gives an object a second way in, and then writes to it or hands it on. Nothing else closes the object first. */
export function aliasAndWrite(scope) {
  const { draft } = scope;
  const seconds = [alias, hold, hold, hold, destructure, refer, defer, extract, extract, use];
  const aliases = Array.from({ length: draft.pick([0, 1, 1, 1, 2]) }).flatMap(() => draft.pick(seconds)(scope) ?? []);
  return [...aliases, ...(draft.pick([handOn, handOn, handOn, use, use, handBack, park, control])(scope) ?? [])];
}

export const STEPS = { alias, assign, chain, computeValue, control, editShape, handOn, lend, refer, share };

const FLAT = [
  [6, use],
  [4, assign],
  [4, alias],
  [2, hold],
  [2, extract],
  [1, destructure],
  [1, refer],
  [1, editShape],
];
const NESTING = [
  [6, handOn],
  [2, handBack],
  [1, park],
  [2, lend],
  [4, control],
  [1, iterate],
  [1, share],
  [1, defer],
];
const RARE = [
  [1, introduce],
  [1, introduceObject],
  [1, computeValue],
];

/** A step gives nothing if the scope lacks what it needs. */
export function someStep(scope) {
  const steps = [...FLAT, ...(scope.depth < 2 ? NESTING : []), ...(scope.depth < 1 ? RARE : [])];
  for (let tries = 0; tries < 5; tries++) {
    const statements = scope.draft.weighted(steps)(scope);
    if (statements) return statements;
  }
  return [];
}

/** Writes through some of the variables, and then reads them all. */
export function finish(scope, variables) {
  // A write to the first object itself would tell the analyzer what its aliases may hide.
  const written = variables.filter((_, at) => scope.draft.chance(at === 0 && scope.depth === 0 ? 40 : 85));
  const writes = written.flatMap((each) => aimAt(scope, each, 'write'));
  return [...writes, ...variables.flatMap((each) => aimAt(scope, each, 'read'))];
}

/** Takes `count` steps, and puts `given` and the block's own variables to the test. */
export function block(scope, count, given = []) {
  const outer = scope.variables.length;
  const statements = Array.from({ length: count }).flatMap(() => someStep(scope));
  return [...statements, ...finish(scope, [...given, ...scope.variables.slice(outer)])];
}
