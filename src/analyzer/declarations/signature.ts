// Checks the signature of a function, method or closure by itself: its docblock, parameters, defaults and result.
import { docblockOf } from '../../parser/docblock/parse.js';
import type { FunctionDecl, NativeType, Param } from '../../parser/php/ast.js';
import type { FunctionSymbol, WrittenType } from '../../symbols/function-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { explainMismatch, fitOf } from '../../types/compare/subtype.js';
import { printPair } from '../../types/print.js';
import { eraseTemplates } from '../../types/substitute.js';
import { templatesIn } from '../../types/traverse.js';
import { nullable } from '../../types/union.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { checkAttributes } from './attributes.js';
import { checkFunctionName, reportRepeats } from './duplicates.js';
import { checkFunctionTags } from './function-tags.js';
import { checkNativeType, checkRefinement } from './native-types.js';
import { reportBareGenerics, reportDocblockFaults, reportNotes } from './notes.js';

export function checkSignature(check: FileCheck, fn: FunctionSymbol, kind: 'function' | 'method' | 'closure'): void {
  const { decl, scope } = fn;
  reportDocblockFaults(check, fn.doc);
  for (const tag of kind === 'closure' ? [] : fn.doc.vars) {
    check.report('PossiblyInvalidDocblockTag', tag, `@var has no effect on ${fn.displayName}: use @param or @return`);
  }
  checkAttributes(check, decl.attributes, kind === 'method' ? 'method' : 'function', scope);
  reportRepeats(check, 'DuplicateParam', 'Parameter $', decl.params);
  decl.params.forEach((param, position) => checkParam(check, fn, param, position));
  checkFunctionTags(check, fn, kind);
  checkNativeType(check, decl.returnType, 'return');
  if (kind !== 'closure' || !describesSupertype(check, fn.writtenReturn))
    checkRefinement(check, 'MismatchingDocblockReturnType', 'the result', fn.writtenReturn, scope);
  if (kind !== 'closure') reportMissingTypes(check, fn);
  if (kind === 'function') checkFunctionName(check, decl as FunctionDecl);
  // Resolve the lazy types now, so that their faults are in the notes.
  void fn.signature;
  reportNotes(check, scope.notes, scope);
}

/** A closure's docblock may name what its context wants, which the native type is one kind of. */
function describesSupertype({ codebase }: FileCheck, { native, documented }: WrittenType): boolean {
  return !!native && !!documented && fitOf(codebase, native, documented) <= Fit.MixedCoercion;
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
  // The default may bind the templates that a call solves, but not those that the object has already fixed.
  const fixed = fn instanceof MethodSymbol && !fn.isStatic && !fn.isConstructor ? fn.owner.templates : [];
  const solved = declared ? [...templatesIn(declared)].filter((decl) => !fixed.includes(decl)) : [];
  const wanted = declared && eraseTemplates(check.codebase, declared, solved);
  const value = inferStandalone(check, fn.scope, param.default, wanted);
  if (!wanted) return;
  const isNamedCallable =
    param.type && isCallableKeyword(param.type) && (value.kind === 'string' || value.kind === 'array');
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

function reportMissingTypes(check: FileCheck, fn: FunctionSymbol): void {
  const { decl, signature, scope, displayName } = fn;
  // No type counts as missing if a tag failed to parse: that tag is reported, and may hold the type.
  const isReadable = fn.doc.faults.length === 0;
  decl.params.forEach((param, position) => {
    const at = fn.writtenParams[position]?.node ?? param.type;
    const type = signature.params[position]?.type;
    if (at && type) reportBareGenerics(check, at, type, scope);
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
  if (at) reportBareGenerics(check, at, signature.returns, scope);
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
