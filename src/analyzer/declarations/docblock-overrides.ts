// Holds the docblock types of an overriding method, or of a `@method` tag, to those of the method that it stands in for.
import type { IssueName } from '../../issues/catalogue.js';
import type { Method } from '../../symbols/callee.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MagicMethod } from '../../symbols/magic-members.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, explainMismatch, fitOf } from '../../types/compare/subtype.js';
import { intersect } from '../../types/intersect.js';
import type { Atom, Signature, TemplateDecl, Type } from '../../types/model.js';
import { classType, withStatic } from '../../types/objects.js';
import { printPair } from '../../types/print.js';
import { ERROR, MIXED, NULL } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { boundOf } from '../../types/templates.js';
import { mapSignature } from '../../types/traverse.js';
import { filterMembers, mapMembers } from '../../types/union.js';
import type { FileCheck } from '../file-check.js';
import { sourceName, type Override } from './override.js';

interface Breach {
  readonly issue: IssueName;
  readonly text: string;
  readonly reasons: readonly string[];
}

export function checkDocblockOverride({ check, symbol, method, guide, report }: Override): void {
  // Callers that hold the ancestor rely on its promise. A plain getter keeps it without saying so.
  if (promisesPurity(guide) && !method.isConstructor && method.purity === 'impure' && !method.returnedProperty) {
    report(
      'MissingImmutableAnnotation',
      undefined,
      `${sourceName(guide)} is ${guide.purity}, so ${sourceName(method)} must be marked so too`,
    );
  }
  if (!method.decl.doc) return;
  const [ours, theirs] = [comparable(symbol, method, 'override'), comparable(symbol, guide, 'guide')];
  method.decl.params.forEach((param, position) => {
    const [has, needs] = [ours.params[position], theirs.params[position]];
    if (!has || !needs || !method.writtenParams[position]?.documented || !declaresParam(guide, position)) return;
    const breach = paramBreach(check, has.type, needs.type, guide);
    if (breach)
      report(breach.issue, param.name, `Parameter $${has.name} of ${sourceName(method)} ${breach.text}`, breach.reasons);
  });
  if (!method.doc.returns || !guide.declaresReturn || method.isConstructor) return;
  const breach = returnBreach(check, ours.returns, theirs.returns, guide);
  if (breach) report(breach.issue, method.doc.returns, `${sourceName(method)} ${breach.text}`, breach.reasons);
}

/** Under PHPStan an override inherits `@pure`, and need not repeat it. */
function promisesPurity({ doc: { flags }, decl, isBuiltin }: MethodSymbol): boolean {
  if (isBuiltin) return false;
  return (
    flags.has('mutation-free') ||
    flags.has('external-mutation-free') ||
    (flags.has('pure') && decl.doc?.text.includes('@psalm-pure') === true)
  );
}

function declaresParam(method: MethodSymbol, position: number): boolean {
  const written = method.writtenParams[position];
  return (written?.documented ?? written?.native) !== undefined || method.signature.params[position]?.type.kind !== 'mixed';
}

/**
 * A signature in the terms of `symbol`. The method's own templates can be anything within their bounds, and so can those of
 * an ancestor that was given no arguments. `static` is met by the class itself.
 */
function comparable(symbol: ClassSymbol, method: Method, role: 'override' | 'guide'): Signature {
  const { codebase } = symbol.scope;
  const { signature, owner } = method;
  const args = symbol.argumentsFor(owner.name);
  const types = new Map<TemplateDecl, Type>(owner.templates.map((decl, index) => [decl, args[index] ?? ERROR]));
  for (const decl of signature.templates) types.set(decl, ERROR);
  const toBounds = (type: Type): Type =>
    mapMembers(type, (atom) => {
      if (atom.kind === 'computed' && atom.operator === 'conditional') return toBounds(atom.bound);
      if (atom.kind !== 'template' || !signature.templates.includes(atom.decl)) return atom.kind === 'void' ? NULL : atom;
      return boundOf(atom).kind === 'mixed' ? atom : toBounds(boundOf(atom));
    });
  const self = withStatic(symbol.thisType, false);
  const mapped = mapSignature(signature, (type) => substitute(codebase, toBounds(type), { types, self }));
  // A result of plain `self` or `static` says nothing about type arguments, so it agrees with any.
  const isPlainSelf = (atom: Atom): boolean =>
    atom === self || (atom.kind === 'class' && atom.name === self.name && !atom.args.length);
  const agreeable = role === 'guide' ? classType(self.name) : self;
  return { ...mapped, returns: mapMembers(mapped.returns, (atom) => (isPlainSelf(atom) ? agreeable : atom)) };
}

function paramBreach({ codebase }: FileCheck, has: Type, promised: Type, guide: MethodSymbol): Breach | undefined {
  // PHP's own interfaces take `mixed` or null where an implementation is free to ask for more.
  const needs = guide.isBuiltin ? filterMembers(promised, (atom) => atom.kind !== 'null') : promised;
  const fit = fitOf(codebase, needs, has);
  if (fit === Fit.Yes) return undefined;
  const isNarrower = fit <= Fit.Coercion || accepts(codebase, needs, has);
  if (isNarrower && guide.isBuiltin) return undefined;
  const [ours, theirs] = printPair(has, needs);
  const issue = isNarrower ? 'MoreSpecificImplementedParamType' : 'ImplementedParamTypeMismatch';
  return {
    issue,
    text: `takes ${ours}, but ${sourceName(guide)} takes any ${theirs}`,
    reasons: explainMismatch(codebase, needs, has),
  };
}

function returnBreach({ codebase }: FileCheck, has: Type, needs: Type, guide: MethodSymbol): Breach | undefined {
  // PHP's own results are documented more narrowly than it demands, so only one that cannot be right counts.
  const isLenient = guide.isBuiltin && guide.owner.templates.length === 0;
  if (isLenient && (needs.kind === 'null' || intersect(codebase, has, guide.writtenReturn.native ?? MIXED).kind !== 'never'))
    return undefined;
  const fit = fitOf(codebase, has, needs);
  if (fit === Fit.Yes) return undefined;
  const [ours, theirs] = printPair(has, needs);
  const issue = fit <= Fit.Coercion ? 'LessSpecificImplementedReturnType' : 'ImplementedReturnTypeMismatch';
  return {
    issue,
    text: `returns ${ours}, but ${sourceName(guide)} promises ${theirs}`,
    reasons: explainMismatch(codebase, has, needs),
  };
}

/** A `@method` tag that names a real method describes that method, so it has to agree with it. */
export function checkMethodTags(check: FileCheck, symbol: ClassSymbol): void {
  for (const magic of symbol.magic.methods.values()) {
    const real = symbol.doc.methods.includes(magic.tag) ? symbol.findMethod(magic.name) : undefined;
    if (real && real.visibility === 'public' && real.isStatic === magic.isStatic) checkMethodTag(check, symbol, magic, real);
  }
}

function checkMethodTag(check: FileCheck, symbol: ClassSymbol, magic: MagicMethod, real: MethodSymbol): void {
  const { tag } = magic;
  const [ours, theirs] = [comparable(symbol, magic, 'override'), comparable(symbol, real, 'guide')];
  const report = (breach: Breach | undefined, ownIssue: IssueName): void => {
    // Narrowing an inherited method is what such tags are for.
    const isWider =
      breach?.issue === 'LessSpecificImplementedReturnType' && real.owner !== symbol && ours.returns.kind !== 'mixed';
    if (!breach || !(isWider || breach.issue.startsWith('Implemented'))) return;
    const message = `@method ${magic.name} ${breach.text}`;
    check.report(real.owner === symbol ? ownIssue : breach.issue, tag, message, { reasons: breach.reasons });
  };
  if (
    real.owner !== symbol &&
    !real.takesAnyArguments &&
    !theirs.params.at(-1)?.variadic &&
    ours.params[theirs.params.length]?.optional === false
  )
    check.report('MethodSignatureMismatch', tag, `@method ${magic.name} requires more arguments than ${sourceName(real)} takes`);
  ours.params.forEach((param, position) => {
    const needs = theirs.params[position];
    if (needs) report(paramBreach(check, param.type, needs.type, real), 'MismatchingDocblockParamType');
  });
  if (tag.returns) report(returnBreach(check, ours.returns, theirs.returns, real), 'MismatchingDocblockReturnType');
}
