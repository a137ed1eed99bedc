// Issues about signatures, attributes and missing types.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const DECLARATIONS = {
  InvalidAttribute: issueDoc(
    'The class is not an attribute, or is not allowed on this kind of declaration.',
    `#[Attribute(Attribute::«TARGET_CLASS¦TARGET_FUNCTION»)]
    class Route {}
    #[Route]
    function home(): void {}`,
  ),
  InvalidParamDefault: issueDoc(
    "The default value does not fit the parameter's type.",
    `function pad(int $width = «'wide'¦4»): void {}`,
  ),
  MethodSignatureMustOmitReturnType: issueDoc(
    'PHP allows no return type on this magic method.',
    `class Job { public function __construct()«: void¦» {} }`,
  ),
  MissingClassConstType: issueDoc(
    'A class constant that can be overridden has no declared type, though the PHP version allows one.',
    `class Limits { public const «¦int »LOW = 1; }`,
  ),
  MissingClosureParamType: issueDoc(
    "A closure's parameter has no type, and the context does not supply one.",
    `$accept = function («¦int »$n): void {};`,
  ),
  MissingClosureReturnType: issueDoc(
    'A closure has no return type, and none can be inferred.',
    `$same = function (mixed $value)«¦: mixed» { return $value; };`,
  ),
  MissingParamType: issueDoc(
    'A parameter has no type, in the signature or in the docblock.',
    `function pad(«¦int »$width): void {}`,
  ),
  MissingPropertyType: issueDoc(
    'A property has no type, in its declaration or in its docblock.',
    `class Job { public «¦int »$id = 0; }`,
  ),
  MissingReturnType: issueDoc(
    'A function has no return type, in the signature or in the docblock.',
    `function limit()«¦: int» { return 10; }`,
  ),
  PrivateFinalMethod: issueDoc(
    'final means nothing on a private method, which cannot be overridden anyway.',
    `class Job { «final ¦»private function run(): void {} }`,
  ),
} satisfies IssueDocs;
