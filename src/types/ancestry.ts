// Views an object as one of its ancestors, with the type arguments carried along.
import type { Hierarchy } from './hierarchy.js';
import type { ClassType, Opening, TemplateDecl, Type, Variance } from './model.js';
import { classType } from './objects.js';
import { eraseTemplates, substitute, type Substitution } from './substitute.js';
import { templatesIn } from './traverse.js';

export function inherits(h: Hierarchy, child: string, ancestor: string): boolean {
  return child === ancestor || (h.findClass(child)?.isA(ancestor) ?? false);
}

/** What a template stands for when nothing says. */
export function fallbackOf(h: Hierarchy, decl: TemplateDecl, siblings: readonly TemplateDecl[]): Type {
  return eraseTemplates(h, decl.default ?? decl.bound, siblings);
}

/** Maps a class's templates to an object's arguments, for reading from it. */
export function bindingsOf(h: Hierarchy, type: ClassType): Substitution {
  const templates = h.findClass(type.name)?.templates ?? [];
  const types = new Map<TemplateDecl, Type>();
  const openings = type.openings && new Map<TemplateDecl, Opening>();
  const variances = type.variances && new Map<TemplateDecl, Variance>();
  templates.forEach((decl, index) => {
    types.set(decl, type.args[index] ?? fallbackOf(h, decl, templates));
    const [opening, variance] = [type.openings?.[index], type.variances?.[index]];
    if (opening) openings?.set(decl, opening);
    if (variance && variance !== 'unspecified') variances?.set(decl, variance);
  });
  return { types, openings, variances };
}

/** `type` as an instance of `ancestor`, or undefined if it is none. The result is bare when the arguments are unknown. */
export function asAncestor(h: Hierarchy, type: ClassType, ancestor: string): ClassType | undefined {
  if (type.name === ancestor) return type;
  const outline = h.findClass(type.name);
  if (!outline?.isA(ancestor)) return undefined;
  const inherited = outline.argumentsFor(ancestor);
  if (inherited.length === 0) return classType(ancestor);
  const bindings = bindingsOf(h, type);
  const viewed = substitute(h, classType(ancestor, inherited), { ...bindings, self: type }) as ClassType;
  if (type.args.length > 0 || outline.templates.length === 0) return viewed;
  // What a bare class passes on is as unknown as its own arguments.
  const variances = inherited.map((arg) => (templatesIn(arg).size > 0 ? 'unspecified' : undefined));
  return classType(ancestor, viewed.args, { variances });
}
