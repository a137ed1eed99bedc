// Recognizes a constructor that changes nothing but its own object, though it does not say so.
import type { Expr, Stmt } from '../../parser/php/ast.js';
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { findCalledFunction, findNamedClass } from '../../symbols/resolve/class-names.js';
import { isThis, someNode } from '../../symbols/syntax.js';
import type { Context } from '../context.js';
import { writtenPlaces } from '../flow/getters.js';

const EFFECTS = new Set<(Expr | Stmt)['kind']>([
  'echo',
  'print',
  'exit',
  'include',
  'eval',
  'shell',
  'global',
  'static',
  'static-property',
]);

/** Reads the syntax, and follows the calls whose target it shows. `symbol` is the class of the new object. */
export function changesOnlyItsObject(ctx: Context, method: Method, symbol = method.owner): boolean {
  if (method.name.toLowerCase() !== '__construct' || method.isBuiltin) return false;
  // The answer matters only to declared purity and to a closure's, and costs a dependency on each body that is read.
  return (ctx.purity !== 'impure' || ctx.outer !== undefined) && isContained(ctx, method, symbol, new Set());
}

function isContained(ctx: Context, method: Method | undefined, symbol: ClassSymbol, seen: Set<Method>): boolean {
  if (!(method instanceof MethodSymbol) || method.doc.flags.has('impure')) return false;
  if (method.purity !== 'impure' || seen.has(method) || (method.isBuiltin && method.isConstructor)) return true;
  const { body, params } = method.decl;
  if (!body || method.isBuiltin || params.some(({ byRef }) => byRef)) return false;
  seen.add(method);
  ctx.h.dependOn(`bodies ${(method.scope.host ?? method.owner).name}`);
  const isHarmless = (node: Expr | Stmt): boolean => {
    if (node.kind === 'call')
      return node.callee.kind === 'name' && findCalledFunction(ctx.h, node.callee)?.purity === 'pure';
    if (node.kind === 'method-call')
      return (
        isThis(node.target) &&
        node.name.kind === 'identifier' &&
        isContained(ctx, symbol.findMethod(node.name.name), symbol, seen)
      );
    if (node.kind !== 'static-call' && node.kind !== 'new')
      return !EFFECTS.has(node.kind) && writtenPlaces(ctx, node).every(isOwnPlace);
    const named = node.class.kind === 'name' ? findNamedClass(method.scope, node.class.name) : undefined;
    if (!named) return false;
    if (node.kind === 'static-call')
      return node.name.kind === 'identifier' && isContained(ctx, named.findMethod(node.name.name), symbol, seen);
    const constructor = named.findMethod('__construct');
    return !constructor || isContained(ctx, constructor, named, seen);
  };
  return !someNode(body, (node) => !isHarmless(node));
}

/** A local variable or a property of `$this`, or an element of one. */
function isOwnPlace(place: Expr): boolean {
  if (place.kind === 'offset') return isOwnPlace(place.target);
  return place.kind === 'variable' || (place.kind === 'property' && isThis(place.target));
}
