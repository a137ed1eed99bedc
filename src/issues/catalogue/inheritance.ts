// Issues about how a class relates to its parents, interfaces and traits.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const INHERITANCE = {
  ConstructorSignatureMismatch: issueDoc(
    'The parent has @psalm-consistent-constructor, but this constructor does not accept the same arguments.',
    `/** @psalm-consistent-constructor */
    class Job { public function __construct(int $id) {} }
    class Backup extends Job { public function __construct(int $id, string $path«¦ = '.'») {} }`,
  ),
  ExtensionRequirementViolation: issueDoc(
    'The trait has @psalm-require-extends, and the class that uses it does not extend that class.',
    `class Job {}
    /** @psalm-require-extends Job */
    trait Retries {}
    class Backup «¦extends Job »{ use Retries; }`,
  ),
  ImplementationRequirementViolation: issueDoc(
    'The trait has @psalm-require-implements, and the class that uses it lacks that interface.',
    `interface Job {}
    /** @psalm-require-implements Job */
    trait Retries {}
    class Backup «¦implements Job »{ use Retries; }`,
  ),
  ImplementedParamTypeMismatch: issueDoc(
    "A parameter's docblock type is unrelated to the one in the overridden method.",
    `interface Store {
        /** @param int $id */
        public function load($id): void;
    }
    class Disk implements Store {
        /** @param «string¦int» $id */
        public function load($id): void {}
    }`,
  ),
  ImplementedReturnTypeMismatch: issueDoc(
    "The docblock's return type is unrelated to the one in the overridden method.",
    `interface Store {
        /** @return int */
        public function size();
    }
    class Disk implements Store {
        /** @return «string¦int» */
        public function size() { return «'big'¦9»; }
    }`,
  ),
  InheritorViolation: issueDoc(
    'The parent lists its allowed subtypes with @psalm-inheritors, and this class is not among them.',
    `/** @psalm-inheritors Circle«¦|Square» */
    interface Shape {}
    class Circle implements Shape {}
    class Square implements Shape {}`,
  ),
  InvalidExtendClass: issueDoc(
    'The parent class is final.',
    `«final ¦»class Job {}
    class Backup extends Job {}`,
  ),
  InvalidInterfaceImplementation: issueDoc(
    'PHP does not let a class of this kind implement the interface.',
    `class Failure «implements Throwable¦extends Exception» {}`,
  ),
  InvalidOverride: issueDoc(
    'The method has the Override attribute, but no parent or interface declares it.',
    `class Job { public function run(): void {} }
    class Backup extends Job {
        #[Override]
        public function «start¦run»(): void {}
    }`,
  ),
  InvalidParent: issueDoc(
    'parent is used as a type in a class that extends nothing.',
    `class Job {}
    class Backup «¦extends Job »{
        public function origin(): parent { return new Job(); }
    }`,
  ),
  InvalidTraversableImplementation: issueDoc(
    'A class cannot implement Traversable directly. It must implement Iterator or IteratorAggregate.',
    `/** @implements «Traversable¦IteratorAggregate»<int, int> */
    final class Sizes implements «Traversable¦IteratorAggregate» {
        /** @return Generator<int, int> */
        public function getIterator(): Generator { yield 1; }
    }`,
  ),
  LessSpecificImplementedReturnType: issueDoc(
    'The return type is wider than the one in the overridden method.',
    `interface Store {
        /** @return list<int> */
        public function ids(): array;
    }
    class Disk implements Store {
        /** @return «array¦list»<int> */
        public function ids(): array { return [1]; }
    }`,
  ),
  MethodSignatureMismatch: issueDoc(
    "The method's signature is not compatible with the one that it overrides.",
    `class Job { public function run(int $tries): void {} }
    class Backup extends Job { public function run(«string¦int» $tries): void {} }`,
  ),
  MethodSignatureMustProvideReturnType: issueDoc(
    "Since PHP 8.1, a method that overrides one of PHP's own must declare its return type.",
    `class Bag implements Countable {
        public function count()«¦: int» { return 0; }
    }`,
  ),
  MissingOverrideAttribute: issueDoc(
    'The method overrides another, but lacks the Override attribute.',
    `class Job { public function run(): void {} }
    class Backup extends Job { «¦#[Override] »public function run(): void {} }`,
    { ensureOverrideAttribute: true },
  ),
  MoreSpecificImplementedParamType: issueDoc(
    "A parameter's type is narrower than it is in the overridden method.",
    `class Job { public function run(int $tries): void {} }
    class Backup extends Job {
        /** @param «positive-int¦int» $tries */
        public function run(int $tries): void {}
    }`,
  ),
  NonInvariantDocblockPropertyType: issueDoc(
    'A redeclared property has a different docblock type, so code that uses it through the parent class may ' +
      'read or write the wrong type.',
    `class Job {
        /** @var int|null */
        public $id = 0;
    }
    class Backup extends Job {
        /** @var int«¦|null» */
        public $id = 0;
    }`,
  ),
  NonInvariantPropertyType: issueDoc(
    "A redeclared property must keep its parent's native type.",
    `class Job { public ?int $id = 0; }
    class Backup extends Job { public «¦?»int $id = 0; }`,
  ),
  OverriddenMethodAccess: issueDoc(
    'The method is less visible than the one that it overrides.',
    `class Job { public function run(): void {} }
    class Backup extends Job { «protected¦public» function run(): void {} }`,
  ),
  OverriddenPropertyAccess: issueDoc(
    'The property is less visible than the one that it redeclares, or differs from it in being static or readonly.',
    `class Job { public int $id = 0; }
    class Backup extends Job { «protected¦public» int $id = 0; }`,
  ),
  ParamNameMismatch: issueDoc(
    'A parameter is named differently in the overridden method, which breaks calls with named arguments.',
    `class Job { public function run(int $tries): void {} }
    class Backup extends Job { public function run(int «$times¦$tries»): void {} }`,
  ),
  TraitMethodSignatureMismatch: issueDoc(
    "The method's signature is not compatible with the abstract one in the trait.",
    `trait Retries { abstract public function run(int $tries): void; }
    class Backup {
        use Retries;
        public function run(«string¦int» $tries): void {}
    }`,
    { phpVersion: '7.4' },
  ),
  UnimplementedAbstractMethod: issueDoc(
    'A concrete class leaves an abstract method without a body.',
    `abstract class Job { abstract public function run(): void; }
    class Backup extends Job {«¦ public function run(): void {} »}`,
  ),
  UnimplementedInterfaceMethod: issueDoc(
    'A concrete class lacks a method of its interface.',
    `interface Job { public function run(): void; }
    class Backup implements Job {«¦ public function run(): void {} »}`,
  ),
} satisfies IssueDocs;
