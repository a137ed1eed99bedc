// Issues about conditions and control flow.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const CONDITIONS = {
  ContinueOutsideLoop: issueDoc(
    'continue is used outside any loop.',
    `function check(int $n): void { if ($n < 0) { «continue¦return»; } echo $n; }`,
  ),
  DocblockTypeContradiction: issueDoc(
    'If the docblock is right, the condition can never hold.',
    `/** @param int«¦|string» $id */
    function show($id): void { if (is_string($id)) { echo 'text'; } }`,
  ),
  InvalidCatch: issueDoc(
    'The caught class is not a Throwable.',
    `class Failure «¦extends Exception »{}
    try { echo time(); } catch (Failure $e) {}`,
  ),
  InvalidThrow: issueDoc(
    'The thrown object is not a Throwable.',
    `class Failure «¦extends Exception »{}
    throw new Failure();`,
  ),
  LoopInvalidation: issueDoc(
    "The body of a loop sets its counter to a value that contradicts the loop's condition.",
    `for ($i = 0; $i < 5; $i++) {
        foreach ([7, 8] as «$i¦$j») {}
    }`,
  ),
  NoValue: issueDoc(
    'The expression can never produce a value, so the code that uses it cannot run.',
    `function fail(): never { exit(1); }
    «$result = ¦»fail();`,
  ),
  ParadoxicalCondition: issueDoc(
    'The condition contradicts or repeats an earlier one.',
    `function show(int $n): void {
        switch ($n) {
            case 1: echo 'one'; break;
            case «1¦2»: echo 'two'; break;
        }
    }`,
  ),
  RedundantCondition: issueDoc(
    'The types already guarantee that the condition holds.',
    `function show(«¦?»int $n): void { if ($n !== null) { echo $n; } }`,
  ),
  RedundantConditionGivenDocblockType: issueDoc(
    'If the docblock is right, the condition always holds.',
    `/** @param int«¦|null» $n */
    function show($n): void { if ($n !== null) { echo $n; } }`,
  ),
  RedundantFunctionCall: issueDoc(
    'The call cannot change a value of this type.',
    `$ports = array_values([«¦'web' => »80]);`,
  ),
  RedundantFunctionCallGivenDocblockType: issueDoc(
    'If the docblock is right, the call cannot change the value.',
    `/** @param «list¦array»<int> $ports */
    function renumber($ports): array { return array_values($ports); }`,
  ),
  RedundantPropertyInitializationCheck: issueDoc(
    'isset is used on a typed property that is not nullable and that the constructor must have set.',
    `class Job {
        public «¦?»int $id;
        public function __construct() { $this->id = 1; }
        public function show(): void { if (isset($this->id)) { echo 'saved'; } }
    }`,
  ),
  RiskyTruthyFalsyComparison: issueDoc(
    "A truth test cannot tell null or false from other falsy values, such as '' and '0'.",
    `function show(?string $name): void { if ($name«¦ !== null») { echo $name; } }`,
  ),
  TypeDoesNotContainNull: issueDoc(
    'A value that is never null is compared with null.',
    `function show(«¦?»int $n): void { if ($n === null) { echo 'none'; } }`,
  ),
  TypeDoesNotContainType: issueDoc(
    'The value can never have the type or value that the condition tests for.',
    `function show(int«¦|string» $id): void { if (is_string($id)) { echo 'text'; } }`,
  ),
  UnhandledMatchCondition: issueDoc(
    'The match has no arm for some values of its subject, and would throw on them.',
    `enum Light { case Red; case Green; }
    function canGo(Light $light): bool {
        return match ($light) { Light::Green => true«¦, Light::Red => false» };
    }`,
  ),
} satisfies IssueDocs;
