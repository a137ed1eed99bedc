// Checks where the jumps of one body lead. The analyzer reports a `break` or `continue` that has too few loops.
import type { Span, StmtOf } from '../ast.js';
import type { BodyFacts, Parser } from '../parser.js';

function holds(region: Span, { start }: Span): boolean {
  return region.start <= start && start < region.end;
}

export function checkJumps(parser: Parser, body: BodyFacts): void {
  if (body.jumps.length === 0) return;
  const labels = new Map<string, Span>();
  for (const jump of body.jumps) {
    if (jump.kind !== 'label') continue;
    if (labels.has(jump.name)) parser.reject(jump, `The label ${jump.name} is declared twice`);
    else labels.set(jump.name, jump);
  }
  for (const jump of body.jumps) {
    if (jump.kind === 'label') continue;
    const fault = jump.kind === 'goto' ? gotoFault(body, jump, labels.get(jump.label)) : breakFault(body, jump);
    if (fault) parser.reject(jump, fault);
  }
}

function gotoFault({ loops, finallies }: BodyFacts, jump: StmtOf<'goto'>, label: Span | undefined): string | undefined {
  if (!label) return `There is no label ${jump.label} here`;
  if (loops.some((loop) => holds(loop, label) && !holds(loop, jump))) return 'goto cannot enter a loop or a switch';
  const crosses = finallies.some((block) => holds(block, label) !== holds(block, jump));
  return crosses ? 'goto cannot enter or leave a finally block' : undefined;
}

/** Both lists have inner regions before outer ones. */
function breakFault({ loops, finallies }: BodyFacts, jump: StmtOf<'break' | 'continue'>): string | undefined {
  const block = finallies.find((each) => holds(each, jump));
  const target = block && loops.filter((loop) => holds(loop, jump))[jump.levels - 1];
  return target && !holds(block, target) ? `${jump.kind} cannot leave a finally block` : undefined;
}
