// Forgets what a test proved of a getter's result, once something may change the property that the getter returns.
import type { Expr, Stmt } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { isThis, someNode } from '../../symbols/syntax.js';
import { writesProperty } from '../../symbols/written-places.js';
import { asClass } from '../../types/objects.js';
import { NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import type { Context } from '../context.js';
import { pathOf } from './paths.js';

/** What was done to an object: a property written or a method called. With neither, it may be any change. */
export interface Change {
  readonly property?: string | undefined;
  readonly method?: string | undefined;
}

export function forgetGetters(ctx: Context, object: Expr, change: Change): void {
  const root = pathOf(ctx, object);
  if (root === undefined) return;
  for (const path of ctx.scope.paths.keys()) {
    const getter = path.startsWith(`${root}->`) ? /^(\w+)\(\)/.exec(path.slice(root.length + 2))?.[1] : undefined;
    if (getter !== undefined && mayChange(ctx, object, getter, change)) ctx.scope.delete(path);
  }
}

function mayChange(ctx: Context, object: Expr, getter: string, change: Change): boolean {
  const type = subtract(ctx.h, concrete(ctx.facts.types.get(object) ?? NULL), NULL);
  const symbol = ctx.h.findClass(asClass(type)?.name ?? '');
  const method = symbol?.findMethod(getter);
  const property = method?.owner.findProperty(method.returnedProperty ?? '');
  if (!symbol || !property) return true;
  if (change.property !== undefined) return change.property === property.name;
  if (property.isReadonly && !property.allowsPrivateMutation) return false;
  const called = change.method === undefined ? undefined : symbol.findMethod(change.method);
  if (called && !mayWrite(symbol, called, property.name, new Set())) return false;
  const setters = [...property.owner.methods.values()].filter((each) => !each.isConstructor);
  return property.visibility !== 'private' || setters.some((each) => writesProperty(each, property.name));
}

/** Whether the method, or one that it calls on the same object, may write the property. */
function mayWrite(symbol: ClassSymbol, method: MethodSymbol, name: string, seen: Set<MethodSymbol>): boolean {
  if (seen.has(method)) return false;
  seen.add(method);
  if (!method.decl.body || method.isBuiltin || writesProperty(method, name)) return true;
  const followed = new Set<Expr | Stmt>();
  return someNode(method.decl.body, (node) => {
    if (node.kind === 'property' || node.kind === 'method-call') followed.add(node.target);
    if (node.kind === 'static-call')
      return node.class.kind !== 'name' || /^(self|static|parent)$/i.test(node.class.name);
    if (node.kind !== 'method-call' || !isThis(node.target)) return isThis(node) && !followed.has(node);
    const next = node.name.kind === 'identifier' ? symbol.findMethod(node.name.name) : undefined;
    return !next || mayWrite(symbol, next, name, seen);
  });
}
