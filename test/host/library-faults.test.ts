// What is wrong in a library is not reported on the project's classes that build on it.
import { expect, test } from 'vitest';
import { analyzeFiles } from '../support/in-process.js';

const LIBRARY = `<?php
  abstract class Command { protected int $id; protected string $name; public function __construct() { $this->id = 1; } }
  abstract class Job { protected int $tries; }
  trait Queued { protected string $queue; }
  class Model { /** @return int */ public function key(int $of) { return 1; } public function save(int $times): void {} }
  trait Keyed { /** @return string */ public function key(int $other) { return ''; } }
  trait Saving { public function save(string $times): void {} }`;

test.each([
  [
    'a property that its constructor leaves unset',
    'extends Command { function __construct() { parent::__construct(); } }',
    [],
  ],
  ['a property without a constructor', 'extends Job { use Queued; }', []],
  ['a docblock or a name that its trait changes', 'extends Model { use Keyed; }', []],
  [
    'a constructor that is not called',
    'extends Command { function __construct() {} }',
    ['PropertyNotSetInConstructor'],
  ],
  ['a combination that PHP refuses', 'extends Model { use Saving; }', ['MethodSignatureMismatch']],
])('%s', async (_, code, expected) => {
  const { issues } = await analyzeFiles({
    'psalm.xml':
      '<psalm errorLevel="1"><projectFiles><directory name="src"/></projectFiles><extraFiles><directory name="lib"/></extraFiles></psalm>',
    'lib/all.php': LIBRARY,
    'src/Own.php': `<?php final class Own ${code}`,
  });
  expect(issues.map(({ type }) => type)).toEqual(expected);
});
