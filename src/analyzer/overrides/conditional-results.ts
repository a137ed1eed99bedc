// Splits an overridden method's conditional result into its branches, and gives the override's result in each.
import { isSubtype } from '../../types/compare/subtype.js';
import { conditionalType, flattened, isConditional } from '../../types/computed/conditional.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { intersect } from '../../types/intersect.js';
import type { ComputedType, TemplateDecl, Type } from '../../types/model.js';
import { NEVER } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { subtract } from '../../types/subtract.js';
import { childrenOf, Feature, featuresOf, mapChildren } from '../../types/traverse.js';
import { union } from '../../types/union.js';
import type { Bindings } from './signatures.js';

/** Whether one condition of the overridden result holds. */
interface TestOutcome {
  readonly subject: Type;
  readonly target: Type;
  readonly passes: boolean;
}

/** The two results, once for each branch of `needs`. `types` binds the templates in `has`. */
export function resultCases(h: Hierarchy, has: Type, needs: Type, types: Bindings): [has: Type, needs: Type][] {
  const split = (wanted: Type, outcomes: readonly TestOutcome[], known: Bindings): [Type, Type][] => {
    const narrowed = (type: Type): Type => substitute(h, type, { types: known });
    const condition = firstCondition(wanted);
    if (!condition) {
      const both = new Map<TemplateDecl, Type>(known);
      for (const [decl, type] of types) both.set(decl, narrowed(type));
      const result = substitute(h, decide(h, has, outcomes, types), { types: both });
      return [[flattened(result), flattened(narrowed(wanted))]];
    }
    const [subject = NEVER, target = NEVER] = condition.operands;
    return [true, false].flatMap((passes) => {
      const left = passes ? intersect(h, narrowed(subject), target) : subtract(h, narrowed(subject), target);
      if (left.kind === 'never') return [];
      const all = [...outcomes, { subject, target, passes }];
      const nowKnown = subject.kind === 'template' ? new Map(known).set(subject.decl, left) : known;
      return split(decide(h, wanted, all, new Map()), all, nowKnown);
    });
  };
  return split(needs, [], new Map());
}

function firstCondition(type: Type): ComputedType | undefined {
  // A callable is skipped, because its condition may test its own parameters.
  if (type.kind === 'callable' || !(featuresOf(type) & Feature.Conditional)) return undefined;
  if (isConditional(type)) return type;
  const parts = type.kind === 'template' || type.kind === 'computed' ? [] : childrenOf(type);
  return parts.map(firstCondition).find(Boolean);
}

/** Takes the branches that `outcomes` imply. Narrowing is not enough: no type says "callable, but not a string". */
function decide(h: Hierarchy, type: Type, outcomes: readonly TestOutcome[], types: Bindings): Type {
  if (outcomes.length === 0 || !(featuresOf(type) & Feature.Conditional)) return type;
  const again = (part: Type): Type => decide(h, part, outcomes, types);
  if (!isConditional(type)) return mapChildren(type, again);
  const [tested = NEVER, against = NEVER, then = NEVER, otherwise = NEVER] = type.operands;
  const [subject, target] = [substitute(h, tested, { types }), substitute(h, against, { types })];
  const relevant = outcomes.filter((outcome) => isSameType(outcome.subject, subject));
  const same = relevant.find((outcome) => isSameType(outcome.target, target));
  if (same) return again(same.passes ? then : otherwise);
  if (relevant.some((outcome) => outcome.passes && isSubtype(h, outcome.target, target))) return again(then);
  const failed = union(relevant.flatMap((outcome) => (outcome.passes ? [] : outcome.target)));
  if (failed.kind !== 'never' && isSubtype(h, target, failed)) return again(otherwise);
  return conditionalType(tested, against, again(then), again(otherwise));
}
