// The arguments of a call, and which parameter takes each.
import type { Argument, Expr, Span } from '../../parser/php/ast.js';
import { makeArray } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import { entriesOf } from '../../types/iteration.js';
import type { Parameter, Type } from '../../types/model.js';
import { callableType, ITERABLE, parameterAt, parameterOf, signatureOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, ERROR, INT, isError, MIXED } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { assignTo } from '../expressions/assignment.js';
import { infer } from '../expressions/infer.js';
import type { Details } from '../file-check.js';
import type { CallResult, CallSite } from './resolve.js';

export interface Arg {
  readonly at: Span;
  /** Absent for an element of an unpacked array, and for an argument that PHP passes by itself. */
  readonly expr?: Expr | undefined;
  readonly name?: string | undefined;
  /** Stands for any number of arguments. */
  readonly spread?: boolean;
  readonly mayHaveNames?: boolean;
  /** For a spread: it stands for at least one argument. */
  readonly nonEmpty?: boolean;
  /** Set once inferred. A call that may reach several methods infers only its closures again. */
  type?: Type | undefined;
  /** For a closure: the call and the context that it was last checked for. */
  checked?: { readonly site: CallSite; readonly context: Type };
}

export interface Pairing {
  readonly arg: Arg;
  readonly param: Parameter;
  /** The parameter's position, or for a variadic one, the argument's. */
  readonly position: number;
}

/** Unpacks what is spread, and leaves the rest to be inferred against its parameter. */
export function listArguments(ctx: Context, args: readonly Argument[]): Arg[] {
  const late = args.find((arg, index) => !arg.name && args[index - 1]?.name);
  if (late) ctx.report('InvalidNamedArgument', late, 'A positional argument cannot follow a named one');
  const listed: Arg[] = [];
  for (const { value, name, spread } of args) {
    if (spread) listed.push(...unpack(ctx, value));
    else listed.push({ at: value, expr: value, name: name?.name, type: undefined });
  }
  return listed;
}

function unpack(ctx: Context, at: Expr): Arg[] {
  const type = infer(ctx, at);
  const whole = concrete(type);
  const { key, value } = entriesOf(ctx.h, type);
  if (whole.kind === 'mixed') return [{ at, spread: true, type: value }];
  if (!accepts(ctx.h, ITERABLE, type)) {
    ctx.report(
      value.kind === 'never' ? 'InvalidArgument' : 'PossiblyInvalidArgument',
      at,
      `Cannot unpack ${printType(type)}, which is not iterable`,
    );
  } else if (!isError(key) && !accepts(ctx.h, ctx.h.phpVersion >= 80000 ? ARRAY_KEY : INT, concrete(key))) {
    const isVague = someMember(
      concrete(key),
      (atom) => atom.kind === 'mixed' || atom.kind === 'coarse' || atom.kind === 'class-string',
    );
    if (!isVague) ctx.report('InvalidArgument', at, `Cannot unpack keys of type ${printType(key)} into arguments`);
  }
  const mayHaveNames = someMember(concrete(key), (atom) => atom.kind !== 'int');
  if (whole.kind !== 'array') return [{ at, spread: true, mayHaveNames, type: value }];
  const certain = [...whole.fields].filter(([, field]) => !field.optional);
  const known = certain.map(([name, field]): Arg => ({
    at,
    name: typeof name === 'string' ? name : undefined,
    type: field.type,
  }));
  const optional = [...whole.fields].filter(([, field]) => field.optional);
  const named = optional.flatMap(([name, field]): Arg[] =>
    typeof name === 'string' ? [{ at, name, type: field.type }] : [],
  );
  const rest = entriesOf(
    ctx.h,
    makeArray({ ...whole, fields: new Map(optional.filter(([name]) => typeof name === 'number')) }),
  ).value;
  return [
    ...known,
    ...named,
    ...(rest.kind === 'never'
      ? []
      : [{ at, spread: true, mayHaveNames, nonEmpty: whole.nonEmpty && whole.fields.size === 0, type: rest }]),
  ];
}

/**
 * Infers arguments that no known parameter takes, so that the code in them is checked too. `passed` is what the callee
 * may put into a variable or give to a closure: the error type if the call has been reported.
 */
export function inferRemainingArguments(
  ctx: Context,
  args: readonly Arg[],
  passed: Type,
  mayTakeReferences = false,
): void {
  for (const arg of args) {
    if (arg.type || !arg.expr) continue;
    if (mayTakeReferences && arg.expr.kind === 'variable' && !ctx.scope.get(`$${arg.expr.name}`)) {
      assignTo(ctx, arg.expr, (arg.type = passed), { fromDocblock: false, isImplicit: true });
    } else {
      const callback = callableType(false, signatureOf([{ ...parameterOf(passed), variadic: true }], MIXED));
      arg.type = infer(ctx, arg.expr, arg.expr.kind === 'closure' ? callback : undefined);
    }
  }
}

/** What an unknown callee passes to closures and references: `mixed`, or the error type if the call was reported. */
export function passedBy(results: readonly CallResult[], isReported: boolean): Type {
  return isReported || results.every(({ type }) => isError(type)) ? ERROR : MIXED;
}

export interface Matching {
  readonly pairings: Pairing[];
  readonly extra: Arg[];
  readonly missing: Parameter[];
  /** Parameters left to their defaults. */
  readonly omitted: Parameter[];
}

/** The names of what is called, for issue handlers. */
export function calledSymbols({ name, receiver }: CallSite): Details {
  return { symbol: name, otherSymbol: receiver && receiver.type.name + name.slice(name.lastIndexOf('::')) };
}

export function matchArguments(ctx: Context, site: CallSite, params: readonly Parameter[]): Matching {
  const { args } = site;
  const matching: Matching = { pairings: [], extra: [], missing: [], omitted: [] };
  const filled = new Set<Parameter>();
  const pair = (arg: Arg, param: Parameter, position: number): void => {
    matching.pairings.push({ arg, param, position });
    filled.add(param);
  };
  let next = 0;
  for (const arg of args) {
    if (arg.spread) {
      const rest = params.slice(Math.min(next, params.at(-1)?.variadic ? params.length - 1 : next));
      const isNamed = (param: Parameter): boolean => args.some((other) => other.name === param.name);
      rest.forEach((param, offset) => isNamed(param) || pair(arg, param, next + offset));
      next += Math.max(rest.length, 1);
    } else if (arg.name === undefined) {
      const param = parameterAt(params, next);
      if (param) pair(arg, param, next);
      else matching.extra.push(arg);
      next++;
    } else {
      matchNamed(ctx, site, arg, params, filled, pair, () => next++);
    }
  }
  for (const param of params)
    if (!filled.has(param)) (param.optional || param.variadic ? matching.omitted : matching.missing).push(param);
  return matching;
}

function matchNamed(
  ctx: Context,
  site: CallSite,
  arg: Arg,
  params: readonly Parameter[],
  filled: ReadonlySet<Parameter>,
  pair: (arg: Arg, param: Parameter, position: number) => void,
  nextPosition: () => number,
): void {
  const position = params.findIndex((param) => param.name === arg.name && !param.variadic);
  const [param, last] = [params[position], params.at(-1)];
  if (param && !filled.has(param)) return pair(arg, param, position);
  if (!param && last?.variadic) return pair(arg, last, Math.max(nextPosition(), params.length - 1));
  ctx.report(
    'InvalidNamedArgument',
    arg.at,
    param ? `Parameter $${arg.name} of ${site.name} is given twice` : `${site.name} has no parameter $${arg.name}`,
    calledSymbols(site),
  );
  inferRemainingArguments(ctx, [arg], ERROR);
}
