// Checks an overriding method by PHP's own rules: modifiers, arity, parameter names and native types.
import type { IssueName } from '../../issues/catalogue.js';
import type { Param, Visibility } from '../../parser/php/ast.js';
import { withoutArguments } from '../../symbols/declared-type.js';
import type { MethodSymbol } from '../../symbols/method-symbol.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { asClass, classType, partsOf } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { isError, MIXED, STRING } from '../../types/scalars.js';
import { substitute } from '../../types/substitute.js';
import { nullable, someMember } from '../../types/union.js';
import { findAttribute } from '../declarations/usage.js';
import type { FileCheck } from '../file-check.js';
import { type Override, sourceName } from './override.js';

export const VISIBILITY_ORDER: Record<Visibility, number> = { private: 0, protected: 1, public: 2 };

export function checkNativeOverride(override: Override): void {
  const { method, overridden, report } = override;
  if (overridden.isFinal)
    return report('MethodSignatureMismatch', undefined, `${sourceName(overridden)} is final, and cannot be overridden`);
  checkModifiers(override);
  checkArity(override);
  overridden.decl.params.forEach((_, position) => checkParam(override, position));
  if (!method.isConstructor) checkReturn(override);
}

function mismatchOf({ method }: Override): IssueName {
  return method.isConstructor ? 'ConstructorSignatureMismatch' : 'MethodSignatureMismatch';
}

/** Before 8.0, PHP does not enforce the types of a trait's abstract method. */
function typeMismatchOf(override: Override): IssueName {
  const { check, symbol, method, overridden } = override;
  const isAdvisory = overridden.owner === symbol && method.owner === symbol && check.codebase.phpVersion < 80000;
  return isAdvisory ? 'TraitMethodSignatureMismatch' : mismatchOf(override);
}

function takesNamedArguments(method: MethodSymbol): boolean {
  return !method.doc.flags.has('no-named-arguments') && !method.owner.doc.flags.has('no-named-arguments');
}

function checkModifiers(override: Override): void {
  const { symbol, method, overridden, report } = override;
  const must = (issue: IssueName, what: string): void =>
    report(issue, undefined, `${sourceName(method)} must ${what}, as ${sourceName(overridden)} does`);
  if (VISIBILITY_ORDER[method.visibility] < VISIBILITY_ORDER[overridden.visibility] && overridden.owner !== symbol) {
    const issue = overridden.owner.flavor === 'interface' ? 'InaccessibleMethod' : 'OverriddenMethodAccess';
    must(issue, `have ${overridden.visibility} access`);
  }
  if (method.isStatic !== overridden.isStatic)
    must('MethodSignatureMismatch', `belong to ${overridden.isStatic ? 'the class' : 'an instance'}`);
  if (overridden.decl.returnsByRef && !method.decl.returnsByRef) must('MethodSignatureMismatch', 'return by reference');
  if (method.decl.isAbstract && !overridden.isAbstract && method.scope.host === symbol)
    must('MethodSignatureMismatch', 'have a body');
  if (
    method.doc.flags.has('no-named-arguments') &&
    takesNamedArguments(overridden) &&
    !overridden.isBuiltin &&
    overridden.decl.params.length > 0
  ) {
    must('MethodSignatureMismatch', 'accept named arguments');
  }
}

function requiredCount({ decl }: MethodSymbol): number {
  return decl.params.reduce((count, param, position) => ((param.default ?? param.variadic) ? count : position + 1), 0);
}

function checkArity(override: Override): void {
  const { method, overridden, report } = override;
  const [ours, theirs] = [method.decl.params, overridden.decl.params];
  const isShort = !ours.at(-1)?.variadic && (ours.length < theirs.length || theirs.at(-1)?.variadic);
  if (requiredCount(method) > requiredCount(overridden)) {
    report(
      mismatchOf(override),
      undefined,
      `${sourceName(method)} requires more arguments than ${sourceName(overridden)}`,
    );
  } else if (isShort && !(method.isConstructor && !overridden.isAbstract && ours.length >= requiredCount(overridden))) {
    report(
      mismatchOf(override),
      undefined,
      `${sourceName(method)} takes fewer arguments than ${sourceName(overridden)}`,
    );
  }
}

function nativeParamType(method: MethodSymbol, param: Param): Type {
  const type = method.writtenParams[method.decl.params.indexOf(param)]?.native ?? MIXED;
  return param.default?.kind === 'null' ? nullable(type) : type;
}

/** PHP itself calls the magic methods and those of its generic containers, and does so by position. */
function isCalledWithNames({ check, method, overridden }: Override): boolean {
  if (overridden.isBuiltin && (check.codebase.phpVersion < 80000 || overridden.owner.templates.length > 0))
    return false;
  return takesNamedArguments(overridden) && (method.isConstructor || !method.name.startsWith('__'));
}

function checkParam(override: Override, position: number): void {
  const { check, method, overridden, report } = override;
  const last = method.decl.params.at(-1);
  const [ours, theirs] = [
    method.decl.params[position] ?? (last?.variadic ? last : undefined),
    overridden.decl.params[position],
  ];
  if (!ours || !theirs) return;
  const subject = `Parameter $${ours.name.name} of ${sourceName(method)}`;
  if (isCalledWithNames(override) && ours.name.name !== theirs.name.name && !ours.variadic) {
    report(
      'ParamNameMismatch',
      ours.name,
      `${subject} is $${theirs.name.name} in ${sourceName(overridden)}, so a named argument would fail`,
    );
  }
  if (ours.byRef !== theirs.byRef) {
    report(
      mismatchOf(override),
      ours.name,
      `${subject} must be passed by ${theirs.byRef ? 'reference' : 'value'}, as in ${sourceName(overridden)}`,
    );
  }
  // PHP's own methods declared few types before 8.0.
  if (!ours.type || (overridden.isBuiltin && check.codebase.phpVersion < 80000)) return;
  const [has, needs] = [nativeParamType(method, ours), nativeParamType(overridden, theirs)];
  if (isNativeSubtype(check, needs, has)) return;
  report(
    typeMismatchOf(override),
    ours.name,
    `${subject} takes ${printType(has)}, but ${sourceName(overridden)} takes any ${printType(needs)}`,
  );
}

function checkReturn(override: Override): void {
  const { check, symbol, method, overridden, report } = override;
  const { codebase } = check;
  const isTentative = overridden.isBuiltin && overridden.doc.flags.has('tentative-return-type');
  if (!overridden.writtenReturn.native) return;
  if (isTentative && (codebase.phpVersion < 80100 || findAttribute(method.decl, 'returntypewillchange'))) return;
  const here = (type: Type): Type =>
    substitute(codebase, type, { types: new Map(), self: classType(symbol.name, [], { isStatic: true }) });
  const needs = here(overridden.writtenReturn.native);
  const declared = method.writtenReturn.native ?? (method.name.toLowerCase() === '__tostring' ? STRING : undefined);
  const wanted = `${sourceName(overridden)} returns ${printType(needs)}`;
  if (!declared) {
    const issue = isTentative ? 'MethodSignatureMustProvideReturnType' : typeMismatchOf(override);
    const reasons = isTentative ? ['declare the type, or add #[ReturnTypeWillChange]'] : undefined;
    return report(
      issue,
      isTentative ? method.decl.name : undefined,
      `${sourceName(method)} has no native return type, but ${wanted}`,
      reasons,
    );
  }
  const has = here(declared);
  const isCovariant =
    has.kind === 'never' || ((has.kind === 'void') === (needs.kind === 'void') && isNativeSubtype(check, has, needs));
  if (!isCovariant)
    report(typeMismatchOf(override), undefined, `${sourceName(method)} returns ${printType(has)}, but ${wanted}`);
}

/** A class whose ancestors we cannot all see may be a subtype of any other. */
export function isNativeSubtype({ codebase }: FileCheck, input: Type, target: Type): boolean {
  const isUnclear = (type: Type): boolean =>
    isError(type) ||
    someMember(type, (atom) =>
      partsOf(atom).some((part) => {
        const name = asClass(part)?.name;
        return name !== undefined && codebase.isIncomplete(name);
      }),
    );
  return isSubtype(codebase, input, withoutArguments(target)) || isUnclear(input) || isUnclear(target);
}
