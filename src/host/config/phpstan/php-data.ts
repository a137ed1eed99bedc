// Reads an included PHP file, such as a baseline, as data. Nothing in it is run.
import { dirname } from 'node:path';
import { NEWEST_PHP } from '../../../engine/php-version.js';
import { parseSource } from '../../../engine/source-file.js';
import { InputError } from '../../../issues/input-error.js';
import { toText } from '../../../issues/text.js';
import type { Expr } from '../../../parser/php/ast.js';
import { readSource } from '../../files/read-source.js';
import { appenderTo, type Neon, type NeonMap } from '../neon/parse.js';
import { literal } from './parameters.js';

/** Gives undefined for a file that does more than build an array from literals. */
export function readPhpData(path: string): Neon | undefined {
  const source = readSource(dirname(path), path);
  const { statements, fault } = parseSource(source, NEWEST_PHP);
  if (fault) {
    const line = source.bytes.slice(0, fault.start).split('\n').length;
    throw new InputError(`${path} is not valid PHP: ${toText(fault.message)} on line ${line}`);
  }
  let isData = true;
  const refuse = (): null => ((isData = false), null);
  const variables = new Map<string, Neon>();
  const valueOf = (node: Expr): Neon => {
    if (node.kind === 'string') return toText(node.value);
    if (node.kind === 'int' || node.kind === 'bool') return node.value;
    if (node.kind === 'variable') return variables.get(node.name) ?? refuse();
    if (node.kind === 'magic-constant' && node.name === '__DIR__') return literal(dirname(path));
    if (node.kind === 'binary' && node.operator === '.') return `${valueOf(node.left)}${valueOf(node.right)}`;
    if (node.kind !== 'array') return refuse();
    const map: NeonMap = new Map();
    const append = appenderTo(map);
    for (const item of node.items) {
      if (!item || item.spread) return refuse();
      if (item.key) map.set(String(valueOf(item.key)), valueOf(item.value));
      else append(valueOf(item.value));
    }
    return map;
  };
  const assign = (target: Expr, value: Neon): void => {
    if (target.kind === 'variable') return void variables.set(target.name, value);
    const list = target.kind === 'offset' && !target.index && valueOf(target.target);
    if (list instanceof Map) list.set(list.size, value);
    else refuse();
  };
  for (const statement of statements) {
    if (statement.kind === 'return' && statement.value) {
      const value = valueOf(statement.value);
      return isData ? value : undefined;
    }
    if (statement.kind === 'expression' && statement.value.kind === 'assign')
      assign(statement.value.target, valueOf(statement.value.value));
    else if (statement.kind !== 'nop') refuse();
  }
  return undefined;
}
