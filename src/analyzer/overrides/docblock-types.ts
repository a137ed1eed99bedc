// Holds the types of an overriding method, written or inherited, to all that the method it stands in for has promised.
import type { Span } from '../../parser/php/ast.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { asAncestor } from '../../types/ancestry.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, fitOf } from '../../types/compare/subtype.js';
import { overlaps } from '../../types/intersect.js';
import type { Signature, Type } from '../../types/model.js';
import { parameterAt } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { MIXED, NEVER } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { Feature, featuresOf, mapSignature } from '../../types/traverse.js';
import { paramFault, promiseFault, returnFault, type OverrideFault } from './faults.js';
import { atRunTime } from '../declarations/native-types.js';
import { candidateBindings, readingsOf, signatureIn, withFreshTemplates, type Bindings } from './signatures.js';
import { holdsThrow, onlyThrows, sourceName, type Override } from './override.js';
import { resultCases } from './conditional-results.js';

interface PlacedFault {
  readonly fault: OverrideFault | undefined;
  readonly at: Span | undefined;
  /** Absent when it is the method as a whole. */
  readonly parameter?: string;
}

/** With `isNativelyWrong`, a breach of PHP's own rules has been reported, and inherited types add nothing to it. */
export function checkDocblockOverride(override: Override, isNativelyWrong: boolean): void {
  const { check, symbol, method, overridden, report } = override;
  // Callers that hold the ancestor rely on its promise. A plain getter keeps it without saying so.
  if (promisesPurity(overridden) && !method.isConstructor && method.purity === 'impure' && !method.returnedProperty) {
    const message = `${sourceName(overridden)} is ${overridden.purity}, so ${sourceName(method)} must be marked so too`;
    report('MissingImmutableAnnotation', undefined, message);
  }
  const { codebase } = check;
  const ours = signatureIn(symbol, method, 'override');
  const promise = withFreshTemplates(codebase, signatureIn(symbol, overridden, 'overridden'));
  // What the method inherits is held only to the nearest promises, which have themselves been held to the others.
  const countsInherited = !isNativelyWrong && (method.owner !== symbol || !isSuperseded(method, overridden));
  let fewest: PlacedFault[] | undefined;
  const attempts = readingsOf(promise).flatMap((theirs) =>
    candidateBindings(codebase, ours, theirs).map((types) => ({ theirs, types })),
  );
  for (const { theirs, types } of attempts) {
    const solved = mapSignature(ours, (type) => substitute(codebase, type, { types }));
    const faults = [
      ...paramFaults(override, solved, theirs, countsInherited),
      resultFault(override, ours, theirs, types, countsInherited),
      ...assertionFaults(override, solved, theirs),
      ...receiverFaults(override, solved, theirs),
    ].filter(({ fault }) => fault);
    if (faults.length === 0) return;
    if (!fewest || faults.length < fewest.length) fewest = faults;
  }
  for (const { fault, at, parameter } of fewest ?? []) {
    const subject = parameter === undefined ? sourceName(method) : `Parameter $${parameter} of ${sourceName(method)}`;
    if (fault) report(fault.issue, at, `${subject} ${fault.text}`, fault.reasons);
  }
}

function isSuperseded(method: MethodSymbol, overridden: MethodSymbol): boolean {
  return method.overridden.includes(overridden) && !method.nearestOverridden.includes(overridden);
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
  return (
    (written?.documented ?? written?.native) !== undefined || method.signature.params[position]?.type.kind !== 'mixed'
  );
}

function* paramFaults(
  { method, overridden }: Override,
  ours: Signature,
  theirs: Signature,
  countsInherited: boolean,
): Generator<PlacedFault> {
  for (let position = 0; position < Math.max(ours.params.length, theirs.params.length); position++) {
    const [has, needs] = [parameterAt(ours.params, position), parameterAt(theirs.params, position)];
    const [own, other] = [Math.min(position, ours.params.length - 1), Math.min(position, theirs.params.length - 1)];
    if (!has || !needs) return;
    const place = { at: method.decl.params[own]?.name, parameter: has.name };
    const isWritten = method.writtenParams[own]?.documented !== undefined;
    const isPromised = isWritten
      ? declaresParam(overridden, other)
      : countsInherited && overridden.documentsParam(other);
    const taken = isPromised ? paramFault(has.type, needs.type, overridden, other) : undefined;
    yield { ...place, fault: taken };
    // The caller reads a reference afterwards.
    const isLeftTyped = has.outType !== undefined || isWritten;
    if (taken || !has.byRef || !needs.byRef || !isLeftTyped || overridden.isBuiltin) continue;
    const left = promiseFault('is left as', has.outType ?? has.type, needs.outType ?? needs.type, overridden);
    yield { ...place, fault: left && { ...left, issue: 'ImplementedParamTypeMismatch' } };
  }
}

function resultFault(
  override: Override,
  ours: Signature,
  theirs: Signature,
  types: Bindings,
  countsInherited: boolean,
): PlacedFault {
  const { check, method, overridden } = override;
  const at = method.doc.returns ?? method.decl.returnType ?? method.decl.name;
  // No caller minds a result that it was told not to expect. One without a type is believed (leniency: untyped-inherited).
  const isPromised = method.doc.returns
    ? overridden.declaresReturn
    : countsInherited &&
      method.declaresReturn &&
      overridden.returnsFromDocblock &&
      overridden.signature.returns.kind !== 'void';
  if (!isPromised || method.isConstructor) return { at, fault: undefined };
  const { codebase } = check;
  const inheritsCondition =
    !method.doc.returns &&
    method.overridden[0] === overridden &&
    (featuresOf(theirs.returns) & Feature.Conditional) !== 0;
  if (inheritsCondition) return { at, fault: ruledOutBranch(override, theirs.returns) };
  const fault = resultCases(codebase, ours.returns, theirs.returns, types)
    .map(([has, needs]) => (accepts(codebase, needs, has) ? undefined : returnFault(has, needs, overridden)))
    .find(Boolean);
  return { at, fault: fault && !method.doc.returns && onlyThrows(method) ? undefined : fault };
}

/** The native type may rule out a branch of an inherited condition. It can then only throw (leniency: refusing-override). */
function ruledOutBranch(
  { check: { codebase }, method, overridden }: Override,
  promised: Type,
): OverrideFault | undefined {
  const native = atRunTime(method.writtenReturn.native ?? MIXED);
  const branches = resultCases(codebase, NEVER, promised, new Map()).map(([, needs]) => needs);
  const lost = branches.find((branch) => branch.kind !== 'never' && !overlaps(codebase, branch, native));
  return lost && !holdsThrow(method) ? returnFault(native, lost, overridden) : undefined;
}

/** Only an assertion that restates the overridden method's can contradict it (leniency: trusted-assertion). */
function* assertionFaults(
  { check, method, overridden }: Override,
  ours: Signature,
  theirs: Signature,
): Generator<PlacedFault> {
  for (const promised of method.doc.asserts.length > 0 ? theirs.assertions : []) {
    const { root, path, when, negated, test: needs } = promised;
    const restated = ours.assertions.flatMap(({ test, ...own }, index) => {
      const isSame = own.root === root && own.path === path && own.when === when && own.negated === negated;
      return isSame && test !== 'truthy' ? [{ test, at: method.doc.asserts[index] }] : [];
    });
    const [first] = restated;
    if (!first || needs === 'truthy') continue;
    const implies = (test: Type): boolean =>
      (negated ? fitOf(check.codebase, needs, test) : fitOf(check.codebase, test, needs)) <= Fit.MixedCoercion;
    if (restated.some(({ test }) => implies(test))) continue;
    const [has, wanted] = [first.test, needs].map((type) => `${negated ? '!' : ''}${printType(type)}`);
    const text = `asserts ${has}, but ${sourceName(overridden)} asserts ${wanted}`;
    yield { at: first.at, fault: { issue: 'ImplementedReturnTypeMismatch', text, reasons: [] } };
  }
}

function* receiverFaults(
  { check, symbol, method, overridden }: Override,
  ours: Signature,
  theirs: Signature,
): Generator<PlacedFault> {
  const { codebase } = check;
  if (method.doc.thisOut && ours.thisOut && theirs.thisOut)
    yield { at: method.doc.thisOut, fault: promiseFault('makes its object', ours.thisOut, theirs.thisOut, overridden) };
  if (!method.doc.ifThisIs || !ours.ifThisIs) return;
  // Through the ancestor, a caller can show only what the ancestor asks of it.
  const offered = theirs.ifThisIs ?? symbol.thisType;
  const asked = ours.ifThisIs;
  const viewed =
    asked.kind === 'class' && offered.kind === 'class' ? asAncestor(codebase, asked, offered.name) : undefined;
  if (accepts(codebase, viewed ?? asked, offered)) return;
  const text = `needs its object to be ${printType(asked)}, which ${sourceName(overridden)} does not`;
  yield { at: method.doc.ifThisIs, fault: { issue: 'MoreSpecificImplementedParamType', text, reasons: [] } };
}
