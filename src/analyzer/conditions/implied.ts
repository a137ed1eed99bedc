// Derives the assertions that a conditional return type implies.
import type { Assertion, Parameter, Type } from '../../types/model.js';
import { literalValue } from '../../types/scalars.js';

/** `($x is A ? never : …)` returns only if `$x` is no `A`; `($x is A ? true : false)` tests whether it is one. */
export function impliedAssertions(params: readonly Parameter[], returns: Type): Assertion[] {
  if (returns.kind !== 'computed' || returns.operator !== 'conditional') return [];
  const [subject, target, then, otherwise] = returns.operands;
  const root = params.findIndex(
    (param) =>
      subject?.kind === 'template' &&
      (param.subject ?? (param.type.kind === 'template' && param.type.decl)) === subject.decl,
  );
  if (root < 0 || !target || !then || !otherwise) return [];
  const test = target.kind === 'mixed' && target.truthy ? 'truthy' : target;
  const assertion = (when: Assertion['when'], negated: boolean): Assertion => ({
    when,
    root,
    path: '',
    test,
    negated,
    equality: undefined,
  });
  if (then.kind === 'never') return [assertion('always', true), ...impliedAssertions(params, otherwise)];
  if (otherwise.kind === 'never') return [assertion('always', false)];
  const [ifSo, ifNot] = [literalValue(then), literalValue(otherwise)];
  return typeof ifSo === 'boolean' && ifNot === !ifSo ? [assertion('true', !ifSo)] : [];
}
