// Issues about names that are unknown, doubled or misused.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const NAMES = {
  CircularReference: issueDoc(
    'A class or constant is defined in terms of itself.',
    `class Left extends Right {}
    class Right «extends Left ¦»{}`,
  ),
  DuplicateClass: issueDoc(
    'Two classes have the same name.',
    `class Job {}
    class «Job¦Task» {}`,
  ),
  DuplicateConstant: issueDoc(
    'A class declares one constant twice.',
    `final class Limits { const LOW = 1; const «LOW¦HIGH» = 9; }`,
  ),
  DuplicateFunction: issueDoc(
    'Two functions have the same name.',
    `function start(): void {}
    function «start¦stop»(): void {}`,
  ),
  DuplicateMethod: issueDoc(
    'A class declares one method twice.',
    `class Job {
        public function start(): void {}
        public function «start¦stop»(): void {}
    }`,
  ),
  DuplicateParam: issueDoc(
    'Two parameters of one function have the same name.',
    `function move(int $x, int «$x¦$y»): void {}`,
  ),
  DuplicateProperty: issueDoc(
    'A class declares one property twice.',
    `class Point { public int $x = 0; public int «$x¦$y» = 0; }`,
  ),
  InvalidClass: issueDoc(
    'A class name is written in different letter case from its declaration, so an autoloader may not find it.',
    `class Job {}
    new «JOB¦Job»();`,
  ),
  ParseError: issueDoc('The file is not valid PHP.', `echo (1 + 2«¦)»;`),
  ReservedWord: issueDoc(
    'A word that PHP reserves is used as a name, or as a type in a place that does not allow it.',
    `function skip(«void¦mixed» $value): void {}`,
  ),
  UndefinedAttributeClass: issueDoc(
    "No class has the attribute's name.",
    `#[Attribute]
    class Route {}
    #[«Rout¦Route»]
    function home(): void {}`,
  ),
  UndefinedClass: issueDoc(
    'No class, interface or enum of this name can be found.',
    `class Job {}
    new «Jbo¦Job»();`,
  ),
  UndefinedConstant: issueDoc(
    'No constant of this name can be found.',
    `const LIMIT = 10;
    echo «LIMTI¦LIMIT»;`,
  ),
  UndefinedFunction: issueDoc(
    'No function of this name can be found.',
    `function start(): void {}
    «strat¦start»();`,
  ),
  UndefinedInterface: issueDoc(
    'An interface is required here, but no interface has this name.',
    `«class¦interface» Runnable {}
    class Job implements Runnable {}`,
  ),
  UndefinedTrait: issueDoc(
    'No trait of this name can be found.',
    `trait Logs {}
    class Job { use «Log¦Logs»; }`,
  ),
} satisfies IssueDocs;
