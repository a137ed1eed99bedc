// The names by which a handler can refer to each issue.
import { expect, test } from 'vitest';
import { psalmXml } from '../support/command.js';
import { analyzeFiles } from '../support/in-process.js';

function analyze(issue, kind, name, code) {
  const handler = `<${issue}><errorLevel type="info"><referenced${kind} name="${name}"/></errorLevel></${issue}>`;
  return analyzeFiles({
    'psalm.xml': psalmXml('errorLevel="1" phpVersion="8.2"', `<issueHandlers>${handler}</issueHandlers>`),
    'src/a.php': `<?php namespace Zoo; ${code}`,
  });
}

async function severities(issue, kind, name, code) {
  const { issues } = await analyze(issue, kind, name, code);
  return [...new Set(issues.filter(({ type }) => type === issue).map(({ severity }) => severity))];
}

const PETS = `class Pet { public int $age = 0; function feed(int $grams): void {} } class Cat extends Pet {}
  /** @deprecated */ function nap(): void {}`;
const LIMITS = 'class Pet { /** @var int */ const LEGS = 4; final const EYES = 2; }';

// Issue, kind of reference, a name that matches, one that does not, and the code.
test.each([
  ['InvalidArgument', 'Function', 'Zoo\\Cat::feed', 'Zoo\\Cat::walk', `${PETS} (new Cat())->feed([]);`],
  ['InvalidArgument', 'Function', 'Zoo\\Pet::feed', 'Zoo\\Cat::feed', `${PETS} (new Pet())->feed([]);`],
  ['TooFewArguments', 'Function', 'Zoo\\Cat::feed', 'Zoo\\Cat', `${PETS} (new Cat())->feed();`],
  ['InvalidNamedArgument', 'Function', 'Zoo\\Cat::feed', 'feed', `${PETS} (new Cat())->feed(1, kilos: 1);`],
  ['InvalidArgument', 'Function', 'echo', 'print', 'echo [];'],
  ['UndefinedFunction', 'Function', 'roar', 'Park\\roar', 'roar();'],
  ['InvalidCatch', 'Class', 'Zoo\\Cat', 'Zoo\\Pet', `${PETS} try { nap(); } catch (Cat $cat) {}`],
  ['InvalidThrow', 'Class', 'Zoo\\Cat', 'Zoo\\Pet', `${PETS} throw new Cat();`],
  ['InvalidClass', 'Class', 'Zoo\\Cat', 'Zoo\\Pet', `${PETS} new CAT();`],
  [
    'PossiblyInvalidPropertyAssignmentValue',
    'Property',
    'Zoo\\Cat::$age',
    'Zoo\\Cat::$name',
    `${PETS} function set(Cat $cat, int|array $age): void { $cat->age = $age; }`,
  ],
  ['InvalidExtendClass', 'Class', 'Zoo\\Cat', 'Zoo\\Dog', 'final class Pet {} class Cat extends Pet {} class Dog {}'],
  ['InvalidTraversableImplementation', 'Class', 'Zoo\\H*', 'Traversable', 'class Herd implements \\Traversable {}'],
  ['DuplicateEnumCaseValue', 'Class', 'Zoo\\Diet', 'Diet', 'enum Diet: int { case Hay = 1; case Meat = 1; }'],
  ['InvalidEnumMethod', 'Method', 'Zoo\\Diet::__clone', 'Zoo\\Diet', 'enum Diet { function __clone() {} }'],
  ['MissingPropertyType', 'Property', 'Zoo\\Pet::$age', 'Zoo\\Pet::$name', 'class Pet { public $age; }'],
  [
    'DuplicateProperty',
    'Property',
    'Zoo\\Pet::$age',
    'Zoo\\Pet::__construct',
    'class Pet { public int $age; function __construct(public int $age) {} }',
  ],
  [
    'OverriddenFinalConstant',
    'Constant',
    'Zoo\\Cat::EYES',
    'Zoo\\Pet::EYES',
    `${LIMITS} class Cat extends Pet { const LEGS = 4, EYES = 2, TAILS = 1; }`,
  ],
  [
    'InvalidClassConstantType',
    'Constant',
    'Zoo\\Cat::LEGS',
    'Zoo\\Cat',
    `${LIMITS} class Cat extends Pet { /** @var string */ const LEGS = 'four'; }`,
  ],
  [
    'AmbiguousConstantInheritance',
    'Constant',
    'Zoo\\Cat::LEGS',
    'Zoo\\Cat::EYES',
    `${LIMITS} interface Biped { const LEGS = 2; } class Cat extends Pet implements Biped {}`,
  ],
  ['UndefinedMethod', 'Method', '/^zoo\\\\cat::(bark|moo)$/', '/^cat::/', `${PETS} (new Cat())->bark();`],
  ['UndefinedMethod', 'Method', '{::b}', '{::m}', `${PETS} (new Cat())->bark();`],
  ['DeprecatedFunction', 'Function', '#\\A zoo .+ \\z#x', '#\\A zoo .+ \\z#', `${PETS} nap();`],
])('%s is matched by referenced%s %s, and not %s', async (issue, kind, name, other, code) => {
  expect(await severities(issue, kind, name, code)).toEqual(['info']);
  expect(await severities(issue, kind, other, code)).toEqual(['error']);
});

test('an issue about a use is not matched by the class that it is in', async () => {
  const code = 'class Pet { function feed(): void { new Bowl(); } }';
  expect(await severities('UndefinedClass', 'Class', 'Zoo\\Pet', code)).toEqual(['error']);
});

test.each([
  ['/roar', 'needs a closing delimiter'],
  ['/(roar/', 'Unterminated group'],
])('the regular expression %s gets a warning, and matches nothing', async (name, cause) => {
  const { lines, warnings } = await analyze('UndefinedFunction', 'Function', name, 'roar();');
  expect([lines, warnings]).toEqual([['src/a.php:1 error UndefinedFunction'], [expect.stringContaining(cause)]]);
});
