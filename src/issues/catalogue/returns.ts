// Issues about what a function returns.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const RETURNS = {
  FalsableReturnStatement: issueDoc(
    'The returned value may be false, which the declared type does not allow.',
    `function find(string $text): int«¦|false» { return strpos($text, ':'); }`,
  ),
  InvalidFalsableReturnType: issueDoc(
    'The declared return type leaves out false, which the body can return.',
    `function find(string $text): int«¦|false» { return strpos($text, '/'); }`,
  ),
  InvalidNullableReturnType: issueDoc(
    'The declared return type leaves out null, which the body can return.',
    `function limit(bool $capped): «¦?»int { return $capped ? 10 : null; }`,
  ),
  InvalidReturnStatement: issueDoc(
    'The returned value does not fit the declared return type.',
    `function limit(): int { return «[10]¦10»; }`,
  ),
  InvalidReturnType: issueDoc(
    'The declared return type disagrees with what the body returns, or some path returns nothing.',
    `function limit(bool $capped): int { if ($capped) { return 10; }«¦ return 0;» }`,
  ),
  InvalidToString: issueDoc(
    '__toString returns something other than a string.',
    `class Job {
        /** @return «int¦string» */
        public function __toString() { return «7¦'7'»; }
    }`,
  ),
  LessSpecificReturnStatement: issueDoc(
    "The returned value's type is wider than the declared one, so only some of its values would fit.",
    `function keep(«Exception¦RuntimeException» $e): RuntimeException { return $e; }`,
  ),
  MoreSpecificReturnType: issueDoc(
    'The declared return type is narrower than what the body returns.',
    `function keep(Exception $e): «RuntimeException¦Exception» { return $e; }`,
  ),
  NullableReturnStatement: issueDoc(
    'The returned value may be null, which the declared type does not allow.',
    `function limit(?int $wanted): int { return $wanted«¦ ?? 10»; }`,
  ),
} satisfies IssueDocs;
