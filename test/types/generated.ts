// Generates types as docblock text, and resolves them against a small class hierarchy.
import fc from 'fast-check';
import { parseTypeText } from '../../src/parser/docblock/parse.js';
import { FileSet } from '../../src/engine/file-set.js';
import { withDefaults } from '../../src/engine/options.js';
import { nodePlatform } from '../../src/host/platform.js';
import { Codebase } from '../../src/symbols/codebase.js';
import { resolveType } from '../../src/symbols/resolve/docblock-type.js';
import { Notes } from '../../src/symbols/resolve/scope.js';

const PHP_VERSION = 80300;
const SOURCE = `<?php
/** The root. */
class Animal {}
class Dog extends Animal {}
final class Puppy extends Dog implements Named, Aged {}
class Cat extends Animal implements Named {}
interface Named {}
interface Aged {}
enum Suit { case Hearts; case Spades; case Clubs; }
/** @template-covariant T */
interface Source {}
/** @template-contravariant T */
interface Sink {}
/**
 * @template T
 * @extends Source<T>
 * @extends Sink<T>
 */
interface Slot extends Source, Sink {}
/** @extends Slot<Dog> */
interface Kennel extends Slot {}
`;

const options = withDefaults({ phpVersion: PHP_VERSION });
const source = { name: 'laws.php', path: 'laws.php', bytes: SOURCE };
const files = new FileSet({ platform: nodePlatform(), options, files: [source] }, new Map());
const [unit] = files.checked;
export const codebase = new Codebase(files.buildIndex());
const FILE = codebase.open(unit).file;

export function typeOf(text, templates = new Map()) {
  const node = parseTypeText(text);
  if (!('kind' in node)) throw new Error(`${text} does not parse: ${node.message}`);
  const notes = new Notes();
  const type = resolveType(node, { ...codebase.scopeOf(FILE), names: FILE.classes[0].doc.names, notes, templates });
  if (notes.faults.length > 0) throw new Error(`${text} does not resolve: ${notes.faults[0].message}`);
  return type;
}

const INTS = [
  'int',
  '0',
  '1',
  '-1',
  '7',
  'int<0, 1>',
  'int<-3, 7>',
  'positive-int',
  'negative-int',
  'int<0, max>',
  'literal-int',
];
const STRINGS = [
  'string',
  "''",
  "'a'",
  "'B'",
  "'0'",
  "'12'",
  'non-empty-string',
  'non-falsy-string',
  'numeric-string',
  'lowercase-string',
  'non-empty-lowercase-string',
  'literal-string',
  'class-string',
  'class-string<Animal>',
  'class-string<Dog>',
  'Dog::class',
];
const OTHERS = ['null', 'bool', 'true', 'false', 'float', '1.5', 'array-key', 'numeric', 'scalar', 'mixed', 'never'];
const OBJECTS = [
  'object',
  'Animal',
  'Dog',
  'Puppy',
  'Cat',
  'Named',
  'Aged',
  'Kennel',
  'Suit',
  'Suit::Hearts',
  'Suit::Spades',
  '(Named&Aged)',
  '(Dog&Named)',
  '(Animal&Aged)',
];
const KEYS = ['int', 'string', 'array-key', 'int<0, max>', 'non-empty-string', "'a'|'b'"];

/** Each form has `#` where a type goes and `%` where a key goes. Forms of one family often contain each other. */
const FAMILIES = [
  [
    'array<%, #>',
    'non-empty-array<%, #>',
    'list<#>',
    'non-empty-list<#>',
    'iterable<%, #>',
    'list{#}',
    'list{#, #}',
    'array{}',
  ],
  ['array{a: #}', 'array{a?: #}', 'array{a: #, b: #}', 'array{a: #, b?: #}', 'array{a: #, ...<%, #>}', 'array<%, #>'],
  ['Source<#>', 'Sink<#>', 'Slot<#>', 'Slot<covariant #>', 'Slot<contravariant #>', 'Slot<*>', 'Kennel'],
  ['iterable<%, #>', 'Traversable<%, #>', 'Iterator<%, #>', 'array<%, #>'],
  [
    '(callable(#): #)',
    '(callable(): #)',
    '(callable(#=): #)',
    '(Closure(#): #)',
    '(Closure(): #)',
    '(pure-callable(#): #)',
  ],
  ['(#|#)'],
  [
    '(list{#, #}|list{#, #})',
    '(list<#>|list<#>)',
    '(array{a: #}|array{a: #, b: #})',
    'list{#, #}',
    'array{a: #, b?: #}',
    'list<#>',
  ],
];

function filled(forms, inner) {
  return fc
    .tuple(fc.constantFrom(...forms), fc.constantFrom(...KEYS), inner, inner, inner, inner)
    .map(([form, key, ...parts]) => form.replace('%', key).replace(/#/g, () => parts.shift()));
}

const groups = [INTS, STRINGS, OTHERS, OBJECTS].map((names) => fc.constantFrom(...names));
const leaf = fc.oneof(...groups);
const nested = (inner) => fc.oneof(inner, ...FAMILIES.map((forms) => filled(forms, inner)));

export const leafType = leaf;
export const anyType = fc.oneof(nested(leaf), nested(nested(leaf)));

/** Types from one family over one group of leaves: among unrelated types, a law about subtypes would seldom apply. */
export function relatedTypes(count) {
  const pools = groups.flatMap((group) => {
    const inner = fc.oneof({ arbitrary: group, weight: 5 }, { arbitrary: groups[2], weight: 1 });
    return FAMILIES.map((forms) =>
      fc.oneof({ arbitrary: filled(forms, inner), weight: 5 }, { arbitrary: inner, weight: 1 }),
    );
  });
  return fc.oneof(...[...pools, anyType].map((pool) => fc.array(pool, { minLength: count, maxLength: count })));
}
