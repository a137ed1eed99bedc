// Writes generic classes and traits. Each becomes a family that the rest of the program uses like any other.
import { around, notBelow, wrapped } from './choose-types.mjs';
import { braces, docblock, php } from './code.mjs';
import { emptyScope, variable } from './draft.mjs';
import { formOf } from './families.mjs';
import { parameterList, parameterTags, routine } from './signatures.mjs';
import { CONTRAVARIANT, COVARIANT, INVARIANT } from './types.mjs';
import { closure, define, native, respects, spell, substitute, template, typeOf, VOID } from './types.mjs';
import { exercise } from './uses.mjs';
import { make } from './values.mjs';

export const T = template('T');

const TAGS = { [INVARIANT]: '', [COVARIANT]: '-covariant', [CONTRAVARIANT]: '-contravariant' };
export const varianceTag = (variance) => `@template${TAGS[variance]} T`;
export const someVariance = (draft) => draft.pick([COVARIANT, COVARIANT, CONTRAVARIANT, INVARIANT]);

/** A type around `T` that suits the position, or in a near miss one that does not. */
export function typeFor(draft, variance, position, kind) {
  const isWrong = variance !== INVARIANT && draft.miss(kind);
  for (let tries = 0; tries < 20; tries++) {
    const type = around(draft, T);
    if (respects(type, 'T', variance, position) !== isWrong) return type;
  }
  return variance === position ? T : closure([T], VOID);
}

const ownScope = (draft, parameters = []) =>
  emptyScope(draft, 2, [{ code: '$this->value', type: T, isWritable: true }, ...parameters]);

// Each kind of member gives its code, and what it adds to the family's uses and properties and to the constructor.

function resultMethod({ draft, variance }, result = typeFor(draft, variance, COVARIANT, 'variance')) {
  const name = draft.name('give');
  const code = routine(`public function ${name}`, { result }, [], php`return ${make(ownScope(draft), result, 1)};`);
  return { code, uses: [formOf(`@->${name}()`, [], result)] };
}

function parameterMethod({ draft, variance }, type = typeFor(draft, variance, CONTRAVARIANT, 'variance')) {
  const [name, parameter] = [draft.name('take'), variable(draft, type)];
  const body = exercise(ownScope(draft, [parameter]), parameter);
  const code = routine(`public function ${name}`, { parameters: [parameter] }, body);
  return { code, uses: [formOf(`@->${name}(#)`, [{ type, givesTypes: true }])] };
}

/** A public property. One that can be written is an invariant position, and a readonly one is a result. */
function property({ draft, variance }) {
  const name = draft.name('part');
  const isOpen = variance === INVARIANT ? draft.chance(60) : draft.miss('property-variance');
  const type = isOpen ? around(draft, T) : typeFor(draft, variance, COVARIANT, 'property-variance');
  const modifiers = isOpen ? 'public ' : 'public readonly ';
  const isPromoted = draft.chance(50);
  const own = { code: `$this->${name}`, type };
  const reader = draft.name('peek');
  const isReadable = respects(type, 'T', variance, COVARIANT);
  const getter = isReadable ? routine(`public function ${reader}`, { result: type }, [], `return ${own.code};`) : '';
  const reads = [...(isReadable ? [`@->${reader}()`] : []), ...(isOpen ? [] : [`@->${name}`])];
  return {
    code: getter,
    fixed: isPromoted ? '' : `${docblock([`@var ${spell(type)}`])}${modifiers}${native(type)} $${name};`,
    parameter: { code: `$${name}`, type, prefix: isPromoted ? modifiers : '' },
    setUp: isPromoted ? '' : `${own.code} = $${name};`,
    properties: isOpen ? [{ name, type }] : [],
    uses: reads.map((text) => formOf(text, [], type)),
  };
}

/** Objects with different arguments share a static property, so only a near miss gives it the type `T`. */
function staticProperty({ draft }) {
  const [name, reader] = [draft.name('$all'), draft.name('latest')];
  const type = draft.miss('static-property') ? T : draft.wide;
  return {
    code: routine(`public function ${reader}`, { result: type }, [], `return last(self::${name});`),
    fixed: `${docblock([`@var list<${spell(type)}>`])}private static array ${name} = [];`,
    setUp: php`self::${name}[] = ${type === T ? '$value' : make(emptyScope(draft, 2), type, 0)};`,
    uses: [formOf(`@->${reader}()`, [], type)],
  };
}

function copyMethod({ draft, self }) {
  const name = draft.name('copy');
  const scope = ownScope(draft);
  const wrong = () => {
    const stranger = make(scope, notBelow(scope, T), 0);
    return draft.pick([php`$copy = clone $this;\n$copy->value = ${stranger};`, php`$copy = new self(${stranger});`]);
  };
  const body = draft.miss('static-result') ? wrong() : `$copy = ${draft.pick(['$this', 'clone $this'])};`;
  const code = php`/** @return static */\npublic function ${name}(): static ${braces([], body, 'return $copy;')}`;
  return { code, uses: [formOf(`@->${name}()`, [], self)] };
}

/** Writes to the hidden property of another object, which is sound only if `T` is invariant. */
function siblingMethod({ draft, variance, self }) {
  if (variance !== INVARIANT && !(variance === COVARIANT && draft.miss('private-access'))) return { code: '' };
  const [name, other] = [draft.name('spoil'), variable(draft, typeOf(self.of, [draft.wide]))];
  const write = php`${other.code}->value = ${make(emptyScope(draft, 2), draft.wide, 0)};`;
  const code = routine(`public function ${name}`, { parameters: [other] }, [write]);
  return { code, uses: [formOf(`@->${name}(#)`, [{ type: other.type }])], needsAccess: true };
}

function someMembers(owner, isTrait) {
  const { draft, variance } = owner;
  const kinds = [resultMethod, parameterMethod, parameterMethod, property, property, staticProperty];
  if (!isTrait) kinds.push(copyMethod, siblingMethod);
  return [
    ...(variance === CONTRAVARIANT ? [] : [resultMethod(owner, T)]),
    ...(variance === COVARIANT ? [] : [parameterMethod(owner, T)]),
    ...Array.from({ length: 1 + draft.below(2) }, () => draft.pick(kinds)(owner)),
  ];
}

const newFamily = (name, variance) => define(name, { templates: ['T'], variances: [variance], usesAtOnce: 4 });

/** A class or trait that keeps a `T` in a hidden property. */
function baseFamily(draft, variance, keyword) {
  const family = newFamily(draft.name(keyword === 'trait' ? 'Mixin' : 'Unit'), variance);
  const members = someMembers({ draft, variance, self: typeOf(family, [T]) }, keyword === 'trait');
  const all = (field) => members.map((member) => member[field]).filter(Boolean);
  const mayBeProtected = variance === INVARIANT || all('needsAccess').length > 0;
  const prefix = mayBeProtected && draft.chance(50) ? 'protected ' : 'private ';
  const parameters = [{ code: '$value', type: T, prefix }, ...all('parameter')];
  const head = `${docblock(parameterTags(parameters))}public function __construct(${parameterList(parameters)})`;
  const body = braces(all('code'), ...all('fixed'), php`${head} ${braces([], ...all('setUp'))}`);
  draft.declare(family.name, php`${docblock([varianceTag(variance)])}${keyword} ${family.name} ${body}`);
  const holes = parameters.map(({ type }) => ({ type }));
  const maker = formOf(`new ${family.name}(${holes.map(() => '#').join(', ')})`, holes);
  return Object.assign(family, { makers: [maker], uses: all('uses').flat(), properties: all('properties').flat() });
}

/** A class that passes a type around its own `T` to a parent or a trait. */
function derivedFamily(draft, keyword) {
  const base = baseFamily(draft, draft.pick([INVARIANT, someVariance(draft)]), keyword);
  const parent = typeOf(base, [draft.chance(70) ? T : wrapped(draft, T)]);
  const allowed = [COVARIANT, CONTRAVARIANT].filter((variance) => respects(parent, 'T', variance, COVARIANT));
  const barred = [COVARIANT, CONTRAVARIANT].filter((variance) => !allowed.includes(variance));
  const variance = draft.pick(draft.miss('inherited-variance') ? barred : [INVARIANT, ...allowed, ...allowed]);
  const family = newFamily(draft.name('Heir'), variance);
  const [tags, rest] =
    keyword === 'trait'
      ? [[], `{\n/** @use ${spell(parent)} */\nuse ${base.name};\n}`]
      : [[`@extends ${spell(parent)}`], `extends ${base.name} {}`];
  draft.declare(family.name, `${docblock([varianceTag(variance), ...tags])}final class ${family.name} ${rest}`);
  const filled = (type) => substitute(type, { T: parent.args[0] });
  const inherit = ({ pieces, holes, result }) => ({
    pieces: pieces.map((piece) => piece.replace(`new ${base.name}`, `new ${family.name}`)),
    holes: holes.map((hole) => ({ ...hole, type: filled(hole.type) })),
    result: filled(result),
  });
  return Object.assign(family, {
    parents: keyword === 'trait' ? [] : [parent],
    makers: base.makers.map(inherit),
    uses: base.uses.map(inherit),
    properties: base.properties.map(({ name, type }) => ({ name, type: filled(type) })),
  });
}

export function classFamily(draft) {
  if (draft.chance(40)) return derivedFamily(draft, draft.pick(['class', 'trait']));
  return baseFamily(draft, someVariance(draft), 'final class');
}
