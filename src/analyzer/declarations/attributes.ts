// Checks that each attribute names an attribute class, suits its target, is not repeated, and gets the right arguments.
import type { Attribute, Expr } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { constantType } from '../../symbols/constant-expression.js';
import type { TypeScope } from '../../symbols/resolve/scope.js';
import { literalValue } from '../../types/scalars.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { findAttribute } from './usage.js';

type Target = 'class' | 'function' | 'method' | 'property' | 'class constant' | 'parameter' | 'promoted property';

const TARGET_BITS: Record<Target, number> = {
  class: 1,
  function: 2,
  method: 4,
  property: 8,
  'class constant': 16,
  parameter: 32,
  'promoted property': 8 | 32,
};
const ALL_TARGETS = 63;
const UNKNOWN_FLAGS = -1;

/** The constants of `Attribute`, for versions before 8.0, which lack the class. */
const FLAG_NAMES = new Map(
  Object.entries({
    TARGET_CLASS: 1,
    TARGET_FUNCTION: 2,
    TARGET_METHOD: 4,
    TARGET_PROPERTY: 8,
    TARGET_CLASS_CONSTANT: 16,
    TARGET_PARAMETER: 32,
    TARGET_ALL: ALL_TARGETS,
    IS_REPEATABLE: 64,
  }),
);

/** PHP's own attributes, with their targets. Versions that lack one ignore it, so code may use it in all. */
const BUILTIN_ATTRIBUTES = new Map(
  Object.entries({
    attribute: 1,
    allowdynamicproperties: 1,
    returntypewillchange: 4,
    sensitiveparameter: 32,
    override: 4 | 8,
    nodiscard: 2 | 4,
    deprecated: ALL_TARGETS,
    delayedtargetvalidation: ALL_TARGETS,
  }),
);

export function checkAttributes(
  check: FileCheck,
  attributes: readonly Attribute[],
  target: Target,
  where: TypeScope,
): void {
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const { name } = attribute;
    const key = name.name.toLowerCase();
    const symbol = check.codebase.findClass(name.name);
    const flags = symbol ? flagsOf(symbol) : BUILTIN_ATTRIBUTES.get(key);
    const invalid = (problem: string): void => check.report('InvalidAttribute', name, `${name.name} ${problem}`);
    const repeatable = check.codebase.phpVersion >= 80500 ? 128 : 64;
    if (flags === undefined) {
      if (symbol) invalid('is not an attribute class: it lacks #[Attribute]');
      else
        check.report('UndefinedAttributeClass', name, `Attribute class ${name.name} does not exist`, {
          symbol: name.name,
        });
    } else if (!(flags & TARGET_BITS[target])) invalid(`cannot be put on a ${target}`);
    else if (seen.has(key) && !(flags & repeatable)) invalid('is not repeatable');
    seen.add(key);
    if (symbol && flags !== undefined) {
      inferStandalone(check, where, {
        kind: 'new',
        class: name,
        args: attribute.args,
        start: attribute.start,
        end: attribute.end,
      });
    } else {
      for (const { value } of attribute.args) {
        // Before 8.0 there is no class to look the flags up in.
        if (key !== 'attribute' || evaluateFlags(value, where) === UNKNOWN_FLAGS) inferStandalone(check, where, value);
      }
    }
  }
}

/** Undefined for a class without an `#[Attribute]` of its own, since PHP does not inherit it. */
function flagsOf(symbol: ClassSymbol): number | undefined {
  const marker = findAttribute(symbol.decl, 'attribute');
  return marker && (marker.args[0] ? evaluateFlags(marker.args[0].value, symbol.scope) : ALL_TARGETS);
}

function evaluateFlags(expr: Expr, scope: TypeScope): number {
  if (expr.kind === 'binary' && expr.operator === '|')
    return evaluateFlags(expr.left, scope) | evaluateFlags(expr.right, scope);
  const value = literalValue(constantType(expr, scope));
  if (typeof value === 'number') return value;
  return (
    (expr.kind === 'class-constant' && expr.name.kind === 'identifier' ? FLAG_NAMES.get(expr.name.name) : undefined) ??
    UNKNOWN_FLAGS
  );
}

/** Also checks that the class qualifies for its `#[Attribute]` or `#[AllowDynamicProperties]`. */
export function checkClassAttributes(check: FileCheck, symbol: ClassSymbol): void {
  const { decl, displayName } = symbol;
  checkAttributes(check, decl.attributes, 'class', symbol.scope);
  const marker = findAttribute(decl, 'attribute');
  const isHidden = marker && (symbol.findMethod('__construct')?.visibility ?? 'public') !== 'public';
  if (marker && (symbol.flavor !== 'class' || decl.isAbstract || isHidden)) {
    check.report(
      'InvalidAttribute',
      marker.name,
      `${displayName} cannot be an attribute, because PHP cannot instantiate it`,
    );
  }
  const dynamic = findAttribute(decl, 'allowdynamicproperties');
  if (dynamic && (decl.isReadonly || symbol.flavor !== 'class')) {
    check.report('InvalidAttribute', dynamic.name, `${displayName} cannot have dynamic properties`);
  }
}
