// Reading instance and static properties.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, ExprOf, Identifier } from '../../parser/php/ast.js';
import { bindingsOn } from '../../symbols/members/member-types.js';
import { findProperty, findStaticProperty, type FoundProperty } from '../../symbols/members/properties.js';
import { type Receivers, receiversOf } from '../../symbols/members/receivers.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { isThis } from '../../symbols/syntax.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { displayName, printType } from '../../types/print.js';
import { ERROR, isError, MIXED, NEVER, NULL } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { nullable } from '../../types/union.js';
import { tolerateFailure } from '../calls/call-effects.js';
import { noteImplicitCall } from '../calls/implicit-calls.js';
import { isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { pathOf } from '../flow/paths.js';
import { noteEffect } from '../purity.js';
import { viewpointOf } from '../viewpoint.js';
import { readOpenProperty } from '../widening/growth.js';
import { endLink, inferOwner } from './chains.js';
import { inferClassOperand } from './class-names.js';
import { type Access, infer } from './infer.js';

/** Undefined when the name is computed and not known. */
export function memberName(ctx: Context, name: Identifier | Expr): string | undefined {
  if (name.kind === 'identifier') return name.name;
  const type = infer(ctx, name);
  return type.kind === 'string' ? type.value : undefined;
}

/** What the scope knows of a place, if anything. */
export function remembered(ctx: Context, expr: Expr): Type | undefined {
  const binding = ctx.scope.paths.size > 0 ? ctx.scope.paths.get(pathOf(ctx, expr) ?? '') : undefined;
  if (!binding || binding.type === binding.base) return undefined;
  ctx.facts.setFromDocblock(expr, binding.fromDocblock);
  return binding.type;
}

export function inferProperty(ctx: Context, expr: ExprOf<'property'>, access: Access): Type {
  const { type: owner, skips } = inferOwner(ctx, expr.target, expr.nullsafe, access === 'optional' ? access : 'read');
  const name = memberName(ctx, expr.name);
  const known = remembered(ctx, expr);
  const receivers = receiversOf(owner);
  if (access !== 'optional') reportNonObjects(ctx, expr, owner, receivers, known !== undefined);
  if (name === undefined) return endLink(ctx, expr, known ?? (isError(owner) ? owner : MIXED), skips);
  const found = receivers.objects.map((receiver) => findProperty(viewpointOf(ctx), receiver, name, false));
  const types = found.map((each) => readProperty(ctx, expr, name, each, access === 'optional' || known !== undefined));
  const [only] = found;
  const held = only?.kind === 'declared' ? readOpenProperty(ctx, expr.target, owner, only.property) : undefined;
  if (known) return known;
  if (held) types[0] = held;
  ctx.facts.setFromDocblock(expr, found.some(isFromDocblock));
  const isNonObject = receivers.hasNull || receivers.hasFalse || receivers.others.length > 0;
  const mayBeMissing =
    access === 'optional' &&
    (isNonObject || found.some((each) => each.kind !== 'declared' && (each.kind !== 'magic' || each.mayBeMissing)));
  if (mayBeMissing) ctx.facts.optionalReads.add(expr);
  if (found.some((each) => each.kind === 'magic' && each.isDescribed)) ctx.facts.describedReads.add(expr);
  if (receivers.mixed) types.push(isError(receivers.mixed) ? ERROR : MIXED);
  if (types.length === 0 && access !== 'optional' && !skips) return owner.kind === 'never' ? owner : ERROR;
  const type = join(ctx.h, [...types, receivers.hasNull ? NULL : NEVER]);
  return endLink(ctx, expr, mayBeMissing ? nullable(type) : type, skips);
}

function isFromDocblock(found: FoundProperty): boolean {
  return found.kind === 'declared' ? found.property.isFromDocblock : found.kind !== 'magic' || !found.isNative;
}

function reportNonObjects(
  ctx: Context,
  expr: ExprOf<'property'>,
  owner: Type,
  receivers: Receivers,
  isKnown: boolean,
): void {
  const { objects, mixed, hasNull, hasFalse, others } = receivers;
  const report = (issue: IssueName): void =>
    ctx.report(issue, expr, `Cannot be sure to read a property of ${printType(owner)}`);
  if (mixed && !isError(mixed) && !isKnown) report('MixedPropertyFetch');
  if (hasNull) report(owner.kind === 'null' ? 'NullPropertyFetch' : 'PossiblyNullPropertyFetch');
  if ((hasFalse || others.length > 0) && !isKnown)
    report(objects.length > 0 ? 'PossiblyInvalidPropertyFetch' : 'InvalidPropertyFetch');
}

function readProperty(
  ctx: Context,
  expr: ExprOf<'property'>,
  name: string,
  found: FoundProperty,
  isQuiet: boolean,
): Type {
  if (found.kind === 'magic' && found.accessor && !found.accessor.isBuiltin)
    noteImplicitCall(ctx, found.accessor, expr.target, expr);
  if (found.kind === 'magic' && !found.allowedNames)
    return found.accessor && !isQuiet ? tolerateFailure(ctx, found.accessor, found.type) : found.type;
  if (found.kind === 'declared') {
    if (!found.isVisible && !isQuiet)
      ctx.report('InaccessibleProperty', expr, `${found.property.displayName} is ${found.property.visibility}`);
    checkUsage(ctx.check, ctx.types, ctx.namespace, expr, found.property);
    if (!found.property.isReadonly)
      noteEffect(ctx, 'mutation-free', 'ImpurePropertyFetch', expr, `read the mutable ${found.property.displayName}`);
    return found.property.owner.isBuiltin && !isQuiet
      ? tolerateFailure(ctx, { doc: found.property.doc, isBuiltin: false }, found.type)
      : found.type;
  }
  if (found.kind === 'missing' && !found.symbol.doc.flags.has('immutable') && found.symbol.flavor !== 'enum') {
    noteEffect(
      ctx,
      'mutation-free',
      'ImpurePropertyFetch',
      expr,
      `look for $${name} on the mutable ${found.symbol.displayName}`,
    );
  }
  if (isQuiet) return found.kind === 'unknown-class' ? ERROR : MIXED;
  reportMissingProperty(ctx, expr, name, found, 'Fetch');
  return ERROR;
}

export function reportMissingProperty(
  ctx: Context,
  expr: ExprOf<'property'>,
  name: string,
  found: FoundProperty,
  use: 'Fetch' | 'Assignment',
): void {
  if (found.kind === 'unknown-class') {
    const issue = ctx.facts.fromDocblock.has(expr.target) ? 'UndefinedDocblockClass' : 'UndefinedClass';
    if (!isKnownToExist(ctx, found.name) && !ctx.askedClasses.has(found.name.toLowerCase()))
      ctx.report(issue, expr, `Class, interface or enum ${found.name} does not exist`, {
        symbol: found.name,
        mayRepeat: true,
      });
  }
  if (found.kind === 'magic' && found.allowedNames) {
    ctx.report(
      'InvalidArgument',
      expr,
      `The magic accessor takes the names ${printType(found.allowedNames)}, not '${name}'`,
    );
  }
  if (found.kind !== 'missing') return;
  const { symbol } = found;
  let issue: IssueName = isThis(expr.target) ? `UndefinedThisProperty${use}` : `UndefinedProperty${use}`;
  if (found.isUnlisted && !isThis(expr.target)) issue = `UndefinedMagicProperty${use}`;
  else if (symbol.flavor === 'interface') issue = 'NoInterfaceProperties';
  else if (symbol.flavor === 'enum' && use === 'Assignment') issue = 'NoEnumProperties';
  ctx.report(issue, expr, `${symbol.displayName} has no property $${name}`, { symbol: `${symbol.name}::$${name}` });
}

/** The static properties that an expression may mean, with their types, or else the type of the whole expression. */
export function findStaticProperties(
  ctx: Context,
  expr: ExprOf<'static-property'>,
  access: Access | 'assign',
): [PropertySymbol, Type][] | Type {
  const { objects, mixed } = receiversOf(inferClassOperand(ctx, expr.class));
  const name = memberName(ctx, expr.name);
  if (mixed || name === undefined) return mixed ?? MIXED;
  const isWrite = access === 'assign';
  noteEffect(ctx, 'external-mutation-free', 'ImpureStaticProperty', expr, 'use a static property');
  const found: [PropertySymbol, Type][] = [];
  for (const receiver of objects) {
    const { self } = receiver;
    const result = findStaticProperty(viewpointOf(ctx), receiver, name, isWrite);
    if (result.kind === 'unseen') return ERROR;
    if (result.kind !== 'declared' && (result.kind !== 'missing' || access === 'optional')) return MIXED;
    if (result.kind === 'missing' || !result.member.isStatic) {
      const owner = result.kind === 'missing' ? result.symbol.name : result.instance.name;
      const issue = isWrite ? 'UndefinedPropertyAssignment' : 'UndefinedPropertyFetch';
      ctx.report(issue, expr, `${displayName(owner)} has no static property $${name}`, {
        symbol: `${owner}::$${name}`,
      });
      return ERROR;
    }
    const { member: property, instance, isVisible } = result;
    if (access !== 'optional' && !isVisible)
      ctx.report('InaccessibleProperty', expr, `${property.displayName} is ${property.visibility}`);
    checkUsage(ctx.check, ctx.types, ctx.namespace, expr, property);
    // Through `self::`, the `static` in a property's type is still the called class.
    const called = expr.class.kind === 'name' && expr.class.name === 'self' ? (ctx.self?.thisType ?? self) : self;
    found.push([property, substitute(ctx.h, property.type, bindingsOn(ctx.h, property.owner, instance, called))]);
  }
  return found;
}

export function inferStaticProperty(ctx: Context, expr: ExprOf<'static-property'>, access: Access): Type {
  const known = remembered(ctx, expr);
  const found = findStaticProperties(ctx, expr, known ? 'optional' : access);
  if (known || !Array.isArray(found)) return known ?? (found as Type);
  ctx.facts.setFromDocblock(
    expr,
    found.some(([property]) => property.isFromDocblock),
  );
  return join(
    ctx.h,
    found.map(([, type]) => type),
  );
}
