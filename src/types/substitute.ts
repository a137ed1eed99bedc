// Replaces templates and `static` by what they stand for.
import { compute } from './computed/compute.js';
import { evaluateConditional } from './computed/conditional.js';
import type { Hierarchy } from './hierarchy.js';
import { intersect, intersectDeclared } from './intersect.js';
import { join } from './join.js';
import type {
  CallableType,
  ClassStringType,
  ClassType,
  Signature,
  TemplateDecl,
  TemplateType,
  Type,
  Variance,
  WideningLimit,
} from './model.js';
import { callableType, classString, classType, OBJECT, withStatic } from './objects.js';
import { MIXED, NEVER } from './scalars.js';
import { declareTemplate, templateType, withBound } from './templates.js';
import { Feature, featuresOf, mapChildren, mapSignature, mentions, templatesIn } from './traverse.js';
import { mapMembers, union } from './union.js';

export interface Substitution {
  readonly types: ReadonlyMap<TemplateDecl, Type>;
  /** Templates whose value was inferred. A type argument that is built from one records its inference sites. */
  readonly wideningLimits?: ReadonlyMap<TemplateDecl, WideningLimit> | undefined;
  /** Templates that the receiver projects, as in `Slot<covariant Shape>`. */
  readonly variances?: ReadonlyMap<TemplateDecl, Variance> | undefined;
  /** A condition on a template that is replaced by another stays a condition. */
  readonly keepsConditions?: boolean;
  /** What `static` stands for. */
  readonly self?: Type | undefined;
}

export const NO_BINDINGS: ReadonlyMap<TemplateDecl, Type> = new Map();

/** `isInput` marks a type that values flow into, such as a parameter's. It matters only for projections. */
export function substitute(h: Hierarchy, type: Type, using: Substitution, isInput = false): Type {
  const relevant = (using.types.size > 0 ? Feature.Template : 0) | (using.self ? Feature.Static : 0);
  if (!(featuresOf(type) & relevant)) return type;
  const again = (part: Type): Type => substitute(h, part, using, isInput);
  switch (type.kind) {
    case 'template':
      return substituteTemplate(h, type, using, isInput);
    case 'class':
      return substituteClass(h, type, using, isInput);
    case 'class-string':
      return classStringOf(h, again(type.of), type);
    case 'intersection':
      return type.parts.map(again).reduce((all, part) => intersectDeclared(h, all, part));
    case 'callable':
      return substituteCallable(h, type, using, isInput);
    case 'computed': {
      const result =
        type.operator === 'conditional'
          ? evaluateConditional(h, type, using)
          : compute(h, type.operator, type.operands.map(again));
      return type.narrowed ? intersect(h, result, again(type.narrowed)) : result;
    }
    case 'union': {
      const members = type.members.map(again);
      return members.some((member) => member.kind === 'array') && !isInput ? join(h, members) : union(members);
    }
    default:
      return mapChildren(type, again);
  }
}

function substituteCallable(h: Hierarchy, type: CallableType, using: Substitution, isInput: boolean): Type {
  if (!type.signature) return type;
  const result = callableType(type.isClosure, substituteSignature(h, type.signature, using, isInput), type.isPure);
  const wideningLimit = !isInput && using.wideningLimits?.size ? wideningLimitOf(h, type, using) : undefined;
  return wideningLimit ? { ...result, wideningLimit } : result;
}

function substituteTemplate(h: Hierarchy, type: TemplateType, using: Substitution, isInput: boolean): Type {
  let value = using.types.get(type.decl);
  const narrowed = type.narrowed && substitute(h, type.narrowed, using);
  if (!value) return narrowed ? withBound(type, narrowed) : type;
  const variance = using.variances?.get(type.decl);
  if (variance && variance !== (isInput ? 'contravariant' : 'covariant')) {
    value = isInput ? NEVER : eraseTemplates(h, type.decl.bound, [...using.types.keys()]);
  }
  return narrowed ? intersect(h, value, narrowed) : value;
}

/** One type argument of `type`, with its call-site variance. Undefined if no value can be passed for it. */
function substituteArgument(
  h: Hierarchy,
  type: ClassType,
  index: number,
  using: Substitution,
  isInput: boolean,
): [Type, Variance | undefined] | undefined {
  const [arg = NEVER, own] = [type.args[index], type.variances?.[index]];
  const { variances } = using;
  if (!variances || !mentions(arg, (decl) => variances.has(decl))) return [substitute(h, arg, using), own];
  const variance = own ?? h.findClass(type.name)?.templates[index]?.variance;
  if (variance !== 'invariant') return [substitute(h, arg, using, isInput !== (variance === 'contravariant')), own];
  // No value can be passed: it would have to match the receiver's true argument, which is not known.
  if (isInput) return undefined;
  const projection = arg.kind === 'template' ? variances.get(arg.decl) : undefined;
  return projection
    ? [substitute(h, arg, { ...using, variances: undefined }), projection]
    : [substitute(h, arg, using), 'covariant'];
}

function substituteClass(h: Hierarchy, type: ClassType, using: Substitution, isInput: boolean): Type {
  const [args, variances]: [Type[], (Variance | undefined)[]] = [[], []];
  for (let index = 0; index < type.args.length; index++) {
    const argument = substituteArgument(h, type, index, using, isInput);
    if (!argument) return NEVER;
    [args[index], variances[index]] = argument;
  }
  const wideningLimits = using.wideningLimits?.size
    ? type.args.map((arg, index) => type.wideningLimits?.[index] ?? wideningLimitOf(h, arg, using))
    : type.wideningLimits;
  const result = classType(type.name, args, { variances, wideningLimits, isStatic: type.isStatic });
  if (!type.isStatic || !using.self) return result;
  const own = h.findClass(type.name)?.templates ?? [];
  const keepsArguments = type.args.every(
    (arg, index) => arg.kind === 'template' && arg.decl === own[index] && !arg.narrowed,
  );
  return keepsArguments
    ? using.self
    : mapMembers(using.self, (self) => (self.kind === 'class' ? rebind(h, self, result) : self));
}

function wideningLimitOf(h: Hierarchy, arg: Type, using: Substitution): WideningLimit | undefined {
  if (arg.kind === 'template') return using.wideningLimits?.get(arg.decl);
  const inferred = [...templatesIn(arg)].flatMap((decl) => {
    const wideningLimit = using.wideningLimits?.get(decl);
    return wideningLimit ? [{ decl, wideningLimit }] : [];
  });
  const sites = inferred.flatMap(({ decl, wideningLimit }) =>
    wideningLimit.sites.map((site) => {
      const types = new Map(using.types).set(decl, site.pattern);
      return { ...site, pattern: substitute(h, arg, { types, self: using.self }) };
    }),
  );
  return (
    inferred[0] && {
      source: arg.kind === 'callable' ? inferred[0].wideningLimit.source : 'inferred',
      widest: MIXED,
      sites,
      fixedBy: inferred[0].wideningLimit.fixedBy,
    }
  );
}

/** `static<A, B>`: the receiver's class, with the templates that it passes to `wanted`'s class bound anew. */
function rebind(h: Hierarchy, self: ClassType, wanted: ClassType): Type {
  if (self.name === wanted.name) return withStatic(wanted, self.isStatic);
  const info = h.findClass(self.name);
  if (!info?.isA(wanted.name) || info.templates.length === 0) return self;
  const passed = info.argumentsFor(wanted.name);
  const sources = info.templates.map((decl) => passed.findIndex((arg) => arg.kind === 'template' && arg.decl === decl));
  const args = info.templates.map((decl, index) => wanted.args[sources[index] ?? -1] ?? self.args[index] ?? decl.bound);
  const wideningLimits = sources.map((source) => wanted.wideningLimits?.[source]);
  return classType(self.name, args, { wideningLimits, isStatic: self.isStatic });
}

/** The names of the classes in `of`. */
export function classStringOf(h: Hierarchy, of: Type, like?: ClassStringType): Type {
  return mapMembers(of, (member) => {
    if (member.kind === 'mixed') return classString(member.isError ? member : OBJECT, false, like?.flavor);
    const object = member.kind === 'template' ? member : intersect(h, member, OBJECT);
    if (object.kind === 'never') return object;
    return classString(object.kind === 'enum-case' ? classType(object.name) : object, like?.exact, like?.flavor);
  });
}

/** Also carries the substitution into the bounds of the signature's own templates. */
export function substituteSignature(
  h: Hierarchy,
  signature: Signature,
  using: Substitution,
  isInput = false,
): Signature {
  const dependsOnOuter = (type: Type | undefined): boolean =>
    type !== undefined &&
    (mentions(type, (decl) => using.types.has(decl)) || (!!using.self && !!(featuresOf(type) & Feature.Static)));
  const own = signature.templates;
  // Own templates are renamed when a value mentions them, as in a recursive call, to keep the two uses apart.
  const isCaptured =
    own.length > 0 && [...using.types.values()].some((value) => mentions(value, (decl) => own.includes(decl)));
  const renames =
    isCaptured ||
    own.some((decl) => dependsOnOuter(decl.bound) || dependsOnOuter(decl.default) || dependsOnOuter(decl.lowerBound));
  const types = renames ? new Map(using.types) : undefined;
  const inner = types ? { ...using, types } : using;
  const change = (type: Type | undefined): Type | undefined => type && substitute(h, type, inner);
  const renamed = new Map<TemplateDecl, TemplateDecl>();
  for (const decl of types ? own : []) {
    const parts = (): { bound?: Type; lowerBound?: Type; default?: Type } => ({
      bound: change(decl.bound),
      lowerBound: change(decl.lowerBound),
      default: change(decl.default),
    });
    const copy = declareTemplate(decl.name, decl.owner, parts, decl);
    renamed.set(decl, copy);
    types?.set(decl, templateType(copy));
  }
  const mapped = mapSignature(
    signature,
    (type) => substitute(h, type, inner, isInput),
    (type) => substitute(h, type, inner, !isInput),
  );
  if (!types) return mapped;
  const params = mapped.params.map((param) =>
    param.subject ? { ...param, subject: renamed.get(param.subject) } : param,
  );
  return { ...mapped, params, templates: [...renamed.values()] };
}

/** Replaces the given templates by their bounds. */
export function eraseTemplates(h: Hierarchy, type: Type, templates: readonly TemplateDecl[]): Type {
  const used = [...templatesIn(type)].filter((decl) => templates.includes(decl));
  if (used.length === 0) return type;
  const types = new Map<TemplateDecl, Type>();
  for (const decl of used) {
    // Inside its own bound, as in `T of Comparable<T>`, a template becomes `mixed`.
    const bound = substitute(h, decl.bound, { types: new Map([[decl, MIXED]]) });
    types.set(
      decl,
      eraseTemplates(
        h,
        bound,
        templates.filter((other) => other !== decl),
      ),
    );
  }
  return substitute(h, type, { types });
}
