// `while`, `do`, `for` and `foreach`.
import type { Expr, Stmt, StmtOf } from '../../parser/php/ast.js';
import { isEmptyArray, isSealed, mapValues } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { ArrayType, ClassType, Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { keyLiteral, NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember } from '../../types/union.js';
import { noteIteration } from '../calls/implicit-calls.js';
import { type Branches, test } from '../conditions/test.js';
import type { Context } from '../context.js';
import type { Jumps } from '../context/control-flow.js';
import { assignTo } from '../expressions/assignment.js';
import { infer } from '../expressions/infer.js';
import { iterate } from '../expressions/iteration.js';
import { forgetReference } from '../flow/detached-references.js';
import { loopIndex, noteSameList } from '../flow/list-indexes.js';
import { runLoop } from '../flow/loop.js';
import { merge, mergeAll } from '../flow/merge.js';
import { mapArrays, mayBeNull } from '../flow/narrow.js';
import { pathOf } from '../flow/paths.js';
import type { Scope } from '../flow/scope.js';
import { checkStatements } from './statements.js';
import { noteValidatedEntries } from './validated-entries.js';

function checkBody(ctx: Context, body: readonly Stmt[], jumps: Jumps): void {
  checkStatements(ctx, body);
  ctx.scope = mergeAll(ctx.h, ctx.scope, jumps.continues);
}

/** Merges the exits of a loop. Those that the types rule out count only if there is no other. */
function leave(ctx: Context, exits: readonly Scope[]): void {
  const live = exits.filter((scope) => scope.state === 'live');
  ctx.scope = mergeAll(ctx.h, ctx.scope.copy('dead'), live.length > 0 ? live : exits);
}

function testAll(ctx: Context, tests: readonly Expr[]): Pick<Branches, 'yes' | 'no'> {
  const last = tests.at(-1);
  for (const expr of tests.slice(0, -1)) infer(ctx, expr);
  return last ? test(ctx, last, { allowsConstant: true }) : { yes: ctx.scope, no: ctx.scope.copy('dead') };
}

function checkTestedLoop(
  ctx: Context,
  loop: StmtOf<'while'> | StmtOf<'for'>,
  tests: readonly Expr[],
  steps: readonly Expr[],
): void {
  const entry = ctx.scope.copy();
  const annotated = ctx.enclosing.annotatedPaths;
  const { breaks } = runLoop(ctx, loop, (jumps) => {
    ctx.enclosing.annotatedPaths = annotated;
    ctx.scope = testAll(ctx, tests).yes;
    checkBody(ctx, loop.body, jumps);
    if (!ctx.scope.isDead) for (const step of steps) infer(ctx, step);
  });
  // The condition is tested apart on entry and after a round, because each scope knows more than their merge.
  const exits = [entry, ctx.scope]
    .filter((scope) => !scope.isDead)
    .map((scope) => {
      ctx.scope = scope;
      return ctx.again(() => testAll(ctx, tests).no);
    });
  leave(ctx, [...exits, ...breaks]);
}

export function checkWhile(ctx: Context, loop: StmtOf<'while'>): void {
  checkTestedLoop(ctx, loop, [loop.test], []);
}

function checkNotCounter(ctx: Context, target: Expr | undefined): void {
  const path = target && ctx.control.counters.length > 0 ? pathOf(ctx, target) : undefined;
  if (target && path && ctx.control.counters.includes(path))
    ctx.report('LoopInvalidation', target, `${path} is the counter of an enclosing loop`);
}

/** `foreach` resumes a generator with null. */
function checkSentNull(ctx: Context, at: Expr, generator: ClassType): void {
  const sent = concrete(generator.args[2] ?? NULL);
  if (sent.kind !== 'void' && sent.kind !== 'never' && !mayBeNull(ctx, sent))
    ctx.report('InvalidIterator', at, `The generator expects to be sent ${printType(sent)}, but foreach sends null`);
}

export function checkFor(ctx: Context, loop: StmtOf<'for'>): void {
  for (const expr of loop.init) {
    infer(ctx, expr);
    if (expr.kind === 'assign') checkNotCounter(ctx, expr.target);
  }
  ctx.enclosing.annotatedPaths = undefined;
  const counters = loop.steps.flatMap((step) => (step.kind === 'increment' ? (pathOf(ctx, step.target) ?? []) : []));
  ctx.control.counters.push(...counters);
  checkTestedLoop(ctx, loop, loop.tests, loop.steps);
  ctx.control.counters.length -= counters.length;
}

export function checkDo(ctx: Context, loop: StmtOf<'do'>): void {
  let exit = ctx.scope.copy('dead');
  const { breaks } = runLoop(ctx, loop, (jumps) => {
    checkBody(ctx, loop.body, jumps);
    if (!ctx.scope.isDead) ({ yes: ctx.scope, no: exit } = testAll(ctx, [loop.test]));
  });
  leave(ctx, [exit, ...breaks]);
}

export function checkForeach(ctx: Context, loop: StmtOf<'foreach'>): void {
  const annotated = ctx.enclosing.annotatedPaths;
  const subject = infer(ctx, loop.subject);
  noteIteration(ctx, loop.subject, subject);
  const { key, value } = iterate(ctx, subject, loop.subject);
  const fromDocblock = ctx.facts.fromDocblock.has(loop.subject);
  checkNotCounter(ctx, loop.key);
  checkNotCounter(ctx, loop.value);
  if (subject.kind === 'class' && subject.name === 'Generator') checkSentNull(ctx, loop.subject, subject);
  const noteIndex = loopIndex(ctx, loop);
  const entry = ctx.scope.copy();
  let written: Type | undefined;
  let checked: Type | undefined;
  const { breaks } = runLoop(ctx, loop, (jumps) => {
    if (isEmptyArray(subject)) ctx.scope.markImpossible();
    ctx.enclosing.annotatedPaths = annotated;
    if (loop.value.kind === 'variable' && loop.byRef) forgetReference(ctx, `$${loop.value.name}`);
    if (loop.value.kind === 'variable' && loop.byRef) ctx.references.aliased.add(`$${loop.value.name}`);
    if (loop.key) assignTo(ctx, loop.key, key, { fromDocblock });
    assignTo(ctx, loop.value, value, { fromDocblock });
    noteIndex();
    if (loop.key && !loop.byRef)
      noteSameList(ctx, { ...loop.key, kind: 'offset', target: loop.subject, index: loop.key }, loop.value);
    const variable =
      loop.value.kind === 'variable' && value.kind === 'mixed' && !loop.byRef ? `$${loop.value.name}` : '';
    const valueId = ctx.scope.get(variable)?.valueId;
    checkBody(ctx, loop.body, jumps);
    const last = ctx.scope.state === 'live' ? ctx.scope.get(variable) : undefined;
    checked = last?.valueId === valueId ? last?.type : undefined;
    written = loop.byRef ? lastValue(ctx, loop.value, [ctx.scope, ...jumps.breaks]) : undefined;
  });
  const runsAtLeastOnce = everyMember(concrete(subject), (atom) => atom.kind === 'array' && atom.nonEmpty);
  ctx.scope = mergeAll(ctx.h, runsAtLeastOnce ? ctx.scope : merge(ctx.h, entry.copy(), ctx.scope), breaks);
  if (loop.byRef && loop.value.kind === 'variable') ctx.references.blocks.set(`$${loop.value.name}`, loop);
  else if (subject.kind === 'array' && ctx.control.loopDepth === 0 && breaks.length === 0)
    recoverShapes(ctx, loop, subject, entry);
  if (checked && breaks.length === 0)
    noteValidatedEntries(ctx, loop, entry.get(pathOf(ctx, loop.subject) ?? ''), checked);
  if (written && !isSubtype(ctx.h, written, value) && pathOf(ctx, loop.subject) !== undefined) {
    const changed = written;
    const type = mapArrays(concrete(subject), (array) =>
      mapValues(array, (held) => (breaks.length > 0 ? join(ctx.h, [held, changed]) : changed)),
    );
    assignTo(ctx, loop.subject, type, { fromDocblock, isImplicit: true });
  }
}

/** What the loop variable holds in the scopes where a round ends. */
function lastValue(ctx: Context, variable: Expr, ends: readonly Scope[]): Type {
  const path = pathOf(ctx, variable) ?? '';
  return join(
    ctx.h,
    ends.flatMap((scope) => (scope.isDead ? [] : (scope.get(path)?.type ?? []))),
  );
}

/** Unrolls a loop over a few known entries, to find the shape of each array that it fills key by key. */
function recoverShapes(ctx: Context, loop: StmtOf<'foreach'>, subject: ArrayType, entry: Scope): void {
  const after = ctx.scope;
  const filled = after.variables
    .differences(entry.variables)
    .flatMap(([name, now, before]) =>
      now?.type.kind === 'array' && !now.type.isList && now.type !== before?.type ? [[name, now] as const] : [],
    );
  const entries = [...subject.fields];
  if (
    filled.length === 0 ||
    !isSealed(subject) ||
    entries.length > LIMITS.unrolledEntries ||
    entries.some(([, field]) => field.optional)
  )
    return;
  ctx.scope = entry.copy();
  ctx.control.loopDepth++;
  for (const [key, field] of entries) {
    const jumps: Jumps = { breaks: [], continues: [], isSwitch: false };
    ctx.control.jumps.push(jumps);
    ctx.silently(() => {
      if (loop.key) assignTo(ctx, loop.key, field.keyType ?? keyLiteral(key), { fromDocblock: false });
      assignTo(ctx, loop.value, field.type, { fromDocblock: false });
      checkBody(ctx, loop.body, jumps);
    });
    ctx.control.jumps.pop();
  }
  ctx.control.loopDepth--;
  ctx.control.loopHeads.clear();
  for (const [name, binding] of filled) {
    const type = ctx.scope.state === 'live' ? ctx.scope.get(name)?.type : undefined;
    if (type?.kind === 'array' && isSealed(type) && type.fields.size > 0 && isSubtype(ctx.h, type, binding.type))
      after.set(name, { ...binding, type });
  }
  ctx.scope = after;
}
