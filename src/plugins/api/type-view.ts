// The questions that a plugin asks about types.
import type { Codebase } from '../../analyzer/plugin.js';
import {
  findMethod,
  findProperty,
  outsideView,
  receiversOf,
  signatureOn,
  toBytes,
  toText,
} from '../../analyzer/plugin.js';
import { asAncestor, bindingsOf } from '../../types/ancestry.js';
import { guardedType, rejectedType } from '../../types/compare/callables.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { intersect } from '../../types/intersect.js';
import type { ClassType, Type } from '../../types/model.js';
import { asCallable, asClass, callableType, classType } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError, literalValue, MIXED } from '../../types/scalars.js';
import { instantiate } from '../../types/solver.js';
import { eraseTemplates } from '../../types/substitute.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { truthy } from '../../types/truthiness.js';
import { membersOf, union } from '../../types/union.js';
import { classView } from './class-view.js';
import { unwrap, wrap } from './handles.js';
import type { Types } from './project.js';
import type * as Public from './types.js';
import { itemsIn, nameIn, stringIn } from './values.js';

export type TypeReader = (text: string, parts: ReadonlyMap<string, Type>) => Type | string;

export function parseWith(read: TypeReader, text: unknown, parts: Readonly<Record<string, unknown>> = {}): Public.Type {
  const written = stringIn(text, 'the argument of parseType');
  const named = Object.entries(parts).map(([name, part]): [string, Type] => [
    toBytes(name),
    unwrap(part, `the part ${name}`),
  ]);
  const parsed = read(toBytes(written), new Map(named));
  if (typeof parsed === 'string') throw new Error(`cannot read the type ${written}: ${toText(parsed)}`);
  return wrap(parsed);
}

export function typeView(h: Codebase, parseType: Types['parseType']): Types {
  const view = outsideView(h);
  const objectIn = (handle: Public.Type): ReturnType<typeof receiversOf>['objects'][number] | undefined => {
    const type = unwrap(handle);
    const { objects, mixed, hasNull, hasFalse, others } = receiversOf(type.kind === 'class-string' ? type.of : type);
    return objects.length === 1 && !mixed && !hasNull && !hasFalse && others.length === 0 ? objects[0] : undefined;
  };
  const classesIn = (handle: Public.Type): ClassType[] =>
    objectIn(handle)?.parts.flatMap((part) => asClass(part) ?? []) ?? [];
  return {
    parseType,
    printType: (type) => toText(printType(unwrap(type, 'the argument of printType'))),
    literalOf(handle) {
      const type = handle === undefined ? undefined : unwrap(handle, 'the argument of literalOf');
      const value = type?.kind === 'float' ? type.value : type && literalValue(type);
      return typeof value === 'string' ? toText(value) : value;
    },
    union: (types) => wrap(union(itemsIn(types, 'the argument of union').map((type) => unwrap(type)))),
    membersOf: (type) => membersOf(unwrap(type)).map(wrap),
    isMixed: (type) => unwrap(type).kind === 'mixed',
    isSubtype: (type, of) => isSubtype(h, unwrap(type), unwrap(of)),
    intersect: (type, other) => wrap(intersect(h, unwrap(type), unwrap(other))),
    subtract: (type, other) => wrap(subtract(h, unwrap(type), unwrap(other))),
    truthy: (type) => wrap(truthy(unwrap(type))),
    passing: (type, callback, outcome) => wrap(passing(h, unwrap(type), unwrap(callback), outcome)),
    classOf(type) {
      const symbols = classesIn(type).flatMap(({ name }) => h.findClass(name) ?? []);
      const symbol = symbols.find(({ flavor }) => flavor !== 'interface') ?? symbols[0];
      return symbol && classView(symbol);
    },
    argumentsOf(type, className) {
      const { name, templates } = h.findClass(nameIn(className, 'the class for argumentsOf')) ?? {};
      const views = name === undefined ? [] : classesIn(type).flatMap((part) => asAncestor(h, part, name) ?? []);
      if (views.length === 0) return undefined;
      const bindings = views.map((each) => bindingsOf(h, each).types);
      return templates?.map((decl) =>
        wrap(bindings.map((each) => each.get(decl) ?? MIXED).reduce((a, b) => intersect(h, a, b))),
      );
    },
    withArguments(handle, list) {
      const given = itemsIn(list, 'the arguments for withArguments');
      const type = unwrap(handle);
      const object = classesIn(handle).find(({ name }) => h.findClass(name)?.templates.length === given.length);
      if (!object) throw new Error(`${toText(printType(type))} does not take ${given.length} type arguments`);
      const args = [...bindingsOf(h, object).types.values()].map((own, index) =>
        given[index] === undefined ? own : unwrap(given[index]),
      );
      const ofKept = <T>(details: readonly T[] | undefined): (T | undefined)[] | undefined =>
        details?.map((each, index) => (given[index] ? undefined : each));
      return wrap(
        classType(object.name, args, {
          variances: ofKept(object.variances),
          wideningLimits: ofKept(object.wideningLimits),
        }),
      );
    },
    fieldsOf(handle) {
      const type = unwrap(handle);
      if (type.kind !== 'array') return undefined;
      return new Map(
        Array.from(type.fields, ([key, field]) => [typeof key === 'string' ? toText(key) : key, wrap(field.type)]),
      );
    },
    signatureOf(type) {
      const signature = asCallable(h, concrete(unwrap(type)))?.signature;
      if (!signature) return undefined;
      const erased = (part: Type): Public.Type => wrap(eraseTemplates(h, part, signature.templates));
      const params = signature.params.map(({ name, type, optional }) => ({
        name: toText(name),
        type: erased(type),
        optional,
      }));
      return { params, returns: erased(signature.returns) };
    },
    propertyOf(type, name) {
      const receiver = objectIn(type);
      const found = receiver && findProperty(view, receiver, nameIn(name, 'the name for propertyOf'), false);
      if (found?.kind === 'declared') return found.isVisible ? wrap(found.type) : undefined;
      return found?.kind === 'magic' && !found.accessor && !found.allowedNames ? wrap(found.type) : undefined;
    },
    methodOf(type, name) {
      const receiver = objectIn(type);
      const found = receiver && findMethod(view, receiver, nameIn(name, 'the name for methodOf'), false);
      if (!receiver || found?.kind !== 'method' || !found.isVisible) return undefined;
      return wrap(callableType(true, signatureOn(h, found.method, found.instance, found.self ?? receiver.self)));
    },
  };
}

function passing(h: Codebase, type: Type, callback: Type, outcome: boolean): Type {
  const declared = asCallable(h, concrete(callback))?.signature;
  const predicate = declared && instantiate(h, declared, [type]);
  if (!predicate || isError(type)) return type;
  return (outcome ? guardedType({ h }, predicate, 0, type) : rejectedType(h, predicate, type)) ?? type;
}
