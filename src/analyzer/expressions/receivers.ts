// Sorts the value before `->` into the objects that it may be, and what else.
import type { Expr, Visibility } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { Atom, Type } from '../../types/model.js';
import { isObject, partsOf } from '../../types/objects.js';
import { NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { boundOf, isSymbolic, withBound } from '../../types/templates.js';
import { unalias } from '../../types/traverse.js';
import { membersOf, nullable } from '../../types/union.js';
import type { Context } from '../context.js';
import { mayBeNull } from '../flow/narrow.js';
import { inferPlace, type Access } from './infer.js';

export interface Receiver {
  /** What `static` means for its members. */
  readonly self: Type;
  /** The classes that it is at once. */
  readonly parts: readonly Atom[];
}

export interface Receivers {
  readonly objects: Receiver[];
  mixed: Type | undefined;
  hasNull: boolean;
  hasFalse: boolean;
  readonly others: Atom[];
}

export function receiversOf(type: Type): Receivers {
  const found: Receivers = { objects: [], mixed: undefined, hasNull: false, hasFalse: false, others: [] };
  const visit = (atom: Atom, self: (inner: Atom) => Type): void => {
    if (isSymbolic(atom)) {
      const bound = boundOf(atom);
      for (const member of membersOf(unalias(bound)))
        visit(member, () => self((bound.kind === 'union' ? withBound(atom, member) : atom) as Atom));
    } else if (isObject(atom)) found.objects.push({ self: self(atom), parts: partsOf(atom) });
    else if (atom.kind === 'mixed') found.mixed = atom;
    else if ('tolerated' in atom && atom.tolerated) return;
    else if (atom.kind === 'null' || atom.kind === 'void') found.hasNull = true;
    else if (atom.kind === 'bool' && atom.value === false) found.hasFalse = true;
    else found.others.push(atom);
  };
  for (const atom of membersOf(type)) visit(atom, (inner) => inner);
  return found;
}

/** The owner in one link of a chain. `skips` says that a `?->` here or earlier may end the chain with null. */
export function inferOwner(
  ctx: Context,
  owner: Expr,
  nullsafe: boolean,
  access: Access,
): { type: Type; skips: boolean } {
  const whole = inferPlace(ctx, owner, access);
  const chained = ctx.chainTypes.size > 0 ? ctx.chainTypes.get(owner) : undefined;
  if (!nullsafe) return { type: chained ?? whole, skips: chained !== undefined };
  return { type: subtract(ctx.h, whole, NULL), skips: mayBeNull(ctx, whole) };
}

export function endLink(ctx: Context, link: Expr, type: Type, skips: boolean): Type {
  if (skips) ctx.chainTypes.set(link, type);
  else if (ctx.chainTypes.size > 0) ctx.chainTypes.delete(link);
  return skips ? nullable(type) : type;
}

/** `root` is the topmost class that declares the member, whose whole family may see a protected one. */
export function canSee(ctx: Context, visibility: Visibility, owner: ClassSymbol, root = owner): boolean {
  const { self } = ctx;
  if (visibility === 'public') return true;
  // A closure outside any class is there to be bound to one, and a trait by itself has no class yet.
  if (!self) return ctx.outer !== undefined && ctx.scope.get('$this') !== undefined;
  if (self === owner || self.flavor === 'trait') return true;
  return visibility === 'protected' && (self.isA(root.name) || owner.isA(self.name));
}

/** `@psalm-override-method-visibility` and its twin, on the interface of a mock, open up the class that it is combined with. */
export function liftsVisibility(ctx: Context, { parts }: Receiver, member: 'method' | 'property'): boolean {
  return parts.some(
    (part) => part.kind === 'class' && ctx.h.findClass(part.name)?.doc.flags.has(`override-${member}-visibility`),
  );
}

/** In a trait, a branch that one class cannot take is there for another class that uses the trait. */
export function mayHaveUnseenMembers(ctx: Context, symbol: ClassSymbol): boolean {
  return symbol.isIncomplete || (ctx.isInTrait && symbol === ctx.self && ctx.scope.state !== 'live');
}
