// Checks the properties that a class declares: their types and defaults.
import type { Expr, Stmt } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { someNode } from '../../symbols/syntax.js';
import { Fit } from '../../types/compare/fit.js';
import { explainMismatch, fitOf } from '../../types/compare/subtype.js';
import type { TemplateDecl, Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { NEVER } from '../../types/scalars.js';
import { childrenOf } from '../../types/traverse.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { placeOf, suppresses } from '../overrides/override.js';
import { checkPropertyOverrides } from '../overrides/properties.js';
import { checkAttributes } from './attributes.js';
import { checkNativeType, checkRefinement } from './native-types.js';
import { reportBareGenerics, reportDocblockFaults, reportNotes } from './notes.js';
import { loosened } from './type-arguments.js';

export function checkProperties(check: FileCheck, symbol: ClassSymbol): void {
  for (const property of symbol.properties.values()) {
    if (property.isStatic && symbol.templates.length > 0) checkStaticType(check, property);
    if (property.scope.host !== symbol) continue;
    if (property.promotion) checkPromotion(check, property, property.promotion);
    else checkDeclaration(check, property);
    void property.written;
    reportNotes(check, property.scope.notes, property.scope);
  }
  checkPropertyOverrides(check, symbol);
}

function checkDeclaration(check: FileCheck, property: PropertySymbol): void {
  const { decl, doc, owner, scope, displayName, written, declaredType } = property;
  reportDocblockFaults(check, doc);
  for (const tag of doc.properties)
    check.report('InvalidDocblock', tag, '@property belongs on a class; a property takes @var');
  checkAttributes(check, decl.attributes, 'property', scope);
  checkNativeType(check, decl.type, 'property');
  checkRefinement(check, 'MismatchingDocblockPropertyType', displayName, written, scope);
  if (owner.flavor === 'enum')
    check.report('NoEnumProperties', decl, `${owner.displayName} is an enum, and cannot have properties`);
  if (!decl.type && property.isNativelyReadonly) {
    check.report('MissingPropertyType', decl.name, `${displayName} is readonly, so it needs a native type`);
  } else if (
    !declaredType &&
    doc.faults.length === 0 &&
    !property.typeFromConstructor() &&
    !property.overridden?.owner.isBuiltin &&
    // An ancestor that is missing may give the type.
    (!owner.isIncomplete || owner.flavor === 'trait' || property.visibility === 'private')
  ) {
    check.report('MissingPropertyType', decl.name, `${displayName} has no type`, { symbol: displayName });
  }
  const at = written.node ?? decl.type;
  if (at && declaredType) reportBareGenerics(check, at, declaredType, scope);
  if (decl.default && (decl.isReadonly || (owner.decl.isReadonly && !decl.isStatic)))
    check.report('InvalidPropertyAssignment', decl, `${displayName} is readonly, so it cannot have a default`);
  if (decl.default) checkDefault(check, property, decl.default);
}

/** A promoted parameter must fit its property, which may have a type of its own, written or inherited. */
function checkPromotion(
  check: FileCheck,
  property: PropertySymbol,
  { constructor, position }: NonNullable<PropertySymbol['promotion']>,
): void {
  const { codebase } = check;
  const [given, wanted] = [constructor.signature.params[position]?.type, property.declaredType];
  const fit = given && wanted && property.decl.hooks.length === 0 ? fitOf(codebase, given, wanted) : Fit.Yes;
  if (!given || !wanted || fit === Fit.Yes) return;
  const [has, needs] = printPair(given, wanted);
  const coercion = fit === Fit.MixedCoercion ? 'MixedPropertyTypeCoercion' : 'PropertyTypeCoercion';
  const message = `${property.displayName} is ${needs}, but its promoted parameter takes ${has}`;
  check.report(fit <= Fit.Coercion ? coercion : 'InvalidPropertyAssignmentValue', property.decl.name, message, {
    reasons: explainMismatch(codebase, given, wanted),
    symbol: property.displayName,
  });
}

function checkDefault(check: FileCheck, property: PropertySymbol, expr: Expr): void {
  const { codebase } = check;
  const { declaredType, isStatic, owner } = property;
  // The default must fit for all type arguments. That of a static property need only fit the templates' bounds.
  const declared = declaredType && isStatic ? loosened(codebase, declaredType, owner.templates) : declaredType;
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

/**
 * A static property cannot use its class's templates, because objects with any type arguments share it. It is allowed
 * if the class never assigns it and each subclass is meant to fix the template and redeclare the property, as with a
 * `class-string<T>` that names a model (leniency: redeclared-static).
 */
function checkStaticType(check: FileCheck, property: PropertySymbol): void {
  const { owner, written, name } = property;
  const shared = (type: Type, skipsNames: boolean): TemplateDecl[] => {
    if (type === owner.thisType || (skipsNames && type.kind === 'class-string')) return [];
    if (type.kind === 'template' && owner.templates.includes(type.decl)) return [type.decl];
    return childrenOf(type).flatMap((part) => shared(part, skipsNames));
  };
  const type = written.documented ?? NEVER;
  const [decl] = shared(type, false);
  // Each user of a trait has a property of its own.
  if (!decl || owner.flavor === 'trait') return;
  if (property.scope.host !== owner && suppresses(property, 'InvalidTemplateParam')) return;
  const isItself = (node: Expr | Stmt): boolean =>
    node.kind === 'static-property' && node.name.kind === 'identifier' && node.name.name === name;
  const isAssigned = (): boolean =>
    someNode(owner.decl.methods, (node) => node.kind === 'assign' && someNode(node.target, isItself));
  const isForSubclasses =
    property.visibility !== 'private' && !owner.isFinal && (owner.decl.isAbstract || shared(type, true).length === 0);
  if (isForSubclasses && !isAssigned()) return;
  const message = `${property.displayName} is static, so objects with any type for ${decl.name} would share it`;
  check.report('InvalidTemplateParam', placeOf(owner, property, written.node), message);
}
