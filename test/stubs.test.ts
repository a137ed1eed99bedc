// A stub adds to its class.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProject } from '../src/host/run.js';
import { Workspace } from '../src/host/workspace.js';
import { temporaryProject } from './support/temporary-project.js';

const CONFIG = `<psalm errorLevel="1">
  <projectFiles><file name="use.php"/></projectFiles>
  <extraFiles><file name="library.php"/></extraFiles>
  <stubs><directory name="stubs"/></stubs>
</psalm>`;

const LIBRARY = `<?php
namespace Kit;
use DateTime as Moment;
/** @template V */
abstract class Base { /** @return V */ public function inherited() {} }
trait Counts { public function count(): int {} public function label() {} }
/**
 * @template K
 * @template V
 * @extends Base<V>
 * @psalm-type Row = array{id: int}
 * @property-read K $last
 * @method bool magic()
 */
class Store extends Base implements \\Countable {
    use Counts;
    const LIMIT = 5;
    public int $size = 0;
    /** @return K */ public function key() {}
    /** @return Row */ public function row() {}
    public function opened(): Moment {}
    public function again(): static {}
    public function find() {}
    public function __call($name, $arguments) {}
    public function __toString() {}
}
/** @psalm-inheritors Circle|Square */
interface Shape {}
final class Circle implements Shape {}
final class Square implements Shape {}
class Loose { use Missing; }
/** @template V */
trait Holds { /** @return V */ public function held() {} }
class Slot { /** @use Holds<self::SIZE> */ use Holds; const SIZE = 3; }
/** @psalm-require-extends Moment */
trait Dated {}
/** @psalm-internal Kit\\Core */
class Engine {}
enum Level: int { case Low = 1; case High = 2; }
`;

function projectOf(stubs, parameters, code) {
  const stubFiles = stubs.map((stub, at) => [`stubs/${at}.phpstub`, `<?php ${stub}`]);
  const use = `<?php namespace Kit; /** @param ${parameters} $it */ function run($it): void { ${code} }`;
  const root = temporaryProject({
    'psalm.xml': CONFIG,
    'library.php': LIBRARY,
    'use.php': use,
    ...Object.fromEntries(stubFiles),
  });
  return { root, paths: [], options: {} };
}

const said = ({ report }) => report.issues.map(({ type, message }) => (type === 'Trace' ? message.slice(13) : type));
const typeOf = async (stubs, receiver, expression) =>
  said(await runProject(projectOf(stubs, receiver, `\\PHPStan\\dumpType(${expression});`))).join(', ');

const PLAIN = 'namespace Kit; class Store { /** @return list<V> */ public function find() {} }';
const RENAMED = 'namespace Kit; /** @template A\n * @template B */ class Store { /** @return B */ function find() {} }';

test.each([
  ['$it->find()', 'list<string>'],
  ['$it->key()', 'int'],
  ['$it->row()', 'array{id: int}'],
  ['$it->opened()', 'DateTime'],
  ['$it->again()', 'Kit\\Store<int, string>'],
  ['$it->inherited()', 'string'],
  ['$it->count()', 'int'],
  ['$it->size', 'int'],
  ['$it->last', 'int'],
  ['$it->magic()', 'bool'],
  ['Store::LIMIT', '5'],
  ['(fn(\\Countable&\\Stringable $both): int => 1)($it)', '1'],
  ['$it->unknown()', 'mixed, UndefinedMagicMethod'],
])('beside a stub of one method, %s is %s', async (expression, type) => {
  expect(await typeOf([PLAIN], 'Store<int, string>', expression)).toBe(type);
});

test("the real class's templates are the stub's, by name or else by position", async () => {
  const all = '[$it->key(), $it->find(), $it->inherited()]';
  expect(await typeOf([RENAMED], 'Store<int, string>', all)).toBe('list{int, string, string}');
  const swapped = 'namespace Kit; /** @template V\n * @template K */ class Store {}';
  expect(await typeOf([swapped], 'Store<int, string>', '$it->key()')).toBe('string');
});

test('several stubs add up, and the first wins', async () => {
  const second = 'namespace Kit; class Store { function find(): float {} function extra(): bool {} }';
  const all = '[$it->find(), $it->extra(), $it->size]';
  expect(await typeOf([PLAIN, second], 'Store<int, string>', all)).toBe('list{list<string>, bool, int}');
});

test.each([
  [
    'a trait',
    'namespace Kit; trait Counts { function label(): string {} }',
    'Store<int, int>',
    '[$it->label(), $it->count()]',
    'list{string, int}',
  ],
  ['an enum', 'namespace Kit; enum Level { function rank(): int {} }', 'Level', '$it->value', '1|2'],
  [
    'a sealed interface',
    'namespace Kit; interface Shape {}',
    'Shape',
    '$it instanceof Circle ? null : $it',
    'Kit\\Square|null',
  ],
  ['a class that passes its own constant to a trait', 'namespace Kit; class Slot {}', 'Slot', '$it->held()', '3'],
  [
    "a generic class of PHP's",
    'class ArrayObject { /** @return int */ function size() {} }',
    '\\ArrayObject<int, string>',
    '[$it->size(), iterator_to_array($it)]',
    'list{int, array<int, string>}',
  ],
  ['a class whose trait is missing', 'namespace Kit; class Loose {}', 'Loose', '$it->anything()', 'mixed'],
  [
    "one of PHP's classes",
    'class DateTime { function era(): int {} }',
    '\\DateTime',
    '[$it->era(), $it->getOffset()]',
    'list{int, int}',
  ],
  [
    'a class that exists nowhere else',
    'namespace Kit; class Fresh { function age(): int {} }',
    'Fresh',
    '$it->age()',
    'int',
  ],
])('a stub of %s', async (_, stub, receiver, expression, type) => {
  expect(await typeOf([stub], receiver, expression)).toBe(type);
});

test.each([
  ['trait Dated {}', 'new class { use Dated; };', ['ExtensionRequirementViolation']],
  ['trait Dated {}', 'new class extends \\DateTime { use Dated; };', []],
  ['class Engine {}', 'new Engine();', ['InternalClass']],
])('the stub %s keeps the restrictions of the real docblock: %s', async (stub, code, issues) => {
  expect(said(await runProject(projectOf([`namespace Kit; ${stub}`], 'int', code)))).toEqual(issues);
});

test('an edit to the real class is seen through its stub', async () => {
  const request = projectOf([PLAIN], 'Store<int, int>', '\\PHPStan\\dumpType($it->size);');
  const workspace = await Workspace.open(request);
  expect(said(await workspace.check())).toEqual(['int']);
  const library = join(request.root, 'library.php');
  writeFileSync(library, LIBRARY.replace('int $size', 'float $size'));
  await workspace.refresh([library]);
  expect(said(await workspace.check())).toEqual(['float']);
});

test('a checked class that has a stub still sees its own private members', async () => {
  const root = temporaryProject({
    'psalm.xml': CONFIG,
    'library.php': '<?php',
    'stubs/a.phpstub': '<?php final class Token { /** @return string */ public function text() {} }',
    'use.php': `<?php final class Token {
      private const SIZE = 2;
      private function __construct(private int $size) {}
      public static function make(): self { return new self(self::SIZE); }
      public function text(): mixed { return str_repeat('a', $this->size); }
    }
    echo strlen(Token::make()->text()), Token::SIZE;`,
  });
  expect(said(await runProject({ root, paths: [], options: {} }))).toEqual(['InaccessibleClassConstant']);
});
