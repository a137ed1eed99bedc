// What hover and completion give at a cursor, which `‸` marks. lsp/cursor.test.ts covers the protocol around them.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { complete, hover } from '../src/host/watch/cursor.js';
import { Workspace } from '../src/host/workspace.js';
import { temporaryProject } from './support/temporary-project.js';

const LIBRARY = `<?php
/** @template T */
class Box {
  public const LIMIT = 3;
  public static int $made = 0;
  /** @param T $item */
  public function __construct(public mixed $item, private int $key = 0) {}
  /** @return T */
  public function get() { return $this->item; }
  /**
   * @template U of object
   * @param U $item
   * @return Box<U>
   */
  public static function of($item): Box { return new Box($item); }
  private function hide(): void {}
  public function __toString(): string { return ''; }
}
/**
 * @mixin Box<string>
 * @property-read int $size
 */
final class Proxy {
  public function __call(string $name, array $args): mixed { return null; }
  public function __get(string $name): mixed { return null; }
}
final class Reader { public function get(): string { return ''; } public function close(): void {} }
final class Doubler { public function __invoke(int $n): int { return $n * 2; } }
function tag(string $name): Box { return new Box($name); }
enum Suit: string { case Hearts = 'h'; }
enum Side { case Left; }
`;

const inFunction = (body: string): string => `<?php
/**
 * @param Box<int> $box
 * @param object{id: int} $row
 */
function play(Box $box, Proxy $proxy, Reader $reader, Doubler $doubler, object $row, bool $flag): void {
  ${body}
}`;

async function openEditor() {
  const root = temporaryProject({ 'library.php': LIBRARY, 'a.php': '<?php' });
  const workspace = await Workspace.open({ root, paths: ['.'], options: { phpVersion: 80300 } });
  const cursorIn = (text: string) => ({
    path: join(root, 'a.php'),
    bytes: text.replace('‸', ''),
    offset: text.indexOf('‸'),
  });
  const suggestions = (text: string) => complete(workspace, cursorIn(text)).members;
  return {
    /** The code that the hover covers, and what it says. */
    hover(text: string) {
      const cursor = cursorIn(text);
      const found = hover(workspace, cursor);
      return found && [cursor.bytes.slice(found.start, found.end), found.text];
    },
    details: (text: string) => Object.fromEntries(suggestions(text).map(({ name, detail }) => [name, detail])),
    kinds: (text: string) => Object.fromEntries(suggestions(text).map(({ name, kind }) => [name, kind])),
  };
}

test('hover gives the type of a value', async () => {
  const editor = await openEditor();
  const hoverIn = (body: string) => editor.hover(inFunction(body));
  expect(hoverIn('$b‸ox->get();')).toEqual(['$box', 'Box<int> $box']);
  expect(hoverIn('$box->it‸em;')).toEqual(['item', 'int $item']);
  expect(hoverIn('Box::$ma‸de;')).toEqual([expect.stringContaining('made'), 'int $made']);
  expect(hoverIn('echo $b‸ox;')).toEqual(['$box', 'Box<int> $box']);
});

test('only its keywords stand for a closure', async () => {
  const editor = await openEditor();
  const textIn = (body: string) => editor.hover(inFunction(body))?.[1];
  expect(textIn('$f = static f‸n (): int => rand();')).toMatch(/Closure\(\): int/);
  expect(textIn('$f = functio‸n (): int { return rand(); };')).toMatch(/Closure\(\): int/);
  expect(textIn('$f = fn ‸(): int => rand();')).toBeUndefined();
  expect(textIn('$f = function () { /* no‸te */ return 1; };')).toBeUndefined();
});

test('hover gives the solved signature of the call that is written, and of no implicit one', async () => {
  const editor = await openEditor();
  const textIn = (body: string) => editor.hover(inFunction(body))?.[1];
  expect(textIn('Box::o‸f($reader);')).toBe('Box::of(Reader $item): Box<Reader>');
  expect(textIn('echo new B‸ox($reader);')).toBe('Box::__construct(Reader $item, int $key = ...): Box<Reader>');
  expect(textIn('echo ta‸g("a");')).toMatch(/^tag\(string \$name\): Box[^\n]*$/);
  expect(textIn('$doubler‸(1);')).toContain('(int $n): int');
  expect(textIn('($flag ? $box : $reader)->g‸et();')).toBe('Box::get(): int\nReader::get(): string');
});

test('hover on a declaration gives what it declares', async () => {
  const editor = await openEditor();
  const code = `<?php
    abstract class Store {
      /** @var list<int> */
      public array $ids = [];
      /**
       * @template K of int
       * @template V
       * @param array<K, V> $rows
       * @return ($strict is true ? int : null)
       */
      abstract public function fill(array &$rows, bool $strict = false, string ...$tags);
    }`;
  const hoverOn = (word: string) => editor.hover(code.replace(word, `‸${word}`));
  expect(hoverOn('$ids')).toEqual(['$ids', 'list<int> $ids']);
  expect(hoverOn('$rows, ')).toEqual(['$rows', 'array<K, V> $rows']);
  expect(hoverOn('fill')).toEqual([
    'fill',
    'Store::fill<K of int, V>(array<K, V> &$rows, bool $strict = ..., string ...$tags): ($strict is true ? int : null)',
  ]);
  expect(hoverOn('abstract class')).toBeUndefined();
});

test('completion after -> offers the visible members, with the type arguments of the receiver', async () => {
  const editor = await openEditor();
  const after = (body: string) => editor.details(inFunction(body));
  expect(after('$box->‸')).toEqual({ item: 'int', get: 'get(): int', of: 'of<U of object>(U $item): Box<U>' });
  expect(after('$proxy->‸')).toMatchObject({ size: 'int', item: 'string', get: 'get(): string' });
  expect(Object.keys(after('tag("a")->‸'))).toEqual(['item', 'get', 'of']);
  expect(after('$row->‸')).toEqual({ id: 'int' });
  expect(after('($flag ? $box : $reader)->‸')).toEqual({ get: 'get(): int | get(): string' });
  expect(after('Suit::Hearts->‸')).toMatchObject({ name: "'Hearts'", value: "'h'" });
  expect(Object.keys(after('Side::Left->‸'))).toEqual(['name', 'cases']);
});

test('completion offers nothing without an object', async () => {
  const editor = await openEditor();
  for (const body of ['$flag->‸', '// $box->‸']) expect(editor.details(inFunction(body)), body).toEqual({});
});

test('completion after :: offers what is static, and the methods of a parent', async () => {
  const editor = await openEditor();
  const statics = { LIMIT: 'constant', $made: 'property', of: 'method', class: 'constant' };
  for (const body of ['Box::‸', '$box::‸', '$name = Box::class; $name::‸'])
    expect(editor.kinds(inFunction(body)), body).toEqual(statics);
  expect(editor.kinds(inFunction('Side::‸'))).toEqual({ Left: 'case', cases: 'method', class: 'constant' });
  expect(editor.kinds('<?php class Crate extends Box { public function open(): void { parent::‸ } }')).toEqual({
    ...statics,
    __construct: 'method',
    __toString: 'method',
    get: 'method',
  });
});
