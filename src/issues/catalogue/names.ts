// Issues about names that are unknown, doubled or misused.
import { lesson, type Lessons } from './issue-doc.js';

export const NAMES = {
  CircularReference: lesson(
    'A class or constant is defined in terms of itself.',
    `class Left extends Right {}
    class Right «extends Left ¦»{}`,
  ),
  DuplicateClass: lesson(
    'Two classes have the same name.',
    `class Job {}
    class «Job¦Task» {}`,
  ),
  DuplicateConstant: lesson(
    'A class declares one constant twice.',
    `final class Limits { const LOW = 1; const «LOW¦HIGH» = 9; }`,
  ),
  DuplicateFunction: lesson(
    'Two functions have the same name.',
    `function start(): void {}
    function «start¦stop»(): void {}`,
  ),
  DuplicateMethod: lesson(
    'A class declares one method twice.',
    `class Job {
        public function start(): void {}
        public function «start¦stop»(): void {}
    }`,
  ),
  DuplicateParam: lesson(
    'Two parameters of one function have the same name.',
    `function move(int $x, int «$x¦$y»): void {}`,
  ),
  DuplicateProperty: lesson(
    'A class declares one property twice.',
    `class Point { public int $x = 0; public int «$x¦$y» = 0; }`,
  ),
  InvalidClass: lesson(
    'A class name is written in different letter case from its declaration, which can defeat an autoloader.',
    `class Job {}
    new «JOB¦Job»();`,
  ),
  ParseError: lesson('The file is not valid PHP.', `echo (1 + 2«¦)»;`),
  ReservedWord: lesson(
    'A word that PHP reserves is used as a name, or as a type where it is not one.',
    `function skip(«void¦mixed» $value): void {}`,
  ),
  UndefinedAttributeClass: lesson(
    "No class has the attribute's name.",
    `#[Attribute]
    class Route {}
    #[«Rout¦Route»]
    function home(): void {}`,
  ),
  UndefinedClass: lesson(
    'No class, interface or enum of this name can be found.',
    `class Job {}
    new «Jbo¦Job»();`,
  ),
  UndefinedConstant: lesson(
    'No constant of this name can be found.',
    `const LIMIT = 10;
    echo «LIMTI¦LIMIT»;`,
  ),
  UndefinedFunction: lesson(
    'No function of this name can be found.',
    `function start(): void {}
    «strat¦start»();`,
  ),
  UndefinedInterface: lesson(
    'The name stands where an interface must, but does not belong to one.',
    `«class¦interface» Runnable {}
    class Job implements Runnable {}`,
  ),
  UndefinedTrait: lesson(
    'No trait of this name can be found.',
    `trait Logs {}
    class Job { use «Log¦Logs»; }`,
  ),
} satisfies Lessons;
