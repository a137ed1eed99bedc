// Comparison with a callable or a closure as the target.
import type { Hierarchy } from '../hierarchy.js';
import { isSameType } from '../identity.js';
import { intersect } from '../intersect.js';
import type { Assertion, Atom, CallableType, Signature, Type } from '../model.js';
import { CALLABLE, parameterAt } from '../objects.js';
import { printPair, printType } from '../print.js';
import { literalValue, MIXED, StringTrait } from '../scalars.js';
import { instantiate } from '../solver.js';
import { subtract } from '../subtract.js';
import { concrete } from '../traverse.js';
import { truthy } from '../truthiness.js';
import { everyMember, someMember } from '../union.js';
import { fitPart } from './arrays.js';
import type { Comparison } from './comparison.js';
import { Fit, worst } from './fit.js';

export function fitCallable(c: Comparison, input: Atom, target: CallableType): Fit {
  if (target.isClosure && input.kind !== 'callable') return input.kind === 'object' ? Fit.Coercion : Fit.No;
  const given = input.kind === 'callable' ? input : c.h.callableOf(input);
  if (!given) return fitUnresolved(c, input, target);
  let fit: Fit = target.isClosure && !given.isClosure ? Fit.Coercion : Fit.Yes;
  if (target.isPure && !given.isPure)
    fit = c.because(given.signature ? Fit.No : Fit.Coercion, () => 'it is not known to be pure');
  if (!target.signature) return fit;
  if (given.signature) return worst(fit, fitSignature(c, given.signature, target.signature));
  if (c.collector) c.fit(MIXED, target.signature.returns);
  const isAccepted = given.isClosure
    ? acceptsAnySignature(c, target.signature) && c.allows('any-arguments')
    : c.allows('bare-callable');
  return worst(fit, isAccepted ? Fit.Yes : Fit.MixedCoercion);
}

function acceptsAnySignature(c: Comparison, { params, returns }: Signature): boolean {
  const takesAnyResult =
    returns.kind === 'mixed' ||
    (returns.kind === 'template' && c.hasVariables(returns) && returns.decl.bound === MIXED);
  return (
    takesAnyResult &&
    params.length > 0 &&
    params.every(({ type, variadic }) => type.kind === 'never' || (variadic && type.kind === 'mixed'))
  );
}

/** For a value that is not known to be callable. A string or a pair may still name a callable at run time. */
function fitUnresolved(c: Comparison, input: Atom, target: CallableType): Fit {
  if (input.kind === 'string' && input.traits & StringTrait.Callable) return c.fit(CALLABLE, target);
  if (input.kind === 'string') return input.value !== undefined ? Fit.No : Fit.Coercion;
  if (input.kind === 'object') return Fit.Coercion;
  if (input.kind !== 'array') return Fit.No;
  const [receiver, method] = [input.fields.get(0)?.type, input.fields.get(1)?.type];
  if (input.fields.size === 0) return input.value.kind === 'never' ? Fit.No : Fit.Coercion;
  if (!receiver || !method || input.fields.size > 2) return Fit.No;
  const canName = everyMember(
    concrete(method),
    (member) => member.kind === 'string' || member.kind === 'mixed' || member.kind === 'coarse',
  );
  const canReceive = !someMember(concrete(receiver), (member) =>
    ['int', 'float', 'bool', 'null', 'array'].includes(member.kind),
  );
  const isKnown =
    literalValue(method) !== undefined && (receiver.kind === 'class' || literalValue(receiver) !== undefined);
  if (!canName || !canReceive || isKnown) return Fit.No;
  return c.allows('bare-callable') ? c.fit(CALLABLE, target) : Fit.Coercion;
}

function fitSignature(c: Comparison, generic: Signature, target: Signature): Fit {
  const given = instantiate(
    c.h,
    generic,
    target.params.map((param) => (c.hasVariables(param.type) ? undefined : param.type)),
  );
  let fit: Fit = Fit.Yes;
  const count = Math.max(given.params.length, target.params.length);
  for (let position = 0; position < count; position++) {
    const [takes, offered] = [parameterAt(given.params, position), parameterAt(target.params, position)];
    if (!takes) break;
    if (!offered) {
      if (!takes.optional && !takes.variadic)
        fit = c.because(Fit.No, () => `it needs argument ${position + 1}, which will not be passed`);
      break;
    }
    if (offered.optional && !takes.optional && !takes.variadic && !c.allows('optional-callback-parameter'))
      fit = Fit.No;
    // An untyped parameter gives the solver no bound.
    if (takes.type.kind === 'mixed' && c.collector) continue;
    if (offered.variadic && offered.type.kind === 'mixed' && c.allows('any-arguments')) continue;
    if (offered.byRef && takes.byRef && takes.type.kind !== 'mixed')
      fit = worst(
        fit,
        fitPart(c, `what it leaves in parameter ${position + 1}`, takes.outType ?? takes.type, offered.type),
      );
    const own = c.fitReversed(offered.type, takes.type);
    fit = worst(
      fit,
      c.because(own, () => {
        const [passed, accepted] = printPair(offered.type, takes.type);
        return `its parameter ${position + 1} takes ${accepted}, but will be given ${passed}`;
      }),
    );
  }
  if (c.collector) inferFromGuard(c, given, target);
  else if (!assertsAll(given, target) && !c.allows('callable-guard')) return Fit.No;
  if (target.returns.kind === 'void') return fit;
  const returns = c.because(
    c.fit(given.returns, target.returns),
    () => `it must return ${printType(target.returns)}, not ${printType(given.returns)}`,
  );
  // PHP converts a scalar argument, but not a callback's result.
  return worst(fit, returns === Fit.ScalarMismatch ? Fit.No : returns);
}

/** Whether a call proves all that a call of `target` does. Otherwise a join of the two could drop it for `target`. */
function assertsAll(given: Signature, { assertions }: Signature): boolean {
  const isSame = (a: Assertion, b: Assertion): boolean =>
    (['when', 'root', 'path', 'negated', 'equality'] as const).every((field) => a[field] === b[field]) &&
    (a.test === 'truthy' || b.test === 'truthy' ? a.test === b.test : isSameType(a.test, b.test));
  return assertions.every((wanted) => given.assertions.some((own) => isSame(own, wanted)));
}

/** What a true result says about the parameter at `position`, which holds `passed`. */
export function guardedType(
  c: Pick<Comparison, 'h'>,
  signature: Signature,
  position: number,
  passed: Type,
): Type | undefined {
  const applies = (each: Assertion): boolean =>
    each.root === position && each.path === '' && (each.when !== 'false' || !each.equality);
  let type: Type | undefined;
  for (const { test, negated, when } of signature.assertions.filter(applies)) {
    const holds = negated === (when === 'false');
    if (test === 'truthy') type = holds ? truthy(type ?? passed) : type;
    else type = holds ? intersect(c.h, type ?? passed, test) : subtract(c.h, type ?? passed, test);
  }
  return type;
}

function inferFromGuard(c: Comparison, given: Signature, target: Signature): void {
  for (const { root, test } of target.assertions) {
    if (typeof root !== 'number' || test === 'truthy') continue;
    const offered = target.params[root]?.type ?? MIXED;
    const guarded = guardedType(
      c,
      given,
      root,
      c.hasVariables(offered) ? (given.params[root]?.type ?? MIXED) : offered,
    );
    if (guarded) fitPart(c, 'what it tests for', guarded, test);
  }
}

/** What a false result leaves of the first argument. It rules something out only for one test that holds both ways. */
export function rejectedType(h: Hierarchy, predicate: Signature, passed: Type): Type | undefined {
  const [only, second] = predicate.assertions;
  if (!only || second || only.equality || only.when === 'always') return undefined;
  return guardedType({ h }, { ...predicate, assertions: [{ ...only, negated: !only.negated }] }, 0, passed);
}
