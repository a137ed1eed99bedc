// The code that uses a member, as far as it decides which member is meant and whether it may be used.

import type { Visibility } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../class-symbol.js';
import type { Codebase } from '../codebase.js';
import type { MethodSymbol } from '../method-symbol.js';

export interface Viewpoint {
  readonly h: Codebase;
  /** The class that the code is in. */
  readonly self: ClassSymbol | undefined;
  /** The code may use private members, because its class is not known yet. */
  readonly seesAll: boolean;
  /** The code is in a trait, on a branch that `self` cannot take. It is there for another class with other members. */
  readonly isForOtherClass: boolean;
  /** Whether a class that documents some magic members is taken to have no others. */
  readonly sealsByDefault: Readonly<Record<'methods' | 'properties', boolean>>;
  /** How often plugins have forwarded the call. */
  readonly forwardDepth?: number;
  /** Whether a plugin describes a method that this `__call` serves. */
  hasPluginRule(accessor: MethodSymbol, name: string, receiver: ClassSymbol): boolean;
}

/** Code that is in no class. */
export function outsideView(h: Codebase): Viewpoint {
  const sealsByDefault = { methods: false, properties: false };
  return { h, self: undefined, seesAll: false, isForOtherClass: false, sealsByDefault, hasPluginRule: () => false };
}

/** `root` is the topmost class that declares the member. Its whole family may see a protected one. */
export function canSee(view: Viewpoint, visibility: Visibility, owner: ClassSymbol, root = owner): boolean {
  const { self } = view;
  // By name, because a checked class and its stub are two symbols.
  if (visibility === 'public' || self?.name === owner.name || view.seesAll) return true;
  return visibility === 'protected' && self !== undefined && (self.isA(root.name) || owner.isA(self.name));
}
