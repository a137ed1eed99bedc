// The tables of an application, as its dumps and migrations change them.
import type { Column, Table } from './tables.js';

/** Stands in a name, or in SQL, for a part that is computed. */
export const HOLE = '\0';

const SETTING = `${HOLE}$`;

const UNKNOWN_COLUMN: Column = { kind: 'unknown', isNullable: false, isUnsigned: false };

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
  /** What a constraint implies for a column, if there is one of that name. */
  | { readonly kind: 'amend'; readonly name: string; readonly part: Partial<Column> }
  | { readonly kind: 'open' };

interface Draft {
  readonly columns: Map<string, Column>;
  /** The columns that may have been dropped. One that is added again takes the place of the old one. */
  readonly doubtful: Set<string>;
  isOpen: boolean;
}

/** Stands for a setting that cannot be read. The table that is created under it is the one that it names later. */
export function settingName(key: string): string {
  return key.includes(HOLE) ? HOLE : SETTING + key.replace(/\W/g, '_') + HOLE;
}

export class Database {
  private readonly connections = new Map<string, Map<string, Draft>>();

  tablesOn(connection: string): ReadonlyMap<string, Table> {
    return this.drafts(connection);
  }

  drop({ connection, name, isCertain }: Target): void {
    const tables = this.drafts(connection);
    const table = tables.get(name);
    for (const column of table?.columns.keys() ?? []) table?.doubtful.add(column);
    if (isCertain) tables.delete(name);
  }

  rename(target: Target, name: string): void {
    const old = this.drafts(target.connection).get(target.name);
    this.drop(target);
    const steps = Array.from(old?.columns ?? [], ([name, column]): Step => ({ kind: 'add', name, column }));
    this.create({ ...target, name }, old?.isOpen === false ? steps : [...steps, { kind: 'open' }]);
  }

  /** A table that is created twice, as for tenants, has the columns of both. False for a computed name. */
  create(target: Target, steps: readonly Step[]): boolean {
    if (target.name.includes(HOLE) && !target.name.includes(SETTING)) return false;
    const tables = this.drafts(target.connection);
    if (!tables.has(target.name)) tables.set(target.name, { columns: new Map(), doubtful: new Set(), isOpen: false });
    this.alter(target, steps);
    return true;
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
    if (!name.includes(HOLE)) this.create({ connection, name, isCertain }, [{ kind: 'open' }, ...steps]);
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
  else if (step.kind !== 'drop' && (table.columns.has(step.name) || step.name.includes(HOLE)))
    apply(table, step, false);
}

function apply(table: Draft, step: Step, isCertain: boolean): void {
  const { columns, doubtful } = table;
  if (step.kind === 'drop') {
    if (isCertain) columns.delete(step.name);
    else doubtful.add(step.name);
  } else if (step.kind === 'amend') {
    const old = columns.get(step.name);
    if (old) columns.set(step.name, { ...old, ...step.part });
  } else if (step.kind === 'open' || step.name.includes(HOLE) || (step.kind === 'rename' && step.to.includes(HOLE))) {
    table.isOpen = true;
  } else if (step.kind === 'add') {
    columns.set(step.name, doubtful.delete(step.name) ? step.column : either(columns.get(step.name), step.column));
  } else if (step.kind === 'change') {
    const old = columns.get(step.name);
    columns.set(step.name, either(isCertain ? undefined : old, step.change(old ?? UNKNOWN_COLUMN)));
  } else {
    const column = columns.get(step.name) ?? columns.get(step.to) ?? UNKNOWN_COLUMN;
    if (isCertain) columns.delete(step.name);
    apply(table, { kind: 'add', name: step.to, column }, isCertain);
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
