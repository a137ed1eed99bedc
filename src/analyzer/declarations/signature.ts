// Checks the signature of a function, method or closure by itself: its docblock, parameters, defaults and result.
import type { AssertTag } from '../../parser/docblock/ast.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { FunctionDecl, NativeType, Param } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { FunctionSymbol } from '../../symbols/function-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import { Notes } from '../../symbols/resolve/scope.js';
import { Fit } from '../../types/compare/fit.js';
import { explainMismatch, fitOf } from '../../types/compare/subtype.js';
import { printPair } from '../../types/print.js';
import { eraseTemplates } from '../../types/substitute.js';
import { templatesIn } from '../../types/traverse.js';
import { membersOf, nullable, someMember } from '../../types/union.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { checkAttributes } from './attributes.js';
import { checkFunctionName, reportRepeats } from './duplicates.js';
import { checkNativeType, checkRefinement } from './native-types.js';
import { checkDeclaredType, reportDocblockFaults, reportFaults, reportNotes } from './notes.js';
import { checkMethodVariance, checkTemplateTags } from './templates.js';
import { findAttribute } from './usage.js';

export function checkSignature(check: FileCheck, fn: FunctionSymbol, kind: 'function' | 'method' | 'closure'): void {
  const { decl, scope } = fn;
  reportDocblockFaults(check, fn.doc);
  for (const tag of kind === 'closure' ? [] : fn.doc.vars) {
    check.report('PossiblyInvalidDocblockTag', tag, `@var has no effect on ${fn.displayName}: use @param or @return`);
  }
  checkTemplateTags(check, fn, fn.ownTemplates);
  checkAttributes(check, decl.attributes, kind === 'method' ? 'method' : 'function', scope);
  reportRepeats(check, 'DuplicateParam', 'Parameter $', decl.params);
  decl.params.forEach((param, position) => checkParam(check, fn, param, position));
  checkParamTags(check, fn);
  for (const tag of fn.doc.asserts) checkAssertedProperty(check, fn, tag);
  if (fn.doc.throws.length > 0) checkThrowsTags(check, fn);
  checkNativeType(check, decl.returnType, 'return');
  checkRefinement(check, 'MismatchingDocblockReturnType', 'the result', fn.writtenReturn, scope);
  if (kind !== 'closure') reportMissingTypes(check, fn);
  if (kind === 'function') checkFunctionName(check, decl as FunctionDecl);
  // These resolve on first use, and their faults belong in the notes.
  void fn.signature;
  if (fn instanceof MethodSymbol) {
    void fn.thisOut;
    checkMethodVariance(check, fn);
  }
  reportNotes(check, scope.notes, scope);
}

function checkParam(check: FileCheck, fn: FunctionSymbol, param: Param, position: number): void {
  const written = fn.writtenParams[position];
  if (!written) return;
  if (param.doc) reportDocblockFaults(check, docblockOf(param.doc));
  checkAttributes(check, param.attributes, param.promotion ? 'promoted property' : 'parameter', fn.scope);
  checkNativeType(check, param.type, 'parameter');
  if (written.node && written.documented?.kind === 'void')
    check.report('ReservedWord', written.node, 'A parameter cannot have the type void');
  const native = written.native && param.default?.kind === 'null' ? nullable(written.native) : written.native;
  checkRefinement(check, 'MismatchingDocblockParamType', `$${param.name.name}`, { ...written, native }, fn.scope);
  if (!param.default || param.default.kind === 'null') return;
  const declared = written.documented ?? written.native;
  // A call that leaves the argument out binds the templates to the default, so only their bounds can be missed.
  const wanted = declared && eraseTemplates(check.codebase, declared, [...templatesIn(declared)]);
  const value = inferStandalone(check, fn.scope, param.default, wanted);
  if (!wanted) return;
  const isNamedCallable = param.type && isCallableKeyword(param.type) && (value.kind === 'string' || value.kind === 'array');
  if (!isNamedCallable && fitOf(check.codebase, value, wanted) <= Fit.MixedCoercion) return;
  const [has, needs] = printPair(value, wanted);
  const reasons = isNamedCallable
    ? ['PHP allows no name as the default of a callable']
    : explainMismatch(check.codebase, value, wanted);
  const message = `The default ${has} of $${param.name.name} does not fit its type ${needs}`;
  check.report('InvalidParamDefault', written.node ?? param.type ?? param, message, { reasons });
}

function isCallableKeyword(type: NativeType): boolean {
  if ('members' in type)
    return type.members.every((member) => isCallableKeyword(member) || ('name' in member && member.name === 'null'));
  return type.name === 'callable';
}

/** A tag that names no parameter matters when some parameter is left wanting the type that it gives. */
function checkParamTags(check: FileCheck, fn: FunctionSymbol): void {
  const strays = fn.doc.params.filter((tag) => !fn.decl.params.some((param) => param.name.name === tag.name));
  if (strays.length === 0 || fn.takesAnyArguments) return;
  const isWanting = fn.writtenParams.some(
    ({ native, documented }) => !documented && (!native || someMember(native, (atom) => atom.kind === 'array')),
  );
  if (isWanting)
    for (const tag of strays) check.report('InvalidDocblockParamName', tag, `${fn.displayName} has no parameter $${tag.name}`);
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
  const names = fn.decl.doc?.names;
  if (!names) return;
  // Notes of their own, since to warn of a deprecated exception is not to use it.
  const notes = new Notes();
  for (const node of fn.doc.throws) {
    for (const atom of membersOf(resolveType(node, { ...fn.scope, names, notes }))) {
      const thrown = atom.kind === 'class' ? check.codebase.findClass(atom.name) : undefined;
      if (thrown?.flavor === 'class' && !thrown.isIncomplete && !thrown.isA('Throwable'))
        check.report('InvalidThrow', node, `${thrown.displayName} is not Throwable`, { symbol: thrown.name });
    }
  }
  reportFaults(check, notes);
}

function reportMissingTypes(check: FileCheck, fn: FunctionSymbol): void {
  const { decl, signature, scope, displayName } = fn;
  // A tag that failed to parse has been reported, and may be the missing type.
  const isReadable = fn.doc.faults.length === 0;
  decl.params.forEach((param, position) => {
    const at = fn.writtenParams[position]?.node ?? param.type;
    const type = signature.params[position]?.type;
    if (at && type) checkDeclaredType(check, at, type, scope);
    else if (
      isReadable &&
      !signature.params[position]?.subject &&
      !isTypedInUse(check, fn, (each) => inheritsParamType(each, position))
    ) {
      check.report('MissingParamType', param.name, `Parameter $${param.name.name} of ${displayName} has no type`);
    }
  });
  const at = fn.doc.returns ?? decl.returnType;
  const isMagic = fn instanceof MethodSymbol && fn.name.startsWith('__');
  if (at) checkDeclaredType(check, at, signature.returns, scope);
  else if (isReadable && !isMagic && !isTypedInUse(check, fn, (each) => each.declaresReturn)) {
    check.report('MissingReturnType', (decl as FunctionDecl).name, `${displayName} has no return type`);
  }
}

/** A method may inherit its types from an ancestor that is missing or, in a trait, through the classes that use it. */
function isTypedInUse(check: FileCheck, fn: FunctionSymbol, isTyped: (each: FunctionSymbol) => boolean): boolean {
  if (isTyped(fn)) return true;
  if (!(fn instanceof MethodSymbol)) return false;
  if (fn.owner.flavor !== 'trait') return fn.owner.isIncomplete && fn.visibility !== 'private';
  const uses = check.codebase.usersOf(fn.owner).flatMap((user) => user.methods.get(fn.name.toLowerCase()) ?? []);
  return uses.length > 0 && uses.every(isTyped);
}

function inheritsParamType(fn: FunctionSymbol, position: number): boolean {
  if (!(fn instanceof MethodSymbol)) return false;
  const gives = (method: MethodSymbol): boolean =>
    method.writtenParams[position]?.documented !== undefined ||
    (method.isBuiltin && !fn.isConstructor) ||
    inheritsParamType(method, position);
  return [...fn.overridden, ...fn.traitOriginals].some(gives);
}
