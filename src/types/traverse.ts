// Walks over the parts of a type.
import { makeArray } from './arrays.js';
import type { Atom, Field, Key, Signature, TemplateDecl, Type } from './model.js';
import { classString, classType, intersectionOf, iterableOf, objectShape } from './objects.js';
import { ARRAY_KEY, isTolerated, NEVER } from './scalars.js';
import { boundOf, isSymbolic } from './templates.js';
import { mapMembers, membersOf, someMember } from './union.js';

export function signatureParts({ params, returns, assertions }: Signature): Type[] {
  const parts = [returns];
  for (const param of params) parts.push(param.type, param.outType ?? NEVER, param.closureThis ?? NEVER);
  for (const { test } of assertions) if (test !== 'truthy') parts.push(test);
  return parts;
}

export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'union':
      return type.members;
    case 'intersection':
      return type.parts;
    case 'array':
      return [type.key, type.value, ...Array.from(type.fields.values(), (field) => field.type)];
    case 'object':
      return Array.from(type.fields.values(), (field) => field.type);
    case 'iterable':
      return [type.key, type.value];
    case 'class':
    case 'alias':
      return type.args;
    case 'class-string':
      return [type.of];
    case 'callable':
      return type.signature ? signatureParts(type.signature) : [];
    case 'template':
      return type.narrowed ? [type.narrowed] : [];
    case 'computed':
      return type.narrowed ? [...type.operands, type.narrowed] : type.operands;
    default:
      return [];
  }
}

export const Feature = { Template: 1, Static: 2, Site: 4, Error: 8, Conditional: 16, Alias: 32 } as const;

/** Which `Feature`s occur anywhere in a type, so that walks can skip types without them. */
export function featuresOf(type: Type): number {
  if (type.features !== undefined) return type.features;
  let features = 0;
  if (type.kind === 'template') features = Feature.Template;
  else if (type.kind === 'mixed') features = (type.isError ? Feature.Error : 0) | (type.sites ? Feature.Site : 0);
  else if (type.kind === 'computed' && type.operator === 'conditional') features = Feature.Conditional;
  else if (type.kind === 'alias') features = Feature.Alias;
  else if (type.kind === 'class')
    features = (type.isStatic ? Feature.Static : 0) | (type.wideningLimits ? Feature.Site : 0);
  else if (type.kind === 'callable' && (type.site ?? type.wideningLimit)) features = Feature.Site;
  for (const child of childrenOf(type)) features |= featuresOf(child);
  return (type.features = features);
}

export function hasTemplates(type: Type): boolean {
  return (featuresOf(type) & Feature.Template) !== 0;
}

export function templatesIn(type: Type, found = new Set<TemplateDecl>()): Set<TemplateDecl> {
  if (!hasTemplates(type)) return found;
  if (type.kind === 'template') found.add(type.decl);
  for (const child of childrenOf(type)) templatesIn(child, found);
  return found;
}

export function mentions(type: Type, test: (decl: TemplateDecl) => boolean): boolean {
  if (!hasTemplates(type)) return false;
  return (type.kind === 'template' && test(type.decl)) || childrenOf(type).some((child) => mentions(child, test));
}

type Change = (type: Type) => Type;

function mapFields(fields: ReadonlyMap<Key, Field>, change: Change): ReadonlyMap<Key, Field> {
  if (fields.size === 0) return fields;
  const changed = new Map<Key, Field>();
  for (const [key, field] of fields) changed.set(key, { ...field, type: change(field.type) });
  return changed;
}

export function mapSignature(signature: Signature, change: Change, changeInput: Change = change): Signature {
  return {
    templates: signature.templates,
    params: signature.params.map((param) => ({
      name: param.name,
      type: changeInput(param.type),
      optional: param.optional,
      variadic: param.variadic,
      byRef: param.byRef,
      inferFrom: param.inferFrom && changeInput(param.inferFrom),
      callback: param.callback && changeInput(param.callback),
      outType: param.outType && change(param.outType),
      defaultType: param.defaultType,
      closureThis: param.closureThis && change(param.closureThis),
      subject: param.subject,
      docblockOnly: param.docblockOnly,
    })),
    returns: change(signature.returns),
    assertions: signature.assertions.map((each) =>
      each.test === 'truthy' ? each : { ...each, test: change(each.test) },
    ),
    ifThisIs: signature.ifThisIs && change(signature.ifThisIs),
    thisOut: signature.thisOut && change(signature.thisOut),
  };
}

/** Rebuilds a container with changed parts. Symbolic types are left to `substitute`, which can evaluate them. */
export function mapChildren(type: Type, change: Change): Type {
  switch (type.kind) {
    case 'union':
      return mapMembers(type, change);
    case 'intersection':
      return intersectionOf(type.parts.map((part) => atomOr(change(part), part)));
    case 'array': {
      const key = change(type.key);
      const fields = mapFields(type.fields, change);
      return makeArray({
        ...type,
        fields,
        key: key.kind === 'mixed' && !key.isError ? ARRAY_KEY : key,
        value: change(type.value),
      });
    }
    case 'object':
      return objectShape(mapFields(type.fields, change), type.methods);
    case 'iterable':
      return iterableOf(change(type.key), change(type.value));
    case 'class':
      return type.args.length > 0 ? classType(type.name, type.args.map(change), type) : type;
    case 'alias':
      return { kind: 'alias', name: type.name, owner: type.owner, args: type.args.map(change), expand: type.expand };
    case 'class-string':
      return classString(change(type.of), type.exact, type.flavor);
    case 'callable':
      return type.signature ? { ...type, signature: mapSignature(type.signature, change) } : type;
    default:
      return type;
  }
}

function atomOr(type: Type, fallback: Atom): Atom {
  return type.kind === 'union' || type.kind === 'never' ? fallback : type;
}

/** Unrolls a recursive alias by one step. */
export function unalias(type: Type): Type {
  if (type.kind === 'alias') return type.expand(type.args);
  return type.kind === 'union' &&
    featuresOf(type) & Feature.Alias &&
    someMember(type, (member) => member.kind === 'alias')
    ? mapMembers(type, unalias)
    : type;
}

/** What a value can be at run time: replaces templates and operators at the top of a type by their bounds. */
export function concrete(type: Type): Type {
  if (isSymbolic(type)) return concrete(boundOf(type));
  if (type.kind === 'alias') return concrete(unalias(type));
  return type.kind === 'union' ? mapMembers(type, concrete) : type;
}

/** The members that a use of a value must allow for: those of `concrete(type)`, without tolerated failures. */
export function usedMembers(type: Type): Atom[] {
  return membersOf(concrete(type)).filter((atom) => !isTolerated(atom));
}
