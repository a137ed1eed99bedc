// Runs a plugin's hook, and says which one failed.
import { InputError, messageOf } from '../../analyzer/plugin.js';

/** A hook's question may run another hook. Only a circle goes this deep, and the stack still has room. */
const DEEPEST_NESTING = 64;

/** Already names its plugin and hook, so the hooks around that one pass it on. */
class HookFailure extends InputError {}

export class HookRunner {
  private depth = 0;

  /** A failure in a plugin that `isBuiltIn` is a bug of ours, and not bad input. */
  constructor(
    readonly name: string,
    private readonly isBuiltIn: boolean,
  ) {}

  /** A hook that fails stops the run, since every type that follows from it would be uncertain. */
  run<T>(where: () => string, ask: () => unknown, read: (result: unknown) => T): T | undefined {
    try {
      const result = this.nest(ask, () => 'its hooks ask for their own answers, in a circle');
      if (!(result instanceof Promise)) return result === undefined ? undefined : read(result);
      // Its rejection would otherwise end the process before the error below is shown.
      result.catch(() => undefined);
      throw new Error('a hook must not be async');
    } catch (error) {
      if (this.isBuiltIn || error instanceof HookFailure) throw error;
      throw new HookFailure(`The plugin ${this.name} failed in its ${where()}: ${messageOf(error)}`);
    }
  }

  /** Runs the plugin's code. `circle` says what is wrong if that never ends. */
  nest<T>(work: () => T, circle: () => string): T {
    if (this.depth === DEEPEST_NESTING) throw new Error(circle());
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
