// Sets up the scope of a body, checks its statements, and checks what it returned.
import type { Expr, Stmt } from '../parser/php/ast.js';
import { FunctionSymbol } from '../symbols/function-symbol.js';
import { MethodSymbol } from '../symbols/method-symbol.js';
import type { PropertySymbol } from '../symbols/property-symbol.js';
import type { TypeScope } from '../symbols/resolve/scope.js';
import { arrayOf, listOf } from '../types/arrays.js';
import { isSameType } from '../types/identity.js';
import { intersect } from '../types/intersect.js';
import type { Parameter, Type } from '../types/model.js';
import { ARRAY_KEY, MIXED } from '../types/scalars.js';
import { Feature, featuresOf, mapChildren } from '../types/traverse.js';
import { mapMembers, nullable } from '../types/union.js';
import { checkResultCases } from './conditional-results.js';
import { inheritGuards } from './conditions/existence.js';
import { Context } from './context.js';
import { checkStringResult } from './declarations/methods.js';
import { infer } from './expressions/infer.js';
import { COMMAND_LINE } from './expressions/superglobals.js';
import type { FileCheck } from './file-check.js';
import { bindingOf } from './flow/scope.js';
import { checkResults } from './results.js';
import { declaredGlobal } from './statements/declared-globals.js';
import { checkWholeBody } from './statements/statements.js';
import { checkWithWidening, WideningPass } from './widening/passes.js';
import { handOver } from './widening/unshared.js';

export function checkTopLevel(check: FileCheck, scope: TypeScope): void {
  checkWithWidening(check, (widening) => checkTopLevelOnce(new Context(check, scope, widening)));
}

function checkTopLevelOnce(ctx: Context): void {
  const { check } = ctx;
  for (const [path, type] of COMMAND_LINE) ctx.scope.set(path, bindingOf(type, { isUncertain: true }));
  for (const name of Object.keys(check.settings.globals ?? {})) {
    const type = declaredGlobal(check, name);
    if (type) ctx.scope.set(`$${name}`, bindingOf(type, { fromDocblock: true, isUncertain: true }));
  }
  ctx.result.expected = MIXED;
  checkWholeBody(ctx, check.file.statements);
  check.globals = ctx.scope.variables;
}

/** Checks an expression that stands outside any body, such as a default value. */
export function inferStandalone(check: FileCheck, scope: TypeScope, expr: Expr, expected?: Type): Type {
  const ctx = new Context(check, scope, new WideningPass());
  ctx.namespace = namespaceAt(check.file.statements, expr.start);
  return handOver(ctx, expr, infer(ctx, expr, expected), expected, 'declared');
}

export function namespaceAt(statements: readonly Stmt[], offset: number): string {
  const enclosing = statements.findLast((statement) => statement.kind === 'namespace' && statement.start <= offset);
  return enclosing?.kind === 'namespace' ? enclosing.name : '';
}

function contextFor(check: FileCheck, fn: FunctionSymbol, widening: WideningPass): Context {
  const ctx = new Context(check, fn.scope, widening, fn);
  ctx.namespace = namespaceAt(check.file.statements, fn.decl.start);
  ctx.purity = fn.purity;
  inheritGuards(ctx, fn.decl);
  ctx.result.declared = fn.declaresReturn ? fn.signature.returns : undefined;
  return ctx;
}

export function checkFunctionBody(check: FileCheck, fn: FunctionSymbol): void {
  if (check.recorder?.isOutside(fn.decl)) return;
  checkWithWidening(check, (widening) => {
    const ctx = enterFunction(check, fn, widening);
    checkWholeBody(ctx, fn.decl.body ?? []);
    checkResults(ctx, fn);
    if (fn instanceof MethodSymbol) checkStringResult(ctx, fn);
  });
  checkResultCases(check, fn, (checkCase) =>
    checkWithWidening(check, (widening) => checkCase(enterFunction(check, fn, widening))),
  );
}

function enterFunction(check: FileCheck, fn: FunctionSymbol, widening: WideningPass): Context {
  const ctx = contextFor(check, fn, widening);
  if (fn instanceof MethodSymbol && !fn.isStatic) {
    const required = fn.ifThisIs && intersect(ctx.h, fn.owner.thisType, fn.ifThisIs);
    const type = required && required.kind !== 'never' ? required : fn.owner.thisType;
    ctx.scope.set('$this', bindingOf(type, { isOwnObject: fn.isConstructor }));
  }
  bindParameters(ctx, fn, fn.signature.params);
  return ctx;
}

export function checkHookBodies(check: FileCheck, property: PropertySymbol): void {
  for (const hook of property.decl.hooks) {
    if (!hook.body) continue;
    const fn = new FunctionSymbol(`${property.displayName}::${hook.name.name}`, hook, property.scope);
    const { body } = hook;
    checkWithWidening(check, (widening) => {
      const ctx = contextFor(check, fn, widening);
      ctx.scope.set('$this', bindingOf(property.owner.thisType));
      if (hook.name.name.toLowerCase() === 'get') ctx.result.declared = property.type;
      else if (hook.params.length === 0) ctx.scope.set('$value', bindingOf(property.type));
      bindParameters(ctx, fn, fn.signature.params);
      checkWholeBody(ctx, body);
    });
  }
}

/** `params` may be narrower than `fn` declares, for a closure whose context tells what it will be given. */
export function bindParameters(ctx: Context, fn: FunctionSymbol, params: readonly Parameter[]): void {
  params.forEach((param, position) => {
    const native = fn.writtenParams[position]?.native;
    const declared = withoutConditions(param.type);
    const takesNames = ctx.h.phpVersion >= 80000 && !fn.doc.flags.has('no-named-arguments');
    const type = param.variadic ? (takesNames ? arrayOf(ARRAY_KEY, declared) : listOf(declared)) : declared;
    const fromDocblock = native
      ? native !== declared && !isSameType(nullable(native), nullable(declared))
      : declared.kind !== 'mixed';
    // A type that comes from a closure's context is uncertain, since it holds for one use only.
    const isUncertain = param.type !== fn.signature.params[position]?.type;
    const binding = bindingOf(type, { fromDocblock, isUncertain });
    ctx.scope.set(`$${param.name}`, binding);
    ctx.values.parameters.set(binding.valueId, position);
    ctx.check.recorder?.record(ctx, fn.decl.params[position]?.name, type);
    if (param.byRef) ctx.references.aliased.add(`$${param.name}`);
    if (param.byRef && !param.variadic && !param.outType)
      ctx.references.constraints.set(`$${param.name}`, fn.signature.params[position]?.type ?? declared);
  });
}

/** Inside the body, a conditional type is one of its branches. */
function withoutConditions(type: Type): Type {
  if (!(featuresOf(type) & Feature.Conditional)) return type;
  return mapMembers(type, (atom) =>
    atom.kind === 'computed' && atom.operator === 'conditional'
      ? withoutConditions(atom.bound)
      : mapChildren(atom, withoutConditions),
  );
}
