// Checks what a body returns and yields against what it declares.
import type { IssueName } from '../issues/catalogue.js';
import type { Span, StmtOf } from '../parser/php/ast.js';
import type { FunctionSymbol } from '../symbols/function-symbol.js';
import { MethodSymbol } from '../symbols/method-symbol.js';
import { asAncestor } from '../types/ancestry.js';
import { accepts } from '../types/compare/subtype.js';
import { intersect, overlaps } from '../types/intersect.js';
import { entriesOf } from '../types/iteration.js';
import { join } from '../types/join.js';
import type { Parameter, Type } from '../types/model.js';
import { classType, iterableOf } from '../types/objects.js';
import { printPair, printType } from '../types/print.js';
import { FALSE, MIXED, NULL, VOID } from '../types/scalars.js';
import { concrete } from '../types/traverse.js';
import { mapMembers, membersOf } from '../types/union.js';
import { checkConditionalBranch } from './conditional-results.js';
import type { Context } from './context.js';
import { findMismatches, type Mismatch, reportMismatches } from './mismatch.js';
import { demandFit } from './widening/demands.js';

const STATEMENT_ISSUES: Record<Mismatch, IssueName> = {
  mixed: 'MixedReturnStatement',
  null: 'NullableReturnStatement',
  'possibly-null': 'NullableReturnStatement',
  'possibly-false': 'FalsableReturnStatement',
  'to-string': 'ImplicitToStringCast',
  'mixed-coercion': 'MixedReturnTypeCoercion',
  coercion: 'LessSpecificReturnStatement',
  scalar: 'InvalidReturnStatement',
  'possibly-invalid': 'InvalidReturnStatement',
  invalid: 'InvalidReturnStatement',
};

const DECLARATION_ISSUES: Partial<Record<Mismatch, IssueName>> = {
  null: 'InvalidNullableReturnType',
  'possibly-null': 'InvalidNullableReturnType',
  'possibly-false': 'InvalidFalsableReturnType',
  'mixed-coercion': 'MixedReturnTypeCoercion',
  coercion: 'MoreSpecificReturnType',
  scalar: 'InvalidReturnType',
  'possibly-invalid': 'InvalidReturnType',
  invalid: 'InvalidReturnType',
};

/** The type that a declared `Generator` is sent (2) or returns (3). */
export function generatorArgument(ctx: Context, declared: Type | undefined, index: 2 | 3): Type | undefined {
  const generators = membersOf(concrete(declared ?? MIXED)).flatMap((atom) =>
    atom.kind === 'class' ? (asAncestor(ctx.h, atom, 'Generator') ?? []) : [],
  );
  return generators.length > 0
    ? join(
        ctx.h,
        generators.map((generator) => generator.args[index] ?? MIXED),
      )
    : undefined;
}

/** What the value of a `return` must be. */
export function wantedReturn(ctx: Context): Type | undefined {
  if (ctx.fn?.decl.isGenerator) return generatorArgument(ctx, ctx.result.declared, 3);
  return ctx.result.declared && withoutOwnArguments(ctx, ctx.result.declared);
}

/** Without an object, `static` has no type arguments to keep. */
export function withoutOwnArguments(ctx: Context, declared: Type): Type {
  if (ctx.scope.get('$this')) return declared;
  return mapMembers(declared, (atom) => (atom === ctx.self?.thisType ? classType(atom.name, [], atom) : atom));
}

export function checkReturn(ctx: Context, statement: StmtOf<'return'>, given: Type): void {
  const wanted = wantedReturn(ctx);
  const isArrow = statement.start === statement.value?.start;
  if (isConstructor(ctx.fn) && !wanted && statement.value && given.kind !== 'null' && given.kind !== 'mixed') {
    ctx.report('InvalidReturnStatement', statement.value, 'What a constructor returns is thrown away');
  }
  const mismatches =
    !wanted || (isArrow && wanted.kind === 'void') ? [] : checkReturnedValue(ctx, statement, given, wanted);
  ctx.result.returns.push({ type: given, mismatches, scope: ctx.scope.copy(), start: statement.value?.start });
}

function checkReturnedValue(ctx: Context, statement: StmtOf<'return'>, given: Type, wanted: Type): readonly Mismatch[] {
  const at = statement.value ?? statement;
  const name = ctx.fn?.displayName ?? 'The file';
  const isGenerator = ctx.fn?.decl.isGenerator ?? false;
  if (wanted.kind === 'never' || (wanted.kind === 'void' && statement.value && !isGenerator)) {
    if (given.kind === 'never') return [];
    ctx.report(
      'InvalidReturnStatement',
      at,
      `${name} is declared to return ${printType(wanted)}, so it cannot return ${statement.value ? 'a value' : 'at all'}`,
    );
    return given.kind === 'null' || given.kind === 'void' ? [] : ['invalid'];
  }
  if (!statement.value) {
    // Without a native type this gives null, which Psalm reports at the docblock alone.
    if (!isGenerator && !ctx.fn?.decl.returnType) return allowsNoValue(ctx, wanted) ? [] : ['null'];
    if (isGenerator ? !mayEndWithoutResult(ctx, wanted) : !allowsNoValue(ctx, wanted))
      ctx.report('InvalidReturnStatement', at, `${name} must return ${printType(wanted)}, but this returns nothing`);
    return [];
  }
  const mismatches = findMismatches(ctx.h, given, wanted, !ctx.check.strictTypes);
  const message = (declared: string, returned: string): string =>
    `${name} must return ${declared}, but returns ${returned}`;
  reportMismatches(ctx, mismatches, { issues: STATEMENT_ISSUES, at, given, wanted, message });
  if (given === FALSE && mismatches.length > 0)
    reportMismatches(ctx, ['possibly-false'], { issues: STATEMENT_ISSUES, at, given, wanted, message });
  checkConditionalBranch(ctx, given, statement.value);
  return mismatches;
}

function isConstructor(fn: FunctionSymbol | undefined): boolean {
  return fn instanceof MethodSymbol && fn.isConstructor;
}

function mayEndWithoutResult({ h }: Context, result: Type): boolean {
  return result.kind === 'void' || result.kind === 'never' || overlaps(h, concrete(result), NULL);
}

/** PHP throws when a function with a native return type other than `void` gives no value. */
function allowsNoValue(ctx: Context, wanted: Type): boolean {
  if (wanted.kind === 'never') return false;
  if (wanted.kind === 'void' || ctx.fn?.writtenReturn.native?.kind === 'void') return true;
  return !ctx.fn?.decl.returnType && wanted.kind !== 'template' && accepts(ctx.h, wanted, NULL);
}

/** What a body gives its caller, by its `return` and `yield` statements. */
export function inferredResult(ctx: Context, fn: FunctionSymbol): Type {
  const returned = ctx.result.returns.map((each) => each.type);
  const type = join(
    ctx.h,
    ctx.scope.state === 'live' || (returned.length === 0 && !ctx.scope.isDead) ? [...returned, VOID] : returned,
  );
  if (!fn.decl.isGenerator) return type;
  const [keys, values] = [ctx.result.yields.map((entry) => entry.key), ctx.result.yields.map((entry) => entry.value)];
  return classType('Generator', [
    join(ctx.h, keys),
    join(ctx.h, values),
    generatorArgument(ctx, ctx.result.declared, 2) ??
      ctx.result.sentToDelegates.reduce((a, b) => intersect(ctx.h, a, b), MIXED),
    type,
  ]);
}

/** The checks that need the whole body. They point at the declared type. */
export function checkResults(ctx: Context, fn: FunctionSymbol, params = fn.signature.params): void {
  checkOutParameters(ctx, fn, params);
  const declared = ctx.result.declared;
  if (!declared) return;
  const at = fn.writtenReturn.node ?? fn.decl.returnType ?? ('name' in fn.decl ? (fn.decl.name as Span) : fn.decl);
  const report = (mismatches: readonly Mismatch[], given: Type, wanted: Type): void => {
    const message = (stated: string, actual: string): string =>
      `${fn.displayName} is declared to return ${stated}, but returns ${actual}`;
    reportMismatches(ctx, mismatches, { issues: DECLARATION_ISSUES, at, given, wanted, message });
  };
  if (fn.decl.isGenerator) {
    const given = inferredResult(ctx, fn);
    const [{ key, value }, wanted] = [entriesOf(ctx.h, given), entriesOf(ctx.h, declared)];
    if (!overlaps(ctx.h, concrete(declared), classType('Generator'))) report(['invalid'], given, declared);
    else if (wanted.value.kind !== 'never')
      report(
        findMismatches(
          ctx.h,
          iterableOf(key, value),
          iterableOf(wanted.key.kind === 'void' ? MIXED : wanted.key, wanted.value),
          false,
        ),
        given,
        declared,
      );
    const result = generatorArgument(ctx, declared, 3);
    if (result && ctx.scope.state === 'live' && !mayEndWithoutResult(ctx, result))
      ctx.report(
        'InvalidReturnType',
        at,
        `${fn.displayName} must end by returning ${printType(result)}, but not every path does`,
      );
  } else if (ctx.scope.state === 'live' && !allowsNoValue(ctx, declared)) {
    // A constructor's `@return` describes what `new` gives, not its body.
    if (isConstructor(fn) && declared.kind !== 'never') return;
    const problem =
      declared.kind === 'never'
        ? 'it can reach its end'
        : ctx.result.returns.length > 0
          ? 'not every path returns a value'
          : 'it returns nothing';
    if (!fn.decl.returnType && ctx.result.returns.length > 0)
      report(['possibly-null'], join(ctx.h, [...ctx.result.returns.map((each) => each.type), NULL]), declared);
    return ctx.report(
      'InvalidReturnType',
      at,
      `${fn.displayName} is declared to return ${printType(declared)}, but ${problem}`,
    );
  }
  const mismatches = new Set(ctx.result.returns.flatMap((each) => each.mismatches));
  if (mismatches.size === 0) return;
  const given = join(
    ctx.h,
    ctx.result.returns.map((each) => each.type),
  );
  const isInvalid = mismatches.has('invalid') || mismatches.has('scalar') || mismatches.has('possibly-invalid');
  const first = ctx.check.findings.length;
  const wanted = wantedReturn(ctx) ?? declared;
  const faulty = ctx.result.returns.filter((each) => each.mismatches.length > 0);
  if (given.kind !== 'mixed') report(isInvalid ? ['invalid'] : [...mismatches], given, wanted);
  // A `return` without a value has no report of its own.
  else if (faulty.some(({ start }) => start === undefined)) report(['null'], NULL, wanted);
  const causes = faulty.map(({ start }) => start);
  if (causes.every((start) => start !== undefined))
    for (const finding of ctx.check.findings.slice(first)) finding.causes = causes;
}

function checkOutParameters(ctx: Context, fn: FunctionSymbol, params: readonly Parameter[]): void {
  params.forEach((param, position) => {
    const at = fn.decl.params[position];
    if (!param.outType || !at) return;
    for (const scope of [ctx.scope, ...ctx.result.returns.map((each) => each.scope)]) {
      const binding = scope.state === 'live' ? scope.get(`$${param.name}`) : undefined;
      const given = binding?.type;
      // An unknown value has been reported where it was assigned, unless it is the one that came in.
      const isReported = (mismatch: Mismatch): boolean =>
        mismatch === 'mixed' && ctx.values.parameterIn(binding) === undefined;
      if (!given || findMismatches(ctx.h, given, param.outType, false).every(isReported)) continue;
      const [wanted, held] = printPair(param.outType, given);
      ctx.report(
        'ReferenceConstraintViolation',
        at,
        `$${param.name} must be ${wanted} when ${fn.displayName} ends, but may be ${held}`,
      );
      demandFit(ctx, given, param.outType, ctx.check.findings.slice(-1));
    }
  });
}
