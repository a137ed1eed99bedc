// Pairs a method with one that it overrides, and decides where their faults are reported.
import type { IssueName } from '../../issues/catalogue.js';
import type { Name, Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { someNode } from '../../symbols/syntax.js';
import { isOneOfSeveral } from '../declarations/duplicates.js';
import type { FileCheck } from '../file-check.js';

export interface Override {
  readonly check: FileCheck;
  /** The class being checked. Either method may be inherited, or come from a trait. */
  readonly symbol: ClassSymbol;
  readonly method: MethodSymbol;
  readonly overridden: MethodSymbol;
  /** `part` is a place in `method`; without one, the finding is about the method as a whole. */
  report(issue: IssueName, part: Span | undefined, message: string, reasons?: readonly string[]): void;
}

/** The issues for which PHP refuses to load the class. */
const FATAL = /^(Method|Constructor)SignatureMismatch$|^OverriddenMethodAccess$|^InaccessibleMethod$/;

/** Whether a library's trait overrides a library's method, with no type argument of the class involved. */
function isAmongLibraries(symbol: ClassSymbol, method: MethodSymbol, overridden: MethodSymbol): boolean {
  return (
    method.owner === symbol &&
    [method, overridden].every(({ scope }) => scope.role !== 'project' && scope.host?.templates.length === 0)
  );
}

export function overrideOf(
  check: FileCheck,
  symbol: ClassSymbol,
  method: MethodSymbol,
  overridden: MethodSymbol,
): Override {
  const report: Override['report'] = (issue, part, message, reasons) => {
    const isSuppressed = suppresses(method, issue);
    const isHere = method.scope.host === symbol;
    if (!isHere && (isSuppressed || (isAmongLibraries(symbol, method, overridden) && !FATAL.test(issue)))) return;
    // PHP would not load it, so it is there for another version of its parent (leniency: alternative-class).
    if (FATAL.test(issue) && isOneOfSeveral(check, symbol)) return;
    // A fault against an interface is reported at the class, because Psalm's baselines record that place.
    const whole =
      overridden.owner.flavor === 'interface' && symbol.flavor !== 'interface' && !isSuppressed
        ? symbol.decl.name
        : method.decl;
    check.report(issue, isHere ? (part ?? whole) : symbol.decl.name, message, { reasons, symbol: method.displayName });
  };
  return { check, symbol, method, overridden, report };
}

/** Whether the docblock of the member or of its class suppresses an issue that is reported outside of them. */
export function suppresses(member: MethodSymbol | PropertySymbol, issue: IssueName): boolean {
  const tags = [...member.doc.suppressed, ...(member.scope.host?.doc.suppressed ?? [])];
  return tags.some((tag) => tag.name === issue || tag.name === 'all');
}

/** Names the trait, where `displayName` would name the class that uses it. */
export function sourceName(method: MethodSymbol): string {
  return `${(method.scope.host ?? method.owner).displayName}::${method.name}`;
}

/** Where in `symbol`'s source to report on a member. For a trait's member, it is the `use` of the trait. */
export function placeOf(symbol: ClassSymbol, member: MethodSymbol | PropertySymbol, part?: Span): Span {
  const { host, codebase } = member.scope;
  if (host === symbol) return part ?? member.decl.name;
  const brings = ({ name }: Name): boolean => {
    const trait = codebase.findClass(name);
    return host !== undefined && (trait === host || trait?.traits.has(host) === true);
  };
  return symbol.decl.traitUses.flatMap((use) => use.traits).find(brings) ?? symbol.decl.name;
}

/** Such a method stores no argument and returns no value, whatever its types say. */
export function onlyThrows(method: MethodSymbol): boolean {
  const [first] = method.readBody() ?? [];
  return first?.kind === 'expression' && first.value.kind === 'throw';
}

export function containsThrow(method: MethodSymbol): boolean {
  return someNode(method.readBody() ?? [], (node) => node.kind === 'throw');
}
