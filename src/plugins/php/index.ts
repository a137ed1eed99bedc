// The call rules for PHP's own functions and methods.
import type { Plugin } from '../../analyzer/plugin.js';
import { pluginOf } from '../tables.js';
import { ARGUMENT_RANGES } from './argument-ranges.js';
import type { Rules } from './arguments.js';
import { ARRAY_BUILDING } from './array-building.js';
import { ARRAY_CALLBACKS } from './array-callbacks.js';
import { ARRAY_CHANGING } from './array-changing.js';
import { ARRAY_COLUMN } from './array-column.js';
import { ARRAY_COMBINING } from './array-combining.js';
import { ARRAY_READING } from './array-reading.js';
import { CALLABLES } from './callables.js';
import { DATES } from './dates.js';
import { DIRECTORIES } from './directories.js';
import { FILTERS } from './filters.js';
import { FORMATS } from './formats.js';
import { MULTISORT } from './multisort.js';
import { NUMBERS } from './numbers.js';
import { OBJECTS } from './objects.js';
import { PATHS } from './paths.js';
import { RANGE } from './range.js';
import { REDIS } from './redis.js';
import { STRINGS } from './strings.js';

const TOPICS: readonly Rules[] = [
  ARGUMENT_RANGES,
  ARRAY_BUILDING,
  ARRAY_CALLBACKS,
  ARRAY_CHANGING,
  ARRAY_COLUMN,
  ARRAY_COMBINING,
  ARRAY_READING,
  CALLABLES,
  DATES,
  DIRECTORIES,
  FILTERS,
  FORMATS,
  MULTISORT,
  NUMBERS,
  OBJECTS,
  PATHS,
  RANGE,
  REDIS,
  STRINGS,
];

export const phpPlugin: Plugin = { ...pluginOf('php', TOPICS), describesBuiltins: true };
