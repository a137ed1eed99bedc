// Finds the table of a model.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import { overrideOf } from '../rules.js';
import { shortName, snake } from '../spelling.js';
import { argumentOf, attributeOf, descendants, isFramework, isOwnProperty, isThis, onlyResultOf } from '../syntax.js';
import { TABLE_ATTRIBUTE } from './blueprint.js';
import { readSchema } from './sources.js';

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

interface Setting {
  readonly property: string;
  readonly attribute: string;
  readonly getter: string;
  readonly setter: string;
}

const TABLE: Setting = { property: 'table', attribute: TABLE_ATTRIBUTE, getter: 'getTable', setter: 'setTable' };
const CONNECTION: Setting = {
  property: 'connection',
  attribute: 'Illuminate\\Database\\Eloquent\\Attributes\\Connection',
  getter: 'getConnectionName',
  setter: 'setConnection',
};

/**
 * The endings that an English plural may have. No library agrees with Laravel's inflector on every word,
 * so the tables that exist decide among them.
 */
const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/person$/, 'people'],
  [/child$/, 'children'],
  [/man$/, 'men'],
  [/([ml])ouse$/, '$1ice'],
  [/oo(t|th|se)$/, 'ee$1'],
  [/y$/, 'ies'],
  [/fe?$/, 'ves'],
  [/[ie]x$/, 'ices'],
  [/is$/, 'es'],
  [/(um|on)$/, 'a'],
  [/us$/, 'i'],
  [/z$/, 'zzes'],
  [/$/, 's'],
  [/([sxzho])$/, '$1es'],
  [/$/, ''],
];

export function tableOf(project: Project, model: ClassInfo): Table | undefined {
  return project.remember(`table ${model.name}`, () => {
    const name = settingOf(model, TABLE);
    const connection = settingOf(model, CONNECTION);
    if (name === undefined || connection === undefined || (name === null && model.isAbstract)) return undefined;
    const schema = project.remember('schema', () => readSchema(project));
    const tables = schema.database.tablesOn(connection === null ? '' : schema.connectionOf(connection));
    return tables.get(name ?? conventionalName(model, [...tables.keys()]) ?? '');
  });
}

function conventionalName(model: ClassInfo, tables: readonly string[]): string | undefined {
  const name = snake(shortName(model.name));
  if (!model.isA('Illuminate\\Database\\Eloquent\\Relations\\Concerns\\AsPivot'))
    return pluralsOf(name).find((plural) => tables.includes(plural));
  return tables.find((table) => table !== name && pluralsOf(table).includes(name)) ?? name;
}

function pluralsOf(name: string): string[] {
  return PLURALS.filter(([ending]) => ending.test(name)).map((rule) => name.replace(...rule));
}

/** Null if the model leaves it to Eloquent, and undefined if it is computed. */
function settingOf(model: ClassInfo, setting: Setting): string | null | undefined {
  const getter = overrideOf(model, setting.getter);
  if (getter) return textOf(onlyResultOf(getter));
  if (isSetAtRunTime(model, setting)) return undefined;
  const property = model.property(setting.property);
  const declared = property?.initializer();
  const attribute = argumentOf(attributeOf(model, setting.attribute) ?? [], 0, 'name');
  const attributeWins = property?.owner !== model && model.attributes().some(({ name }) => name === setting.attribute);
  const node = attributeWins ? attribute : (declared ?? attribute);
  return node ? textOf(node) : null;
}

function textOf(node: Syntax | undefined): string | null | undefined {
  const value = node?.value;
  return typeof value === 'string' || value === null ? value : undefined;
}

/** Eloquent's constructor also calls the `initialize` method of each trait. */
function isSetAtRunTime(model: ClassInfo | undefined, setting: Setting): boolean {
  if (!model || isFramework(model)) return false;
  const bodies = model
    .ownMethods()
    .filter(({ name, source }) => /^(__construct$|initialize)/.test(name) && !isFramework(source))
    .flatMap((method) => method.body());
  const sets = (node: Syntax): boolean =>
    node.kind === 'assign' || node.kind === 'update'
      ? isOwnProperty(node.target, setting.property)
      : node.kind === 'method-call' && isThis(node.target) && node.name === setting.setter;
  return descendants(bodies).some(sets) || isSetAtRunTime(model.parent, setting);
}
