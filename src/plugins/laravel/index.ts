// Describes Laravel 10 to 13 from an application's source alone. It uses only the public plugin interface.
import type { Package } from '../api/project.js';
import type { Plugin } from '../api/types.js';
import { AUTH } from './auth.js';
import { COLLECTIONS } from './collections.js';
import { COMMANDS } from './commands.js';
import { frameworkOf } from './config.js';
import { BINDINGS } from './container/bindings.js';
import { CONTRACTS } from './container/contracts.js';
import { FACADES, classAlias } from './container/facades.js';
import { MACROS } from './container/macros.js';
import { DECLARED_PROPERTIES } from './declared-properties.js';
import { DISPATCHING } from './dispatching.js';
import { DOCBLOCK_TYPES } from './docblock-types.js';
import { ACCESSORS } from './eloquent/accessors.js';
import { ATTRIBUTES } from './eloquent/attributes.js';
import { FACTORIES } from './eloquent/factories.js';
import { FORWARDING } from './eloquent/forwarding.js';
import { QUERIES } from './eloquent/queries.js';
import { RELATION_NAMES } from './eloquent/relation-names.js';
import { HELPERS } from './helpers.js';
import { PAGINATION } from './paginators.js';
import { PROXIES } from './proxies.js';
import { REQUESTS } from './requests.js';
import { type Topic, callRules, classRules } from './rules.js';

const TOPICS: readonly Topic[] = [
  ATTRIBUTES,
  ACCESSORS,
  FORWARDING,
  QUERIES,
  RELATION_NAMES,
  FACTORIES,
  COLLECTIONS,
  PAGINATION,
  PROXIES,
  BINDINGS,
  CONTRACTS,
  FACADES,
  MACROS,
  AUTH,
  COMMANDS,
  DISPATCHING,
  REQUESTS,
  HELPERS,
  DECLARED_PROPERTIES,
];

/** A stub would make its class exist, so there are none until the framework is installed. */
function stubs(packages: readonly Package[]): string[] {
  const version = frameworkOf(packages)?.version;
  if (version === undefined) return [];
  // Eloquent has had generics of its own since 11.15.
  const lacksGenerics = /^v?(10\.|11\.(\d|1[0-4])\.)/.test(version);
  return [...(lacksGenerics ? ['before-generics.phpstub'] : []), 'framework.phpstub'];
}

export const laravelPlugin: Plugin = {
  paths: ['routes', 'config', 'bootstrap/app.php'],
  stubs,
  functions: callRules(TOPICS.map(({ functions }) => functions)),
  methods: callRules(TOPICS.map(({ methods }) => methods)),
  classes: classRules(TOPICS.map(({ classes }) => classes)),
  classAlias,
  types: DOCBLOCK_TYPES,
};
