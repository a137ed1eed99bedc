// Hover and completion at a cursor, in text that need not be valid PHP.
import { type Hover, hoverAt } from '../../analyzer/editor/hover.js';
import { type MemberSuggestion, membersAt } from '../../analyzer/editor/members.js';
import { toText } from '../../issues/text.js';
import type { Span } from '../../parser/php/ast.js';
import { repair } from '../../parser/php/repair.js';
import type { Workspace } from '../workspace.js';

export interface Cursor {
  readonly path: string;
  /** One character per byte. */
  readonly bytes: string;
  readonly offset: number;
}

export interface Completion {
  /** The part of a name that is already typed. */
  readonly typed: Span;
  readonly members: readonly MemberSuggestion[];
}

const MARKER = 'canticle_cursor_';
const NAME_BYTE = /[\w\x80-\xff]/;

export function hover(workspace: Workspace, cursor: Cursor): Hover | undefined {
  if (!/\S/.test(cursor.bytes.charAt(cursor.offset))) return undefined;
  const written = workspace.inspect(cursor.path, cursor.bytes);
  const repaired = written.tree.fault ? repair(cursor, written.options.phpVersion) : cursor;
  const found =
    repaired &&
    hoverAt(repaired === cursor ? written : workspace.inspect(cursor.path, repaired.bytes), repaired.offset);
  if (!found) return undefined;
  const shift = repaired.offset - cursor.offset;
  return {
    start: Math.max(0, found.start - shift),
    end: Math.min(cursor.bytes.length, found.end - shift),
    text: toText(found.text),
  };
}

export function complete(workspace: Workspace, { path, bytes, offset }: Cursor): Completion {
  let [nameStart, nameEnd] = [offset, offset];
  while (NAME_BYTE.test(bytes.charAt(nameStart - 1))) nameStart--;
  while (NAME_BYTE.test(bytes.charAt(nameEnd))) nameEnd++;
  const start = bytes.endsWith('::$', nameStart) ? nameStart - 1 : nameStart;
  const followsOperator = ['->', '::'].includes(bytes.slice(0, start).trimEnd().slice(-2));
  const marked = { bytes: bytes.slice(0, nameStart) + MARKER + bytes.slice(nameEnd), offset: nameStart };
  const repaired = followsOperator ? repair(marked, workspace.project.options.phpVersion) : undefined;
  const members = repaired ? membersAt(workspace.inspect(path, repaired.bytes), MARKER) : [];
  return {
    typed: { start, end: offset },
    members: members.map(({ kind, name, detail }) => ({ kind, name: toText(name), detail: toText(detail) })),
  };
}
