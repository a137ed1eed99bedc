// Checks the properties that a class declares: types, defaults, and agreement with the ones that they override.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, PropertyDecl } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, explainMismatch, fitOf } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { printPair, printType } from '../../types/print.js';
import { eraseTemplates } from '../../types/substitute.js';
import { mentions } from '../../types/traverse.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { checkAttributes } from './attributes.js';
import { isNativeSubtype, OPENNESS } from './native-overrides.js';
import { checkNativeType, checkRefinement } from './native-types.js';
import { checkDeclaredType, reportDocblockFaults, reportNotes } from './notes.js';

export function checkProperties(check: FileCheck, symbol: ClassSymbol): void {
  for (const property of symbol.properties.values()) {
    if (property.scope.host !== symbol) continue;
    if (!property.promotion) checkDeclaration(check, property);
    if (property.overridden) checkOverride(check, property, property.overridden);
    void property.written;
    reportNotes(check, property.scope.notes, property.scope);
  }
}

function checkDeclaration(check: FileCheck, property: PropertySymbol): void {
  const { decl, doc, owner, scope, displayName, written, declaredType } = property;
  reportDocblockFaults(check, doc);
  for (const tag of doc.properties) check.report('InvalidDocblock', tag, '@property belongs on a class; a property takes @var');
  checkAttributes(check, decl.attributes, 'property', scope);
  checkNativeType(check, decl.type, 'property');
  checkRefinement(check, 'MismatchingDocblockPropertyType', displayName, written, scope);
  const fault = owner.flavor === 'interface' ? interfaceFault(check, decl) : undefined;
  if (fault) check.report('ParseError', decl, fault);
  if (owner.flavor === 'enum')
    check.report('NoEnumProperties', decl, `${owner.displayName} is an enum, and cannot have properties`);
  if (!decl.type && (decl.isReadonly || owner.decl.isReadonly)) {
    check.report('MissingPropertyType', decl.name, `${displayName} is readonly, so it needs a native type`);
  } else if (
    !declaredType &&
    doc.faults.length === 0 &&
    !property.typeFromConstructor() &&
    !property.overridden?.owner.isBuiltin
  ) {
    check.report('MissingPropertyType', decl.name, `${displayName} has no type`, { symbol: displayName });
  }
  const at = written.node ?? decl.type;
  if (at && declaredType) checkDeclaredType(check, at, declaredType, scope);
  if (decl.default && (decl.isReadonly || (owner.decl.isReadonly && !decl.isStatic)))
    check.report('InvalidPropertyAssignment', decl, `${displayName} is readonly, so it cannot have a default`);
  if (decl.default) checkDefault(check, property, decl.default);
}

function interfaceFault(check: FileCheck, decl: PropertyDecl): string | undefined {
  if (check.codebase.phpVersion < 80400) return 'An interface can declare properties only from PHP 8.4';
  if (decl.hooks.length === 0) return 'A property of an interface must list its hooks, as in { get; }';
  return decl.visibility !== 'public' || decl.isStatic ? 'A property of an interface must be public, and not static' : undefined;
}

function checkDefault(check: FileCheck, property: PropertySymbol, expr: Expr): void {
  const { codebase } = check;
  const declared = property.declaredType && eraseTemplates(codebase, property.declaredType, property.owner.templates);
  const value = inferStandalone(check, property.scope, expr, declared);
  const fit = declared ? fitOf(codebase, value, declared) : Fit.Yes;
  if (!declared || fit <= Fit.MixedCoercion) return;
  const [has, needs] = printPair(value, declared);
  const issue = value.kind === 'null' ? 'PossiblyNullPropertyAssignmentValue' : 'InvalidPropertyAssignmentValue';
  const details = { reasons: explainMismatch(codebase, value, declared), symbol: property.displayName };
  check.report(
    fit === Fit.Coercion ? 'PropertyTypeCoercion' : issue,
    expr,
    `${property.displayName} is ${needs}, but its default is ${has}`,
    details,
  );
}

function checkOverride(check: FileCheck, property: PropertySymbol, guide: PropertySymbol): void {
  const { displayName, written } = property;
  const report = (issue: IssueName, message: string): void =>
    check.report(issue, property.decl.name, message, { symbol: displayName });
  if (OPENNESS[property.visibility] < OPENNESS[guide.visibility]) {
    report('OverriddenPropertyAccess', `${displayName} must be ${guide.visibility}, as ${guide.displayName} is`);
  }
  const [ours, theirs] = [written.native, guide.written.native];
  // A hooked property that can only be read, or only written, may vary.
  if (guide.decl.hooks.length > 0) return;
  if (ours && theirs ? !isNativeSubtype(check, ours, theirs) || !isNativeSubtype(check, theirs, ours) : ours !== theirs) {
    const show = (type: Type | undefined): string => (type ? `the native type ${printType(type)}` : 'no native type');
    return report('NonInvariantPropertyType', `${displayName} has ${show(ours)}, but ${guide.displayName} has ${show(theirs)}`);
  }
  const inherited = property.inheritedType();
  if (!inherited || !written.documented || guide.owner.isBuiltin) return;
  const mayNarrow = guide.isReadonly || mentions(guide.type, (decl) => decl.variance === 'covariant');
  if (accepts(check.codebase, inherited, property.type) && (mayNarrow || accepts(check.codebase, property.type, inherited)))
    return;
  const [has, needs] = printPair(property.type, inherited);
  report(
    'NonInvariantDocblockPropertyType',
    `${displayName} is ${has}, but ${guide.displayName}, which it overrides, is ${needs}`,
  );
}
