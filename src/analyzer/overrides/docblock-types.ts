// Checks the docblock types of an overriding method, written or inherited, against those of the overridden method.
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
import { atRunTime } from '../declarations/native-types.js';
import { resultCases } from './conditional-results.js';
import { outputFault, type OverrideFault, paramFault, returnFault } from './faults.js';
import { containsThrow, onlyThrows, type Override, sourceName } from './override.js';
import { type Bindings, candidateBindings, readingsOf, signatureIn, withFreshTemplates } from './signatures.js';

interface PlacedFault {
  readonly fault: OverrideFault | undefined;
  readonly at: Span | undefined;
  /** Absent when it is the method as a whole. */
  readonly parameter?: string;
}

/** `isNativelyWrong` says that a fault under PHP's own rules has been reported. Inherited types are then skipped. */
export function checkDocblockOverride(override: Override, isNativelyWrong: boolean): void {
  const { check, symbol, method, overridden, report } = override;
  // An override must keep the purity that callers of the ancestor rely on. A plain getter needs no tag for that.
  if (promisesPurity(overridden) && !method.isConstructor && method.purity === 'impure' && !method.returnedProperty) {
    const message = `${sourceName(overridden)} is ${overridden.purity}, so ${sourceName(method)} must be marked so too`;
    report('MissingImmutableAnnotation', undefined, message);
  }
  const { codebase } = check;
  const ours = signatureIn(symbol, method, 'override');
  const promised = withFreshTemplates(codebase, signatureIn(symbol, overridden, 'overridden'));
  // Inherited types are compared only with the nearest overridden methods, which were compared with the others.
  const countsInherited = !isNativelyWrong && (method.owner !== symbol || !isSuperseded(method, overridden));
  let fewest: PlacedFault[] | undefined;
  const attempts = readingsOf(promised).flatMap((theirs) =>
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
function promisesPurity({ doc: { flags }, isBuiltin }: MethodSymbol): boolean {
  if (isBuiltin) return false;
  return flags.has('mutation-free') || flags.has('external-mutation-free') || flags.has('psalm-pure');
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
    // A by-reference parameter is also an output, because the caller reads it after the call.
    const isLeftTyped = has.outType !== undefined || isWritten;
    if (taken || !has.byRef || !needs.byRef || !isLeftTyped || overridden.isBuiltin) continue;
    const left = outputFault('is left as', has.outType ?? has.type, needs.outType ?? needs.type, overridden);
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
  // Without a `@return`, any result may replace `void`, because no caller uses it.
  // A method without a result type is accepted (leniency: untyped-inherited).
  const isPromised = method.doc.returns
    ? overridden.declaresReturn
    : countsInherited &&
      method.declaresReturn &&
      overridden.returnsFromDocblock &&
      !method.ignoresResultOf(overridden) &&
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

/** A native type may rule out an inherited branch only if the body has a `throw` (leniency: refusing-override). */
function ruledOutBranch(
  { check: { codebase }, method, overridden }: Override,
  promised: Type,
): OverrideFault | undefined {
  const native = atRunTime(method.writtenReturn.native ?? MIXED);
  const branches = resultCases(codebase, NEVER, promised, new Map()).map(([, needs]) => needs);
  const lost = branches.find((branch) => branch.kind !== 'never' && !overlaps(codebase, branch, native));
  return lost && !containsThrow(method) ? returnFault(native, lost, overridden) : undefined;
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
    yield { at: method.doc.thisOut, fault: outputFault('makes its object', ours.thisOut, theirs.thisOut, overridden) };
  if (!method.doc.ifThisIs || !ours.ifThisIs) return;
  // The override may require no more of its object than the overridden method does.
  const offered = theirs.ifThisIs ?? symbol.thisType;
  const asked = ours.ifThisIs;
  const viewed =
    asked.kind === 'class' && offered.kind === 'class' ? asAncestor(codebase, asked, offered.name) : undefined;
  if (accepts(codebase, viewed ?? asked, offered)) return;
  const text = `needs its object to be ${printType(asked)}, which ${sourceName(overridden)} does not`;
  yield { at: method.doc.ifThisIs, fault: { issue: 'MoreSpecificImplementedParamType', text, reasons: [] } };
}
