// Annotations and baseline entries that do nothing.
import { issueDoc, type IssueDocs } from './issue-doc.js';

export const UNUSED = {
  MisspeltAnnotation: issueDoc(
    'A docblock tag, or an issue name in a suppression, looks like a misspelling of a known one, and so has no effect.',
    `/** @«retrun¦return» positive-int */
    function one(): int { return 1; }`,
  ),
  UnusedBaselineEntry: issueDoc(
    'The baseline lists an issue that the file no longer has. Remove it with --update-baseline.',
  ),
  UnusedPsalmSuppress: issueDoc(
    'The code under a @psalm-suppress tag does not have the issue that the tag names.',
    `«/** @psalm-suppress InvalidArgument */¦»
    echo strlen('four');`,
    { findUnusedPsalmSuppress: true },
  ),
} satisfies IssueDocs;
