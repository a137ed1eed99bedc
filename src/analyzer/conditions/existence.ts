// Tracks the symbols that `function_exists`, `class_exists`, `defined` and similar tests have found.
// Where such a test has held, the symbol is not reported as missing.
import type { Argument, Expr, ExprOf, Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { findNamedClass, isRelativeName } from '../../symbols/resolve/class-names.js';
import { literalValue, NEVER, TRUE } from '../../types/scalars.js';
import type { Context } from '../context.js';
import { calledFunction } from '../flow/paths.js';
import { bindingOf, type Scope } from '../flow/scope.js';

const NAME_TESTS = new Set([
  'defined',
  'function_exists',
  'class_exists',
  'interface_exists',
  'trait_exists',
  'enum_exists',
]);
/** Stands for a class whose name is computed. */
const ANY_CLASS = '*';

/** A scope keeps each fact like a variable, which is defined where the test has held. */
function pathFor(name: string): string {
  return `?${name.replace(/^\\/, '').toLowerCase()}`;
}

export function isKnownToExist({ scope }: Context, name: string): boolean {
  const fact = scope.get(pathFor(name));
  return fact !== undefined && !fact.maybeUndefined;
}

/** `member` is a constant's name, or a method's with `()`. */
export function isKnownMember(ctx: Context, symbol: ClassSymbol, member: string): boolean {
  const owners = [ANY_CLASS, ...symbol.selfAndAncestors().map(({ name }) => name)];
  return owners.some((owner) => isKnownToExist(ctx, `${owner}::${member}`));
}

/** Keeps what is known to exist here for a declaration, which is checked later. */
export function guardDeclaration(ctx: Context, declaration: Span): void {
  const names = [...ctx.check.testedSymbols].filter((name) => isKnownToExist(ctx, name));
  if (names.length > 0) ctx.check.guards.set(declaration, names);
}

/** Gives a closure's scope what is known to exist where it is made. */
export function passOnExistence(ctx: Context, inner: Scope): void {
  for (const name of ctx.check.testedSymbols) if (isKnownToExist(ctx, name)) inner.set(pathFor(name), bindingOf(TRUE));
}

/** Starts a body with what was known to exist where it is declared. */
export function inheritGuards({ scope, check }: Context, body: Span): void {
  for (const name of check.existingAt(body)) scope.set(pathFor(name), bindingOf(TRUE));
}

function classNameIn(ctx: Context, expr: Expr): string | undefined {
  if (expr.kind === 'magic-constant') return ctx.self?.name;
  const isClassName = expr.kind === 'class-constant' && expr.name.kind === 'identifier' && expr.name.name === 'class';
  const written =
    expr.kind === 'string' ? expr.value : isClassName && expr.class.kind === 'name' ? expr.class.name : undefined;
  return written !== undefined && isRelativeName(written) ? findNamedClass(ctx.types, written)?.name : written;
}

/** The symbol that a call asks for, if its arguments spell it. */
function askedName(ctx: Context, test: string, [first, second]: readonly Argument[]): string | undefined {
  const subject = first?.value;
  if (!subject) return undefined;
  if (test === 'method_exists') {
    const owner = classNameIn(ctx, subject);
    return owner !== undefined && second?.value.kind === 'string' ? `${owner}::${second.value.value}()` : undefined;
  }
  if (subject.kind === 'binary' && subject.right.kind === 'string' && subject.right.value.startsWith('::'))
    return `${classNameIn(ctx, subject.left) ?? ANY_CLASS}${subject.right.value}`;
  const known = literalValue(ctx.facts.types.get(subject) ?? NEVER);
  const name = typeof known === 'string' ? known : classNameIn(ctx, subject);
  return name?.replace(
    /^(self|static|parent)(?=::)/,
    (relative) => findNamedClass(ctx.types, relative)?.name ?? relative,
  );
}

/** A body that tests for a class, or makes it an alias, may write `Name::class`: it knows that it may be missing or old. */
export function noteAskedClass(ctx: Context, test: string, { args }: ExprOf<'call'>): void {
  const named = test === 'class_alias' ? args[1] : NAME_TESTS.has(test) ? args[0] : undefined;
  const name = named && classNameIn(ctx, named.value);
  if (name !== undefined) ctx.askedClasses.add(name.replace(/^\\/, '').toLowerCase());
}

/** Adds to `yes` what a true result of the call shows. */
export function noteExistence(ctx: Context, call: Expr, yes: Scope): void {
  const test = calledFunction(ctx, call);
  if (test === undefined || call.kind !== 'call' || !(NAME_TESTS.has(test) || test === 'method_exists')) return;
  const name = askedName(ctx, test, call.args);
  if (name === undefined) return;
  yes.set(pathFor(name), bindingOf(TRUE));
  ctx.check.testedSymbols.add(pathFor(name).slice(1));
}
