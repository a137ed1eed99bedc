// Recognizes a constructor that has no side effects, though it does not say so.
import type { Expr, Stmt } from '../../parser/php/ast.js';
import type { Method } from '../../symbols/callee.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { isThis } from '../../symbols/syntax.js';

const PLAIN_VALUES = new Set<Expr['kind']>([
  'variable',
  'constant',
  'class-constant',
  'int',
  'float',
  'string',
  'bool',
  'null',
]);

function storesPlainValue(statement: Stmt): boolean {
  const write = statement.kind === 'expression' ? statement.value : undefined;
  return (
    write?.kind === 'assign' &&
    write.target.kind === 'property' &&
    isThis(write.target.target) &&
    PLAIN_VALUES.has(write.value.kind)
  );
}

/** Whether this is a constructor that only stores its arguments, or constants, in the new object. */
export function onlyStores(method: Method): boolean {
  if (!(method instanceof MethodSymbol) || method.name !== '__construct' || method.isBuiltin) return false;
  return !method.doc.flags.has('impure') && (method.decl.body?.every(storesPlainValue) ?? false);
}
