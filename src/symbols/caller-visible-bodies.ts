// Recognizes the few bodies that affect their callers. An edit to any other body keeps other files' results valid.
import type { Argument, Expr, FunctionDecl, FunctionLike, MethodDecl, Stmt } from '../parser/php/ast.js';
import { isRelativeName } from './resolve/class-names.js';
import { isThis, someNode } from './syntax.js';

export function isVisibleToCallers(fn: FunctionDecl | MethodDecl): boolean {
  return (
    fn.name.name.toLowerCase() === '__construct' ||
    returnedProperty(fn) !== undefined ||
    (/^__call(static)?$/i.test(fn.name.name) && returnsOnlyForeignCalls(fn)) ||
    throwingTests(fn) !== undefined
  );
}

/** The arguments of `parent::__construct`, if a constructor only assigns to properties before that call. */
export function forwardedArguments({ body }: FunctionLike): readonly Argument[] {
  const isStore = (each: Stmt): boolean =>
    each.kind === 'expression' &&
    each.value.kind === 'assign' &&
    each.value.target.kind === 'property' &&
    !someNode(each.value.value, ({ kind }) => kind.endsWith('assign') || kind === 'increment');
  const first = body?.find((each) => !isStore(each));
  const call = first?.kind === 'expression' ? first.value : undefined;
  if (call?.kind !== 'static-call' || call.class.kind !== 'name' || call.name.kind !== 'identifier') return [];
  return call.class.name === 'parent' && call.name.name.toLowerCase() === '__construct' ? call.args : [];
}

/** The property, if all that the body does is return one. */
export function returnedProperty(fn: FunctionLike): string | undefined {
  const only = fn.body?.length === 1 && fn.params.length === 0 ? fn.body[0] : undefined;
  const value = only?.kind === 'return' ? only.value : undefined;
  if (value?.kind !== 'property' || !isThis(value.target)) return undefined;
  return value.name.kind === 'identifier' ? value.name.name : undefined;
}

/** Whether the body returns only the results of calls on something other than its own object or class. */
export function returnsOnlyForeignCalls({ body }: FunctionLike): boolean {
  const isForeignCall = (value: Expr | undefined): boolean => {
    if (value?.kind === 'method-call') return !isThis(value.target);
    if (value?.kind === 'static-call') return value.class.kind !== 'name' || !isRelativeName(value.class.name);
    return value?.kind === 'call' && value.callee.kind === 'name' && value.callee.name.includes('call_user_func');
  };
  const returns = (isForeign: boolean): boolean =>
    someNode(body, (node) => node.kind === 'return' && isForeignCall(node.value) === isForeign);
  return returns(true) && !returns(false);
}

/** The tests, if all that the body does is throw when one holds. */
export function throwingTests({ body, isGenerator }: FunctionLike): Expr[] | undefined {
  if (body?.[0]?.kind !== 'if' || isGenerator) return undefined;
  const tests = body.flatMap((statement) => throwingTest(statement) ?? []);
  return tests.length === body.length ? tests : undefined;
}

function throwingTest(statement: Stmt): Expr | undefined {
  const branch =
    statement.kind === 'if' && !statement.else && statement.branches.length === 1 ? statement.branches[0] : undefined;
  const first = branch?.body[0];
  return first?.kind === 'expression' && first.value.kind === 'throw' ? branch?.test : undefined;
}
