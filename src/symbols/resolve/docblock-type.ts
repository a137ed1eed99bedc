// From a docblock's type AST to a type.
import type { TemplateNode, TypeNode, TypeNodeOf } from '../../parser/docblock/ast.js';
import type { NameContext, Span } from '../../parser/php/ast.js';
import { resolveClassName } from '../../parser/php/names.js';
import { arrayOf, isSealed } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import { conditionalType, evaluateConditional } from '../../types/computed/conditional.js';
import { entryOf } from '../../types/iteration.js';
import type { Assertion, Atom, Parameter, TemplateDecl, Type } from '../../types/model.js';
import { callableType, classType, intersectionOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import {
  ARRAY_KEY,
  BOOL,
  ERROR,
  floatLiteral,
  intLiteral,
  literalValue,
  MIXED,
  NEVER,
  stringLiteral,
} from '../../types/scalars.js';
import { classStringOf, NO_BINDINGS } from '../../types/substitute.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { Feature, featuresOf } from '../../types/traverse.js';
import { exactUnion, mapMembers, membersOf, someMember, union } from '../../types/union.js';
import { described } from '../members/described.js';
import { resolveAlias } from './aliases.js';
import { findNamedClass, resolveClass } from './class-names.js';
import { resolveGeneric } from './generic-keywords.js';
import { DOCBLOCK_KEYWORDS, FALSY, NATIVE_KEYWORDS } from './keywords.js';
import type { TemplateSite, TypeScope } from './scope.js';
import { resolveIntersection, resolveShape } from './shapes.js';

/** A scope together with the imports in force at one docblock. */
export interface DocScope extends TypeScope {
  readonly names: NameContext;
}

export function invalid(scope: TypeScope, at: Span, message: string): Type {
  scope.notes?.fault('InvalidDocblock', at, message);
  return ERROR;
}

/** `A[]|B[]` means an array that holds both, as in phpDocumentor's syntax without parentheses. */
function resolveUnion(members: readonly TypeNode[], resolve: (part: TypeNode) => Type): Type {
  const elements = members.flatMap((member) => (member.kind === 'array-of' ? [member.element] : []));
  if (elements.length < 2) return exactUnion(members.map(resolve));
  const others = members.filter((member) => member.kind !== 'array-of').map(resolve);
  return union([arrayOf(ARRAY_KEY, resolveUnion(elements, resolve)), ...others]);
}

/** In PHPStan's dialect `Crate|Apple[]` is a `Crate` of apples, if the class is iterable and says nothing of its values. */
function withElementTypes({ codebase }: DocScope, node: TypeNodeOf<'union'>, type: Type): Type {
  const [array, other] = membersOf(type).filter((atom) => atom.kind === 'array');
  if (!array || other || !node.members.some(({ kind }) => kind === 'array-of')) return type;
  const isUndescribed = (atom: Atom): boolean =>
    atom.kind === 'class' && atom.args.length === 0 && entryOf(codebase, atom)?.value.kind === 'mixed';
  if (!someMember(type, isUndescribed)) return type;
  const elements = classType('Traversable', [MIXED, array.value]);
  return mapMembers(type, (atom) =>
    atom === array ? NEVER : isUndescribed(atom) ? intersectionOf([atom, elements]) : atom,
  );
}

export function resolveType(node: TypeNode, scope: DocScope): Type {
  const again = (part: TypeNode): Type => resolveType(part, scope);
  switch (node.kind) {
    case 'name':
      return resolveName(node, scope);
    case 'variable':
      if (node.name === 'this') return resolveClass(scope, { name: 'static', at: node, inDocblock: true });
      return scope.subjectOf?.(`$${node.name}`) ?? invalid(scope, node, `There is no parameter $${node.name}`);
    case 'generic':
      return resolveGeneric(node, scope);
    case 'union':
      return node.isPhpstans
        ? withElementTypes(scope, node, resolveUnion(node.members, again))
        : resolveUnion(node.members, again);
    case 'intersection':
      return resolveIntersection(node, scope);
    case 'array-of':
      return arrayOf(ARRAY_KEY, again(node.element));
    case 'offset':
      return resolveOffset(node, scope);
    case 'shape':
      return resolveShape(node, scope);
    case 'callable':
      return resolveCallable(node, scope);
    case 'int':
      return intLiteral(node.value);
    case 'float':
      return floatLiteral(node.value);
    case 'string':
      return stringLiteral(node.value);
    case 'constant':
      return resolveConstant(node, scope);
    case 'conditional':
      return resolveConditional(node, scope);
  }
}

function resolveOffset(node: TypeNodeOf<'offset'>, scope: DocScope): Type {
  const [target, index] = [resolveType(node.target, scope), resolveType(node.index, scope)];
  const key = literalValue(index);
  const isKey = typeof key === 'string' || typeof key === 'number';
  const keys = target.kind === 'array' && isSealed(target) ? [...target.fields.keys()].map(String) : undefined;
  if (isKey && keys && !keys.includes(String(key)))
    return invalid(scope, node, `${printType(target)} has no key ${printType(index)}`);
  return compute(scope.codebase, 'offset', [target, index]);
}

function resolveConditional(node: TypeNodeOf<'conditional'>, scope: DocScope): Type {
  const again = (part: TypeNode): Type => resolveType(part, scope);
  const [then, otherwise] = node.negated ? [node.else, node.then] : [node.then, node.else];
  const target = node.target.kind === 'name' && node.target.name === 'empty' ? FALSY : again(node.target);
  const subject = again(node.subject);
  const type = conditionalType(subject, target, again(then), again(otherwise));
  scope.notes?.conditions.push({ start: node.subject.start, end: node.target.end, subject, target });
  const isDeferred = [subject, target].some((operand) => featuresOf(operand) & (Feature.Template | Feature.Static));
  return isDeferred ? type : evaluateConditional(scope.codebase, type, { types: NO_BINDINGS });
}

export function fullClassName(written: string, scope: DocScope): string {
  return resolveClassName(written, scope.names);
}

function resolveName(node: TypeNodeOf<'name'>, scope: DocScope): Type {
  const { name } = node;
  const lower = name.toLowerCase();
  const known =
    scope.templates.get(name) ??
    NATIVE_KEYWORDS.get(lower.startsWith('\\') ? lower.slice(1) : lower) ??
    resolveAlias(name, [], node, scope);
  if (known) return known;
  const keyword = DOCBLOCK_KEYWORDS.get(lower);
  if (keyword && (name === lower || name.includes('-'))) return keyword;
  if (name === 'func_num_args()') return scope.subjectOf?.(name) ?? invalid(scope, node, `${name} needs a function`);
  if (name === 'PHP_VERSION_ID') return intLiteral(scope.codebase.phpVersion);
  if (name === 'PHP_MAJOR_VERSION') return intLiteral(Math.floor(scope.codebase.phpVersion / 10000));
  if (name.includes('-'))
    return described(scope.codebase, (each) => each.type(name, [])) ?? invalid(scope, node, `There is no type ${name}`);
  const className = fullClassName(name, scope);
  const other = findNamedClass(scope, className) ? undefined : (keyword ?? globalConstant(name, scope));
  return other ?? resolveClass(scope, { name: className, at: node, inDocblock: true });
}

function globalConstant(name: string, { codebase, names }: DocScope): Type | undefined {
  if (!/(^|\\)[A-Z][A-Z\d_]+$/.test(name)) return undefined;
  const full = names.constants.get(name) ?? resolveClassName(name, names);
  return codebase.findConstant(full)?.type ?? codebase.findConstant(name)?.type;
}

function resolveConstant(node: TypeNodeOf<'constant'>, scope: DocScope): Type {
  if (node.class === undefined) {
    const { codebase, names } = scope;
    const type =
      codebase.globalConstantsLike(resolveClassName(node.name, names)) ?? codebase.globalConstantsLike(node.name);
    if (!type) scope.notes?.fault('UndefinedConstant', node, `No constant matches ${node.name}`);
    return type ?? ERROR;
  }
  const template = scope.templates.get(node.class);
  const name = fullClassName(node.class, scope);
  if (node.name === 'class') {
    const named = template ?? resolveClass(scope, { name, at: node, inDocblock: true });
    scope.notes?.markOnlyNamed(node);
    return classStringOf(scope.codebase, named, {
      kind: 'class-string',
      of: named,
      flavor: 'class',
      exact: !template && name !== 'static',
    });
  }
  if (template) return compute(scope.codebase, 'class-constant', [template, stringLiteral(node.name)]);
  const symbol = findNamedClass(scope, name);
  if (!symbol) {
    resolveClass(scope, { name, at: node, inDocblock: true });
    return ERROR;
  }
  const type = scope.codebase.constantsOf(symbol.name, node.name);
  if (type)
    return name === 'static'
      ? compute(scope.codebase, 'class-constant', [symbol.thisType, stringLiteral(node.name)])
      : type;
  if (symbol.flavor !== 'trait')
    scope.notes?.fault('UndefinedConstant', node, `${symbol.displayName} has no constant ${node.name}`);
  return ERROR;
}

/** Declares templates, and returns a scope in which their names mean them. */
export function declareTemplates<S extends TypeScope>(
  nodes: readonly TemplateNode[],
  site: TemplateSite,
  owner: string,
  outer: S,
  names: NameContext,
): [decls: TemplateDecl[], scope: S] {
  if (nodes.length === 0) return [[], outer];
  const templates = new Map(outer.templates);
  const inner = { ...outer, templates };
  const decls = nodes.map((node) => {
    const resolve = (part: TypeNode | undefined): Type | undefined => part && resolveType(part, { ...inner, names });
    const decl = declareTemplate(
      node.name,
      owner,
      () =>
        outer.dependencies.record(() => ({
          bound: resolve(node.bound),
          lowerBound: resolve(node.lowerBound),
          default: resolve(node.default),
        })),
      node,
    );
    templates.set(node.name, templateType(decl));
    return decl;
  });
  outer.notes?.templateLists.push({ site, nodes, decls, outer, namespace: names.namespace });
  return [decls, inner];
}

function resolveCallable(node: TypeNodeOf<'callable'>, outer: DocScope): Type {
  const kind = node.name.toLowerCase().replace(/^(im)?pure-/, '');
  const isClosure = kind !== 'callable';
  if (
    isClosure &&
    kind.replace(/^\\/, '') !== 'closure' &&
    fullClassName(node.name, outer).toLowerCase() !== 'closure'
  ) {
    return invalid(outer, node, `Only callable and Closure take parameters, not ${node.name}`);
  }
  const [templates, scope] = declareTemplates(node.templates, 'callable', 'callable', outer, outer.names);
  const params = node.params.map((param): Parameter => ({
    name: param.name ?? '',
    type: resolveType(param.type, scope),
    optional: param.optional,
    variadic: param.variadic,
    byRef: param.byRef,
    docblockOnly: true,
  }));
  const guard = node.returns && guardOf(node.returns, params, scope);
  const returns = guard
    ? BOOL
    : node.returns
      ? resolveType(node.returns, withOwnSubjects(scope, params, templates))
      : MIXED;
  return callableType(
    isClosure,
    { templates, params, returns, assertions: guard ? [guard] : [] },
    /^pure-/i.test(node.name),
  );
}

/** `callable(T $value): ($value is U ? true : false)` is a type guard. */
function guardOf(returns: TypeNode, params: readonly Parameter[], scope: DocScope): Assertion | undefined {
  if (returns.kind !== 'conditional' || returns.subject.kind !== 'variable' || returns.negated) return undefined;
  const { subject } = returns;
  const root = params.findIndex((param) => param.name === subject.name);
  const spells = (node: TypeNode, name: string): boolean => node.kind === 'name' && node.name === name;
  if (root < 0 || !(spells(returns.then, 'true') || spells(returns.then, 'bool')) || !spells(returns.else, 'false'))
    return undefined;
  const equality = spells(returns.then, 'bool') ? 'strict' : undefined;
  return { when: 'true', root, path: '', test: resolveType(returns.target, scope), negated: false, equality };
}

/** Lets a callable's return type test the callable's own parameters. */
function withOwnSubjects(scope: DocScope, params: Parameter[], templates: TemplateDecl[]): DocScope {
  const subjectOf = (name: string): Type | undefined => {
    const position = params.findIndex((param) => `$${param.name}` === name);
    const param = params[position];
    if (!param) return scope.subjectOf?.(name);
    const subject =
      param.subject ?? declareTemplate(name, 'callable', () => ({ bound: param.type }), { kind: 'parameter' });
    if (!param.subject) templates.push(subject);
    params[position] = { ...param, subject };
    return templateType(subject);
  };
  return { ...scope, subjectOf };
}
