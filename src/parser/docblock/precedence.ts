// Decides which tags count where several dialects describe one thing, and which broken tags are reported.
import type { Span } from '../php/ast.js';
import type { DocblockFault, TemplateNode, VarTag } from './ast.js';
import type { TagField, TagRule, TagValue } from './tags.js';

/** A greater dialect wins. */
export const PLAIN = 0,
  PHPSTAN = 1,
  PSALM = 2;

/** One tag as read, with either a value or a fault. The span is that of the tag's name. */
export interface ParsedTag extends Span {
  rule: TagRule;
  dialect: number;
  subject: string;
  value: TagValue<TagField> | undefined;
  fault: DocblockFault | undefined;
}

/** The values that count among the tags of one field. The faults to report are added to `faults`. */
export function applyPrecedence(field: TagField, tags: ParsedTag[], faults: DocblockFault[]): TagValue<TagField>[] {
  const only = tags.length === 1 ? tags[0]?.value : undefined;
  if (only !== undefined) return [only];
  if (field === 'vars') shareVariableName(tags);
  const bySubject = new Map<string, ParsedTag[]>();
  for (const tag of tags) {
    const competing = bySubject.get(tag.subject);
    if (competing) competing.push(tag);
    else bySubject.set(tag.subject, [tag]);
  }
  const chosen: ParsedTag[] = [];
  for (const competing of bySubject.values()) chooseTags(competing, chosen, faults);
  // Order matters for templates: a dialect that lists them all decides it, and otherwise the first mention does.
  if (field === 'templates' && chosen.every(({ dialect }) => dialect === chosen[0]?.dialect)) {
    chosen.sort((a, b) => a.start - b.start);
  }
  return chosen.map((tag) => tag.value as TagValue<TagField>);
}

function chooseTags(competing: ParsedTag[], chosen: ParsedTag[], faults: DocblockFault[]): void {
  let best = -1;
  for (const { dialect, fault } of competing) if (!fault && dialect > best) best = dialect;
  let first: ParsedTag | undefined;
  for (const tag of competing) {
    if (tag.fault) {
      // A broken tag is not reported if a prefixed tag of another dialect replaces it. A plain tag is too imprecise.
      if (best <= PLAIN || best === tag.dialect) faults.push(tag.fault);
    } else if (tag.dialect !== best) {
      continue;
    } else if (first && tag.rule.once) {
      const what = tag.subject === '' ? 'The return type' : `$${tag.subject}`;
      faults.push({
        issue: 'InvalidDocblock',
        start: tag.start,
        end: tag.end,
        message: `${what} is described twice`,
      });
    } else if (first && tag.rule.field === 'templates') {
      const message = `The template ${tag.subject} is declared twice`;
      if (first.rule === tag.rule) faults.push({ issue: 'InvalidDocblock', start: tag.start, end: tag.end, message });
      first.value = mergeTemplates(first.value as TemplateNode, tag.value as TemplateNode);
    } else {
      first ??= tag;
      chosen.push(tag);
    }
  }
}

/** `@template T of Foo` and `@template-widen T` declare one template. */
function mergeTemplates(first: TemplateNode, second: TemplateNode): TemplateNode {
  const variance = first.variance === 'invariant' ? second.variance : first.variance;
  return { ...second, ...first, variance, widens: first.widens || second.widens };
}

/** `@var array $a` and `@psalm-var list<int>` describe one variable, though only one of them names it. */
function shareVariableName(tags: ParsedTag[]): void {
  const named = tags.find(({ subject }) => subject !== '');
  if (!named || tags.some(({ subject }) => subject !== '' && subject !== named.subject)) return;
  for (const tag of tags) {
    if (tag.subject !== '' || tag.dialect === named.dialect) continue;
    tag.subject = named.subject;
    if (tag.value) (tag.value as VarTag).path = named.subject;
  }
}
