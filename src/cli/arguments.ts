// Defines the command's flags and reads them.
import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { consoleReport } from '../issues/reporters/console.js';
import { jsonReport } from '../issues/reporters/json.js';
import type { Reporter } from '../issues/reporters/reporter.js';
import { readOptions } from '../project/options.js';
import type { ProjectRequest } from '../project/project.js';

export interface Invocation {
  readonly request: ProjectRequest;
  readonly reporter: Reporter;
  readonly showInfo: boolean;
  readonly monochrome: boolean;
  /** What `--explain` asks about. */
  readonly topic: string | undefined;
}

const REPORTERS = { console: consoleReport, json: jsonReport };

interface Flags {
  showInfo?: string;
  outputFormat: keyof typeof REPORTERS;
  errorLevel?: string;
  phpVersion?: string;
  monochrome?: boolean;
  plugin?: string[];
  explain?: string;
}

const EPILOGUE = `
Exit codes:
  0  no errors found
  1  could not run
  2  errors found`;

/** Throws a `CommanderError` after printing the help, the version or what is wrong with a flag. */
export function readArguments(argv: readonly string[]): Invocation {
  // The value of --show-info only ever follows an equals sign: a word after it is a path.
  const words = argv.map((word) => (word === '--show-info' ? '--show-info=true' : word));
  const command = defineCommand().parse(words, { from: 'user' });
  const { showInfo, outputFormat, errorLevel, phpVersion, monochrome = false, explain, plugin } = command.opts<Flags>();
  const options = readOptions({ errorLevel, phpVersion }, (name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  return {
    request: { root: process.cwd(), paths: command.args, options, plugins: plugin },
    reporter: REPORTERS[outputFormat],
    showInfo: showInfo === 'true',
    monochrome,
    topic: explain,
  };
}

function defineCommand(): Command {
  const { version } = createRequire(import.meta.url)('canticle/package.json') as { version: string };
  return new Command('canticle')
    .description('Checks the types of PHP code, docblock generics included.')
    .argument('[paths...]', "files and folders to check (default: psalm.xml's projectFiles, else Composer's autoload folders)")
    .addOption(new Option('--show-info [boolean]', 'also show issues that are not errors').choices(['true', 'false']))
    .addOption(new Option('--output-format <format>', 'report format').choices(Object.keys(REPORTERS)).default('console'))
    .option('--error-level <level>', 'from 1, the strictest, to 8 (default: from psalm.xml, else 2)')
    .option('--php-version <version>', '7.4 to 8.5 (default: from psalm.xml or composer.json, else the newest)')
    .option('--explain <topic>', 'show how the generic calls at FILE:LINE were solved, or describe an issue by its name')
    .option<string[]>('--plugin <path>', 'load a JavaScript plugin; may be repeated', (path, others = []) => [...others, path])
    .option('--no-cache', 'accepted for compatibility with Psalm; nothing is cached')
    .option('-m, --monochrome', 'print without colour')
    .version(version, '-v, --version')
    .configureHelp({ optionTerm: ({ flags }) => flags.replace(' [boolean]', '[=true]').replace(' <', '=<') })
    .addHelpText('after', EPILOGUE)
    .exitOverride();
}
