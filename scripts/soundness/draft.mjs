// The state of a program being written: its random choices, its near misses, its declarations and its variables.
import { seededRandom } from '../fuzz/mutate.mjs';
import { ANIMAL, CAT, DOG, INT, NULL, STRING, union } from './types.mjs';

/** Every way in which a step may be made wrong. */
export const MISSES = `value alias sink receiver widening projection reference by-reference mixed-variants unset
  narrowing chain variance property-variance static-property inherited-variance private-access static-result override
  inherited-twice delegation rigid-template conditional-body conditional-call`.split(/\s+/);

/** A program keeps to a narrow type, another, and a wide one above both, so that its values often meet. */
const THEMES = [
  [INT, STRING, union(INT, STRING)],
  [STRING, INT, union(INT, STRING)],
  [INT, NULL, union(INT, NULL)],
  [DOG, CAT, ANIMAL],
  [DOG, CAT, ANIMAL],
  [DOG, NULL, union(DOG, NULL)],
];

export class Draft {
  /** The kind of each step so far that could have been made wrong. */
  sites = [];
  misses = [];
  declarations = [];
  families = [];
  #names = 0;
  #written = new Map();

  /** `wrongSites` are positions in `sites`. Up to the first of them, the same seed writes the same program. */
  constructor(seed, wrongSites) {
    this.below = seededRandom(seed);
    this.wrongSites = wrongSites;
    [this.narrow, this.other, this.wide] = this.pick(THEMES);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Picks from pairs of a weight and an item. */
  weighted(pairs) {
    let rest = this.below(pairs.reduce((sum, [weight]) => sum + weight, 0));
    return pairs.find(([weight]) => (rest -= weight) < 0)[1];
  }

  /** Whether to make this step wrong. */
  miss(kind) {
    if (!MISSES.includes(kind)) throw new Error(`Unknown near miss: ${kind}`);
    const isWrong = this.wrongSites.includes(this.sites.push(kind) - 1);
    if (isWrong) this.misses.push(kind);
    return isWrong;
  }

  name(stem) {
    return stem + ++this.#names;
  }

  declare(name, code) {
    if (!this.declarations.some((each) => each.name === name)) this.declarations.push({ name, code });
    return name;
  }

  /**
   * A program either writes a public property or reads it. Doing both could keep what an assignment proved across a
   * call that undoes it, which the analyzer allows on purpose.
   */
  isWritten(property, percent = 50) {
    if (!this.#written.has(property)) this.#written.set(property, this.chance(percent));
    return this.#written.get(property);
  }
}

/**
 * `depth` counts the bodies around the code, and so bounds the program's size. A scope may also have `templates`, and a
 * `favourite`: the member that new values of a union are to have.
 */
export const emptyScope = (draft, depth, variables = []) => ({ draft, depth, variables });

export const innerScope = (scope, variables = []) => ({
  ...scope,
  depth: scope.depth + 1,
  variables: [...scope.variables, ...variables],
});

/** A variable keeps one type for life, so no order of statements can make a program ill typed. */
export const variable = (draft, type, traits = {}) => ({ code: draft.name('$v'), type, isWritable: true, ...traits });

export function addVariable(scope, type, traits) {
  scope.variables.push(variable(scope.draft, type, traits));
  return scope.variables.at(-1);
}
