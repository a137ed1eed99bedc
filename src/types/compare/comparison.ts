// The one walk that decides subtyping. It also collects bounds for the solver, and reasons for messages.
import { boundWithOwnEntries } from '../computed/key-of.js';
import type { Hierarchy } from '../hierarchy.js';
import { idOf, isSameType } from '../identity.js';
import { iterableCases } from '../iteration.js';
import type { Leniency } from '../leniencies.js';
import { LIMITS } from '../limits.js';
import type { Atom, Symbolic, TemplateDecl, Type, UnionType } from '../model.js';
import { enumCase } from '../objects.js';
import { coarseMembers, isError, isSingleValue, MIXED, NEVER, NULL, UNDETERMINED } from '../scalars.js';
import { boundOf, isSymbolic, withNarrowing } from '../templates.js';
import { concrete, hasTemplates, mentions, templatesIn, unalias } from '../traverse.js';
import { filterMembers, hasMember, membersOf } from '../union.js';
import { fitArray, fitIterable, splitShape } from './arrays.js';
import { fitCallable } from './callables.js';
import { fitComputed } from './computed.js';
import { Fit, worst } from './fit.js';
import { fitClass, fitObjectShape } from './objects.js';
import { coversRange, fitClassString, fitMixed, fitScalar } from './scalars.js';

/** Receives the bounds that a comparison finds for the templates being solved. */
export interface BoundCollector {
  solves(decl: TemplateDecl): boolean;
  /** `weak` bounds count only when there are no others, and `vague` ones only when nothing is expected either. */
  add(decl: TemplateDecl, side: 'lower' | 'upper' | 'weak' | 'vague', type: Type, pins: boolean): Fit;
  mark(): number;
  undo(mark: number): void;
}

export interface ComparisonOptions {
  /** Without any, this is the strict subtype relation. */
  readonly leniencies?: ReadonlySet<Leniency>;
  readonly collector?: BoundCollector;
  readonly explains?: boolean;
}

export class Comparison {
  private readonly leniencies: ReadonlySet<Leniency> | undefined;
  readonly collector: BoundCollector | undefined;
  /** Why the types differ, innermost first. */
  readonly reasons: string[] | undefined;
  /** Templates are solved on the target's side only, and contravariance swaps the sides. */
  private flipped = false;
  private invariantDepth = 0;
  private depth = 0;
  private assumed: string[] | undefined;
  private splits = 0;

  constructor(
    readonly h: Hierarchy,
    options: ComparisonOptions = {},
  ) {
    this.leniencies = options.leniencies;
    this.collector = options.collector;
    this.reasons = options.explains ? [] : undefined;
  }

  allows(leniency: Leniency): boolean {
    return this.leniencies?.has(leniency) ?? false;
  }

  /** Whether a failure settles the answer. It never does for a solver, which needs the remaining parts' bounds. */
  isSettled(fit: Fit): boolean {
    return fit === Fit.No && !this.collector;
  }

  because(fit: Fit, reason: () => string): Fit {
    if (fit !== Fit.Yes) this.reasons?.push(reason());
    return fit;
  }

  /** Compares in a contravariant position: `input` comes from the target's side. */
  fitReversed(input: Type, target: Type): Fit {
    this.flipped = !this.flipped;
    const fit = this.fit(input, target);
    this.flipped = !this.flipped;
    return fit;
  }

  /** Compares in an invariant position, in both directions. */
  fitBothWays(input: Type, target: Type): [forward: Fit, backward: Fit] {
    this.invariantDepth++;
    const forward = this.fit(input, target);
    const reasonCount = this.reasons?.length ?? 0;
    const backward = this.isSettled(forward) ? Fit.No : this.fitReversed(target, input);
    if (this.reasons) this.reasons.length = reasonCount;
    this.invariantDepth--;
    return [forward, backward];
  }

  fit(input: Type, target: Type): Fit {
    if (input === target && !(this.collector && hasTemplates(input))) return Fit.Yes;
    if (this.depth >= LIMITS.comparisonDepth)
      return isSameType(input, target)
        ? Fit.Yes
        : this.because(Fit.MixedCoercion, () => 'the types are nested too deeply to compare');
    this.depth++;
    const fit = this.fitTypes(input, target);
    this.depth--;
    return fit;
  }

  private isVariable(type: Type): type is Atom & { kind: 'template' } {
    return type.kind === 'template' && (this.collector?.solves(type.decl) ?? false);
  }

  hasVariables(type: Type): boolean {
    const { collector } = this;
    return collector !== undefined && mentions(type, (decl) => collector.solves(decl));
  }

  /** Records `vague` bounds for `given`, an argument that can still become whatever the templates turn out to be. */
  collectVague(wanted: Type, given: Type): Fit {
    for (const decl of templatesIn(wanted)) {
      if (this.collector?.solves(decl))
        this.collector.add(decl, 'vague', wanted.kind === 'template' ? given : MIXED, false);
    }
    return Fit.Yes;
  }

  private fitTypes(input: Type, target: Type): Fit {
    if (this.collector) {
      const fit = this.flipped
        ? this.collectUpper(this.collector, input, target)
        : this.collectLower(this.collector, input, target);
      if (fit !== undefined) return fit;
    }
    if (input.kind === 'never') return Fit.Yes;
    if (input.kind === 'alias' || target.kind === 'alias') return this.fitAliases(input, target);
    if (input.kind !== 'union') return this.fitAtom(input, target);
    let fit: Fit = Fit.Yes;
    for (const member of input.members) {
      fit = worst(fit, this.fit(member, target));
      if (this.isSettled(fit)) break;
    }
    return fit;
  }

  private collectLower(collector: BoundCollector, input: Type, target: Type): Fit | undefined {
    if (this.isVariable(target)) {
      const fit = collector.add(target.decl, 'lower', input.kind === 'void' ? NULL : input, this.invariantDepth > 0);
      return target.narrowed ? worst(fit, this.fit(input, target.narrowed)) : fit;
    }
    if (!this.hasVariables(target)) return undefined;
    if (target.kind === 'computed') return Fit.Yes;
    if (input.kind !== 'mixed' && input.kind !== 'never') return undefined;
    // Nothing is known about the parts of `mixed`, and `never` has none.
    for (const decl of templatesIn(target)) {
      if (collector.solves(decl))
        collector.add(decl, target.kind === 'callable' || input.kind === 'never' ? 'weak' : 'lower', input, false);
    }
    return input.kind === 'mixed' && !input.isError && !input.isUndetermined ? Fit.MixedCoercion : Fit.Yes;
  }

  private collectUpper(collector: BoundCollector, input: Type, target: Type): Fit | undefined {
    if (this.isVariable(input)) return collector.add(input.decl, 'upper', target, this.invariantDepth > 0);
    return input.kind === 'computed' && this.hasVariables(input) ? Fit.Yes : undefined;
  }

  /** Recursive types agree if assuming that they do leads to no difference. */
  private fitAliases(input: Type, target: Type): Fit {
    const pair = `${idOf(input)} ${idOf(target)}`;
    const assumed = (this.assumed ??= []);
    if (assumed.includes(pair)) return Fit.Yes;
    const before = assumed.push(pair) - 1;
    const fit = this.fit(unalias(input), unalias(target));
    // Drop a wrong assumption, and all that was concluded from it.
    if (fit !== Fit.Yes) assumed.length = before;
    return fit;
  }

  private fitAtom(input: Atom, target: Type): Fit {
    if (isError(input)) return target.kind === 'mixed' || this.allows('reported-code') ? Fit.Yes : Fit.MixedCoercion;
    if (input === UNDETERMINED && this.depth > 1 && this.allows('undetermined-template')) return Fit.Yes;
    if ((input.kind === 'null' || input.kind === 'bool') && input.tolerated && !this.hasVariables(target)) {
      if (this.allows('tolerated-failure')) return Fit.Yes;
    }
    if (target.kind === 'union') return this.fitUnion(input, target);
    if (target.kind === 'mixed') return fitMixed(this, input, target);
    if (target.kind === 'intersection') return target.parts.map((part) => this.fit(input, part)).reduce(worst);
    if (isSymbolic(target)) return this.fitSymbolic(input, target);
    if (input.kind === 'template' && (target.kind === 'array' || target.kind === 'iterable'))
      return this.fit(boundWithOwnEntries(this.h, input), target);
    if (isSymbolic(input)) return this.fit(boundOf(input), target);
    if (input.kind === 'mixed') return target.kind === 'never' ? Fit.No : Fit.MixedCoercion;
    if (input.kind === 'intersection' && target.kind !== 'object')
      return this.fitAny(input.parts, (part) => this.fit(part, target));
    switch (target.kind) {
      case 'never':
      case 'alias':
        return Fit.No;
      case 'array':
        return fitArray(this, input, target);
      case 'iterable':
        return fitIterable(this, input, target);
      case 'class':
      case 'enum-case':
        return fitClass(this, input, target);
      case 'object':
        return fitObjectShape(this, input, target);
      case 'callable':
        return fitCallable(this, input, target);
      case 'class-string':
        return fitClassString(this, input, target);
      default:
        return fitScalar(this, input, target);
    }
  }

  /** The best outcome among alternatives. Only its bounds and reasons are kept. */
  fitAny<T>(options: readonly T[], attempt: (option: T) => Fit): Fit {
    if (options.length === 1) return attempt(options[0] as T);
    const [mark, reasonCount] = [this.collector?.mark() ?? 0, this.reasons?.length ?? 0];
    let best: { fit: Fit; option: T; isRelated: boolean; reasons: string[] | undefined } | undefined;
    for (const option of options) {
      const fit = attempt(option);
      if (fit === Fit.Yes) return fit;
      const reasons = this.reasons?.splice(reasonCount);
      const isRelated = (this.collector?.mark() ?? 0) > mark || !!reasons?.length;
      if (!best || fit < best.fit || (fit === best.fit && isRelated && !best.isRelated))
        best = { fit, option, isRelated, reasons };
      this.collector?.undo(mark);
    }
    if (!best) return Fit.No;
    this.reasons?.push(...(best.reasons ?? []));
    return best.isRelated && this.collector ? attempt(best.option) : best.fit;
  }

  private fitSymbolic(input: Atom, target: Symbolic): Fit {
    if (target.narrowed) {
      const whole = this.fit(input, withNarrowing(target, undefined));
      return whole === Fit.Yes && this.fit(input, target.narrowed) !== Fit.Yes ? Fit.Coercion : whole;
    }
    if (isSymbolic(input) && idOf(withNarrowing(input, undefined)) === idOf(target)) return Fit.Yes;
    const computed = target.kind === 'computed' ? fitComputed(this, input, target) : undefined;
    if (computed !== undefined) return computed;
    if (target.kind === 'template' && target.decl.lowerBound && this.fit(input, target.decl.lowerBound) === Fit.Yes)
      return Fit.Yes;
    if (isSymbolic(input)) return boundOf(input).kind === 'mixed' ? Fit.No : this.fit(boundOf(input), target);
    if (input.kind === 'intersection') return this.fitAny(input.parts, (part) => this.fit(part, target));
    if (input.kind === 'mixed') return Fit.MixedCoercion;
    const bound = concrete(target);
    const info = bound.kind === 'class' && bound.args.length === 0 ? this.h.findClass(bound.name) : undefined;
    // The cases of an enum are types of their own.
    const isOnlyValue =
      bound.kind === 'null' || (info?.isFinal && info.flavor !== 'enum' && info.templates.length === 0);
    return isOnlyValue && target.kind === 'template' && this.allows('final-bound') ? this.fit(input, bound) : Fit.No;
  }

  private fitUnion(input: Atom, target: UnionType): Fit {
    if (!this.flipped && this.hasVariables(target)) return this.fitUnionWithVariables(input, target);
    if (target.members.length > LIMITS.unionLiterals && isSingleValue(input) && hasMember(target, input))
      return Fit.Yes;
    if (input.kind === 'int' && coversRange(target, input)) return Fit.Yes;
    const direct = this.fitAny(target.members, (member) => this.fit(input, member));
    if (direct === Fit.Yes) return direct;
    const reasonCount = this.reasons?.length ?? 0;
    const pieces = this.split(input, target);
    let piecewise: Fit = pieces ? Fit.Yes : Fit.No;
    for (const piece of pieces ?? []) {
      piecewise = worst(piecewise, this.fit(piece, target));
      // One case that fails settles it. The cases of a shape split again, so trying them all takes exponential time.
      if (piecewise !== Fit.Yes && input.kind === 'array' && !this.collector) break;
    }
    if (this.reasons) this.reasons.length = reasonCount;
    return piecewise === Fit.Yes || (isSymbolic(input) && piecewise < direct) ? piecewise : direct;
  }

  /** The cases of a type that a union may cover one by one. */
  private split(input: Atom, target: UnionType): readonly Type[] | undefined {
    if (isSymbolic(input)) {
      const bound = boundOf(input);
      return bound.kind === 'union' && !input.narrowed
        ? bound.members.map((member) => withNarrowing(input, member))
        : [bound];
    }
    if (input.kind === 'coarse') return coarseMembers(input);
    if (input.kind === 'array')
      return ++this.splits <= LIMITS.shapeSplits ? splitShape(this.h, input, target) : undefined;
    if (input.kind === 'iterable') return iterableCases(this.h, input);
    if (input.kind !== 'class') return undefined;
    const info = this.h.findClass(input.name);
    if (info?.flavor !== 'enum' || !target.members.some((member) => member.kind === 'enum-case')) return undefined;
    // Fewer members cannot cover the cases, and trying would make a match over a large enum cubic.
    if (target.members.length < info.caseValues.size) return undefined;
    return [...info.caseValues.keys()].map((name) => enumCase(input.name, name));
  }

  /** Prefers a member without templates, then one whose structure matches, and a bare template last. */
  private fitUnionWithVariables(input: Atom, target: UnionType): Fit {
    const fixed = filterMembers(target, (member) => !this.hasVariables(member));
    const bare = target.members.filter((member) => this.isVariable(member));
    const structured = target.members.filter((member) => this.hasVariables(member) && !this.isVariable(member));
    const { collector } = this;
    const mark = collector?.mark() ?? 0;
    const boundBareWeakly = (fallback: Type): Fit => {
      for (const member of bare) if (member.kind === 'template') collector?.add(member.decl, 'weak', fallback, false);
      return Fit.Yes;
    };
    const pieces =
      input.kind === 'iterable' && bare.length === 0 && !structured.some((member) => member.kind === 'iterable')
        ? this.split(input, target)
        : undefined;
    if (pieces) return pieces.map((piece) => this.fit(piece, target)).reduce(worst);
    if (input.kind === 'coarse' && fixed.kind !== 'never')
      return coarseMembers(input)
        .map((member) => this.fit(member, target))
        .reduce(worst);
    const isFixed = new Comparison(this.h).fit(input, fixed) === Fit.Yes;
    if (isFixed && !(input.kind === 'class-string' && structured.some((member) => member.kind === 'class-string'))) {
      return boundBareWeakly(input.kind === 'null' || input.kind === 'bool' ? NEVER : input);
    }
    const matched = this.fitAny(structured, (member) => this.fit(input, member));
    if (matched === Fit.Yes || isFixed) return boundBareWeakly(NEVER);
    // A callable that only disagrees in its parameters is still meant for the callable member.
    const isMeantAsCallable = input.kind === 'callable' && structured.some((member) => member.kind === 'callable');
    if (bare.length === 0 || (isMeantAsCallable && matched !== Fit.No))
      return Math.min(matched, this.fit(input, fixed)) as Fit;
    collector?.undo(mark);
    const fit = this.fitAny(bare, (member) => this.fit(input, member));
    return fit === Fit.Yes ? fit : (Math.min(fit, ...membersOf(fixed).map((member) => this.fit(input, member))) as Fit);
  }
}
