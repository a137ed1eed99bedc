// What `--explain FILE:LINE` says of the generic calls on a line.
import { expect, test } from 'vitest';
import { reportOf } from '../src/engine/checker.js';
import { Engine } from '../src/engine/engine.js';
import { withDefaults } from '../src/engine/options.js';
import { inputOf } from '../src/host/analysis-plan.js';

const DECLARATIONS = `<?php
/** @template T */
final class Bag {
    /** @param list<T> $items */
    public function __construct(public array $items = []) {}
    /** @param T $item */
    public function add(mixed $item): void {}
    /** @return T */
    public function top(): mixed { return $this->items[0]; }
}
/** @template-widen T of scalar */
final class Setting {
    /** @param T $value */
    public function __construct(public mixed $value) {}
}
/** @template T = int */
final class Series {}
/**
 * @template T
 * @param Bag<T> $bag
 * @return T
 */
function first(Bag $bag): mixed { return $bag->top(); }
/** @param Bag<int> $bag */
function total(Bag $bag): void {}
/** @return ($flag is true ? int : string) */
function choose(bool $flag = false): int|string { throw new LogicException(); }
/**
 * @param Bag<int> $numbers
 * @param callable<T>(T): T $keep
 */
function main(Bag $numbers, Bag $bare, callable $keep): void {
`;

/** The explanation of the last line of `body`, as lines without indent. */
function explain(body: string): string[] {
  const code = DECLARATIONS + body;
  const input = inputOf({
    options: withDefaults({}),
    files: [{ name: 'a.php', path: 'a.php', bytes: `${code}\n}` }],
    explained: { path: 'a.php', line: code.split('\n').length },
    pluginRequest: { root: '.', modules: [] },
  });
  return reportOf(Engine.of(input).check(), [])
    .issues.filter(({ type }) => type === 'Trace')
    .flatMap(({ message, reasons }) => [message, ...reasons].map((line) => line.trim()));
}

test.each([
  [
    'a new object may still widen',
    'new Bag([1]);',
    [
      'Bag::__construct returns Bag<1>',
      'T = 1',
      'at least 1, from argument 1 ($items)',
      'may still widen, up to mixed, until the object is handed on',
    ],
  ],
  [
    'a bound and @template-widen',
    'new Setting(1);',
    [
      'Setting::__construct returns Setting<int>',
      'T = int',
      'at most scalar, as declared',
      'at least 1, from argument 1 ($value)',
      'widened from 1 by @template-widen',
      'may still widen, up to scalar, until the object is handed on',
    ],
  ],
  [
    'an invariant argument',
    'first($numbers);',
    ['first returns int', 'T = int', 'exactly int, from argument 1 ($bag)'],
  ],
  ['a parameter without a name', '$keep(1);', ['the callable returns 1', 'T = 1', 'at least 1, from argument 1']],
  [
    'a parameter that is left out',
    'new Bag();',
    [
      'Bag::__construct returns Bag<never>',
      'T = never',
      'if nothing else, never, from a parameter left out',
      'may still widen, up to mixed, until the object is handed on',
    ],
  ],
  [
    'the use of the result',
    'total(new Bag([1]));',
    [
      'Bag::__construct returns Bag<1>',
      'T = 1',
      'preferably int, from how the result is used',
      'at least 1, from argument 1 ($items)',
      'may still widen, up to mixed, until the object is handed on',
    ],
  ],
  [
    '@template-params',
    '$bag = /** @template-params <int> */ new Bag([]);',
    [
      'Bag::__construct returns Bag<int>',
      'T = int',
      'exactly int, from @template-params',
      'at least never, from argument 1 ($items)',
    ],
  ],
  [
    'the subject of a conditional type',
    'choose();',
    ['choose returns string', '$flag = false', 'exactly false, from the call'],
  ],
  [
    'a template that takes its bound',
    'new SplQueue();',
    ['SplQueue::__construct returns SplQueue<mixed>', 'TValue = mixed', 'nothing determines it, so it takes its bound'],
  ],
  [
    'a template that takes its default',
    'new Series();',
    [
      'Series::__construct returns Series<int>',
      'T = int',
      'nothing determines it, so it takes its default',
      'may still widen, up to mixed, until the object is handed on',
    ],
  ],
  [
    'a receiver, on the line of the method',
    '$numbers\n->top();',
    ['Bag::top returns int', 'T = int, from the receiver Bag<int>'],
  ],
  [
    'a receiver without arguments',
    '$bare->top();',
    ['Bag::top returns mixed', 'T is not known: the receiver has no type arguments'],
  ],
  [
    'a receiver that grows',
    '$bag = new Bag([1]);\n$bag->add(2);',
    [
      'Bag::add returns void',
      'T = 1|2',
      'at most int, as far as the receiver may widen',
      'at least 1, from what the receiver holds',
      'at least 2, from argument 1 ($item)',
    ],
  ],
  [
    'a later use',
    '$bag = new Bag([1]); $alias = $bag; $alias->items = [2];',
    [
      'Bag::__construct returns Bag<int>',
      'T = int',
      'at least int, from a callback or a later use',
      'at least 1, from argument 1 ($items)',
      'may still widen, up to mixed, until the object is handed on',
    ],
  ],
])('%s', (_, body, lines) => {
  expect(explain(body)).toEqual(lines);
});
