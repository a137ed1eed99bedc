// An issue as users receive it: the fields of Psalm's JSON report, and the reasons.

export interface Issue {
  /** A page about this kind of issue, or empty if there is none. */
  link: string;
  severity: 'error' | 'info';
  /** Lines count from 1. */
  line_from: number;
  line_to: number;
  /** The issue's name, such as `InvalidArgument`. */
  type: string;
  message: string;
  /** Relative to the project's root, with forward slashes. */
  file_name: string;
  /** Absolute for a file on disk; the same as `file_name` for a source in memory. */
  file_path: string;
  /** The lines that hold the selected text. */
  snippet: string;
  selected_text: string;
  /** Byte offsets in the file; the end is exclusive. */
  from: number;
  to: number;
  snippet_from: number;
  snippet_to: number;
  /** Columns count bytes from 1; the end is exclusive. */
  column_from: number;
  column_to: number;
  shortcode: number;
  /** The most lenient level at which this is an error; negative if it always is one. */
  error_level: number;
  taint_trace: null;
  other_references: null;
  /** Why, and what to do about it: one line each. */
  reasons: string[];
}
