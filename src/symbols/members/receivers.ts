// Sorts the value before `->` into the objects that it may be, and what else it may be.

import type { Atom, Type } from '../../types/model.js';
import { isObject, partsOf } from '../../types/objects.js';
import { isTolerated } from '../../types/scalars.js';
import { boundOf, isSymbolic, withBound } from '../../types/templates.js';
import { unalias } from '../../types/traverse.js';
import { membersOf } from '../../types/union.js';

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
    else if (isTolerated(atom)) return;
    else if (atom.kind === 'null' || atom.kind === 'void') found.hasNull = true;
    else if (atom.kind === 'bool' && atom.value === false) found.hasFalse = true;
    else found.others.push(atom);
  };
  for (const atom of membersOf(type)) visit(atom, (inner) => inner);
  return found;
}
