// Assignment in all its forms.
import type { Finding } from '../../issues/finding.js';
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { isSameType } from '../../types/identity.js';
import { join } from '../../types/join.js';
import type { ClassType, Type } from '../../types/model.js';
import { arithmetic, NUMBER } from '../../types/operators/arithmetic.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { printPair, printType } from '../../types/print.js';
import {
  boolOf,
  ERROR,
  intLiteral,
  intRange,
  isError,
  isScalar,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NULL,
  StringTrait,
} from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers, someMember, union } from '../../types/union.js';
import { coalesce } from '../conditions/isset.js';
import { isTest, test } from '../conditions/test.js';
import { isUncertainValue } from '../conditions/type-test.js';
import type { Context } from '../context.js';
import { detachedOn, forgetReference } from '../flow/detached-references.js';
import { indexBound, indexStep, noteSameList } from '../flow/list-indexes.js';
import { merge } from '../flow/merge.js';
import { bind } from '../flow/mutation.js';
import { noteTypeName } from '../flow/narrow-through-call.js';
import { pathOf } from '../flow/paths.js';
import { bindingOf } from '../flow/scope.js';
import { checkKnownValue } from '../flow/unknown-values.js';
import { findMismatches } from '../mismatch.js';
import { isOwnObject, noteEffect } from '../purity.js';
import { checkVarAnnotation } from '../statements/impossible-var.js';
import { demandFit } from '../widening/demands.js';
import { handOver, inferArm, move, readVariable, type Value } from '../widening/unshared.js';
import { nativeResult } from './casts.js';
import { isCharacter, noteCharacter } from './characters.js';
import { noteCapturedWrite } from './closures.js';
import { infer, inferPlace } from './infer.js';
import { writeOffset } from './offset-writes.js';
import { readOffset } from './offsets.js';
import { applyOperator } from './operators.js';
import { storedPropertiesOf, writeProperty } from './property-writes.js';
import { assignReference, mirrorWrite } from './references.js';

export interface Write {
  readonly fromDocblock: boolean;
  /** The expression that gave the value. */
  readonly source?: Expr | undefined;
  /** The user wrote no assignment, or the place has been checked already. */
  readonly isImplicit?: boolean | undefined;
  /** A value of unknown type is not reported. */
  readonly mayBeUnknown?: boolean | undefined;
  /** The user has stated the value's type with `@var`. */
  readonly isAnnotated?: boolean | undefined;
  /** The value comes from arithmetic, so it may have overflowed. */
  readonly isCalculated?: boolean | undefined;
  /** The value is a new object that nothing else holds. */
  readonly open?: ClassType | undefined;
  /** An expression that the value does not exceed. */
  readonly atMost?: Expr | undefined;
  /** Only an element of the value changed. */
  readonly isPartial?: boolean | undefined;
}

export function inferAssignment(ctx: Context, expr: ExprOf<'assign'>): Type {
  const { target, value } = expr;
  if (expr.byRef) return assignReference(ctx, expr);
  const path = ctx.enclosing.annotatedPaths && pathOf(ctx, target);
  const unnamed = ctx.enclosing.annotatedPaths?.get('');
  const annotation =
    (path ? ctx.enclosing.annotatedPaths?.get(path) : undefined) ??
    (unnamed?.assignment === expr ? unnamed : undefined);
  if (!annotation && target.kind === 'variable' && isCondition(value)) return assignCondition(ctx, target, value);
  const isProperty = target.kind === 'property' || target.kind === 'static-property';
  const slots = isProperty ? storedPropertiesOf(ctx, target) : [];
  ctx.enclosing.assignedVariable = value.kind === 'closure' ? pathOf(ctx, target) : undefined;
  const expected = annotation?.type ?? slots[0]?.type ?? expectedElement(ctx, target);
  const moved = assignedValue(ctx, target, value, infer(ctx, value, expected), expected);
  let { type } = moved;
  if (ctx.scope.isDead && value.kind !== 'throw' && value.kind !== 'exit' && value.kind !== 'match')
    ctx.report('NoValue', value, 'This never gives a value to assign');
  if (type.kind === 'void') {
    ctx.report('AssignmentToVoid', target, 'The value comes from a function that returns nothing');
    type = NULL;
  }
  if (annotation) checkVarAnnotation(ctx, type, annotation.type, annotation.at);
  type = annotation?.type ?? type;
  const write = {
    fromDocblock: annotation !== undefined || ctx.facts.fromDocblock.has(value),
    source: value,
    isAnnotated: annotation !== undefined,
    open: moved.open,
  };
  if (isProperty)
    ctx.check.recorder?.record(ctx, target, slots.length > 0 ? union(slots.map((slot) => slot.type)) : type);
  if (isProperty) writeProperty(ctx, target, slots, type, write);
  else assignTo(ctx, target, type, write);
  if (target.kind === 'variable' && value.kind === 'variable') noteSameList(ctx, target, value);
  if (target.kind === 'offset' && !annotation) checkKnownValue(ctx, target, type);
  ctx.facts.setFromDocblock(expr, write.fromDocblock);
  // Using the value of the assignment counts as reading the variable.
  const variable = moved.open && ctx.enclosing.discarded !== expr ? pathOf(ctx, target) : undefined;
  const binding = variable === undefined ? undefined : ctx.scope.get(variable);
  return variable !== undefined && binding ? readVariable(ctx, expr, variable, binding) : type;
}

/** A new object stays open in a variable that nothing else refers to. */
function assignedValue(ctx: Context, target: Expr, value: Expr, type: Type, expected: Type | undefined): Value {
  if (!ctx.claims) return { type, open: undefined };
  const path = pathOf(ctx, target);
  const action = target.kind === 'offset' ? 'stored in an array' : `assigned to ${path ?? 'another place'}`;
  if (target.kind === 'variable' && !expected && !ctx.references.aliased.has(`$${target.name}`))
    return move(ctx, value, type, action);
  const wanted =
    expected ??
    ctx.references.constraints.get(path ?? '') ??
    ctx.fn?.signature.params.find(({ name }) => `$${name}` === path)?.outType;
  return { type: handOver(ctx, value, type, wanted, action), open: undefined };
}

/** The declared element type of an array property, which is the expected type of a value stored in it. */
function expectedElement(ctx: Context, target: Expr): Type | undefined {
  if (target.kind !== 'offset' || (target.target.kind !== 'property' && target.target.kind !== 'static-property'))
    return undefined;
  const property = target.target;
  if (property.kind === 'property' && property.target.kind !== 'variable') return undefined;
  const declared = ctx.silently(() => storedPropertiesOf(ctx, property))[0]?.type;
  return declared?.kind === 'array' && declared.fields.size === 0 ? declared.value : undefined;
}

export function isCondition(expr: Expr): boolean {
  return (
    !expr.doc &&
    (isTest(expr) ||
      (expr.kind === 'call' &&
        expr.callee.kind === 'name' &&
        /(^|\\)(is_\w+|(function|class|interface|trait|enum|method)_exists|defined)$/i.test(expr.callee.name) &&
        !expr.isReference))
  );
}

/** Assigns once for each outcome of the condition, so that a later test of the variable narrows as it would. */
function assignCondition(ctx: Context, target: ExprOf<'variable'>, value: Expr): Type {
  const { type, yes, no } = test(ctx, value, { asValue: true });
  const scopes = [yes, no].map((scope, index) => {
    ctx.scope = scope;
    const own = type.kind === 'bool' && yes.state === no.state ? boolOf(index === 0) : type;
    assignTo(ctx, target, own, { fromDocblock: false, source: value });
    return ctx.scope;
  });
  ctx.scope = scopes.reduce((a, b) => merge(ctx.h, a, b));
  return type;
}

export function assignTo(ctx: Context, target: Expr, type: Type, write: Write): void {
  switch (target.kind) {
    case 'variable':
      return assignVariable(ctx, target, type, write);
    case 'offset':
      return writeOffset(ctx, target, type, write);
    case 'property':
    case 'static-property':
      return writeProperty(ctx, target, storedPropertiesOf(ctx, target), type, write);
    case 'array':
      return destructure(ctx, target, type, write);
    case 'variable-variable':
      infer(ctx, target.name);
      ctx.scope.isOpen = true;
      return;
    default:
      if (!write.isImplicit) infer(ctx, target);
  }
}

function assignVariable(ctx: Context, target: ExprOf<'variable'>, value: Type, write: Write): void {
  const path = `$${target.name}`;
  const annotated = write.isImplicit ? undefined : ctx.enclosing.annotatedPaths?.get(path)?.type;
  let type = annotated ?? value;
  if (target.name === 'this')
    return write.isImplicit ? undefined : ctx.report('InvalidScope', target, '$this cannot be assigned');
  const isChecked = !write.isImplicit && !annotated && !write.isAnnotated && !write.mayBeUnknown;
  const unknown = isChecked ? checkKnownValue(ctx, target, type) : undefined;
  const isReference = !ctx.references.isEmpty && detachedOn(ctx, path) !== 'all';
  if (isReference && !write.isImplicit && target.start > (ctx.references.blocks.get(path)?.end ?? Infinity)) {
    ctx.report(
      'ReferenceReusedFromConfusingScope',
      target,
      `${path} may still be a reference made in an earlier block; unset it there`,
    );
    forgetReference(ctx, path);
  }
  const constraint = isReference ? ctx.references.constraints.get(path) : undefined;
  if (constraint) checkConstraint(ctx, target, type, constraint);
  if (isReference) noteCapturedWrite(ctx, path, type);
  const shared = isReference ? ctx.references.closureWrites.get(path) : undefined;
  if (shared) type = join(ctx.h, [type, shared]);
  const isOwn = write.source ? isOwnObject(ctx, write.source) : write.isPartial && ctx.scope.get(path)?.isOwnObject;
  const isUncertain =
    shared !== undefined ||
    (write.isPartial && ctx.scope.get(path)?.isUncertain) ||
    (write.source?.kind !== 'call' && write.source && isUncertainValue(ctx, write.source));
  const open = type === value ? write.open : undefined;
  const bound = write.atMost ?? write.source;
  const noteIndex =
    bound && someMember(type, ({ kind }) => kind === 'int') ? indexBound(ctx, ctx.scope, bound) : undefined;
  const holdsCharacter = type.kind === 'string' && write.source && isCharacter(ctx, write.source);
  bind(
    ctx,
    path,
    bindingOf(type, {
      fromDocblock: write.fromDocblock || annotated !== undefined,
      isOwnObject: isOwn,
      isUncertain,
      open,
    }),
    write.isPartial,
  );
  noteIndex?.(ctx.scope, target);
  if (holdsCharacter) noteCharacter(ctx, path);
  if (unknown) unknown.valueId = ctx.scope.get(path)?.valueId;
  if (write.source) noteTypeName(ctx, path, write.source);
  ctx.facts.types.set(target, type);
  ctx.check.recorder?.record(ctx, target, open ?? type);
  const isCalculated = write.isCalculated ?? (write.source && mayOverflow(ctx, write.source));
  if (isCalculated) ctx.values.calculated.add(ctx.scope.get(path)?.valueId ?? 0);
  if (ctx.references.targets.size > 0) mirrorWrite(ctx, path, type);
}

/** Arithmetic, and functions such as `hexdec`, give a float in place of an integer that is too large. */
function mayOverflow(ctx: Context, source: Expr): boolean {
  if (source.kind === 'unary' && source.operator === '@') return mayOverflow(ctx, source.operand);
  if (source.kind === 'binary') return '+-*'.includes(source.operator);
  return source.kind === 'call' && isSameType(nativeResult(ctx, source) ?? NEVER, NUMBER);
}

function checkConstraint(ctx: Context, target: ExprOf<'variable'>, type: Type, constraint: Type): void {
  if (ctx.fn?.decl.params.some((param) => param.name.name === target.name)) {
    noteEffect(ctx, 'impure', 'ImpureByReferenceAssignment', target, 'change a variable of its caller');
  }
  if (findMismatches(ctx.h, type, constraint, false).every((mismatch) => mismatch === 'mixed')) return;
  const [wanted, given] = printPair(constraint, type);
  ctx.report('ReferenceConstraintViolation', target, `$${target.name} is shared as ${wanted}, but is given ${given}`);
  demandFit(ctx, type, constraint, ctx.check.findings.slice(-1));
}

function destructure(ctx: Context, pattern: ExprOf<'array'>, whole: Type, write: Write): void {
  const isArray = !everyMember(concrete(whole), (atom) => isScalar(atom) || atom.kind === 'null');
  if (!isArray) ctx.report('InvalidArrayOffset', pattern, `Cannot destructure ${printType(whole)}`);
  // Unlike `$a[0]`, destructuring null quietly gives null.
  const source = isArray ? (whole.kind === 'union' ? subtract(ctx.h, whole, NULL) : whole) : ERROR;
  const absent =
    isArray && whole.kind === 'union' && whole.members.some((atom) => atom.kind === 'null' && !atom.tolerated)
      ? NULL
      : NEVER;
  // As in Psalm, the parts of a plain `array` are reported where they are used.
  const mayBeUnknown =
    write.mayBeUnknown || source.kind === 'mixed' || (source.kind === 'array' && source.fields.size === 0);
  const { findings } = ctx.check;
  const first = findings.length;
  pattern.items.forEach((item, position) => {
    if (!item) return;
    const key = item.key ? toArrayKey(infer(ctx, item.key)) : intLiteral(position);
    const element = union([
      readOffset(ctx, item.value, source, key, ctx.enclosing.isSilenced ? 'optional' : 'read'),
      absent,
    ]);
    assignTo(ctx, item.value, element, {
      fromDocblock: write.fromDocblock,
      isImplicit: write.isImplicit,
      mayBeUnknown,
    });
  });
  // One unknown value gives one error of each kind, however many places it fills.
  const own = findings.splice(first);
  const isRepeat = ({ type }: Finding, index: number): boolean =>
    (type === 'MixedAssignment' || type === 'MixedArrayAccess') && own.findIndex((each) => each.type === type) < index;
  findings.push(...own.filter((each, index) => !isRepeat(each, index)));
}

export function inferCompoundAssignment(ctx: Context, expr: ExprOf<'compound-assign'>): Type {
  const { target, value, operator } = expr;
  if (operator === '??') {
    return coalesce(ctx, expr, target, () =>
      inferArm(
        ctx,
        { kind: 'assign', target, value, byRef: false, start: expr.start, end: expr.end },
        ctx.facts.types.get(target),
      ),
    );
  }
  const left = infer(ctx, target);
  const result = applyOperator(ctx, operator, [target, left], [value, infer(ctx, value)]);
  const type = ctx.control.loopDepth > 0 ? openEnded(left, result) : result;
  checkKnownValue(ctx, target, type);
  assignTo(ctx, target, type, {
    fromDocblock: ctx.facts.fromDocblock.has(target),
    isImplicit: true,
    isCalculated: true,
  });
  return type;
}

/** Extends a range without limit in the direction of a step. A loop repeats the step, so this saves passes. */
function openEnded(before: Type, after: Type): Type {
  if (before.kind !== 'int' || after.kind !== 'int') return after;
  return intRange(after.min < before.min ? -Infinity : after.min, after.max > before.max ? Infinity : after.max);
}

export function inferIncrement(ctx: Context, expr: ExprOf<'increment'>): Type {
  const before = inferPlace(ctx, expr.target, 'read');
  const operator = expr.operator === '++' ? '+' : '-';
  const stepped = mapMembers(concrete(before), (atom) => {
    if (atom.kind === 'mixed') {
      if (!atom.isError) ctx.report('MixedOperand', expr.target, `The operand of ${expr.operator} is of unknown type`);
      return atom.isError ? atom : MIXED;
    }
    if (atom.kind === 'string' && !(atom.traits & StringTrait.Numeric) && operator === '+') {
      ctx.report('StringIncrement', expr.target, 'Incrementing a string changes its letters');
      return NON_EMPTY_STRING;
    }
    if (atom.kind === 'bool' && atom.value !== false && before.kind === 'bool') {
      ctx.report('InvalidOperand', expr.target, `${expr.operator} has no effect on a bool`);
      return atom;
    }
    if (atom.kind !== 'int' && atom.kind !== 'float' && !(atom.kind === 'null' && before.kind === 'union')) {
      return applyOperator(ctx, operator, [expr.target, atom], [expr, intLiteral(1)]);
    }
    // `--` leaves null as it is.
    if (atom.kind === 'null' && operator === '-') return atom;
    const next = arithmetic(operator, atom, intLiteral(1));
    return ctx.control.loopDepth > 0 ? openEnded(atom, next) : next;
  });
  checkKnownValue(ctx, expr.target, stepped);
  const atMost = operator === '-' ? expr.target : undefined;
  const noteStep = operator === '+' && ctx.scope.paths.size > 0 ? indexStep(ctx, expr.target) : undefined;
  assignTo(ctx, expr.target, stepped, {
    fromDocblock: ctx.facts.fromDocblock.has(expr.target),
    isImplicit: true,
    isCalculated: true,
    atMost,
  });
  noteStep?.();
  return expr.prefix || isError(before) ? stepped : before;
}
