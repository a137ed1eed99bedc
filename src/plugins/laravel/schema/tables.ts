// Finds the table of a model.
import type { ClassInfo, Project } from '../../api/project.js';

export interface Column {
  /** `decimal`, `date` and `json` are read from the database as strings. */
  readonly kind: 'int' | 'float' | 'decimal' | 'string' | 'bool' | 'json' | 'date' | 'unknown';
  readonly isNullable: boolean;
  readonly isUnsigned: boolean;
  /** The values of an `enum` column. */
  readonly values?: readonly string[] | undefined;
}

export interface Table {
  readonly columns: ReadonlyMap<string, Column>;
  /** Something that could not be followed may have added further columns. */
  readonly isOpen: boolean;
}

export function tableOf(project: Project, model: ClassInfo): Table | undefined {
  return project.remember(`table ${model.name}`, () => undefined);
}
