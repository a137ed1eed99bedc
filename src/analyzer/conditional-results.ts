// Checks a body once more for each branch of its conditional result, with the parameters that select that branch.
import type { IssueName } from '../issues/catalogue.js';
import type { Finding } from '../issues/finding.js';
import type { Expr, ExprOf, Span } from '../parser/php/ast.js';
import type { FunctionSymbol } from '../symbols/function-symbol.js';
import { someNode } from '../symbols/syntax.js';
import { Fit } from '../types/compare/fit.js';
import { accepts, fitOf } from '../types/compare/subtype.js';
import { splitByCondition } from '../types/computed/conditional.js';
import type { Hierarchy } from '../types/hierarchy.js';
import { overlaps } from '../types/intersect.js';
import type { Atom, Signature, TemplateDecl, Type } from '../types/model.js';
import { printPair, printType } from '../types/print.js';
import { NEVER, StringTrait } from '../types/scalars.js';
import { eraseTemplates } from '../types/substitute.js';
import { concrete, mentions, templatesIn } from '../types/traverse.js';
import { truthy } from '../types/truthiness.js';
import { filterMembers, mapMembers, union } from '../types/union.js';
import type { TypeTest } from './conditions/type-test.js';
import type { Context } from './context.js';
import type { FileCheck } from './file-check.js';
import { type Binding, bindingOf } from './flow/scope.js';
import { withoutOwnArguments } from './results.js';
import { checkWholeBody } from './statements/statements.js';
import { demandFit } from './widening/demands.js';

/** What a call that selects one branch passes for one parameter. */
interface Assumption {
  readonly type: Type;
  /** What the failed conditions exclude. No type says "any string but 'a'". */
  readonly excluded: Type;
}

export interface ResultCase {
  readonly result: Type;
  /** By the parameter's position. */
  readonly assumptions: ReadonlyMap<number, Assumption>;
  /** The templates that a condition binds. The body has no way to make a value of one. */
  readonly bound: readonly TemplateDecl[];
}

/** The parameter that alone decides a subject, or -1. */
function positionOf({ params }: Signature, subject: Type | undefined): number {
  if (subject?.kind !== 'template') return -1;
  const own = params.findIndex((param) => param.subject === subject.decl);
  const users = params.filter((param) => mentions(param.type, (decl) => decl === subject.decl));
  const position =
    own >= 0 ? own : users.length === 1 && users[0]?.type.kind === 'template' ? params.indexOf(users[0]) : -1;
  return params[position]?.variadic ? -1 : position;
}

/** A condition that no parameter decides stays whole (leniency: conditional-result). */
function splitCase(h: Hierarchy, signature: Signature, whole: ResultCase): ResultCase[] {
  const { result, assumptions, bound } = whole;
  const [subject, target = NEVER, then = NEVER, otherwise = NEVER] =
    result.kind === 'computed' && result.operator === 'conditional' ? result.operands : [];
  const position = positionOf(signature, subject);
  const declared = signature.params[position]?.type;
  if (!declared) return [whole];
  const { type, excluded } = assumptions.get(position) ?? { type: declared, excluded: NEVER };
  const free = [...templatesIn(target)];
  const tested = eraseTemplates(h, target, free);
  const [passing, failing] = splitByCondition(h, type, tested);
  const branch = (next: Type, assumption: Assumption, more: readonly TemplateDecl[]): ResultCase[] =>
    assumption.type.kind === 'never'
      ? []
      : splitCase(h, signature, {
          result: next,
          assumptions: new Map(assumptions).set(position, assumption),
          bound: [...bound, ...more],
        });
  return [
    ...branch(then, { type: mapMembers(passing, asTested), excluded }, free),
    ...branch(otherwise, { type: failing, excluded: union([excluded, tested]) }, []),
  ];
}

/** Treats a non-empty string as truthy, since code tests for '' with `!$text` (leniency: conditional-result). */
function asTested(atom: Atom): Type {
  return atom.kind === 'string' && atom.value === undefined && atom.traits & StringTrait.NonEmpty ? truthy(atom) : atom;
}

/** The result of checking one returned value in one case. */
interface ReturnCheck {
  readonly at: Span;
  /** Absent if it fits. */
  readonly finding: Finding | undefined;
  /** No value of its type fits. */
  readonly isDisjoint: boolean;
  /** The body has only tested the parameters so far, so their types tell all that it knows of them. */
  readonly isExact: boolean;
}

/** The state of the pass for one case. */
export interface CasePass extends ResultCase {
  readonly returnChecks: ReturnCheck[];
  /** The reads of the assumed parameters that were not the subject of a test. */
  readonly otherReads: Set<Expr>;
}

/**
 * `run` calls `check` with the body's context, its parameters bound.
 * Once a parameter has been used for more than tests, a value is reported only if it is wrong in every case, since the
 * body may know what no type says (leniency: conditional-result).
 */
export function checkResultCases(
  file: FileCheck,
  fn: FunctionSymbol,
  run: (check: (ctx: Context) => void) => void,
): void {
  const { signature } = fn;
  if (signature.returns.kind !== 'computed' || fn.decl.isGenerator) return;
  const cases = splitCase(file.codebase, signature, { result: signature.returns, assumptions: new Map(), bound: [] });
  const trial = file.startTrial();
  const returnChecks = cases.flatMap((each) => {
    let last: ReturnCheck[] = [];
    if (each.assumptions.size > 0) run((ctx) => (last = checkCase(ctx, fn, each)));
    trial.undo();
    return last;
  });
  for (const { at, finding, isExact } of returnChecks) {
    const isCertain = isExact || returnChecks.every((other) => other.at !== at || other.isDisjoint);
    const isReported = ({ type, start, end }: Finding): boolean =>
      start <= at.start && at.end <= end && /Return(Statement|TypeCoercion)$/.test(type);
    if (finding && isCertain && !file.findings.some(isReported)) file.findings.push(finding);
  }
}

/** Follows only the paths that the case can take, and keeps only the findings about its returns. */
function checkCase(ctx: Context, fn: FunctionSymbol, resultCase: ResultCase): ReturnCheck[] {
  for (const [position, { type }] of resultCase.assumptions) {
    const path = `$${fn.signature.params[position]?.name}`;
    ctx.scope.set(path, bindingOf(type, { ...ctx.scope.get(path), isUncertain: false }));
  }
  ctx.scope.endsWhenImpossible = true;
  const pass: CasePass = (ctx.result.casePass = { ...resultCase, returnChecks: [], otherReads: new Set() });
  const { findings } = ctx.check;
  const trial = ctx.check.startTrial();
  checkWholeBody(ctx, fn.decl.body ?? []);
  const kept = pass.returnChecks.filter(({ finding }) => !finding || findings.includes(finding));
  trial.undo();
  findings.push(...kept.flatMap(({ finding }) => finding ?? []));
  return kept;
}

function assumptionAbout(ctx: Context, binding: Binding | undefined): Assumption | undefined {
  const position = ctx.values.parameterIn(binding);
  return position === undefined ? undefined : ctx.result.casePass?.assumptions.get(position);
}

export function noteCaseRead(ctx: Context, read: Expr, binding: Binding): void {
  if (assumptionAbout(ctx, binding)) ctx.result.casePass?.otherReads.add(read);
}

/** Tests inside an arrow function are not followed, so each variable that it names counts as read. */
export function noteArrowReads(ctx: Context, arrow: ExprOf<'closure'>): void {
  someNode(arrow.fn.body, (node) => {
    const binding = node.kind === 'variable' ? ctx.scope.get(`$${node.name}`) : undefined;
    if (binding) noteCaseRead(ctx, arrow, binding);
    return false;
  });
}

/** The outcomes of a test, less the values that the case being checked excludes. */
export function outcomesInCase(
  ctx: Context,
  { subject, type, passing, failing }: TypeTest,
): [passing: Type, failing: Type] {
  const binding = subject.kind === 'variable' ? ctx.scope.get(`$${subject.name}`) : undefined;
  const excluded = assumptionAbout(ctx, binding)?.excluded;
  if (!excluded) return [passing, failing];
  // Only a test that narrows counts as a test. Any other tells the body something that no type records.
  if (passing !== type || failing !== type) ctx.result.casePass?.otherReads.delete(subject);
  const possible = (part: Type): Type => filterMembers(part, (atom) => !accepts(ctx.h, excluded, atom));
  return [possible(passing), possible(failing)];
}

const ISSUES: Partial<Record<Fit, IssueName>> = {
  [Fit.MixedCoercion]: 'MixedReturnTypeCoercion',
  [Fit.Coercion]: 'LessSpecificReturnStatement',
};

/** Checks a returned value, or one arm of it, against the branch of the case being checked. */
export function checkConditionalBranch(ctx: Context, given: Type, at: Expr): void {
  const { h, fn } = ctx;
  const { casePass } = ctx.result;
  if (!casePass || !fn || ctx.scope.isDead || at.kind === 'ternary' || at.kind === 'match') return;
  const { result, bound, assumptions, returnChecks, otherReads } = casePass;
  const wanted = eraseTemplates(h, withoutOwnArguments(ctx, result), bound);
  const fit = fitOf(h, given, wanted);
  const isExact = otherReads.size === 0 && !fn.decl.readsAllArguments;
  if (fit === Fit.Yes) return void returnChecks.push({ at, finding: undefined, isDisjoint: false, isExact });
  const [declared, returned] = printPair(result, given);
  const issue = concrete(given).kind === 'mixed' ? 'MixedReturnStatement' : (ISSUES[fit] ?? 'InvalidReturnStatement');
  const passed = [...assumptions].map(
    ([position, { type }]) => `$${fn.signature.params[position]?.name} is ${printType(type)}`,
  );
  ctx.report(issue, at, `${fn.displayName} must return ${declared} here, but returns ${returned}`, {
    reasons: [
      `that is the branch of ${printType(ctx.result.declared ?? result)} for a call in which ${passed.join(' and ')}`,
    ],
  });
  const reported = ctx.check.findings.slice(-1);
  returnChecks.push({ at, finding: reported[0], isDisjoint: !overlaps(h, concrete(given), concrete(wanted)), isExact });
  demandFit(ctx, given, wanted, reported);
}
