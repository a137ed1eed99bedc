// Comparison with a class or an object shape as the target. Variance is written here, once.
import { asAncestor, fallbackOf, inherits } from '../ancestry.js';
import { isSameType } from '../identity.js';
import type {
  Atom,
  ClassType,
  EnumCaseType,
  Field,
  Key,
  ObjectType,
  WideningLimit,
  TemplateDecl,
  Type,
  Variance,
} from '../model.js';
import { asClass, isObject, partsOf } from '../objects.js';
import { displayName, printPair, printType } from '../print.js';
import { isError, NEVER } from '../scalars.js';
import { eraseTemplates } from '../substitute.js';
import { fitPart } from './arrays.js';
import { Comparison } from './comparison.js';
import { Fit, fitIf, nested, worst } from './fit.js';

export function fitClass(c: Comparison, input: Atom, target: ClassType | EnumCaseType): Fit {
  if (target.kind === 'enum-case' && input.kind === 'enum-case') return fitIf(isSameType(input, target));
  const instance = asClass(input);
  if (!instance) return input.kind === 'object' ? Fit.Coercion : Fit.No;
  const viewed = asAncestor(c.h, instance, target.name);
  if (!viewed) {
    if (c.allows('missing-class') && !(c.h.findClass(instance.name) && c.h.findClass(target.name))) return Fit.Yes;
    return inherits(c.h, target.name, instance.name) ? Fit.Coercion : Fit.No;
  }
  if (target.kind === 'enum-case') return fitIf(c.h.findClass(target.name)?.caseValues.size === 1, Fit.Coercion);
  const fit = fitArguments(c, viewed, target);
  if (!target.isStatic || instance.isStatic || c.h.findClass(target.name)?.isFinal) return fit;
  return worst(
    fit,
    c.because(Fit.Coercion, () => `static may be a subclass of ${displayName(target.name)}`),
  );
}

function fitArguments(c: Comparison, input: ClassType, target: ClassType): Fit {
  if (target.args.length === 0) return Fit.Yes;
  const templates = c.h.findClass(target.name)?.templates ?? [];
  let fit: Fit = Fit.Yes;
  for (const [index, decl] of templates.entries()) {
    const wanted = target.args[index];
    if (!wanted) break;
    const given = input.args[index];
    const pair: ArgumentPair = {
      decl,
      given: given ?? fallbackOf(c.h, decl, templates),
      wanted,
      givenVariance: given ? input.variances?.[index] : 'unspecified',
      variance: target.variances?.[index] ?? decl.variance,
      wideningLimit: input.wideningLimits?.[index],
    };
    fit = worst(fit, fitArgument(c, pair));
    if (c.isSettled(fit)) break;
  }
  return fit;
}

interface ArgumentPair {
  readonly decl: TemplateDecl;
  readonly given: Type;
  readonly wanted: Type;
  readonly givenVariance: Variance | undefined;
  readonly variance: Variance;
  readonly wideningLimit: WideningLimit | undefined;
}

function fitArgument(c: Comparison, pair: ArgumentPair): Fit {
  const { decl, given, wanted, variance, givenVariance, wideningLimit } = pair;
  const label = `${decl.name} of ${displayName(decl.owner)}`;
  if (variance === 'bivariant' || variance === 'unspecified') return Fit.Yes;
  if (wideningLimit && !givenVariance && c.hasVariables(wanted))
    return collectFromInferred(c, pair, wideningLimit, label);
  if (givenVariance === 'unspecified') {
    // The argument is unknown, so anything within the template's bound could be right.
    const fit = nested(c.fit(given, wanted));
    if ((fit === Fit.Yes || wanted.kind === 'template') && c.allows('bare-generic')) return Fit.Yes;
    return fit === Fit.Yes && variance === 'covariant'
      ? fit
      : c.because(Fit.MixedCoercion, () => `${label} is not known`);
  }
  if (givenVariance && givenVariance !== variance && givenVariance !== decl.variance) {
    return fitProjected(c, pair, label);
  }
  if (variance === 'covariant') return fitPart(c, label, given, wanted);
  if (variance === 'contravariant') {
    return c.because(
      nested(c.fitReversed(wanted, given)),
      () => `${label} is contravariant: it must accept every ${printType(wanted)}`,
    );
  }
  return fitInvariant(c, pair, label);
}

/** The argument is hidden behind call-site variance, so only what can be read from it is known. */
function fitProjected(
  c: Comparison,
  { decl, given, wanted, variance, givenVariance }: ArgumentPair,
  label: string,
): Fit {
  const read = nested(
    c.fit(
      givenVariance === 'contravariant' && !c.hasVariables(wanted) ? eraseTemplates(c.h, decl.bound, [decl]) : given,
      wanted,
    ),
  );
  const isEnough =
    variance === 'covariant' || c.hasVariables(wanted) || (variance === 'contravariant' && wanted.kind === 'never');
  const shown = givenVariance === 'bivariant' ? '*' : `${givenVariance} ${printType(given)}`;
  return c.because(
    isEnough ? read : worst(read, givenVariance === 'bivariant' ? Fit.MixedCoercion : Fit.Coercion),
    () => `${label} is only known to be ${shown}`,
  );
}

function fitInvariant(c: Comparison, { given, wanted, decl, wideningLimit }: ArgumentPair, label: string): Fit {
  if (isError(given) || isError(wanted)) return c.fit(given, wanted);
  const [forward, backward] = c.fitBothWays(given, wanted);
  if (forward !== Fit.Yes) {
    return c.because(nested(forward), () => {
      const [has, needs] = printPair(given, wanted);
      return `${label} must be ${needs}, not ${has}`;
    });
  }
  if (backward === Fit.Yes || (given === NEVER && !wideningLimit && c.allows('declared-never'))) return Fit.Yes;
  // The lenient levels accept a narrower argument for `Box<array>`, which seldom means that any array is put in.
  const isVague = backward === Fit.MixedCoercion && (wanted.kind !== 'mixed' || given.kind === 'template');
  const name = c.reasons ? printType(wanted) : '';
  c.because(
    Fit.No,
    () => `if it is only read, declare the argument as covariant ${name}, or ${decl.name} as @template-covariant`,
  );
  return c.because(
    isVague ? Fit.MixedCoercion : Fit.No,
    () => `${label} is invariant: the receiver may put any ${name} into it`,
  );
}

/** An inferred argument does not pin the templates being solved, as it could have been wider. It is checked later. */
function collectFromInferred(
  c: Comparison,
  { given, wanted, variance }: ArgumentPair,
  { source }: WideningLimit,
  label: string,
): Fit {
  if (source === 'unknown' || variance === 'contravariant') return c.collectVague(wanted, given);
  if (source === 'declared' && variance === 'invariant') return nested(c.fitBothWays(given, wanted)[0]);
  return fitPart(c, label, given, wanted);
}

/** The properties are only compared as they are read (leniency: object-shape). */
export function fitObjectShape(c: Comparison, input: Atom, target: ObjectType): Fit {
  if (!isObject(input)) return Fit.No;
  const parts = partsOf(input);
  let fit: Fit = Fit.Yes;
  for (const method of target.methods) {
    const has = (part: Atom): boolean =>
      part.kind === 'object' ? part.methods.includes(method) : c.h.hasMethod(asClass(part)?.name ?? '', method);
    if (!parts.some(has)) fit = parts.some((part) => part.kind === 'object') ? Fit.Coercion : Fit.No;
  }
  if (target.fields.size === 0) return fit;
  const known = parts.map((part): ReadonlyMap<Key, Field> | undefined => {
    if (part.kind === 'object') return part.fields;
    const instance = asClass(part);
    return instance && c.h.propertiesOf(instance, 'public');
  });
  const isOpen = parts.every((part) =>
    part.kind === 'object' ? part.fields.size === 0 : asClass(part)?.name === 'stdClass',
  );
  for (const [name, wanted] of target.fields) {
    const given = known.map((fields) => fields?.get(name)).find(Boolean);
    if (given) fit = worst(fit, fitPart(c, `property $${name}`, given.type, wanted.type));
    if (!wanted.optional && (!given || given.optional)) {
      fit = worst(
        fit,
        c.because(isOpen ? Fit.Coercion : Fit.No, () => `property $${name} may be missing`),
      );
    }
  }
  return fit;
}
