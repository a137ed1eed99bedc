// Laravel.
import type { Plugin } from '../api/types.js';

export const laravelPlugin: Plugin = {};
