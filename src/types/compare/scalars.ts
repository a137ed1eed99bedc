// Comparison with a scalar, a class name or `mixed` as the target.
import { intersect, overlaps } from '../intersect.js';
import { LIMITS } from '../limits.js';
import type {
  Atom,
  BoolType,
  ClassStringType,
  CoarseType,
  FloatType,
  IntType,
  MixedType,
  NullType,
  ResourceType,
  StringType,
  UnionType,
  VoidType,
} from '../model.js';
import { instanceOf, isObject, OBJECT, withStatic } from '../objects.js';
import { coarseMembers, isScalar, literalValue, StringTrait } from '../scalars.js';
import { boundOf } from '../templates.js';
import { truthinessOf } from '../truthiness.js';
import { stringTraitsOf } from '../union.js';
import type { Comparison } from './comparison.js';
import { Fit, fitIf, nested, worst } from './fit.js';

type ScalarTarget = VoidType | NullType | BoolType | IntType | FloatType | StringType | CoarseType | ResourceType;

export function fitMixed(c: Comparison, input: Atom, target: MixedType): Fit {
  if (target.truthy !== undefined && truthinessOf(input) !== target.truthy)
    return input.kind === 'mixed' ? Fit.MixedCoercion : Fit.Coercion;
  return fitIf(!target.excluded || !overlaps(c.h, input, target.excluded), Fit.Coercion);
}

export function fitScalar(c: Comparison, input: Atom, target: ScalarTarget): Fit {
  if (target.kind === 'null' || target.kind === 'void') return fitIf(input.kind === 'null' || input.kind === 'void');
  if (target.kind === 'resource') return fitIf(input.kind === 'resource' && input.closed === target.closed);
  if (input.kind === 'callable' && !input.isClosure && target.kind === 'string' && target.traits & StringTrait.Callable)
    return Fit.Coercion;
  if (!isScalar(input)) return Fit.No;
  if (input.kind === 'coarse') return fitCoarse(c, input, target);
  switch (target.kind) {
    case 'coarse':
      return c.fitAny(coarseMembers(target), (member) => c.fit(input, member));
    case 'bool':
      if (input.kind !== 'bool') return target.value === undefined ? Fit.ScalarMismatch : Fit.No;
      return fitIf(target.value === undefined || input.value === target.value);
    case 'int':
      return input.kind === 'int' ? fitInt(input, target) : mismatch(target);
    case 'float':
      if (input.kind === 'int' && target.value === undefined && c.allows('int-as-float')) return Fit.Yes;
      return input.kind === 'float' ? fitValue(input.value, target.value) : mismatch(target);
    case 'string':
      return input.kind === 'string' || input.kind === 'class-string' ? fitString(c, input, target) : mismatch(target);
  }
}

function mismatch(target: Atom): Fit {
  return literalValue(target) === undefined ? Fit.ScalarMismatch : Fit.No;
}

function fitValue<T>(input: T | undefined, target: T | undefined): Fit {
  if (target === undefined || input === target) return Fit.Yes;
  return input === undefined ? Fit.Coercion : Fit.No;
}

function fitCoarse(c: Comparison, input: CoarseType, target: Atom): Fit {
  const fits = coarseMembers(input).map((member) => c.fit(member, target));
  if (fits.reduce(worst) === Fit.Yes) return Fit.Yes;
  if (fits.every((fit) => fit > Fit.Coercion)) return Math.min(...fits) as Fit;
  return input.name === 'array-key' ? Fit.MixedCoercion : Fit.Coercion;
}

function fitInt(input: IntType, target: IntType): Fit {
  if (input.min >= target.min && input.max <= target.max) {
    // A short range is the same as the union of its literals.
    return fitIf(input.fromSource || !target.fromSource || input.max - input.min < LIMITS.unionLiterals, Fit.Coercion);
  }
  return input.min <= target.min && input.max >= target.max ? Fit.Coercion : Fit.No;
}

/** Whether the literals and ranges of a union leave no gap in `range`. They are stored in ascending order. */
export function coversRange(target: UnionType, range: IntType): boolean {
  let next = range.min;
  for (const member of target.members) {
    if (member.kind !== 'int' || member.min > next || member.max < next) continue;
    if (member.fromSource && member.min !== member.max) return range.fromSource;
    if (member.max >= range.max) return true;
    next = member.max + 1;
  }
  return false;
}

function fitString(c: Comparison, input: StringType | ClassStringType, target: StringType): Fit {
  const value = literalValue(input);
  const traits = stringTraitsOf(input);
  if (target.value !== undefined) {
    if (value !== undefined) return fitIf(value === target.value);
    return (target.traits & traits) === traits ? Fit.Coercion : Fit.No;
  }
  let missing = target.traits & ~traits;
  if (missing & StringTrait.Callable && value !== undefined && c.h.callableOf(input)) missing &= ~StringTrait.Callable;
  if (missing === 0) return Fit.Yes;
  return value === undefined ? Fit.Coercion : Fit.No;
}

export function fitClassString(c: Comparison, input: Atom, target: ClassStringType): Fit {
  if (input.kind === 'coarse') return input.name === 'numeric' ? Fit.No : Fit.Coercion;
  if (input.kind === 'string') return fitStringAsClassName(c, input, target);
  if (input.kind !== 'class-string') return isScalar(input) ? Fit.ScalarMismatch : Fit.No;
  if (target.exact && !c.hasVariables(target)) {
    if (input.exact) return fitIf(literalValue(input) === literalValue(target));
    return c.fitReversed(target.of, input.of) === Fit.Yes ? Fit.Coercion : Fit.No;
  }
  const info = input.of.kind === 'class' ? c.h.findClass(input.of.name) : undefined;
  const flavor = input.exact && info ? info.flavor : input.flavor;
  const isAnyName = target.flavor === 'class' && target.of === OBJECT;
  if (target.flavor === 'trait' || (flavor === 'trait' && !input.exact && !isAnyName))
    return fitIf(flavor === target.flavor, Fit.Coercion);
  if (target.flavor === 'enum' && flavor !== 'enum' && !info?.isA('UnitEnum'))
    return input.exact ? Fit.No : Fit.Coercion;
  if (target.of === OBJECT) return Fit.Yes;
  const named = input.exact && input.of.kind === 'class' ? withStatic(input.of, false) : input.of;
  // Whatever a template's bound, only an object has a class name.
  const fit = nested(
    c.fit(named.kind === 'template' && !isObject(boundOf(named)) ? intersect(c.h, named, OBJECT) : named, target.of),
  );
  // A class name carries no type arguments, so their absence is no fault.
  if (fit === Fit.MixedCoercion && info) return Fit.Yes;
  if (input.exact) return fit === Fit.Coercion ? Fit.No : fit;
  return fit === Fit.No && target.of.kind === 'template' && input.of.kind !== 'template' ? Fit.Coercion : fit;
}

function fitStringAsClassName(c: Comparison, input: StringType, target: ClassStringType): Fit {
  if (input.value === undefined) return input.traits & StringTrait.Numeric ? Fit.No : Fit.Coercion;
  if (target.exact && !c.hasVariables(target)) return fitIf(input.value === literalValue(target));
  const info = c.h.findClass(input.value.replace(/^\\/, ''));
  if (!info) return target.of.kind !== 'class' ? Fit.Coercion : Fit.No;
  // A plain string is at best a coercion: Psalm wants `A::class` here, and users' baselines expect that.
  return worst(nested(c.fit(instanceOf(info.name), target.of)), Fit.Coercion);
}
