// The tables of an application, as its dumps and migrations change them.
import type { Column, Table } from './tables.js';

/** Stands in a name, or in SQL, for a part that is computed. */
export const HOLE = '\0';

export const UNKNOWN_COLUMN: Column = { kind: 'unknown', isNullable: false, isUnsigned: false };

/** The table that a step is for. */
export interface Target {
  /** Empty for the default connection. */
  readonly connection: string;
  readonly name: string;
  /** A step that may not run takes nothing away. */
  readonly isCertain: boolean;
}

export type Step =
  | { readonly kind: 'add'; readonly name: string; readonly column: Column }
  | { readonly kind: 'change'; readonly name: string; readonly change: (old: Column) => Column }
  | { readonly kind: 'rename'; readonly name: string; readonly to: string }
  | { readonly kind: 'drop'; readonly name: string }
  /** An `enum` column takes any string from now on. */
  | { readonly kind: 'unrestrict'; readonly name: string }
  | { readonly kind: 'open' };

interface Draft {
  readonly columns: Map<string, Column>;
  isOpen: boolean;
}

export class Database {
  private readonly connections = new Map<string, Map<string, Draft>>();

  tablesOn(connection: string): ReadonlyMap<string, Table> {
    return this.drafts(connection);
  }

  drop({ connection, name, isCertain }: Target): void {
    if (isCertain) this.drafts(connection).delete(name);
  }

  rename(target: Target, name: string): void {
    const old = this.drafts(target.connection).get(target.name);
    this.drop(target);
    const steps = Array.from(old?.columns ?? [], ([name, column]): Step => ({ kind: 'add', name, column }));
    this.create({ ...target, name }, old?.isOpen === false ? steps : [...steps, { kind: 'open' }]);
  }

  /** A table that is created twice, as for tenants or in two branches, has the columns of both. */
  create(target: Target, steps: readonly Step[]): void {
    if (target.name.includes(HOLE)) return;
    const tables = this.drafts(target.connection);
    if (!tables.has(target.name)) tables.set(target.name, { columns: new Map(), isOpen: false });
    this.alter(target, steps);
  }

  alter({ connection, name, isCertain }: Target, steps: readonly Step[]): void {
    const table = this.drafts(connection).get(name);
    if (table) {
      for (const step of steps) apply(table, step, isCertain);
      return;
    }
    // Two connections may lead to one database.
    const suspects = [...this.connections.values()].flatMap((each) => [...each].filter(([key]) => fits(key, name)));
    for (const [, suspect] of suspects) for (const step of steps) applyPerhaps(suspect, step);
    this.create({ connection, name, isCertain }, [{ kind: 'open' }, ...steps]);
  }

  /** Opens the tables that a name may stand for. */
  open(name: string): void {
    this.alter({ connection: '', name, isCertain: false }, [{ kind: 'open' }]);
  }

  private drafts(connection: string): Map<string, Draft> {
    let tables = this.connections.get(connection);
    if (!tables) this.connections.set(connection, (tables = new Map<string, Draft>()));
    return tables;
  }
}

function fits(name: string, pattern: string): boolean {
  const parts = pattern.split(HOLE);
  return parts.length === 1 ? name === pattern : name.startsWith(parts[0] ?? '') && name.endsWith(parts.at(-1) ?? '');
}

/** Applies a step that may be meant for another table. */
function applyPerhaps(table: Draft, step: Step): void {
  if (step.kind === 'open' || step.kind === 'add') table.isOpen = true;
  else if (table.columns.has(step.name) || step.name.includes(HOLE)) apply(table, step, false);
}

function apply(table: Draft, step: Step, isCertain: boolean): void {
  const { columns } = table;
  if (step.kind === 'drop') {
    if (isCertain) columns.delete(step.name);
  } else if (step.kind === 'unrestrict') {
    const old = columns.get(step.name);
    if (old) columns.set(step.name, { ...old, values: undefined });
  } else if (step.kind === 'open' || step.name.includes(HOLE) || (step.kind === 'rename' && step.to.includes(HOLE))) {
    table.isOpen = true;
  } else if (step.kind === 'add') {
    columns.set(step.name, either(columns.get(step.name), step.column));
  } else {
    const old = columns.get(step.name);
    if (isCertain) columns.delete(step.name);
    const column = step.kind === 'change' ? step.change(old ?? UNKNOWN_COLUMN) : (old ?? UNKNOWN_COLUMN);
    apply(table, { kind: 'add', name: step.kind === 'change' ? step.name : step.to, column }, isCertain);
  }
}

function either(one: Column | undefined, other: Column): Column {
  if (!one) return other;
  return {
    kind: one.kind === other.kind ? one.kind : 'unknown',
    isNullable: one.isNullable || other.isNullable,
    isUnsigned: one.isUnsigned && other.isUnsigned,
    values: one.values && other.values && [...new Set([...one.values, ...other.values])],
  };
}
