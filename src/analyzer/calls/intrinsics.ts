// Functions that read or change the calling scope, and those that ask the analyzer for a type.
import { parseTypeText } from '../../parser/docblock/parse.js';
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import type { Callee } from '../../symbols/callee.js';
import { resolveType } from '../../symbols/resolve/docblock-type.js';
import { arrayOf, listOf, shapeOf } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Field, Key, Type } from '../../types/model.js';
import { classString } from '../../types/objects.js';
import { ArrayBuilder } from '../../types/operators/array-builder.js';
import { printType } from '../../types/print.js';
import { BOOL, literalValue, MIXED, NON_NEGATIVE_INT, NULL, STRING, stringLiteral } from '../../types/scalars.js';
import { union } from '../../types/union.js';
import { noteAskedClass } from '../conditions/existence.js';
import { test } from '../conditions/test.js';
import type { Context } from '../context.js';
import { assignTo } from '../expressions/assignment.js';
import { infer, inferPlace } from '../expressions/infer.js';
import { SUPERGLOBALS } from '../expressions/superglobals.js';
import { markVariablesUncertain } from '../flow/mutation.js';
import { handOver, shownType } from '../widening/unshared.js';

type Call = ExprOf<'call'>;
/** Undefined leaves the call to its signature. */
type Intrinsic = (ctx: Context, call: Call, args: readonly Expr[]) => Type | undefined;

const dumpType: Intrinsic = (ctx, call, args) => {
  for (const arg of args) ctx.check.trace(call, 'Dumped type', shownType(ctx, arg, infer(ctx, arg)));
  return NULL;
};

const assertType: Intrinsic = (ctx, call, [expectation, value]) => {
  if (!expectation || !value) return undefined;
  const [text, actual] = [literalValue(infer(ctx, expectation)), shownType(ctx, value, infer(ctx, value))];
  const node = typeof text === 'string' ? parseTypeText(text) : undefined;
  const names = { namespace: '', classes: new Map(), constants: new Map() };
  const wanted = node && 'kind' in node ? resolveType(node, { ...ctx.types, names, notes: undefined }) : undefined;
  const isSame =
    printType(actual) === text || (wanted && isSubtype(ctx.h, actual, wanted) && isSubtype(ctx.h, wanted, actual));
  if (!isSame)
    ctx.report(
      'TypeAssertionFailed',
      call,
      `Expected ${typeof text === 'string' ? text : 'a type in a literal string'}, but the type is ${printType(actual)}`,
    );
  return NULL;
};

const assert: Intrinsic = (ctx, _, [condition, description]) => {
  if (!condition) return undefined;
  // An assertion is there to check at run time what a docblock only promises.
  const { yes, no } = ctx.check.keeping(
    ({ type }) => type !== 'RedundantConditionGivenDocblockType',
    () => test(ctx, condition, { allowsConstant: true }),
  );
  ctx.scope = no;
  if (description && !no.isDead) infer(ctx, description);
  ctx.scope = yes;
  return BOOL;
};

const compact: Intrinsic = (ctx, _, args) => {
  const builder = new ArrayBuilder(ctx.h);
  const add = (at: Expr, name: Type): void => {
    if (name.kind === 'array' && name.value.kind === 'never')
      return name.fields.forEach((field) => add(at, field.type));
    if (name.kind !== 'string' || name.value === undefined) return builder.spread(arrayOf(STRING, MIXED));
    builder.add(
      stringLiteral(name.value),
      infer(ctx, { kind: 'variable', name: name.value, start: at.start, end: at.end }),
    );
  };
  for (const arg of args) add(arg, infer(ctx, arg));
  return builder.build();
};

const extract: Intrinsic = (ctx, _, [source, ...others]) => {
  if (!source) return undefined;
  const [array, flags] = [source, ...others].map((arg) => infer(ctx, arg));
  const isKnown = array?.kind === 'array' && (!flags || literalValue(flags) === 0 || literalValue(flags) === 1);
  const keepsExisting = flags !== undefined && literalValue(flags) === 1;
  const isOpen = !isKnown || array.value.kind !== 'never';
  if (isOpen && !keepsExisting) markVariablesUncertain(ctx.scope);
  for (const [name, field] of isKnown ? array.fields : []) {
    const known = ctx.scope.get(`$${name}`);
    if (keepsExisting && known) continue;
    const type = field.optional && known ? union([known.type, field.type]) : field.type;
    assignTo(ctx, { kind: 'variable', name: String(name), start: source.start, end: source.end }, type, {
      fromDocblock: true,
      isImplicit: true,
    });
  }
  ctx.scope.isOpen ||= isOpen;
  return NON_NEGATIVE_INT;
};

/** Known only in a named function: a file may have any variable, and an arrow function only those that it names. */
const definedVariables: Intrinsic = (ctx, { start, end }, args) => {
  if (!ctx.fn || ctx.outer || ctx.scope.isOpen || args.length > 0) return undefined;
  const fields = new Map<Key, Field>();
  for (const [path, { maybeUndefined }] of ctx.scope.variables.entries()) {
    const name = path.slice(1);
    if (!path.startsWith('$') || name === 'this' || SUPERGLOBALS.has(name)) continue;
    const variable: Expr = { kind: 'variable', name, start, end };
    const type = handOver(ctx, variable, inferPlace(ctx, variable, 'write'), undefined, 'stored in an array');
    fields.set(name, { type, optional: maybeUndefined });
  }
  return shapeOf(fields);
};

const calledClass: Intrinsic = (ctx, _, args) =>
  ctx.self && args.length === 0 ? classString(ctx.self.thisType) : undefined;

/** These ask the analyzer for a type, whether or not the project declares them. */
const INSPECTIONS = new Map<string, Intrinsic>([
  ['phpstan\\dumptype', dumpType],
  ['phpstan\\testing\\asserttype', assertType],
]);

/** These are PHP's own, unless the project declares another function of the name. */
const BUILTINS = new Map<string, Intrinsic>(
  Object.entries({
    assert,
    compact,
    extract,
    func_get_args: () => listOf(MIXED),
    get_called_class: calledClass,
    get_defined_vars: definedVariables,
  }),
);

export function inferIntrinsic(
  ctx: Context,
  call: Call,
  written: string,
  symbol: Callee | undefined,
): Type | undefined {
  const name = written.toLowerCase();
  const isBuiltin = symbol?.isBuiltin ?? true;
  if (isBuiltin) noteAskedClass(ctx, name, call);
  const intrinsic = INSPECTIONS.get(name) ?? (isBuiltin ? BUILTINS.get(name) : undefined);
  return intrinsic && call.args.every((arg) => !arg.spread)
    ? intrinsic(
        ctx,
        call,
        call.args.map((arg) => arg.value),
      )
    : undefined;
}
