// Findings about how a call's templates were bound.
import type { Span } from '../../parser/php/ast.js';
import { accepts } from '../../types/compare/subtype.js';
import { join } from '../../types/join.js';
import type { Atom, Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ERROR } from '../../types/scalars.js';
import type { Bound, Solver } from '../../types/solver.js';
import { eraseTemplates } from '../../types/substitute.js';
import { concrete, templatesIn } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';
import type { Context } from '../context.js';
import type { Pairing } from './arguments.js';
import type { CallSite } from './resolve.js';

/** `@template-params`: the user's types, in the order in which the templates are declared. */
export function applyExplicitArguments(
  ctx: Context,
  site: CallSite,
  solver: Solver,
  { types, at }: { types: Type[]; at: Span },
): void {
  const templates = site.signature.templates.filter(
    (decl) => decl.kind === 'declared' && !site.growth?.templates.includes(decl),
  );
  const least = templates.findLastIndex((decl) => !decl.default) + 1;
  if (types.length < least || types.length > templates.length) {
    const issue = types.length < least ? 'MissingTemplateParam' : 'TooManyTemplateParams';
    ctx.report(issue, at, `${site.name} takes ${templates.length} type arguments, not ${types.length}`);
  }
  templates.forEach((decl, index) => {
    const type = types[index];
    if (!type) return;
    const bound = eraseTemplates(ctx.h, decl.bound, templates);
    const fits = accepts(ctx.h, bound, type);
    if (!fits)
      ctx.report(
        'InvalidTemplateParam',
        at,
        `${decl.name} of ${site.name} must be ${printType(bound)}, not ${printType(type)}`,
      );
    solver.fix(decl, fits ? type : ERROR);
  });
}

const KINDS: Partial<Record<Atom['kind'], string>> = {
  int: 'number',
  float: 'number',
  string: 'string',
  'class-string': 'string',
  array: 'array',
  bool: 'bool',
};

/** Undefined when the type is too vague to be of a kind. */
function kindsOf(type: Type): Set<string> | undefined {
  const kinds = membersOf(concrete(type))
    .filter((atom) => atom.kind !== 'null')
    .map((atom) => (isObject(atom) ? 'object' : KINDS[atom.kind]));
  return kinds.length > 0 && kinds.every((kind) => kind !== undefined) ? new Set(kinds) : undefined;
}

/** Reports parameters that share a template but get different kinds of value, which is seldom meant. */
export function noteConflicts(
  ctx: Context,
  site: CallSite,
  pairings: readonly Pairing[],
  bounds: readonly Bound[],
): void {
  if (pairings.length < 2) return;
  const sourceOf = (bound: Bound): Pairing | undefined => pairings.find((pairing) => pairing.position === bound.source);
  const lowers = bounds.filter((bound) => bound.side === 'lower' && bound.source >= 0);
  for (const decl of site.signature.templates) {
    const own = lowers.filter((bound) => bound.decl === decl);
    const [first] = own;
    const last = own.findLast((bound) => first && sourceOf(bound)?.param !== sourceOf(first)?.param);
    if (!first || !last) continue;
    const gathered = (like: Bound): Type =>
      join(
        ctx.h,
        own.filter((bound) => bound.source === like.source).map((bound) => bound.type),
      );
    const [earlier, later] = [kindsOf(gathered(first)), kindsOf(gathered(last))];
    if (!earlier || !later || [...later].some((kind) => earlier.has(kind))) continue;
    ctx.report(
      'ConflictingTemplateInference',
      sourceOf(last)?.arg.at ?? site.at,
      `${decl.name} of ${site.name} is ${printType(gathered(first))} by argument ${first.source + 1}, but ${printType(gathered(last))} by argument ${last.source + 1}`,
    );
  }
}

/** Where the templates in a parameter's type got their values. */
export function describeBindings(declared: Type, position: number, bounds: readonly Bound[]): string[] {
  return [...templatesIn(declared)].flatMap((decl) => {
    const source = bounds.find(
      (bound) => bound.decl === decl && bound.source >= 0 && bound.source !== position && bound.side === 'lower',
    );
    if (source) return [`${decl.name} is ${printType(source.type)} by argument ${source.source + 1}`];
    const isSolved = bounds.some((bound) => bound.decl === decl);
    return isSolved && decl.bound.kind !== 'mixed' ? [`${decl.name} must be ${printType(decl.bound)}`] : [];
  });
}
