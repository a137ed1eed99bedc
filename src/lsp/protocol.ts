// Converts issues, types and members to the protocol's diagnostics, hovers and completion items.
import {
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Hover,
  MarkupKind,
} from 'vscode-languageserver';
import type { Completion } from '../host/watch/cursor.js';
import type { Issue } from '../issues/issue.js';
import type { DocumentVersion } from './document-version.js';

const ITEM_KINDS = {
  method: CompletionItemKind.Method,
  property: CompletionItemKind.Property,
  constant: CompletionItemKind.Constant,
  case: CompletionItemKind.EnumMember,
};

export function diagnosticOf(
  { type, severity, message, reasons, link, from, to }: Issue,
  document: DocumentVersion,
): Diagnostic {
  // Information other than a trace is only a hint, because it includes a baseline's errors, which may be many.
  const infoSeverity = type === 'Trace' ? DiagnosticSeverity.Information : DiagnosticSeverity.Hint;
  return {
    source: 'canticle',
    code: type,
    ...(link !== '' && { codeDescription: { href: link } }),
    severity: severity === 'error' ? DiagnosticSeverity.Error : infoSeverity,
    message: [message, ...reasons].join('\n'),
    range: document.rangeOf(from, to),
  };
}

export function hoverOf(
  { text, start, end }: { text: string; start: number; end: number },
  document: DocumentVersion,
  takesMarkdown: boolean,
): Hover {
  const contents = takesMarkdown
    ? { kind: MarkupKind.Markdown, value: `\`\`\`php\n${text}\n\`\`\`` }
    : { kind: MarkupKind.PlainText, value: text };
  return { contents, range: document.rangeOf(start, end) };
}

export function itemsOf({ typed, members }: Completion, document: DocumentVersion): CompletionItem[] {
  const range = document.rangeOf(typed.start, typed.end);
  return members.map(({ kind, name, detail }) => ({
    label: name,
    kind: ITEM_KINDS[kind],
    detail,
    textEdit: { range, newText: name },
  }));
}
