// What a function asserts without a tag, when all that it does is throw if a test fails.
import type { Expr } from '../parser/php/ast.js';
import type { Assertion, Type } from '../types/model.js';
import { instanceOf } from '../types/objects.js';
import { NULL } from '../types/scalars.js';
import type { FunctionSymbol } from './function-symbol.js';
import { MethodSymbol } from './method-symbol.js';
import { findNamedClass } from './resolve/class-names.js';
import { throwingTests } from './caller-visible-bodies.js';

export function assertionsOfBody(fn: FunctionSymbol): Assertion[] | undefined {
  const tests = throwingTests(fn.decl);
  // An override need not throw.
  if (!tests || (fn instanceof MethodSymbol && fn.visibility !== 'private' && !fn.isFinal && !fn.owner.isFinal))
    return undefined;
  return tests.flatMap((test) => factsOf(fn, test, false));
}

/** What follows when `test` comes out as `outcome`. */
function factsOf(fn: FunctionSymbol, test: Expr, outcome: boolean): Assertion[] {
  if (test.kind === 'unary' && test.operator === '!') return factsOf(fn, test.operand, !outcome);
  if (test.kind === 'instanceof' && test.class.kind === 'name' && test.class.name !== 'static') {
    const symbol = findNamedClass(fn.scope, test.class.name);
    return symbol ? factAbout(fn, test.value, instanceOf(symbol.name), outcome) : [];
  }
  if (test.kind !== 'binary') return [];
  const { operator, left, right } = test;
  if (operator === (outcome ? '&&' : '||')) return [...factsOf(fn, left, outcome), ...factsOf(fn, right, outcome)];
  if ((operator !== '===' && operator !== '!==') || (left.kind !== 'null' && right.kind !== 'null')) return [];
  return factAbout(fn, left.kind === 'null' ? right : left, NULL, outcome === (operator === '==='));
}

function factAbout(fn: FunctionSymbol, subject: Expr, test: Type, holds: boolean, path = ''): Assertion[] {
  if (subject.kind === 'property' && subject.name.kind === 'identifier' && !subject.nullsafe) {
    return factAbout(fn, subject.target, test, holds, `->${subject.name.name}${path}`);
  }
  if (subject.kind !== 'variable') return [];
  const position = fn.decl.params.findIndex((param) => param.name.name === subject.name && !param.variadic);
  const root = subject.name === 'this' ? 'this' : position;
  return root === -1 ? [] : [{ when: 'always', root, path, test, negated: !holds, equality: undefined }];
}
