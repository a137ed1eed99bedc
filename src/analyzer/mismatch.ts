// Classifies the ways in which a value can fail a declared type, for arguments, returns and property writes alike.
import type { IssueName } from '../issues/catalogue.js';
import type { Span } from '../parser/php/ast.js';
import { valueTypeOf } from '../types/arrays.js';
import { Fit, worst } from '../types/compare/fit.js';
import { accepts, explainMismatch, fitOf } from '../types/compare/subtype.js';
import type { Hierarchy } from '../types/hierarchy.js';
import type { Atom, Type } from '../types/model.js';
import { asClass, partsOf } from '../types/objects.js';
import { printPair } from '../types/print.js';
import { STRING, TOLERATED_NULL } from '../types/scalars.js';
import { isSymbolic } from '../types/templates.js';
import { concrete, unalias } from '../types/traverse.js';
import { everyMember, mapMembers, membersOf, someMember } from '../types/union.js';
import type { Context } from './context.js';
import { demandFit } from './widening/demands.js';

export type Mismatch =
  | 'mixed'
  | 'null'
  | 'possibly-null'
  | 'possibly-false'
  | 'to-string'
  | 'mixed-coercion'
  | 'coercion'
  | 'scalar'
  | 'possibly-invalid'
  | 'invalid';

const NONE: readonly Mismatch[] = [];

export function isStringable(h: Hierarchy, atom: Atom): boolean {
  return partsOf(atom).some((part) => {
    if (part.kind === 'object') return part.methods.includes('__tostring');
    return h.hasMethod(asClass(part)?.name ?? '', '__toString');
  });
}

/** `converts` says that PHP would convert scalars and stringable objects here. */
export function findMismatches(h: Hierarchy, given: Type, wanted: Type, converts: boolean): readonly Mismatch[] {
  if (fitOf(h, given, wanted) === Fit.Yes) return NONE;
  const wantsTemplate = someMember(wanted, isSymbolic);
  if (given.kind === 'mixed' || (concrete(given).kind === 'mixed' && !wantsTemplate)) return ['mixed'];
  const members = membersOf(unalias(given)).flatMap((atom) =>
    isSymbolic(atom) && !wantsTemplate ? membersOf(concrete(atom)) : [atom],
  );
  const found: Mismatch[] = [];
  let fit: Fit = Fit.Yes;
  let passing = 0;
  for (const atom of members) {
    const own = fitOf(h, atom, wanted);
    if (own === Fit.Yes) passing++;
    else if (atom.kind === 'null' || atom.kind === 'void') found.push(members.length > 1 ? 'possibly-null' : 'null');
    else if (atom.kind === 'bool' && atom.value === false && members.length > 1) found.push('possibly-false');
    else if (converts && isStringable(h, atom) && accepts(h, wanted, STRING)) found.push('to-string');
    else fit = worst(fit, own);
  }
  if (fit === Fit.MixedCoercion) found.push('mixed-coercion');
  else if (fit === Fit.Coercion) found.push('coercion');
  else if (fit !== Fit.Yes && passing > 0) found.push('possibly-invalid');
  else if (fit !== Fit.Yes) found.push(fit === Fit.ScalarMismatch && converts ? 'scalar' : 'invalid');
  return found.includes('invalid') ? ['invalid'] : found;
}

const QUALIFIERS: Partial<Record<Mismatch, string>> = {
  coercion: 'the wider type ',
  'mixed-coercion': 'the vaguer type ',
  'possibly-null': 'the possibly null ',
  'possibly-false': 'the possibly false ',
};

export interface Expectation {
  readonly issues: Readonly<Partial<Record<Mismatch, IssueName>>>;
  readonly at: Span;
  readonly given: Type;
  readonly wanted: Type;
  /** Makes the message from the two types as printed. */
  readonly message: (wanted: string, given: string) => string;
  readonly symbol?: string | undefined;
  readonly otherSymbol?: string | undefined;
  readonly moreReasons?: (() => readonly string[]) | undefined;
}

/** The literal strings that stand where a class name is wanted, and name no class. */
function unknownClassNames(h: Hierarchy, given: Type, wanted: Type): string[] {
  if (wanted.kind === 'array' && given.kind === 'array')
    return unknownClassNames(h, valueTypeOf(given), valueTypeOf(wanted));
  if (!everyMember(wanted, (atom) => atom.kind === 'class-string')) return [];
  return membersOf(given).flatMap((atom) =>
    atom.kind === 'string' && atom.value && !h.findClass(atom.value.replace(/^\\/, '')) ? [atom.value] : [],
  );
}

export function reportMismatches(ctx: Context, mismatches: readonly Mismatch[], expectation: Expectation): void {
  for (const name of mismatches.includes('coercion')
    ? unknownClassNames(ctx.h, expectation.given, expectation.wanted)
    : []) {
    ctx.report('UndefinedClass', expectation.at, `Class, interface or enum ${name} does not exist`, { symbol: name });
  }
  const first = ctx.check.findings.length;
  for (const mismatch of mismatches) {
    const issue = expectation.issues[mismatch];
    if (!issue) continue;
    const [wanted, given] = printPair(expectation.wanted, expectation.given);
    const isPlain =
      mismatch === 'mixed' || mismatch === 'null' || mismatch === 'possibly-null' || mismatch === 'possibly-false';
    const reasons = isPlain
      ? []
      : [...explainMismatch(ctx.h, expectation.given, expectation.wanted), ...(expectation.moreReasons?.() ?? [])];
    ctx.report(issue, expectation.at, expectation.message(wanted, (QUALIFIERS[mismatch] ?? '') + given), {
      reasons,
      symbol: expectation.symbol,
      otherSymbol: expectation.otherSymbol,
      hasOneName: mismatch === 'invalid' && isOfAnotherKind(expectation),
    });
  }
  if (mismatches.length > 0) demandFit(ctx, expectation.given, expectation.wanted, ctx.check.findings.slice(first));
}

const KINDS: Partial<Record<Atom['kind'], string>> = { 'class-string': 'string', 'enum-case': 'class', float: 'int' };
const NATIVE_KINDS = new Set(['int', 'string', 'bool', 'null', 'array', 'class']);

/** Whether PHP's own kinds of value tell the two types apart, as for an array and a string. */
function isOfAnotherKind({ given, wanted }: Expectation): boolean {
  const [ours = [], theirs = []] = [given, wanted].map((type) =>
    membersOf(type).map(({ kind }) => KINDS[kind] ?? kind),
  );
  return [...ours, ...theirs].every((kind) => NATIVE_KINDS.has(kind)) && !ours.some((kind) => theirs.includes(kind));
}

/** What an unknown value is taken to be once it has been reported, so that a later use is not reported for null. */
export function withNullTolerated(declared: Type): Type {
  return mapMembers(declared, (atom) => (atom.kind === 'null' ? TOLERATED_NULL : atom));
}
