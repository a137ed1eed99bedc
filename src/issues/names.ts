// Which issue names exist, and which of them a run can report.
import { CATALOGUE, isIssueName } from './catalogue.js';

/** Psalm's issues that Canticle does not look for. Users' suppressions, handlers and baselines may still name them. */
export const PSALM_ONLY = `ClassMustBeFinal ComplexFunction ComplexMethod ConfigIssue ConflictingReferenceConstraint
  LessSpecificReturnType LiteralKeyUnshapedArray MissingDependency MissingFile MissingThrowsDocblock
  MixedArrayTypeCoercion PossiblyUnusedMethod PossiblyUnusedParam PossiblyUnusedProperty PossiblyUnusedReturnValue
  PsalmInternalError RedundantIdentityWithTrue TaintedCallable TaintedCookie TaintedCustom TaintedEval
  TaintedExtract TaintedFile TaintedHeader TaintedHtml TaintedInclude TaintedInput TaintedLdap TaintedSSRF
  TaintedShell TaintedSleep TaintedSql TaintedSystemSecret TaintedTextWithQuotes TaintedUnserialize
  TaintedUserSecret TaintedXpath UncaughtThrowInGlobalScope UnevaluatedCode UnnecessaryVarAnnotation
  UnrecognizedExpression UnrecognizedStatement UnresolvableInclude UnsupportedPropertyReferenceUsage
  UnsupportedReferenceUsage UnusedClass UnusedClosureParam UnusedConstructor UnusedDocblockParam
  UnusedForeachValue UnusedFunctionCall UnusedIssueHandlerSuppression UnusedMethod UnusedMethodCall UnusedParam
  UnusedProperty UnusedReturnValue UnusedVariable`.split(/\s+/);

export const KNOWN_ISSUE_NAMES: ReadonlySet<string> = new Set([...Object.keys(CATALOGUE), ...PSALM_ONLY]);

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
  if (!isIssueName(name)) return false;
  return !(name in SWITCHES) || switches[SWITCHES[name as keyof typeof SWITCHES]] === true;
}
