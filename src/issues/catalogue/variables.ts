// Issues about variables and references.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const VARIABLES = {
  AssignmentToVoid: issueDoc(
    'The result of a call is assigned, but the function is void and returns no value.',
    `function save(): void {}
    «$saved = ¦»save();`,
  ),
  InvalidGlobal: issueDoc(
    'global is used at the top level, where it does nothing.',
    `«global $config;¦function load(): void { global $config; }»`,
  ),
  NonVariableReferenceReturn: issueDoc(
    'A function that returns by reference returns something that cannot be referenced.',
    `function «&¦»limit(): int { return 10; }`,
  ),
  PossiblyUndefinedGlobalVariable: issueDoc(
    'At the top level, a variable is read that only some paths have assigned.',
    `if (time() > 5) { $mode = 'late'; }«¦ else { $mode = 'early'; }»
    echo $mode;`,
  ),
  PossiblyUndefinedVariable: issueDoc(
    'A variable is read that only some paths have assigned.',
    `function show(bool $late): void {
        if ($late) { $mode = 'late'; }«¦ else { $mode = 'early'; }»
        echo $mode;
    }`,
  ),
  ReferenceConstraintViolation: issueDoc(
    'A by-reference parameter is assigned a value that does not fit its declared type.',
    `function clear(int &$count): void { $count = «'none'¦0»; }`,
  ),
  ReferenceReusedFromConfusingScope: issueDoc(
    'A variable is still a reference after a loop or branch, so assigning to it also changes what it refers to.',
    `$sizes = [1, 2];
    foreach ($sizes as &$size) { $size++; }«¦ unset($size);»
    $size = 0;`,
  ),
  UndefinedGlobalVariable: issueDoc(
    'At the top level, a variable is read that was never assigned.',
    `$name = 'Ada';
    echo «$nmae¦$name»;`,
  ),
  UndefinedVariable: issueDoc(
    'A variable is read that was never assigned.',
    `function greet(string $name): void { echo «$nmae¦$name»; }`,
  ),
} satisfies IssueDocs;
