// Whether a template occurs in a type where values come out of it, where they go into it, or both.
import type { Hierarchy } from './hierarchy.js';
import type { TemplateDecl, Type, Variance } from './model.js';
import { childrenOf, hasTemplates, signatureParts } from './traverse.js';

/** A set of bits. A type in which a template is only `Positive` gets wider when the template does. */
export const Polarity = { None: 0, Positive: 1, Negative: 2, Both: 3 } as const;

export function polarityOf(h: Hierarchy, type: Type, decl: TemplateDecl): number {
  if (!hasTemplates(type)) return Polarity.None;
  let found: number = type.kind === 'template' && type.decl === decl ? Polarity.Positive : Polarity.None;
  for (const [part, variance] of partsWithVariance(h, type)) found |= under(variance, polarityOf(h, part, decl));
  return found;
}

function under(variance: Variance, polarity: number): number {
  if (polarity === Polarity.None || variance === 'bivariant' || variance === 'unspecified') return Polarity.None;
  if (variance === 'invariant' || polarity === Polarity.Both) return Polarity.Both;
  return variance === 'covariant' ? polarity : Polarity.Both ^ polarity;
}

function partsWithVariance(h: Hierarchy, type: Type): (readonly [Type, Variance])[] {
  if (type.kind === 'class') {
    const templates = h.findClass(type.name)?.templates ?? [];
    return type.args.map((arg, index) => [arg, type.variances?.[index] ?? templates[index]?.variance ?? 'invariant']);
  }
  if (type.kind === 'callable' && type.signature) {
    const { params } = type.signature;
    return [
      ...signatureParts({ ...type.signature, params: [] }).map((part) => [part, 'covariant'] as const),
      ...params.map((param) => [param.type, param.byRef ? 'invariant' : 'contravariant'] as const),
    ];
  }
  const variance = type.kind === 'computed' || type.kind === 'alias' ? 'invariant' : 'covariant';
  return childrenOf(type).map((part) => [part, variance]);
}
