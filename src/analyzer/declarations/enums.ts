// Checks an enum's backing type, its cases, and the methods that PHP forbids it.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { resolveNativeType } from '../../symbols/resolve/native-type.js';
import { isSubtype } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { isError, literalValue } from '../../types/scalars.js';
import { inferStandalone } from '../bodies.js';
import type { FileCheck } from '../file-check.js';
import { checkAttributes } from './attributes.js';

const FORBIDDEN_METHODS = new Set([
  'cases',
  '__construct',
  '__destruct',
  '__clone',
  '__get',
  '__set',
  '__unset',
  '__isset',
  '__tostring',
  '__debuginfo',
  '__serialize',
  '__unserialize',
  '__sleep',
  '__wakeup',
  '__set_state',
]);
const FORBIDDEN_WHEN_BACKED = new Set(['from', 'tryfrom']);

export function checkEnum(check: FileCheck, symbol: ClassSymbol): void {
  const { backingType } = symbol.decl;
  for (const [key, { name, decl, scope }] of symbol.methods) {
    // A trait may declare as abstract the methods that PHP gives an enum.
    if (decl.isAbstract && scope.host !== symbol) continue;
    if (FORBIDDEN_METHODS.has(key) || (backingType && FORBIDDEN_WHEN_BACKED.has(key))) {
      check.report(
        'InvalidEnumMethod',
        scope.host === symbol ? decl.name : symbol.decl.name,
        `An enum cannot declare the method ${name}`,
      );
    }
  }
  const backing = backingType && resolveNativeType(backingType, symbol.scope);
  if (backingType && backing && backing.kind !== 'int' && backing.kind !== 'string') {
    check.report(
      'InvalidEnumBackingType',
      backingType,
      `An enum is backed by int or string, not ${printType(backing)}`,
    );
  } else {
    checkCases(check, symbol, backing);
  }
}

function checkCases(check: FileCheck, symbol: ClassSymbol, backing: Type | undefined): void {
  const owners = new Map<unknown, string>();
  for (const each of symbol.decl.cases) {
    const name = `${symbol.displayName}::${each.name.name}`;
    checkAttributes(check, each.attributes, 'class constant', symbol.scope);
    const value = each.value && inferStandalone(check, symbol.scope, each.value);
    if (!value || !backing) {
      if (value) check.report('InvalidEnumCaseValue', each, `${name} has a value, but its enum has no backing type`);
      if (backing) check.report('InvalidEnumCaseValue', each, `${name} needs a value, because its enum is backed`);
      continue;
    }
    if (!isError(value) && !isSubtype(check.codebase, value, backing)) {
      check.report(
        'InvalidEnumCaseValue',
        each,
        `${name} must have a value of type ${printType(backing)}, not ${printType(value)}`,
      );
    }
    const literal = literalValue(value);
    const owner = owners.get(literal);
    if (owner) check.report('DuplicateEnumCaseValue', each, `${name} has the same value as ${owner}`);
    else if (literal !== undefined) owners.set(literal, name);
  }
}
