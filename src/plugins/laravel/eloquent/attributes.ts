// The properties of a model: its columns as casts and accessors change them, its relations and their aggregates.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Member, Type } from '../../api/types.js';
import { holding } from '../collections.js';
import { ENUMERABLE, MODEL, RELATIONS, SOFT_DELETES } from '../names.js';
import { isOverridden, type Topic } from '../rules.js';
import { type Column, tableOf } from '../schema/tables.js';
import { camel, quoted } from '../spelling.js';
import { isOf, nullable, stringIn } from '../types.js';
import { accessorOf } from './accessors.js';
import { isAddedAttribute, isPivotName } from './added-attributes.js';
import { castsOf, type Conversion, conversionOf, dateConversion } from './casts.js';
import { loadedValue, mayBeRelation, namedRelation } from './relations.js';

/** What each kind of column is read as, and what it accepts. Drivers differ on booleans and decimals. */
const COLUMNS: Readonly<Record<Column['kind'], readonly [read: string, write: string]>> = {
  int: ['int', 'int|numeric-string'],
  float: ['float', 'float|int|numeric-string'],
  decimal: ['float|numeric-string', 'float|int|numeric-string'],
  string: ['string', 'string|Stringable'],
  bool: ['bool|0|1', "bool|0|1|'0'|'1'"],
  json: ['string', 'string|Stringable'],
  date: ['string', 'string|DateTimeInterface'],
  unknown: ['mixed', 'mixed'],
};
const EXPRESSION = 'Illuminate\\Contracts\\Database\\Query\\Expression';

function columnConversion(project: Project, { kind, isUnsigned, values }: Column): Conversion {
  const [read, write] = COLUMNS[kind];
  const listed = values?.length ? values.map(quoted).join('|') : undefined;
  return {
    read: project.parseType(listed ?? (kind === 'int' && isUnsigned ? 'int<0, max>' : read)),
    write: project.parseType(`${listed === undefined ? write : `${listed}|BackedEnum`}|${EXPRESSION}`),
  };
}

function isTimestamp(project: Project, info: ClassInfo, name: string): boolean {
  const named = (constant: string, usual: string): boolean => {
    const type = info.constant(constant);
    return (type ? stringIn(project, type) : usual) === name;
  };
  if (info.isA(SOFT_DELETES) && named('DELETED_AT', 'deleted_at')) return true;
  const usesTimestamps = info.property('timestamps')?.initializer()?.value !== false;
  return usesTimestamps && (named('CREATED_AT', 'created_at') || named('UPDATED_AT', 'updated_at'));
}

/** An attribute as it is stored and cast, before any accessor. */
function storedAttribute(project: Project, info: ClassInfo, name: string): Conversion | undefined {
  return project.remember(`attribute ${info.name} ${name}`, () => {
    const table = tableOf(project, info);
    const column = table?.columns.get(name);
    const casts = castsOf(project, info);
    const isDate = isTimestamp(project, info, name) && (column !== undefined || table?.isOpen !== false);
    const isCast = casts.byName.has(name);
    let conversion = isCast
      ? conversionOf(project, casts.byName.get(name))
      : isDate
        ? dateConversion(project)
        : undefined;
    if (!conversion && column) {
      const mixed = project.parseType('mixed');
      const plain = columnConversion(project, column);
      // A cast that cannot be read may be this column's, and an inbound one takes what it likes.
      conversion = casts.isOpen ? { read: mixed, write: mixed } : isCast ? { ...plain, write: mixed } : plain;
    }
    if (!conversion) return undefined;
    const { read, write, decidesNull } = conversion;
    // Without its column, a cast attribute may be null, but is not held to be.
    const takesNull = column?.isNullable ?? true;
    const givesNull = (column?.isNullable ?? isDate) && !decidesNull;
    return { read: givesNull ? nullable(project, read) : read, write: takesNull ? nullable(project, write) : write };
  });
}

/** A column, a cast or an accessor. */
export function attributeType(project: Project, model: Type, name: string, isWrite = false): Type | undefined {
  const info = project.classOf(model);
  if (!info) return undefined;
  const accessor = accessorOf(project, info, model, name);
  const side = isWrite ? 'write' : 'read';
  return (
    accessor?.[side] ??
    storedAttribute(project, info, name)?.[side] ??
    (accessor &&
      project.parseType(isWrite && accessor.isReadOnly && tableOf(project, info)?.isOpen === false ? 'never' : 'mixed'))
  );
}

const AGGREGATES: Readonly<Record<string, string>> = {
  count: 'int<0, max>',
  exists: 'bool',
  sum: 'float|int|numeric-string|null',
  avg: 'float|int|numeric-string|null',
  min: 'mixed',
  max: 'mixed',
};

/** What `withCount` and its kin add: `posts_count`, `posts_sum_votes`. */
function aggregateType({ project, receiver, name }: Member): Type | undefined {
  for (const { index, 1: whole, 2: ofColumn } of name.matchAll(/_(?:(count|exists)$|(sum|avg|min|max)(?=_.))/g)) {
    const prefix = name.slice(0, index);
    if (namedRelation(project, receiver, camel(prefix)) ?? namedRelation(project, receiver, prefix))
      return project.parseType(AGGREGATES[whole ?? ofColumn ?? ''] ?? 'mixed');
  }
  return undefined;
}

/** In a model's tags, `Collection|Post[]` is the editors' spelling of a collection of posts. */
function withElements(project: Project, type: Type): Type {
  const members = project.membersOf(type);
  const [array, collection] = ['array', ENUMERABLE].map((text) => members.find((each) => isOf(project, each, text)));
  if (!array || !collection) return type;
  const value = project.parseType('value-of<A>', { A: array });
  const described = holding(project, collection, { key: project.parseType('int'), value }) ?? collection;
  return project.union([described, ...members.filter((each) => each !== array && each !== collection)]);
}

function modelProperty(member: Member): Type | false | undefined {
  const { project, class: info, receiver, name, isWrite, documented: tagged } = member;
  if (tagged) {
    const documented = withElements(project, tagged);
    // A tag says what is read. The casts still convert what is written.
    const accepted = isWrite && attributeType(project, receiver, name, true);
    return accepted && !project.isMixed(accepted) ? project.union([documented, accepted]) : documented;
  }
  const relation = namedRelation(project, receiver, name);
  const known =
    attributeType(project, receiver, name, isWrite) ??
    (relation ? loadedValue(project, relation) : aggregateType(member));
  if (known || info.isIncomplete) return known;
  // `$model->{'options->theme'}` names a key in a JSON column.
  const isClosed =
    tableOf(project, info)?.isOpen === false && !name.includes('->') && !castsOf(project, info).byName.has(name);
  if ((isClosed || name === 'pivot') && isPivotName(project, name)) {
    // A receiver that came straight from the relation knows its pivot's class.
    const knowsPivot = project.isSubtype(receiver, project.parseType(`object{${quoted(name)}: mixed}`));
    return !knowsPivot && project.parseType(`${RELATIONS}\\Pivot`);
  }
  const hasOwnAccessor = (isWrite ? ['__set', 'setAttribute'] : ['__get', 'getAttribute']).some((each) =>
    isOverridden(info, each),
  );
  const isMissing =
    isClosed &&
    !hasOwnAccessor &&
    !mayBeRelation(project, info, receiver, name) &&
    !isAddedAttribute(project, info, name);
  return !isMissing && project.parseType('mixed');
}

export const ATTRIBUTES: Topic = { classes: { [MODEL]: { property: modelProperty } } };
