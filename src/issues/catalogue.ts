// The issues that Canticle can report: the rank of each, joined with its explanation and examples.
import { ARGUMENTS } from './catalogue/arguments.js';
import { ARRAYS } from './catalogue/arrays.js';
import { CALLS } from './catalogue/calls.js';
import { CONDITIONS } from './catalogue/conditions.js';
import { CONSTANTS } from './catalogue/constants.js';
import { DECLARATIONS } from './catalogue/declarations.js';
import { DOCBLOCKS } from './catalogue/docblocks.js';
import { GENERICS } from './catalogue/generics.js';
import { INHERITANCE } from './catalogue/inheritance.js';
import type { Lesson } from './catalogue/issue-doc.js';
import { MIXED } from './catalogue/mixed.js';
import { NAMES } from './catalogue/names.js';
import { OPERATORS } from './catalogue/operators.js';
import { PROPERTIES } from './catalogue/properties.js';
import { PURITY } from './catalogue/purity.js';
import { RANKS, type IssueRank } from './catalogue/levels.js';
import { RETURNS } from './catalogue/returns.js';
import { UPKEEP } from './catalogue/unused.js';
import { USAGE } from './catalogue/usage.js';
import { VARIABLES } from './catalogue/variables.js';

export type IssueName = keyof typeof RANKS;

// The annotation makes an issue without a lesson a compile error.
const LESSONS: Record<IssueName, Lesson> = {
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
  ...UPKEEP,
  ...USAGE,
  ...VARIABLES,
};

export const CATALOGUE = Object.fromEntries(
  Object.entries(RANKS).map(([name, rank]) => [name, { ...rank, ...LESSONS[name as IssueName] }]),
) as Readonly<Record<IssueName, IssueRank & Lesson>>;

export function isIssueName(text: string): text is IssueName {
  return Object.hasOwn(RANKS, text);
}
