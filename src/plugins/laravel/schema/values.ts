// What is known of the values in a migration.
import { HOLE } from './database.js';

/** A constant, a string with holes, an array of known keys, or an object of the reader's. Undefined if unknown. */
export type Known = string | number | boolean | null | object | undefined;

export class Instance {
  constructor(readonly className: string) {}
}

export class Arguments {
  constructor(
    readonly all: readonly Known[],
    private readonly names: readonly (string | undefined)[] = [],
  ) {}

  has(position: number, name: string): boolean {
    return this.indexOf(position, name) >= 0;
  }

  get(position: number, name: string): Known {
    return this.all[this.indexOf(position, name)];
  }

  text(position: number, name: string): string {
    return textOf(this.get(position, name));
  }

  private indexOf(position: number, name: string): number {
    return this.all.findIndex((_, index) => (this.names[index] ?? index) === (this.names[index] ? name : position));
  }
}

export function textOf(value: Known): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : HOLE;
}

export function pairsOf(value: Known): [Known, Known][] | undefined {
  return Array.isArray(value) || value instanceof Map ? ([...value.entries()] as [Known, Known][]) : undefined;
}

export function itemsOf(value: Known): Known[] | undefined {
  return pairsOf(value)?.map(([, item]) => item);
}

/** One name, or an array of them. */
export function namesOf(value: Known): string[] {
  return (itemsOf(value) ?? [value]).map(textOf);
}
