// The issues that Canticle can report.
import { RANKS } from './catalogue/ranks.js';

export const CATALOGUE = RANKS;

export type IssueName = keyof typeof CATALOGUE;

export function isIssueName(text: string): text is IssueName {
  return Object.hasOwn(CATALOGUE, text);
}
