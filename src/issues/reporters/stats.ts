// The share of expressions with a known type, file by file.
import { escapeControls } from '../text.js';
import { inferredShare, joinLines } from './reporter.js';

export interface FileStats {
  readonly name: string;
  readonly expressions: number;
  readonly mixedExpressions: number;
}

export function statsReport(files: readonly FileStats[]): string {
  return joinLines(
    files
      .filter(({ expressions }) => expressions > 0)
      .map(
        (file) =>
          `${inferredShare(file).toFixed(1).padStart(5)}% ${escapeControls(file.name)} (${file.mixedExpressions} mixed)`,
      ),
  );
}
