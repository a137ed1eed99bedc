// Checks a body again when later code needs a wider type than an earlier call or closure was given.
//
// A shared object keeps one type. If that proves too narrow, the call that made it is solved again with the wider type
// from the start. Each pass is a whole check by itself, so this can remove a false error, but cannot hide a true one.
import type { Finding } from '../../issues/finding.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { Type, WideningLimit } from '../../types/model.js';
import { NEVER } from '../../types/scalars.js';
import { sizeOf } from '../../types/size.js';
import { Feature, featuresOf } from '../../types/traverse.js';
import { union } from '../../types/union.js';
import { widenGrowth } from '../../types/widen.js';
import type { FileCheck } from '../file-check.js';
import { CapturedVariables } from '../flow/captured-variables.js';

/** What later code needs of one call's template, or of the context of one closure. */
export interface Demand {
  readonly site: string;
  readonly type: Type;
  /** Absent for a closure. */
  readonly source?: WideningLimit['source'];
  /**
   * `exact`: no wider type would do. `read`: any narrower one would.
   * `widened`: the object did widen to this, which counts only if it also failed to before.
   * `refused`: a write failed, and asks for nothing by itself.
   */
  readonly kind?: 'exact' | 'read' | 'widened' | 'refused' | undefined;
}

interface Preset extends Demand {
  /** The most parts that its type may get. Without it, an object that is put into itself grows with every pass. */
  readonly maxSize: number;
}

type Presets = ReadonlyMap<string, Preset>;

/** What one pass over a body, with its closures, takes from the earlier passes and leaves for the next. */
export class WideningPass {
  readonly demands: Demand[] = [];
  /** The findings about writes to a shared object that was fixed while it was empty. */
  readonly writesToEmpty = new Set<Finding>();
  readonly captured = new CapturedVariables();
  /** For deeply nested calls: what each template of a fold has grown to, and the contexts that each closure has had. */
  readonly reached = new Map<string, Type>();

  constructor(readonly presets: Presets = new Map()) {}
}

/** `check` checks the whole body once. The findings of one pass are kept. */
export function checkWithWidening(file: FileCheck, check: (widening: WideningPass) => void): void {
  const trial = file.startTrial();
  let passes = 0;
  let last: Presets | undefined;
  const run = (presets: Presets): PassResult => {
    const widening = new WideningPass(presets);
    do {
      trial.undo();
      widening.demands.length = 0;
      check(widening);
    } while (widening.captured.startAgain());
    [last, passes] = [presets, passes + 1];
    return {
      presets,
      demands: widening.demands,
      refusesAllValues:
        widening.writesToEmpty.size > 0 && trial.findings().some((each) => widening.writesToEmpty.has(each)),
      findings: passes > 1 || widening.demands.length > 0 ? keysOf(trial.findings()) : new Set(),
    };
  };
  /** Follows the demands that meeting the first ones brings up. */
  const improve = (from: PassResult, first: readonly Demand[]): PassResult => {
    let [best, current, demands] = [from, from, first];
    while (passes < LIMITS.wideningPasses) {
      const presets = withDemands(file.codebase, current.presets, demands);
      if (!presets) break;
      current = run(presets);
      if (isBetter(current, best)) best = current;
      demands = current.demands.filter(
        ({ site }) => first.some((each) => each.site === site) || !from.demands.some((each) => each.site === site),
      );
    }
    return best;
  };
  let best = run(new Map());
  if (best.findings.size > 0) best = improve(best, best.demands);
  // Each site is also tried alone, so that one misused object does not keep the others from widening.
  const sites = new Set(best.demands.filter(({ kind }) => kind !== 'widened').map(({ site }) => site));
  for (const site of sites.size > 1 && best.findings.size > 0 ? sites : [])
    best = improve(
      best,
      best.demands.filter((each) => each.site === site),
    );
  if (last !== best.presets) run(best.presets);
}

interface PassResult {
  readonly presets: Presets;
  readonly demands: readonly Demand[];
  readonly findings: ReadonlySet<string>;
  /** It reports a write to an object that holds `never`, which is no fault of the code. */
  readonly refusesAllValues: boolean;
}

function keysOf(findings: readonly Finding[]): Set<string> {
  const counted = findings.filter(({ type }) => type !== 'Trace' && type !== 'ConflictingTemplateInference');
  // The finding at a declared result sums up all the returns, so mending one of them may rename it.
  return new Set(
    counted.map(({ type, start, end }) => `${type.includes('ReturnType') ? 'result' : type} ${start} ${end}`),
  );
}

/** A pass that only moves an error elsewhere is no better: the first pass tells where the type was fixed. */
function isBetter(pass: PassResult, other: PassResult): boolean {
  if (other.refusesAllValues && !pass.refusesAllValues) return true;
  return pass.findings.size < other.findings.size && [...pass.findings].every((key) => other.findings.has(key));
}

/** Undefined if the demands ask for nothing new. */
function withDemands(h: Hierarchy, presets: Presets, made: readonly Demand[]): Presets | undefined {
  // The error type is never asked for, because it would silence the very error that it came from.
  const all = made.filter(({ type }) => !(featuresOf(type) & Feature.Error));
  const next = new Map(presets);
  const failed = new Set(all.filter(({ kind }) => kind !== 'widened').map(({ site }) => site));
  const reads = all.filter(({ kind }) => kind === 'read');
  const isImplied = ({ site, type, kind }: Demand): boolean =>
    kind === 'read' &&
    reads.some((other) => other.site === site && isSubtype(h, other.type, type) && !isSubtype(h, type, other.type));
  const demands = all.filter((demand) => failed.has(demand.site) && demand.kind !== 'refused' && !isImplied(demand));
  // The first use that needs an exact type decides.
  const exact = new Map(
    demands
      .filter(({ kind }) => kind === 'exact' || kind === 'widened')
      .reverse()
      .map((demand) => [demand.site, demand]),
  );
  for (const demand of demands) {
    if ((exact.get(demand.site) ?? demand) !== demand) continue;
    const known = next.get(demand.site);
    if (!known) {
      next.set(demand.site, { ...demand, maxSize: sizeOf(demand.type) + LIMITS.wideningGrowth });
    } else if (!demand.source || !isSubtype(h, demand.type, known.type)) {
      const type = combine(h, known.type, demand);
      if (sizeOf(type) <= known.maxSize) next.set(demand.site, { ...known, type });
    }
  }
  const isNew = [...next].some(([site, { type }]) => !isSameType(presets.get(site)?.type ?? NEVER, type));
  return isNew ? next : undefined;
}

function combine(h: Hierarchy, known: Type, { type, source, kind }: Demand): Type {
  // The contexts of a closure add up, although one callable type may lie within another.
  if (!source) return union([known, type]);
  // An array is widened at once, since one that is appended to would be longer in every pass.
  return type.kind === 'array' && !kind ? widenGrowth(h, known, type) : join(h, [known, type]);
}
