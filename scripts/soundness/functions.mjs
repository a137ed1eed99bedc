// Writes generic and conditional functions, each with a body that must keep its promise and a call that relies on it.
import { anyType, around, family, notBelow, plainType } from './choose-types.mjs';
import { braces, docblock, joined, php } from './code.mjs';
import { emptyScope, variable } from './draft.mjs';
import { narrow, testFor } from './narrowing.mjs';
import { declareFunction } from './signatures.mjs';
import { bind, block } from './statements.mjs';
import { ANIMAL, CAT, DOG, INT, NULL, PET, ROBOT, STRING } from './types.mjs';
import { fits, native, shape, spell, substitute, template, union } from './types.mjs';
import { sink } from './uses.mjs';
import { make, makeDeclared, routed, variantsOf } from './values.mjs';

/** The body is written like any other, with two templates among its types. */
export function genericFunction(scope) {
  const { draft } = scope;
  const isBounded = draft.chance(40);
  const templates = [template('X', isBounded ? draft.wide : undefined), template('Y')];
  const types = [...templates, around(draft, draft.pick(templates))];
  const parameters = types.map((type) => variable(draft, type));
  const result = around(draft, draft.pick(templates));
  const inner = { ...emptyScope(draft, 1, [...parameters]), templates };
  const body = block(inner, draft.below(2), parameters.slice(2));
  const back = make(inner, draft.miss('rigid-template') ? notBelow(inner, result) : result);
  const name = declareFunction(draft, 'generic', { templates, parameters, result }, body, php`return ${back};`);
  const X = isBounded ? draft.narrow : plainType(draft);
  const bindings = { X, Y: draft.chance(30) ? anyType(draft) : draft.other };
  const codes = types.map((type) => make(scope, substitute(type, bindings), 1));
  return bind(scope, substitute(result, bindings), php`${name}(${joined(codes)})`);
}

function declareTagged(draft, stem, tags, signature, statements, last) {
  const name = draft.name(stem);
  return draft.declare(name, php`${docblock(tags)}function ${name}${signature} ${braces(statements, last)}`);
}

/** Functions over a row `A` and its keys. Each has a right body and wrong ones that stay within the bound of `A`. */
export function rowFunction(scope) {
  const { draft } = scope;
  const { narrow: first, other: second, wide } = draft;
  const row = shape({ a: first, b: second });
  const bound = draft.pick([shape({ a: wide, b: wide }), family('map', wide)]);
  const head = [`@template A of ${spell(bound)}`, '@template K of key-of<A>', '@param A $row', '@param K $key'];
  const inner = emptyScope(draft, 1);
  const loose = () => make(inner, wide, 0);
  const choose = (right, ...wrong) => (draft.miss('rigid-template') ? draft.pick(wrong)() : right);
  const [key, held] = draft.pick([
    ["'a'", first],
    ["'b'", second],
  ]);
  const call = (name, more = '') => php`${name}(${makeDeclared(scope, row)}, ${key}${more})`;
  const walk = (back) => `foreach ($row as $name => $entry) {\nif (flip()) { return ${back}; }\n}`;
  return draft.pick([
    () => {
      const back = choose('$row[$key]', loose, () => 'last(array_values($row))');
      const body = [[], php`return ${draft.chance(30) ? php`same(${back})` : back};`];
      const tags = [...head, '@return A[K]'];
      return bind(scope, held, call(declareTagged(draft, 'read', tags, '(array $row, string $key): mixed', ...body)));
    },
    () => {
      const write = choose(
        '$row[$key] = $value;',
        () => php`$row[$key] = ${loose()};`,
        () => "$row['a'] = $value;",
        () => php`$row = ['b' => ${loose()}] + $row;`,
        () => 'unset($row[$key]);',
      );
      const isLoose = draft.miss('rigid-template');
      const value = isLoose ? [`@template V of ${spell(wide)}`, '@param V $value'] : ['@param A[K] $value'];
      const signature = '(array $row, string $key, mixed $value): array';
      const name = declareTagged(draft, 'write', [...head, ...value, '@return A'], signature, [write], 'return $row;');
      return bind(scope, row, call(name, php`, ${make(scope, isLoose ? wide : held, 0)}`));
    },
    () => {
      const [result, early] = draft.chance(50) ? ['K', choose('$key', () => '$name')] : ['key-of<A>', '$name'];
      const body = [
        [walk(early)],
        `return ${choose(
          '$key',
          () => "'c'",
          () => "'a'",
        )};`,
      ];
      const tags = [...head, `@return ${result}`];
      const name = declareTagged(draft, 'key', tags, '(array $row, string $key): string', ...body);
      return bind(scope, result === 'K' ? held : union(first, second), php`${makeDeclared(scope, row)}[${call(name)}]`);
    },
    () => {
      const tags = ['@template T of Animal', '@param class-string<T> $class', '@param T $spare', '@return T'];
      const back = choose(
        '$found',
        () => make(inner, ANIMAL, 0),
        () => '$seen',
      );
      const body = php`$found = $seen instanceof $class ? $seen : $spare;\nreturn ${back};`;
      const signature = '(string $class, Animal $spare, Animal $seen): Animal';
      const name = declareTagged(draft, 'find', tags, signature, [], body);
      return bind(scope, DOG, php`${name}(Dog::class, ${make(scope, DOG, 0)}, ${make(scope, ANIMAL, 0)})`);
    },
  ])();
}

/** A type, and one for which its values may be tested. */
const TESTS = [
  [union(INT, STRING), INT],
  [union(INT, STRING, NULL), STRING],
  [union(DOG, NULL), NULL],
  [ANIMAL, DOG],
  [ANIMAL, PET],
  [union(ANIMAL, ROBOT), PET],
  [union(PET, CAT), ANIMAL],
  [union(ANIMAL, INT), CAT],
];

export function conditionalFunction(scope) {
  const { draft } = scope;
  const [domain, tested] = draft.pick(TESTS);
  const arms = draft.chance(50) ? [draft.narrow, draft.other] : [draft.other, draft.narrow];
  const inner = emptyScope(draft, 1);
  const either = union(...arms);
  const [yes, no] = arms.map((arm) => make(inner, draft.miss('conditional-body') ? either : arm, 1));
  const test = testFor('$subject', tested) + (draft.miss('conditional-body') ? ' && flip()' : '');
  const [subject, ...tags] = draft.pick([['$subject'], ['T', `@template T of ${spell(domain)}`, '@param T $subject']]);
  const [verb, ordered] = draft.pick([
    ['is', arms],
    ['is not', arms.toReversed()],
  ]);
  tags.push(`@return (${subject} ${verb} ${spell(tested)} ? ${ordered.map(spell).join(' : ')})`);
  const body = draft.pick([
    php`if (${test}) {\nreturn ${yes};\n}\nreturn ${no};`,
    php`return ${test} ? ${yes} : ${no};`,
    php`$result = ${no};\nif (${test}) {\n$result = ${yes};\n}\nreturn $result;`,
  ]);
  const name = declareTagged(draft, 'decide', tags, `(${native(domain)} $subject): ${native(either)}`, [], body);
  const given = draft.pick([domain, ...domain.args, draft.pick(variantsOf(domain))]);
  const isApart = !variantsOf(given).some((each) => fits(each, tested));
  let result = fits(given, tested) ? arms[0] : isApart ? arms[1] : either;
  if (result === either && draft.miss('conditional-call')) result = draft.pick(arms);
  const code = routed(scope, { code: makeDeclared(scope, given), type: given });
  return [php`${sink(draft, result)}(${name}(${code}));`];
}

export function testedValue(scope) {
  const [type, tested] = scope.draft.pick(TESTS);
  const value = variable(scope.draft, type);
  return [php`${value.code} = ${makeDeclared(scope, type)};`, ...narrow(scope, value, tested)];
}
