// Checks a property against those that it overrides or implements: its modifiers, and its type for reads and writes.
import type { IssueName } from '../../issues/catalogue.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { describedUse } from '../../symbols/members/described.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { isEmptyArray } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import { intersect } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { printPair, printType } from '../../types/print.js';
import { mentions } from '../../types/traverse.js';
import type { FileCheck } from '../file-check.js';
import { isNativeSubtype, VISIBILITY_ORDER } from './native-rules.js';
import { placeOf, suppresses } from './override.js';

export function checkPropertyOverrides(check: FileCheck, symbol: ClassSymbol): void {
  for (const property of symbol.properties.values()) {
    // A trait's property is compared only with hooked ones. PHP has separate rules for it and a parent's property.
    const isOwn = property.scope.host === symbol;
    for (const overridden of property.allOverridden)
      if (isOwn || overridden.decl.hooks.length > 0) compare(check, symbol, property, overridden);
  }
  if (check.codebase.phpVersion < 80400 || symbol.flavor === 'interface') return;
  for (const ancestor of symbol.selfAndAncestors().filter((each) => each.flavor === 'interface' && !each.isBuiltin)) {
    for (const [name, overridden] of ancestor.properties) {
      const property = symbol.findProperty(name);
      if (property?.owner.flavor === 'interface') reportUnimplemented(check, symbol, overridden);
      else if (property && property.owner !== symbol && !symbol.parent?.isA(ancestor.name))
        compare(check, symbol, property, overridden);
    }
  }
}

function reportUnimplemented(check: FileCheck, symbol: ClassSymbol, { displayName }: PropertySymbol): void {
  if (symbol.flavor !== 'class' || symbol.decl.isAbstract || symbol.isIncomplete) return;
  const message = `${symbol.displayName} does not implement ${displayName}`;
  check.report('UnimplementedInterfaceMethod', symbol.decl.name, message, { symbol: displayName });
}

function compare(check: FileCheck, symbol: ClassSymbol, property: PropertySymbol, overridden: PropertySymbol): void {
  const { displayName, written } = property;
  const report = (issue: IssueName, message: string): void => {
    if (property.scope.host !== symbol && suppresses(property, issue)) return;
    check.report(issue, placeOf(symbol, property), message, { symbol: displayName });
  };
  if (VISIBILITY_ORDER[property.visibility] < VISIBILITY_ORDER[overridden.visibility])
    report(
      'OverriddenPropertyAccess',
      `${displayName} must be ${overridden.visibility}, as ${overridden.displayName} is`,
    );
  const isHooked = overridden.decl.hooks.length > 0;
  const requireModifier = (modifier: string, isWanted: boolean): void =>
    report(
      'OverriddenPropertyAccess',
      `${displayName} must ${isWanted ? 'be' : 'not be'} ${modifier}, to match ${overridden.displayName}`,
    );
  if (property.isStatic !== overridden.isStatic) requireModifier('static', overridden.isStatic);
  if (!isHooked && !overridden.owner.isBuiltin && property.isNativelyReadonly !== overridden.isNativelyReadonly)
    requireModifier('readonly', overridden.isNativelyReadonly);
  // The type may differ only if the hooks of the overridden property make it read-only or write-only.
  const [isRead, isWritten] = [overridden.isReadable, !isHooked || overridden.isWritable];
  const [ours, theirs] = [written.native, overridden.written.native];
  const agrees =
    ours && theirs
      ? (!isRead || isNativeSubtype(check, ours, theirs)) && (!isWritten || isNativeSubtype(check, theirs, ours))
      : ours === theirs || isHooked;
  if (!agrees) {
    const show = (type: Type | undefined): string => (type ? `the native type ${printType(type)}` : 'no native type');
    return report(
      'NonInvariantPropertyType',
      `${displayName} has ${show(ours)}, but ${overridden.displayName} has ${show(theirs)}`,
    );
  }
  const [own, inherited] = [property.declaredTypeIn(symbol), overridden.declaredTypeIn(symbol)];
  if (!own || !inherited || overridden.owner.isBuiltin || (!written.documented && !isHooked)) return;
  // A type with a covariant template may be narrowed: if the property is writable, its declaration is reported.
  const mayNarrow =
    !isWritten || overridden.isReadonly || mentions(overridden.type, (decl) => decl.variance === 'covariant');
  const { codebase } = check;
  if ((!isRead || accepts(codebase, inherited, own)) && (mayNarrow || accepts(codebase, own, inherited))) return;
  if (isFittingSetting(overridden, own, inherited)) return;
  const [has, needs] = printPair(own, inherited);
  report(
    'NonInvariantDocblockPropertyType',
    `${displayName} is ${has}, but ${overridden.displayName}, which it overrides, is ${needs}`,
  );
}

/** A property that only configures a framework's class, as a plugin says, may be narrower or vaguer. */
function isFittingSetting(overridden: PropertySymbol, own: Type, inherited: Type): boolean {
  let first = overridden;
  while (first.overridden) first = first.overridden;
  if (!describedUse(first)?.isSetting) return false;
  const shared = intersect(first.scope.codebase, own, inherited);
  return shared.kind !== 'never' && !isEmptyArray(shared);
}
