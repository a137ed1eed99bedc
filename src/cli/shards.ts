// `--shard` and `canticle merge`: writes a shard's JSON report, and merges such reports into one result.
import { resolve } from 'node:path';
import { fieldsOf, isFields } from '../engine/untyped-data.js';
import { digestOfData } from '../host/digest.js';
import { readText } from '../host/files/disk.js';
import type { ProjectRequest } from '../host/project.js';
import type { ShardResult } from '../host/shard.js';
import { ownVersion } from '../host/version.js';
import { Session } from '../host/watch/session.js';
import type { RunResult } from '../host/workspace.js';
import { InputError } from '../issues/input-error.js';
import { compareText } from '../issues/locate.js';
import type { Report } from '../issues/report.js';
import { printJson } from '../issues/reporters/reporter.js';

interface ShardReport extends Report, Pick<ShardResult, 'shard' | 'files'> {
  readonly canticle: string;
}

type NamedReport = ShardReport & { readonly name: string };

const MAX_LISTED = 10;

export function runShard(request: ProjectRequest): Promise<ShardResult> {
  const session = new Session(request);
  return session.call('checkShard').finally(() => session.close());
}

/** A shard's `json` report. It includes information whatever the flags say, because the merge may need it. */
export function shardReport({ shard, report, files }: ShardResult): string {
  const body: ShardReport = { canticle: ownVersion(), shard, ...report, files };
  return printJson({ ...body, checksum: digestOfData(body) });
}

export function mergeShards({ root, paths }: ProjectRequest): RunResult {
  const reports = paths
    .map((name) => ({ ...readReport(resolve(root, name), name), name }))
    .sort((a, b) => a.shard.index - b.shard.index);
  const [first] = reports;
  if (!first) throw new InputError('Name the reports to merge, as in "canticle merge shard-1.json shard-2.json"');
  requireOneRun(first, reports);
  const total = (field: keyof Report['summary']): number =>
    reports.reduce((sum, { summary }) => sum + summary[field], 0);
  // Machines may keep the project in different folders.
  const issues = reports
    .flatMap((report) => report.issues)
    .map((issue) => ({ ...issue, file_path: resolve(first.shard.root, issue.file_name) }));
  return {
    report: {
      issues: issues.sort((a, b) => compareText(a.file_name, b.file_name)),
      warnings: first.warnings,
      summary: {
        files: total('files'),
        expressions: total('expressions'),
        mixedExpressions: total('mixedExpressions'),
      },
    },
    files: reports.flatMap(({ files }) => files).sort((a, b) => compareText(a.name, b.name)),
    notes: [],
    rechecked: 0,
  };
}

function readReport(path: string, name: string): ShardReport {
  const { checksum, ...body } = fieldsOf(parseJson(readText(path), name));
  if (!isFields(body.shard))
    throw new InputError(`${name} is not a shard's report. Write one with --shard=I/N --report=NAME.json`);
  if (body.canticle !== ownVersion())
    throw new InputError(`${name} was written by Canticle ${String(body.canticle)}, but this is ${ownVersion()}`);
  if (checksum !== digestOfData(body))
    throw new InputError(`${name} is damaged: it has changed since the shard wrote it`);
  return body as unknown as ShardReport;
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`${name} is damaged, or is not a JSON report`);
  }
}

/** Requires exactly one report for each shard of one run. Otherwise the merged report would be silently wrong. */
function requireOneRun(first: NamedReport, reports: readonly NamedReport[]): void {
  const { count, run } = first.shard;
  const seen = new Map<number, string>();
  for (const { name, shard } of reports) {
    if (shard.count !== count)
      throw new InputError(`${first.name} is one of ${count} shards, but ${name} is one of ${shard.count}`);
    if (shard.run !== run)
      throw new InputError(
        `${first.name} and ${name} are from different runs: the code, the settings or the baseline differ`,
      );
    if (seen.has(shard.index))
      throw new InputError(`Shard ${shard.index}/${count} is given twice: ${seen.get(shard.index)} and ${name}`);
    seen.set(shard.index, name);
  }
  const missing = Array.from({ length: count }, (_, position) => position + 1).filter((index) => !seen.has(index));
  const listed = [
    ...missing.slice(0, MAX_LISTED).map((index) => `${index}/${count}`),
    ...(missing.length > MAX_LISTED ? ['and more'] : []),
  ];
  if (missing.length > 0)
    throw new InputError(`There is no report for ${missing.length > 1 ? 'shards' : 'shard'} ${listed.join(', ')}`);
}
