// Checks that a `@method` tag agrees with the real method of that name.
import type { IssueName } from '../../issues/catalogue.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import type { MagicMethod } from '../../symbols/members/tags.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { flattened } from '../../types/computed/conditional.js';
import { substitute } from '../../types/substitute.js';
import { mapSignature } from '../../types/traverse.js';
import type { FileCheck } from '../file-check.js';
import { type OverrideFault, paramFault, returnFault } from './faults.js';
import { sourceName } from './override.js';
import { signatureIn, solve } from './signatures.js';

export function checkMethodTags(check: FileCheck, symbol: ClassSymbol): void {
  for (const magic of symbol.magic.methods.values()) {
    const real = symbol.doc.methods.includes(magic.tag) ? symbol.findMethod(magic.name) : undefined;
    if (real && real.visibility === 'public' && real.isStatic === magic.isStatic)
      checkMethodTag(check, symbol, magic, real);
  }
}

/** A tag may describe one instance of a generic method, or one of its branches (leniency: method-tag). */
function checkMethodTag(check: FileCheck, symbol: ClassSymbol, magic: MagicMethod, real: MethodSymbol): void {
  const { tag } = magic;
  const { codebase } = check;
  const ours = mapSignature(signatureIn(symbol, magic, 'override'), flattened);
  const generic = mapSignature(signatureIn(symbol, real, 'overridden'), flattened);
  const types = solve(codebase, generic, ours, new Map(), true);
  const theirs = mapSignature(generic, (type) => substitute(codebase, type, { types }));
  const report = (fault: OverrideFault | undefined, ownIssue: IssueName): void => {
    const isWider =
      fault?.issue === 'LessSpecificImplementedReturnType' && real.owner !== symbol && ours.returns.kind !== 'mixed';
    if (!fault || !(isWider || fault.issue.startsWith('Implemented'))) return;
    const message = `@method ${magic.name} ${fault.text}`;
    check.report(real.owner === symbol ? ownIssue : fault.issue, tag, message, { reasons: fault.reasons });
  };
  if (
    real.owner !== symbol &&
    !real.takesAnyArguments &&
    !theirs.params.at(-1)?.variadic &&
    ours.params[theirs.params.length]?.optional === false
  )
    check.report(
      'MethodSignatureMismatch',
      tag,
      `@method ${magic.name} requires more arguments than ${sourceName(real)} takes`,
    );
  ours.params.forEach((param, position) => {
    const needs = theirs.params[position];
    if (needs) report(paramFault(param.type, needs.type, real, position), 'MismatchingDocblockParamType');
  });
  if (tag.returns) report(returnFault(ours.returns, theirs.returns, real), 'MismatchingDocblockReturnType');
}
