// Checks a class's methods: which it leaves unimplemented, what each overrides, and the rules for magic methods.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { refinesArguments } from '../../symbols/inherited-arguments.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { accepts } from '../../types/compare/subtype.js';
import { printType } from '../../types/print.js';
import { STRING } from '../../types/scalars.js';
import type { Context } from '../context.js';
import type { FileCheck } from '../file-check.js';
import { inferredResult } from '../results.js';
import { checkDocblockOverride } from '../overrides/docblock-types.js';
import { checkMethodTags } from '../overrides/method-tags.js';
import { checkNativeOverride } from '../overrides/native-rules.js';
import { overrideOf } from '../overrides/override.js';
import { checkSignature } from './signature.js';
import { findAttribute } from './usage.js';

const WITHOUT_RETURN_TYPE = new Set(['__construct', '__destruct']);
const IMPLEMENTED_BY_PHP = new Set(['UnitEnum', 'BackedEnum', 'Throwable']);

export function checkMethods(check: FileCheck, symbol: ClassSymbol): void {
  for (const method of symbol.methods.values()) {
    const isOwn = method.scope.host === symbol;
    check.guard(isOwn ? method.decl.name : symbol.decl.name, method.displayName, () => {
      if (isOwn) checkOwnMethod(check, method);
      checkOverrides(check, symbol, method);
    });
  }
  checkInheritedImplementations(check, symbol);
  checkMethodTags(check, symbol);
  if (!symbol.isIncomplete && symbol.flavor !== 'interface' && !symbol.decl.isAbstract)
    reportUnimplemented(check, symbol);
}

function checkOwnMethod(check: FileCheck, method: MethodSymbol): void {
  const { decl, displayName } = method;
  const key = method.name.toLowerCase();
  checkSignature(check, method, 'method');
  if (!decl.body && !method.isAbstract)
    check.report('ParseError', decl, `${displayName} needs a body, or must be abstract`);
  const isBadClone =
    key === '__clone' &&
    (check.codebase.phpVersion < 80000 || !['void', 'never'].includes(method.writtenReturn.native?.kind ?? ''));
  if (decl.returnType && (WITHOUT_RETURN_TYPE.has(key) || isBadClone)) {
    check.report('MethodSignatureMustOmitReturnType', decl, `${displayName} cannot declare a return type`);
  }
  const { native, documented, node } = method.writtenReturn;
  const returns = documented ?? native;
  if (key === '__tostring' && returns && !accepts(check.codebase, STRING, returns)) {
    check.report('InvalidToString', node ?? decl.returnType ?? decl, `${displayName} must return a string`);
  }
  if (decl.isFinal && decl.visibility === 'private' && !method.isConstructor) {
    check.report('PrivateFinalMethod', decl, `${displayName} is private, so final has no effect`);
  }
  if (!method.owner.isIncomplete) checkOverrideAttribute(check, method);
}

/** Checks the inferred result of `__toString`, after its body. `checkOwnMethod` checks a declared one. */
export function checkStringResult(ctx: Context, method: MethodSymbol): void {
  if (method.name.toLowerCase() !== '__tostring' || method.decl.returnType || method.doc.returns) return;
  const result = inferredResult(ctx, method);
  if (result.kind === 'mixed' || accepts(ctx.h, STRING, result)) return;
  ctx.report(
    'InvalidToString',
    method.decl.name,
    `${method.displayName} must return a string, not ${printType(result)}`,
  );
}

function checkOverrideAttribute(check: FileCheck, method: MethodSymbol): void {
  const { decl, displayName } = method;
  const overriddenMethods = [...method.overridden, ...method.traitOriginals.filter((each) => each.isAbstract)];
  const overrides = overriddenMethods.some((overridden) => !method.isConstructor || overridden.isAbstract);
  if (findAttribute(decl, 'override')) {
    if (!overrides) check.report('InvalidOverride', decl, `${displayName} has #[Override], but overrides nothing`);
  } else if (overrides && check.settings.ensureOverrideAttribute && !method.isConstructor) {
    const isImplicit =
      overriddenMethods.every((overridden) => overridden.owner.name === 'Stringable') &&
      !method.owner.decl.interfaces.some((name) => name.name === 'Stringable');
    if (!isImplicit)
      check.report('MissingOverrideAttribute', decl, `${displayName} overrides a method, but lacks #[Override]`);
  }
}

function checkOverrides(check: FileCheck, symbol: ClassSymbol, method: MethodSymbol): void {
  const actual = symbol.findMethod(method.name) ?? method;
  // A trait's abstract method is met by the one that the class inherits.
  if (actual !== method) return compare(check, symbol, actual, method);
  for (const overridden of method.traitOriginals) if (overridden.isAbstract) compare(check, symbol, method, overridden);
  if (!method.isConstructor)
    return method.overridden.forEach((overridden) => compare(check, symbol, method, overridden));
  const isConsistent = symbol
    .selfAndAncestors()
    .some((each) => each !== symbol && each.doc.flags.has('consistent-constructor'));
  for (const overridden of method.overridden)
    if (isConsistent || overridden.isAbstract || overridden.isFinal) compare(check, symbol, method, overridden);
  const parentLacksConstructor =
    isConsistent && symbol.parent && !symbol.parent.isIncomplete && !symbol.parent.findMethod('__construct');
  if (parentLacksConstructor && method.signature.params.some((param) => !param.optional)) {
    const message = `${method.displayName} requires arguments, but the consistent constructor that it replaces takes none`;
    check.report(
      'ConstructorSignatureMismatch',
      method.scope.host === symbol ? method.decl : symbol.decl.name,
      message,
    );
  }
}

/** Checks the parent's methods against each interface that this class adds, or gives new type arguments. */
function checkInheritedImplementations(check: FileCheck, symbol: ClassSymbol): void {
  const { parent } = symbol;
  if (!parent || (symbol.supertypes.length < 2 && symbol.doc.implements.length === 0)) return;
  for (const added of symbol.selfAndAncestors().filter((each) => each.flavor === 'interface')) {
    const isNew = !parent.isA(added.name);
    if (!isNew && !refinesArguments(symbol, parent, added)) continue;
    for (const [key, overridden] of added.methods) {
      const method = symbol.methods.get(key) ?? parent.findMethod(key);
      if (!method || method.owner.flavor === 'interface') continue;
      // `checkOverrides` has already compared the class's own methods with those that they override.
      if (method.owner === symbol && (isNew || method.overridden.includes(overridden))) continue;
      if (isNew && !method.isBuiltin) compare(check, symbol, method, overridden);
      else if (!method.isBuiltin || (method.owner.templates.length > 0 && !overridden.isBuiltin))
        checkDocblockOverride(overrideOf(check, symbol, method, overridden), false);
    }
  }
}

function compare(check: FileCheck, symbol: ClassSymbol, method: MethodSymbol, overridden: MethodSymbol): void {
  const override = overrideOf(check, symbol, method, overridden);
  const before = check.findings.length;
  checkNativeOverride(override);
  checkDocblockOverride(
    override,
    check.findings.slice(before).some(({ type }) => type.endsWith('SignatureMismatch')),
  );
}

/** PHP supplies these methods, even where a trait or another interface is what asks for them. */
function isImplementedByPhp(symbol: ClassSymbol, key: string): boolean {
  return symbol.selfAndAncestors().some(({ name, methods }) => IMPLEMENTED_BY_PHP.has(name) && methods.has(key));
}

function reportUnimplemented(check: FileCheck, symbol: ClassSymbol): void {
  const seen = new Set<string>();
  for (const ancestor of symbol.selfAndAncestors()) {
    for (const [key, declared] of ancestor.methods) {
      if (!declared.isAbstract || seen.has(key)) continue;
      seen.add(key);
      const method = symbol.findMethod(key);
      if (!method?.isAbstract || isImplementedByPhp(symbol, key)) continue;
      const issue =
        method.owner.flavor === 'interface' ? 'UnimplementedInterfaceMethod' : 'UnimplementedAbstractMethod';
      check.report(issue, symbol.decl.name, `${symbol.displayName} does not implement ${method.displayName}`, {
        symbol: method.displayName,
      });
    }
  }
}
