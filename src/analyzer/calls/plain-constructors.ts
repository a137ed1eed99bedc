// Recognizes a constructor that changes nothing but its own object, though it does not say so.
import type { Argument, Expr, ExprOf, Stmt } from '../../parser/php/ast.js';
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { findCalledFunction, findNamedClass } from '../../symbols/resolve/class-names.js';
import { isThis, someNode } from '../../symbols/syntax.js';
import { writtenPlaces } from '../../symbols/written-places.js';
import { ARRAY, valueTypeOf } from '../../types/arrays.js';
import type { Type } from '../../types/model.js';
import { MIXED } from '../../types/scalars.js';
import { everyMember, mapMembers, someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { SUPERGLOBALS } from '../expressions/superglobals.js';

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
  // PHP's own constructors count as pure (leniency: library-constructor).
  if (method.purity !== 'impure' || seen.has(method) || (method.isBuiltin && method.isConstructor)) return true;
  const [body, { params }] = [method.readBody(), method.decl];
  if (!body || method.isBuiltin || params.some(({ byRef }) => byRef)) return false;
  seen.add(method);

  const isHarmless = (node: Expr | Stmt): boolean => {
    if (!writtenPlaces(ctx.h, node).every((place) => isOwnPlace(method, place))) return false;
    if (node.kind === 'call') return isPureCall(ctx, node);
    if (node.kind !== 'method-call' && node.kind !== 'static-call' && node.kind !== 'new')
      return !EFFECTS.has(node.kind);
    const holder = node.kind === 'method-call' ? (isThis(node.target) ? symbol : undefined) : namedClass(node.class);
    if (!holder) return false;
    if (node.kind === 'new') {
      const constructor = holder.findMethod('__construct');
      return !constructor || isContained(ctx, constructor, holder, seen);
    }
    if (node.name.kind !== 'identifier') return false;
    // A class's code calls its own private method, whatever the object's class declares.
    const own = holder === symbol ? method.owner.findMethod(node.name.name) : undefined;
    return isContained(ctx, own?.visibility === 'private' ? own : holder.findMethod(node.name.name), symbol, seen);
  };
  const namedClass = (written: ExprOf<'new'>['class']): ClassSymbol | undefined => {
    if (written.kind !== 'name') return undefined;
    return written.name === 'static' ? symbol : findNamedClass(method.scope, written.name);
  };
  return !someNode(body, (node) => !isHarmless(node));
}

/** A callback must be a closure that is written in place, since only then is its body read too. */
function isPureCall({ h }: Context, { callee, args }: ExprOf<'call'>): boolean {
  const called = callee.kind === 'name' ? findCalledFunction(h, callee) : undefined;
  const isUnseenCallback = ({ value }: Argument, position: number): boolean =>
    value.kind !== 'closure' &&
    someMember(called?.signature.params[position]?.type ?? MIXED, ({ kind }) => kind === 'callable');
  return called?.purity === 'pure' && !args.some(isUnseenCallback);
}

/** A local variable or a property of `$this`, or an element of one that holds an array. */
function isOwnPlace(method: MethodSymbol, place: Expr): boolean {
  if (place.kind === 'variable') return !SUPERGLOBALS.has(place.name);
  if (place.kind === 'property') return isThis(place.target);
  if (place.kind !== 'offset' || !isOwnPlace(method, place.target)) return false;
  return everyMember(declaredTypeOf(method, place.target), ({ kind }) => kind === 'array' || kind === 'null');
}

/** A variable that is no parameter counts as an array if the body sets it to a literal one. */
function declaredTypeOf(method: MethodSymbol, place: Expr): Type {
  if (place.kind === 'offset')
    return mapMembers(declaredTypeOf(method, place.target), (atom) =>
      atom.kind === 'array' ? valueTypeOf(atom) : atom,
    );
  if (place.kind === 'property')
    return (place.name.kind === 'identifier' ? method.owner.findProperty(place.name.name)?.type : undefined) ?? MIXED;
  if (place.kind !== 'variable') return MIXED;
  const startsArray = (node: Expr | Stmt): boolean =>
    node.kind === 'assign' &&
    node.value.kind === 'array' &&
    node.target.kind === 'variable' &&
    node.target.name === place.name;
  const param = method.signature.params.find(({ name }) => name === place.name);
  return param?.type ?? (someNode(method.decl.body, startsArray) ? ARRAY : MIXED);
}
