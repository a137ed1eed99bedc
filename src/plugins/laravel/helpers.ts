// Helper functions and methods whose results depend on their arguments, or name a contract with one class.
import type { Call, CallRule, Type } from '../api/types.js';
import { fieldType } from './collections.js';
import { configText, entryAt, frameworkOf, returnedBy } from './config.js';
import { dateType } from './dates.js';
import { APPLICATION, REQUEST } from './names.js';
import { type Topic, byArgumentCount, byFirstArgument, byKey, giving, methodsOf } from './rules.js';
import { isAbsent, isOf, stringIn, valueOf } from './types.js';

/** A key gives a string, unless a language file shows that it names a group of lines. */
function translated({ project, args: [key] }: Call): Type {
  const [group = '', ...keys] = stringIn(project, key)?.split('.') ?? [];
  const locale = configText(project, 'app.fallback_locale') ?? 'en';
  const defaults = `${frameworkOf(project.packages)?.path}/src/Illuminate/Translation/lang`;
  const folders = /^[\w/-]+$/.test(group) ? ['lang', 'resources/lang', defaults] : [];
  const entries = folders.map((folder) => entryAt(returnedBy(project, `${folder}/${locale}/${group}.php`), keys));
  return project.parseType(entries.find(Boolean)?.kind === 'array' ? 'array' : 'string');
}

/** `bare` is the result without a key. */
function translating(bare: string): CallRule {
  return { returns: (call) => byKey(call.project, call.args[0], bare, translated(call)) };
}

/** `Arr::get` and `data_get`. */
function valueAtPath({ project, args: [target, key, fallback] }: Call): Type | undefined {
  const path = stringIn(project, key);
  return target && path !== undefined
    ? fieldType(project, target, path, fallback && valueOf(project, fallback))
    : undefined;
}

export const HELPERS: Topic = {
  functions: {
    'now today': { returns: ({ project }) => dateType(project) },
    trans: translating('Illuminate\\Translation\\Translator'),
    __: translating('null'),
    view: byArgumentCount('Illuminate\\View\\Factory', 'Illuminate\\View\\View'),
    validator: byArgumentCount('Illuminate\\Validation\\Factory', 'Illuminate\\Validation\\Validator'),
    response: byArgumentCount('Illuminate\\Routing\\ResponseFactory', 'Illuminate\\Http\\Response'),
    redirect: byFirstArgument('Illuminate\\Routing\\Redirector', 'Illuminate\\Http\\RedirectResponse'),
    url: byFirstArgument('Illuminate\\Routing\\UrlGenerator', 'string'),
    cookie: byFirstArgument('Illuminate\\Cookie\\CookieJar', 'Symfony\\Component\\HttpFoundation\\Cookie'),
    logger: byFirstArgument('Illuminate\\Log\\LogManager'),
    request: byFirstArgument(REQUEST),
    session: byFirstArgument('Illuminate\\Session\\SessionManager'),
    config: byFirstArgument('Illuminate\\Config\\Repository'),
    cache: byFirstArgument('Illuminate\\Cache\\CacheManager'),
    app: byFirstArgument(APPLICATION),
    data_get: { returns: valueAtPath },
  },
  methods: {
    'Illuminate\\Contracts\\Translation\\Translator::get': { returns: translated },
    'Illuminate\\Contracts\\View\\Factory::make Illuminate\\Contracts\\View\\Factory::file': byFirstArgument(
      undefined,
      'Illuminate\\View\\View',
    ),
    [methodsOf('Illuminate\\Filesystem\\FilesystemManager', 'disk drive cloud build')]: giving(
      'Illuminate\\Filesystem\\FilesystemAdapter',
    ),
    'Illuminate\\Support\\Arr::get': {
      returns: (call) => (call.args[0] && isOf(call.project, call.args[0], 'array') ? valueAtPath(call) : undefined),
    },
    'Illuminate\\Contracts\\Foundation\\Application::environment': {
      returns: ({ project, written }) => project.parseType(written.length > 0 ? 'bool' : 'string'),
    },
    'Illuminate\\Support\\Str::replace': {
      returns: ({ project, args }) =>
        args[2] && isOf(project, args[2], 'string') ? project.parseType('string') : undefined,
    },
    'Illuminate\\Routing\\Route::middleware': {
      returns: ({ self, args, project }) => (isAbsent(project, args[0]) ? project.parseType('array') : self),
    },
    [methodsOf('Illuminate\\Log\\LogManager', 'channel stack driver build')]: giving('Illuminate\\Log\\Logger'),
    // It gives the exit code only after `withoutMockingConsoleOutput`.
    'Illuminate\\Foundation\\Testing\\Concerns\\InteractsWithConsole::artisan': {
      returns: ({ project }) =>
        project.filesWith('withoutMockingConsoleOutput').length > 0
          ? undefined
          : project.parseType('Illuminate\\Testing\\PendingCommand'),
    },
  },
};
