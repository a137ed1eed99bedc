// Constructors for objects, class names, callables and iterables.
import type { Hierarchy } from './hierarchy.js';
import type {
  Atom,
  CallableType,
  ClassFlavor,
  ClassStringType,
  ClassType,
  EnumCaseType,
  Field,
  InferenceSite,
  IterableType,
  Key,
  ObjectType,
  Parameter,
  Signature,
  Type,
  WideningLimit,
} from './model.js';
import { MIXED } from './scalars.js';

export const NO_FIELDS: ReadonlyMap<Key, Field> = new Map();
const NONE: readonly never[] = [];

export function objectShape(fields: ReadonlyMap<Key, Field>, methods: readonly string[] = NONE): ObjectType {
  return { kind: 'object', fields, methods };
}

export const OBJECT = objectShape(NO_FIELDS);

type ClassDetails = Partial<Pick<ClassType, 'variances' | 'wideningLimits' | 'isStatic'>>;

export function classType(name: string, args: readonly Type[] = NONE, details?: ClassDetails): ClassType {
  return {
    kind: 'class',
    name,
    args,
    variances: details?.variances?.some(Boolean) ? details.variances : undefined,
    wideningLimits: details?.wideningLimits?.some(Boolean) ? details.wideningLimits : undefined,
    isStatic: details?.isStatic ?? false,
  };
}

export function withStatic(type: ClassType, isStatic: boolean): ClassType {
  return type.isStatic === isStatic ? type : classType(type.name, type.args, { ...type, isStatic });
}

/** The sites of both, each once, in a stable order. */
export function mergeSites(a: WideningLimit, b: WideningLimit): readonly InferenceSite[] {
  const added = b.sites.filter(({ id }) => !a.sites.some((site) => site.id === id));
  return added.length === 0 ? a.sites : [...a.sites, ...added].sort((x, y) => (x.id < y.id ? -1 : 1));
}

export function enumCase(name: string, caseName: string): EnumCaseType {
  return { kind: 'enum-case', name, case: caseName };
}

export function classString(of: Type, exact = false, flavor: ClassFlavor = 'class'): ClassStringType {
  return { kind: 'class-string', of, exact, flavor };
}

export const CLASS_STRING = classString(OBJECT);

export function callableType(isClosure: boolean, signature?: Signature, isPure = false): CallableType {
  return { kind: 'callable', isClosure, isPure, signature };
}

export const CALLABLE = callableType(false);
export const CLOSURE = callableType(true);

/** An instance of a class. `Closure` has a kind of its own, which can carry a signature. */
export function instanceOf(name: string): ClassType | CallableType {
  return name === 'Closure' ? CLOSURE : classType(name);
}

export function parameterOf(type: Type, name = ''): Parameter {
  return { name, type, optional: false, variadic: false, byRef: false };
}

export function signatureOf(params: readonly Parameter[], returns: Type): Signature {
  return { templates: NONE, params, returns, assertions: NONE };
}

/** The parameter that takes the argument at a position. */
export function parameterAt(params: readonly Parameter[], position: number): Parameter | undefined {
  const last = params.at(-1);
  return params[position] ?? (last?.variadic ? last : undefined);
}

export function iterableOf(key: Type, value: Type): IterableType {
  return { kind: 'iterable', key, value };
}

export const ITERABLE = iterableOf(MIXED, MIXED);

export function partsOf(type: Atom): readonly Atom[] {
  return type.kind === 'intersection' ? type.parts : [type];
}

/** Joins parts as they are. `intersect` is the operation that also simplifies. */
export function intersectionOf(atoms: readonly Atom[]): Atom {
  const parts = atoms.flatMap(partsOf);
  return parts.length > 1 ? { kind: 'intersection', parts } : (parts[0] ?? OBJECT);
}

/** The class of an atom that is an instance of exactly one named class. */
export function asClass(type: Type): ClassType | undefined {
  if (type.kind === 'class') return type;
  if (type.kind === 'enum-case') return classType(type.name);
  return type.kind === 'callable' && type.isClosure ? classType('Closure') : undefined;
}

export function isObject(type: Type): boolean {
  if (type.kind === 'intersection') return type.parts.some(isObject);
  return (
    type.kind === 'class' ||
    type.kind === 'object' ||
    type.kind === 'enum-case' ||
    (type.kind === 'callable' && type.isClosure)
  );
}

/** The one callable that a value is, or names. In an intersection, a part with a signature is preferred. */
export function asCallable(h: Hierarchy, type: Type): CallableType | undefined {
  if (type.kind === 'union' || type.kind === 'never') return undefined;
  const found = partsOf(type).flatMap((part) => (part.kind === 'callable' ? part : (h.callableOf(part) ?? [])));
  return found.find((callable) => callable.signature) ?? found[0];
}
