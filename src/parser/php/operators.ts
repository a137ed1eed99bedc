// PHP's operators and how tightly each binds.
import type { BinaryOperator, CastTarget } from './ast.js';
import { T, type Token } from './tokens.js';

/** Loosest first, as in PHP 8. */
export const LEVEL = {
  throw: 1,
  include: 2,
  or: 3,
  xor: 4,
  and: 5,
  print: 6,
  yield: 7,
  assign: 8,
  ternary: 9,
  coalesce: 10,
  booleanOr: 11,
  booleanAnd: 12,
  bitOr: 13,
  bitXor: 14,
  bitAnd: 15,
  equality: 16,
  comparison: 17,
  pipe: 18,
  concat: 19,
  shift: 20,
  sum: 21,
  product: 22,
  not: 23,
  instanceof: 24,
  unary: 25,
  power: 26,
  clone: 27,
} as const;

export interface Infix {
  operator: BinaryOperator | '?' | 'instanceof';
  level: number;
  grouping: 'left' | 'right' | 'none';
}

const INFIX_ROWS: [number, Infix['grouping'], ...[Token, Infix['operator']][]][] = [
  [LEVEL.or, 'left', [T.T_LOGICAL_OR, '||']],
  [LEVEL.xor, 'left', [T.T_LOGICAL_XOR, 'xor']],
  [LEVEL.and, 'left', [T.T_LOGICAL_AND, '&&']],
  [LEVEL.ternary, 'left', ['?', '?']],
  [LEVEL.coalesce, 'right', [T.T_COALESCE, '??']],
  [LEVEL.booleanOr, 'left', [T.T_BOOLEAN_OR, '||']],
  [LEVEL.booleanAnd, 'left', [T.T_BOOLEAN_AND, '&&']],
  [LEVEL.bitOr, 'left', ['|', '|']],
  [LEVEL.bitXor, 'left', ['^', '^']],
  [LEVEL.bitAnd, 'left', ['&', '&']],
  [LEVEL.equality, 'none', [T.T_IS_EQUAL, '=='], [T.T_IS_NOT_EQUAL, '!='], [T.T_SPACESHIP, '<=>']],
  [LEVEL.equality, 'none', [T.T_IS_IDENTICAL, '==='], [T.T_IS_NOT_IDENTICAL, '!==']],
  [LEVEL.comparison, 'none', ['<', '<'], ['>', '>'], [T.T_IS_SMALLER_OR_EQUAL, '<='], [T.T_IS_GREATER_OR_EQUAL, '>=']],
  [LEVEL.pipe, 'left', [T.T_PIPE, '|>']],
  [LEVEL.concat, 'left', ['.', '.']],
  [LEVEL.shift, 'left', [T.T_SL, '<<'], [T.T_SR, '>>']],
  [LEVEL.sum, 'left', ['+', '+'], ['-', '-']],
  [LEVEL.product, 'left', ['*', '*'], ['/', '/'], ['%', '%']],
  [LEVEL.instanceof, 'left', [T.T_INSTANCEOF, 'instanceof']],
  [LEVEL.power, 'right', [T.T_POW, '**']],
];

export const INFIX = new Map<Token, Infix>(
  INFIX_ROWS.flatMap(([level, grouping, ...operators]) =>
    operators.map(([token, operator]): [Token, Infix] => [token, { operator, level, grouping }]),
  ),
);

/** Before PHP 8, `.` bound as tightly as `+`. */
export const INFIX_BEFORE_8 = new Map<Token, Infix>([
  ...INFIX,
  ['.', { operator: '.', level: LEVEL.sum, grouping: 'left' }],
]);

export const COMPOUND_ASSIGNMENTS = new Map<Token, BinaryOperator>([
  [T.T_PLUS_EQUAL, '+'],
  [T.T_MINUS_EQUAL, '-'],
  [T.T_MUL_EQUAL, '*'],
  [T.T_DIV_EQUAL, '/'],
  [T.T_MOD_EQUAL, '%'],
  [T.T_POW_EQUAL, '**'],
  [T.T_CONCAT_EQUAL, '.'],
  [T.T_AND_EQUAL, '&'],
  [T.T_OR_EQUAL, '|'],
  [T.T_XOR_EQUAL, '^'],
  [T.T_SL_EQUAL, '<<'],
  [T.T_SR_EQUAL, '>>'],
  [T.T_COALESCE_EQUAL, '??'],
]);

export const CASTS = new Map<Token, CastTarget>([
  [T.T_INT_CAST, 'int'],
  [T.T_DOUBLE_CAST, 'float'],
  [T.T_STRING_CAST, 'string'],
  [T.T_BOOL_CAST, 'bool'],
  [T.T_ARRAY_CAST, 'array'],
  [T.T_OBJECT_CAST, 'object'],
  [T.T_UNSET_CAST, 'unset'],
]);
