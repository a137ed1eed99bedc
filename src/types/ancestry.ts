// Views an object as one of its ancestors, with the type arguments carried along.
import type { Hierarchy } from './hierarchy.js';
import type { ClassType, WideningLimit, TemplateDecl, Type, Variance } from './model.js';
import { classType } from './objects.js';
import { eraseTemplates, substitute, type Substitution } from './substitute.js';
import { templatesIn } from './traverse.js';

export function inherits(h: Hierarchy, child: string, ancestor: string): boolean {
  return child === ancestor || (h.findClass(child)?.isA(ancestor) ?? false);
}

/** The type of a template that has no argument: its default, or else its bound. */
export function fallbackOf(h: Hierarchy, decl: TemplateDecl, siblings: readonly TemplateDecl[]): Type {
  return eraseTemplates(h, decl.default ?? decl.bound, siblings);
}

/** Maps a class's templates to an object's arguments, for reading from it. */
export function bindingsOf(h: Hierarchy, type: ClassType): Substitution {
  const templates = h.findClass(type.name)?.templates ?? [];
  const types = new Map<TemplateDecl, Type>();
  const wideningLimits = type.wideningLimits && new Map<TemplateDecl, WideningLimit>();
  const variances = type.variances && new Map<TemplateDecl, Variance>();
  templates.forEach((decl, index) => {
    types.set(decl, type.args[index] ?? fallbackOf(h, decl, templates));
    const [wideningLimit, variance] = [type.wideningLimits?.[index], type.variances?.[index]];
    if (wideningLimit) wideningLimits?.set(decl, wideningLimit);
    if (variance && variance !== 'unspecified') variances?.set(decl, variance);
  });
  return { types, wideningLimits, variances };
}

/** `type` as an instance of `ancestor`, or undefined if it is none. It is bare when the arguments are unknown. */
export function asAncestor(h: Hierarchy, type: ClassType, ancestor: string): ClassType | undefined {
  if (type.name === ancestor) return type;
  const info = h.findClass(type.name);
  if (!info?.isA(ancestor)) return undefined;
  const inherited = info.argumentsFor(ancestor);
  if (inherited.length === 0) return classType(ancestor);
  const bindings = bindingsOf(h, type);
  const viewed = substitute(h, classType(ancestor, inherited), { ...bindings, self: type }) as ClassType;
  if (type.args.length > 0 || info.templates.length === 0) return viewed;
  // A bare class's arguments are unknown, and so are the ancestor's arguments that depend on them.
  const variances = inherited.map((arg) => (templatesIn(arg).size > 0 ? 'unspecified' : undefined));
  return classType(ancestor, viewed.args, { variances });
}
