// The call rules for fp4php/functional.
import type { Plugin } from '../../analyzer/plugin.js';
import { pluginOf } from '../tables.js';
import { CALLABLES } from './callables.js';
import { CONTAINERS } from './containers.js';
import { FILTERS } from './filters.js';
import { SPREADING } from './spreading.js';

const TOPICS = [CALLABLES, CONTAINERS, FILTERS, SPREADING];

export const fp4phpPlugin: Plugin = { ...pluginOf('fp4php', TOPICS), servesSubclasses: true };
