// Settles which tags count where several dialects describe one thing, and which broken tags are reported.
import type { Span } from '../php/ast.js';
import type { DocblockFault, TemplateNode, VarTag } from './ast.js';
import type { TagField, TagRule, TagValue } from './tags.js';

/** A greater dialect wins. */
export const PLAIN = 0,
  PHPSTAN = 1,
  PSALM = 2;

/** One tag as read, with either a value or a fault. The span is that of the tag's name. */
export interface Reading extends Span {
  rule: TagRule;
  dialect: number;
  subject: string;
  value: TagValue<TagField> | undefined;
  fault: DocblockFault | undefined;
}

/** The values that count among the readings of one field. Faults that stand are added to `faults`. */
export function settle(field: TagField, readings: Reading[], faults: DocblockFault[]): TagValue<TagField>[] {
  const only = readings.length === 1 ? readings[0]?.value : undefined;
  if (only !== undefined) return [only];
  if (field === 'vars') shareVariableName(readings);
  const bySubject = new Map<string, Reading[]>();
  for (const reading of readings) {
    const rivals = bySubject.get(reading.subject);
    if (rivals) rivals.push(reading);
    else bySubject.set(reading.subject, [reading]);
  }
  const winners: Reading[] = [];
  for (const rivals of bySubject.values()) addWinners(rivals, winners, faults);
  // Order matters for templates: a dialect that lists them all decides it, and otherwise the first mention does.
  if (field === 'templates' && winners.every(({ dialect }) => dialect === winners[0]?.dialect)) {
    winners.sort((a, b) => a.start - b.start);
  }
  return winners.map((winner) => winner.value as TagValue<TagField>);
}

function addWinners(rivals: Reading[], winners: Reading[], faults: DocblockFault[]): void {
  let best = -1;
  for (const { dialect, fault } of rivals) if (!fault && dialect > best) best = dialect;
  let first: Reading | undefined;
  for (const rival of rivals) {
    if (rival.fault) {
      // A tag written for another tool is excused when a prefixed one says the same; a plain one says too little.
      if (best <= PLAIN || best === rival.dialect) faults.push(rival.fault);
    } else if (rival.dialect !== best) {
      continue;
    } else if (first && rival.rule.once) {
      const what = rival.subject === '' ? 'The return type' : `$${rival.subject}`;
      faults.push({
        issue: 'InvalidDocblock',
        start: rival.start,
        end: rival.end,
        message: `${what} is described twice`,
      });
    } else if (first && rival.rule.field === 'templates') {
      const message = `The template ${rival.subject} is declared twice`;
      if (first.rule === rival.rule)
        faults.push({ issue: 'InvalidDocblock', start: rival.start, end: rival.end, message });
      first.value = mergeTemplates(first.value as TemplateNode, rival.value as TemplateNode);
    } else {
      first ??= rival;
      winners.push(rival);
    }
  }
}

/** `@template T of Foo` and `@template-widen T` declare one template. */
function mergeTemplates(first: TemplateNode, second: TemplateNode): TemplateNode {
  const variance = first.variance === 'invariant' ? second.variance : first.variance;
  return { ...second, ...first, variance, widens: first.widens || second.widens };
}

/** `@var array $a` and `@psalm-var list<int>` describe one variable, though only one of them names it. */
function shareVariableName(readings: Reading[]): void {
  const named = readings.find(({ subject }) => subject !== '');
  if (!named || readings.some(({ subject }) => subject !== '' && subject !== named.subject)) return;
  for (const reading of readings) {
    if (reading.subject !== '' || reading.dialect === named.dialect) continue;
    reading.subject = named.subject;
    if (reading.value) (reading.value as VarTag).path = named.subject;
  }
}
