// Gives a finding about a declaration the name of what is declared there, so that a handler can refer to it.
import type { IssueName } from '../issues/catalogue.js';
import type { Finding } from '../issues/finding.js';
import type { PhpFile, Span } from '../parser/php/ast.js';

/** Those that Psalm lets a handler match by the class or member whose declaration is at fault. */
const DECLARATION_ISSUES: ReadonlySet<string> = new Set<IssueName>([
  'DuplicateConstant',
  'DuplicateEnumCase',
  'DuplicateEnumCaseValue',
  'DuplicateMethod',
  'DuplicateProperty',
  'InheritorViolation',
  'InvalidClassConstantType',
  'InvalidConstantAssignmentValue',
  'InvalidEnumBackingType',
  'InvalidEnumCaseValue',
  'InvalidEnumMethod',
  'InvalidExtendClass',
  'InvalidInterfaceImplementation',
  'InvalidTraversableImplementation',
  'LessSpecificClassConstantType',
  'MissingPropertyType',
  'MutableDependency',
  'NoEnumProperties',
  'OverriddenFinalConstant',
  'OverriddenInterfaceConstant',
  'PrivateFinalMethod',
]);

export function withDeclaredSymbol(finding: Finding, { classes }: PhpFile): Finding {
  if (!DECLARATION_ISSUES.has(finding.type)) return finding;
  const holds = ({ start, end, doc }: Span & { doc?: Span }): boolean =>
    (doc?.start ?? start) <= finding.start && finding.start < end;
  const owner = classes.findLast(holds);
  if (!owner) return finding;
  const promoted = owner.methods.flatMap(({ params }) => params.filter(({ promotion }) => promotion));
  // Members that are declared in one statement share its span.
  const find = <T extends Span & { name: Span }>(members: readonly T[]): T | undefined =>
    members.findLast((each) => holds(each) && each.name.start <= finding.start) ?? members.find(holds);
  const property = find([...owner.properties, ...promoted]);
  const other = find([...owner.constants, ...owner.cases, ...owner.methods]);
  const member = property ? `::$${property.name.name}` : other ? `::${other.name.name}` : '';
  return { ...finding, otherSymbol: owner.name.name + member };
}
