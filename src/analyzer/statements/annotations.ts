// Docblocks on statements: `@var`, `@psalm-trace` and `@psalm-check-type`. A `@var` is believed (leniency: var-cast).
import type { Docblock, TypeNode } from '../../parser/docblock/ast.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { Comment, Expr, Span, Stmt } from '../../parser/php/ast.js';
import { normalizePath } from '../../symbols/resolve/assertions.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import { Notes } from '../../symbols/resolve/scope.js';
import { accepts, isSubtype } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { printPair, printType } from '../../types/print.js';
import { isError } from '../../types/scalars.js';
import type { Context } from '../context.js';
import type { Annotation } from '../context/enclosing-syntax.js';
import { reportDocblockFaults, reportNotes } from '../declarations/notes.js';
import { infer } from '../expressions/infer.js';
import { expressionAt } from '../expressions/synthetic.js';
import { bind } from '../flow/mutation.js';
import { bindingOf } from '../flow/scope.js';
import { checkVarAnnotation } from './impossible-var.js';

export function resolveInline(ctx: Context, node: TypeNode, comment: Comment): Type {
  const notes = new Notes();
  const type = resolveType(node, { ...ctx.types, names: comment.names, notes });
  reportNotes(ctx.check, notes, ctx.types);
  return type;
}

/** The expression that a docblock before the statement is about. */
function subjectOf(statement: Stmt): Expr | undefined {
  if (statement.kind === 'return') return statement.value;
  if (statement.kind !== 'expression') return undefined;
  return statement.value.kind === 'assign' ? statement.value.value : statement.value;
}

function assignedVariables(target: Expr | undefined): string[] {
  if (target?.kind === 'array') return target.items.flatMap((item) => assignedVariables(item?.value));
  return target?.kind === 'variable' ? [`$${target.name}`] : [];
}

function directTargets(statement: Stmt): string[] {
  if (statement.kind === 'foreach') return [...assignedVariables(statement.key), ...assignedVariables(statement.value)];
  if (statement.kind === 'static') return statement.variables.flatMap(({ variable }) => assignedVariables(variable));
  return statement.kind === 'expression' && statement.value.kind === 'assign'
    ? assignedVariables(statement.value.target)
    : [];
}

export function beforeStatement(ctx: Context, statement: Stmt, comments: readonly Comment[]): void {
  const annotated = new Map<string, Annotation>();
  const targets = directTargets(statement);
  const subject = subjectOf(statement);
  for (const comment of comments) {
    const doc = docblockOf(comment);
    if (subject?.kind !== 'closure' || subject.fn.doc !== comment) reportDocblockFaults(ctx.check, doc);
    if (subject && (doc.satisfies ?? doc.templateArguments)) ctx.enclosing.expressionDocs.set(subject, comment);
    if (doc.scopeThis)
      bind(ctx, '$this', bindingOf(resolveInline(ctx, doc.scopeThis, comment), { fromDocblock: true }));
    for (const tag of doc.vars) {
      const type = resolveInline(ctx, tag.type, comment);
      const path =
        tag.path === undefined ? '' : normalizePath(tag.path).replace(/^(self|static)(?=::)/, ctx.self?.name ?? '$1');
      if (isError(type)) continue;
      annotated.set(path, { type, at: tag });
      if (path !== '' && !targets.includes(path)) annotate(ctx, path, type, tag);
    }
  }
  const unnamed = annotated.get('');
  const [only] = statement.kind === 'foreach' ? assignedVariables(statement.value) : targets;
  if (unnamed && only !== undefined && (statement.kind === 'foreach' || statement.kind === 'static'))
    annotated.set(only, unnamed);
  if (unnamed && statement.kind === 'expression') annotated.set('', { ...unnamed, assignment: statement.value });
  if (annotated.size > 0) ctx.enclosing.annotatedPaths = annotated;
}

function annotate(ctx: Context, path: string, type: Type, at: Span): void {
  const known = ctx.scope.get(path);
  if (known) checkVarAnnotation(ctx, known.type, type, at);
  bind(ctx, path, bindingOf(type, { fromDocblock: true, isOwnObject: known?.isOwnObject }));
}

/** Infers the value of a `return`, to which a `@var` without a name applies. */
export function annotatedValue(
  ctx: Context,
  statement: Stmt,
  value: Expr,
  expected: Type | undefined,
  inferValue: typeof infer,
): Type {
  const annotation = statement.docs ? ctx.enclosing.annotatedPaths?.get('') : undefined;
  const type = inferValue(ctx, value, annotation?.type ?? expected);
  if (annotation) checkVarAnnotation(ctx, type, annotation.type, annotation.at);
  return annotation?.type ?? type;
}

export function afterStatement(ctx: Context, statement: Stmt, comments: readonly Comment[]): void {
  for (const comment of comments) {
    const doc = docblockOf(comment);
    for (const path of doc.traces) {
      const type = typeAt(ctx, path, statement);
      if (type) ctx.check.trace(statement, path, type);
      else ctx.report('UndefinedTrace', statement, `There is no ${path} to trace`);
    }
    for (const tag of doc.checks) checkType(ctx, tag, comment, statement);
  }
}

function typeAt(ctx: Context, path: string, at: Span): Type | undefined {
  const binding = ctx.scope.get(normalizePath(path));
  const known = binding?.open ?? binding?.type;
  const expr = known ? undefined : expressionAt(path, at);
  const type = expr && ctx.peek(() => infer(ctx, expr));
  return known ?? (type && !isError(type) ? type : undefined);
}

function checkType(ctx: Context, tag: Docblock['checks'][number], comment: Comment, at: Span): void {
  const actual = typeAt(ctx, tag.path, at);
  if (!actual) return ctx.report('InvalidDocblock', tag, `There is no ${tag.path} to check`);
  const wanted = resolveInline(ctx, tag.type, comment);
  const maybeUndefined = ctx.scope.get(tag.path)?.maybeUndefined ?? false;
  const isDefinedAsWanted = tag.exact ? maybeUndefined === tag.maybeUndefined : !maybeUndefined || tag.maybeUndefined;
  const isSame = (): boolean =>
    printType(actual) === printType(wanted) || (isSubtype(ctx.h, actual, wanted) && isSubtype(ctx.h, wanted, actual));
  if (isDefinedAsWanted && (tag.exact ? isSame() : accepts(ctx.h, wanted, actual))) return;
  const [expected, found] = printPair(wanted, actual);
  const mark = (isOptional: boolean): string => `${tag.path}${isOptional ? '?' : ''}`;
  ctx.report(
    'CheckType',
    at,
    `Expected ${mark(tag.maybeUndefined)} = ${expected}, but found ${mark(maybeUndefined)} = ${found}`,
  );
}
