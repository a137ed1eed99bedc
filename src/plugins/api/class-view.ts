// What a plugin sees of a class and its members.
import type { Ast, ClassSymbol, MethodSymbol, PropertySymbol, TypeScope } from '../../analyzer/plugin.js';
import { receiversOf, signatureOn, toBytes, toText } from '../../analyzer/plugin.js';
import { inherits } from '../../types/ancestry.js';
import { asClass, callableType, classType, instanceOf } from '../../types/objects.js';
import { unwrap, wrap } from './handles.js';
import type { AttributeInfo, ClassInfo, MethodInfo, PropertyInfo } from './project.js';
import { argumentViews, syntaxView, syntaxViews } from './syntax-view.js';

import { findMagic, type Method } from '../../analyzer/plugin.js';
import type * as Public from './types.js';

const views = new WeakMap<ClassSymbol, ClassInfo>();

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
    isA: (name) => symbol.lineage.includes(toBytes(name).toLowerCase()),
    attributes: () => attributesOf(symbol.decl.attributes, symbol.scope),
    method(name) {
      const method = symbol.findMethod(toBytes(name));
      return method && methodView(method);
    },
    methodTag(name, receiver) {
      const tag = findMagic(symbol, ({ methods }) => methods.get(toBytes(name).toLowerCase()));
      return tag && closureOn(tag, receiver);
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
  const { decl, scope } = method;
  return {
    ...memberView(method),
    attributes: () => attributesOf(decl.attributes, scope),
    body: () => syntaxViews(method.readBody() ?? [], scope),
    typeOn: (receiver) => closureOn(method, receiver),
  };
}

function closureOn(method: Method, receiver: Public.Type): Public.Type {
  const { name, scope } = method.owner;
  const self = unwrap(receiver, 'the receiver');
  const parts = receiversOf(self).objects.flatMap((object) => object.parts.flatMap((part) => asClass(part) ?? []));
  const instance = parts.find((part) => inherits(scope.codebase, part.name, name)) ?? classType(name);
  return wrap(callableType(true, signatureOn(scope.codebase, method, instance, self)));
}

function propertyView(property: PropertySymbol): PropertyInfo {
  const { decl, scope } = property;
  return { ...memberView(property), initializer: () => decl.default && syntaxView(decl.default, scope) };
}
