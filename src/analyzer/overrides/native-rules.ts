// Holds an overriding method to PHP's own rules: modifiers, arity, parameter names and native types.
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
import type { FileCheck } from '../file-check.js';
import { sourceName, type Override } from './override.js';
import { findAttribute } from '../declarations/usage.js';

export const OPENNESS: Record<Visibility, number> = { private: 0, protected: 1, public: 2 };

export function checkNativeOverride(override: Override): void {
  const { method, guide, report } = override;
  if (guide.isFinal)
    return report('MethodSignatureMismatch', undefined, `${sourceName(guide)} is final, and cannot be overridden`);
  checkModifiers(override);
  checkArity(override);
  guide.decl.params.forEach((_, position) => checkParam(override, position));
  if (!method.isConstructor) checkReturn(override);
}

function mismatchOf({ method }: Override): IssueName {
  return method.isConstructor ? 'ConstructorSignatureMismatch' : 'MethodSignatureMismatch';
}

/** Before 8.0, PHP does not enforce the types of a trait's abstract method. */
function typeMismatchOf(override: Override): IssueName {
  const { check, symbol, method, guide } = override;
  const isAdvisory = guide.owner === symbol && method.owner === symbol && check.codebase.phpVersion < 80000;
  return isAdvisory ? 'TraitMethodSignatureMismatch' : mismatchOf(override);
}

function takesNamedArguments(method: MethodSymbol): boolean {
  return !method.doc.flags.has('no-named-arguments') && !method.owner.doc.flags.has('no-named-arguments');
}

function checkModifiers(override: Override): void {
  const { symbol, method, guide, report } = override;
  const must = (issue: IssueName, what: string): void =>
    report(issue, undefined, `${sourceName(method)} must ${what}, as ${sourceName(guide)} does`);
  if (OPENNESS[method.visibility] < OPENNESS[guide.visibility] && guide.owner !== symbol) {
    const issue = guide.owner.flavor === 'interface' ? 'InaccessibleMethod' : 'OverriddenMethodAccess';
    must(issue, `have ${guide.visibility} access`);
  }
  if (method.isStatic !== guide.isStatic)
    must('MethodSignatureMismatch', `belong to ${guide.isStatic ? 'the class' : 'an instance'}`);
  if (guide.decl.returnsByRef && !method.decl.returnsByRef) must('MethodSignatureMismatch', 'return by reference');
  if (method.decl.isAbstract && !guide.isAbstract && method.scope.host === symbol)
    must('MethodSignatureMismatch', 'have a body');
  if (
    method.doc.flags.has('no-named-arguments') &&
    takesNamedArguments(guide) &&
    !guide.isBuiltin &&
    guide.decl.params.length > 0
  ) {
    must('MethodSignatureMismatch', 'accept named arguments');
  }
}

function requiredCount({ decl }: MethodSymbol): number {
  return decl.params.reduce((count, param, position) => ((param.default ?? param.variadic) ? count : position + 1), 0);
}

function checkArity(override: Override): void {
  const { method, guide, report } = override;
  const [ours, theirs] = [method.decl.params, guide.decl.params];
  const isShort = !ours.at(-1)?.variadic && (ours.length < theirs.length || theirs.at(-1)?.variadic);
  if (requiredCount(method) > requiredCount(guide)) {
    report(mismatchOf(override), undefined, `${sourceName(method)} requires more arguments than ${sourceName(guide)}`);
  } else if (isShort && !(method.isConstructor && !guide.isAbstract && ours.length >= requiredCount(guide))) {
    report(mismatchOf(override), undefined, `${sourceName(method)} takes fewer arguments than ${sourceName(guide)}`);
  }
}

function nativeParamType(method: MethodSymbol, param: Param): Type {
  const type = method.writtenParams[method.decl.params.indexOf(param)]?.native ?? MIXED;
  return param.default?.kind === 'null' ? nullable(type) : type;
}

/** PHP itself calls the magic methods and those of its generic containers, and does so by position. */
function isCalledWithNames({ check, method, guide }: Override): boolean {
  if (guide.isBuiltin && (check.codebase.phpVersion < 80000 || guide.owner.templates.length > 0)) return false;
  return takesNamedArguments(guide) && (method.isConstructor || !method.name.startsWith('__'));
}

function checkParam(override: Override, position: number): void {
  const { check, method, guide, report } = override;
  const last = method.decl.params.at(-1);
  const [ours, theirs] = [
    method.decl.params[position] ?? (last?.variadic ? last : undefined),
    guide.decl.params[position],
  ];
  if (!ours || !theirs) return;
  const subject = `Parameter $${ours.name.name} of ${sourceName(method)}`;
  if (isCalledWithNames(override) && ours.name.name !== theirs.name.name && !ours.variadic) {
    report(
      'ParamNameMismatch',
      ours.name,
      `${subject} is $${theirs.name.name} in ${sourceName(guide)}, so a named argument would fail`,
    );
  }
  if (ours.byRef !== theirs.byRef) {
    report(
      mismatchOf(override),
      ours.name,
      `${subject} must be passed by ${theirs.byRef ? 'reference' : 'value'}, as in ${sourceName(guide)}`,
    );
  }
  // PHP's own methods declared few types before 8.0.
  if (!ours.type || (guide.isBuiltin && check.codebase.phpVersion < 80000)) return;
  const [has, needs] = [nativeParamType(method, ours), nativeParamType(guide, theirs)];
  if (isNativeSubtype(check, needs, has)) return;
  report(
    typeMismatchOf(override),
    ours.name,
    `${subject} takes ${printType(has)}, but ${sourceName(guide)} takes any ${printType(needs)}`,
  );
}

function checkReturn(override: Override): void {
  const { check, symbol, method, guide, report } = override;
  const { codebase } = check;
  const isTentative = guide.isBuiltin && guide.doc.flags.has('tentative-return-type');
  if (!guide.writtenReturn.native) return;
  if (isTentative && (codebase.phpVersion < 80100 || findAttribute(method.decl, 'returntypewillchange'))) return;
  const here = (type: Type): Type =>
    substitute(codebase, type, { types: new Map(), self: classType(symbol.name, [], { isStatic: true }) });
  const needs = here(guide.writtenReturn.native);
  const declared = method.writtenReturn.native ?? (method.name.toLowerCase() === '__tostring' ? STRING : undefined);
  const wanted = `${sourceName(guide)} returns ${printType(needs)}`;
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
        return name !== undefined && (codebase.findClass(name)?.isIncomplete ?? true);
      }),
    );
  return isSubtype(codebase, input, withoutArguments(target)) || isUnclear(input) || isUnclear(target);
}
