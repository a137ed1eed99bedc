// Solves the templates of one call: collect bounds through the subtype check, then choose a type for each.
import { type BoundCollector, Comparison } from './compare/comparison.js';
import { Fit } from './compare/fit.js';
import { fitOf, isSubtype } from './compare/subtype.js';
import type { Hierarchy } from './hierarchy.js';
import { intersect } from './intersect.js';
import { join } from './join.js';
import { ALL_LENIENCIES } from './leniencies.js';
import type { Signature, TemplateDecl, Type, WideningLimit } from './model.js';
import { parameterAt } from './objects.js';
import { isError, isTolerated, MIXED, NEVER, UNDETERMINED } from './scalars.js';
import { eraseTemplates, substitute } from './substitute.js';
import { childrenOf, concrete, Feature, featuresOf, mapSignature, mentions } from './traverse.js';
import { filterMembers, membersOf } from './union.js';
import { generalize } from './widen.js';

export interface Bound {
  readonly decl: TemplateDecl;
  /** `default` comes from an omitted argument, `hint` from the call's expected type, and `given` from the user. */
  readonly side: 'lower' | 'upper' | 'weak' | 'vague' | 'default' | 'hint' | 'given';
  readonly type: Type;
  /** From an invariant position: the template cannot be anything else. */
  readonly pins: boolean;
  /** The position of the argument that it came from, or -1. */
  readonly source: number;
}

export interface Solution {
  readonly types: ReadonlyMap<TemplateDecl, Type>;
  /** The templates for which a wider type might have done as well. */
  readonly inferred: ReadonlyMap<TemplateDecl, Pick<WideningLimit, 'source' | 'widest'>>;
  /** Templates that nothing determined. */
  readonly undetermined: ReadonlySet<TemplateDecl>;
}

interface Choice {
  readonly type: Type;
  /** Absent when the bounds leave no other choice. */
  readonly source?: WideningLimit['source'];
}

export class Solver implements BoundCollector {
  private readonly found: Bound[] = [];
  private source = -1;
  private forcedSide: Bound['side'] | undefined;
  private readonly expanding = new Set<TemplateDecl>();

  constructor(
    private readonly h: Hierarchy,
    readonly templates: readonly TemplateDecl[],
  ) {}

  get bounds(): readonly Bound[] {
    return this.found;
  }

  solves(decl: TemplateDecl): boolean {
    return this.templates.includes(decl);
  }

  mark(): number {
    return this.found.length;
  }

  undo(mark: number): void {
    this.found.length = mark;
  }

  add(decl: TemplateDecl, side: 'lower' | 'upper' | 'weak' | 'vague', type: Type, pins: boolean): Fit {
    const isHint = this.forcedSide === 'hint';
    if (isHint && (type.kind === 'mixed' || side === 'weak' || side === 'vague')) return Fit.Yes;
    this.found.push({
      decl,
      side:
        this.forcedSide === 'default' && (side !== 'lower' || type.kind === 'never' || decl.default)
          ? 'weak'
          : (this.forcedSide ?? side),
      type,
      pins: isHint ? side === 'lower' : pins,
      source: this.source,
    });
    if (side !== 'lower' || decl.bound === MIXED || this.expanding.has(decl)) return Fit.Yes;
    // The bound may mention other templates, as in `A of array<K, V>`.
    this.expanding.add(decl);
    const fit = this.comparison().fit(type, decl.bound);
    this.expanding.delete(decl);
    return fit;
  }

  /** Records that `argument` is passed where `parameter` is declared. */
  pass(argument: Type, parameter: Type, source = -1): Fit {
    if (!mentions(parameter, (decl) => this.solves(decl))) return Fit.Yes;
    this.source = source;
    return this.comparison().fit(argument, parameter);
  }

  /** Like `pass`, but records no bounds for the members of the argument that do not fit. */
  tryPass(argument: Type, parameter: Type, source: number): void {
    for (const member of membersOf(argument)) {
      const mark = this.mark();
      if (this.pass(member, parameter, source) > Fit.Coercion) this.undo(mark);
    }
  }

  /** Records a parameter's default value. */
  passDefault(value: Type, parameter: Type): void {
    this.forcedSide = 'default';
    this.pass(value, parameter);
    this.forcedSide = undefined;
  }

  /** Records that the call's result, declared as `returns`, is used as `expected`. */
  expect(returns: Type, expected: Type): void {
    if (expected.kind === 'mixed' || !mentions(returns, (decl) => this.solves(decl))) return;
    [this.forcedSide, this.source] = ['hint', -1];
    this.comparison().fitReversed(returns, expected);
    this.forcedSide = undefined;
  }

  fix(decl: TemplateDecl, type: Type, source = -1): void {
    this.found.push({ decl, side: 'given', type, pins: true, source });
  }

  /** Binds templates that occur only in a condition, as in `($id is class-string<T> ? T : object)`. */
  bindConditions(type: Type): void {
    if (!(featuresOf(type) & Feature.Conditional)) return;
    if (type.kind === 'computed' && type.operator === 'conditional') {
      const [subject = MIXED, target = MIXED] = type.operands;
      const isFree = (decl: TemplateDecl): boolean =>
        this.solves(decl) && !this.found.some((bound) => bound.decl === decl && bound.side === 'lower');
      if (mentions(target, isFree)) this.pass(substitute(this.h, subject, this.solve()), target);
    }
    for (const child of childrenOf(type)) this.bindConditions(child);
  }

  solve(): Solution {
    const types = new Map<TemplateDecl, Type>();
    const inferred = new Map<TemplateDecl, Pick<WideningLimit, 'source' | 'widest'>>();
    const undetermined = new Set<TemplateDecl>();
    const chosen = this.templates.map((decl) => this.choose(decl));
    this.templates.forEach((decl, index) => {
      const choice = chosen[index];
      if (choice) types.set(decl, choice.type);
    });
    const settle = (type: Type): Type =>
      substitute(
        this.h,
        eraseTemplates(
          this.h,
          type,
          this.templates.filter((decl) => !types.has(decl)),
        ),
        { types },
      );
    this.templates.forEach((decl, index) => {
      const choice = chosen[index];
      const bound = settle(decl.bound);
      if (!choice) {
        undetermined.add(decl);
        types.set(decl, decl.default ? settle(decl.default) : bound === MIXED ? UNDETERMINED : bound);
        inferred.set(decl, { source: decl.default ? 'default' : 'unknown', widest: bound });
        return;
      }
      // A condition on an argument that does not fit still knows which kind of value it is.
      const alike = decl.kind === 'parameter' ? filterMembers(bound, ({ kind }) => kind === choice.type.kind) : NEVER;
      const limit = alike.kind === 'never' || fitOf(this.h, choice.type, bound) === Fit.Yes ? bound : alike;
      const type = this.withinBounds(choice.type, limit, decl.lowerBound && settle(decl.lowerBound));
      types.set(decl, type);
      if (choice.source) inferred.set(decl, { source: choice.source, widest: bound });
    });
    return { types, inferred, undetermined };
  }

  private comparison(): Comparison {
    return new Comparison(this.h, { leniencies: ALL_LENIENCIES, collector: this });
  }

  private typesOf(decl: TemplateDecl, side: Bound['side']): Type[] {
    return this.found.filter((bound) => bound.decl === decl && bound.side === side).map((bound) => bound.type);
  }

  private choose(decl: TemplateDecl): Choice | undefined {
    const own = this.found.filter((bound) => bound.decl === decl);
    if (own.length === 0) return undefined;
    const given = own.find((bound) => bound.side === 'given');
    if (given) return { type: given.type };
    const lowers = own.filter((bound) => bound.side === 'lower' || bound.side === 'default');
    const pinned = lowers.filter((bound) => bound.pins && bound.type.kind !== 'never' && bound.type !== UNDETERMINED);
    if (pinned.length > 0) {
      // The first invariant argument decides, and the check of the others reports where they disagree.
      const first = pinned.filter((bound) => bound.source === pinned[0]?.source);
      return {
        type: join(
          this.h,
          first.map((bound) => bound.type),
        ),
      };
    }
    const [uppers, weak, hints] = [this.typesOf(decl, 'upper'), this.typesOf(decl, 'weak'), hintsIn(own)];
    const hint = hints.length > 0 && decl.default?.kind !== 'never' ? join(this.h, hints) : undefined;
    const informative = lowers.some((bound) => bound.type !== UNDETERMINED)
      ? lowers.filter((bound) => bound.type !== UNDETERMINED)
      : lowers;
    const values = lowers.length > 0 ? informative.map((bound) => bound.type) : undefined;
    if (!values && uppers.length > 0 && weak.every((type) => type.kind === 'never' || type.kind === 'mixed')) {
      const upper = uppers.reduce((all, next) => intersect(this.h, all, next));
      if (upper.kind === 'never') return { type: uppers[0] ?? upper };
      return { type: hint && isSubtype(this.h, hint, upper) ? hint : upper };
    }
    const vague = this.typesOf(decl, 'vague');
    if (!values && (weak.length === 0 || decl.default || vague.length > 0)) {
      if (hint) return { type: hint, source: 'inferred' };
      return vague.length > 0 ? { type: join(this.h, [...vague, ...weak]), source: 'unknown' } : undefined;
    }
    const type = join(this.h, values ?? weak);
    const source = type.kind === 'never' ? 'empty' : type === UNDETERMINED ? 'unknown' : 'inferred';
    return { type: decl.widens ? generalize(this.h, type, 'literals') : type, source };
  }

  /** Narrows a choice to the declared bound, so that the check of the argument reports what lies outside it. */
  private withinBounds(type: Type, bound: Type, lowerBound: Type | undefined): Type {
    if (lowerBound) return join(this.h, [this.withinBounds(type, bound, undefined), lowerBound]);
    if (bound === MIXED || isError(type)) return type;
    if (fitOf(this.h, type, bound) === Fit.Yes) {
      const untolerated = filterMembers(type, (member) => !isTolerated(member) || isSubtype(this.h, member, bound));
      return untolerated.kind === 'never' ? type : untolerated;
    }
    if (type.kind === 'mixed') return bound;
    const part = intersect(this.h, type, bound);
    const isPartlyRight = concrete(type).kind === 'union' || fitOf(this.h, type, bound) <= Fit.Coercion;
    return isPartlyRight && part.kind !== 'never' && fitOf(this.h, part, bound) === Fit.Yes ? part : bound;
  }
}

/** The hints to use. Types that the context will pass in are preferred to those that it merely accepts. */
function hintsIn(bounds: readonly Bound[]): Type[] {
  const hints = bounds.filter((bound) => bound.side === 'hint');
  return (hints.some((hint) => hint.pins) ? hints.filter((hint) => hint.pins) : hints).map((hint) => hint.type);
}

/** The signature that a generic callable has when it is given arguments of these types. */
export function instantiate(h: Hierarchy, signature: Signature, args: readonly (Type | undefined)[]): Signature {
  if (signature.templates.length === 0) return signature;
  const solver = new Solver(h, signature.templates);
  args.forEach((arg, position) => {
    const param = parameterAt(signature.params, position);
    if (!arg || !param) return;
    solver.pass(arg, param.type, position);
    if (param.subject) solver.fix(param.subject, arg);
  });
  for (const param of signature.params.slice(args.length)) {
    if (param.subject && param.defaultType) solver.fix(param.subject, param.defaultType);
  }
  solver.bindConditions(signature.returns);
  const { types } = solver.solve();
  return { ...mapSignature(signature, (type) => substitute(h, type, { types })), templates: [] };
}
