// Requests, redirects and the resources that answer them.
import type { Call, CallRule, ClassRule, Type } from '../api/types.js';
import { REQUEST } from './names.js';
import { byFirstArgument, byKey, isOverridden, methodsOf, type Topic } from './rules.js';
import { anyMethod } from './types.js';

const UPLOADED_FILE = 'Illuminate\\Http\\UploadedFile';
const JSON_RESOURCE = 'Illuminate\\Http\\Resources\\Json\\JsonResource';
const RESOURCE_COLLECTION = 'Illuminate\\Http\\Resources\\Json\\ResourceCollection';

/** Without a key the result is `all`. With a key, a default takes the place of null. */
function keyedInput(all: string, one: string): CallRule {
  return {
    params: ({ project }) => [undefined, project.parseType('mixed')],
    returns: ({ project, args: [key, fallback] }) =>
      byKey(project, key, all, project.union([project.parseType(one), fallback ?? project.parseType('null')])),
  };
}

/** The framework's own `toArray` gives an array for a model, an array or nothing. */
function resourceArray({ project, receiver, name }: Call): Type | undefined {
  const info = receiver && project.classOf(receiver);
  if (!info || isOverridden(info, name)) return undefined;
  return project.parseType(info.isA(RESOURCE_COLLECTION) ? 'array' : 'array<string, mixed>');
}

/** `withStatus('saved')` is `with('status', 'saved')`. */
const DYNAMIC_WITH: ClassRule = {
  method: ({ project, receiver, name, documented }) =>
    /^with[A-Z]/.test(name) && !documented ? anyMethod(project, receiver) : undefined,
};

export const REQUESTS: Topic = {
  classes: { 'Illuminate\\Http\\RedirectResponse': DYNAMIC_WITH, 'Illuminate\\View\\View': DYNAMIC_WITH },
  methods: {
    [methodsOf(JSON_RESOURCE, 'toArray')]: { returns: resourceArray },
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
