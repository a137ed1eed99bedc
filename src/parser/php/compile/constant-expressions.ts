// Checks the expressions that PHP evaluates without running code: defaults, constants and attribute arguments.
import type { Expr, ExprOf, Name } from '../ast.js';
import type { Parser } from '../parser.js';
import { type Feature, needs } from './features.js';

/** A `member` is a class constant, an enum case or a property's default, which cannot make an object. */
type Site = 'member' | 'initializer' | 'static';

interface Allowed {
  parts: (Expr | undefined)[];
  feature?: Feature;
}

const LEAF: Allowed = { parts: [] };
const CLOSURE: Allowed = { parts: [], feature: 'constantClosure' };

export function checkConstantExpression(parser: Parser, root: Expr | undefined, site: Site): void {
  // A chain of operators may be deeper than the stack.
  for (const waiting = [root]; waiting.length > 0;) {
    const value = waiting.pop();
    if (value === undefined) continue;
    const allowed = allowanceOf(value, site);
    if (site === 'static' && (!allowed || (allowed.feature && allowed.feature !== 'newInInitializer')))
      return void needs(parser, 'staticInitializer', value);
    if (!allowed) return parser.reject(value, `A constant expression cannot hold ${describe(value)}`);
    if (allowed.feature && !needs(parser, allowed.feature, value)) return;
    for (const part of allowed.parts) waiting.push(part);
  }
}

function isFixedName(name: Name | Expr | ExprOf<'new'>['class']): boolean {
  return name.kind === 'string' || (name.kind === 'name' && name.name !== 'static');
}

function allowanceOf(value: Expr, site: Site): Allowed | false {
  switch (value.kind) {
    case 'int':
    case 'float':
    case 'string':
    case 'bool':
    case 'null':
    case 'constant':
    case 'magic-constant':
      return LEAF;
    case 'array':
      return { parts: value.items.flatMap((item) => [item?.key, item?.value]) };
    case 'offset':
      return { parts: [value.target, value.index] };
    case 'unary':
      return value.operator !== '@' && { parts: [value.operand] };
    case 'binary':
      return value.operator !== '|>' && { parts: [value.left, value.right] };
    case 'ternary':
      return { parts: [value.test, value.then, value.else] };
    case 'class-constant':
      return isFixedName(value.class) && (value.name.kind === 'identifier' ? LEAF : { parts: [value.name] });
    case 'property':
      return {
        parts: [value.target, value.name.kind === 'identifier' ? undefined : value.name],
        feature: 'constantProperty',
      };
    case 'cast':
      return (value.to !== 'object' || site !== 'member') && { parts: [value.operand], feature: 'constantCast' };
    case 'new':
      if (site === 'member' || !isFixedName(value.class) || value.args.some(({ spread }) => spread)) return false;
      return { parts: value.args.map((arg) => arg.value), feature: 'newInInitializer' };
    case 'closure':
      return value.isStatic && !value.isArrow && value.uses.length === 0 && CLOSURE;
    case 'call':
      return value.isReference && isFixedName(value.callee) && CLOSURE;
    case 'static-call':
      return value.isReference && isFixedName(value.class) && CLOSURE;
    default:
      return false;
  }
}

const DESCRIPTIONS: Partial<Record<Expr['kind'], string>> = {
  variable: 'a variable',
  interpolation: 'a variable',
  'static-property': 'a static property',
  'class-constant': 'static:: or a computed class name',
  call: 'a call',
  'method-call': 'a call',
  'static-call': 'a call',
  new: 'this use of new',
  closure: 'a closure, other than a static function that captures nothing',
};

function describe({ kind }: Expr): string {
  return DESCRIPTIONS[kind] ?? 'this operation';
}
