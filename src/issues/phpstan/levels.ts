// Finds an issue's row among PHPStan's rules, and tells from it whether the issue is an error at a level of PHPStan's.
import { groupBy } from '../group.js';
import { type Parameter, ROWS } from './rules.js';

export interface PhpstanLevel {
  /** From 0 to 10, the strictest. */
  readonly level: number;
  readonly parameters: Readonly<Partial<Record<Parameter, boolean>>>;
}

/** An issue, as far as the rules look at it. */
export interface Fault {
  readonly type: string;
  readonly message: string;
  readonly reasons: readonly string[];
  readonly code: string;
}

/** How much of the code before an issue is looked at. */
const LEAD = 120;
/** These are true unless the config says otherwise, so true turns on nothing that the level does not. */
const TRUE_BY_DEFAULT = new Set<Parameter>([
  'treatPhpDocTypesAsCertain',
  'checkGenericClassInNonGenericObjectType',
  'checkMissingIterableValueType',
]);

const RULES = groupBy(
  ROWS.flatMap(([level, identifiers, issues, conditions]) => {
    const pattern = identifiers.replaceAll('.', '\\.').replaceAll('*', '\\w+').replace(/\s+/g, '|');
    return issues.map((type) => ({ type, level, identifiers: new RegExp(`^(?:${pattern})$`), ...conditions }));
  }),
  ({ type }): string => type,
);

export function codeAt(source: string, start: number, end: number): string {
  return `${source.slice(Math.max(0, start - LEAD), start)}\0${source.slice(start, end)}`;
}

function ruleOf({
  type,
  message,
  reasons,
  code,
}: Fault): NonNullable<ReturnType<typeof RULES.get>>[number] | undefined {
  return RULES.get(type)?.find(
    (rule) =>
      rule.message?.test(message) !== false &&
      rule.code?.test(code) !== false &&
      rule.reasons?.test(reasons.join('\n')) !== false,
  );
}

export function isPhpstanError(fault: Fault, { level, parameters }: PhpstanLevel): boolean {
  const rule = ruleOf(fault);
  if (!rule?.parameter) return rule !== undefined && rule.level <= level;
  const setting = parameters[rule.parameter];
  return setting === undefined || (setting && TRUE_BY_DEFAULT.has(rule.parameter)) ? rule.level <= level : setting;
}

export function hasIdentifier(fault: Fault, identifiers: readonly string[]): boolean {
  const rule = ruleOf(fault);
  return identifiers.some((identifier) => rule?.identifiers.test(identifier));
}
