// From `@psalm-assert` tags to assertions.
import type { AssertTag } from '../../parser/docblock/ast.js';
import type { Assertion } from '../../types/model.js';
import { resolveType, type DocScope } from './docblock-type.js';

/** The words that test truth, and whether each affirms it. */
const TRUTH_WORDS = new Map([
  ['truthy', true],
  ['non-empty', true],
  ['falsy', false],
  ['empty', false],
]);

/** One spelling for a path, whether it comes from a docblock or from code. */
export function normalizePath(path: string): string {
  return path.replaceAll('"', "'").replace(/->\w+\(\)/g, (call) => call.toLowerCase());
}

export function resolveAssertion(tag: AssertTag, paramNames: readonly string[], scope: DocScope): Assertion {
  const [, variable, rest = ''] = /^\$([\w\x80-\xff]+)(.*)$/.exec(tag.path) ?? [];
  const position = paramNames.indexOf(variable ?? '');
  const root = variable === 'this' ? 'this' : position >= 0 ? position : 'global';
  const whole = tag.path.replace(/^(self|static)(?=::)/, scope.self?.name ?? '$1');
  const affirms = tag.type.kind === 'name' ? TRUTH_WORDS.get(tag.type.name) : undefined;
  return {
    when: tag.when,
    root,
    path: normalizePath(root === 'global' ? whole : rest),
    test: affirms === undefined ? resolveType(tag.type, scope) : 'truthy',
    negated: affirms === false ? !tag.negated : tag.negated,
    equality: tag.equality,
  };
}
