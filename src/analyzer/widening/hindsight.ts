// Checks a body again when later code needs a wider type than an earlier call or closure was given.
//
// A shared object keeps one type. If that proves too narrow, the call that made it is solved again with the wider type from
// the start. Each pass is a whole check by itself, so this can remove a false error, but cannot hide a true one.
import type { Finding } from '../../issues/finding.js';
import { asAncestor } from '../../types/ancestry.js';
import { accepts, isSubtype } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { entryOf } from '../../types/iteration.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { Atom, ClassType, Opening, Type } from '../../types/model.js';
import { parameterAt, partsOf } from '../../types/objects.js';
import { displayName, printType } from '../../types/print.js';
import { MIXED, NEVER } from '../../types/scalars.js';
import { Solver } from '../../types/solver.js';
import { Feature, featuresOf } from '../../types/traverse.js';
import { membersOf, union } from '../../types/union.js';
import type { Context } from '../context.js';
import type { Checkpoint, FileCheck } from '../file-check.js';
import { CapturedVariables } from '../flow/captured-variables.js';
import { asTargetClass, canWiden, neededArguments, placesIn } from './open-type.js';

/** What later code needs of one call's template, or of the context of one closure. */
export interface Demand {
  readonly site: string;
  readonly type: Type;
  /** Absent for a closure. */
  readonly origin?: Opening['origin'];
  /** No wider type would do. */
  readonly isExact?: boolean;
}

type Presets = ReadonlyMap<string, Demand>;

/** What one pass over a body, with its closures, takes from the earlier passes and leaves for the next. */
export class Hindsight {
  readonly demands: Demand[] = [];
  readonly captured = new CapturedVariables();

  constructor(readonly presets: Presets = new Map()) {}
}

/** `check` checks the whole body once. The findings of one pass are kept. */
export function checkWithHindsight(file: FileCheck, check: (hindsight: Hindsight) => void): void {
  const start = file.checkpoint();
  let passes = 0;
  let last: Presets | undefined;
  const run = (presets: Presets): Pass => {
    const hindsight = new Hindsight(presets);
    do {
      file.restore(start);
      hindsight.demands.length = 0;
      check(hindsight);
    } while (hindsight.captured.startAgain());
    [last, passes] = [presets, passes + 1];
    return { presets, demands: hindsight.demands, findings: passes > 1 || hindsight.demands.length > 0 ? keysOf(file, start) : new Set() };
  };
  /** Follows the demands that meeting the first ones brings up. */
  const improve = (from: Pass, first: readonly Demand[]): Pass => {
    let [best, current, demands] = [from, from, first];
    while (passes < LIMITS.hindsightPasses) {
      const presets = withDemands(file.codebase, current.presets, demands);
      if (!presets) break;
      current = run(presets);
      if (isBetter(current, best)) best = current;
      demands = current.demands.filter(({ site }) => first.some((each) => each.site === site) || !from.demands.some((each) => each.site === site));
    }
    return best;
  };
  let best = run(new Map());
  if (best.findings.size > 0) best = improve(best, best.demands);
  // One object that is used wrongly must not cost the others their wider types.
  const sites = new Set(best.demands.map(({ site }) => site));
  for (const site of sites.size > 1 && best.findings.size > 0 ? sites : [])
    best = improve(best, best.demands.filter((each) => each.site === site));
  if (last !== best.presets) run(best.presets);
}

interface Pass {
  readonly presets: Presets;
  readonly demands: readonly Demand[];
  readonly findings: ReadonlySet<string>;
}

function keysOf({ findings }: FileCheck, start: Checkpoint): Set<string> {
  const counted = findings.slice(start.findings).filter(({ type }) => type !== 'Trace' && type !== 'ConflictingTemplateInference');
  return new Set(counted.map(({ type, start, end }) => `${type} ${start} ${end}`));
}

/** A pass that only moves an error elsewhere is no better: the first pass tells where the type was fixed. */
function isBetter(pass: Pass, other: Pass): boolean {
  return pass.findings.size < other.findings.size && [...pass.findings].every((key) => other.findings.has(key));
}

/** Undefined if the demands ask for nothing new. */
function withDemands(h: Hierarchy, presets: Presets, demands: readonly Demand[]): Presets | undefined {
  const next = new Map(presets);
  const exact = new Map(demands.filter(({ isExact }) => isExact).reverse().map((demand) => [demand.site, demand]));
  for (const demand of demands) {
    if ((exact.get(demand.site) ?? demand) !== demand) continue;
    const known = next.get(demand.site);
    if (!known) next.set(demand.site, demand);
    // The contexts of a closure add up, although one callable type may lie within another.
    else if (!demand.origin) next.set(demand.site, { ...known, type: union([known.type, demand.type]) });
    else if (!isSubtype(h, demand.type, known.type)) next.set(demand.site, { ...known, type: join(h, [known.type, demand.type]) });
  }
  const isNew = [...next].some(([site, { type }]) => !isSameType(presets.get(site)?.type ?? NEVER, type));
  return isNew ? next : undefined;
}

/** Asks that an inferred argument be `wanted` in the next pass. */
export function demand(ctx: Context, { sites, origin }: Pick<Opening, 'sites' | 'origin'>, wanted: Type, isExact = false): void {
  for (const { id, decl, pattern } of sites) {
    const solver = new Solver(ctx.h, [decl]);
    solver.pass(wanted, pattern);
    const { types, undetermined } = solver.solve();
    const type = undetermined.size === 0 ? types.get(decl) : undefined;
    if (type) ctx.hindsight.demands.push({ site: id, type, origin: origin === 'unknown' ? 'empty' : origin, isExact });
  }
}

/** A value has failed to fit, which `findings` report. Notes what the objects and closures in it would have needed. */
export function demandFit(ctx: Context, given: Type, wanted: Type, findings: readonly Finding[]): boolean {
  const { h } = ctx;
  if (!((featuresOf(given) | featuresOf(wanted)) & Feature.Site)) return false;
  const demands = ctx.hindsight.demands.length;
  const again = (part: Type, place: Type): boolean => demandFit(ctx, part, place, findings);
  if (given.kind === 'mixed' && given.sites && wanted.kind !== 'mixed') demand(ctx, { sites: given.sites, origin: 'unknown' }, wanted);
  for (const atom of membersOf(given).filter((each) => !accepts(h, wanted, each))) {
    for (const place of placesIn(wanted).flatMap(partsOf)) {
      if (atom.kind === 'class') demandArguments(ctx, atom, place, findings);
      if (atom.kind === 'callable' && atom.signature && place.kind === 'callable' && place.signature) {
        const { params, returns } = atom.signature;
        const passed = place.signature.params.map(({ type }, position) => again(type, parameterAt(params, position)?.type ?? MIXED));
        const isWithin = again(returns, place.signature.returns) || passed.includes(true);
        if (atom.site !== undefined && !isWithin) ctx.hindsight.demands.push({ site: atom.site, type: place });
      }
      const entry = atom.kind === 'array' ? entryOf(h, place) : undefined;
      if (atom.kind !== 'array' || !entry) continue;
      for (const [key, { type }] of atom.fields) again(type, (place.kind === 'array' && place.fields.get(key)?.type) || entry.value);
      again(atom.value, entry.value);
    }
  }
  return ctx.hindsight.demands.length > demands;
}

function demandArguments(ctx: Context, object: ClassType, place: Atom, findings: readonly Finding[]): void {
  const { h } = ctx;
  const target = asTargetClass(place);
  const viewed = target && asAncestor(h, object, target.name);
  if (!target || !viewed) return;
  const isWithin = viewed.args.map((arg, index) => demandFit(ctx, arg, target.args[index] ?? arg, findings)).includes(true);
  neededArguments(h, object, target).forEach((needed, index) => {
    const [opening, held = NEVER] = [object.openings?.[index], object.args[index]];
    if (!opening || !needed || (accepts(h, needed, held) && accepts(h, held, needed))) return;
    if (!isWithin && !canWiden(h, held, opening, needed)) return;
    demand(ctx, opening, needed, true);
    for (const finding of findings) explainFixed(ctx, finding, object, index);
  });
}

/** Adds to a finding where an argument was fixed, and by what. */
export function explainFixed({ h }: Context, finding: Finding, object: ClassType, index: number): void {
  const [use, decl] = [object.openings?.[index]?.fixedBy, h.findClass(object.name)?.templates[index]];
  if (!use || !decl || finding.type === 'Trace') return;
  const text = `${decl.name} of ${displayName(object.name)} was fixed as ${printType(object.args[index] ?? NEVER)} when the object was ${use.action}`;
  if (!finding.related?.some((each) => each.text === text)) finding.related = [...(finding.related ?? []), { offset: use.offset, text }];
}
