// Attaches comments to the nodes that follow them.
import type { Comment, Expr } from './ast.js';
import type { Parser } from './parser.js';

export function lastDoc(comments: Comment[] | undefined): Comment | undefined {
  return comments?.findLast((comment) => comment.isDoc);
}

/** Records the node just read as the owner of `comments`. */
export function setOwner(parser: Parser, comments: Comment[] | undefined): void {
  if (comments !== undefined) for (const comment of comments) comment.ownerEnd = parser.end;
}

/** Adds the comments before the current token to `comments`. They may stand between attributes and modifiers. */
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
