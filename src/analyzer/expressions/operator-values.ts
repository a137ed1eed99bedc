// Decides which expressions get the type `A[K]` or `new<C>`.
import type { TemplateType, Type } from '../../types/model.js';
import { childrenOf, hasTemplates, signatureParts } from '../../types/traverse.js';
import type { Context } from '../context.js';

/** Whether the signature of this body, or of one around it, applies the operator to the template. */
export function isDeclaredOperand(
  ctx: Context | undefined,
  operator: 'offset' | 'new',
  template: TemplateType,
): boolean {
  const applies = (type: Type): boolean => {
    const operand = type.kind === 'computed' && type.operator === operator ? type.operands[0] : undefined;
    return (
      (operand?.kind === 'template' && operand.decl === template.decl) ||
      (hasTemplates(type) && childrenOf(type).some(applies))
    );
  };
  if (!ctx?.fn) return false;
  return signatureParts(ctx.fn.signature).some(applies) || isDeclaredOperand(ctx.outer, operator, template);
}
