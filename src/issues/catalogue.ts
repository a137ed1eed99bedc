// The issues that Canticle can report: the level of each, joined with its explanation and examples.
import { ARGUMENTS } from './catalogue/arguments.js';
import { ARRAYS } from './catalogue/arrays.js';
import { CALLS } from './catalogue/calls.js';
import { CONDITIONS } from './catalogue/conditions.js';
import { CONSTANTS } from './catalogue/constants.js';
import { DECLARATIONS } from './catalogue/declarations.js';
import { DOCBLOCKS } from './catalogue/docblocks.js';
import { GENERICS } from './catalogue/generics.js';
import { INHERITANCE } from './catalogue/inheritance.js';
import type { IssueDoc } from './catalogue/issue-doc.js';
import { MIXED } from './catalogue/mixed.js';
import { NAMES } from './catalogue/names.js';
import { OPERATORS } from './catalogue/operators.js';
import { PROPERTIES } from './catalogue/properties.js';
import { PURITY } from './catalogue/purity.js';
import { ISSUE_LEVELS, type IssueLevel } from './catalogue/levels.js';
import { RETURNS } from './catalogue/returns.js';
import { UNUSED } from './catalogue/unused.js';
import { USAGE } from './catalogue/usage.js';
import { VARIABLES } from './catalogue/variables.js';

export type IssueName = keyof typeof ISSUE_LEVELS;

// The annotation makes an issue without an issue doc a compile error.
const ISSUE_DOCS: Record<IssueName, IssueDoc> = {
  ...ARGUMENTS,
  ...ARRAYS,
  ...CALLS,
  ...CONDITIONS,
  ...CONSTANTS,
  ...DECLARATIONS,
  ...DOCBLOCKS,
  ...GENERICS,
  ...INHERITANCE,
  ...MIXED,
  ...NAMES,
  ...OPERATORS,
  ...PROPERTIES,
  ...PURITY,
  ...RETURNS,
  ...UNUSED,
  ...USAGE,
  ...VARIABLES,
};

export const CATALOGUE = Object.fromEntries(
  Object.entries(ISSUE_LEVELS).map(([name, level]) => [name, { ...level, ...ISSUE_DOCS[name as IssueName] }]),
) as Readonly<Record<IssueName, IssueLevel & IssueDoc>>;

export function isIssueName(text: string): text is IssueName {
  return Object.hasOwn(ISSUE_LEVELS, text);
}
