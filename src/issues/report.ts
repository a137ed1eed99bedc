// What an analysis returns, and what a reporter is given.
import type { Issue } from './issue.js';

export interface Report {
  /** Errors and information, by file name and then by position. */
  issues: Issue[];
  /** What was left out of the run, such as a plugin written in PHP. One line each. */
  warnings: string[];
  summary: {
    /** How many files were checked. */
    files: number;
    /** How many expressions were checked, and how many of them had the type `mixed`. */
    expressions: number;
    mixedExpressions: number;
  };
}
