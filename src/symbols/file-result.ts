// The value that a required file returns.

import type { Expr } from '../parser/php/ast.js';
import type { Type } from '../types/model.js';
import { MIXED, isError } from '../types/scalars.js';
import { Feature, featuresOf, mapChildren } from '../types/traverse.js';
import { constantType } from './constant-expression.js';
import { pathFromFile } from './required-paths.js';
import type { TypeScope } from './resolve/scope.js';
import { someNode } from './syntax.js';

/** Known if the path starts at the requiring file, and the required one's only `return` is its last statement. */
export function resultOfFile(path: Expr, { codebase, file }: TypeScope): Type {
  const way = pathFromFile(path);
  const scope = way === undefined ? undefined : codebase.findFile(file, way);
  const statements = (scope?.file.statements ?? []).flatMap((each) => (each.kind === 'namespace' ? each.body : [each]));
  const [last, ...earlier] = statements.filter(({ kind }) => kind !== 'declaration').reverse();
  if (!scope || last?.kind !== 'return' || !last.value || someNode(earlier, ({ kind }) => kind === 'return'))
    return MIXED;
  return withUnknownParts(constantType(last.value, scope));
}

/** What a constant expression cannot hold, such as a variable, is of unknown type. */
function withUnknownParts(type: Type): Type {
  if (!(featuresOf(type) & Feature.Error)) return type;
  return isError(type) ? MIXED : mapChildren(type, withUnknownParts);
}
