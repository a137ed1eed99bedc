// Reports what reading a docblock and resolving its types found, and checks each class that the types name.
import type { Docblock } from '../../parser/docblock/ast.js';
import type { Span } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { ClassMention, Notes, TypeScope } from '../../symbols/resolve/scope.js';
import { bindingsOf } from '../../types/ancestry.js';
import { Fit } from '../../types/compare/fit.js';
import { explainMismatch, fitOf } from '../../types/compare/subtype.js';
import type { Atom, ClassType, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { substitute } from '../../types/substitute.js';
import { childrenOf, concrete } from '../../types/traverse.js';
import { membersOf, someMember } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { atRunTime } from './native-types.js';
import { checkDeprecation } from './usage.js';

/** Convention lets these go with fewer arguments than they have templates. */
const ABBREVIATED = new Set(['Traversable', 'Iterator', 'IteratorAggregate', 'Generator']);

export function reportDocblockFaults(check: FileCheck, doc: Docblock): void {
  for (const fault of doc.faults) check.report(fault.issue, fault, fault.message);
}

export function reportNotes(check: FileCheck, notes: Notes | undefined, where: TypeScope): void {
  if (!notes) return;
  // Checking a mention may resolve more of the same docblock, so the faults come last.
  for (const mention of notes.mentions) checkMention(check, mention, where);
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

export function checkMention(check: FileCheck, mention: ClassMention, where: TypeScope): void {
  const symbol = check.codebase.findClass(mention.type.name);
  if (!symbol) return;
  checkSpelling(check, mention, mention.written, symbol);
  checkDeprecation(check, where, mention, symbol);
  if (mention.given > 0) checkTypeArguments(check, mention, mention.type, mention.given);
}

export function checkSpelling(check: FileCheck, at: Span, written: string, symbol: ClassSymbol): void {
  if (written === symbol.name || symbol.isBuiltin || written.toLowerCase() !== symbol.name.toLowerCase()) return;
  check.report('InvalidClass', at, `${written} is declared as ${symbol.name}, and an autoloader may mind the case`, {
    symbol: written,
  });
}

/** `given` is how many of the type's arguments the source spells out. */
export function checkTypeArguments(check: FileCheck, at: Span, type: ClassType, given: number): void {
  const symbol = check.codebase.findClass(type.name);
  if (!symbol) return;
  const { templates, displayName } = symbol;
  const missing = templates.slice(given).filter((decl) => !decl.default);
  if (given > templates.length) {
    check.report('TooManyTemplateParams', at, `${displayName} takes ${templates.length} type arguments, not ${given}`);
  } else if (missing.length > 0 && !(given > 0 && ABBREVIATED.has(symbol.name))) {
    check.report(
      'MissingTemplateParam',
      at,
      `${displayName} needs a type argument for ${missing.map((decl) => decl.name).join(', ')}`,
    );
  }
  // In a trait, `self` and `static` are classes that we do not know.
  const isTrait = (atom: Atom): boolean => atom.kind === 'class' && check.codebase.findClass(atom.name)?.flavor === 'trait';
  const { types } = bindingsOf(check.codebase, type);
  templates.slice(0, given).forEach((decl, index) => {
    const arg = type.args[index];
    if (!arg || decl.bound.kind === 'mixed' || type.variances?.[index] === 'bivariant' || someMember(arg, isTrait)) return;
    const bound = substitute(check.codebase, decl.bound, { types, self: classType(type.name) });
    const fit = fitOf(check.codebase, arg.kind === 'computed' ? atRunTime(arg) : arg, bound);
    if (fit === Fit.Yes || (fit === Fit.MixedCoercion && (symbol.isBuiltin || concrete(arg).kind !== 'mixed'))) return;
    const [has, needs] = printPair(arg, bound);
    const reasons = explainMismatch(check.codebase, arg, bound);
    check.report('InvalidTemplateParam', at, `${decl.name} of ${displayName} must be within ${needs}, but ${has} is given`, {
      reasons,
    });
  });
}

/** For the type of a parameter, result or property, with all that it inherits. */
export function checkDeclaredType(check: FileCheck, at: Span, type: Type, where: TypeScope): void {
  for (const atom of membersOf(type)) {
    const trait = atom.kind === 'class' ? check.codebase.findClass(atom.name) : undefined;
    if (trait?.flavor !== 'trait' || trait === where.self) continue;
    const issue = 'kind' in at && at.kind === 'class' ? 'UndefinedClass' : 'UndefinedDocblockClass';
    check.report(issue, at, `${trait.displayName} is a trait, and no object is an instance of one`, { symbol: trait.name });
  }
  reportBareGenerics(check, at, type, where);
}

/** Points out the generic classes that a declared type leaves bare. `self` is understood without arguments. */
function reportBareGenerics(check: FileCheck, at: Span, type: Type, where: TypeScope): void {
  if (type.kind === 'class-string') return;
  for (const child of childrenOf(type)) reportBareGenerics(check, at, child, where);
  if (type.kind !== 'class' || type.args.length > 0 || type.name === where.self?.name) return;
  const symbol = check.codebase.findClass(type.name);
  if (!symbol || symbol.templates.length === 0) return;
  const wanted = `${symbol.displayName}<${symbol.templates.map((decl) => decl.name).join(', ')}>`;
  check.report('MissingGenericArguments', at, `${symbol.displayName} is generic: give its arguments in a docblock, as ${wanted}`);
}
