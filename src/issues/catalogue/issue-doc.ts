// The documentation of an issue: an explanation, and one program in a failing and a passing form.
import type { ISSUE_LEVELS } from './levels.js';

export interface IssueDoc {
  readonly explanation: string;
  /** A PHP file that has the issue. Empty if no code should ever cause it. */
  readonly failing: string;
  /** The same file corrected, with no error at level 1. */
  readonly passing: string;
  /** The options under which the examples hold, named as psalm.xml's attributes. */
  readonly options: { readonly phpVersion: string; readonly [setting: string]: string | boolean };
}

export type IssueDocs = Partial<Record<keyof typeof ISSUE_LEVELS, IssueDoc>>;

const CHOICE = /«([^¦]*)¦([^»]*)»/g;
const MARGIN = '\n    ';

/** In `code`, `«failing¦passing»` marks each place where the two examples differ. */
export function issueDoc(explanation: string, code: string = '', options: Partial<IssueDoc['options']> = {}): IssueDoc {
  const file = code === '' ? '' : `<?php\n${code.replaceAll(MARGIN, '\n')}\n`;
  return {
    explanation,
    failing: file.replace(CHOICE, '$1'),
    passing: file.replace(CHOICE, '$2'),
    options: { phpVersion: '8.3', ...options },
  };
}
