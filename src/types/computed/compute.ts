// Type operators. Each is evaluated once its operands hold no templates, and is kept with a bound until then.
import { asAncestor } from '../ancestry.js';
import type { Hierarchy } from '../hierarchy.js';
import type { Operator, Type } from '../model.js';
import { asClass, OBJECT, objectShape } from '../objects.js';
import { INT, intLiteral, intRange, literalValue, MIXED, NEVER } from '../scalars.js';
import { isSymbolic } from '../templates.js';
import { concrete } from '../traverse.js';
import { mapMembers, membersOf, someMember, union } from '../union.js';
import { keyOf, offsetOf, valueOf } from './key-of.js';
import { propertiesOf } from './properties-of.js';

type Evaluate = (h: Hierarchy, first: Type, second: Type, third: Type) => Type;

const OPERATORS: Record<Exclude<Operator, 'conditional'>, Evaluate> = {
  'key-of': keyOf,
  'value-of': valueOf,
  offset: offsetOf,
  new: (_, names) => mapMembers(names, (name) => (name.kind === 'class-string' ? name.of : OBJECT)),
  'template-type': templateArgument,
  'int-mask-of': (_, flags) => intMask(flags),
  'class-constant': (h, owner, name) =>
    mapMembers(owner, (member) => {
      const named = member.kind === 'class-string' ? concrete(member.of) : member;
      return h.constantsOf(asClass(named)?.name ?? '', String(literalValue(name))) ?? MIXED;
    }),
  'named-field': (_, shape, key, written) => mapMembers(key, (name) => withFieldName(shape, written, name)),
  'properties-of': (h, type) => propertiesOf(h, type, undefined),
  'public-properties-of': (h, type) => propertiesOf(h, type, 'public'),
  'protected-properties-of': (h, type) => propertiesOf(h, type, 'protected'),
  'private-properties-of': (h, type) => propertiesOf(h, type, 'private'),
};

export function compute(h: Hierarchy, operator: Exclude<Operator, 'conditional'>, operands: readonly Type[]): Type {
  const [first = NEVER, second = NEVER, third = NEVER] = operands.map(concrete);
  const result = OPERATORS[operator](h, first, second, third);
  const dependsOnClass = operator === 'class-constant' || operator.endsWith('properties-of');
  const waits = operands.some((operand) =>
    someMember(
      operand,
      (member) => isSymbolic(member) || (dependsOnClass && member.kind === 'class' && member.isStatic),
    ),
  );
  return waits ? { kind: 'computed', operator, operands, bound: result, narrowed: undefined } : result;
}

function templateArgument(h: Hierarchy, subject: Type, ancestor: Type, name: Type): Type {
  const owner = h.findClass(asClass(ancestor.kind === 'class-string' ? ancestor.of : ancestor)?.name ?? '');
  const index = owner?.templates.findIndex((decl) => decl.name === literalValue(name)) ?? -1;
  const decl = owner?.templates[index];
  if (!owner || !decl) return MIXED;
  return mapMembers(
    subject,
    (member) => (member.kind === 'class' ? asAncestor(h, member, owner.name)?.args[index] : undefined) ?? decl.bound,
  );
}

/** An object shape whose field `written` is named by a template. Unless `name` is one string, the field is unknown. */
function withFieldName(shape: Type, written: Type, name: Type): Type {
  if (shape.kind !== 'object') return shape;
  const [from, to] = [literalValue(written), literalValue(name)];
  return objectShape(
    new Map(
      [...shape.fields].flatMap(([key, field]) =>
        key !== from ? [[key, field]] : typeof to === 'string' ? [[to, field]] : [],
      ),
    ),
  );
}

const MOST_FLAGS = 7;

/** Every combination of the flags, or a range that holds them when they are many. */
function intMask(flags: Type): Type {
  const values = membersOf(flags).map(literalValue);
  if (!values.every((value): value is number => typeof value === 'number' && value >= 0)) return INT;
  const or = (a: number, b: number): number => Number(BigInt(a) | BigInt(b));
  if (values.length > MOST_FLAGS) return intRange(0, values.reduce(or));
  return union(values.reduce((masks, flag) => [...masks, ...masks.map((mask) => or(mask, flag))], [0]).map(intLiteral));
}
