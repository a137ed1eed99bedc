// The call rules for fp4php/functional.
import type { Plugin } from '../../analyzer/plugin.js';
import { pluginOf } from '../tables.js';
import { CALLABLES } from './callables.js';
import { CONTAINERS } from './containers.js';
import { FILTERS } from './filters.js';
import { SPREADING } from './spreading.js';

export const fp4phpPlugin: Plugin = { ...pluginOf('fp4php', [CALLABLES, CONTAINERS, FILTERS, SPREADING]), servesSubclasses: true };
