// What is wrong in a library is not reported on the project's classes that build on it.
import { expect, test } from 'vitest';
import { analyzeFiles } from '../support/in-process.js';

const LIBRARY = `<?php
  abstract class Command { protected int $id; protected string $name; public function __construct() { $this->id = 1; } }
  abstract class Job { protected int $tries; }
  abstract class Mail { protected string $to; /** @var string */ protected $from; public function to(): void { $this->to = ''; } }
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
  ['a property that it sets later, or that starts as null', 'extends Mail { function __construct() {} }', []],
  [
    'a property that only a subclass can set',
    'extends Job { function __construct() {} }',
    ['PropertyNotSetInConstructor'],
  ],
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

test('a file that is checked alone has the errors that it has in a whole run', async () => {
  const files = {
    'psalm.xml': '<psalm errorLevel="1"><projectFiles><directory name="src"/></projectFiles></psalm>',
    'src/Shape.php': `<?php
      abstract class Shape { /** @var int */ protected $sides; }
      class Ring { /** @param positive-int $size */ function __construct(public int $size) {} }`,
    'src/Oval.php': `<?php use Shape as Base;
      final class Oval extends Base {}
      final class Hoop extends Ring { function __construct(int $size) { parent::__construct($size); } }`,
    'src/Star.php': '<?php final class Star extends Shape { function __construct() { new Hoop(0); } }',
  };
  const inShape = ['src/Shape.php:2 error MissingConstructor'];
  const inStar = ['src/Star.php:1 error PropertyNotSetInConstructor', 'src/Star.php:1 error InvalidArgument'];
  expect((await analyzeFiles(files)).lines).toEqual([...inShape, ...inStar]);
  expect((await analyzeFiles(files, 'src/Shape.php')).lines).toEqual(inShape);
  expect((await analyzeFiles(files, 'src/Star.php')).lines).toEqual(inStar);
});
