// Reports typed properties that constructing an object leaves without a value.
import { lacksConstructor } from '../../issues/baseline.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { describedUse } from '../../symbols/members/described.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { writesProperty } from '../../symbols/written-places.js';
import { someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { suppresses } from '../overrides/override.js';
import { ConstructorWalk } from './constructor-walk.js';

export function checkInitialization(check: FileCheck, symbol: ClassSymbol): void {
  if (symbol.flavor !== 'trait' && (symbol.flavor !== 'class' || symbol.isIncomplete)) return;
  const unset = propertiesWithoutValue(symbol);
  if (unset.length === 0) return;
  if (leavesToSubclasses(symbol)) return reportSubclassesWithoutConstructor(check, symbol, unset.filter(needsValue));
  const constructor = ownConstructorOf(symbol);
  // An inherited constructor is walked only for the properties that need a value.
  if (constructor && (!constructor.decl.body || (constructor.scope.host !== symbol && !unset.some(needsValue)))) return;
  const walk = new ConstructorWalk(symbol);
  const assigned = constructor ? walk.run(constructor) : new Set();
  for (const [property, at] of constructor?.scope.host === symbol ? walk.earlyReads : []) {
    if (!unset.includes(property) || !(needsValue(property) || (!property.declaredType && assigned?.has(property))))
      continue;
    check.report('UninitializedProperty', at, `${property.displayName} is read before it is set`, {
      symbol: property.displayName,
    });
  }
  const isAncestorsFault = blamesAncestor(symbol, walk);
  for (const property of unset.filter(needsValue)) {
    const { displayName, scope } = property;
    if (!assigned || assigned.has(property) || isAncestorsFault(property)) continue;
    const issue = constructor ? 'PropertyNotSetInConstructor' : 'MissingConstructor';
    const isReportedAtHost = !constructor && scope.host !== symbol && !symbol.decl.isAnonymous;
    if (suppresses(property, issue) || isReportedAtHost) continue;
    const message = constructor
      ? `${displayName} is not set on every path through ${constructor.displayName}`
      : `${displayName} has no default, and ${symbol.displayName} no constructor to set it`;
    check.report(issue, scope.host === symbol ? property.decl.name : symbol.decl.name, message, {
      symbol: displayName,
    });
  }
}

/** The constructor, unless it is one of PHP's, which sets no property of a subclass. */
function ownConstructorOf(symbol: ClassSymbol): MethodSymbol | undefined {
  const constructor = symbol.findMethod('__construct');
  return constructor?.isBuiltin ? undefined : constructor;
}

function leavesToSubclasses(symbol: ClassSymbol): boolean {
  return symbol.flavor === 'trait' || (symbol.decl.isAbstract && !symbol.methods.get('__construct')?.decl.body);
}

/**
 * Tells whether an unset property is the fault of an ancestor or a trait. It is if the nearest ancestor that must set
 * it fails to, and is a library's or has its constructor run. It is also if a library sets the property by itself.
 */
function blamesAncestor(symbol: ClassSymbol, walk: ConstructorWalk): (property: PropertySymbol) => boolean {
  let nearest = symbol.parent;
  while (nearest && leavesToSubclasses(nearest)) nearest = nearest.parent;
  const ancestor = nearest;
  const constructor = ancestor && ownConstructorOf(ancestor);
  let assigned: ReadonlySet<PropertySymbol> | undefined;
  return (property) => {
    if (!ancestor?.isA(property.owner.name)) return property.scope.role !== 'project' && isSetByHost(property);
    const isFollowed = constructor ? walk.hasRun(constructor) : !ownConstructorOf(symbol);
    if (ancestor.scope.role === 'project' && !isFollowed) return false;
    assigned ??= constructor && new ConstructorWalk(ancestor).run(constructor);
    return !assigned?.has(property);
  };
}

/** A property without a native type counts too, since it starts as null, which a library's code often allows for. */
function isSetByHost({ scope: { host }, name, written }: PropertySymbol): boolean {
  return !written.native || [...(host?.methods.values() ?? [])].some((method) => writesProperty(method, name));
}

/** As in Psalm, a property of a trait or an abstract class is reported once, however many classes lack a constructor. */
function reportSubclassesWithoutConstructor(
  check: FileCheck,
  symbol: ClassSymbol,
  unset: readonly PropertySymbol[],
): void {
  // No subclass could set a private property.
  const own = unset.filter(
    ({ scope, visibility }) => scope.host === symbol && (visibility !== 'private' || symbol.flavor === 'trait'),
  );
  const isAtFault = (heir: ClassSymbol): boolean =>
    !heir.isIncomplete &&
    !ownConstructorOf(heir) &&
    !heir.doc.suppressed.some(({ name }) => name === 'MissingConstructor' || name === 'all');
  const heirs = own.length > 0 ? check.codebase.inheritorsOf(symbol, leavesToSubclasses).filter(isAtFault) : [];
  for (const property of own) {
    const { displayName, name, decl } = property;
    const reasons = heirs
      .filter((heir) => heir.findProperty(name)?.decl.name === decl.name)
      .map((heir) => lacksConstructor(heir.name));
    if (reasons.length > 0)
      check.report(
        'MissingConstructor',
        decl.name,
        `${displayName} has no default, and a class that gets it has no constructor`,
        { reasons, symbol: displayName },
      );
  }
}

function propertiesWithoutValue(symbol: ClassSymbol): PropertySymbol[] {
  const found: PropertySymbol[] = [];
  for (let each: ClassSymbol | undefined = symbol; each && !each.isBuiltin; each = each.parent) {
    for (const property of each.properties.values()) {
      const { decl, name } = property;
      if (decl.isStatic || decl.default || decl.hooks.length > 0 || (each !== symbol && decl.visibility === 'private'))
        continue;
      if (symbol.findProperty(name) === property && !property.overridden?.owner.isBuiltin) found.push(property);
    }
  }
  return found;
}

/** Without a native type a property starts as null, which its docblock may allow. */
function needsValue(property: PropertySymbol): boolean {
  const type = property.declaredType;
  if (!type || property.doc.suppressed.some((tag) => tag.name === 'PropertyNotSetInConstructor')) return false;
  if (describedUse(property)?.isSetLater) return false;
  return (
    property.written.native !== undefined || !someMember(type, (atom) => atom.kind === 'null' || atom.kind === 'mixed')
  );
}
