// Applies a project's configuration to a finding, which becomes an error or information, or is suppressed.
import { parentOf } from './families.js';
import type { Finding } from './finding.js';
import type { Issue } from './issue.js';
import { severityOf } from './severity.js';

export type ReportLevel = Issue['severity'] | 'suppress';

/** One `<errorLevel>` of an issue handler. */
export interface HandlerRule {
  readonly verdict: ReportLevel;
  /** Absolute paths of files and folders, with forward slashes. */
  readonly paths: readonly string[];
  /** Patterns for a finding's symbol, as byte strings. */
  readonly symbols: readonly RegExp[];
}

export interface IssueHandler {
  /** For the findings that no rule matches. */
  readonly verdict: ReportLevel;
  readonly rules: readonly HandlerRule[];
}

export interface Policy {
  readonly errorLevel: number;
  readonly reportInfo?: boolean;
  readonly reportMixedIssues?: boolean;
  readonly allowStringToStandInForClass?: boolean;
  readonly issueHandlers?: ReadonlyMap<string, IssueHandler>;
}

/** From this level on, Psalm hides the issues about `mixed` unless it is asked for them. */
const FIRST_LEVEL_WITHOUT_MIXED = 3;

export function verdictOf(finding: Finding, path: string, policy: Policy): ReportLevel {
  const { type } = finding;
  const handled = (name: string): ReportLevel | undefined => {
    const handler = policy.issueHandlers?.get(name);
    return handler && applyHandler(handler, finding, path);
  };
  const own = handled(type);
  const usual = own ?? usualVerdict(finding, policy);
  // A handler for the general name can lower a variant's severity, but not raise it.
  const general = own === undefined ? handled(parentOf(type) ?? type) : undefined;
  const verdict = general === 'suppress' || (general === 'info' && usual === 'error') ? general : usual;
  return verdict === 'info' && policy.reportInfo === false && type !== 'Trace' ? 'suppress' : verdict;
}

function usualVerdict({ type }: Finding, policy: Policy): ReportLevel {
  const {
    errorLevel,
    reportMixedIssues = errorLevel < FIRST_LEVEL_WITHOUT_MIXED,
    allowStringToStandInForClass,
  } = policy;
  if (!reportMixedIssues && type.startsWith('Mixed')) return 'suppress';
  if (allowStringToStandInForClass && type === 'InvalidStringClass') return 'suppress';
  return severityOf(type, errorLevel);
}

/** A rule that names the symbol is more specific than one that names the file. */
function applyHandler({ verdict, rules }: IssueHandler, finding: Finding, path: string): ReportLevel {
  const names = [finding.symbol, finding.otherSymbol].filter((name) => name !== undefined);
  const bySymbol = rules.find(({ symbols }) => symbols.some((pattern) => names.some((name) => pattern.test(name))));
  const rule = bySymbol ?? rules.find(({ paths }) => isAtOrUnder(path, paths));
  return rule?.verdict ?? verdict;
}

/** `places` have forward slashes. */
export function isAtOrUnder(path: string, places: readonly string[]): boolean {
  const inside = `${path.replaceAll('\\', '/')}/`;
  return places.some((place) => inside.startsWith(`${place}/`));
}
