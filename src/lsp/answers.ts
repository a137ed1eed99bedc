// Puts issues, types and members into the protocol's forms.
import {
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Hover,
  MarkupKind,
} from 'vscode-languageserver';
import type { Issue } from '../issues/issue.js';
import type { Completion } from '../host/watch/cursor.js';
import type { Snapshot } from './snapshot.js';

const ITEM_KINDS = {
  method: CompletionItemKind.Method,
  property: CompletionItemKind.Property,
  constant: CompletionItemKind.Constant,
  case: CompletionItemKind.EnumMember,
};

export function diagnosticOf(
  { type, severity, message, reasons, link, from, to }: Issue,
  snapshot: Snapshot,
): Diagnostic {
  // A baseline's errors are information too, and may be many, so only a trace that was asked for is more than a hint.
  const mild = type === 'Trace' ? DiagnosticSeverity.Information : DiagnosticSeverity.Hint;
  return {
    source: 'canticle',
    code: type,
    ...(link !== '' && { codeDescription: { href: link } }),
    severity: severity === 'error' ? DiagnosticSeverity.Error : mild,
    message: [message, ...reasons].join('\n'),
    range: snapshot.rangeOf(from, to),
  };
}

export function hoverOf(
  { text, start, end }: { text: string; start: number; end: number },
  snapshot: Snapshot,
  takesMarkdown: boolean,
): Hover {
  const contents = takesMarkdown
    ? { kind: MarkupKind.Markdown, value: `\`\`\`php\n${text}\n\`\`\`` }
    : { kind: MarkupKind.PlainText, value: text };
  return { contents, range: snapshot.rangeOf(start, end) };
}

export function itemsOf({ typed, members }: Completion, snapshot: Snapshot): CompletionItem[] {
  const range = snapshot.rangeOf(typed.start, typed.end);
  return members.map(({ kind, name, detail }) => ({
    label: name,
    kind: ITEM_KINDS[kind],
    detail,
    textEdit: { range, newText: name },
  }));
}
