// Applies a project's configuration to a finding, which becomes an error or information, or is suppressed.
import { parentOf } from './families.js';
import type { Finding } from './finding.js';
import type { Issue } from './issue.js';
import { codeAt, isPhpstanError, type PhpstanLevel } from './phpstan/levels.js';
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
  /** Replaces `errorLevel`. */
  readonly phpstan?: PhpstanLevel | undefined;
  readonly reportInfo?: boolean;
  readonly reportMixedIssues?: boolean;
  readonly allowStringToStandInForClass?: boolean;
  readonly issueHandlers?: ReadonlyMap<string, IssueHandler>;
}

/** From this level on, Psalm hides the issues about `mixed` unless it is asked for them. */
const FIRST_LEVEL_WITHOUT_MIXED = 3;

export function verdictOf(finding: Finding, path: string, policy: Policy, source = ''): ReportLevel {
  const { type } = finding;
  const handled = (name: string): ReportLevel | undefined => {
    const handler = policy.issueHandlers?.get(name);
    return handler && applyHandler(handler, finding, path);
  };
  const own = handled(type);
  const usual = own ?? usualVerdict(finding, policy, source);
  // A handler for the general name can lower a variant's severity, but not raise it.
  const general = own === undefined ? handled(parentOf(type) ?? type) : undefined;
  const verdict = general === 'suppress' || (general === 'info' && usual === 'error') ? general : usual;
  return verdict === 'info' && policy.reportInfo === false && type !== 'Trace' ? 'suppress' : verdict;
}

function usualVerdict(finding: Finding, policy: Policy, source: string): ReportLevel {
  const { type, message, reasons = [], start, end, causes } = finding;
  const { errorLevel, phpstan, allowStringToStandInForClass } = policy;
  // PHPStan reports each faulty `return`, and nothing that sums them up.
  const isError = phpstan
    ? !causes?.length && isPhpstanError({ type, message, reasons, code: codeAt(source, start, end) }, phpstan)
    : severityOf(type, errorLevel) === 'error';
  const { reportMixedIssues = phpstan ? isError : errorLevel < FIRST_LEVEL_WITHOUT_MIXED } = policy;
  if (!reportMixedIssues && type.startsWith('Mixed')) return 'suppress';
  if (allowStringToStandInForClass && type === 'InvalidStringClass') return 'suppress';
  return isError ? 'error' : 'info';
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
