// What a plugin sees of a class and its members.
import type { Ast, ClassSymbol, MethodSymbol, PropertySymbol, TypeScope } from '../../analyzer/plugin.js';
import { receiversOf, signatureOn, toBytes, toText } from '../../analyzer/plugin.js';
import { inherits } from '../../types/ancestry.js';
import { asClass, callableType, classType, instanceOf } from '../../types/objects.js';
import { unwrap, wrap } from './handles.js';
import type { AttributeInfo, ClassInfo, MethodInfo, PropertyInfo } from './project.js';
import { argumentViews, syntaxView, syntaxViews } from './syntax-view.js';

const views = new WeakMap<ClassSymbol, ClassInfo>();
const lineages = new WeakMap<ClassSymbol, readonly string[]>();

/** The class, its ancestors and the traits of each, nearest first, in lower case. */
export function lineageOf(symbol: ClassSymbol): readonly string[] {
  let lineage = lineages.get(symbol);
  if (!lineage) {
    const all = symbol.selfAndAncestors().flatMap((each) => [each, ...each.traits.keys()]);
    lineages.set(symbol, (lineage = [...new Set(all.map(({ name }) => name.toLowerCase()))]));
  }
  return lineage;
}

export function classView(symbol: ClassSymbol): ClassInfo {
  symbol.scope.dependencies.use();
  let view = views.get(symbol);
  if (!view) views.set(symbol, (view = createView(symbol)));
  return view;
}

function createView(symbol: ClassSymbol): ClassInfo {
  return {
    name: toText(symbol.name),
    kind: symbol.flavor,
    isAbstract: symbol.decl.isAbstract,
    templates: symbol.templates.map(({ name }) => toText(name)),
    get isIncomplete() {
      return symbol.isIncomplete;
    },
    get parent() {
      return symbol.parent && classView(symbol.parent);
    },
    get docblock() {
      return toText(symbol.decl.doc?.text ?? symbol.stubbed?.decl.doc?.text ?? '');
    },
    type(args = []) {
      if (args.length > 0 && args.length !== symbol.templates.length)
        throw new Error(`${toText(symbol.name)} takes ${symbol.templates.length} type arguments, not ${args.length}`);
      return wrap(
        args.length > 0
          ? classType(
              symbol.name,
              args.map((arg) => unwrap(arg)),
            )
          : instanceOf(symbol.name),
      );
    },
    isA: (name) => lineageOf(symbol).includes(toBytes(name).toLowerCase()),
    attributes: () => attributesOf(symbol.decl.attributes, symbol.scope),
    method(name) {
      const method = symbol.findMethod(toBytes(name));
      return method && methodView(method);
    },
    ownMethods: () => Array.from(symbol.methods.values(), methodView),
    property(name) {
      const property = symbol.findProperty(toBytes(name));
      return property && propertyView(property);
    },
    constant(name) {
      const constant = symbol.findConstant(toBytes(name));
      return constant && wrap(constant.assignedType ?? constant.valueType);
    },
  };
}

function attributesOf(attributes: readonly Ast.Attribute[], scope: TypeScope): AttributeInfo[] {
  return attributes.map(({ name, args }) => ({ name: toText(name.name), args: argumentViews(args, scope) }));
}

function memberView(member: MethodSymbol | PropertySymbol): Omit<PropertyInfo, 'initializer'> {
  const { name, owner, scope, visibility, isStatic } = member;
  return { name: toText(name), owner: classView(owner), source: classView(scope.host ?? owner), visibility, isStatic };
}

function methodView(method: MethodSymbol): MethodInfo {
  const { decl, scope, owner } = method;
  return {
    ...memberView(method),
    attributes: () => attributesOf(decl.attributes, scope),
    body: () => syntaxViews(method.readBody() ?? [], scope),
    typeOn(receiver) {
      const self = unwrap(receiver, 'the argument of typeOn');
      const parts = receiversOf(self).objects.flatMap((object) => object.parts.flatMap((part) => asClass(part) ?? []));
      const instance = parts.find(({ name }) => inherits(scope.codebase, name, owner.name)) ?? classType(owner.name);
      return wrap(callableType(true, signatureOn(scope.codebase, method, instance, self)));
    },
  };
}

function propertyView(property: PropertySymbol): PropertyInfo {
  const { decl, scope } = property;
  return { ...memberView(property), initializer: () => decl.default && syntaxView(decl.default, scope) };
}
