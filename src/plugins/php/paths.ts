// basename and dirname of literal paths.
import type { Call } from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { refinedString, stringLiteral, StringTrait } from '../../types/scalars.js';
import { intAt, stringAt, stringsOf, typeAt, type Rules } from './arguments.js';

function basename(path: string, suffix: string): string {
  const name = path.split('/').findLast((part) => part !== '') ?? '';
  return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
}

function dirname(path: string, levels: number): string {
  if (path === '' || levels === 0) return path;
  const parent = path.replace(/\/*[^/]*\/*$/, '') || (path.startsWith('/') ? '/' : '.');
  return parent === path ? path : dirname(parent, levels - 1);
}

/**
 * The result for one literal path, or what the results for several share.
 * A path with a backslash or a drive is left to the stub, since its result depends on the system.
 */
function evaluate(call: Call, change: (path: string) => string): Type | undefined {
  const paths = stringsOf(typeAt(call, 0));
  if (!paths || paths.some((path) => /[\\:]/.test(path))) return undefined;
  const results = paths.map((path) => stringLiteral(change(path)));
  if (results.length === 1) return results[0];
  return refinedString(
    results.reduce((traits, result) => traits & result.traits, StringTrait.NonEmpty | StringTrait.NonFalsy),
  );
}

export const PATHS: Rules = {
  basename: {
    returns(call) {
      const suffix = call.args[1] ? stringAt(call, 1) : '';
      return suffix === undefined ? undefined : evaluate(call, (path) => basename(path, suffix));
    },
  },
  dirname: {
    returns(call) {
      const levels = intAt(call, 1, 1);
      return levels === undefined || levels < 1 ? undefined : evaluate(call, (path) => dirname(path, levels));
    },
  },
};
