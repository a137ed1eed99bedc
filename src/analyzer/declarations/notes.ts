// Reports the faults found in parsing a docblock and resolving its types, and checks each class that the types name.
import type { Docblock } from '../../parser/docblock/ast.js';
import type { Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { isRelativeName } from '../../symbols/resolve/class-names.js';
import type { ClassMention, Condition, Notes, TypeScope } from '../../symbols/resolve/scope.js';
import { overlaps } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { printPair, printType } from '../../types/print.js';
import { childrenOf, concrete, hasTemplates } from '../../types/traverse.js';
import type { FileCheck } from '../file-check.js';
import { checkTemplateList } from './templates.js';
import { checkAliasArguments, checkTypeArguments } from './type-arguments.js';
import { checkDeprecation } from './usage.js';

export function reportDocblockFaults(check: FileCheck, doc: Docblock): void {
  for (const fault of doc.faults) check.report(fault.issue, fault, fault.message);
}

/** `skipped` are mentions that the caller checks in its own way. */
export function reportNotes(
  check: FileCheck,
  notes: Notes | undefined,
  where: TypeScope,
  skipped: readonly Span[] = [],
): void {
  if (!notes) return;
  // Each step may resolve more of the same docblock, so the faults come last.
  for (const list of notes.templateLists) checkTemplateList(check, list);
  for (const mention of notes.mentions)
    if (!skipped.some(({ start }) => start === mention.start)) checkMention(check, mention, where);
  for (const mention of notes.aliasMentions) checkAliasArguments(check, mention);
  for (const condition of notes.conditions)
    if (!notes.faults.some(({ start }) => condition.start <= start && start < condition.end))
      checkCondition(check, condition);
  reportFaults(check, notes);
}

export function reportFaults(check: FileCheck, notes: Notes): void {
  for (const fault of notes.faults) {
    const isNative = fault.issue === 'UndefinedClass';
    if (isNative && /(^|\\)resource$/.test(fault.symbol ?? '')) {
      check.report('ReservedWord', fault, 'resource is not a native type: declare it in a docblock');
    } else if (
      !isNative ||
      !notes.faults.some((other) => other.issue === 'UndefinedDocblockClass' && other.symbol === fault.symbol)
    ) {
      check.report(fault.issue, fault, fault.message, { symbol: fault.symbol });
    }
  }
}

function checkMention(check: FileCheck, mention: ClassMention, where: TypeScope): void {
  const symbol = check.codebase.findClass(mention.type.name);
  if (!symbol) return;
  checkSpelling(check, mention, mention.written, symbol);
  checkDeprecation(check, where, mention, symbol);
  if (mention.given > 0) checkTypeArguments(check, mention, mention.type, mention.given);
  if (symbol.flavor !== 'trait' || mention.isOnlyNamed || symbol === where.self || isRelativeName(mention.written))
    return;
  const issue = mention.inDocblock ? 'UndefinedDocblockClass' : 'UndefinedClass';
  check.report(issue, mention, `${symbol.displayName} is a trait, and no object is an instance of one`, {
    symbol: symbol.name,
  });
}

/** Reports a condition that tests a plain class or can never pass. A constant, such as PHP's version, may be tested. */
function checkCondition(check: FileCheck, condition: Condition): void {
  const { subject, target } = condition;
  if (subject.kind === 'class' && !subject.isStatic && !hasTemplates(subject) && !hasTemplates(target)) {
    check.report(
      'InvalidDocblock',
      condition,
      `A condition tests a template or a parameter, not ${printType(subject)}`,
    );
  } else if (
    subject.kind === 'template' &&
    target.kind !== 'never' &&
    !overlaps(check.codebase, concrete(subject), target)
  ) {
    const [has, tested] = printPair(concrete(subject), target);
    check.report('DocblockTypeContradiction', condition, `${subject.decl.name} is ${has}, so it is never ${tested}`);
  }
}

export function checkSpelling(check: FileCheck, at: Span, written: string, symbol: ClassSymbol): void {
  if (written === symbol.name || symbol.isBuiltin || written.toLowerCase() !== symbol.name.toLowerCase()) return;
  check.report('InvalidClass', at, `${written} is declared as ${symbol.name}, and an autoloader may mind the case`, {
    symbol: written,
  });
}

/** Reports the generic classes that a declared type names without arguments. `self` needs none. */
export function reportBareGenerics(check: FileCheck, at: Span, type: Type, where: TypeScope): void {
  if (type.kind === 'class-string') return;
  for (const child of childrenOf(type)) reportBareGenerics(check, at, child, where);
  if (type.kind !== 'class' || type.args.length > 0 || type.name === where.self?.name) return;
  const symbol = check.codebase.findClass(type.name);
  if (!symbol || symbol.templates.length === 0) return;
  const wanted = `${symbol.displayName}<${symbol.templates.map((decl) => decl.name).join(', ')}>`;
  check.report(
    'MissingGenericArguments',
    at,
    `${symbol.displayName} is generic: give its arguments in a docblock, as ${wanted}`,
  );
}
