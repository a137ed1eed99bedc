// Checks a call's arguments against its parameters, once the templates are solved.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr } from '../../parser/php/ast.js';
import { isReferable } from '../../symbols/syntax.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Atom, Parameter, Type } from '../../types/model.js';
import { asClass, classString, classType, objectShape, partsOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ARRAY_KEY, literalValue, NEVER } from '../../types/scalars.js';
import type { Bound, Solution } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { concrete, mapSignature } from '../../types/traverse.js';
import { everyMember, mapMembers, membersOf, someMember } from '../../types/union.js';
import { isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { narrowAfterUse } from '../flow/narrow.js';
import { pathOf } from '../flow/paths.js';
import { findMismatches, type Mismatch, reportMismatches, withNullTolerated } from '../mismatch.js';
import { handOver } from '../widening/unshared.js';
import { calledSymbols, type Matching, type Pairing } from './arguments.js';
import { checkCallableArgument } from './named-callables.js';
import type { CallSite } from './resolve.js';
import { describeBindings } from './template-checks.js';

export const ARGUMENT_ISSUES: Record<Mismatch, IssueName> = {
  mixed: 'MixedArgument',
  null: 'NullArgument',
  'possibly-null': 'PossiblyNullArgument',
  'possibly-false': 'PossiblyFalseArgument',
  'to-string': 'ImplicitToStringCast',
  'mixed-coercion': 'MixedArgumentTypeCoercion',
  coercion: 'ArgumentTypeCoercion',
  scalar: 'InvalidScalarArgument',
  'possibly-invalid': 'PossiblyInvalidArgument',
  invalid: 'InvalidArgument',
};

export function checkCount(ctx: Context, site: CallSite, { missing, extra, pairings }: Matching): void {
  const [first] = missing;
  if (first)
    ctx.report(
      'TooFewArguments',
      site.at,
      `${site.name} needs an argument for ${first.name ? `$${first.name}` : `parameter ${pairings.length + 1}`}`,
      calledSymbols(site),
    );
  if (extra.length > 0 && !site.callee?.takesAnyArguments && !site.sparesArguments) {
    ctx.report(
      'TooManyArguments',
      site.at.kind === 'method-call' ? site.at.name : site.at,
      `${site.name} takes ${site.signature.params.length} arguments, not ${site.args.length}`,
      calledSymbols(site),
    );
  }
  const named = site.callee?.doc.flags.has('no-named-arguments')
    ? site.args.find((arg) => arg.name !== undefined || (arg.spread && arg.mayHaveNames))
    : undefined;
  if (named)
    ctx.report(
      'NamedArgumentNotAllowed',
      named.at,
      `${site.name} takes no named arguments${named.spread ? ', and the unpacked keys may be strings' : ''}`,
      calledSymbols(site),
    );
}

export function checkArguments(
  ctx: Context,
  site: CallSite,
  pairings: readonly Pairing[],
  solution: Solution,
  bounds: readonly Bound[],
): void {
  for (const pairing of pairings) {
    const { arg, param, position } = pairing;
    if (!arg.type || position === site.uncheckedPosition) continue;
    const subject = (): string => `Argument ${position + 1} of ${site.name}`;
    if (
      param.byRef &&
      arg.expr &&
      !isReferable(arg.expr) &&
      arg.expr.kind !== 'assign' &&
      !site.callee?.doc.flags.has('prefer-ref')
    ) {
      ctx.report('InvalidPassByReference', arg.at, `${subject()} is taken by reference, so it must be a variable`);
      continue;
    }
    const wanted = substitute(ctx.h, param.type, { types: solution.types }, true);
    const given = (arg.type = ctx.claims
      ? handOver(ctx, arg.expr, arg.type, wanted, `passed to ${site.name}`)
      : arg.type);
    if ((param.type.kind === 'mixed' && param.type.truthy === undefined) || isUnfilledOutput(site, param, given))
      continue;
    if (someMember(wanted, (atom) => atom.kind === 'callable'))
      checkCallableArgument(ctx, site, arg.at, subject(), given, wanted);
    const mismatches = findMismatches(
      ctx.h,
      site.callee?.isBuiltin ? asClassName(ctx, given, wanted) : given,
      wanted,
      !ctx.check.strictTypes,
    );
    if (site.callee?.isBuiltin && mismatches.join() === 'mixed-coercion' && isUnprovenCallback(ctx, given, wanted)) {
      ctx.report(
        'UnprovenCallback',
        arg.at,
        `${subject()} is ${printType(given)}, which is not known to take what it will be passed`,
        { symbol: site.name },
      );
    } else if (
      mismatches.length > 0 &&
      !fitsByKnownProperties(ctx, arg.expr, given, wanted) &&
      !reportUnknownName(ctx, pairing, given, wanted)
    ) {
      const message = (expected: string, actual: string): string =>
        `${subject()} expects ${expected}, but ${actual} is given`;
      const moreReasons = (): string[] => describeBindings(param.type, position, bounds);
      const isConverted = (!param.docblockOnly && literalValue(given) !== false) || given.kind === 'callable';
      const issues = isConverted ? ARGUMENT_ISSUES : { ...ARGUMENT_ISSUES, scalar: 'InvalidArgument' as const };
      reportMismatches(ctx, mismatches, {
        issues,
        at: arg.at,
        given,
        wanted,
        message,
        moreReasons,
        ...calledSymbols(site),
      });
      if (arg.expr && !param.docblockOnly && !param.byRef) assumeAccepted(ctx, arg.expr, mismatches, wanted);
    }
  }
}

/** Whether a callback fails only by having no signature, or by what plain arrays hold (leniency: library-callback). */
function isUnprovenCallback({ h }: Context, given: Type, wanted: Type): boolean {
  const known = (type: Type): Type => (type.kind === 'mixed' || type === ARRAY_KEY ? NEVER : type);
  const proven = mapMembers(wanted, (atom) =>
    atom.kind === 'callable' && atom.signature
      ? { ...atom, signature: mapSignature(atom.signature, (type) => type, known) }
      : atom,
  );
  return everyMember(
    concrete(given),
    (atom) => (atom.kind === 'callable' && !atom.signature) || accepts(h, proven, atom),
  );
}

/** PHP's own functions are often given a class's name as a plain string, which is as good as `::class`. */
function asClassName({ h }: Context, given: Type, wanted: Type): Type {
  const isName = given.kind === 'string' && given.value && someMember(wanted, ({ kind }) => kind === 'class-string');
  const symbol = isName ? h.findClass(given.value) : undefined;
  return symbol ? classString(classType(symbol.name), true) : given;
}

/** A variable that the callee fills may be unset, unless PHP checks its type first (leniency: output-parameter). */
function isUnfilledOutput(site: CallSite, param: Parameter, given: Type): boolean {
  if (!param.byRef || !(param.outType ?? param.optional) || (given.kind !== 'null' && given.kind !== 'mixed'))
    return false;
  return Boolean(param.docblockOnly || (site.callee?.isBuiltin && param.optional));
}

/**
 * Narrows an argument to the native type that PHP has checked. `mixed` is not narrowed to a union of several kinds,
 * since each later use would be reported for some of them.
 */
function assumeAccepted(ctx: Context, expr: Expr, mismatches: readonly Mismatch[], wanted: Type): void {
  if (mismatches.every((each) => each === 'possibly-null')) return narrowAfterUse(ctx, expr, wanted);
  const kinds = new Set(membersOf(wanted).flatMap(({ kind }) => (kind === 'null' ? [] : [kind])));
  if (mismatches[0] !== 'mixed' || kinds.size > 1) return;
  narrowAfterUse(ctx, expr, withNullTolerated(wanted));
}

/** Whether an object fits an object shape, given what the scope knows of its properties. */
function fitsByKnownProperties(ctx: Context, expr: Expr | undefined, given: Type, wanted: Type): boolean {
  const path = expr && pathOf(ctx, expr);
  if (path === undefined) return false;
  return someMember(wanted, (shape) => {
    if (shape.kind !== 'object') return false;
    const unproved = new Map(shape.fields);
    for (const [name, field] of shape.fields) {
      const known = ctx.scope.get(`${path}->${name}`);
      if (!known || !everyMember(concrete(given), (atom) => keepsKnownType(ctx, atom, String(name)))) continue;
      if (!accepts(ctx.h, field.type, known.type)) return false;
      if (!known.maybeUndefined) unproved.delete(name);
    }
    return accepts(ctx.h, objectShape(unproved, shape.methods), given);
  });
}

/**
 * Whether a callee may rely on what the scope knows of a property. It must be dynamic, or public and readonly: any
 * other may get any value of its declared type while the callee holds the object.
 */
function keepsKnownType(ctx: Context, object: Atom, name: string): boolean {
  return partsOf(object).every((part) => {
    if (part.kind === 'object') return !part.fields.has(name);
    const symbol = ctx.h.findClass(asClass(part)?.name ?? '');
    const property = symbol?.findProperty(name);
    if (!property) return !symbol?.findMethod('__get');
    return property.visibility === 'public' && property.isReadonly && !property.allowsPrivateMutation;
  });
}

/** Reports a string that names no class, function or method, in place of the mismatch. Tells whether it is one. */
function reportUnknownName(ctx: Context, { arg }: Pairing, given: Type, wanted: Type): boolean {
  const wantsClass = everyMember(concrete(wanted), (atom) => atom.kind === 'class-string');
  const wantsCallable = someMember(concrete(wanted), (atom) => atom.kind === 'callable' && !atom.isClosure);
  for (const atom of wantsClass || wantsCallable ? membersOf(given) : []) {
    const [owner, method] = namesIn(atom, wantsClass);
    if (owner !== undefined && !ctx.h.findClass(owner)) {
      ctx.report('UndefinedClass', arg.at, `Class, interface or enum ${owner} does not exist`, { symbol: owner });
    } else if (method !== undefined && !ctx.h.callableOf(atom)) {
      const name = owner === undefined ? method : `${owner}::${method}`;
      if (isKnownToExist(ctx, name)) return true;
      ctx.report(owner === undefined ? 'UndefinedFunction' : 'UndefinedMethod', arg.at, `${name} does not exist`, {
        symbol: name,
      });
    } else continue;
    return true;
  }
  return false;
}

function namesIn(atom: Atom, isClassName: boolean): [owner?: string | undefined, method?: string | undefined] {
  if (atom.kind !== 'string' || !atom.value) return [];
  const [first, second] = atom.value.replace(/^\\/, '').split('::');
  if (isClassName) return [first];
  return second === undefined ? [undefined, first] : [first, second];
}
