// Issues about reading, writing and initializing properties.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const PROPERTIES = {
  InaccessibleProperty: issueDoc(
    'The property is private, protected or read-only, and this code may not access it.',
    `class Job { «private¦public» int $id = 0; }
    echo (new Job())->id;`,
  ),
  InvalidPropertyAssignment: issueDoc(
    'A property is written on a value that is not an object.',
    `$job = «1¦new stdClass()»;
    $job->id = 2;`,
  ),
  InvalidPropertyAssignmentValue: issueDoc(
    "The value does not fit the property's type.",
    `class Job { public int $id = 0; }
    $job = new Job();
    $job->id = «[2]¦2»;`,
  ),
  InvalidPropertyFetch: issueDoc(
    'A property is read from a value that is not an object.',
    `class Job { public int $id = 0; }
    function show(«int¦Job» $job): void { echo $job->id; }`,
  ),
  MissingConstructor: issueDoc(
    'The class has a typed property with no default, and no constructor to set it.',
    `class Job { public int $id«¦ = 0»; }`,
  ),
  NoInterfaceProperties: issueDoc(
    'A property is used through an interface, which does not declare it.',
    `interface Task {}
    class Job implements Task { public int $id = 0; }
    function show(«Task¦Job» $job): void { echo $job->id; }`,
  ),
  NullPropertyAssignment: issueDoc(
    'A property is written on null.',
    `$job = «null¦new stdClass()»;
    $job->id = 2;`,
  ),
  NullPropertyFetch: issueDoc(
    'A property is read from null.',
    `class Job { public int $id = 0; }
    $job = «null¦new Job()»;
    echo $job->id;`,
  ),
  PossiblyFalsePropertyAssignmentValue: issueDoc(
    'The value may be false, which the property does not accept.',
    `class Job { public int $id = 0; }
    function label(Job $job, int|false $id): void { «¦if ($id !== false) »$job->id = $id; }`,
  ),
  PossiblyInvalidPropertyAssignment: issueDoc(
    'A property is written on a value that may not be an object.',
    `class Job { public int $id = 0; }
    function label(Job|int $job): void { «¦if ($job instanceof Job) »$job->id = 2; }`,
  ),
  PossiblyInvalidPropertyAssignmentValue: issueDoc(
    "Some members of the value's union do not fit the property's type.",
    `class Job { public int $id = 0; }
    function label(Job $job, int|array $id): void { «¦if (is_int($id)) »$job->id = $id; }`,
  ),
  PossiblyInvalidPropertyFetch: issueDoc(
    'A property is read from a value that may not be an object.',
    `class Job { public int $id = 0; }
    function show(Job|int $job): void { «¦if ($job instanceof Job) »echo $job->id; }`,
  ),
  PossiblyNullPropertyAssignment: issueDoc(
    'A property is written on a value that may be null.',
    `class Job { public int $id = 0; }
    function label(?Job $job): void { «¦if ($job !== null) »$job->id = 2; }`,
  ),
  PossiblyNullPropertyAssignmentValue: issueDoc(
    'The value may be null, which the property does not accept.',
    `class Job { public int $id = 0; }
    function label(Job $job, ?int $id): void { $job->id = $id«¦ ?? 0»; }`,
  ),
  PossiblyNullPropertyFetch: issueDoc(
    'A property is read from a value that may be null.',
    `class Job { public int $id = 0; }
    function idOf(?Job $job): ?int { return $job«¦?»->id; }`,
  ),
  PropertyNotSetInConstructor: issueDoc(
    'The constructor may finish without setting a typed property that has no default.',
    `class Job {
        public int $id;
        public function __construct() {«¦ $this->id = 0; »}
    }`,
  ),
  PropertyTypeCoercion: issueDoc(
    "The value's type is wider than the property's, so only some of its values would fit.",
    `class Job { public ?RuntimeException $error = null; }
    function fail(Job $job, «Exception¦RuntimeException» $e): void { $job->error = $e; }`,
  ),
  UndefinedMagicPropertyAssignment: issueDoc(
    'The class handles writes with __set, but its @property tags do not list this name.',
    `/** @property int $id */
    class Job { public function __set(string $name, mixed $value): void {} }
    $job = new Job();
    $job->«size¦id» = 2;`,
  ),
  UndefinedMagicPropertyFetch: issueDoc(
    'The class handles reads with __get, but its @property tags do not list this name.',
    `/** @property int $id */
    class Job { public function __get(string $name): mixed { return 0; } }
    echo (new Job())->«size¦id»;`,
  ),
  UndefinedPropertyAssignment: issueDoc(
    'A property is written that the class does not declare.',
    `class Job { public int $id = 0; }
    $job = new Job();
    $job->«size¦id» = 2;`,
  ),
  UndefinedPropertyFetch: issueDoc(
    'A property is read that the class does not declare.',
    `class Job { public int $id = 0; }
    echo (new Job())->«size¦id»;`,
  ),
  UndefinedThisPropertyAssignment: issueDoc(
    'A method writes a property of $this that its class does not declare.',
    `class Job {
        public int $id = 0;
        public function clear(): void { $this->«size¦id» = 0; }
    }`,
  ),
  UndefinedThisPropertyFetch: issueDoc(
    'A method reads a property of $this that its class does not declare.',
    `class Job {
        public int $id = 0;
        public function show(): void { echo $this->«size¦id»; }
    }`,
  ),
  UninitializedProperty: issueDoc(
    'The constructor reads a property before it has set it.',
    `class Job {
        public int $id;
        public function __construct() { «echo $this->id; $this->id = 1;¦$this->id = 1; echo $this->id;» }
    }`,
  ),
} satisfies IssueDocs;
