// The class that stands before `::` or after `new`.
import type { Expr, Name, Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { findNamedClass, isRelativeName } from '../../symbols/resolve/class-names.js';
import { asAncestor } from '../../types/ancestry.js';
import type { Type } from '../../types/model.js';
import { instanceOf, isObject, withStatic } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { ERROR, isTolerated, literalValue, NEVER } from '../../types/scalars.js';
import { isSymbolic } from '../../types/templates.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers } from '../../types/union.js';
import { isKnownToExist } from '../conditions/existence.js';
import type { Context } from '../context.js';
import { checkSpelling } from '../declarations/notes.js';
import { checkDeprecation, checkInternal } from '../declarations/usage.js';
import { CALLED_CLASS } from '../flow/paths.js';
import { infer } from './infer.js';

/**
 * Finds a named class, and reports it if it is missing or should not be used.
 * `isOnlyNamed` says that PHP would not load the class, as in `A::class` or `catch`.
 */
export function lookUpClass(ctx: Context, name: Name, use: Span = name, isOnlyNamed = false): ClassSymbol | undefined {
  const symbol = findNamedClass(ctx.types, name.name);
  if (isRelativeName(name.name)) {
    if (!ctx.self && !ctx.outer)
      ctx.report(
        name.name === 'parent' ? 'ParentNotFound' : 'NonStaticSelfCall',
        name,
        `${name.name} names no class here, outside of one`,
      );
    else if (!symbol && ctx.self && !ctx.self.isIncomplete)
      ctx.report('ParentNotFound', name, `${ctx.self.displayName} has no parent`);
    return symbol;
  }
  const isAsked = isOnlyNamed && ctx.askedClasses.has(name.name.toLowerCase());
  if (!symbol) {
    if (!isKnownToExist(ctx, name.name) && !isAsked)
      ctx.report('UndefinedClass', name, `Class, interface or enum ${name.name} does not exist`, {
        symbol: name.name,
        mayRepeat: true,
      });
    return undefined;
  }
  checkSpelling(ctx.check, name, name.name, symbol);
  // Testing for a deprecated class is how code goes on supporting it. Only the name of a class is taken for a use.
  const isUse = !isOnlyNamed || (use !== name && symbol.flavor === 'class' && !isAsked);
  if (isUse) checkDeprecation(ctx.check, ctx.types, use, symbol);
  if (ctx.self ?? !isOnlyNamed) checkInternal(ctx.check, ctx.types, ctx.namespace, use, symbol);
  return symbol;
}

/** An instance of the named class. `self`, `static` and `parent` take their type arguments from `$this`. */
export function namedInstance(ctx: Context, name: Name, symbol: ClassSymbol): Type {
  if (name.name === 'static') {
    // A test of `static::class` may have shown which subclass it is.
    const tested = ctx.scope.get(CALLED_CLASS)?.type;
    return tested?.kind === 'class-string' && tested.of.kind === 'class' && tested.of.name !== symbol.name
      ? withStatic(tested.of, true)
      : symbol.thisType;
  }
  if (name.name === 'self') return withStatic(symbol.thisType, false);
  const inherited = name.name === 'parent' && ctx.self ? asAncestor(ctx.h, ctx.self.thisType, symbol.name) : undefined;
  return inherited ?? instanceOf(symbol.name);
}

/** The instances of the classes that a value names, or is an instance of. */
export function instancesOf(ctx: Context, expr: Span, type: Type): Type {
  return mapMembers(type, (atom): Type => {
    if (atom.kind === 'class-string') return atom.of;
    if (atom.kind === 'mixed' || isObject(atom)) return atom;
    if (isSymbolic(atom)) return everyMember(concrete(atom), isObject) ? atom : instancesOf(ctx, expr, concrete(atom));
    if (atom.kind === 'string' && atom.value !== undefined) {
      const symbol = ctx.h.findClass(atom.value.replace(/^\\/, ''));
      if (!symbol)
        ctx.report('UndefinedClass', expr, `Class, interface or enum ${atom.value} does not exist`, {
          symbol: atom.value,
        });
      return symbol ? instanceOf(symbol.name) : ERROR;
    }
    if (isTolerated(atom)) return NEVER;
    if (atom.kind === 'string' || atom.kind === 'coarse')
      ctx.report(
        'InvalidStringClass',
        expr,
        `A ${printType(atom)} need not be a class name; declare it as class-string`,
      );
    else if (atom.kind === 'null' && type.kind === 'union')
      ctx.report('PossiblyNullReference', expr, `The class is ${printType(type)}, which may be null`);
    else ctx.report('UndefinedClass', expr, `A value of type ${printType(atom)} cannot name a class`);
    return atom.kind === 'null' && type.kind === 'union' ? NEVER : ERROR;
  });
}

/** Infers the instances that a class operand stands for. Findings point at `use`. */
export function inferClassOperand(ctx: Context, operand: Name | Expr, use: Span = operand): Type {
  if (operand.kind !== 'name') return instancesOf(ctx, use, infer(ctx, operand));
  const symbol = lookUpClass(ctx, operand, use);
  const type = symbol ? namedInstance(ctx, operand, symbol) : ERROR;
  ctx.check.recorder?.record(ctx, operand, type);
  return type;
}

/** Whether an inferred operand means exactly the classes that it names, and none of their subclasses. */
export function namesOneClass(ctx: Context, operand: Name | Expr): boolean {
  return operand.kind === 'name'
    ? operand.name !== 'static'
    : everyMember(ctx.facts.types.get(operand) ?? ERROR, (atom) => literalValue(atom) !== undefined);
}
