// Helper functions and request methods whose results depend on their arguments, or name a contract with one class.
import type { Project } from '../api/project.js';
import type { Call, CallRule, Type } from '../api/types.js';
import { fieldType } from './collections.js';
import { configText, entryAt, returnedBy } from './config.js';
import { dateType } from './dates.js';
import { APPLICATION, REQUEST } from './names.js';
import { type Topic, methodsOf } from './rules.js';
import { isAbsent, isOf, mapMembers, nullable, stringIn } from './types.js';

const UPLOADED_FILE = 'Illuminate\\Http\\UploadedFile';

/** `bare` is the result without a first argument, and `given` the result with one. */
function byFirstArgument(bare: string | undefined, given?: string): CallRule {
  return {
    returns({ project, args: [first] }) {
      const mayBeNull = first && !project.isMixed(first) && project.isSubtype(project.parseType('null'), first);
      const text = isAbsent(project, first) ? bare : mayBeNull ? undefined : given;
      return text === undefined ? undefined : project.parseType(text);
    },
  };
}

/** A key gives a string, unless a language file shows that it names a group of lines. */
function translated({ project, args: [key] }: Call): Type | undefined {
  if (isAbsent(project, key)) return undefined;
  const [group = '', ...keys] = stringIn(project, key)?.split('.') ?? [];
  const locale = configText(project, 'app.fallback_locale') ?? 'en';
  const files = /^[\w/-]+$/.test(group)
    ? ['lang', 'resources/lang'].map((folder) => `${folder}/${locale}/${group}.php`)
    : [];
  const isGroup = files.some((path) => entryAt(returnedBy(project, path), keys)?.kind === 'array');
  return project.parseType(isGroup ? 'array' : 'string');
}

/** Without a key the result is `all`. With a key, a default takes the place of null. */
function keyedInput(all: string, one: string): CallRule {
  return {
    returns({ project, args: [key, fallback] }) {
      if (isAbsent(project, key)) return project.parseType(all);
      return project.union([project.parseType(one), fallback ?? project.parseType('null')]);
    },
  };
}

/** `Arr::get` and `data_get`. The default also stands in for a key that may be missing. */
function valueAtPath({ project, args: [target, key, fallback] }: Call): Type | undefined {
  const path = stringIn(project, key);
  const found = target && path !== undefined ? fieldType(project, target, path) : undefined;
  if (!found || !fallback || !project.isSubtype(project.parseType('null'), found)) return found;
  return project.union([found, valueOf(project, fallback)]);
}

/** A closure that is given as a default is called. */
function valueOf(project: Project, fallback: Type): Type {
  return mapMembers(project, fallback, (each) =>
    isOf(project, each, 'Closure') ? (project.signatureOf(each)?.returns ?? project.parseType('mixed')) : each,
  );
}

export const HELPERS: Topic = {
  functions: {
    'now today': { returns: ({ project }) => dateType(project) },
    trans: { returns: (call) => translated(call) ?? call.project.parseType('Illuminate\\Translation\\Translator') },
    __: {
      returns(call) {
        const {
          project,
          args: [key],
        } = call;
        const text = translated(call) ?? project.parseType('null');
        return key && !project.isMixed(key) && project.isSubtype(project.parseType('null'), key)
          ? nullable(project, text)
          : text;
      },
    },
    view: byFirstArgument('Illuminate\\View\\Factory', 'Illuminate\\View\\View'),
    validator: byFirstArgument('Illuminate\\Validation\\Factory', 'Illuminate\\Validation\\Validator'),
    response: byFirstArgument('Illuminate\\Routing\\ResponseFactory', 'Illuminate\\Http\\Response'),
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
    [methodsOf('Illuminate\\Filesystem\\FilesystemManager', 'disk drive cloud build')]: {
      returns: ({ project }) => project.parseType('Illuminate\\Filesystem\\FilesystemAdapter'),
    },
    'Illuminate\\Support\\Arr::get': {
      returns: (call) => (call.args[0] && isOf(call.project, call.args[0], 'array') ? valueAtPath(call) : undefined),
    },
    'Illuminate\\Contracts\\Foundation\\Application::environment': {
      returns: ({ project, written }) => project.parseType(written.length > 0 ? 'bool' : 'string'),
    },
    [methodsOf(REQUEST, 'input')]: byFirstArgument('array'),
    [methodsOf(REQUEST, 'query post cookie')]: keyedInput('array', 'array|string'),
    [methodsOf(REQUEST, 'header')]: keyedInput('array<string, list<string|null>>', 'string'),
    [methodsOf(REQUEST, 'file')]: byFirstArgument(`array<string, ${UPLOADED_FILE}|array<${UPLOADED_FILE}>>`),
    [methodsOf(REQUEST, 'route')]: byFirstArgument('Illuminate\\Routing\\Route'),
    'Illuminate\\Foundation\\Http\\FormRequest::validated': byFirstArgument('array<string, mixed>'),
    'Illuminate\\Foundation\\Http\\FormRequest::safe': byFirstArgument(
      'Illuminate\\Support\\ValidatedInput',
      'array<string, mixed>',
    ),
  },
};
