// Maps byte offsets of one file to its lines.

export class Lines {
  private knownStarts: number[] | undefined;

  constructor(readonly source: string) {}

  private get starts(): number[] {
    if (this.knownStarts) return this.knownStarts;
    const [starts, lineBreak] = [[0], /\r\n?|\n/g];
    while (lineBreak.test(this.source)) starts.push(lineBreak.lastIndex);
    return (this.knownStarts = starts);
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    let [low, high] = [1, this.starts.length];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** A line after the last one starts at the end of the file. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.source.length;
  }

  /** The offset of the line's break. */
  endOf(line: number): number {
    const next = this.starts[line];
    if (next === undefined) return this.source.length;
    return this.source.endsWith('\r\n', next) ? next - 2 : next - 1;
  }
}
