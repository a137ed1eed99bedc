// The entry points of the comparison: subtype tests, and the reasons for a mismatch.
import type { Hierarchy } from '../hierarchy.js';
import { ALL_LENIENCIES } from '../leniencies.js';
import type { Type } from '../model.js';
import { Comparison } from './comparison.js';
import { Fit } from './fit.js';

/** Whether every value of `input` is a value of `target`. */
export function isSubtype(h: Hierarchy, input: Type, target: Type): boolean {
  return input === target || new Comparison(h).fit(input, target) === Fit.Yes;
}

/** How well `input` fits where `target` is declared, with all leniencies. */
export function fitOf(h: Hierarchy, input: Type, target: Type): Fit {
  return input === target ? Fit.Yes : new Comparison(h, { leniencies: ALL_LENIENCIES }).fit(input, target);
}

export function accepts(h: Hierarchy, target: Type, input: Type): boolean {
  return fitOf(h, input, target) === Fit.Yes;
}

/** The path to a mismatch, outermost step first. */
export function explainMismatch(h: Hierarchy, input: Type, target: Type): string[] {
  const comparison = new Comparison(h, { leniencies: ALL_LENIENCIES, explains: true });
  comparison.fit(input, target);
  return [...new Set(comparison.reasons)].reverse();
}
