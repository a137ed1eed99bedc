// Checks the lists of parameters, captured variables and arguments. The analyzer reports a repeated parameter, and a
// positional argument after a named one in a call.
import type { Argument, ExprOf, Param, Span } from '../ast.js';
import type { Parser } from '../parser.js';
import { checkConstantExpression } from './constant-expressions.js';
import { needs } from './features.js';
import { allowAppends } from './writes.js';

const RESERVED_VARIABLE = /^(?:this|GLOBALS|_(?:GET|POST|COOKIE|FILES|SERVER|ENV|REQUEST|SESSION))$/;

export function checkParams(parser: Parser, params: Param[], isConstructor: boolean): void {
  for (const param of params) {
    const { name, type } = param;
    if (RESERVED_VARIABLE.test(name.name)) parser.reject(name, `$${name.name} cannot be a parameter`);
    if (param.variadic && param !== params.at(-1)) parser.reject(name, 'Only the last parameter can be variadic');
    if (param.variadic && param.default) parser.reject(name, 'A variadic parameter cannot have a default');
    if (param.promotion && !isConstructor) parser.reject(name, 'Only a constructor can promote a parameter');
    if (type?.kind === 'intersection' && param.default?.kind === 'null') needs(parser, 'dnfType', param);
    checkConstantExpression(parser, param.default, 'initializer');
  }
}

export function checkCaptures(parser: Parser, uses: ExprOf<'closure'>['uses']): void {
  const seen = new Set<string>();
  for (const use of uses) {
    if (RESERVED_VARIABLE.test(use.name)) parser.reject(use, `$${use.name} cannot be captured`);
    else if (seen.has(use.name)) parser.reject(use, `$${use.name} is captured twice`);
    seen.add(use.name);
  }
}

export function checkArguments(parser: Parser, args: Argument[]): void {
  let followsSpread = false;
  for (const arg of args) {
    if (arg.spread) {
      followsSpread = true;
      continue;
    }
    // The parameter may be a reference.
    allowAppends(parser, arg.value);
    if (arg.name) needs(parser, followsSpread ? 'namedAfterSpread' : 'namedArgument', arg.name);
    else if (followsSpread) parser.reject(arg, 'A positional argument cannot follow an unpacked one');
  }
}

/** `args` is undefined for `(...)`. */
export function checkAttributeArguments(parser: Parser, at: Span, args: Argument[] | undefined): void {
  if (!args || args.some(({ spread }) => spread)) return parser.reject(at, 'An attribute cannot take ...');
  const names = new Set<string>();
  for (const { name, value } of args) {
    checkConstantExpression(parser, value, 'initializer');
    if (!name && names.size > 0) parser.reject(value, 'A positional argument cannot follow a named one');
    if (name && names.has(name.name)) parser.reject(name, `The argument ${name.name} is given twice`);
    if (name) names.add(name.name);
  }
}
