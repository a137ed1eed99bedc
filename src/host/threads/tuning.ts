// Sets V8 up for a large run. The settings hold for the whole process, so only the command asks for them.
import { setFlagsFromString } from 'node:v8';

/**
 * The analyzer has thousands of warm functions and few hot ones. By default, optimizing them all takes as much CPU time
 * as the analysis itself, and on the same cores. Node 20's V8 is the one that was measured, and others lack these flags.
 */
export function optimizeLess(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--no-turbo-inlining --interrupt-budget=1000000');
}
