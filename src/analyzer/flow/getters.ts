// Forgets what a test proved of a getter's result, once something may change the property that the getter returns.
import type { Expr, Stmt } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { isThis, someNode } from '../../symbols/syntax.js';
import { asClass } from '../../types/objects.js';
import { NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import type { Context } from '../context.js';
import { calledFunction, pathOf } from './paths.js';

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
  if (called && !mayWrite(ctx, symbol, called, property.name, new Set())) return false;
  const setters = [...property.owner.methods.values()].filter((each) => !each.isConstructor);
  return property.visibility !== 'private' || setters.some((each) => writes(ctx, each, property.name));
}

/** Whether the method, or one that it calls on the same object, may write the property. */
function mayWrite(
  ctx: Context,
  symbol: ClassSymbol,
  method: MethodSymbol,
  name: string,
  seen: Set<MethodSymbol>,
): boolean {
  if (seen.has(method)) return false;
  seen.add(method);
  if (!method.decl.body || method.isBuiltin || writes(ctx, method, name)) return true;
  const followed = new Set<Expr | Stmt>();
  return someNode(method.decl.body, (node) => {
    if (node.kind === 'property' || node.kind === 'method-call') followed.add(node.target);
    if (node.kind === 'static-call')
      return node.class.kind !== 'name' || /^(self|static|parent)$/i.test(node.class.name);
    if (node.kind !== 'method-call' || !isThis(node.target)) return isThis(node) && !followed.has(node);
    const next = node.name.kind === 'identifier' ? symbol.findMethod(node.name.name) : undefined;
    return !next || mayWrite(ctx, symbol, next, name, seen);
  });
}

/** Whether its own body has a property of that name in a place that can be written. */
function writes(ctx: Context, method: MethodSymbol, name: string): boolean {
  ctx.h.dependOn(`bodies ${(method.scope.host ?? method.owner).name}`);
  const isNamed = (node: Expr | Stmt): boolean =>
    node.kind === 'property' && (node.name.kind !== 'identifier' || node.name.name === name);
  return someNode(method.decl.body, (node) => someNode(writtenPlaces(ctx, node), isNamed));
}

export function writtenPlaces(ctx: Context, node: Expr | Stmt): readonly Expr[] {
  if (node.kind === 'assign') return node.byRef ? [node.target, node.value] : [node.target];
  if (node.kind === 'compound-assign' || node.kind === 'increment') return [node.target];
  if (node.kind === 'unset') return node.values;
  if (node.kind === 'foreach') return node.byRef ? [node.subject] : [node.value];
  const callee = node.kind === 'call' ? ctx.h.findFunction(calledFunction(ctx, node) ?? '') : undefined;
  return node.kind === 'call' && callee?.signature.params.some(({ byRef }) => byRef)
    ? node.args.map(({ value }) => value)
    : [];
}
