// Checks that the tags of a function's docblock name things that exist, and give them types that they can have.
import type { AssertTag, NamedTypeTag, TypeNode } from '../../parser/docblock/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { FunctionSymbol } from '../../symbols/function-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import { Notes } from '../../symbols/resolve/scope.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { overlaps } from '../../types/intersect.js';
import type { Assertion, Atom, Parameter, Type } from '../../types/model.js';
import { classType, CLOSURE, OBJECT, partsOf } from '../../types/objects.js';
import { printPair, printType } from '../../types/print.js';
import { isError } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, membersOf, someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { requireObjects } from './class-tags.js';
import { reportFaults } from './notes.js';
import { checkTypeArguments } from './type-arguments.js';
import { findAttribute } from './usage.js';

export function checkFunctionTags(check: FileCheck, fn: FunctionSymbol, kind: 'function' | 'method' | 'closure'): void {
  const { doc } = fn;
  checkParamTags(check, fn);
  for (const tag of doc.paramOuts) {
    if (taggedParameter(check, fn, tag)?.byRef === false)
      check.report('InvalidDocblock', tag, `@param-out has no effect, since $${tag.name} is not passed by reference`);
  }
  for (const tag of doc.closureThis) checkClosureThis(check, fn, tag);
  doc.asserts.forEach((tag, index) => {
    checkAssertedProperty(check, fn, tag);
    // A closure's docblock may assert on the variables around it.
    if (kind !== 'closure') checkAssertion(check, fn, tag, fn.signature.assertions[index]);
  });
  if (doc.throws.length > 0) checkThrowsTags(check, fn);
  const method = fn instanceof MethodSymbol ? fn : undefined;
  if (doc.thisOut) checkReceiverTag(check, method, '@self-out', doc.thisOut, method?.thisOut);
  if (doc.ifThisIs) checkReceiverTag(check, method, '@if-this-is', doc.ifThisIs, method?.ifThisIs);
}

/** Reports a `@param` that names no parameter, but only if an untyped or `array` parameter lacks a tag. */
function checkParamTags(check: FileCheck, fn: FunctionSymbol): void {
  if (fn.takesAnyArguments) return;
  const lacksTag = fn.writtenParams.some(
    ({ native, documented }) => !documented && (!native || someMember(native, (atom) => atom.kind === 'array')),
  );
  if (lacksTag) for (const tag of fn.doc.params) taggedParameter(check, fn, tag);
}

function taggedParameter(check: FileCheck, fn: FunctionSymbol, tag: NamedTypeTag): Parameter | undefined {
  const param = fn.signature.params.find(({ name }) => name === tag.name);
  if (!param) check.report('InvalidDocblockParamName', tag, `${fn.displayName} has no parameter $${tag.name}`);
  return param;
}

function checkClosureThis(check: FileCheck, fn: FunctionSymbol, tag: NamedTypeTag): void {
  const param = taggedParameter(check, fn, tag);
  if (param && !overlaps(check.codebase, param.type, CLOSURE))
    check.report('InvalidDocblock', tag, `$${tag.name} is ${printType(param.type)}, so it is never a closure to bind`);
  requireObjects(check, '@param-closure-this', tag.type, param?.closureThis);
}

function checkAssertion(check: FileCheck, fn: FunctionSymbol, tag: AssertTag, assertion: Assertion | undefined): void {
  if (!assertion) return;
  const { root, path, test, negated, equality } = assertion;
  if (root === 'this' && !(fn instanceof MethodSymbol))
    return check.report('InvalidDocblock', tag, `${fn.displayName} has no $this to make an assertion about`);
  const variable = root === 'global' ? /^\$(?!_[A-Z]|GLOBALS)\w+/.exec(path)?.[0] : undefined;
  if (variable) return check.report('InvalidDocblockParamName', tag, `${fn.displayName} has no parameter ${variable}`);
  const param = typeof root === 'number' && path === '' ? fn.signature.params[root] : undefined;
  if (!param || param.byRef || param.variadic || test === 'truthy' || equality || isError(test) || isError(param.type))
    return;
  if (fn.scope.notes?.faults.length) return;
  const { codebase } = check;
  if (negated ? !isSubtype(codebase, param.type, test) : overlaps(codebase, param.type, test)) return;
  const [has, tested] = printPair(param.type, test);
  check.report(
    'DocblockTypeContradiction',
    tag,
    `$${param.name} is ${has}, so it is ${negated ? 'always' : 'never'} ${tested}`,
  );
}

/** An assertion about a property that the parameter's class lacks can never be applied. */
function checkAssertedProperty(check: FileCheck, fn: FunctionSymbol, tag: AssertTag): void {
  const [, variable, name] = /^\$(\w+)->(\w+)(?:$|->|\[)/.exec(tag.path) ?? [];
  if (name === undefined || fn.doc.asserts.some((other) => other.path === `$${variable}`)) return;
  const type = fn.signature.params.find((param) => param.name === variable)?.type;
  const owner = type?.kind === 'class' ? check.codebase.findClass(type.name) : undefined;
  if (owner?.flavor !== 'class' || owner.decl.isAbstract || owner.isIncomplete) return;
  if (owner.findProperty(name) ?? owner.findMethod('__get')) return;
  const mayHaveMore = (each: ClassSymbol): boolean =>
    each.isBuiltin ||
    each.doc.properties.length + each.doc.mixins.length > 0 ||
    findAttribute(each.decl, 'allowdynamicproperties') !== undefined;
  if (!owner.selfAndAncestors().some(mayHaveMore))
    check.report('InvalidDocblock', tag, `${owner.displayName} has no property $${name}`);
}

function checkThrowsTags(check: FileCheck, fn: FunctionSymbol): void {
  const { codebase } = check;
  const names = fn.decl.doc?.names;
  if (!names) return;
  // These types get separate notes, because a deprecated class in `@throws` does not count as a use of it.
  const notes = new Notes();
  for (const node of fn.doc.throws) {
    for (const atom of membersOf(concrete(resolveType(node, { ...fn.scope, names, notes })))) {
      const thrown = atom.kind === 'class' ? codebase.findClass(atom.name) : undefined;
      // Any interface is allowed, because an exception may implement it.
      const isWrong = thrown
        ? thrown.flavor !== 'interface' && !thrown.isIncomplete && !thrown.isA('Throwable')
        : atom.kind !== 'void' && !overlaps(codebase, atom, OBJECT);
      if (isWrong) check.report('InvalidThrow', node, `${printType(atom)} is not Throwable`, { symbol: thrown?.name });
    }
  }
  for (const mention of notes.mentions)
    if (mention.given > 0) checkTypeArguments(check, mention, mention.type, mention.given);
  reportFaults(check, notes);
}

/** These tags must name the method's class, an ancestor or a descendant, because an object cannot change its class. */
function checkReceiverTag(
  check: FileCheck,
  method: MethodSymbol | undefined,
  tag: '@self-out' | '@if-this-is',
  node: TypeNode,
  type: Type | undefined,
): void {
  if (!method || method.isStatic)
    return check.report('InvalidDocblock', node, `${tag} needs a method that has a $this`);
  const { owner } = method;
  const { codebase } = check;
  const isRelated = (part: Atom): boolean => {
    if (part.kind !== 'class') return overlaps(codebase, part, OBJECT);
    const named = codebase.findClass(part.name);
    if (!named || named.isIncomplete || owner.isIncomplete || owner.isA(named.name) || named.isA(owner.name))
      return true;
    // A subclass may add the interface that the method asks for.
    return tag === '@if-this-is' && overlaps(codebase, classType(named.name), classType(owner.name));
  };
  if (type && !everyMember(type, (atom) => partsOf(atom).some(isRelated)))
    check.report(
      'InvalidDocblock',
      node,
      `${tag} gives ${printType(type)}, which an object of ${owner.displayName} is not`,
    );
}
