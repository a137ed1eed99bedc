// Issues about offsets and iteration.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const ARRAYS = {
  DuplicateArrayKey: issueDoc(
    'An array literal gives one key twice, so the first value is lost.',
    `$ports = ['web' => 80, «'web'¦'tls'» => 443];`,
  ),
  EmptyArrayAccess: issueDoc(
    'An element is read from an array that is known to be empty.',
    `$ports = [«¦80»];
    echo $ports[0];`,
  ),
  InvalidArrayAccess: issueDoc(
    'An offset is read from a value that has no offsets.',
    `function first(«int¦string» $value): void { echo $value[0]; }`,
  ),
  InvalidArrayAssignment: issueDoc(
    'An offset is written on a value that has no offsets.',
    `$ports = «80¦[80]»;
    $ports[] = 443;`,
  ),
  InvalidArrayOffset: issueDoc(
    'The array cannot have this key.',
    `$ports = ['web' => 80];
    echo $ports[«'ftp'¦'web'»];`,
  ),
  InvalidIterator: issueDoc(
    'foreach is given a value that cannot be iterated.',
    `foreach («3¦[1, 2, 3]» as $n) { echo $n; }`,
  ),
  NullArrayAccess: issueDoc(
    'An offset is read from null.',
    `$ports = «null¦[80]»;
    echo $ports[0];`,
  ),
  NullArrayOffset: issueDoc(
    'Null is used as a key. PHP turns it into the empty string.',
    `/** @param array<string, int> $ports */
    function show(array $ports): void { echo $ports[«null¦'web'»]; }`,
  ),
  NullIterator: issueDoc('foreach is given null.', `foreach («null¦[1, 2]» as $n) { echo $n; }`),
  PossibleRawObjectIteration: issueDoc(
    'foreach may be given an object that is not Traversable, and would then iterate over its properties.',
    `class Point { public int $x = 0; }
    /** @param «Point|¦»ArrayIterator<int, int> $values */
    function walk(object $values): void { foreach ($values as $_) {} }`,
  ),
  PossiblyFalseIterator: issueDoc(
    'foreach is given a value that may be false.',
    `/** @param list<int>«|false¦» $values */
    function walk($values): void { foreach ($values as $n) { echo $n; } }`,
  ),
  PossiblyInvalidArrayAccess: issueDoc(
    'An offset is read from a value that may have no offsets.',
    `/** @param array{int}|int $value */
    function first($value): void { «¦if (is_array($value)) »echo $value[0]; }`,
  ),
  PossiblyInvalidArrayAssignment: issueDoc(
    'An offset is written on a value that may have no offsets.',
    `function add(array|int $ports): void { «¦if (is_array($ports)) »$ports[] = 443; }`,
  ),
  PossiblyInvalidArrayOffset: issueDoc(
    "Some members of the key's union cannot be keys of this array.",
    `/** @param array<int, string> $names */
    function show(array $names, int«|DateTime¦» $key): void { echo $names[$key]; }`,
  ),
  PossiblyInvalidIterator: issueDoc(
    'Some members of the union given to foreach cannot be iterated.',
    `/** @param list<int>«|int¦» $values */
    function walk($values): void { foreach ($values as $n) { echo $n; } }`,
  ),
  PossiblyNullArrayAccess: issueDoc(
    'An offset is read from a value that may be null.',
    `/** @param array{int}|null $ports */
    function first(?array $ports): void { echo $ports[0]«¦ ?? 80»; }`,
  ),
  PossiblyNullArrayAssignment: issueDoc(
    'An offset is written on an object or a string that may be null, in which case PHP makes an array instead.',
    `/** @param ArrayObject<int, int>«|null¦» $ports */
    function open(«?¦»ArrayObject $ports): void { $ports[0] = 443; }`,
  ),
  PossiblyNullArrayOffset: issueDoc(
    'The key may be null, which PHP turns into the empty string.',
    `/** @param array<string, int> $ports */
    function show(array $ports, ?string $name): void { echo $ports[$name«¦ ?? 'web'»]; }`,
  ),
  PossiblyNullIterator: issueDoc(
    'foreach is given a value that may be null.',
    `/** @param list<int>|null $values */
    function walk(?array $values): void { foreach ($values«¦ ?? []» as $n) { echo $n; } }`,
  ),
  PossiblyUndefinedArrayOffset: issueDoc(
    "The key is optional in the array's shape, and is read without a check.",
    `/** @param array{port?: int} $server */
    function port(array $server): int { return $server['port']«¦ ?? 80»; }`,
  ),
  PossiblyUndefinedIntArrayOffset: issueDoc(
    'The array is not known to have this integer key.',
    `/** @param array<int, string> $names */
    function first(array $names): string { return $names[0]«¦ ?? ''»; }`,
    { ensureArrayIntOffsetsExist: true },
  ),
  PossiblyUndefinedStringArrayOffset: issueDoc(
    'The array is not known to have this string key.',
    `/** @param array<string, int> $ports */
    function web(array $ports): int { return $ports['web']«¦ ?? 80»; }`,
    { ensureArrayStringOffsetsExist: true },
  ),
  RawObjectIteration: issueDoc(
    "foreach is given an object that is not Traversable, so it iterates over the object's properties.",
    `class Point { public int $x = 0; }
    foreach («new Point()¦get_object_vars(new Point())» as $_) {}`,
  ),
} satisfies IssueDocs;
