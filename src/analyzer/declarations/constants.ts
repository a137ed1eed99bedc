// Checks a class's constants: their values, their types, and what they override or inherit twice.
import type { ClassConstantDecl } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { ConstantSymbol } from '../../symbols/constant-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, explainMismatch, fitOf } from '../../types/compare/subtype.js';
import { printPair, printType } from '../../types/print.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { isNativeSubtype } from '../overrides/native-rules.js';
import { checkAttributes } from './attributes.js';
import { checkNativeType, checkRefinement } from './native-types.js';
import { reportDocblockFaults, reportNotes } from './notes.js';

export function checkConstants(check: FileCheck, symbol: ClassSymbol): void {
  for (const decl of symbol.decl.constants) {
    const constant = symbol.constants.get(decl.name.name);
    if (constant?.decl !== decl) continue;
    checkDeclaration(check, symbol, constant, decl);
    checkValue(check, constant, decl);
    for (const overridden of inheritedConstants(symbol, constant.name)) checkOverride(check, constant, overridden);
    reportNotes(check, constant.scope.notes, constant.scope);
  }
  if (symbol.supertypes.length > 1) reportAmbiguities(check, symbol);
}

function checkDeclaration(
  check: FileCheck,
  symbol: ClassSymbol,
  constant: ConstantSymbol,
  decl: ClassConstantDecl,
): void {
  const { phpVersion } = check.codebase;
  reportDocblockFaults(check, constant.doc);
  checkAttributes(check, decl.attributes, 'class constant', constant.scope);
  checkNativeType(check, decl.type, 'constant');
  checkRefinement(check, 'InvalidClassConstantType', constant.displayName, constant.written, constant.scope);
  if (constant.name.toLowerCase() === 'class')
    check.report('ReservedWord', decl.name, 'A constant cannot be named class');
  if (symbol.flavor === 'trait' && phpVersion < 80200) {
    check.report('ConstantDeclarationInTrait', decl, 'A trait can declare constants only from PHP 8.2');
  }
  if (!decl.type && phpVersion >= 80300 && !symbol.isFinal) {
    check.report(
      'MissingClassConstType',
      { start: decl.name.start, end: decl.value.end },
      `${constant.displayName} has no type`,
    );
  }
}

function checkValue(check: FileCheck, constant: ConstantSymbol, decl: ClassConstantDecl): void {
  const declared = constant.written.documented ?? constant.written.native;
  const value = inferStandalone(check, constant.scope, decl.value, declared);
  void constant.assignedType;
  if (constant.isCircular)
    check.report('CircularReference', decl.name, `The value of ${constant.displayName} depends on itself`);
  if (!declared || fitOf(check.codebase, value, declared) <= Fit.MixedCoercion) return;
  const [has, needs] = printPair(value, declared);
  const reasons = explainMismatch(check.codebase, value, declared);
  check.report(
    'InvalidConstantAssignmentValue',
    decl.name,
    `${constant.displayName} is ${needs}, but its value is ${has}`,
    {
      reasons,
    },
  );
}

function inheritedConstants(symbol: ClassSymbol, name: string): ConstantSymbol[] {
  const found = new Set(symbol.supertypes.flatMap((supertype) => supertype.findConstant(name) ?? []));
  return [...found].filter((constant) => constant.visibility !== 'private');
}

function checkOverride(check: FileCheck, constant: ConstantSymbol, overridden: ConstantSymbol): void {
  const { codebase } = check;
  const at = constant.decl.name;
  if (overridden.isFinal)
    check.report('OverriddenFinalConstant', at, `${overridden.displayName} is final, and cannot be overridden`);
  if (overridden.scope.self?.flavor === 'interface' && codebase.phpVersion < 80100) {
    check.report(
      'OverriddenInterfaceConstant',
      at,
      `${overridden.displayName} is an interface's, and can be overridden only from PHP 8.1`,
    );
  }
  const [ours, theirs] = [constant.written.native, overridden.written.native];
  // The library does not say in which version one of PHP's own constants got its type.
  if (!theirs || overridden.scope.self?.isBuiltin || (ours && isNativeSubtype(check, ours, theirs)))
    return checkInheritedType(check, constant, overridden);
  const wanted = `a native type within ${printType(theirs)}`;
  const message = `${constant.displayName} needs ${wanted}, because it overrides ${overridden.displayName}`;
  check.report('InvalidClassConstantType', at, message);
}

/** If `overridden` has no type, the types of the constants that it overrides apply. */
function checkInheritedType(check: FileCheck, constant: ConstantSymbol, overridden: ConstantSymbol): void {
  const { codebase } = check;
  const at = constant.decl.name;
  const inherited = overridden.written.documented ?? overridden.written.native;
  if (!inherited) {
    const further = overridden.scope.self ? inheritedConstants(overridden.scope.self, overridden.name) : [];
    return further.forEach((each) => checkInheritedType(check, constant, each));
  }
  const type = constant.written.documented ?? constant.valueType;
  if (accepts(codebase, inherited, type)) return;
  const [has, needs] = printPair(type, inherited);
  const issue = accepts(codebase, type, inherited) ? 'LessSpecificClassConstantType' : 'InvalidClassConstantType';
  check.report(
    issue,
    at,
    `${constant.displayName} is ${has}, but ${overridden.displayName}, which it overrides, is ${needs}`,
  );
}

function reportAmbiguities(check: FileCheck, symbol: ClassSymbol): void {
  const interfaces = symbol.selfAndAncestors().filter((each) => each !== symbol && each.flavor === 'interface');
  for (const name of new Set(interfaces.flatMap((each) => [...each.constants.keys()]))) {
    if (symbol.constants.has(name)) continue;
    const sources = inheritedConstants(symbol, name);
    const isOverridden = (constant: ConstantSymbol): boolean =>
      sources.some((other) => other !== constant && other.scope.self?.isA(constant.scope.self?.name ?? ''));
    const [first, second] = sources.filter((constant) => !isOverridden(constant));
    if (!first || !second) continue;
    const message = `${symbol.displayName} inherits both ${first.displayName} and ${second.displayName}`;
    check.report('AmbiguousConstantInheritance', symbol.decl.name, message, { symbol: `${symbol.name}::${name}` });
  }
}
