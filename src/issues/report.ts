// What an analysis returns, and what a reporter is given.
import type { Issue } from './issue.js';

export interface Report {
  /** Errors and information, by file name and then by position. */
  issues: Issue[];
  summary: {
    /** How many files were checked. */
    files: number;
    /** How many expressions were checked, and how many of them had the type `mixed`. */
    expressions: number;
    mixedExpressions: number;
  };
  /** What the user should know about the run itself, such as settings that have no effect. */
  warnings: string[];
}
