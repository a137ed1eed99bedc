// Hover and completion, through the language server.
import { expect, test } from 'vitest';
import { psalmXml } from '../support/command.js';
import { startEditor } from '../support/editor.js';

const LIBRARY = `<?php
/** @template T */
abstract class Holder {
  public const LIMIT = 3;
  private const SECRET = 4;
  public static int $made = 0;
  /** @param T $item */
  public function __construct(public mixed $item, protected int $age = 0, private int $key = 0) {}
  /** @return T */
  public function get() { return $this->item; }
  protected function touch(): void {}
  private function hide(): void {}
}
/**
 * @template T
 * @extends Holder<T>
 */
final class Box extends Holder {
  /**
   * @template U
   * @param callable(T): U $change
   * @return Box<U>
   */
  public function map(callable $change): Box { return new Box($change($this->item)); }
  /**
   * @template U
   * @param U $item
   * @return Box<U>
   */
  public static function of($item): Box { return new Box($item); }
}
/**
 * @template T
 * @mixin Box<list<T>>
 * @property-read T $first
 * @method T last()
 */
final class Proxy {
  public function __call(string $name, array $args): mixed { return null; }
  public function __get(string $name): mixed { return null; }
}
final class Link { public ?Link $next = null; }
enum Suit: string { case Hearts = 'h'; }
`;

const start = (capabilities) =>
  startEditor({ 'psalm.xml': psalmXml(), 'src/library.php': LIBRARY, 'src/a.php': '<?php' }, [], capabilities);
const inFunction = (body) => `<?php
/**
 * @param Box<int> $box
 * @param Proxy<string> $proxy
 * @param list<Box<string>> $boxes
 */
function play(Box $box, Proxy $proxy, array $boxes, ?Link $link): void {
  ${body}
}
`;

test('hover gives inferred types, and signatures with their type arguments', async () => {
  const editor = await start();
  const cases = [
    ['echo "é🎵"; ‸$box->get();', 'Box<int> $box'],
    ['$te‸xt = $box->map(fn ($n) => $n > 1);', 'Box<bool> $text'],
    ['$box->ma‸p(fn ($n) => $n > 1);', 'Box::map(callable(int): bool $change): Box<bool>'],
    ['$box->map(fn ($‸n) => $n > 1);', 'int $n'],
    ['$box->it‸em;', 'int $item'],
    ['$box->it‸em = 1;', 'int $item'],
    ['Box::o‸f($boxes);', 'Box::of(list<Box<string>> $item): Box<list<Box<string>>>'],
    ['new B‸ox($link);', 'Box::__construct(Link|null $item, int $age = ..., int $key = ...): Box<Link|null>'],
    ['foreach ($boxes as $ea‸ch) {}', 'Box<string> $each'],
    ['if ($link) { $li‸nk; }', 'Link $link'],
    ['$last = null; foreach ($boxes as $each) { $la‸st; $last = $each; }', 'Box<string>|null $last'],
    ['foreach (new Array‸Object($boxes) as $each) {}', expect.stringMatching(/^ArrayObject::__construct\([^\n]*$/)],
    ['$half = \n  ; $bo‸xes;', 'list<Box<string>> $boxes'],
    ['$box; ‸ $box;', undefined],
    ['$f = function () { /* no‸te */ return 1; };', undefined],
  ];
  for (const [body, wanted] of cases)
    expect.soft((await editor.hover('src/a.php', inFunction(body)))?.contents.value, body).toEqual(wanted);
  const declared = async (word) =>
    (await editor.hover('src/a.php', inFunction('').replace(word, `‸${word}`))).contents.value;
  expect(await declared('$proxy,')).toBe('Proxy<string> $proxy');
  expect(await declared('play')).toMatch(/^play\(Box<int> \$box, /);
});

test('hover marks the name, in Markdown if the editor takes it', async () => {
  const editor = await start({ textDocument: { hover: { contentFormat: ['markdown'] } } });
  expect(await editor.hover('src/a.php', inFunction('"🎵" . $box->g‸et();'))).toEqual({
    contents: { kind: 'markdown', value: '```php\nHolder::get(): int\n```' },
    range: { start: { line: 7, character: 15 }, end: { line: 7, character: 18 } },
  });
});

const detailsOf = (items) => Object.fromEntries(items.map(({ label, detail }) => [label, detail]));

test('completion substitutes type arguments, in code that is not finished', async () => {
  const editor = await start();
  const members = {
    item: 'int',
    get: 'get(): int',
    map: 'map<U>(callable(int): U $change): Box<U>',
    of: 'of<U>(U $item): Box<U>',
  };
  const bodies = [
    '$box->‸',
    '$box?->‸',
    '$box->g‸',
    '$box->g‸et();',
    '$box->‸\n  $other = 1;',
    '$box->‸\n  return;',
    '$box\n    ->‸\n  echo 1;',
    'strlen($box->‸',
    'strlen($box->‸)',
    'if ($box->‸',
    'if ($box->‸)',
    'foreach ($box->‸',
    '$a = [1, max(2, $box->‸',
    'echo "$box->‸";',
    '$a = $link ? $box->‸',
    'echo match (1) { $box->‸ };',
    '$a = 1\n  $box->‸',
    '$a = ;\n  $box->‸ // note',
    'if ($link) {\n $box->‸',
    '$box->map(fn ($n) => Box::of($n)->‸',
    'class 1 2;\n  $box->‸',
    '$box->‸ = 1;',
    'if ($box->‸\n echo 1; } else { echo 2; }',
    '$box->‸\n $open = "text;',
  ];
  for (const body of bodies)
    expect.soft(detailsOf(await editor.complete('src/a.php', inFunction(body))), body).toEqual(members);
  const unclosed = inFunction('if ($link) { strlen($box->‸').replace(/\n}\n$/, '');
  expect(detailsOf(await editor.complete('src/a.php', unclosed))).toEqual(members);
});

test('completion knows magic members, mixins, enums, unions and loops', async () => {
  const editor = await start();
  const complete = async (body) => detailsOf(await editor.complete('src/a.php', inFunction(body)));
  expect(await complete('$proxy->‸')).toMatchObject({
    first: 'string',
    last: 'last(): string',
    get: 'get(): list<string>',
    item: 'list<string>',
  });
  expect(await complete('Suit::Hearts->‸')).toMatchObject({ name: "'Hearts'", value: "'h'" });
  expect(await complete('while ($link) { $link = $link->‸ }')).toEqual({ next: 'Link|null' });
  expect(await complete('($link ?? $box)->‸')).toEqual({});
  for (const body of ['$box >‸', '// $box->‸', '$boxes->‸', '$missing->‸', "'$box->‸';"])
    expect(await complete(body), body).toEqual({});
});

test('completion respects visibility, and offers what is static after ::', async () => {
  const editor = await start();
  const labels = async (text) => (await editor.complete('src/a.php', text)).map(({ label }) => label).sort();
  const inHeir = (body) =>
    `<?php /** @extends Holder<int> */ class Heir extends Holder { private function own(): void { ${body} } }`;
  expect(await labels(inHeir('$this->‸'))).toEqual(['age', 'get', 'item', 'own', 'touch']);
  expect(await labels(inHeir('parent::‸'))).toEqual(['$made', 'LIMIT', '__construct', 'class', 'get', 'touch']);
  for (const body of ['Box::‸', '$box::‸', '$name = Box::class; $name::‸']) {
    expect(await labels(inFunction(body)), body).toEqual(['$made', 'LIMIT', 'class', 'of']);
  }
  expect(await labels(inFunction('Suit::‸'))).toEqual(['Hearts', 'cases', 'class', 'from', 'tryFrom']);
  const [{ textEdit }] = await editor.complete('src/a.php', inFunction('Box::$ma‸'));
  expect(textEdit.range).toEqual({ start: { line: 7, character: 7 }, end: { line: 7, character: 10 } });
});
