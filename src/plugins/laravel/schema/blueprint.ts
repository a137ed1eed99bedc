// What the methods of Laravel's Blueprint do to a table.
import type { Project } from '../../api/project.js';
import { frameworkOf } from '../config.js';
import { shortName, snake } from '../spelling.js';
import { argumentOf, attributeOf, isFramework, stringOf } from '../syntax.js';
import { HOLE, type Step } from './database.js';
import type { Column } from './tables.js';
import { type Arguments, Instance, itemsOf, namesOf, textOf } from './values.js';

/** By the method's name in lower case. */
const KINDS: readonly (readonly [RegExp, Column['kind']])[] = [
  [/^(id|foreignid|year|\w*increments|(unsigned)?(tiny|small|medium|big)?integer)$/, 'int'],
  [/^(unsigned)?(float|double)$/, 'float'],
  [/^(unsigned)?decimal$/, 'decimal'],
  [/^boolean$/, 'bool'],
  [/^jsonb?$/, 'json'],
  [/^(date|(datetime|timestamp)(tz)?|softdeletes(tz|datetime)?)$/, 'date'],
  [/^(char|string|(tiny|medium|long)?text|enum|set|time(tz)?|binary|(foreign)?u[ul]id|(ip|mac)address)$/, 'string'],
  [
    /^(geometry(collection)?|geography|(multi)?(point|linestring|polygonz?)|computed|(ts)?vector|rawcolumn)$/,
    'unknown',
  ],
];

const DEFAULT_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(id|uuid|ulid)$/, '$1'],
  [/^(ip|mac)address$/, '$1_address'],
  [/^(drop)?softdeletes\w*$/, 'deleted_at'],
];

const HARMLESS =
  /^((drop|rename|raw)?(primary|unique|(spatial|vector)?index|fulltext|foreign)(ifexists)?|engine|innodb|charset|collation|temporary|comment|create|get\w+)$/;

/** A column whose modifiers may still follow. */
export class Definition {
  stated: Partial<Column> = {};
  isChange = false;

  constructor(
    readonly name: string,
    readonly type: Pick<Column, 'kind' | 'values'>,
  ) {}

  /** Later calls on a foreign key do not reach its column. */
  call(method: string, args: Arguments): Definition | undefined {
    const value = args.all.length === 0 || args.get(0, 'value');
    if (method === 'nullable') this.stated = { ...this.stated, isNullable: value !== false };
    if (method === 'unsigned') this.stated = { ...this.stated, isUnsigned: value === true };
    if (method === 'change') this.isChange = true;
    return method === 'constrained' || method === 'references' ? undefined : this;
  }
}

type Handler = (blueprint: Blueprint, args: Arguments, method: string) => Definition | undefined;

export class Blueprint {
  /** The table's name after `rename()`. */
  newName: string | undefined;
  private readonly entries: { readonly entry: Step | Definition; readonly isCertain: boolean }[] = [];
  /** Whether the call that is being read is sure to run. */
  private isCertain = true;

  constructor(readonly project: Project) {}

  call(method: string, args: Arguments, isCertain: boolean): Definition | undefined {
    this.isCertain = isCertain;
    const handler = HANDLERS.find(([pattern]) => pattern.test(method))?.[1];
    if (handler) return handler(this, args, method);
    const kind = kindOf(method);
    if (kind) return this.addTyped(method, kind, args);
    if (!HARMLESS.test(method)) this.open();
    return undefined;
  }

  open(): void {
    this.push({ kind: 'open' });
  }

  push(entry: Step | Definition): undefined {
    this.entries.push({ entry, isCertain: this.isCertain });
  }

  add(name: string, kind: Column['kind'], stated: Partial<Column> = {}, values?: readonly string[]): Definition {
    const definition = new Definition(name, { kind, values });
    definition.stated = stated;
    this.push(definition);
    return definition;
  }

  drop(names: readonly string[]): undefined {
    for (const name of names) this.push({ kind: 'drop', name });
  }

  steps(): { readonly step: Step; readonly isCertain: boolean }[] {
    return this.entries.map(({ entry, isCertain }) => ({
      step: entry instanceof Definition ? this.stepOf(entry) : entry,
      isCertain,
    }));
  }

  private stepOf({ name, type, stated, isChange }: Definition): Step {
    const column = { isNullable: false, isUnsigned: false, ...type, ...stated };
    if (!isChange) return { kind: 'add', name, column };
    const keepsModifiers = /^v?10\./.test(frameworkOf(this.project.packages)?.version ?? '');
    return { kind: 'change', name, change: (old) => (keepsModifiers ? { ...old, ...type, ...stated } : column) };
  }

  private addTyped(method: string, kind: Column['kind'], args: Arguments): Definition {
    const isUnsigned =
      /^(unsigned|id$|foreignid$)|increments$/.test(method) || (kind === 'int' && args.get(2, 'unsigned') === true);
    const allowed = method === 'enum' ? itemsOf(args.get(1, 'allowed'))?.map(textOf) : undefined;
    const stated = { ...(isUnsigned && { isUnsigned }), ...(method.startsWith('softdeletes') && { isNullable: true }) };
    return this.add(nameOf(args, method), kind, stated, allowed?.join().includes(HOLE) ? undefined : allowed);
  }
}

const TIMESTAMPS = ['created_at', 'updated_at'];

const HANDLERS: readonly (readonly [RegExp, Handler])[] = [
  [
    /^((nullable)?timestamps(tz)?|datetimes)$/,
    (blueprint) => void TIMESTAMPS.map((name) => blueprint.add(name, 'date', { isNullable: true })),
  ],
  [/^remembertoken$/, (blueprint) => blueprint.add('remember_token', 'string', { isNullable: true })],
  [/^(nullable)?(numeric|uuid|ulid)?morphs$/, addMorphs],
  [/^foreign(id|uuid|ulid)for$/, addForeignKey],
  [/^addcolumn$/, addColumn],
  [/^primary$/, addPrimaryKey],
  [/^rename$/, (blueprint, args) => void (blueprint.newName = args.text(0, 'to'))],
  [
    /^renamecolumn$/,
    (blueprint, args) => blueprint.push({ kind: 'rename', name: args.text(0, 'from'), to: args.text(1, 'to') }),
  ],
  [
    /^(dropcolumn|removecolumn|dropconstrainedforeignid)$/,
    (blueprint, args) => blueprint.drop(args.all.flatMap(namesOf)),
  ],
  [/^drop(constrained)?foreignidfor$/, dropForeignKey],
  [/^droptimestamps(tz)?$/, (blueprint) => blueprint.drop(TIMESTAMPS)],
  [/^dropsoftdeletes(tz)?$/, (blueprint, args, method) => blueprint.drop([nameOf(args, method)])],
  [/^dropremembertoken$/, (blueprint) => blueprint.drop(['remember_token'])],
  [/^dropmorphs$/, (blueprint, args) => blueprint.drop(['_type', '_id'].map((end) => args.text(0, 'name') + end))],
];

function kindOf(method: string): Column['kind'] | undefined {
  return KINDS.find(([pattern]) => pattern.test(method))?.[1];
}

function nameOf(args: Arguments, method: string): string {
  const rule = args.has(0, 'column') ? undefined : DEFAULT_NAMES.find(([pattern]) => pattern.test(method));
  return rule ? method.replace(...rule) : args.text(0, 'column');
}

function addColumn(blueprint: Blueprint, args: Arguments): Definition {
  const options = args.get(2, 'parameters');
  const stated =
    options instanceof Map
      ? { isNullable: options.get('nullable') === true, isUnsigned: options.get('unsigned') === true }
      : {};
  return blueprint.add(args.text(1, 'name'), kindOf(args.text(0, 'type').toLowerCase()) ?? 'unknown', stated);
}

function addPrimaryKey(blueprint: Blueprint, args: Arguments): undefined {
  for (const name of namesOf(args.get(0, 'columns')))
    blueprint.push({ kind: 'amend', name, part: { isNullable: false } });
}

function addMorphs(blueprint: Blueprint, args: Arguments, method: string): undefined {
  const { project } = blueprint;
  const name = args.text(0, 'name');
  const isNullable = method.startsWith('nullable');
  const hasOwnDefault = (): boolean =>
    project.remember('morph keys', () =>
      ['::morphUsingU', '::defaultMorphKeyType'].some((text) => project.filesWith(text).length > 0),
    );
  const kind = /u[ul]id/.test(method) ? 'string' : !method.includes('numeric') && hasOwnDefault() ? 'unknown' : 'int';
  blueprint.add(`${name}_type`, 'string', { isNullable });
  blueprint.add(`${name}_id`, kind, { isNullable, isUnsigned: kind === 'int' });
}

function addForeignKey(blueprint: Blueprint, args: Arguments, method: string): Definition {
  const key = foreignKeyOf(blueprint.project, args);
  const kind = method === 'foreignidfor' ? key.kind : 'string';
  return blueprint.add(key.name, kind, { isUnsigned: kind === 'int' });
}

/** Older releases of Laravel drop only the constraint in `dropForeignIdFor`. */
function dropForeignKey(blueprint: Blueprint, args: Arguments, method: string): undefined {
  if (method.includes('constrained')) blueprint.drop([foreignKeyOf(blueprint.project, args).name]);
}

function foreignKeyOf(project: Project, args: Arguments): { name: string; kind: Column['kind'] } {
  const subject = args.get(0, 'model');
  const model = project.findClass(subject instanceof Instance ? subject.className : textOf(subject));
  const given = args.has(1, 'column') && args.get(1, 'column') !== null ? args.text(1, 'column') : undefined;
  if (!model) return { name: given ?? HOLE, kind: 'unknown' };
  const overrides = (method: string): boolean => !isFramework(model.method(method)?.source ?? model);
  const setting = (position: number, name: string, property: string): string | undefined =>
    stringOf(argumentOf(attributeOf(model, TABLE_ATTRIBUTE) ?? [], position, name)) ??
    stringOf(model.property(property)?.initializer());
  const key = overrides('getForeignKey') || overrides('getKeyName') ? HOLE : setting(1, 'key', 'primaryKey');
  const isText =
    setting(2, 'keyType', 'keyType') === 'string' ||
    ['HasUuids', 'HasUlids'].some((trait) => model.isA(`Illuminate\\Database\\Eloquent\\Concerns\\${trait}`));
  return {
    name: given ?? `${snake(shortName(model.name))}_${key ?? HOLE}`,
    kind: overrides('getKeyType') ? 'unknown' : isText ? 'string' : 'int',
  };
}

export const TABLE_ATTRIBUTE = 'Illuminate\\Database\\Eloquent\\Attributes\\Table';
