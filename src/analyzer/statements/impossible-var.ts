// Reports a `@var` that cannot be true.
import type { Span } from '../../parser/php/ast.js';
import { asAncestor } from '../../types/ancestry.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { overlaps } from '../../types/intersect.js';
import type { Atom, Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { concrete } from '../../types/traverse.js';
import { someMember } from '../../types/union.js';
import type { Context } from '../context.js';

export function checkVarAnnotation(ctx: Context, inferred: Type, claimed: Type, at: Span): void {
  if (canBe(ctx.h, inferred, claimed)) return;
  const [annotation, actual] = printPair(claimed, inferred);
  ctx.report('UnsoundVarAnnotation', at, `@var says ${annotation}, but the value is ${actual}, which is never that`);
}

function canBe(h: Hierarchy, inferred: Type, claimed: Type): boolean {
  if (inferred.kind === 'never' || claimed.kind === 'never' || accepts(h, claimed, inferred)) return true;
  return someMember(concrete(inferred), (value) =>
    someMember(concrete(claimed), (claim) => overlaps(h, value, claim) && argumentsCanBe(h, value, claim)),
  );
}

function argumentsCanBe(h: Hierarchy, value: Atom, claim: Atom): boolean {
  if (value.kind !== 'class' || claim.kind !== 'class') return true;
  const [ours, theirs] = [asAncestor(h, value, claim.name) ?? value, asAncestor(h, claim, value.name) ?? claim];
  return ours.name !== theirs.name || ours.args.every((arg, index) => canBe(h, arg, theirs.args[index] ?? arg));
}
