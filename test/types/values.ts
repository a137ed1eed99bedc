// PHP values, and which types hold them. This shares no code with the comparison, so that it can judge it.

const object = (name, ...ancestors) => ({ classes: [name, ...ancestors] });
const array = (...entries) => new Map(entries);
const list = (...values) => new Map(values.entries());

const SCALARS = [
  null,
  true,
  false,
  -5,
  -1,
  0,
  1,
  2,
  7,
  100,
  { float: 1.5 },
  { float: 0 },
  '',
  'a',
  'B',
  '0',
  '12',
  'two words',
];
const OBJECTS = [
  object('Animal'),
  object('Dog', 'Animal'),
  object('Puppy', 'Dog', 'Animal', 'Named', 'Aged'),
  object('Cat', 'Animal', 'Named'),
  // Classes that the analyzer has not seen.
  object('Hound', 'Dog', 'Animal', 'Named'),
  object('Tortoise', 'Animal', 'Aged'),
  object('Street', 'Named', 'Aged'),
  ...['Hearts', 'Spades', 'Clubs'].map((name) => ({ ...object('Suit'), case: name })),
];
const ENTRIES = [null, true, 0, 1, 7, -1, '', 'a', '12', OBJECTS[1], OBJECTS[3], OBJECTS[7]];

export const VALUES = [
  ...SCALARS,
  ...OBJECTS,
  list(),
  ...ENTRIES.flatMap((first) => [
    list(first),
    array(['a', first]),
    array(['b', first]),
    array([1, first]),
    ...ENTRIES.flatMap((second) => [list(first, second), array(['a', first], ['b', second])]),
  ]),
];

export function showValue(value) {
  return JSON.stringify(value, (_, each) => (each instanceof Map ? Object.fromEntries(each) : each));
}

const isNumeric = (value) => /^\d+$/.test(value);
/** In the order of the bits of a string's traits. Every value here is written in source. */
const TRAITS = [(text) => text !== '', (text) => text !== '' && text !== '0', isNumeric, (text) => !/[A-Z]/.test(text)];
const isFalsy = (value) => !value || value === '0' || value.size === 0 || value.float === 0;

function arrayHolds(type, value, holdsEntry) {
  const keys = [...value.keys()];
  if ((type.isList && keys.some((key, index) => key !== index)) || (type.nonEmpty && keys.length === 0)) return false;
  if ([...type.fields].some(([key, field]) => !field.optional && !value.has(key))) return false;
  return keys.every((key) =>
    type.fields.has(key)
      ? holdsEntry(type.fields.get(key).type, value.get(key))
      : holds(type.key, key) && holdsEntry(type.value, value.get(key)),
  );
}

/** With `converts`, an int counts as a float. */
export function holds(type, value, converts = false) {
  const again = (part, held = value) => holds(part, held, converts);
  switch (type.kind) {
    case 'union':
      return type.members.some((member) => again(member));
    case 'intersection':
      return type.parts.every((part) => again(part));
    case 'mixed':
      return type.truthy !== isFalsy(value) && !(type.excluded && holds(type.excluded, value));
    case 'null':
      return value === null;
    case 'bool':
      return typeof value === 'boolean' && (type.value ?? value) === value;
    case 'int':
      return typeof value === 'number' && type.min <= value && value <= type.max;
    case 'float':
      if (converts && typeof value === 'number') return type.value === undefined;
      return value?.float !== undefined && (type.value ?? value.float) === value.float;
    case 'string':
      if (typeof value !== 'string') return false;
      return type.value === undefined
        ? TRAITS.every((test, bit) => !(type.traits & (1 << bit)) || test(value))
        : type.value === value;
    case 'coarse':
      if (typeof value === 'string') return type.name !== 'numeric' || isNumeric(value);
      if (typeof value === 'boolean') return type.name === 'scalar';
      return typeof value === 'number' || (value?.float !== undefined && type.name !== 'array-key');
    case 'array':
      return value instanceof Map && arrayHolds(type, value, again);
    case 'iterable':
      return value instanceof Map && [...value].every(([key, held]) => holds(type.key, key) && again(type.value, held));
    case 'object':
      return value?.classes !== undefined;
    case 'class':
      return value?.classes?.includes(type.name) ?? false;
    case 'enum-case':
      return value?.case === type.case;
    default:
      return false;
  }
}
