// Writing instance and static properties.
import type { IssueName } from '../../issues/catalogue.js';
import type { Finding } from '../../issues/finding.js';
import type { Expr, ExprOf, Span } from '../../parser/php/ast.js';
import { bindingsOn } from '../../symbols/members/member-types.js';
import { findProperty } from '../../symbols/members/properties.js';
import { type Receiver, receiversOf } from '../../symbols/members/receivers.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { isThis } from '../../symbols/syntax.js';
import { asAncestor, inherits } from '../../types/ancestry.js';
import { isEmptyArray } from '../../types/arrays.js';
import { accepts } from '../../types/compare/subtype.js';
import { join } from '../../types/join.js';
import type { ClassType, Type } from '../../types/model.js';
import { asClass, classType } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError, MIXED, NULL } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { subtract } from '../../types/subtract.js';
import { filterMembers } from '../../types/union.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { forgetGetters } from '../flow/getters.js';
import { bind } from '../flow/mutation.js';
import { mayBeNull } from '../flow/narrow.js';
import { pathOf } from '../flow/paths.js';
import { type Binding, bindingOf } from '../flow/scope.js';
import { findMismatches, type Mismatch, reportMismatches, withNullTolerated } from '../mismatch.js';
import { isConstructing, isOwnObject, noteEffect } from '../purity.js';
import { viewpointOf } from '../viewpoint.js';
import { writeInferredProperty } from '../widening/growth.js';
import type { Write } from './assignment.js';
import { infer } from './infer.js';
import { findStaticProperties, memberName, reportMissingProperty } from './properties.js';

type Issues = Partial<Record<Mismatch, IssueName>>;

const ISSUES: Issues = {
  mixed: 'MixedAssignment',
  null: 'InvalidPropertyAssignmentValue',
  'possibly-null': 'PossiblyNullPropertyAssignmentValue',
  'possibly-false': 'PossiblyFalsePropertyAssignmentValue',
  'to-string': 'ImplicitToStringCast',
  'mixed-coercion': 'MixedPropertyTypeCoercion',
  coercion: 'PropertyTypeCoercion',
  scalar: 'InvalidPropertyAssignmentValue',
  'possibly-invalid': 'PossiblyInvalidPropertyAssignmentValue',
  invalid: 'InvalidPropertyAssignmentValue',
};

/** For a value that suits the property of another class that the object may have. */
const FITS_ANOTHER: Issues = {
  scalar: 'PossiblyInvalidPropertyAssignmentValue',
  invalid: 'PossiblyInvalidPropertyAssignmentValue',
};

interface StoredProperty {
  readonly name: string;
  /** Its name in the class that it is written through. */
  readonly otherSymbol?: string;
  readonly type: Type;
  /** The property stores exactly what it is given. A magic setter or a hook may not. */
  readonly isPlain: boolean;
  /** What a property that a plugin describes is read as. */
  readonly readAs?: Type | undefined;
  readonly property?: PropertySymbol;
  readonly object?: ClassType | undefined;
}

export type PropertyExpr = ExprOf<'property'> | ExprOf<'static-property'>;

/** The properties that a write may reach. Checks everything about the write but its value. */
export function storedPropertiesOf(ctx: Context, target: PropertyExpr): StoredProperty[] {
  if (target.kind === 'static-property') {
    const found = findStaticProperties(ctx, target, 'assign');
    return Array.isArray(found)
      ? found.map(([property, type]) => ({ name: property.displayName, type, isPlain: true }))
      : [];
  }
  const owner = infer(ctx, target.target);
  const name = memberName(ctx, target.name);
  const { objects, mixed, hasNull, hasFalse, others } = receiversOf(owner);
  const report = (issue: IssueName, at: Span = target): void =>
    ctx.report(issue, at, `Cannot be sure to set a property of ${printType(owner)}`);
  if (mixed && !isError(mixed)) report('MixedPropertyAssignment', target.target);
  if (hasNull) report(owner.kind === 'null' ? 'NullPropertyAssignment' : 'PossiblyNullPropertyAssignment');
  if (hasFalse || others.length > 0)
    report(objects.length > 0 ? 'PossiblyInvalidPropertyAssignment' : 'InvalidPropertyAssignment');
  const isAllowed = (): boolean =>
    isConstructing(ctx) || (ctx.self?.findProperty(name ?? '')?.allowsPrivateMutation ?? false);
  // A write to a readonly property is reported as such.
  const isReadonly = (): boolean => ctx.self?.findProperty(name ?? '')?.isReadonly ?? false;
  if (!isOwnObject(ctx, target.target) && !(isThis(target.target) && (isAllowed() || isReadonly()))) {
    noteEffect(
      ctx,
      isThis(target.target) ? 'external-mutation-free' : 'impure',
      'ImpurePropertyAssignment',
      target,
      'change a property',
    );
  }
  return name === undefined
    ? []
    : objects.flatMap((receiver): StoredProperty[] => {
        const found = findProperty(viewpointOf(ctx), receiver, name, true);
        const through = asClass(receiver.self);
        const otherSymbol = through && `${through.name}::$${name}`;
        if (found.kind === 'magic' && !found.allowedNames) {
          const read = found.isDescribed ? findProperty(viewpointOf(ctx), receiver, name, false) : undefined;
          const readAs = read?.kind === 'magic' && read.type.kind !== 'mixed' ? read.type : undefined;
          const isPlain = !readAs && (found.type === MIXED || !found.mayBeMissing);
          return [{ name: `$${name}`, otherSymbol, type: found.type, isPlain, readAs }];
        }
        if (found.kind !== 'declared') {
          if (!ctx.scope.get(pathOf(ctx, target) ?? '') || found.kind !== 'missing' || found.isUnlisted)
            reportMissingProperty(ctx, target, name, found, 'Assignment');
          return [];
        }
        checkWritable(ctx, target, found.property, found.isVisible);
        const { property } = found;
        const type = privateWriteType(ctx, target.target, receiver, property) ?? found.type;
        const object =
          receiver.self.kind === 'class' && inherits(ctx.h, receiver.self.name, property.owner.name)
            ? receiver.self
            : undefined;
        return [
          {
            name: property.displayName,
            otherSymbol,
            type,
            isPlain: property.decl.hooks.length === 0,
            property,
            object,
          },
        ];
      });
}

/**
 * The type that may be written to a private property of another object of a variant class.
 * Variance is not checked on private properties, and that object may have narrower arguments than its type says.
 */
function privateWriteType(ctx: Context, holder: Expr, { self }: Receiver, property: PropertySymbol): Type | undefined {
  const { templates, name } = property.owner;
  if (property.visibility !== 'private' || templates.every(({ variance }) => variance === 'invariant'))
    return undefined;
  if (self.kind !== 'class' || self.isStatic || self.wideningLimits || isThis(holder)) return undefined;
  // An object that the body made or assigned to a variable is exempt, because it is most likely a copy.
  if (holder.kind === 'variable' ? !isArgument(ctx, ctx.scope.get(`$${holder.name}`)) : isOwnObject(ctx, holder))
    return undefined;
  const seen = asAncestor(ctx.h, self, name);
  if (!seen) return undefined;
  const variances = templates.map(
    ({ variance }, index) => seen.variances?.[index] ?? (variance === 'invariant' ? undefined : variance),
  );
  const projected = classType(name, seen.args, { variances });
  return substitute(ctx.h, property.type, bindingsOn(ctx.h, property.owner, projected, self), true);
}

/** Whether the value was passed to this body, or to one around this closure. */
function isArgument(ctx: Context | undefined, binding: Binding | undefined): boolean {
  return ctx !== undefined && (ctx.values.parameterIn(binding) !== undefined || isArgument(ctx.outer, binding));
}

function checkWritable(ctx: Context, target: ExprOf<'property'>, property: PropertySymbol, isVisible: boolean): void {
  checkUsage(ctx.check, ctx.types, ctx.namespace, target, property);
  if (!isVisible) {
    return ctx.report(
      'InaccessibleProperty',
      target,
      `${property.displayName} is ${property.decl.setVisibility ?? property.visibility} for writing`,
    );
  }
  checkReadonly(ctx, target, property);
}

function checkReadonly(ctx: Context, target: ExprOf<'property'>, property: PropertySymbol): void {
  if (!property.isReadonly) return;
  const isInside = ctx.self?.isA(property.owner.name) ?? false;
  if (isInside && (isConstructing(ctx) || property.allowsPrivateMutation || isOwnObject(ctx, target.target))) return;
  ctx.report('InaccessibleProperty', target, `${property.displayName} is readonly`);
}

/** Reports a readonly property that `unset` or a reference would change. The place must have been inferred. */
export function checkChangeable(ctx: Context, place: Expr, counts?: (property: PropertySymbol) => boolean): void {
  // An offset of an object changes that object, and leaves the property that holds it alone.
  if (place.kind === 'offset' && ctx.facts.types.get(place.target)?.kind === 'array')
    checkChangeable(ctx, place.target, counts);
  if (place.kind !== 'property' || place.name.kind !== 'identifier') return;
  for (const receiver of receiversOf(ctx.facts.types.get(place.target) ?? MIXED).objects) {
    const found = findProperty(viewpointOf(ctx), receiver, place.name.name, true);
    if (found.kind === 'declared' && (counts?.(found.property) ?? true)) checkReadonly(ctx, place, found.property);
  }
}

const STORAGE_ISSUES = new Set([
  ...Object.values(ISSUES),
  'ReferenceConstraintViolation',
  'ImpureByReferenceAssignment',
]);

/**
 * Writes to a place that has been checked as a read, so that only the value is left to report.
 * With `isRough`, coercions and `mixed` values are not reported (leniency: library-reference).
 */
export function writeAgain(ctx: Context, write: () => void, isRough = false): void {
  const isKept = ({ type }: Finding): boolean => STORAGE_ISSUES.has(type) && !(isRough && /Coercion|Mixed/.test(type));
  ctx.check.keeping(isKept, write);
}

/** Whether the value fits. `renamed` changes the issues that say it does not. */
export function checkStoredValue(
  ctx: Context,
  at: Span,
  { name, otherSymbol }: Pick<StoredProperty, 'name' | 'otherSymbol'>,
  given: Type,
  wanted: Type,
  renamed?: Issues,
): boolean {
  const mismatches = findMismatches(ctx.h, given, wanted, !ctx.check.strictTypes);
  if (mismatches.length === 0) return true;
  const message = (declared: string, actual: string): string => `${name} is ${declared}, but is given ${actual}`;
  reportMismatches(ctx, mismatches, {
    issues: { ...ISSUES, ...renamed },
    at,
    given,
    wanted,
    message,
    symbol: name,
    otherSymbol,
  });
  return false;
}

export function writeProperty(
  ctx: Context,
  target: PropertyExpr,
  slots: readonly StoredProperty[],
  value: Type,
  write: Write,
): void {
  const at: Span = (value.kind !== 'mixed' && write.source) || target;
  const renamed = slots.length > 1 && slots.some((slot) => accepts(ctx.h, slot.type, value)) ? FITS_ANOTHER : undefined;
  const stored = slots.map((slot) => {
    const { type, isPlain, property, object } = slot;
    let [wanted, fits] = [type, true];
    const store = (grown?: Type): boolean =>
      (fits = checkStoredValue(ctx, at, slot, value, (wanted = grown ?? type), renamed));
    if (property && object?.wideningLimits && target.kind === 'property')
      writeInferredProperty(ctx, target.target, object, property, value, store);
    else store();
    if (!isPlain || isError(value)) return wanted;
    if (!fits && value.kind === 'mixed') return withNullTolerated(wanted);
    if (!fits) return wanted.kind === 'union' && !mayBeNull(ctx, value) ? subtract(ctx.h, wanted, NULL) : wanted;
    // An integer stored in a float property becomes a float.
    return wanted.kind === 'float' && value.kind === 'int' ? wanted : value;
  });
  const path = pathOf(ctx, target);
  if (path === undefined) return;
  if (target.kind === 'property') forgetGetters(ctx, target.target, { property: slots[0]?.property?.name });
  const type = slots.length > 0 ? join(ctx.h, stored) : value;
  const declared = slots.length === 1 ? slots[0]?.type : undefined;
  const whenFilled =
    declared?.kind === 'union' && isEmptyArray(type)
      ? filterMembers(declared, ({ kind }) => kind === 'array')
      : undefined;
  bind(ctx, path, bindingOf(type, { fromDocblock: write.fromDocblock || type !== value, whenFilled }), write.isPartial);
  if (slots.some((slot) => !slot.isPlain)) ctx.scope.delete(path);
  // Such a property may convert what it is given, but is taken not to turn a value into null.
  const readAs = slots.length === 1 && value.kind !== 'mixed' && !mayBeNull(ctx, value) ? slots[0]?.readAs : undefined;
  if (readAs) bind(ctx, path, bindingOf(subtract(ctx.h, readAs, NULL), { fromDocblock: true, isUncertain: true }));
}
