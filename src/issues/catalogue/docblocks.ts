// Issues about docblocks, and the tags that inspect types.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const DOCBLOCKS = {
  CheckType: issueDoc(
    'The variable does not have the type that @psalm-check-type states.',
    `$size = strlen('box');
    /** @psalm-check-type $size = «string¦int» */
    echo $size;`,
  ),
  InternalError: issueDoc(
    'Canticle itself failed while checking this code, and went on with the rest. This is a bug in Canticle, so no example ' +
      'can show it.',
  ),
  InvalidDocblock: issueDoc(
    'A docblock tag is malformed, or its type is invalid.',
    `/** @param list<int«¦>» $sizes */
    function total(array $sizes): void {}`,
  ),
  InvalidDocblockParamName: issueDoc(
    'A @param tag names a parameter that the function does not have.',
    `/** @param int «$size¦$width» */
    function pad($width): void {}`,
  ),
  InvalidTypeImport: issueDoc(
    'An @psalm-import-type tag is malformed, or the class declares no such alias.',
    `/** @psalm-type Id = positive-int */
    class Job {}
    /** @psalm-import-type «Key¦Id» from Job */
    class Queue {}`,
  ),
  MismatchingDocblockParamType: issueDoc(
    "A parameter's docblock type does not fit its native type.",
    `/** @param «string¦positive-int» $width */
    function pad(int $width): void {}`,
  ),
  MismatchingDocblockPropertyType: issueDoc(
    "A property's docblock type does not fit its native type.",
    `class Job {
        /** @var «string¦positive-int» */
        public int $id = 1;
    }`,
  ),
  MismatchingDocblockReturnType: issueDoc(
    "The docblock's return type does not fit the native one.",
    `/** @return «string¦positive-int» */
    function limit(): int { return 10; }`,
  ),
  MissingDocblockType: issueDoc(
    'A tag lacks its type, or has it in the wrong place.',
    `/** @var «$size int¦int $size» */
    $size = json_decode('1');`,
  ),
  PossiblyInvalidDocblockTag: issueDoc(
    'The tag means nothing on this kind of declaration. Another one was probably intended.',
    `/** «@var¦@param» int $width */
    function pad(int $width): void {}`,
  ),
  Trace: issueDoc(
    "Shows an inferred type, as asked by @psalm-trace or PHPStan's dumpType.",
    `$size = strlen('box');
    «/** @psalm-trace $size */ ¦»echo $size;`,
  ),
  TypeAssertionFailed: issueDoc(
    "The expression does not have the type that PHPStan's assertType states.",
    `function check(int $size): void { \\PHPStan\\Testing\\assertType(«'string'¦'int'», $size); }`,
  ),
  UndefinedDocblockClass: issueDoc(
    'A docblock names a class, template or alias that cannot be found.',
    `class Job {}
    /** @param list<«Jbo¦Job»> $jobs */
    function run(array $jobs): void {}`,
  ),
  UndefinedTrace: issueDoc(
    '@psalm-trace names a variable that does not exist there.',
    `«/** @psalm-trace $size */ ¦»echo 'box';`,
  ),
  UnsoundVarAnnotation: issueDoc(
    'The value cannot have the type in the @var tag. Canticle still uses that type, so the tag may hide real errors.',
    `function show(int $id): void {
        /** @var «string¦positive-int» $copy */
        $copy = $id;
        echo $copy;
    }`,
  ),
} satisfies IssueDocs;
