// Issues about templates and their arguments.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const GENERICS = {
  ConflictingTemplateInference: issueDoc(
    'Arguments bind one template to unrelated types. It is inferred as their union, which is seldom what was meant.',
    `/**
     * @template T
     * @param T $expected
     * @param T $actual
     */
    function same($expected, $actual): bool { return $expected === $actual; }
    same(1, «new DateTime()¦2»);`,
  ),
  IfThisIsMismatch: issueDoc(
    "The receiver does not have the type that the method's @psalm-if-this-is demands.",
    `/** @template T */
    class Box {
        /** @psalm-if-this-is Box<int> */
        public function total(): void {}
    }
    /** @param Box<«string¦int»> $box */
    function show(Box $box): void { $box->total(); }`,
  ),
  InvalidTemplateParam: issueDoc(
    "A type argument or default is outside its template's bound, a template is used against its variance or in a " +
      'static property, or one ancestor is inherited with two different arguments.',
    `/** @template T of object */
    class Pool {}
    /** @extends Pool<«int¦DateTime»> */
    class Days extends Pool {}`,
  ),
  MissingGenericArguments: issueDoc(
    'A generic class is used as a type without arguments, so nothing is known about what it holds.',
    `/** @template T */
    class Box {}
    /** @param Box«¦<int>» $box */
    function show(Box $box): void {}`,
  ),
  MissingTemplateParam: issueDoc(
    'A generic class is given fewer type arguments than it requires.',
    `/** @template T */
    class Box {}
    «¦/** @extends Box<int> */ »class Counter extends Box {}`,
  ),
  SatisfiesMismatch: issueDoc(
    'The expression does not fit the type in its @satisfies tag.',
    `$limits = /** @satisfies array<string, int> */ ['users' => «'many'¦50»];`,
  ),
  TooManyTemplateParams: issueDoc(
    'A generic class is given more type arguments than it has templates.',
    `/** @template T */
    class Box {}
    /** @extends Box<int«, string¦»> */
    class Counter extends Box {}`,
  ),
  UnsafeGenericInstantiation: issueDoc(
    'new static may instantiate a subclass that has other type arguments. Make the class final, or add ' +
      '@psalm-consistent-templates.',
    `/**
     * @template T
     * @psalm-consistent-constructor
     */
    «¦final »class Box {
        /** @param T $value */
        public function __construct(public $value) {}
        /** @return static<T> */
        public function copy(): static { return new static($this->value); }
    }`,
  ),
} satisfies IssueDocs;
