// The results of the static methods that PHP gives an enum, which its cases decide.
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { listOf, tupleOf } from '../../types/arrays.js';
import { LIMITS } from '../../types/limits.js';
import type { Type } from '../../types/model.js';
import { enumCase } from '../../types/objects.js';
import { literalValue } from '../../types/scalars.js';
import { nullable, union } from '../../types/union.js';

/** Undefined where the cases tell no more than the signature. */
export function enumResult(symbol: ClassSymbol, method: string, argument: Type | undefined): Type | undefined {
  const key = method.toLowerCase();
  if (key === 'cases') {
    const cases = symbol.decl.cases.map(({ name }) => enumCase(symbol.name, name.name));
    return cases.length <= LIMITS.shapeFields ? tupleOf(cases) : listOf(union(cases), true);
  }
  const wanted = argument && literalValue(argument);
  const [name] =
    (wanted !== undefined && [...symbol.caseValues].find(([, value]) => value && literalValue(value) === wanted)) || [];
  if (name === undefined) return undefined;
  // `tryFrom` stays nullable, so that a test of its result is not reported as redundant.
  return key === 'from' ? enumCase(symbol.name, name) : nullable(enumCase(symbol.name, name));
}
