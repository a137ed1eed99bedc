// Gives comments to the nodes that follow them.
import type { Comment, Expr } from './ast.js';
import type { Parser } from './parser.js';

export function lastDoc(comments: Comment[] | undefined): Comment | undefined {
  return comments?.findLast((comment) => comment.isDoc);
}

/** Records that the node just read is the one that `comments` stand before. */
export function setOwner(parser: Parser, comments: Comment[] | undefined): void {
  if (comments !== undefined) for (const comment of comments) comment.ownerEnd = parser.end;
}

/** Adds the comments before the current token, for those that stand among attributes and modifiers. */
export function claimMore(parser: Parser, comments: Comment[]): void {
  const more = parser.claimComments();
  if (more !== undefined) for (const comment of more) comments.push(comment);
}

export function documentExpression(parser: Parser, value: Expr, comments: Comment[]): void {
  setOwner(parser, comments);
  const doc = lastDoc(comments);
  if (doc !== undefined) value.doc ??= doc;
}

/** A docblock before `$f = function…` or `return function…` also describes the closure. */
export function documentClosure(value: Expr | undefined, doc: Comment | undefined): void {
  let inner = value;
  while (inner?.kind === 'assign' || inner?.kind === 'compound-assign') inner = inner.value;
  if (inner?.kind === 'closure') inner.fn.doc ??= doc;
}
