// Shows the parser's tree to a plugin. Values and types are not kept, so that each reader's dependencies are recorded.
import { type Ast, ClassSymbol, constantType, FunctionSymbol, toText, type TypeScope } from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { callableType } from '../../types/objects.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { literalValue, stringLiteral } from '../../types/scalars.js';
import { wrap } from './handles.js';
import type { Argument, Syntax, Value } from './syntax.js';

type Node = Ast.Expr | Ast.Stmt | Ast.ClassDecl | Ast.FunctionDecl;
type Fields = { [K in Syntax['kind']]: Omit<Extract<Syntax, { kind: K }>, 'children' | 'value'> }[Syntax['kind']];

export function syntaxViews(nodes: readonly Node[], scope: TypeScope): Syntax[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'namespace' || node.kind === 'block') return syntaxViews(node.body, scope);
    return node.kind === 'nop' ? [] : syntaxView(node, scope);
  });
}

export function argumentViews(args: readonly Ast.Argument[], scope: TypeScope): Argument[] {
  return args.map(({ name, value, spread }) => ({
    name: name && toText(name.name),
    value: syntaxView(value, scope),
    spread,
  }));
}

/** A node is reached both by its parent's fields and by its children, which without this would cost its depth squared. */
const views = new WeakMap<TypeScope, Map<Node, Syntax>>();

export function syntaxView(node: Node, scope: TypeScope): Syntax {
  let known = views.get(scope);
  if (!known) views.set(scope, (known = new Map<Node, Syntax>()));
  let view = known.get(node);
  if (!view) known.set(node, (view = createView(node, scope)));
  return view;
}

function createView(node: Node, scope: TypeScope): Syntax {
  if (node.kind === 'expression') return syntaxView(node.value, scope);
  if (node.kind === 'declaration') return syntaxView(node.declaration, scope);
  const children = (): Syntax[] =>
    node.kind === 'class'
      ? methodsOf(node, scope)
      : syntaxViews(
          nodesIn(node).toSorted((a, b) => a.start - b.start),
          scope,
        );
  return viewOf(fieldsOf(node, scope), children, () => valueOf(node, scope));
}

function viewOf(own: Fields, children: () => Syntax[], value: () => Value | undefined): Syntax {
  const view: object = new View(children, value);
  if (own.kind !== 'closure' && own.kind !== 'class') return Object.assign(view, own) as Syntax;
  // Their fields have getters, which must not run yet.
  return Object.defineProperties(view, Object.getOwnPropertyDescriptors(own)) as Syntax;
}

/** Getters on a prototype are much cheaper than getters on each node. */
class View {
  readonly #children: () => Syntax[];
  readonly #value: () => Value | undefined;
  #known: readonly Syntax[] | undefined;

  constructor(children: () => Syntax[], value: () => Value | undefined) {
    this.#children = children;
    this.#value = value;
  }

  get children(): readonly Syntax[] {
    return (this.#known ??= Object.freeze(this.#children()));
  }

  get value(): Value | undefined {
    return this.#value();
  }
}

/** The class gets a symbol of its own, because the checker gives an anonymous one the scope of the code around it. */
function methodsOf(decl: Ast.ClassDecl, outer: TypeScope): Syntax[] {
  const { scope } = new ClassSymbol(decl, outer);
  return decl.methods.map((method) =>
    viewOf(
      { kind: 'method', name: toText(method.name.name), params: parameterNames(method) },
      () => syntaxViews(method.body ?? [], scope),
      () => undefined,
    ),
  );
}

function initializersOf(decl: Ast.ClassDecl, outer: TypeScope): Map<string, Syntax> {
  const { scope } = new ClassSymbol(decl, outer);
  return new Map(
    decl.properties.flatMap(({ name, default: value }) =>
      value ? [[toText(name.name), syntaxView(value, scope)]] : [],
    ),
  );
}

function parameterNames({ params }: Ast.FunctionLike): string[] {
  return params.map(({ name }) => toText(name.name));
}

function nodesIn(parent: object): Node[] {
  const fn = 'fn' in parent ? (parent.fn as object) : parent;
  if ('params' in fn) return (fn as Ast.FunctionLike).body ?? [];
  return Object.values(parent).flatMap((child: unknown): Node[] => {
    if (typeof child !== 'object' || child === null) return [];
    if (!('kind' in child)) return nodesIn(child);
    const isCode =
      child.kind !== 'name' && child.kind !== 'identifier' && !('members' in child) && child.kind !== 'keyword';
    // A native type and a class declaration share the kind `class`.
    return isCode && (child.kind !== 'class' || 'methods' in child) ? [child as Node] : [];
  });
}

function fieldsOf(node: Node, scope: TypeScope): Fields {
  const view = (child: Node): Syntax => syntaxView(child, scope);
  const nameOf = (name: Ast.Identifier | Ast.Expr): string | undefined =>
    name.kind === 'identifier' ? toText(name.name) : undefined;
  if ('isReference' in node && node.isReference) return { kind: 'other' };
  const args = 'args' in node ? argumentViews(node.args, scope) : [];
  switch (node.kind) {
    case 'array': {
      const items = node.items.flatMap((item) => item ?? []);
      return {
        kind: 'array',
        items: items.map(({ key, value, spread }) => ({ key: key && view(key), value: view(value), spread })),
      };
    }
    case 'variable':
      return { kind: 'variable', name: toText(node.name) };
    case 'property':
      return { kind: 'property', target: view(node.target), name: nameOf(node.name) };
    case 'call': {
      const { callee } = node;
      return { kind: 'call', name: callee.kind === 'name' ? toText(callee.fallback ?? callee.name) : undefined, args };
    }
    case 'method-call':
      return { kind: 'method-call', target: view(node.target), name: nameOf(node.name), args };
    case 'static-call':
      return { kind: 'static-call', class: classNameOf(node.class, scope), name: nameOf(node.name), args };
    case 'new':
      return { kind: 'new', class: classNameOf(node.class, scope), args };
    case 'closure':
      return {
        kind: 'closure',
        params: parameterNames(node.fn),
        get type() {
          return wrap(callableType(true, new FunctionSymbol('The closure', node.fn, used(scope)).signature));
        },
      };
    case 'function':
      return { kind: 'function', name: toText(node.name.name), params: parameterNames(node) };
    case 'class':
      return {
        kind: 'class',
        name: node.isAnonymous ? undefined : toText(node.name.name),
        parent: node.parent && toText(node.parent.name),
        traits: node.traitUses.flatMap(({ traits }) => traits.map(({ name }) => toText(name))),
        get properties() {
          return initializersOf(node, scope);
        },
      };
    case 'assign':
      return { kind: 'assign', target: view(node.target), source: view(node.value) };
    case 'compound-assign':
    case 'increment':
      return { kind: 'update', target: view(node.target) };
    case 'offset':
      return { kind: 'offset' };
    case 'break':
    case 'continue':
      return { kind: 'jump' };
    case 'return':
      return { kind: 'return', result: node.value && view(node.value) };
    case 'foreach':
      return {
        kind: 'foreach',
        subject: view(node.subject),
        key: node.key && view(node.key),
        item: view(node.value),
        body: syntaxViews(node.body, scope),
      };
    case 'if':
    case 'switch':
    case 'match':
    case 'ternary':
      return { kind: 'branch' };
    default:
      return {
        kind: node.kind === 'interpolation' || (node.kind === 'binary' && node.operator === '.') ? 'concat' : 'other',
      };
  }
}

/** `self` looks for its ancestors and traits once, but every reader of the node depends on them. */
function used(scope: TypeScope): TypeScope {
  scope.self?.scope.dependencies.use();
  return scope;
}

function classNameOf(node: Ast.Name | Node, { self }: TypeScope): string | undefined {
  if (node.kind !== 'name') return undefined;
  const relative = { self: self?.name, static: self?.name, parent: self?.decl.parent?.name };
  const name = Object.hasOwn(relative, node.name) ? relative[node.name as keyof typeof relative] : node.name;
  return name === undefined ? undefined : toText(name);
}

const CONSTANT_KINDS = new Set<Node['kind']>([
  'int',
  'float',
  'string',
  'bool',
  'null',
  'constant',
  'class-constant',
  'offset',
  'property',
  'unary',
  'binary',
  'ternary',
]);

/** Arrays and class names are read from the syntax: a long array's type has no fields, and a name needs no lookup. */
function valueOf(node: Node, scope: TypeScope): Value | undefined {
  if (node.kind === 'class-constant' && node.name.kind === 'identifier' && node.name.name === 'class')
    return classNameOf(node.class, scope);
  if (node.kind === 'binary' && node.operator === '.') {
    const parts = [valueOf(node.left, scope), valueOf(node.right, scope)];
    return parts.every((part) => typeof part === 'string' || typeof part === 'number') ? parts.join('') : undefined;
  }
  if (node.kind === 'string') return toText(node.value);
  if (node.kind === 'array') return arrayValue(node, scope);
  return CONSTANT_KINDS.has(node.kind) ? valueOfType(constantType(node as Ast.Expr, used(scope))) : undefined;
}

function arrayValue(node: Ast.ExprOf<'array'>, scope: TypeScope): Value | undefined {
  if (node.items.some((item) => item?.spread)) return valueOfType(constantType(node, used(scope)));
  let next = 0;
  return arrayOfEntries(
    node.items.map((item) => {
      const key = item?.key ? keyOf(valueOf(item.key, scope)) : next;
      if (typeof key === 'number') next = Math.max(next, key + 1);
      return [key, item ? valueOf(item.value, scope) : undefined];
    }),
  );
}

/** PHP makes an integer of a key such as `'1'`. */
function keyOf(value: Value | undefined): Value | undefined {
  if (typeof value !== 'string') return Number.isInteger(value) ? value : undefined;
  return literalValue(toArrayKey(stringLiteral(value)));
}

function valueOfType(type: Type): Value | undefined {
  if (type.kind === 'null') return null;
  if (type.kind === 'float') return type.value;
  if (type.kind === 'class-string') return type.exact && type.of.kind === 'class' ? toText(type.of.name) : undefined;
  if (type.kind === 'array') {
    if (type.value.kind !== 'never') return undefined;
    return arrayOfEntries(
      Array.from(type.fields, ([key, field]) => [
        typeof key === 'string' ? toText(key) : key,
        field.optional ? undefined : valueOfType(field.type),
      ]),
    );
  }
  const value = literalValue(type);
  return typeof value === 'string' ? toText(value) : value;
}

function arrayOfEntries(entries: readonly (readonly [Value | undefined, Value | undefined])[]): Value | undefined {
  const map = new Map<string | number, Value>();
  for (const [key, value] of entries) {
    if (value === undefined || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
    map.set(key, value);
  }
  return [...map.keys()].every((key, index) => key === index) ? [...map.values()] : map;
}
