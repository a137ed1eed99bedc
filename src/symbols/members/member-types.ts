// A member's types as seen through one object.
import { asAncestor, bindingsOf } from '../../types/ancestry.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import type { ClassType, Signature, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { NO_BINDINGS, substitute, substituteSignature, type Substitution } from '../../types/substitute.js';
import type { Method } from '../callee.js';
import type { ClassSymbol } from '../class-symbol.js';
import { DescribedMethod } from './described.js';

/** `self` is what `static` means where it differs from `receiver`, as a template or an intersection does. */
export function bindingsOn(h: Hierarchy, owner: ClassSymbol, receiver: ClassType, self: Type = receiver): Substitution {
  const ancestor =
    owner.templates.length > 0 ? (asAncestor(h, receiver, owner.name) ?? classType(owner.name)) : undefined;
  const bindings = ancestor && bindingsOf(h, ancestor);
  return {
    types: bindings?.types ?? NO_BINDINGS,
    wideningLimits: bindings?.wideningLimits,
    variances: bindings?.variances,
    self,
  };
}

export function signatureOn(h: Hierarchy, method: Method, receiver: ClassType, self?: Type): Signature {
  const { signature } = method;
  if (!(method instanceof DescribedMethod))
    return substituteSignature(h, signature, bindingsOn(h, method.owner, receiver, self));
  return method.mapResult ? { ...signature, returns: method.mapResult(signature.returns) } : signature;
}

export function propertyTypeOn(
  h: Hierarchy,
  property: { owner: ClassSymbol; type: Type },
  receiver: ClassType,
  isWrite = false,
): Type {
  return substitute(h, property.type, bindingsOn(h, property.owner, receiver), isWrite);
}
