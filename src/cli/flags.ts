// Defines the command's flags and its help.
import { Command, InvalidArgumentError, Option } from 'commander';
import { ownVersion } from '../host/version.js';
import { FILE_ENDINGS, type Format, REPORTERS } from '../issues/reporters/formats.js';
import { didYouMean } from '../issues/spelling.js';
import { escapeControls } from '../issues/text.js';
import { PSALM_FLAGS, withoutPsalmFlags } from './psalm-flags.js';

export interface Flags {
  config?: string;
  root?: string;
  init?: boolean;
  errorLevel?: string;
  phpVersion?: string;
  plugin?: string[];
  withoutPlugin?: string[];
  findUnusedPsalmSuppress?: boolean;
  outputFormat?: Format;
  showInfo?: string;
  showSnippet?: string;
  report?: string[];
  reportShowInfo?: string;
  prettyPrint?: boolean;
  stats?: boolean;
  explain?: string;
  watch?: boolean;
  shard?: string;
  stdio?: boolean;
  nodeIpc?: boolean;
  clientProcessId?: string;
  monochrome?: boolean;
  progress: boolean;
  /** Empty for the usual file. */
  setBaseline?: string;
  useBaseline?: string;
  updateBaseline?: boolean;
  ignoreBaseline?: boolean;
  threads?: string;
  cache: boolean;
  clearCache?: boolean;
  clearGlobalCache?: boolean;
}

/** What these flags mean without an equals sign. They never take the next word as their value, since it is a path. */
const BARE_VALUES = new Map([
  ['--show-info', 'true'],
  ['--show-snippet', 'true'],
  ['--report-show-info', 'true'],
  ['--set-baseline', ''],
]);

const BOOLEANS = new Map([
  ['true', 'true'],
  ['1', 'true'],
  ['false', 'false'],
  ['0', 'false'],
]);

const EPILOGUE = `
Psalm's flags for its own memory, caches and PHP are accepted and have no effect.

Commands:
  canticle lsp                   serve an editor, over stdio
  canticle merge <reports...>    join the JSON reports of all the shards into one report

Examples:
  canticle                       check the project in this folder
  canticle src/Cart --show-info  check one folder, and show information too
  canticle --set-baseline        accept today's errors, and report only new ones from now on

Exit codes:
  0  no errors found
  1  could not run
  2  errors found`;

/** Throws a `CommanderError` after printing the help, the version or what is wrong with a flag. */
export function parseFlags(argv: readonly string[]): { flags: Flags; paths: string[]; warnings: string[] } {
  const { words, warnings } = withoutPsalmFlags(argv);
  // Psalm also takes `-c=FILE`.
  const normalized = words.map((word) =>
    BARE_VALUES.has(word) ? `${word}=${BARE_VALUES.get(word)}` : word.replace(/^(-[cr])=/, '$1'),
  );
  const command = defineCommand().parse(normalized, { from: 'user' });
  return { flags: command.opts<Flags>(), paths: command.args, warnings };
}

function defineCommand(): Command {
  const command = new Command('canticle')
    .description('Checks the types of PHP code, docblock generics included.')
    .argument(
      '[paths...]',
      "files and folders to check (default: those that the config names, else Composer's autoload folders)",
    )
    .configureHelp({
      optionTerm: ({ flags }) => flags.replace(' [boolean]', '[=true]').replace(' [', '[=').replace(' <', '=<'),
    })
    .addHelpText('after', EPILOGUE)
    .showSuggestionAfterError(false)
    .exitOverride();
  for (const define of [projectFlags, outputFlags, baselineFlags, speedFlags, otherFlags]) define(command);
  const known = ['--help', ...command.options.flatMap(({ long }) => long ?? []), ...PSALM_FLAGS];
  return command.configureOutput({
    outputError: (message, write) => {
      const [, unknown] = /^error: unknown option '([^=']*)/.exec(message) ?? [];
      write(`${escapeControls(message.trimEnd())}${unknown === undefined ? '' : didYouMean(unknown, known)}\n`);
    },
  });
}

function projectFlags(command: Command): void {
  command
    .optionsGroup('Project:')
    .option('-c, --config <file>', 'the config (default: psalm.xml, else phpstan.neon, in the root or above it)')
    .option('-r, --root <folder>', 'run as if started in this folder')
    .option('-i, --init', 'write a psalm.xml for the given paths, and stop')
    .option('--error-level <level>', 'from 1, the strictest, to 8 (default: from the config, else 2)')
    .option('--php-version <version>', '7.4 to 8.5 (default: from the config or composer.json, else the newest)')
    .option('--plugin <path>', 'load a JavaScript plugin; may be repeated', collect)
    .option('--without-plugin <name>', 'turn off a built-in plugin; may be repeated', collect)
    .option('--watch', 'check again after each change, until interrupted')
    .option('--shard <I/N>', 'check only the Ith of N shares of the files')
    .option('--find-unused-psalm-suppress', 'report @psalm-suppress tags that silence nothing');
}

function outputFlags(command: Command): void {
  const endings = FILE_ENDINGS.map(([ending]) => ending).join(', ');
  command
    .optionsGroup('Output:')
    .addOption(
      new Option('--output-format <format>', 'console by default, or github in GitHub Actions').choices(
        Object.keys(REPORTERS),
      ),
    )
    .addOption(booleanFlag('--show-info', 'also show issues that are not errors'))
    .addOption(booleanFlag('--show-snippet', "show each issue's code (default: true)"))
    .option(
      '--report <file>',
      `also write a report, in the format that its name ends in: ${endings}; may be repeated`,
      collect,
    )
    .addOption(booleanFlag('--report-show-info', 'include information in report files (default: true)'))
    .option('--pretty-print', 'indent the reports that are JSON')
    .option('--stats', 'show the share of inferred types in each file')
    .option(
      '--explain <topic>',
      'show how the generic calls at FILE:LINE were solved, or describe an issue by its name',
    )
    .option('-m, --monochrome', 'print without colour')
    .option('--no-progress', 'draw no progress bar');
}

function baselineFlags(command: Command): void {
  command
    .optionsGroup('Baseline:')
    .addOption(
      new Option('--set-baseline [file]', 'accept all current errors').conflicts(['useBaseline', 'updateBaseline']),
    )
    .option('--use-baseline <file>', "use this baseline instead of the config's")
    .option('--update-baseline', 'remove the fixed errors from the baseline')
    .addOption(new Option('--ignore-baseline', 'report the accepted errors too').conflicts('updateBaseline'));
}

function speedFlags(command: Command): void {
  command
    .optionsGroup('Speed:')
    .option('--threads <count>', 'the most threads to use (default: the cores available, or fewer for little work)')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--clear-cache', "delete this project's cache, and stop")
    .option('--clear-global-cache', "delete every project's cache in the user's cache folder, and stop");
}

function otherFlags(command: Command): void {
  // An editor's client adds these when it starts a server. The protocol's library reads the last.
  for (const flag of ['--stdio', '--node-ipc', '--clientProcessId <id>'])
    command.addOption(new Option(flag).hideHelp());
  command
    .optionsGroup('Other:')
    .version(ownVersion(), '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}

function booleanFlag(name: string, description: string): Option {
  return new Option(`${name} [boolean]`, description).argParser((text) => {
    const value = BOOLEANS.get(text);
    if (value === undefined) throw new InvalidArgumentError('It must be true or false.');
    return value;
  });
}

function collect(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}
