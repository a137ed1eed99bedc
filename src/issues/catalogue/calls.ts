// Issues about what is called or instantiated.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const CALLS = {
  AbstractInstantiation: issueDoc(
    'An abstract class cannot be instantiated.',
    `«abstract ¦»class Job {}
    new Job();`,
  ),
  AbstractMethodCall: issueDoc(
    'The call is made directly to an abstract method, which has no body to run.',
    `abstract class Job { abstract public static function run(): void; }
    class Backup extends Job { public static function run(): void {} }
    «Job¦Backup»::run();`,
  ),
  DirectConstructorCall: issueDoc(
    'The constructor is called on an object that already exists.',
    `class Job { public function __construct() {} }
    $job = new Job();
    «$job->__construct()¦$job = new Job()»;`,
  ),
  ForbiddenCode: issueDoc(
    'The code runs a shell command or dumps debugging output.',
    `«var_dump(time())¦echo time()»;`,
  ),
  InaccessibleMethod: issueDoc(
    'The method is private or protected, and is not visible from the caller.',
    `class Job { «private¦public» function run(): void {} }
    (new Job())->run();`,
  ),
  InterfaceInstantiation: issueDoc(
    'An interface cannot be instantiated.',
    `interface Job {}
    class Backup implements Job {}
    new «Job¦Backup»();`,
  ),
  InvalidClone: issueDoc(
    'Only objects can be cloned, and only if their __clone is accessible.',
    `function copyOf(«int¦DateTime» $value): void { $copy = clone $value; }`,
  ),
  InvalidFunctionCall: issueDoc(
    'The value that is called is not callable.',
    `function run(«int¦Closure» $task): void { $task(); }`,
  ),
  InvalidMethodCall: issueDoc(
    'A method is called on a value that is not an object.',
    `function show(«int¦DateTime» $day): void { $day->format('Y'); }`,
  ),
  InvalidScope: issueDoc(
    '$this is used where there is no object.',
    `class Job {
        public «static ¦»function itself(): object { return $this; }
    }`,
  ),
  InvalidStaticInvocation: issueDoc(
    'An instance method is called as if it were static.',
    `class Job { public «¦static »function run(): void {} }
    Job::run();`,
  ),
  InvalidStringClass: issueDoc(
    'A plain string is used as a class name. Declare it as a class-string, which says which classes it may name.',
    `final class Job { final public function __construct() {} }
    /** @param «string¦class-string<Job>» $class */
    function make(string $class): object { return new $class(); }`,
  ),
  NonStaticSelfCall: issueDoc(
    'A static method calls an instance method through self, though it has no object.',
    `class Job {
        public «¦static »function run(): void {}
        public static function start(): void { self::run(); }
    }`,
  ),
  NullFunctionCall: issueDoc(
    'Null is called as a function.',
    `$task = «null¦fn(): int => 1»;
    $task();`,
  ),
  NullReference: issueDoc(
    'A method is called on null.',
    `$day = «null¦new DateTime()»;
    $day->format('Y');`,
  ),
  ParentNotFound: issueDoc(
    'parent is used in a class that extends nothing.',
    `class Job { public function run(): void {} }
    class Backup «¦extends Job »{ public function start(): void { parent::run(); } }`,
  ),
  PossiblyFalseReference: issueDoc(
    'A method is called on a value that may be false.',
    `function show(DateTime|false $day): void { «¦if ($day !== false) »$day->format('Y'); }`,
  ),
  PossiblyInvalidClone: issueDoc(
    'The cloned value may be something other than an object.',
    `function copyOf(DateTime|int $value): void { «¦if (is_object($value)) »$copy = clone $value; }`,
  ),
  PossiblyInvalidFunctionCall: issueDoc(
    "Some members of the called value's union are not callable.",
    `function run(Closure|int $task): void { «¦if (!is_int($task)) »$task(); }`,
  ),
  PossiblyInvalidMethodCall: issueDoc(
    'A method is called on a value that may not be an object.',
    `function show(DateTime|int $day): void { «¦if (is_object($day)) »$day->format('Y'); }`,
  ),
  PossiblyNullFunctionCall: issueDoc(
    'The value that is called may be null.',
    `function run(?Closure $task): void { «¦if ($task !== null) »$task(); }`,
  ),
  PossiblyNullReference: issueDoc(
    'A method is called on a value that may be null.',
    `function show(?DateTime $day): void { $day«¦?»->format('Y'); }`,
  ),
  PossiblyUndefinedMethod: issueDoc(
    "Some classes in the receiver's union lack the method.",
    `class Pen { public function write(): void {} }
    class Cup {}
    function note(Pen|Cup $thing): void { «¦if ($thing instanceof Pen) »$thing->write(); }`,
  ),
  UndefinedInterfaceMethod: issueDoc(
    'The interface does not declare the method, even if its implementations do.',
    `interface Job { public function run(): void; }
    function start(Job $job): void { $job->«stop¦run»(); }`,
  ),
  UndefinedMagicMethod: issueDoc(
    'The class handles calls with __call, but its @method tags do not list this one.',
    `/** @method void run() */
    class Job { public function __call(string $name, array $arguments): void {} }
    (new Job())->«stop¦run»();`,
  ),
  UndefinedMethod: issueDoc(
    'The class has no method of this name.',
    `class Job { public function run(): void {} }
    (new Job())->«stop¦run»();`,
  ),
  UnsafeInstantiation: issueDoc(
    'new static may instantiate a subclass whose constructor takes other arguments. Make the class or its ' +
      'constructor final, or add @psalm-consistent-constructor.',
    `«¦final »class Job {
        public function __construct() {}
        public static function make(): static { return new static(); }
    }`,
  ),
} satisfies IssueDocs;
