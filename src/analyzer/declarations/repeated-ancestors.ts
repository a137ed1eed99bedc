// Checks that a generic ancestor gets compatible type arguments on all the paths by which a class inherits it.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { viewsOfAncestor } from '../../symbols/inherited-arguments.js';
import { accepts } from '../../types/compare/subtype.js';
import type { ClassType, Type } from '../../types/model.js';
import { withStatic } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { NO_BINDINGS, substitute } from '../../types/substitute.js';
import type { FileCheck } from '../file-check.js';

export function checkRepeatedAncestors(check: FileCheck, symbol: ClassSymbol): void {
  if (symbol.supertypes.length < 2 && symbol.doc.extends.length + symbol.doc.implements.length === 0) return;
  for (const ancestor of symbol.selfAndAncestors()) {
    if (ancestor === symbol || ancestor.templates.length === 0) continue;
    const views = viewsOfAncestor(symbol, ancestor).map(({ type }) => type);
    const clash =
      views.length > 1
        ? ancestor.templates.map((_, at) => clashAt(symbol, ancestor, views, at)).find(Boolean)
        : undefined;
    if (!clash) continue;
    const [one, other] = printPair(...clash);
    // Report only the first conflict, because the ancestor's own ancestors would repeat it.
    return check.report(
      'InvalidTemplateParam',
      symbol.decl.name,
      `${symbol.displayName} cannot be both ${one} and ${other}`,
    );
  }
}

/** One of the arguments at `index` must be usable as all the others. If none does, gives two views that disagree. */
function clashAt(
  symbol: ClassSymbol,
  ancestor: ClassSymbol,
  views: readonly ClassType[],
  index: number,
): [ClassType, ClassType] | undefined {
  const { codebase } = symbol.scope;
  const self = withStatic(symbol.thisType, false);
  const known = views.flatMap((view) => {
    const arg = view.args[index];
    // `mixed` for one of PHP's own classes is ignored, because it is written where the type is not known.
    if (!arg || view.variances?.[index] || (ancestor.isBuiltin && arg.kind === 'mixed')) return [];
    return [{ view, arg: substitute(codebase, arg, { types: NO_BINDINGS, self }) }];
  });
  const variance = ancestor.templates[index]?.variance;
  const serves = (own: Type, other: Type): boolean =>
    (variance === 'contravariant' || accepts(codebase, other, own)) &&
    (variance === 'covariant' || accepts(codebase, own, other));
  if (known.some(({ arg }) => known.every((other) => serves(arg, other.arg)))) return undefined;
  const [first] = known;
  const second = first && known.find(({ arg }) => !serves(first.arg, arg));
  return second && [first.view, second.view];
}
