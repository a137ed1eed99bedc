// Damages PHP source in the ways that editing does. The same seed gives the same damage.

const TOKEN = /\/\*[^]*?\*\/|\/\/.*|'(?:[^'\\]|\\[^])*'|\$?[\w\\]+|\?->|->|=>|::|\.\.\.|\S/g;
const DOCBLOCK = /\/\*\*[^]*?\*\//g;
const DOC_TOKEN = /@[\w-]+|\$?[\w\\-]+|[^\s*/]/g;
/** Words that change a docblock's meaning while it still parses. */
const DOC_WORDS =
  `self static $this never mixed null T array list callable class-string key-of value-of int<0,max> array{} iterable
  @template @extends @implements @mixin @psalm-type @psalm-assert @param-out @var @method
  < > | & ? [] ( ) { } , : ... of is`.split(/\s+/);

/** Gives whole numbers from 0 up to, and without, a bound. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const pick = (items, random) => items[random(items.length)];

/** Replaces one match of the pattern, chosen at random. `change` also gets all the matches. */
function changeOne(text, pattern, random, change) {
  const matches = [...text.matchAll(pattern)];
  const match = pick(matches, random);
  return match
    ? text.slice(0, match.index) + change(match[0], matches) + text.slice(match.index + match[0].length)
    : text;
}

function repeat(text, most, random, change) {
  return Array.from({ length: 1 + random(most) }).reduce(change, text);
}

function scramble(docblock, random) {
  return repeat(docblock, 4, random, (text) =>
    changeOne(text, DOC_TOKEN, random, (token, all) =>
      pick(['', pick(all, random)[0], pick(DOC_WORDS, random), token + token], random),
    ),
  );
}

const swap = (pattern) => (source, random) =>
  repeat(source, 6, random, (text) => changeOne(text, pattern, random, (_, all) => pick(all, random)[0]));

/** Most damage to tokens ends in the parser, so the last three keep the syntax valid and reach the analyzer. */
const MUTATIONS = [
  (source, random) => source.slice(0, random(source.length)),
  (source, random) => repeat(source, 2, random, (text) => changeOne(text, TOKEN, random, () => '')),
  (source, random) =>
    repeat(source, 8, random, (text) => changeOne(text, DOCBLOCK, random, (docblock) => scramble(docblock, random))),
  swap(/(?<![\w$\\])[A-Z]\w*/g),
  swap(/\$\w+/g),
];

/** Tries again when a mutation finds nothing to change, and cuts the file if none does. */
export function mutate(source, random) {
  for (let tries = 0; tries < 10; tries++) {
    const mutant = pick(MUTATIONS, random)(source, random);
    if (mutant !== source) return mutant;
  }
  return source.slice(0, -1);
}
