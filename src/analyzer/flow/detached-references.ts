// Tracks the references that `unset` has ended. A scope keeps that like a variable, so that it holds for one branch.
import { TRUE } from '../../types/scalars.js';
import type { Context } from '../context.js';
import { pathOf } from './paths.js';
import { bindingOf } from './scope.js';

function factAbout(path: string): string {
  return `&${path}`;
}

/** On which of the paths to here the place has been unset, and so is no longer a reference. */
export function detachedOn({ scope }: Context, path: string | undefined): 'none' | 'some' | 'all' {
  const fact = scope.variables.get(factAbout(path ?? ''));
  return !fact ? 'none' : fact.maybeUndefined ? 'some' : 'all';
}

export function detach(ctx: Context, path: string): void {
  const { references, control } = ctx;
  if (!references.aliased.has(path)) return;
  // A reference that this branch has made exists on no other.
  const made = references.blocks.get(path);
  if (made && made.start >= (control.block?.start ?? 0)) forgetReference(ctx, path);
  else ctx.scope.set(factAbout(path), bindingOf(TRUE));
}

/** Ends a reference on all paths. */
export function forgetReference(ctx: Context, path: string): void {
  const { targets, blocks, constraints, captures, closureWrites } = ctx.references;
  for (const table of [targets, blocks, constraints, captures, closureWrites]) table.delete(path);
  for (const [name, places] of targets)
    targets.set(
      name,
      places.filter((place) => pathOf(ctx, place) !== path),
    );
  ctx.scope.delete(factAbout(path));
}
