// Turns a phpstan.neon into a config.
import { dirname, join, resolve } from 'node:path';
import type { RunOptions } from '../../../engine/options.js';
import { parsePhpVersion } from '../../../engine/php-version.js';
import { InputError } from '../../../issues/input-error.js';
import { type Parameter, PARAMETERS } from '../../../issues/phpstan/rules.js';
import type { PathSet } from '../../files/discovery.js';
import { kindOf, withForwardSlashes } from '../../files/disk.js';
import { type Config, DEFAULT_BASELINE } from '../config.js';
import type { Neon, NeonMap } from '../neon/parse.js';
import { type Document, readDocument } from './document.js';
import { readIgnoreErrors } from './ignore-errors.js';
import { expand } from './parameters.js';
import { placeOf, stringsIn } from './paths.js';
import { unsupportedSettings } from './unsupported.js';

const MAX_LEVEL = 10;

/** `root` is the folder that PHPStan would be started in. Paths that a run replaces by its own need not exist. */
export function readPhpstanConfig(path: string, root: string, replacesPaths = false): Config {
  const document = readDocument(path, root);
  const settings = new Settings(document, path, root);
  const [base, baseline] = [dirname(path), join(dirname(path), DEFAULT_BASELINE)];
  const paths = settings.paths('paths');
  const lost = paths.find((each) => !kindOf(each));
  if (lost && !replacesPaths) throw new InputError(`${lost} does not exist, but paths in ${path} names it`);
  const { unchecked, unscanned } = exclusionsOf(settings, paths);
  const scanned = ['scanFiles', 'scanDirectories', 'bootstrapFiles'].flatMap((name) => settings.paths(name));
  const stubs = settings.paths('stubFiles');
  const { entries, unusable } = readIgnoreErrors(settings.get('ignoreErrors'), root, path);
  const options = optionsOf(settings, document);
  const extensions = settings.strings('fileExtensions').map((name) => name.replace(/^\./, ''));
  const missing = [...scanned, ...stubs].filter((each) => !kindOf(each));
  return {
    path,
    sources: document.sources,
    base,
    options,
    projectFiles: { include: paths, ...unchecked },
    extraFiles: { include: scanned, ...unscanned },
    stubs: { include: stubs, exclude: [] },
    unscanned,
    extensions: [...new Set(['php', ...extensions])],
    ignoredErrors: entries,
    // PHPStan refuses a parameter that it does not know, so the config cannot name our baseline.
    baseline: kindOf(baseline) && baseline,
    warnings: unsupportedSettings(path, document, { parameters: settings.unread(), missing, patterns: unusable }),
  };
}

/** The parameters of a config. It notes which of them are asked for. */
class Settings {
  private readonly parameters: NeonMap;
  private readonly own: NeonMap;
  private readonly asked = new Set<string>();

  constructor(
    { sections, predefined }: Document,
    readonly path: string,
    readonly root: string,
  ) {
    const own = sections.get('parameters') ?? new Map();
    if (!(own instanceof Map)) throw new InputError(`parameters in ${path} must have names and values`);
    this.own = own;
    this.parameters = new Map([...predefined, ...own]);
  }

  get(name: string): Neon | undefined {
    this.asked.add(name);
    return expand(this.own.get(name) ?? null, this.parameters, this.path, (used) => this.asked.add(used)) ?? undefined;
  }

  strings(name: string): string[] {
    return stringsIn(this.get(name), `${name} in ${this.path}`);
  }

  paths(name: string): string[] {
    return this.strings(name).map((each) => resolve(this.root, each));
  }

  flag(name: string): boolean | undefined {
    const value = this.get(name);
    return value === undefined || typeof value === 'boolean' ? value : this.refuse(name, 'true or false');
  }

  refuse(name: string, expected: string): never {
    const value = this.get(name);
    const found = typeof value === 'object' ? '' : `, but it is "${value}"`;
    throw new InputError(`${name} in ${this.path} must be ${expected}${found}`);
  }

  unread(): [string, Neon][] {
    return [...this.own].flatMap(([key, value]) => (this.asked.has(String(key)) ? [] : [[String(key), value]]));
  }
}

type Exclusions = Omit<PathSet, 'include'>;

function exclusionsOf(settings: Settings, paths: readonly string[]): Record<'unchecked' | 'unscanned', Exclusions> {
  const exclusions = (names: readonly string[], more: readonly RegExp[] = []): Exclusions => {
    const places = names.map((name) => placeOf(name, settings.root));
    return {
      exclude: places.filter((place) => typeof place === 'string'),
      patterns: [...places.filter((place) => typeof place !== 'string'), ...more],
    };
  };
  const all = [...settings.strings('excludePaths'), ...settings.strings('excludes_analyse')];
  const written = settings.get('excludePaths');
  const scanned = stringsIn(written instanceof Map ? written.get('analyse') : null, 'excludePaths');
  // PHPStan leaves out the hidden files and folders below those that it is given.
  const hidden = paths
    .flatMap((path) => ['.*', '*/.*'].map((name) => placeOf(join(path, name), path) as RegExp))
    .filter((pattern) => !paths.some((path) => pattern.test(withForwardSlashes(path))));
  return {
    unchecked: exclusions(all, hidden),
    unscanned: exclusions(
      all.filter((name) => !scanned.includes(name)),
      hidden,
    ),
  };
}

function optionsOf(settings: Settings, { skipped }: Document): Partial<RunOptions> {
  const parameters: Partial<Record<Parameter, boolean>> = Object.fromEntries(
    PARAMETERS.map((name) => [name, settings.flag(name)]),
  );
  parameters.deprecationRulesInstalled ??= skipped.some((path) => path.includes('phpstan-deprecation-rules'));
  const [level, phpVersion] = [levelOf(settings), phpVersionOf(settings)];
  const ensuresOffsets = parameters.reportPossiblyNonexistentGeneralArrayOffset ?? false;
  return {
    ...(level !== undefined && { phpstan: { level, parameters } }),
    ...(phpVersion !== undefined && { phpVersion }),
    memoizeMethodCallResults: settings.flag('rememberPossiblyImpureFunctionValues') ?? true,
    ensureOverrideAttribute: parameters.checkMissingOverrideMethodAttribute ?? false,
    ensureArrayIntOffsetsExist: ensuresOffsets,
    ensureArrayStringOffsetsExist: ensuresOffsets,
  };
}

function levelOf(settings: Settings): number | undefined {
  const level = settings.get('level');
  if (level === undefined) return undefined;
  if (level === 'max') return MAX_LEVEL;
  return /^(?:\d|10)$/.test(String(level)) ? Number(level) : settings.refuse('level', `from 0 to ${MAX_LEVEL}, or max`);
}

/** Of a range, the oldest version counts, as it does of Composer's constraint. */
function phpVersionOf(settings: Settings): number | undefined {
  const written = settings.get('phpVersion');
  if (written === undefined) return undefined;
  const [, major, minor] = /^(\d)0(\d)\d\d$/.exec(String(written instanceof Map ? written.get('min') : written)) ?? [];
  return (
    parsePhpVersion(`${major}.${minor}`) ??
    settings.refuse('phpVersion', 'a number up to 80599, such as 80300, or have such a min')
  );
}
