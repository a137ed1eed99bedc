// Looks up a class constant or an enum case.

import type { ConstantSymbol } from '../constant-symbol.js';
import { type FoundMember, findMember } from './lookup.js';
import type { Receiver } from './receivers.js';
import { type Viewpoint, canSee } from './viewpoint.js';

export function findClassConstant(
  view: Viewpoint,
  receiver: Receiver,
  name: string,
): FoundMember<ConstantSymbol, never> {
  return findMember<ConstantSymbol, never>(view, receiver, {
    name,
    declared(symbol) {
      const constant = symbol.findConstant(name);
      // A private constant is not inherited, so even its own class cannot read it through a subclass.
      const owner = constant?.visibility === 'private' ? constant.scope.self?.name : undefined;
      return owner !== undefined && owner === view.self?.name && owner !== symbol.name ? undefined : constant;
    },
    ownerOf: ({ scope }) => scope.self,
    isVisible: ({ scope, visibility }) => !scope.self || canSee(view, visibility, scope.self),
  });
}
