// Reads arguments and function calls, and notes the calls that declare something.
import type { Argument, Expr, ExprOf, Identifier, Name } from './ast.js';
import { documentClosure, documentExpression } from './comments.js';
import { needs } from './compile/features.js';
import { checkArguments } from './compile/parameters.js';
import type { Parser } from './parser.js';
import { T } from './tokens.js';

/** Returns undefined for the first-class callable form, `(...)`. */
export function readArguments(parser: Parser): Argument[] | undefined {
  const { start } = parser;
  parser.take('(');
  if (parser.at(T.T_ELLIPSIS) && parser.peek() === ')') {
    needs(parser, 'callable', parser.next().next().spanFrom(start));
    return undefined;
  }
  const args = parser.readCommaList(')', readArgument);
  checkArguments(parser, args);
  return args;
}

export function readConstructorArguments(parser: Parser): Argument[] {
  if (!parser.at('(')) return [];
  return readArguments(parser) ?? parser.raiseError("A 'new' expression cannot be a first-class callable");
}

function readArgument(parser: Parser): Argument {
  const { start } = parser;
  const comments = parser.claimComments();
  let name: Identifier | undefined;
  if (parser.lexer.isWord && parser.peek() === ':') {
    name = parser.readIdentifier();
    parser.next();
  }
  const spread = name === undefined && parser.is_variadic();
  const value = parser.read_expr();
  if (comments !== undefined) {
    documentExpression(parser, value, comments);
    documentClosure(value, value.doc);
  }
  return { start, end: parser.end, value, name, spread };
}

export function readCall(parser: Parser, start: number, callee: Name | Expr): ExprOf<'call'> {
  const args = readArguments(parser);
  if (callee.kind === 'name' && args !== undefined) noteCall(parser, start, callee, args);
  return { kind: 'call', start, end: parser.end, callee, args: args ?? [], isReference: args === undefined };
}

function noteCall(parser: Parser, start: number, callee: Name, args: Argument[]): void {
  switch ((callee.fallback ?? callee.name).toLowerCase()) {
    case 'func_get_args':
    case 'func_get_arg':
    case 'func_num_args':
      parser.body.readsAllArguments = true;
      break;
    case 'define':
      noteDefine(parser, start, argumentAt(args, 0, 'constant_name'), argumentAt(args, 1, 'value'));
      break;
    case 'class_alias': {
      const original = literalName(argumentAt(args, 0, 'class'));
      const alias = literalName(argumentAt(args, 1, 'alias'));
      if (original !== undefined && alias !== undefined) parser.file.classAliases.push({ original, alias });
    }
  }
}

function noteDefine(parser: Parser, start: number, written: Expr | undefined, value: Expr | undefined): void {
  const fullName = literalName(written);
  if (written === undefined || fullName === undefined || value === undefined) return;
  const name: Name = { kind: 'name', start: written.start, end: written.end, name: fullName, fallback: undefined };
  parser.file.constants.push({ start, end: parser.end, name, value, doc: undefined });
}

function argumentAt(args: Argument[], position: number, name: string): Expr | undefined {
  return args.find(
    (arg, index) => !arg.spread && (arg.name === undefined ? index === position : arg.name.name === name),
  )?.value;
}

function literalName(value: Expr | undefined): string | undefined {
  return value === undefined ? undefined : literalText(value)?.replace(/^\\/, '');
}

function literalText(value: Expr): string | undefined {
  if (value.kind === 'string') return value.value;
  if (value.kind === 'binary' && value.operator === '.') {
    const left = literalText(value.left);
    const right = literalText(value.right);
    return left === undefined || right === undefined ? undefined : left + right;
  }
  if (value.kind !== 'class-constant' || value.class.kind !== 'name' || value.name.kind !== 'identifier')
    return undefined;
  return value.name.name === 'class' && !/^(?:self|static|parent)$/.test(value.class.name)
    ? value.class.name
    : undefined;
}
