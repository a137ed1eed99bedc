// Holds a returned value to the branches of a conditional result that the tests on the way to it leave possible.
import type { IssueName } from '../issues/catalogue.js';
import type { Expr, Span } from '../parser/php/ast.js';
import { Fit } from '../types/compare/fit.js';
import { accepts, fitOf } from '../types/compare/subtype.js';
import { splitByCondition } from '../types/computed/conditional.js';
import type { Hierarchy } from '../types/hierarchy.js';
import { overlaps } from '../types/intersect.js';
import type { TemplateDecl, Type } from '../types/model.js';
import { printPair, printType } from '../types/print.js';
import { NEVER } from '../types/scalars.js';
import { eraseTemplates } from '../types/substitute.js';
import { concrete, hasTemplates, templatesIn } from '../types/traverse.js';
import { filterMembers, someMember, union } from '../types/union.js';
import type { Context } from './context.js';
import { readsOf } from './flow/reads.js';
import { wantedReturn } from './results.js';
import { demandFit } from './widening/hindsight.js';

interface Subject {
  readonly type: Type;
  /** The body has only tested the parameter so far, so its type tells all that the body knows of it. */
  readonly isExact: boolean;
  readonly isTested: boolean;
}

interface Branch {
  readonly type: Type;
  /** Some call that selects this branch is known to be able to get here. */
  readonly isReached: boolean;
}

/** A parameter that has been assigned no longer tells about its subject. */
function knownSubjects(ctx: Context, at: Span): Map<TemplateDecl, Subject> {
  const subjects = new Map<TemplateDecl, Subject>();
  const { fn } = ctx;
  fn?.signature.params.forEach((param, position) => {
    const binding = ctx.scope.get(`$${param.name}`);
    const decl = param.subject ?? (param.type.kind === 'template' ? param.type.decl : undefined);
    if (!decl || binding?.origin !== -1 - position || param.variadic || binding.type.kind === 'never') return;
    const reads = readsOf(fn.decl.body, param.name).filter(({ start }) => start < at.end || ctx.loopDepth > 0);
    const isExact = !fn.decl.readsAllArguments && reads.every((read) => read.start < at.start && ctx.testedVariables?.has(read));
    subjects.set(decl, { type: withoutZero(concrete(binding.type)), isExact, isTested: reads.length > 0 });
  });
  return subjects;
}

/** `!$text` is how code asks for the empty string (leniency: conditional-result). */
function withoutZero(type: Type): Type {
  const has = (value: string): boolean => someMember(type, (atom) => atom.kind === 'string' && atom.value === value);
  return has('') && has('0') ? filterMembers(type, (atom) => atom.kind !== 'string' || atom.value !== '0') : type;
}

/** A condition on a subject that is not known counts as one branch. */
function possibleBranches(h: Hierarchy, { type, isReached }: Branch, subjects: ReadonlyMap<TemplateDecl, Subject>): Branch[] {
  const [subject, target = NEVER, then = NEVER, otherwise = NEVER] =
    type.kind === 'computed' && type.operator === 'conditional' ? type.operands : [];
  const known = subject?.kind === 'template' ? subjects.get(subject.decl) : undefined;
  if (subject?.kind !== 'template' || !known) return [{ type, isReached }];
  // A template in the target is bound by the test, and so stands for whatever passes.
  const [passing, failing] = splitByCondition(h, known.type, eraseTemplates(h, target, [...templatesIn(target)]));
  // No type says "any string but 'a'", so a failed test may have left no trace.
  const hasTrace = !overlaps(h, failing, passing) || !known.isTested;
  const sides = [
    { type: then, part: passing, isKnown: hasTrace },
    { type: otherwise, part: failing, isKnown: !hasTemplates(target) },
  ].filter(({ part }) => part.kind !== 'never');
  return sides.flatMap(({ type: result, part, isKnown }) =>
    possibleBranches(
      h,
      { type: result, isReached: isReached && (sides.length === 1 || (known.isExact && isKnown)) },
      new Map(subjects).set(subject.decl, { ...known, type: part }),
    ),
  );
}

const ISSUES: Partial<Record<Fit, IssueName>> = {
  [Fit.MixedCoercion]: 'MixedReturnTypeCoercion',
  [Fit.Coercion]: 'LessSpecificReturnStatement',
};

/** For a value that fits the union of the branches. */
export function checkConditionalBranch(ctx: Context, given: Type, at: Expr | Span): void {
  const { h } = ctx;
  const wanted = wantedReturn(ctx);
  if (wanted?.kind !== 'computed' || wanted.operator !== 'conditional' || ctx.scope.state !== 'live') return;
  // Each arm has been checked where it stands.
  if (!accepts(h, wanted, given) || ('kind' in at && (at.kind === 'ternary' || at.kind === 'match'))) return;
  const subjects = knownSubjects(ctx, at);
  const branches = possibleBranches(h, { type: wanted, isReached: true }, subjects);
  const fitIn = (type: Type): Fit => Math.min(fitOf(h, given, type), fitOf(h, concrete(given), concrete(type))) as Fit;
  const any = union(branches.map(({ type }) => type));
  const isApart = (type: Type): boolean => fitIn(type) !== Fit.Yes && !overlaps(h, concrete(given), concrete(type));
  // After a test, a variable may hold the right value for each branch, which its type cannot say (leniency: conditional-result).
  const mustFit = branches.length === 1 || [...subjects.values()].every(({ isTested }) => !isTested);
  const isBroken = ({ type, isReached }: Branch): boolean => isReached && (mustFit ? fitIn(type) !== Fit.Yes : isApart(type));
  const broken = branches.find(isBroken)?.type ?? (isApart(any) ? any : undefined);
  if (!broken) return;
  const [declared, returned] = printPair(broken, given);
  const issue = concrete(given).kind === 'mixed' ? 'MixedReturnStatement' : (ISSUES[fitIn(broken)] ?? 'InvalidReturnStatement');
  const how = branches.length === 1 || broken === any ? 'select' : 'do not rule out';
  ctx.report(issue, at, `${ctx.fn?.displayName} must return ${declared} here, but returns ${returned}`, {
    reasons: [`the tests before this line ${how} that branch of ${printType(wanted)}`],
  });
  demandFit(ctx, given, broken, ctx.check.findings.slice(-1));
}
