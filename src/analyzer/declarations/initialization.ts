// Reports typed properties that constructing an object leaves without a value.
import type { IssueName } from '../../issues/catalogue.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { ConstructorWalk } from './constructor-walk.js';
import { suppresses } from '../overrides/override.js';

export function checkInitialization(check: FileCheck, symbol: ClassSymbol): void {
  if (symbol.flavor !== 'class' || symbol.isIncomplete) return;
  const unset = propertiesWithoutValue(symbol);
  if (unset.length === 0) return;
  const constructor = symbol.findMethod('__construct');
  const report = (issue: IssueName, property: PropertySymbol, message: string): void => {
    const at = property.scope.host === symbol ? property.decl.name : symbol.decl.name;
    if (!suppresses(property, issue)) check.report(issue, at, message, { symbol: property.displayName });
  };
  if (symbol.decl.isAbstract && constructor?.owner !== symbol) return;
  if (!constructor || constructor.isBuiltin) {
    for (const property of unset.filter(needsValue)) {
      report(
        'MissingConstructor',
        property,
        `${property.displayName} has no default, and ${symbol.displayName} no constructor to set it`,
      );
    }
    return;
  }
  if (!constructor.decl.body) return;
  const walk = new ConstructorWalk(symbol);
  const assigned = walk.run(constructor);
  for (const [property, at] of constructor.scope.host === symbol ? walk.earlyReads : []) {
    if (!unset.includes(property) || !(needsValue(property) || (!property.declaredType && assigned?.has(property))))
      continue;
    check.report('UninitializedProperty', at, `${property.displayName} is read before it is set`, {
      symbol: property.displayName,
    });
  }
  for (const property of unset.filter(needsValue)) {
    // If an inherited constructor leaves a property of its own class unset, that class gets the report.
    if (
      !assigned ||
      assigned.has(property) ||
      (constructor.owner !== symbol && constructor.owner.isA(property.owner.name))
    )
      continue;
    report(
      'PropertyNotSetInConstructor',
      property,
      `${property.displayName} is not set on every path through ${constructor.displayName}`,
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
  return (
    property.written.native !== undefined || !someMember(type, (atom) => atom.kind === 'null' || atom.kind === 'mixed')
  );
}
