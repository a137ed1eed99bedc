// What a caller may ask to have checked.
import type { Settings } from '../analyzer/settings.js';

/** Named as the attributes of psalm.xml. Other names are accepted and have no effect. */
export interface Options extends Partial<Omit<Settings, 'forcesStrictTypes'>> {
  /** From 1, the strictest, to 8. The default is 2. */
  readonly errorLevel?: number;
  /** Such as `'8.3'`. */
  readonly phpVersion?: string;
  readonly [other: string]: unknown;
}

export interface SourcesInput {
  /** File name to PHP code. No other code is read, except the stubs of plugins. */
  readonly sources: Readonly<Record<string, string>>;
  readonly options?: Options;
  /** Paths of plugin modules, relative to the current folder, or names of built-in plugins. */
  readonly plugins?: readonly string[];
  /** The built-in plugins to turn off. */
  readonly withoutPlugins?: readonly string[];
}

export interface ProjectInput {
  /** The folder to start in. psalm.xml, phpstan.neon and composer.json are looked for in it and above it. */
  readonly root: string;
  /** The config file to use instead, relative to the root. */
  readonly config?: string;
  /** Files and folders to check, relative to the root, instead of those that the project names. */
  readonly paths?: readonly string[];
  /** These override the config. */
  readonly options?: Options;
  /** Paths of plugin modules, relative to the root, or names of built-in plugins. They add to those in psalm.xml. */
  readonly plugins?: readonly string[];
  /** The built-in plugins to turn off. */
  readonly withoutPlugins?: readonly string[];
}
