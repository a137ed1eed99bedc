// The call rules for fp4php/functional.
import type { Plugin } from '../../analyzer/plugin.js';

export const fp4phpPlugin: Plugin = { name: 'fp4php' };
