// What a model's casts make of a column, and what they accept.
import type { ClassInfo, MethodInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import type { Type } from '../../api/types.js';
import { dateType } from '../dates.js';
import { COLLECTION, ELOQUENT, MODEL } from '../names.js';
import { isOverridden } from '../rules.js';
import { argumentOf, descendants, onlyResultOf, resultsOf, stringOf } from '../syntax.js';
import { isOf, resultOf, withoutNull } from '../types.js';

/** Neither includes null, unless the cast itself may give it. */
export interface Conversion {
  readonly read: Type;
  readonly write: Type;
  /** The cast's class also sees null, and says what it makes of it. */
  readonly decidesNull?: boolean;
}

export interface Casts {
  /** By attribute. A cast that is computed is undefined. */
  readonly byName: ReadonlyMap<string, string | undefined>;
  /** Some casts have computed names. */
  readonly isOpen: boolean;
}

const CASTS = `${ELOQUENT}\\Casts`;
const CONTRACTS = 'Illuminate\\Contracts\\Database\\Eloquent';
const NUMBER = 'float|int|numeric-string';
const TEXT = 'string|Stringable';
const DATE = 'DateTimeInterface|string|int';
const JSON_LIKE = 'array|object';

/** Each cast's names, what it gives and what it accepts. */
const SIMPLE: readonly (readonly [names: string, read: string, write: string])[] = [
  ['int integer', 'int', 'int|numeric-string'],
  ['real float double', 'float', NUMBER],
  ['decimal', 'numeric-string', NUMBER],
  ['string', 'string', `${TEXT}|int|float`],
  ['encrypted hashed', 'string', TEXT],
  ['bool boolean', 'bool', "bool|0|1|'0'|'1'"],
  ['object', 'stdClass', JSON_LIKE],
  ['array json', 'array', JSON_LIKE],
  ['collection', `${COLLECTION}<array-key, mixed>`, JSON_LIKE],
  ['immutable_date immutable_datetime', 'Carbon\\CarbonImmutable', DATE],
  ['timestamp', 'int', DATE],
  [`${CASTS}\\AsArrayObject ${CASTS}\\AsEncryptedArrayObject`, `${CASTS}\\ArrayObject<array-key, mixed>`, JSON_LIKE],
  [`${CASTS}\\AsStringable`, 'Illuminate\\Support\\Stringable', TEXT],
];

export function castsOf(project: Project, model: ClassInfo): Casts {
  return project.remember(`casts ${model.name}`, () => {
    const byName = new Map<string, string | undefined>();
    let isOpen = isOverridden(model, 'getCasts');
    const read = (node: Syntax | undefined): void => {
      if (node?.kind === 'array') {
        for (const { key, value, spread } of node.items) {
          const name = stringOf(key);
          if (name !== undefined) byName.set(name, castNamedBy(value));
          else read(spread ? value : undefined);
        }
      } else if (node?.kind === 'call' && node.name === 'array_merge') node.args.forEach(({ value }) => read(value));
      else if (node?.kind === 'static-call' && node.name === 'casts') readMethod(project.findClass(node.class ?? ''));
      else if (node?.value instanceof Map) for (const [name, cast] of node.value) byName.set(name, String(cast));
      else isOpen = true;
    };
    const seen = new Set<ClassInfo>();
    const readMethod = (info: ClassInfo | undefined): void => {
      const method = info?.method('casts');
      if (!method || seen.has(method.owner)) return;
      seen.add(method.owner);
      resultsOf(method.body()).forEach(read);
    };
    const declared = model.property('casts')?.initializer();
    if (declared) read(declared);
    readMethod(model);
    for (const node of descendants(initializersOf(model).flatMap((method) => method.body()))) {
      if (node.kind === 'method-call' && node.name === 'mergeCasts') read(argumentOf(node.args, 0));
    }
    return { byName, isOpen };
  });
}

/** The methods that Eloquent runs on each new model, one for each trait. */
function initializersOf(model: ClassInfo | undefined): MethodInfo[] {
  if (!model || model.name === MODEL) return [];
  return [...initializersOf(model.parent), ...model.ownMethods().filter(({ name }) => name.startsWith('initialize'))];
}

/** `AsCollection::using(Options::class)` and its kin give the class's name and their arguments. */
function castNamedBy(node: Syntax): string | undefined {
  if (node.kind !== 'static-call' || node.class === undefined) return stringOf(node);
  const args = node.args.map(({ value }) => stringOf(value) ?? '');
  const isCollectionOf = node.name === 'of' && /As(Encrypted)?Collection$/.test(node.class);
  return `${node.class}:${(isCollectionOf ? ['', ...args] : args).join()}`;
}

export function dateConversion(project: Project): Conversion {
  return { read: dateType(project), write: project.parseType(DATE) };
}

/** Undefined for a cast that leaves what is read alone. */
export function conversionOf(project: Project, cast: string | undefined): Conversion | undefined {
  const [name = '', argument = ''] = cast?.replace(/^encrypted:/, '').split(':') ?? [];
  if (name === 'date' || name === 'datetime') return dateConversion(project);
  const [, read, write] = SIMPLE.find(([names]) => names.toLowerCase().split(' ').includes(name.toLowerCase())) ?? [];
  if (read && write) return { read: project.parseType(read), write: project.parseType(write) };
  const info = project.findClass(name);
  if (info?.kind === 'enum')
    return {
      read: info.type(),
      write: project.parseType(info.isA('BackedEnum') ? 'E|value-of<E>' : 'E|string', { E: info.type() }),
    };
  if (info?.isA(`${CONTRACTS}\\CastsInboundAttributes`)) return undefined;
  const mixed = project.parseType('mixed');
  return (
    (info && (collectionCast(project, info, argument) ?? classCast(project, info))) ?? { read: mixed, write: mixed }
  );
}

function collectionCast(project: Project, { name }: ClassInfo, argument: string): Conversion | undefined {
  const [first, second] = argument.split(',').map((each) => (each ? project.findClass(each) : undefined));
  const write = project.parseType(JSON_LIKE);
  const holding = (holder: string, item: ClassInfo | undefined): Conversion => ({
    read: project.parseType(`${holder}<array-key, T>`, { T: item?.type() ?? project.parseType('mixed') }),
    write,
  });
  if (name === `${CASTS}\\AsEnumCollection`) return holding(COLLECTION, first);
  if (name === `${CASTS}\\AsEnumArrayObject`) return holding(`${CASTS}\\ArrayObject`, first);
  if (name !== `${CASTS}\\AsCollection` && name !== `${CASTS}\\AsEncryptedCollection`) return undefined;
  return first && first.name !== COLLECTION ? { read: first.type(), write } : holding(COLLECTION, second);
}

function classCast(project: Project, info: ClassInfo): Conversion | undefined {
  const caster = info.isA(`${CONTRACTS}\\Castable`) ? casterOf(project, info) : info.type();
  const [get, set] = ['get', 'set'].map((name) => {
    const method = caster && project.methodOf(caster, name);
    return method && project.signatureOf(method);
  });
  if (!get) return undefined;
  const write = set?.params[2]?.type ?? project.parseType('mixed');
  // The contract adds null to what a cast gives, though it only comes from a column that can hold it.
  const decidesNull = !project.isSubtype(project.parseType('null'), get.returns);
  return { read: withoutNull(project, get.returns), write, decidesNull };
}

function casterOf(project: Project, castable: ClassInfo): Type | undefined {
  const method = castable.method('castUsing');
  const result = onlyResultOf(method);
  const name = result?.kind === 'new' ? result.class : stringOf(result);
  if (name !== undefined) return project.findClass(name)?.type();
  return (
    method &&
    project.membersOf(resultOf(project, method, castable.type())).find((each) => isOf(project, each, 'object'))
  );
}
