// Maps byte offsets of one file to its lines.

export class Lines {
  private readonly starts = [0];

  constructor(readonly source: string) {
    for (const { index, 0: lineBreak } of source.matchAll(/\r\n?|\n/g)) this.starts.push(index + lineBreak.length);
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
