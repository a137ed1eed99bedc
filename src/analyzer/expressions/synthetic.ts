// Expressions for the paths that docblocks spell, such as `$a->b['c']`.
import type { Expr, Span } from '../../parser/php/ast.js';

const STEP = /->(\w+)(\(\))?|\[(?:'([^']*)'|"([^"]*)"|(-?\d+)|\$(\w+))\]/y;

/** `root` followed by `steps`, or undefined if they cannot be read. */
export function extendExpression(root: Expr, steps: string, { start, end }: Span): Expr | undefined {
  let expr = root;
  for (STEP.lastIndex = 0; STEP.lastIndex < steps.length;) {
    const match = STEP.exec(steps);
    if (!match) return undefined;
    const [, member, call, single, double, digits, variable] = match;
    const name = { kind: 'identifier', name: member ?? '', start, end } as const;
    if (call)
      expr = { kind: 'method-call', target: expr, name, args: [], isReference: false, nullsafe: false, start, end };
    else if (member) expr = { kind: 'property', target: expr, name, nullsafe: false, start, end };
    else if (variable)
      expr = { kind: 'offset', target: expr, index: { kind: 'variable', name: variable, start, end }, start, end };
    else if (digits)
      expr = { kind: 'offset', target: expr, index: { kind: 'int', value: Number(digits), start, end }, start, end };
    else
      expr = {
        kind: 'offset',
        target: expr,
        index: { kind: 'string', value: single ?? double ?? '', start, end },
        start,
        end,
      };
  }
  return expr;
}

export function expressionAt(path: string, at: Span): Expr | undefined {
  const [, owner, name, steps = ''] = /^(?:\\?([\w\\]+)::)?\$([\w\x80-\xff]+)(.*)$/.exec(path) ?? [];
  if (name === undefined) return undefined;
  const { start, end } = at;
  const root: Expr =
    owner === undefined
      ? { kind: 'variable', name, start, end }
      : {
          kind: 'static-property',
          class: { kind: 'name', name: owner, start, end },
          name: { kind: 'identifier', name, start, end },
          start,
          end,
        };
  return extendExpression(root, steps, at);
}
