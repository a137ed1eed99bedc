// The generator's own model of types and subtyping. It shares nothing with the analyzer that it tests.

export const [INVARIANT, COVARIANT, CONTRAVARIANT, ANY] = [0, 1, -1, 2];

/** A class or other family of types. `form` spells it in a docblock, with `%` for its arguments. */
export const define = (name, traits = {}) => ({
  name,
  native: name,
  form: `${name}<%>`,
  templates: [],
  variances: [],
  parents: [],
  makers: [],
  uses: [],
  ...traits,
});

export const typeOf = (of, args = []) => ({ of, args });
const leaf = (name, ...parents) => typeOf(define(name, { isPlain: true, parents }));

export const [INT, STRING, NULL, ANIMAL, PET] = ['int', 'string', 'null', 'Animal', 'Pet'].map((name) => leaf(name));
export const [DOG, CAT, ROBOT] = [leaf('Dog', ANIMAL, PET), leaf('Cat', ANIMAL), leaf('Robot', PET)];
export const VOID = typeOf(define('void'));
export const [UNION, CLOSURE, SHAPE] = [
  define('union'),
  define('Closure', { native: '\\Closure' }),
  define('shape', { native: 'array' }),
];

export const tag = (word) => typeOf(define(`'${word}'`, { isTag: true, native: 'string' }));
export const closure = (parameters, result) => typeOf(CLOSURE, [...parameters, result]);
export const template = (name, bound) =>
  typeOf(define(name, { isTemplate: true, native: bound ? native(bound) : 'mixed', parents: bound ? [bound] : [] }));

/** A key that ends in `?` is optional. */
export const shape = (fields) => ({ ...typeOf(SHAPE, Object.values(fields)), keys: Object.keys(fields) });
export const fieldsOf = ({ keys, args }) =>
  keys.map((key, at) => ({
    key: /^\d/.test(key) ? key : `'${key.replace('?', '')}'`,
    isOptional: key.endsWith('?'),
    type: args[at],
  }));

export const membersOf = (type) => (type.of === UNION ? type.args : [type]);

export function union(...types) {
  const members = types
    .flatMap(membersOf)
    .reduce((kept, next) => (kept.some((one) => fits(next, one)) ? kept : [...without(kept, next), next]), []);
  return members.length === 1 ? members[0] : typeOf(UNION, members);
}

export const without = (types, gone) => types.filter((type) => !fits(type, gone));

/** PHP can check a plain type in full, so a parameter of that type is a sink. */
export const isPlain = (type) => membersOf(type).every(({ of }) => of.isPlain);
export const hasTemplate = (type) => Boolean(type.of.isTemplate) || type.args.some(hasTemplate);

export function varianceAt(type, at) {
  if (type.of === CLOSURE) return at === type.args.length - 1 ? COVARIANT : CONTRAVARIANT;
  return type.projections?.[at] || (type.of.variances[at] ?? COVARIANT);
}

export const withArguments = (type, args) => (type.of === UNION ? union(...args) : { ...type, args });

/** `bindings` maps the names of templates to types. */
export function substitute(type, bindings) {
  if (type.of.isTemplate) return bindings[type.of.name] ?? type;
  if (type.args.length === 0) return type;
  return withArguments(
    type,
    type.args.map((argument) => substitute(argument, bindings)),
  );
}

export const bindingsOf = ({ of, args }) => Object.fromEntries(of.templates.map((name, at) => [name, args[at]]));

export const parentsOf = (type) =>
  type.projections ? [] : type.of.parents.map((parent) => substitute(parent, bindingsOf(type)));

/** Whether a template of this variance may stand where it does in `type`, which itself stands in `position`. */
export function respects(type, name, variance, position) {
  if (type.of.isTemplate) return type.of.name !== name || variance === INVARIANT || variance === position;
  return type.args.every((argument, at) => respects(argument, name, variance, position * varianceAt(type, at)));
}

function shapeFits(given, wanted) {
  const [has, wants] = [fieldsOf(given), fieldsOf(wanted)];
  const isServed = ({ key, isOptional, type }) => {
    const field = has.find((one) => one.key === key);
    return field ? fits(field.type, type) && (isOptional || !field.isOptional) : isOptional;
  };
  return has.every(({ key }) => wants.some((one) => one.key === key)) && wants.every(isServed);
}

export function fits(given, wanted) {
  if (given.of === UNION) return given.args.every((member) => fits(member, wanted));
  if (wanted.of === UNION) return wanted.args.some((member) => fits(given, member));
  if (given.of.name !== wanted.of.name) return parentsOf(given).some((parent) => fits(parent, wanted));
  if (given.of === SHAPE) return shapeFits(given, wanted);
  if (given.args.length !== wanted.args.length) return false;
  return given.args.every((argument, at) => {
    const [has, wants] = [varianceAt(given, at), varianceAt(wanted, at)];
    if (wants === ANY) return true;
    if (has !== INVARIANT && has !== wants) return false;
    const isReadable = wants === CONTRAVARIANT || fits(argument, wanted.args[at]);
    return isReadable && (wants === COVARIANT || fits(wanted.args[at], argument));
  });
}

const PROJECTIONS = { [COVARIANT]: 'covariant ', [CONTRAVARIANT]: 'contravariant ' };

/** The type as a docblock spells it. */
export function spell(type) {
  const { of, args, keys, projections } = type;
  const enclosed = (inner) => (inner.of === UNION || inner.of === CLOSURE ? `(${spell(inner)})` : spell(inner));
  if (of === UNION) return args.map(enclosed).join('|');
  if (of === CLOSURE) return `\\Closure(${args.slice(0, -1).map(spell).join(', ')}): ${enclosed(args.at(-1))}`;
  if (of === SHAPE) return `array{${keys.map((key, at) => `${key}: ${spell(args[at])}`).join(', ')}}`;
  const spelt = args.map((argument, at) =>
    projections?.[at] === ANY ? '*' : (PROJECTIONS[projections?.[at]] ?? '') + spell(argument),
  );
  return args.length > 0 ? of.form.replace('%', spelt.join(', ')) : of.name;
}

/** The nearest type that PHP can declare. */
export function native(type) {
  const names = new Set(membersOf(type).flatMap(({ of }) => of.native.split('|')));
  return names.has('mixed') ? 'mixed' : [...names].join('|');
}

/** Reads `Name`, `Name<A, B>` and `Closure(A, B): C`. A single capital is a template. */
export function parseType(text, families) {
  const tokens = text.match(/\w+|\S/g);
  function readUntil(end) {
    const types = [];
    for (tokens.shift(); tokens[0] !== end;) {
      types.push(read());
      if (tokens[0] === ',') tokens.shift();
    }
    tokens.shift();
    return types;
  }
  function read() {
    const name = tokens.shift();
    if (name === 'void') return VOID;
    if (name.length === 1) return template(name);
    if (name !== 'Closure') return typeOf(families[name], readUntil('>'));
    const parameters = readUntil(')');
    tokens.shift();
    return closure(parameters, read());
  }
  return read();
}
