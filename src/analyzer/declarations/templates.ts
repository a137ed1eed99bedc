// Checks `@template` tags, and that a covariant or contravariant template occurs only where its variance allows.
import type { TemplateNode } from '../../parser/docblock/ast.js';
import type { Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { FunctionSymbol } from '../../symbols/function-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { fitOf } from '../../types/compare/subtype.js';
import type { TemplateDecl, Type, Variance } from '../../types/model.js';
import { printPair, printType } from '../../types/print.js';
import { childrenOf, hasTemplates } from '../../types/traverse.js';
import type { FileCheck } from '../file-check.js';

/** Also resolves the bounds and defaults, so that the owner's notes are complete. */
export function checkTemplateTags(check: FileCheck, owner: ClassSymbol | FunctionSymbol, decls: readonly TemplateDecl[]): void {
  decls.forEach((decl, index) => {
    const node = owner.doc.templates[index];
    if (!node) return;
    checkTemplateName(check, owner, node);
    const { bound, default: fallback } = decl;
    if (!fallback || hasTemplates(bound) || fitOf(check.codebase, fallback, bound) <= Fit.MixedCoercion) return;
    const [has, needs] = printPair(fallback, bound);
    check.report('InvalidTemplateParam', node, `The default ${has} of ${decl.name} is not within its bound ${needs}`);
  });
}

function checkTemplateName(check: FileCheck, owner: ClassSymbol | FunctionSymbol, node: TemplateNode): void {
  const namespace = owner.decl.doc?.names.namespace;
  // Only this file's classes count: one that the file never meets is no fault of the template.
  const name = namespace ? `${namespace}\\${node.name}` : node.name;
  if (check.file.classes.some((decl) => decl.name.name === name && decl.flavor !== 'trait')) {
    check.report('ReservedWord', node, `The template ${node.name} hides the class ${name}`);
  }
  if (owner instanceof MethodSymbol && owner.owner.templates.some((decl) => decl.name === node.name)) {
    check.report('InvalidDocblock', node, `The template ${node.name} hides the one that ${owner.owner.displayName} declares`);
  }
}

/** A method that changes nothing stores no wrong value. A constructor or private method is not called through a supertype. */
export function checkMethodVariance(check: FileCheck, method: MethodSymbol): void {
  const { owner, purity } = method;
  if (owner.templates.every((decl) => decl.variance === 'invariant')) return;
  if (
    method.isConstructor ||
    method.isStatic ||
    method.visibility === 'private' ||
    purity === 'pure' ||
    purity === 'mutation-free'
  )
    return;
  for (const { documented, node } of method.writtenParams) {
    if (documented && node) checkVariance(check, node, owner, documented, 'contravariant');
  }
  const { documented, node } = method.writtenReturn;
  if (documented && node) checkVariance(check, node, owner, documented, 'covariant');
}

export function checkVariance(check: FileCheck, at: Span, owner: ClassSymbol, whole: Type, start: Variance): void {
  const visit = (type: Type, position: Variance): void => {
    if (position === 'bivariant' || !hasTemplates(type)) return;
    if (type.kind !== 'template')
      return partsWithVariance(check, type).forEach(([part, variance]) => visit(part, compose(position, variance)));
    const { decl } = type;
    if (decl.variance === 'invariant' || decl.variance === position || !owner.templates.includes(decl)) return;
    const message = `${decl.name} is ${decl.variance}, but ${printType(whole)} here makes its position ${position}`;
    check.report('InvalidTemplateParam', at, message, {
      reasons: [`declare ${decl.name} with a plain @template, or give the method its own`],
    });
  };
  visit(whole, start);
}

function partsWithVariance(check: FileCheck, type: Type): (readonly [Type, Variance])[] {
  if (type.kind === 'class') {
    const templates = check.codebase.findClass(type.name)?.templates ?? [];
    return type.args.map((arg, index) => [arg, type.variances?.[index] ?? templates[index]?.variance ?? 'bivariant']);
  }
  if (type.kind === 'callable' && type.signature) {
    return [
      [type.signature.returns, 'covariant'],
      ...type.signature.params.map((param) => [param.type, 'contravariant'] as const),
    ];
  }
  if (type.kind === 'alias') return [];
  // A condition only looks at its subject and target.
  const parts = type.kind === 'computed' && type.operator === 'conditional' ? type.operands.slice(2) : childrenOf(type);
  return parts.map((part) => [part, 'covariant']);
}

function compose(outer: Variance, inner: Variance): Variance {
  if (inner === 'bivariant' || inner === 'invariant') return inner;
  if (outer === 'invariant') return outer;
  return outer === inner ? 'covariant' : 'contravariant';
}
