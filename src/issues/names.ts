// Which issue names exist, and which of them a run can report.
import { CATALOGUE, isIssueName } from './catalogue.js';

/** Psalm's issues that Canticle does not look for. Users' suppressions, handlers and baselines may still name them. */
const PSALM_ONLY = `ClassMustBeFinal ComplexFunction ComplexMethod ConfigIssue LiteralKeyUnshapedArray MissingFile
  MissingThrowsDocblock PossiblyUnusedMethod PossiblyUnusedParam PossiblyUnusedProperty PossiblyUnusedReturnValue
  PsalmInternalError TaintedCallable TaintedCookie TaintedCustom TaintedEval TaintedExtract TaintedFile TaintedHeader
  TaintedHtml TaintedInclude TaintedInput TaintedLdap TaintedSSRF TaintedShell TaintedSleep TaintedSql TaintedSystemSecret
  TaintedTextWithQuotes TaintedUnserialize TaintedUserSecret TaintedXpath UncaughtThrowInGlobalScope UnevaluatedCode
  UnnecessaryVarAnnotation UnrecognizedExpression UnrecognizedStatement UnresolvableInclude UnusedClass UnusedClosureParam
  UnusedConstructor UnusedDocblockParam UnusedForeachValue UnusedFunctionCall UnusedIssueHandlerSuppression UnusedMethod
  UnusedMethodCall UnusedParam UnusedProperty UnusedReturnValue UnusedVariable`.split(/\s+/);

export const KNOWN_ISSUE_NAMES: ReadonlySet<string> = new Set([...Object.keys(CATALOGUE), ...PSALM_ONLY]);

/** In the catalogue, but no check raises them. */
const NEVER_RAISED = new Set([
  'ConflictingReferenceConstraint',
  'LessSpecificReturnType',
  'MissingDependency',
  'MissingDocblockType',
  'MixedArrayTypeCoercion',
  'RedundantIdentityWithTrue',
  'UnsupportedPropertyReferenceUsage',
  'UnsupportedReferenceUsage',
]);

/** The issues that are looked for only under a setting. */
const SWITCHES = {
  MissingOverrideAttribute: 'ensureOverrideAttribute',
  PossiblyUndefinedIntArrayOffset: 'ensureArrayIntOffsetsExist',
  PossiblyUndefinedStringArrayOffset: 'ensureArrayStringOffsetsExist',
  UnusedPsalmSuppress: 'findUnusedPsalmSuppress',
} as const;

export type Switches = Readonly<Partial<Record<(typeof SWITCHES)[keyof typeof SWITCHES], boolean>>>;

/** Whether the absence of such an issue from a report means that the code does not have it. */
export function isChecked(name: string, switches: Switches): boolean {
  if (!isIssueName(name) || NEVER_RAISED.has(name)) return false;
  return !(name in SWITCHES) || switches[SWITCHES[name as keyof typeof SWITCHES]] === true;
}
