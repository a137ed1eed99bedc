// Encodes the disk cache as JSON that is quick to read. Only the build that wrote a cache ever reads it.
import type { EngineSnapshot } from '../../engine/engine.js';
import type { Issue } from '../../issues/issue.js';
import { escapeCharacter } from '../../issues/text.js';

/** An issue's values without their names. A value that the previous issue also has is written as `true`. */
type Row = readonly unknown[];

interface Stored extends EngineSnapshot {
  /** Any one issue. Its field names, in their order, are the columns of every row. */
  readonly sample: Issue | undefined;
  /** The issues of each entry in `results`, where they are left empty. */
  readonly rows: readonly (readonly Row[])[];
}

export function encode({ summaries, results }: EngineSnapshot): Buffer {
  const sample = results.entries.find(([, { result }]) => result.issues.length > 0)?.[1].result.issues[0];
  const fields = Object.keys(sample ?? {}) as (keyof Issue)[];
  const rows = results.entries.map(([, { result }]) =>
    result.issues.map((issue, index, all) =>
      fields.map((field) => issue[field] === all[index - 1]?.[field] || issue[field]),
    ),
  );
  const entries = results.entries.map(
    ([path, entry]) => [path, { ...entry, result: { ...entry.result, issues: [] } }] as const,
  );
  const json = JSON.stringify({ summaries, results: { ...results, entries }, sample, rows } satisfies Stored);
  // Wide characters are escaped, because a single one would double the size of the whole text in memory.
  return Buffer.from(json.replace(/[\u0100-\uffff]/g, escapeCharacter), 'latin1');
}

export function decode(bytes: Buffer): EngineSnapshot {
  const { summaries, results, sample, rows } = JSON.parse(bytes.toString('latin1')) as Stored;
  const fields = Object.keys(sample ?? {});
  results.entries.forEach(([, { result }], index) => {
    let last: Record<string, unknown> = { ...sample };
    for (const row of rows[index] ?? []) {
      const issue = { ...last };
      row.forEach((value, position) => {
        if (value !== true) issue[fields[position] ?? ''] = value;
      });
      (result.issues as unknown[]).push((last = issue));
    }
  });
  return { summaries, results };
}
