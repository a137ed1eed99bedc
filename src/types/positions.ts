// Where templates stand in a type: in a position that gives values out, takes them in, or does both.
import type { Hierarchy } from './hierarchy.js';
import type { Signature, TemplateDecl, Type, Variance } from './model.js';
import { childrenOf, hasTemplates, mentions, unalias } from './traverse.js';

export type Position = 'covariant' | 'contravariant' | 'invariant';
export type Occurrence = readonly [decl: TemplateDecl, position: Position];
type Part = readonly [type: Type, variance: Variance];

/** Times that a recursive alias is expanded. Each step may swap its arguments' positions, and a few show them all. */
const UNROLLINGS = 3;

export function occurrencesIn(h: Hierarchy, type: Type, position: Position, unrolled = 0): Occurrence[] {
  if (!hasTemplates(type)) return [];
  if (type.kind === 'alias')
    return unrolled < UNROLLINGS ? occurrencesIn(h, unalias(type), position, unrolled + 1) : [];
  const inner = partsOf(h, type).flatMap(([part, variance]) =>
    variance === 'bivariant' || variance === 'unspecified'
      ? []
      : occurrencesIn(h, part, compose(position, variance), unrolled),
  );
  return type.kind === 'template' ? [[type.decl, position], ...inner] : inner;
}

/** Whether a wider `decl` may fail to make the type wider: it is in a position that is not covariant, or an operand. */
export function takesIn(h: Hierarchy, type: Type, decl: TemplateDecl): boolean {
  const isComputedFrom = (part: Type): boolean =>
    hasTemplates(part) &&
    (part.kind === 'computed' ? mentions(part, (each) => each === decl) : childrenOf(part).some(isComputedFrom));
  const occurrences = occurrencesIn(h, type, 'covariant');
  return occurrences.some(([each, position]) => each === decl && position !== 'covariant') || isComputedFrom(type);
}

function partsOf(h: Hierarchy, type: Type): Part[] {
  if (type.kind === 'class') {
    const templates = h.findClass(type.name)?.templates ?? [];
    return type.args.map((arg, index) => [arg, type.variances?.[index] ?? templates[index]?.variance ?? 'bivariant']);
  }
  if (type.kind === 'callable' && type.signature) return partsOfSignature(type.signature);
  // A condition only looks at its subject and target.
  const parts = type.kind === 'computed' && type.operator === 'conditional' ? type.operands.slice(2) : childrenOf(type);
  return parts.map((part) => [part, 'covariant']);
}

function partsOfSignature({ params, returns }: Signature): Part[] {
  return [
    [returns, 'covariant'],
    ...params.map(({ type, byRef }): Part => [type, byRef ? 'invariant' : 'contravariant']),
  ];
}

function compose(outer: Position, inner: Position): Position {
  if (outer === 'invariant' || inner === 'invariant') return 'invariant';
  return outer === inner ? 'covariant' : 'contravariant';
}
