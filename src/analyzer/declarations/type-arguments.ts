// Checks the arguments that a generic class or alias is given: their number, their bounds and their projections.
import type { Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { isKeyedCollection, VALUE_FIRST } from '../../symbols/resolve/class-names.js';
import type { AliasMention } from '../../symbols/resolve/scope.js';
import { bindingsOf } from '../../types/ancestry.js';
import { Fit } from '../../types/compare/fit.js';
import { explainMismatch, fitOf } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import type { Atom, ClassType, TemplateDecl, Type } from '../../types/model.js';
import { classType, withStatic } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { eraseTemplates, substitute } from '../../types/substitute.js';
import { concrete, Feature, featuresOf, mapChildren, mentions } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { atRunTime } from './native-types.js';

type Generic = Pick<ClassSymbol, 'displayName' | 'templates' | 'isBuiltin'>;

/** `given` is how many arguments are written. `subclass` is the class that inherits from `type`, if any. */
export function checkTypeArguments(
  check: FileCheck,
  at: Span,
  type: ClassType,
  given: number,
  subclass?: ClassSymbol,
): void {
  const { codebase } = check;
  const symbol = codebase.findClass(type.name);
  if (!symbol) return;
  const namesValue = given === 1 && isKeyedCollection(symbol);
  if (given > symbol.templates.length || given === 0 || !VALUE_FIRST.has(symbol.name))
    checkCount(check, at, symbol.displayName, namesValue ? symbol.templates.toReversed() : symbol.templates, given);
  const { types } = bindingsOf(codebase, type);
  // In a bound, `static` is `subclass`. Where the type is only used, it is an unknown subclass.
  const readings = (bound: Type): Type[] =>
    subclass && featuresOf(bound) & Feature.Static
      ? [withStatic(subclass.thisType, false), subclass.thisType].map((self) =>
          substitute(codebase, bound, { types, self }),
        )
      : [substitute(codebase, loosened(codebase, bound, []), { types, self: classType(type.name) })];
  symbol.templates.slice(0, namesValue ? 2 : given).forEach((decl, index) => {
    const [arg, projection] = [type.args[index], type.variances?.[index]];
    if (projection && projection !== 'unspecified') checkProjection(check, at, symbol, decl, projection, subclass);
    if (arg && decl.bound.kind !== 'mixed' && projection !== 'bivariant')
      checkBound(check, at, symbol, decl, arg, readings(decl.bound));
  });
}

export function checkAliasArguments(check: FileCheck, mention: AliasMention): void {
  const { name, templates, args } = mention;
  const alias = { displayName: `the type ${name}`, templates, isBuiltin: false };
  checkCount(check, mention, `The type ${name}`, templates, args.length);
  const types = new Map(templates.map((decl, index) => [decl, args[index] ?? decl.bound]));
  templates.forEach((decl, index) => {
    const arg = args[index];
    if (arg) checkBound(check, mention, alias, decl, arg, [substitute(check.codebase, decl.bound, { types })]);
  });
}

function checkCount(
  check: FileCheck,
  at: Span,
  displayName: string,
  templates: readonly TemplateDecl[],
  given: number,
): void {
  const missing = templates.slice(given).flatMap((decl) => (decl.default ? [] : decl.name));
  if (given > templates.length)
    check.report('TooManyTemplateParams', at, `${displayName} takes ${templates.length} type arguments, not ${given}`);
  else if (missing.length > 0)
    check.report('MissingTemplateParam', at, `${displayName} needs a type argument for ${missing.join(', ')}`);
}

function checkProjection(
  check: FileCheck,
  at: Span,
  owner: Generic,
  decl: TemplateDecl,
  projection: TemplateDecl['variance'],
  subclass: ClassSymbol | undefined,
): void {
  const label = `${decl.name} of ${owner.displayName}`;
  if (subclass)
    check.report('InvalidTemplateParam', at, `${subclass.displayName} must give ${label} a type, not a projection`);
  else if (projection !== 'bivariant' && decl.variance !== 'invariant' && decl.variance !== projection)
    check.report('InvalidTemplateParam', at, `${label} is ${decl.variance}, so its argument cannot be ${projection}`);
}

/** The argument must be within one of `bounds`. */
function checkBound(
  check: FileCheck,
  at: Span,
  owner: Generic,
  decl: TemplateDecl,
  arg: Type,
  bounds: readonly Type[],
): void {
  const { codebase } = check;
  // In a trait, `self` and `static` are classes that we do not know.
  const isTrait = (atom: Atom): boolean => atom.kind === 'class' && codebase.findClass(atom.name)?.flavor === 'trait';
  const isWithin = (bound: Type): boolean => {
    const fit = fitOf(codebase, arg.kind === 'computed' ? atRunTime(arg) : arg, bound);
    return fit === Fit.Yes || (fit === Fit.MixedCoercion && (owner.isBuiltin || concrete(arg).kind !== 'mixed'));
  };
  const [bound] = bounds;
  if (!bound || someMember(arg, isTrait) || bounds.some(isWithin)) return;
  const [has, needs] = printPair(arg, bound);
  const message = `${decl.name} of ${owner.displayName} must be within ${needs}, but ${has} is given`;
  check.report('InvalidTemplateParam', at, message, { reasons: explainMismatch(codebase, arg, bound) });
}

/** A supertype of `type` for every value of `static` and of the `unknown` templates. */
export function loosened(h: Hierarchy, type: Type, unknown: readonly TemplateDecl[]): Type {
  const isOpen = (part: Type): boolean =>
    (featuresOf(part) & Feature.Static) !== 0 || mentions(part, (decl) => unknown.includes(decl));
  const project = (part: Type): Type => {
    if (!isOpen(part)) return part;
    if (part.kind !== 'class') return mapChildren(part, project);
    const templates = h.findClass(part.name)?.templates ?? [];
    const variances = part.args.map((arg, index) => {
      if (!isOpen(arg)) return part.variances?.[index];
      return (part.variances?.[index] ?? templates[index]?.variance) === 'contravariant' ? 'bivariant' : 'covariant';
    });
    return classType(part.name, part.args.map(project), { variances });
  };
  return eraseTemplates(h, project(type), unknown);
}
