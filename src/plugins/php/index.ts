// The call rules for PHP's own functions and methods.
import type { Plugin } from '../../analyzer/plugin.js';

export const phpPlugin: Plugin = { name: 'php', functions: new Map(), methods: new Map() };
