// Names the expressions whose type a scope can remember.
import type { Expr, ExprOf, Name } from '../../parser/php/ast.js';
import { findNamedClass } from '../../symbols/resolve/class-names.js';
import type { Key, Type } from '../../types/model.js';
import { literalKey, MIXED } from '../../types/scalars.js';
import type { Context } from '../context.js';

export const CALLED_CLASS = 'static::class';

export function isCalledClass({ class: owner, name }: ExprOf<'class-constant'>): boolean {
  return owner.kind === 'name' && owner.name === 'static' && name.kind === 'identifier' && name.name === 'class';
}

export function pathOf(ctx: Context, expr: Expr): string | undefined {
  if (expr.kind === 'variable') return `$${expr.name}`;
  return (ctx.facts.temporaries.size > 0 ? ctx.facts.temporaries.get(expr) : undefined) ?? compoundPath(ctx, expr);
}

function compoundPath(ctx: Context, expr: Expr): string | undefined {
  switch (expr.kind) {
    case 'property': {
      const target = pathOf(ctx, expr.target);
      if (target === undefined) return undefined;
      if (expr.name.kind === 'identifier') return `${target}->${expr.name.name}`;
      const name = indexPath(ctx, expr.name);
      return name === undefined ? undefined : `${target}->[${name}]`;
    }
    case 'static-property':
      return expr.name.kind === 'identifier'
        ? member(classPath(ctx, expr.class, expr.name.name), `$${expr.name.name}`)
        : undefined;
    case 'class-constant':
      if (isCalledClass(expr)) return CALLED_CLASS;
      return expr.name.kind === 'identifier' && expr.name.name !== 'class'
        ? member(classPath(ctx, expr.class), expr.name.name)
        : undefined;
    case 'constant':
      return `::${expr.name.name}`;
    case 'offset': {
      const target = pathOf(ctx, expr.target);
      const index = target !== undefined && expr.index ? indexPath(ctx, expr.index) : undefined;
      return index === undefined ? undefined : `${target}[${index}]`;
    }
    case 'method-call': {
      const target = ctx.facts.repeatableCalls.has(expr) ? pathOf(ctx, expr.target) : undefined;
      return target !== undefined && expr.name.kind === 'identifier'
        ? `${target}->${expr.name.name.toLowerCase()}()`
        : undefined;
    }
    // These are named like static properties, and so are forgotten with them.
    case 'static-call':
      return ctx.facts.repeatableCalls.has(expr) && expr.name.kind === 'identifier'
        ? member(classPath(ctx, expr.class), `$${expr.name.name.toLowerCase()}()`)
        : undefined;
    case 'call':
      return ctx.facts.repeatableCalls.has(expr) ? `::$${calledFunction(ctx, expr)}()` : undefined;
    default:
      return undefined;
  }
}

function member(owner: string | undefined, name: string): string | undefined {
  return owner === undefined ? undefined : `${owner}::${name}`;
}

/** A static `property` is one place for its class and for all that inherit it. */
function classPath(ctx: Context, owner: Name | Expr, property?: string): string | undefined {
  if (owner.kind !== 'name') return pathOf(ctx, owner);
  const symbol = findNamedClass(ctx.types, owner.name);
  return ((property === undefined ? undefined : symbol?.findProperty(property)?.owner) ?? symbol ?? owner).name;
}

/** Where a scope notes that `method_exists` has found a method on a value of unknown type. */
export function foundMethodPath(ctx: Context, owner: Expr, method: string): string | undefined {
  const path = pathOf(ctx, owner);
  return path && `${path}->${method.toLowerCase()}(...)`;
}

export function keyPath(key: Key): string {
  return typeof key === 'number' ? String(key) : `'${key}'`;
}

function indexPath(ctx: Context, index: Expr): string | undefined {
  const inferred = ctx.facts.types.get(index);
  const key = inferred && literalKey(inferred);
  if (key !== undefined) return keyPath(key);
  if (index.kind !== 'binary' || index.right.kind !== 'int') return pathOf(ctx, index);
  const left = indexPath(ctx, index.left);
  return left === undefined ? undefined : `${left}]${index.operator}[${index.right.value}`;
}

/** The type of an expression that has been inferred, with what tests have shown since. */
export function currentType(ctx: Context, expr: Expr, scope = ctx.scope): Type {
  const path = pathOf(ctx, expr);
  return (path === undefined ? undefined : scope.get(path)?.type) ?? ctx.facts.types.get(expr) ?? MIXED;
}

/** The name of the function that a call means, in lower case. */
export function calledFunction(ctx: Context, expr: Expr): string | undefined {
  if (expr.kind !== 'call' || expr.callee.kind !== 'name' || expr.isReference) return undefined;
  const { name, fallback } = expr.callee;
  return (fallback !== undefined && !ctx.h.findFunction(name) ? fallback : name).toLowerCase();
}
