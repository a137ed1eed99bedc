// Types for the parts of php-parser 3.7.0 that we extend. Its own declarations leave these out.

declare module 'php-parser/src/tokens.js' {
  type Keyword =
    | 'ABSTRACT'
    | 'ARRAY'
    | 'AS'
    | 'CALLABLE'
    | 'CASE'
    | 'CLASS'
    | 'CLONE'
    | 'CONST'
    | 'DECLARE'
    | 'DEFAULT'
    | 'ECHO'
    | 'ELSE'
    | 'ELSEIF'
    | 'EMPTY'
    | 'ENDDECLARE'
    | 'ENDFOR'
    | 'ENDFOREACH'
    | 'ENDIF'
    | 'ENDSWITCH'
    | 'ENDWHILE'
    | 'ENUM'
    | 'EVAL'
    | 'EXIT'
    | 'EXTENDS'
    | 'FINAL'
    | 'FN'
    | 'FUNCTION'
    | 'HALT_COMPILER'
    | 'IMPLEMENTS'
    | 'INCLUDE'
    | 'INCLUDE_ONCE'
    | 'INSTANCEOF'
    | 'INSTEADOF'
    | 'INTERFACE'
    | 'ISSET'
    | 'LIST'
    | 'MATCH'
    | 'NAMESPACE'
    | 'NEW'
    | 'PRINT'
    | 'PRIVATE'
    | 'PROTECTED'
    | 'PUBLIC'
    | 'READ_ONLY'
    | 'REQUIRE'
    | 'REQUIRE_ONCE'
    | 'STATIC'
    | 'THROW'
    | 'TRAIT'
    | 'USE'
    | 'VAR'
    | 'YIELD'
    | 'YIELD_FROM';
  type Operator =
    | `${'PLUS' | 'MINUS' | 'MUL' | 'DIV' | 'MOD' | 'POW' | 'CONCAT' | 'AND' | 'OR' | 'XOR' | 'SL' | 'SR' | 'COALESCE'}_EQUAL`
    | `IS_${'EQUAL' | 'NOT_EQUAL' | 'IDENTICAL' | 'NOT_IDENTICAL' | 'SMALLER_OR_EQUAL' | 'GREATER_OR_EQUAL'}`
    | `${'INT' | 'DOUBLE' | 'STRING' | 'ARRAY' | 'OBJECT' | 'BOOL' | 'UNSET'}_CAST`
    | `LOGICAL_${'AND' | 'OR' | 'XOR'}`
    | `BOOLEAN_${'AND' | 'OR'}`
    | 'INC'
    | 'DEC'
    | 'SL'
    | 'SR'
    | 'POW'
    | 'COALESCE'
    | 'SPACESHIP'
    | 'PIPE'
    | 'ELLIPSIS'
    | 'ATTRIBUTE'
    | 'NS_SEPARATOR'
    | 'DOUBLE_ARROW'
    | 'DOUBLE_COLON'
    | 'OBJECT_OPERATOR'
    | 'NULLSAFE_OBJECT_OPERATOR';
  type Value =
    | 'VARIABLE'
    | 'STRING'
    | `NAME_${'QUALIFIED' | 'FULLY_QUALIFIED' | 'RELATIVE'}`
    | 'LNUMBER'
    | 'DNUMBER'
    | 'CONSTANT_ENCAPSED_STRING'
    | 'START_HEREDOC'
    | 'INLINE_HTML'
    | 'LINE'
    | 'FILE'
    | 'DIR'
    | `${'CLASS' | 'TRAIT' | 'METHOD' | 'FUNC' | 'NS'}_C`;

  const tokens: { names: Record<`T_${Keyword | Operator | Value}`, number>; values: Record<number, string> };
  export default tokens;
}

declare module 'php-parser/src/lexer.js' {
  export default class Lexer {
    constructor(engine: { tokens: object });
    version: number;
    _input: string;
    size: number;
    offset: number;
    keywords: Record<string, number>;
    setInput(source: string): this;
    lex(): number | string;
    input(): string;
    unput(size: number): this;
    consume(size: number): this;
    begin(state: string): this;
    consume_LABEL(): this;
    consume_NUM(): number;
    consume_TOKEN(): number | string;
    is_TOKEN(): boolean;
  }
}

declare module 'php-parser/src/parser.js' {
  /** Each `read_` method returns what the builder that it got from `node` returns. */
  export default class Parser<Lexer, Statement, Expression> {
    constructor(lexer: Lexer, ast: object);
    readonly lexer: Lexer;
    version: number;
    token: number | string;
    text(): string;
    next(): this;
    peek(): number | string;
    node(kind: string): (...parts: never[]) => unknown;
    expect(token: number | string): boolean;
    expectEndOfStatement(): boolean;
    error(expected?: number | string | (number | string)[]): never;
    raiseError(message: string): never;
    is_reference(): boolean;
    is_variadic(): boolean;
    read_list<Item>(item: () => Item, separator: string): Item[];
    read_function_list<Item>(item: () => Item, separator: string): Item[];
    read_array(): Expression;
    read_array_pair_list(isShort: boolean): unknown[];
    read_code_block(isTop: boolean): Statement;
    read_expr(): Expression;
    read_optional_expr(stop: string): Expression | null;
    read_if_expr(): Expression;
    read_foreach_variable(): unknown;
    read_simple_variable(): Expression;
    read_variable(): Expression;
    read_variable_declarations(): unknown[];
    read_namespace_name(): unknown;
    read_statement(): Statement;
    read_inner_statement(): Statement | Statement[];
    read_inner_statements(): Statement[];
    read_short_form(closer: number): Statement;
  }
}
