// Reports one use of a symbol that is deprecated, or internal to another namespace.
import type { IssueName } from '../../issues/catalogue.js';
import type { Attribute, Span } from '../../parser/php/ast.js';
import type { Callee } from '../../symbols/callee.js';
import { ClassSymbol } from '../../symbols/class-symbol.js';
import { ConstantSymbol } from '../../symbols/constant-symbol.js';
import { FunctionSymbol } from '../../symbols/function-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { PropertySymbol } from '../../symbols/property-symbol.js';
import type { TypeScope } from '../../symbols/resolve/scope.js';
import type { FileCheck } from '../file-check.js';

type Declared = ClassSymbol | FunctionSymbol | PropertySymbol | ConstantSymbol;
type MaybeInternal = ClassSymbol | FunctionSymbol | PropertySymbol;

const DEPRECATED = ['deprecated', 'psalm\\deprecated', 'jetbrains\\phpstorm\\deprecated'];
const DEPRECATED_CLASS = {
  class: 'DeprecatedClass',
  enum: 'DeprecatedClass',
  interface: 'DeprecatedInterface',
  trait: 'DeprecatedTrait',
} as const;

/** `names` are in lower case. */
export function findAttribute(decl: { attributes: readonly Attribute[] }, ...names: string[]): Attribute | undefined {
  return decl.attributes.find((attribute) => names.includes(attribute.name.name.toLowerCase()));
}

export function checkUsage(
  check: FileCheck,
  where: TypeScope,
  namespace: string,
  at: Span,
  used: ClassSymbol | Callee | PropertySymbol | ConstantSymbol,
): void {
  if (used instanceof FunctionSymbol || used instanceof PropertySymbol || used instanceof ClassSymbol) {
    checkDeprecation(check, where, at, used);
    checkInternal(check, where, namespace, at, used);
  } else if (used instanceof ConstantSymbol) {
    checkDeprecation(check, where, at, used);
  }
}

export function checkDeprecation(check: FileCheck, where: TypeScope, at: Span, used: Declared): void {
  const { decl } = used;
  const hasAttribute = 'attributes' in decl && decl.attributes.length > 0 && findAttribute(decl, ...DEPRECATED);
  if (!(hasAttribute || used.doc.flags.has('deprecated')) || used === where.self || used === where.host) return;
  check.report(deprecationOf(used), at, `${used.displayName} is deprecated`, { symbol: used.displayName });
}

function deprecationOf(used: Declared): IssueName {
  if (used instanceof ClassSymbol) return DEPRECATED_CLASS[used.flavor];
  if (used instanceof FunctionSymbol) return used instanceof MethodSymbol ? 'DeprecatedMethod' : 'DeprecatedFunction';
  return used instanceof PropertySymbol ? 'DeprecatedProperty' : 'DeprecatedConstant';
}

export function checkInternal(
  check: FileCheck,
  where: TypeScope,
  namespace: string,
  at: Span,
  used: MaybeInternal,
): void {
  const owner = 'owner' in used && used.owner instanceof ClassSymbol ? used.owner : used;
  if (!isInternal(used) && !isInternal(owner)) return;
  if (owner === where.self) return;
  // Global code may call a plain `@internal` function, because a package's global helpers have no namespace.
  if (owner instanceof FunctionSymbol && namespace === '' && owner.doc.internalTo.length === 0) return;
  const areas = isInternal(used) ? allowedAreasOf(used) : allowedAreasOf(owner);
  const places = [namespace, where.self?.name, where.host?.name, where.routine].map((place) => place ?? namespace);
  if (areas.length === 0 || areas.some((area) => places.some((place) => isWithin(place, area)))) return;
  const issue =
    used instanceof ClassSymbol
      ? 'InternalClass'
      : used instanceof FunctionSymbol
        ? 'InternalMethod'
        : 'InternalProperty';
  check.report(issue, at, `${used.displayName} is internal to ${areas.join(' and ')}`, { symbol: used.displayName });
}

function isInternal({ doc, decl }: MaybeInternal): boolean {
  return (
    doc.flags.has('internal') || (decl.attributes.length > 0 && findAttribute(decl, 'psalm\\internal') !== undefined)
  );
}

/** Plain `@internal` means the first segment of the declaring namespace; in the global one it restricts nothing. */
function allowedAreasOf({ doc, scope, displayName }: MaybeInternal): readonly string[] {
  if (doc.internalTo.length > 0) return doc.internalTo;
  const name = scope.host?.decl.isAnonymous ? '' : (scope.host?.name ?? displayName);
  return name.includes('\\') ? [name.slice(0, name.indexOf('\\'))] : [];
}

/** `area` is a namespace, a class or one method. */
function isWithin(place: string, area: string): boolean {
  return `${place.toLowerCase()}\\`.startsWith(`${area.toLowerCase().replace(/^\\|\\$/g, '')}\\`);
}
