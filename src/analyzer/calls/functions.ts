// Calls of named functions and of callable values.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, ExprOf, Name } from '../../parser/php/ast.js';
import type { FunctionSymbol } from '../../symbols/function-symbol.js';
import { findCalledFunction } from '../../symbols/resolve/class-names.js';
import type { Atom, Type } from '../../types/model.js';
import { asCallable, callableType, CLOSURE, parameterOf, signatureOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ERROR, isError, MIXED, NEVER } from '../../types/scalars.js';
import { concrete, usedMembers } from '../../types/traverse.js';
import { mapMembers, someMember } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import type { Operand } from '../conditions/equality.js';
import { isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { checkInternal, checkUsage } from '../declarations/usage.js';
import { infer } from '../expressions/infer.js';
import { pathOf } from '../flow/paths.js';
import { noteEffect } from '../purity.js';
import { demandParameters } from '../widening/demands.js';
import { type Arg, inferRemainingArguments, listArguments, passedBy } from './arguments.js';
import { concludeCall, noteSideEffects } from './call-effects.js';
import { noteImplicitCall, runsImpureMethod } from './implicit-calls.js';
import { inferIntrinsic } from './intrinsics.js';
import { type CallResult, plainResult, resolveCall } from './resolve.js';
import { functionRule, methodRule } from './rules.js';

export function inferFunctionCall(ctx: Context, expr: ExprOf<'call'>, expected: Type | undefined): Type {
  if (expr.callee.kind === 'name') return callNamed(ctx, expr, expr.callee, expected);
  const callee = infer(ctx, expr.callee, expr.callee.kind === 'closure' ? calledAs(ctx, expr, expr.callee) : undefined);
  if (!expr.isReference) return callValue(ctx, expr, callee, listArguments(ctx, expr.args), expected);
  return mapMembers(concrete(callee), (atom) => {
    const callable = asCallable(ctx.h, atom);
    return callable ? callableType(true, callable.signature, callable.isPure) : CLOSURE;
  });
}

/** The context of a closure that is called where it is written: the types of the variables and properties that it is given. */
function calledAs(ctx: Context, { args, isReference }: ExprOf<'call'>, { fn }: ExprOf<'closure'>): Type {
  if (
    isReference ||
    fn.params.some(({ byRef }) => byRef) ||
    args.length === 0 ||
    args.some(({ name, spread }) => name ?? spread)
  )
    return CLOSURE;
  const params = args.map(({ value }) => {
    const type = pathOf(ctx, value) === undefined ? MIXED : ctx.peek(() => infer(ctx, value));
    return parameterOf(isError(type) ? MIXED : generalize(ctx.h, type, 'literals'));
  });
  return callableType(true, signatureOf(params, MIXED));
}

function callNamed(ctx: Context, expr: ExprOf<'call'>, written: Name, expected: Type | undefined): Type {
  const { name, fallback } = written;
  const symbol = findCalledFunction(ctx.h, written);
  const intrinsic = expr.isReference ? undefined : inferIntrinsic(ctx, expr, symbol?.displayName ?? name, symbol);
  if (intrinsic) return intrinsic;
  if (!symbol) {
    const isKnown = isKnownToExist(ctx, name) || isKnownToExist(ctx, fallback ?? name);
    if (!isKnown)
      ctx.report('UndefinedFunction', expr, `Function ${fallback ?? name} does not exist`, {
        symbol: name,
        otherSymbol: fallback,
      });
    inferRemainingArguments(ctx, listArguments(ctx, expr.args), isKnown ? MIXED : ERROR, true);
    return expr.isReference ? CLOSURE : isKnown ? MIXED : ERROR;
  }
  // Code that has asked for a deprecated function knows that it will go.
  (isKnownToExist(ctx, symbol.displayName) ? checkInternal : checkUsage)(
    ctx.check,
    ctx.types,
    ctx.namespace,
    expr,
    symbol,
  );
  if (expr.isReference) return callableType(true, symbol.signature, symbol.purity === 'pure');
  const args = listArguments(ctx, expr.args);
  const rule = functionRule(ctx, symbol.displayName);
  const result = resolveCall(ctx, {
    at: expr,
    name: symbol.displayName,
    signature: symbol.signature,
    args,
    callee: symbol,
    rule,
    expected,
  });
  noteFunctionEffects(ctx, expr, symbol, args);
  // That one of PHP's functions gives a filled array rests on what it was given.
  const passesOn = (): boolean =>
    result.type.kind === 'array' &&
    result.type.nonEmpty &&
    args.some((arg) => arg.expr && ctx.facts.fromDocblock.has(arg.expr));
  ctx.facts.setFromDocblock(expr, symbol.isBuiltin ? passesOn() : symbol.returnsFromDocblock);
  return concludeCall(ctx, expr, [result]);
}

const PRINTERS = new Set(['print_r', 'var_export', 'highlight_string']);

/** These print nothing when their second argument is true. */
function returnsItsOutput(symbol: FunctionSymbol, [, flag]: readonly Arg[]): boolean {
  return (
    flag?.type?.kind === 'bool' && flag.type.value === true && symbol.isBuiltin && PRINTERS.has(symbol.displayName)
  );
}

/** One of PHP's functions that takes a callback is as pure as the callback, and `count` as the method that it calls. */
function noteFunctionEffects(ctx: Context, at: Expr, symbol: FunctionSymbol, args: readonly Arg[]): void {
  const isImpureCallback = (arg: Arg, position: number): boolean =>
    someMember(symbol.signature.params[position]?.type ?? MIXED, (atom) => atom.kind === 'callable') &&
    someMember(concrete(arg.type ?? MIXED), (atom) => asCallable(ctx.h, atom)?.isPure === false);
  const isPure = symbol.purity === 'pure' || symbol.purity === 'mutation-free' || returnsItsOutput(symbol, args);
  const counted = symbol.displayName === 'count' || symbol.displayName === 'sizeof' ? args[0]?.type : undefined;
  if (
    isPure &&
    !(symbol.isBuiltin && args.some(isImpureCallback)) &&
    !(counted && runsImpureMethod(ctx, counted, 'count'))
  )
    return;
  const allowedIn = symbol.purity === 'external-mutation-free' ? symbol.purity : 'impure';
  noteEffect(ctx, allowedIn, 'ImpureFunctionCall', at, `call ${symbol.displayName}, which may have side effects`);
  if (!symbol.isBuiltin) noteSideEffects(ctx, undefined, args);
}

export function callValueWith(ctx: Context, at: Expr, callee: Type, operands: readonly Operand[]): Type {
  return callValue(
    ctx,
    at,
    callee,
    operands.map(([expr, type]) => ({ at: expr, type })),
    undefined,
  );
}

function callValue(ctx: Context, at: Expr, callee: Type, args: readonly Arg[], expected: Type | undefined): Type {
  const members = usedMembers(callee);
  const report = (issue: IssueName): void => ctx.report(issue, at, `Cannot be sure to call ${printType(callee)}`);
  // These may name something callable that only run time can tell (leniency: called-name).
  const mayBeCallable = (atom: Atom): boolean =>
    (atom.kind === 'string' && atom.value === undefined) ||
    (atom.kind === 'array' && (atom.fields.size === 2 || atom.value.kind !== 'never')) ||
    (atom.kind === 'object' && atom.methods.includes('__invoke')) ||
    (atom.kind === 'class' && !ctx.h.findClass(atom.name));
  const results = members.flatMap((atom): CallResult[] => {
    const callable = asCallable(ctx.h, atom);
    const invoked = atom.kind === 'class' ? ctx.h.findClass(atom.name)?.findMethod('__invoke') : undefined;
    if (invoked)
      noteImplicitCall(ctx, invoked, at.kind === 'call' && at.callee.kind !== 'name' ? at.callee : undefined, at);
    else if (atom.kind === 'string' && atom.value === undefined) ctx.result.hasSideEffects = true;
    else if (!callable?.isPure)
      noteEffect(ctx, 'impure', 'ImpureFunctionCall', at, 'call a callable that may have side effects');
    const rule = atom.kind === 'class' ? methodRule(ctx, atom.name, '__invoke') : undefined;
    if (callable?.signature && rule && atom.kind === 'class') {
      const receiver = { expr: undefined, type: atom };
      return [
        resolveCall(ctx, {
          at,
          name: `${atom.name}::__invoke`,
          signature: callable.signature,
          args,
          expected,
          rule,
          receiver,
        }),
      ];
    }
    if (callable?.signature) {
      const [name, findings] = [
        atom.kind === 'string' ? (atom.value ?? '') : 'the callable',
        ctx.check.findings.length,
      ];
      const result = resolveCall(ctx, { at, name, signature: callable.signature, args, expected });
      if (ctx.check.findings.length > findings)
        demandParameters(
          ctx,
          callable,
          args.map(({ type }) => type),
        );
      return [result];
    }
    if (callable || mayBeCallable(atom)) return [plainResult(MIXED)];
    if (atom.kind === 'mixed' || atom.kind === 'object') {
      if (atom.kind === 'object' || !atom.isError) report('MixedFunctionCall');
      return [plainResult(atom.kind === 'mixed' && atom.isError ? atom : MIXED)];
    }
    if (atom.kind === 'null') report(members.length > 1 ? 'PossiblyNullFunctionCall' : 'NullFunctionCall');
    else if (atom.kind === 'string' && atom.value)
      ctx.report('UndefinedFunction', at, `Function ${atom.value} does not exist`, { symbol: atom.value });
    else
      report(
        members.some((other) => asCallable(ctx.h, other) ?? mayBeCallable(other))
          ? 'PossiblyInvalidFunctionCall'
          : 'InvalidFunctionCall',
      );
    return [];
  });
  inferRemainingArguments(
    ctx,
    args,
    passedBy(
      results,
      members.some(({ kind }) => kind === 'mixed'),
    ),
    true,
  );
  noteSideEffects(ctx, undefined, args);
  // A closure that is called in place shows its own declaration. Any other callable's signature comes from a docblock.
  const isPlainClosure = at.kind === 'call' && at.callee.kind === 'closure' && !at.callee.fn.doc;
  ctx.facts.setFromDocblock(at, !isPlainClosure);
  return results.length > 0 ? concludeCall(ctx, at, results) : members.length > 0 ? ERROR : NEVER;
}
