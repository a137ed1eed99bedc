// PHP's references: two names for one value. Only those that `=&` makes are followed (leniency: untracked-reference).
import type { ExprOf } from '../../parser/php/ast.js';
import { ARRAY, isEmptyArray } from '../../types/arrays.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { isObject } from '../../types/objects.js';
import { MIXED, NEVER, NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { detachedOn, forgetReference } from '../flow/detached-references.js';
import { bind } from '../flow/mutation.js';
import { pathOf } from '../flow/paths.js';
import { bindingOf, dependsOn } from '../flow/scope.js';
import { assignTo } from './assignment.js';
import { inferPlace } from './infer.js';
import { remembered } from './properties.js';
import { checkChangeable } from './property-writes.js';

export function assignReference(ctx: Context, { target, value }: ExprOf<'assign'>): Type {
  const isNew = value.kind === 'variable' && !ctx.scope.get(`$${value.name}`) && !ctx.scope.isOpen;
  const found = inferPlace(ctx, value, 'write');
  const isKnownArray = everyMember(remembered(ctx, value) ?? MIXED, ({ kind }) => kind === 'array');
  // PHP throws on a reference to a natively readonly property. One to a `@readonly` property may only be read.
  if (!someMember(concrete(found), isObject)) checkChangeable(ctx, value, (property) => property.isNativelyReadonly);
  const type = isNew && isEmptyArray(found) ? NULL : found;
  const annotation = ctx.enclosing.annotatedPaths?.get('');
  if (annotation)
    ctx.report(
      'InvalidDocblock',
      annotation.at,
      'A reference has the type of what it refers to, so @var has no effect here',
    );
  const [path, source] = [pathOf(ctx, target), pathOf(ctx, value)];
  // A variable that was a reference before any block is meant to stay one.
  const isMoved = path !== undefined && ctx.references.aliased.has(path) && !ctx.references.blocks.has(path);
  for (const name of [path, source]) if (name !== undefined) ctx.references.aliased.add(name);
  const write = { fromDocblock: ctx.facts.fromDocblock.has(value), isImplicit: true };
  if (target.kind === 'variable' && path !== undefined) forgetReference(ctx, path);
  if (source !== undefined && detachedOn(ctx, source) === 'all') forgetReference(ctx, source);
  if (isNew || value.kind === 'offset') ctx.silently(() => assignTo(ctx, value, type, write));
  assignTo(ctx, target, ctx.enclosing.annotatedPaths?.get(path ?? '')?.type ?? type, write);
  if (path === undefined || source === undefined) return type;
  if (ctx.control.block && target.kind === 'variable' && !isMoved) ctx.references.blocks.set(path, ctx.control.block);
  if (dependsOn(source, path)) return descend(ctx, path, isKnownArray ? ARRAY : MIXED);
  const partners = [value, ...(ctx.references.targets.get(source) ?? [])];
  if (target.kind === 'variable') ctx.references.targets.set(path, partners);
  for (const partner of partners) {
    if (partner.kind === 'variable')
      ctx.references.targets.set(`$${partner.name}`, [
        ...(ctx.references.targets.get(`$${partner.name}`) ?? []),
        target,
      ]);
  }
  return type;
}

/** After `$node = &$node[$key]`, which can reach any depth, nothing is known of what `$node` holds. */
function descend(ctx: Context, path: string, type: Type): Type {
  bind(ctx, path, bindingOf(type, { isUncertain: true }));
  return type;
}

/** Writes a variable's new value to the places that it is a reference to. */
export function mirrorWrite(ctx: Context, path: string, type: Type): void {
  const places = ctx.references.targets.get(path);
  if (!places) return;
  const all = new Map(ctx.references.targets);
  ctx.references.targets.clear();
  for (const place of places) {
    const ends = [detachedOn(ctx, path), detachedOn(ctx, pathOf(ctx, place))];
    if (ends.includes('all')) continue;
    const kept = ends.includes('some') ? ctx.peek(() => inferPlace(ctx, place, 'write')) : NEVER;
    assignTo(ctx, place, join(ctx.h, [kept, type]), { fromDocblock: false, isImplicit: true });
  }
  for (const [name, others] of all) ctx.references.targets.set(name, others);
}
