// Runs a plugin's hook, and says which one failed.
import { InputError, messageOf } from '../../analyzer/plugin.js';

export interface PluginName {
  readonly name: string;
  /** A failure in a built-in plugin is a bug of ours, and not bad input. */
  readonly isBuiltIn: boolean;
}

/** A hook that fails stops the run, since every type that follows from it would be uncertain. */
export function runHook<T>(
  plugin: PluginName,
  where: () => string,
  ask: () => unknown,
  read: (result: unknown) => T,
): T | undefined {
  try {
    const result = ask();
    if (!(result instanceof Promise)) return result === undefined ? undefined : read(result);
    // Its rejection would otherwise end the process before the error below is shown.
    result.catch(() => undefined);
    throw new Error('a hook must not be async');
  } catch (error) {
    if (plugin.isBuiltIn || error instanceof InputError) throw error;
    throw new InputError(`The plugin ${plugin.name} failed in its ${where()}: ${messageOf(error)}`);
  }
}
