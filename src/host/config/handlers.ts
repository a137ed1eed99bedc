// Reads <issueHandlers>.
import { InputError } from '../../issues/input-error.js';
import type { HandlerRule, IssueHandler, ReportLevel } from '../../issues/policy.js';
import type { Warn } from '../files/discovery.js';
import { withForwardSlashes } from '../files/disk.js';
import { childrenOf, type Element, requiredAttribute } from '../files/xml.js';
import { symbolPatterns } from './symbol-patterns.js';
import { pathsIn } from './values.js';

const REPORT_LEVELS: readonly ReportLevel[] = ['error', 'info', 'suppress'];
const REFERENCES = ['Class', 'Method', 'Function', 'Property', 'Constant', 'Variable'].map(
  (kind) => `referenced${kind}`,
);

/** As in Psalm, an issue that no rule matches is an error unless the handler has an `errorLevel`. */
export function readHandlers(psalm: Element, base: string, warn: Warn): Map<string, IssueHandler> {
  const handlers = new Map<string, IssueHandler>();
  for (const handler of childrenOf([psalm], 'issueHandlers').flatMap(({ children }) => children)) {
    if (handler.name === 'PluginIssue') continue;
    const earlier = handlers.get(handler.name);
    const rules = childrenOf([handler], 'errorLevel').map((rule) => readRule(rule, base, warn));
    handlers.set(handler.name, {
      verdict:
        'errorLevel' in handler.attributes ? readReportLevel(handler, 'errorLevel') : (earlier?.verdict ?? 'error'),
      rules: [...(earlier?.rules ?? []), ...rules],
    });
  }
  return handlers;
}

function readRule(rule: Element, base: string, warn: Warn): HandlerRule {
  return {
    verdict: readReportLevel(rule, 'type'),
    paths: pathsIn([rule], base, warn).map(withForwardSlashes),
    symbols: childrenOf([rule], ...REFERENCES).flatMap((reference) => symbolPatterns(reference, warn)),
  };
}

function readReportLevel(element: Element, attribute: string): ReportLevel {
  const written = requiredAttribute(element, attribute);
  const level = REPORT_LEVELS.find((each) => each === written);
  if (level) return level;
  throw new InputError(
    `${attribute} of <${element.name}> in ${element.path} must be error, info or suppress, but it is "${written}"`,
  );
}
