// Resolves a name with type arguments: a built-in one, an alias or a class.
import type { TypeNode, TypeNodeOf } from '../../parser/docblock/ast.js';
import { arrayOf, listOf, makeArray } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import type { Atom, ClassFlavor, Operator, Type } from '../../types/model.js';
import { classString, isObject, iterableOf } from '../../types/objects.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, intRange, isError, literalValue, MIXED, NEVER } from '../../types/scalars.js';
import { classStringOf } from '../../types/substitute.js';
import { isSymbolic, templateType } from '../../types/templates.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers, someMember, union } from '../../types/union.js';
import { described } from '../members/described.js';
import { resolveAlias } from './aliases.js';
import { resolveClass } from './class-names.js';
import { declareTemplates, type DocScope, fullClassName, invalid, resolveType } from './docblock-type.js';

type GenericNode = TypeNodeOf<'generic'>;

interface Keyword {
  readonly arity: readonly [least: number, most: number];
  readonly build: (args: readonly Type[], scope: DocScope, node: GenericNode) => Type;
}

const isUnknown = (atom: Atom): boolean => atom.kind === 'mixed';
const isKey = (atom: Atom): boolean => ['int', 'string', 'class-string', 'coarse', 'mixed'].includes(atom.kind);
const hasEntries = (atom: Atom): boolean =>
  atom.kind === 'array' || atom.kind === 'iterable' || isObject(atom) || isUnknown(atom);

function array(nonEmpty: boolean): Keyword {
  const build: Keyword['build'] = (args, scope, node) => {
    const [key = ARRAY_KEY, value = MIXED] = args.length > 1 ? args : [ARRAY_KEY, ...args];
    const isValid = !someMember(key, (atom) => !isKey(atom) && !isSymbolic(atom) && atom.kind !== 'alias');
    if (!isValid)
      invalid(scope, node.args[0]?.type ?? node, `An array key is an int or a string, not ${printType(key)}`);
    return arrayOf(isValid ? toArrayKey(key) : ARRAY_KEY, value, nonEmpty);
  };
  return { arity: [1, 2], build };
}

function className(flavor: ClassFlavor): Keyword {
  const build: Keyword['build'] = ([of = MIXED], scope, node) => {
    const isValid = everyMember(
      of,
      (atom) =>
        isSymbolic(atom) || isObject(atom) || isUnknown(atom) || atom.kind === 'callable' || atom.kind === 'iterable',
    );
    scope.notes?.markOnlyNamed(node);
    if (!isValid) return invalid(scope, node, `${node.name} needs a class, not ${printType(of)}`);
    return mapMembers(of, (atom) =>
      isUnknown(atom) ? classStringOf(scope.codebase, atom) : classString(atom, false, flavor),
    );
  };
  return { arity: [1, 1], build };
}

function operator(name: Exclude<Operator, 'conditional'>, needs: string, allows: (atom: Atom) => boolean): Keyword {
  const build: Keyword['build'] = (args, scope, node) => {
    const [operand = NEVER] = args;
    if (!everyMember(operand, (atom) => isSymbolic(atom) || everyMember(concrete(atom), allows))) {
      return invalid(scope, node, `${name} needs ${needs}, not ${printType(operand)}`);
    }
    const written = node.args[0]?.type;
    const fault = scope.notes?.faults.at(-1);
    const isMissing =
      written?.kind === 'constant' && fault?.issue === 'UndefinedConstant' && fault.start === written.start;
    if (isMissing)
      scope.notes?.fault(
        'UnresolvableConstant',
        node,
        `${name} cannot be worked out without the constant ${written.name}`,
      );
    return isError(operand) ? operand : compute(scope.codebase, name, args);
  };
  return { arity: [1, 1], build };
}

const INT_MASK = operator('int-mask-of', 'integers', (atom) => atom.kind === 'int' || isUnknown(atom));
const isObjectLike = (atom: Atom): boolean => isObject(atom) || isUnknown(atom);

const KEYWORDS = new Map<string, Keyword>(
  Object.entries({
    array: array(false),
    'associative-array': array(false),
    'non-empty-array': array(true),
    list: { arity: [1, 1], build: ([value = MIXED]) => listOf(value) },
    'non-empty-list': { arity: [1, 1], build: ([value = MIXED]) => listOf(value, true) },
    iterable: { arity: [1, 2], build: (args) => iterableOf(args.at(-2) ?? MIXED, args.at(-1) ?? MIXED) },
    'arraylike-object': {
      arity: [1, 2],
      build: (args, scope, node) => {
        const entry = [args.at(-2) ?? MIXED, args.at(-1) ?? MIXED];
        const part = (name: string, given: readonly Type[]): Atom =>
          resolveClass(scope, { name, at: node, inDocblock: true, args: given }) as Atom;
        return {
          kind: 'intersection',
          parts: [part('Traversable', entry), part('ArrayAccess', entry), part('Countable', [])],
        };
      },
    },
    'class-string': className('class'),
    'interface-string': className('interface'),
    'trait-string': className('trait'),
    'enum-string': className('enum'),
    'key-of': operator('key-of', 'an array', hasEntries),
    'value-of': operator('value-of', 'an array or an enum', hasEntries),
    new: operator(
      'new',
      'a class name',
      (atom) => atom.kind === 'class-string' || atom.kind === 'string' || isUnknown(atom),
    ),
    'properties-of': operator('properties-of', 'a class', isObjectLike),
    'public-properties-of': operator('public-properties-of', 'a class', isObjectLike),
    'protected-properties-of': operator('protected-properties-of', 'a class', isObjectLike),
    'private-properties-of': operator('private-properties-of', 'a class', isObjectLike),
    'int-mask-of': INT_MASK,
    'int-mask': { arity: [1, Infinity], build: (args, scope, node) => INT_MASK.build([union(args)], scope, node) },
    'template-type': { arity: [3, 3], build: (args, scope) => compute(scope.codebase, 'template-type', args) },
    __benevolent: { arity: [1, 1], build: ([type = MIXED]) => type },
  } satisfies Record<string, Keyword>),
);

export function resolveGeneric(node: GenericNode, scope: DocScope): Type {
  const lower = node.name.toLowerCase();
  if (lower === 'int' || lower === 'integer') return resolveRange(node, scope);
  if (lower === 'class-string-map') return resolveClassMap(node, scope);
  const args = node.args.map(({ type }) => resolveType(type, scope));
  const keyword = KEYWORDS.get(lower);
  if (keyword) {
    const [least, most] = keyword.arity;
    if (args.length >= least && args.length <= most) return keyword.build(args, scope, node);
    return invalid(
      scope,
      node,
      `${node.name} takes ${least === most ? least : `${least} to ${most}`} type arguments, not ${args.length}`,
    );
  }
  const known =
    resolveAlias(node.name, args, node, scope) ??
    (node.name.includes('-') ? described(scope.codebase, (each) => each.type(node.name, args)) : undefined);
  if (known) return known;
  const template = scope.templates.get(node.name);
  if (template) {
    scope.notes?.fault('TooManyTemplateParams', node, `${node.name} is a template, and takes no type arguments`);
    return template;
  }
  if (node.name.includes('-') || ['string', 'bool', 'float', 'mixed', 'object'].includes(lower)) {
    return invalid(scope, node, `${node.name} takes no type arguments`);
  }
  const name = fullClassName(node.name, scope);
  const limits = node.args.map(({ limit }, index) => {
    const isInherited = limit?.kind === 'name' && limit.name === 'satisfied-by';
    return isInherited ? undefined : limit && args[index] && resolveType(limit, scope);
  });
  return resolveClass(scope, {
    name,
    at: node,
    inDocblock: true,
    args,
    variances: node.args.map((arg) => arg.variance),
    limits,
  });
}

function resolveRange(node: GenericNode, scope: DocScope): Type {
  const end = (part: TypeNode | undefined, open: string, infinity: number): number | undefined => {
    if (part?.kind === 'name') return part.name === open ? infinity : undefined;
    if (part?.kind === 'int') return part.value;
    const type = part?.kind === 'constant' ? resolveType(part, scope) : undefined;
    return type?.kind === 'int' ? (literalValue(type) as number | undefined) : undefined;
  };
  const [min, max] = [end(node.args[0]?.type, 'min', -Infinity), end(node.args[1]?.type, 'max', Infinity)];
  if (node.args.length !== 2 || min === undefined || max === undefined) {
    return invalid(scope, node, 'A range is int<A, B>, where A is an integer or min, and B an integer or max');
  }
  return min <= max ? intRange(min, max) : invalid(scope, node, `The range is empty: ${min} is greater than ${max}`);
}

function resolveClassMap(node: GenericNode, outer: DocScope): Type {
  const [key, value] = node.args.map((arg) => arg.type);
  if (key?.kind !== 'name' || !value || node.args.length > 2)
    return invalid(outer, node, 'A class map is class-string-map<T as Bound, Value>');
  const binds = node.binds ?? { ...key, variance: 'invariant', widens: false };
  const [[keyTemplate], scope] = declareTemplates(
    [{ ...binds, bound: binds.bound ?? { ...key, name: 'object' } }],
    'class-map',
    node.name,
    outer,
    outer.names,
  );
  return makeArray({
    key: keyTemplate && classString(templateType(keyTemplate)),
    value: resolveType(value, scope),
    keyTemplate,
  });
}
