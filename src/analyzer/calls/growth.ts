// Lets the arguments of a new object grow with what is written to it, by solving them along with the call.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { bindingsOn, propertyTypeOn } from '../../symbols/receivers.js';
import { ARRAY } from '../../types/arrays.js';
import { isSameType } from '../../types/identity.js';
import { intersect } from '../../types/intersect.js';
import type { ClassType, Opening, TemplateDecl, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { type Solution, Solver } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { declareTemplate, templateType } from '../../types/templates.js';
import { childrenOf, hasTemplates } from '../../types/traverse.js';
import { generalize } from '../../types/widen.js';
import type { Context } from '../context.js';

export interface Growth {
  /** The receiver with a template in the place of each argument that may grow. */
  readonly receiver: ClassType;
  /** What each of those templates holds so far. */
  readonly seeds: ReadonlyMap<TemplateDecl, Type>;
  close(solution: Solution): ClassType;
}

/** A literal or an array grows within its own kind; an argument that began empty, or has a declared limit, up to the limit. */
function roomOf(ctx: Context, arg: Type, opening: Opening): Type | undefined {
  if (opening.origin === 'empty' || opening.origin === 'declared') return opening.limit;
  if (opening.origin !== 'inferred') return undefined;
  return intersect(ctx.h, arg.kind === 'array' ? ARRAY : generalize(ctx.h, arg, 'refinements'), opening.limit);
}

/** Whether a value passed as `type` can put something into the template. The parameters of a callback only read. */
function isWritten(type: Type, decl: TemplateDecl): boolean {
  if (!hasTemplates(type)) return false;
  if (type.kind === 'template') return type.decl === decl;
  if (type.kind === 'callable') return type.signature !== undefined && isWritten(type.signature.returns, decl);
  return childrenOf(type).some((child) => isWritten(child, decl));
}

/** `written` are the types that values go into, in terms of `owner`: a method's parameters, or a property. */
export function openForGrowth(
  ctx: Context,
  owner: ClassSymbol,
  written: readonly { readonly type: Type }[],
  instance: ClassType,
): Growth | undefined {
  if (!instance.openings || written.length === 0) return undefined;
  const declared = ctx.h.findClass(instance.name)?.templates ?? [];
  const candidates = instance.args.map((arg, index) => {
    const opening = instance.openings?.[index];
    const bound = opening && roomOf(ctx, arg, opening);
    return bound && declareTemplate(declared[index]?.name ?? 'T', instance.name, () => ({ bound }));
  });
  const withTemplates = (decls: readonly (TemplateDecl | undefined)[]): ClassType =>
    classType(
      instance.name,
      instance.args.map((arg, index) => (decls[index] ? templateType(decls[index]) : arg)),
      { ...instance, openings: instance.openings?.map((opening, index) => (decls[index] ? undefined : opening)) },
    );
  const bindings = bindingsOn(ctx.h, owner, withTemplates(candidates));
  const inputs = written.map(({ type }) => substitute(ctx.h, type, bindings));
  const growing = candidates.map((decl) => (decl && inputs.some((input) => isWritten(input, decl)) ? decl : undefined));
  const seeds = new Map(growing.flatMap((decl, index) => (decl ? [[decl, instance.args[index] as Type] as const] : [])));
  if (seeds.size === 0) return undefined;
  const close = ({ types }: Solution): ClassType => {
    const args = instance.args.map((arg, index) => (growing[index] ? (types.get(growing[index]) ?? arg) : arg));
    return args.every((arg, index) => isSameType(arg, instance.args[index] ?? arg))
      ? instance
      : classType(instance.name, args, instance);
  };
  return { receiver: withTemplates(growing), seeds, close };
}

/** The object once its property has been given the value, if that makes it grow. */
export function grownByProperty(ctx: Context, property: PropertySymbol, instance: ClassType, value: Type): ClassType | undefined {
  const growth = openForGrowth(ctx, property.owner, [property], instance);
  if (!growth) return undefined;
  const solver = new Solver(ctx.h, [...growth.seeds.keys()]);
  for (const [decl, type] of growth.seeds) solver.add(decl, 'lower', type, false);
  solver.pass(value, propertyTypeOn(ctx.h, property, growth.receiver, true));
  const grown = growth.close(solver.solve());
  return grown === instance ? undefined : grown;
}
