// What the catalogue teaches about an issue: an explanation, and one program in a failing and a passing form.
import type { RANKS } from './levels.js';

export interface Lesson {
  readonly explanation: string;
  /** A PHP file that has the issue. Empty if no code should ever cause it. */
  readonly failing: string;
  /** The same file mended, with no error at level 1. */
  readonly passing: string;
  /** The options under which the examples hold, named as psalm.xml's attributes. */
  readonly options: { readonly phpVersion: string; readonly [setting: string]: string | boolean };
}

export type Lessons = Partial<Record<keyof typeof RANKS, Lesson>>;

const CHOICE = /«([^¦]*)¦([^»]*)»/g;
const MARGIN = '\n    ';

/** In `code`, `«failing¦passing»` marks each place where the two examples differ. */
export function lesson(explanation: string, code: string = '', options: Partial<Lesson['options']> = {}): Lesson {
  const file = code === '' ? '' : `<?php\n${code.replaceAll(MARGIN, '\n')}\n`;
  return {
    explanation,
    failing: file.replace(CHOICE, '$1'),
    passing: file.replace(CHOICE, '$2'),
    options: { phpVersion: '8.3', ...options },
  };
}
