// Sets V8 up for a large run. The settings hold for the whole process, so only the command asks for them.
import { setFlagsFromString } from 'node:v8';

/**
 * Makes Node 20's V8 optimize fewer functions. The analyzer has thousands of warm functions and few hot ones, and
 * optimizing them all takes as much CPU time as the analysis. Other versions are unmeasured, or lack these flags.
 */
export function optimizeLess(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--no-turbo-inlining --interrupt-budget=1000000');
}
