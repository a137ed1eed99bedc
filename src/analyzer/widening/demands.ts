// Works out, from a value that does not fit, which earlier inferences were too narrow. `passes.ts` acts on that.
import type { Finding } from '../../issues/finding.js';
import { asAncestor } from '../../types/ancestry.js';
import { accepts } from '../../types/compare/subtype.js';
import { entryOf } from '../../types/iteration.js';
import type { Atom, CallableType, ClassType, Type, WideningLimit } from '../../types/model.js';
import { parameterAt, partsOf } from '../../types/objects.js';
import { displayName, printType } from '../../types/print.js';
import { MIXED, NEVER } from '../../types/scalars.js';
import { Solver } from '../../types/solver.js';
import { Feature, featuresOf, mentions } from '../../types/traverse.js';
import { mapMembers, membersOf } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import type { Context } from '../context.js';
import { asTargetClass, canWiden, neededArguments, placesIn } from './open-type.js';
import type { Demand } from './passes.js';

/** Asks the next pass to solve the templates at these sites so that they give `wanted`. */
export function demand(
  ctx: Context,
  { sites, source }: Pick<WideningLimit, 'sites' | 'source'>,
  wanted: Type,
  kind?: Demand['kind'],
): void {
  for (const { id, decl, pattern } of sites) {
    const solver = new Solver(ctx.h, [decl]);
    solver.pass(wanted, pattern);
    const { types, undetermined } = solver.solve();
    const type = undetermined.size === 0 ? types.get(decl) : undefined;
    // Another object's unknown argument says nothing about this one.
    if (type && !(type.kind === 'mixed' && (source === 'unknown' || type.sites)))
      ctx.widening.demands.push({ site: id, type, source: source === 'unknown' ? 'empty' : source, kind });
  }
}

/** Demands a written type without its literals, if the limit allows, since the next pass may write other ones. */
export function demandWritten(ctx: Context, wideningLimit: WideningLimit, written: Type): void {
  const general = mapMembers(written, (atom) => (atom.kind === 'array' ? atom : generalize(ctx.h, atom, 'literals')));
  demand(ctx, wideningLimit, accepts(ctx.h, wideningLimit.widest, general) ? general : written);
}

/** Demands that a callable whose parameter types were inferred accept these arguments. */
export function demandParameters(
  ctx: Context,
  { wideningLimit }: CallableType,
  passed: readonly (Type | undefined)[],
): void {
  for (const site of wideningLimit?.source === 'default' ? [] : (wideningLimit?.sites ?? [])) {
    const params = site.pattern.kind === 'callable' ? (site.pattern.signature?.params ?? []) : [];
    passed.forEach((type, position) => {
      const pattern = parameterAt(params, position)?.type;
      // A callback that mentions another template is skipped, since its result may be meant for that one.
      if (pattern?.kind === 'callable' && mentions(pattern, (decl) => decl !== site.decl)) return;
      if (wideningLimit && type && pattern && type.kind !== 'never')
        demandWritten(ctx, { ...wideningLimit, sites: [{ ...site, pattern }] }, type);
    });
  }
}

/** A value has failed to fit, which `findings` report. Notes what the objects and closures in it would have needed. */
export function demandFit(ctx: Context, given: Type, wanted: Type, findings: readonly Finding[]): boolean {
  const { h } = ctx;
  if (!((featuresOf(given) | featuresOf(wanted)) & Feature.Site)) return false;
  const demands = ctx.widening.demands.length;
  const again = (part: Type, place: Type): boolean => demandFit(ctx, part, place, findings);
  if (given.kind === 'mixed' && given.sites && wanted.kind !== 'mixed')
    demand(ctx, { sites: given.sites, source: 'unknown' }, wanted, 'read');
  for (const atom of membersOf(given).filter((each) => !accepts(h, wanted, each))) {
    for (const place of placesIn(wanted).flatMap(partsOf)) {
      if (atom.kind === 'class') demandArguments(ctx, atom, place, findings);
      if (atom.kind === 'callable' && atom.signature && place.kind === 'callable' && place.signature) {
        const { params, returns } = atom.signature;
        const passed = place.signature.params.map(({ type }, position) =>
          again(type, parameterAt(params, position)?.type ?? MIXED),
        );
        demandParameters(
          ctx,
          atom,
          place.signature.params.map(({ type }) => type),
        );
        const isWithin = again(returns, place.signature.returns) || passed.includes(true);
        if (atom.site !== undefined && !isWithin) ctx.widening.demands.push({ site: atom.site, type: place });
      }
      const entry = atom.kind === 'array' || atom.kind === 'iterable' ? entryOf(h, place) : undefined;
      if (atom.kind === 'iterable' && entry)
        for (const side of ['key', 'value'] as const) again(atom[side], entry[side]);
      if (atom.kind !== 'array' || !entry) continue;
      for (const [key, { type }] of atom.fields)
        again(type, (place.kind === 'array' && place.fields.get(key)?.type) || entry.value);
      again(atom.value, entry.value);
    }
  }
  return ctx.widening.demands.length > demands;
}

function demandArguments(ctx: Context, object: ClassType, place: Atom, findings: readonly Finding[]): void {
  const { h } = ctx;
  const target = asTargetClass(place);
  const viewed = target && asAncestor(h, object, target.name);
  if (!target || !viewed) return;
  const isWithin = viewed.args
    .map((arg, index) => demandFit(ctx, arg, target.args[index] ?? arg, findings))
    .includes(true);
  // The place may itself be the inside of an inferred object, and too narrow.
  target.args.forEach((arg, index) => {
    const [wideningLimit, given = arg] = [target.wideningLimits?.[index], viewed.args[index]];
    if (
      wideningLimit &&
      wideningLimit.source !== 'default' &&
      viewed.wideningLimits?.[index]?.source !== 'unknown' &&
      !accepts(h, arg, given)
    )
      demandWritten(ctx, wideningLimit, given);
  });
  neededArguments(h, object, target).forEach((needed, index) => {
    const [wideningLimit, held = NEVER] = [object.wideningLimits?.[index], object.args[index]];
    if (!wideningLimit || !needed || (accepts(h, needed, held) && accepts(h, held, needed))) return;
    if (!isWithin && !canWiden(h, held, wideningLimit, needed)) return;
    demand(ctx, wideningLimit, needed, 'exact');
    for (const finding of findings) explainFixed(ctx, finding, object, index);
  });
}

/** Adds to a finding where an argument was fixed, and by what. */
export function explainFixed({ h }: Context, finding: Finding, object: ClassType, index: number): void {
  const [use, decl] = [object.wideningLimits?.[index]?.fixedBy, h.findClass(object.name)?.templates[index]];
  if (!use || !decl) return;
  const held = printType(object.args[index] ?? NEVER);
  relate(
    finding,
    use.offset,
    `${decl.name} of ${displayName(object.name)} was fixed as ${held} when the object was ${use.action}`,
  );
}

/** Adds to a finding which call gave an argument a kind that the written value does not have. */
export function explainInferred({ h }: Context, finding: Finding, object: ClassType, index: number): void {
  const [site, decl] = [object.wideningLimits?.[index]?.sites[0], h.findClass(object.name)?.templates[index]];
  if (!site || !decl) return;
  const inferred = `${decl.name} of ${displayName(object.name)} was inferred from the call's arguments`;
  relate(
    finding,
    site.offset,
    `${inferred}, and can grow only by more values of the same type or class; @template-params can state a wider type`,
  );
}

function relate(finding: Finding, offset: number, text: string): void {
  if (finding.type === 'Trace' || finding.related?.some((each) => each.text === text)) return;
  finding.related = [...(finding.related ?? []), { offset, text }];
}
