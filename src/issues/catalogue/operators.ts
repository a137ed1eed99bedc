// Issues about operands and casts.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const OPERATORS = {
  FalseOperand: issueDoc('An operand of arithmetic or concatenation is false.', `echo 1 + «false¦0»;`),
  InvalidCast: issueDoc(
    'The value cannot be converted to the type of the cast.',
    `class Point {«¦ public function __toString(): string { return 'point'; } »}
    echo (string) new Point();`,
  ),
  InvalidOperand: issueDoc('The operator is not defined for a value of this type.', `echo 2 * «[3]¦3»;`),
  NullOperand: issueDoc('An operand of arithmetic or concatenation is null.', `echo 2 * «null¦3»;`),
  PossiblyFalseOperand: issueDoc(
    'An operand of arithmetic or concatenation may be false.',
    `function after(int«|false¦» $index): void { echo $index + 1; }`,
  ),
  PossiblyInvalidCast: issueDoc(
    "Some members of the value's union cannot be converted to the type of the cast.",
    `function text(int|«DateTime¦float» $value): string { return (string) $value; }`,
  ),
  PossiblyInvalidOperand: issueDoc(
    "The operator is not defined for some members of the operand's union.",
    `function twice(int«|array¦» $n): void { echo $n * 2; }`,
  ),
  PossiblyNullOperand: issueDoc(
    'An operand of arithmetic or concatenation may be null.',
    `function twice(?int $n): void { echo «$n¦($n ?? 0)» * 2; }`,
  ),
  RedundantCast: issueDoc(
    'The value already has the type of the cast.',
    `function id(int $n): int { return «(int) ¦»$n; }`,
  ),
  RedundantCastGivenDocblockType: issueDoc(
    'If the docblock is right, the value already has the type of the cast.',
    `/** @param int $n */
    function id($n): int { return «(int) ¦»$n; }`,
  ),
  RiskyCast: issueDoc(
    'The value may be an array, which a numeric cast turns into 0 or 1 whatever it holds.',
    `function number(string«|array¦» $input): int { return (int) $input; }`,
  ),
  StringIncrement: issueDoc(
    '++ on a string that is not numeric increments its letters, so that a becomes b. That is rarely intended.',
    `$version = «'a'¦1»;
    $version++;`,
  ),
} satisfies IssueDocs;
