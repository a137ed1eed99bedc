// Turns a command line into what the run needs: the project to check, and where its reports go.
import { resolve } from 'node:path';
import { readOptions } from '../engine/options.js';
import type { BaselineRequest } from '../host/baseline.js';
import type { ProjectRequest } from '../host/project.js';
import { readThreads } from '../host/threads/thread-count.js';
import { InputError } from '../issues/input-error.js';
import { FILE_ENDINGS, type Format } from '../issues/reporters/formats.js';
import { type Flags, parseFlags } from './flags.js';
import { checkMode, COMMANDS, flagOf, readShard, type Subcommand } from './modes.js';

export interface Invocation {
  readonly command: Subcommand | undefined;
  readonly request: ProjectRequest;
  readonly flags: Flags;
  /** The format of what goes to stdout. */
  readonly format: Format;
  readonly reportFiles: readonly { readonly path: string; readonly format: Format }[];
  readonly warnings: readonly string[];
}

export function readArguments(argv: readonly string[], defaultRoot = '.'): Invocation {
  const command = COMMANDS.find((name) => name === argv[0]);
  const { flags, paths, warnings } = parseFlags(argv.slice(command ? 1 : 0));
  checkMode(command, flags);
  const root = resolve(flags.root ?? defaultRoot);
  // Psalm's form is `--init src 3`.
  const initLevel = flags.init && /^\d$/.test(paths.at(-1) ?? '') ? paths.pop() : undefined;
  const { errorLevel = initLevel, phpVersion, findUnusedPsalmSuppress } = flags;
  const options = readOptions({ errorLevel, phpVersion, findUnusedPsalmSuppress }, flagOf);
  return {
    command,
    request: {
      root,
      paths,
      options,
      config: flags.config,
      baseline: baselineRequest(flags, root),
      plugins: flags.plugin,
      withoutPlugins: flags.withoutPlugin,
      threads: readThreads(flags.threads, '--threads'),
      useCache: flags.cache,
      ownsProcess: true,
      shard: readShard(flags.shard),
    },
    flags,
    format: flags.outputFormat ?? (process.env.GITHUB_WORKFLOW ? 'github' : 'console'),
    reportFiles: (flags.report ?? []).map((name) => ({ path: resolve(root, name), format: formatOf(name) })),
    warnings,
  };
}

function baselineRequest(
  { setBaseline, useBaseline, updateBaseline, ignoreBaseline }: Flags,
  root: string,
): BaselineRequest {
  const name = setBaseline || useBaseline;
  const path = name ? resolve(root, name) : undefined;
  if (setBaseline !== undefined) return { action: 'set', path };
  if (updateBaseline) return { action: 'update', path };
  return { action: ignoreBaseline ? 'ignore' : 'use', path };
}

function formatOf(name: string): Format {
  const [, format] = FILE_ENDINGS.find(([ending]) => name.endsWith(ending)) ?? [];
  if (format) return format;
  const endings = FILE_ENDINGS.map(([ending]) => ending).join(', ');
  throw new InputError(`Cannot tell the format of the report ${name}. End its name in ${endings}`);
}
