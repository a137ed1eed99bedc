// What a plugin sees of a class and its members.
import type { Ast, ClassSymbol, Method, MethodSymbol, PropertySymbol, TypeScope } from '../../analyzer/plugin.js';
import { findMagic, receiversOf, signatureOn, toText } from '../../analyzer/plugin.js';
import { inherits } from '../../types/ancestry.js';
import { asClass, callableType, classType, instanceOf } from '../../types/objects.js';
import { unwrap, wrap } from './handles.js';
import type { AttributeInfo, ClassInfo, MethodInfo, PropertyInfo } from './project.js';
import { argumentViews, syntaxView, syntaxViews } from './syntax-view.js';
import type * as Public from './types.js';
import { itemsIn, nameIn } from './values.js';

const views = new WeakMap<ClassSymbol, ClassInfo>();

export function classView(symbol: ClassSymbol): ClassInfo {
  symbol.scope.dependencies.use();
  let view = views.get(symbol);
  if (!view) views.set(symbol, (view = createView(symbol)));
  return view;
}

function createView(symbol: ClassSymbol): ClassInfo {
  const dependencies = symbol.scope.codebase.newDependencies(`class ${symbol.name}`);
  dependencies.record(() => symbol.scope.dependencies.use());
  // A value that `remember` computes from the view is also used by files that never name the class.
  const used = (): ClassSymbol => (dependencies.use(), symbol);
  return {
    name: toText(symbol.name),
    get kind() {
      return used().flavor;
    },
    get isAbstract() {
      return used().decl.isAbstract;
    },
    get templates() {
      return used().templates.map(({ name }) => toText(name));
    },
    get isIncomplete() {
      return used().isIncomplete;
    },
    get parent() {
      const { parent } = used();
      return parent && classView(parent);
    },
    get docblock() {
      return toText(used().decl.doc?.text ?? symbol.stubbed?.decl.doc?.text ?? '');
    },
    type(args = []) {
      const { name, templates } = used();
      const types = itemsIn(args, 'the argument of type').map((arg) => unwrap(arg));
      if (types.length === 0) return wrap(instanceOf(name));
      if (types.length !== templates.length)
        throw new Error(`${toText(name)} takes ${templates.length} type arguments, not ${types.length}`);
      return wrap(classType(name, types));
    },
    isA: (name) => used().lineage.includes(nameIn(name, 'the argument of isA').toLowerCase()),
    attributes: () => attributesOf(used().decl.attributes, symbol.scope),
    method(name) {
      const method = used().findMethod(nameIn(name, 'the argument of method'));
      return method && methodView(method);
    },
    methodTag(name, receiver) {
      const key = nameIn(name, 'the name for methodTag').toLowerCase();
      const tag = findMagic(used(), ({ methods }) => methods.get(key));
      return tag && closureOn(tag, receiver);
    },
    ownMethods: () => Array.from(used().methods.values(), methodView),
    property(name) {
      const property = used().findProperty(nameIn(name, 'the argument of property'));
      return property && propertyView(property);
    },
    constant(name) {
      const constant = used().findConstant(nameIn(name, 'the argument of constant'));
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
