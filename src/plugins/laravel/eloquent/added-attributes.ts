// The attributes that code adds to a model without a column: aliases in queries, pivots, and values set by name.
import type { ClassInfo, Project } from '../../api/project.js';
import { type Registration, registrationsOf } from '../container/registrations.js';
import { argumentOf, descendants, entriesOf, stringOf } from '../syntax.js';

const SELECTING = [
  'select',
  'addSelect',
  'selectRaw',
  'withCount',
  'loadCount',
  'withSum',
  'withAvg',
  'withMin',
  'withMax',
  'withExists',
];
/** The methods that take the name by itself, with its position. */
const NAMING: Readonly<Record<string, number>> = { selectSub: 1, setAttribute: 0, setRelation: 0 };

/** A chain that starts at a class serves only that model. Any other may serve every model. */
function mayServe(info: ClassInfo, { target, object }: Registration): boolean {
  let root = object;
  while (root?.kind === 'method-call') root = root.target;
  const className = target ?? (root?.kind === 'static-call' ? root.class : undefined);
  return className === undefined || info.isA(className);
}

function aliasesIn({ args }: Registration): string[] {
  const nodes = descendants(args.map(({ value }) => value));
  const texts = nodes.flatMap((node) => (node.kind === 'other' ? (stringOf(node) ?? []) : []));
  // An alias follows `as` or a parenthesis, and a column of a joined table a dot.
  const named = /(?:\sas\s+[`"']?|\)\s+(?=\w+\s*(?:,|$))|^\w+\.(?=\w+$))(\w+)/gi;
  const aliases = texts.flatMap((text) => Array.from(text.matchAll(named), ([, alias = '']) => alias));
  // A subquery is named by its key.
  return [...aliases, ...args.flatMap(({ value }) => [...entriesOf(value).keys()])];
}

export function isAddedAttribute(project: Project, info: ClassInfo, name: string): boolean {
  const calls = (method: string): Registration[] =>
    registrationsOf(project, method).filter((call) => mayServe(info, call));
  return (
    SELECTING.some((method) => calls(method).some((call) => aliasesIn(call).includes(name))) ||
    Object.entries(NAMING).some(([method, position]) =>
      calls(method).some(({ args }) => stringOf(argumentOf(args, position)) === name),
    ) ||
    entriesOf(info.property('attributes')?.initializer()).has(name)
  );
}

/** Whether a many-to-many relation may have put its pivot under this name. */
export function isPivotName(project: Project, name: string): boolean {
  return name === 'pivot' || registrationsOf(project, 'as').some(({ args }) => stringOf(argumentOf(args, 0)) === name);
}
