// Makes a program as small as it can while it still shows its fault. The judge is asked about many candidates at once.
import { render } from './code.mjs';
import { usedSource } from './program.mjs';

const edited = (program, edits) => ({ ...program, edits: new Map([...program.edits, ...edits]) });

/** Each edit is a node and a shorter form of it, outer nodes first. */
function possibleEdits(program, passes) {
  const nodes = new Set();
  usedSource(program, (node) => nodes.add(node));
  const length = (node) => render(node, program.edits).length;
  return [...nodes].flatMap((node) =>
    node.simpler.filter((form) => passes(form) && length(form) < length(node)).map((form) => [node, form]),
  );
}

/** Edits that work alone may not work together. This takes the longest run that does, skips one, and goes on. */
async function combine(program, edits, judge) {
  let [best, rest] = [edited(program, edits.slice(0, 1)), edits.slice(1)];
  for (;;) {
    const open = new Set(possibleEdits(best, () => true).map(([node]) => node));
    rest = rest.filter(([node]) => open.delete(node));
    if (rest.length === 0) return best;
    const candidates = rest.map((_, at) => edited(best, rest.slice(0, at + 1)));
    const last = (await judge(candidates)).lastIndexOf(true);
    [best, rest] = [candidates[last] ?? best, rest.slice(last + 2)];
  }
}

async function improve(program, passes, judge) {
  const edits = possibleEdits(program, passes);
  const verdicts = edits.length > 0 ? await judge(edits.map((edit) => edited(program, [edit]))) : [];
  const working = edits.filter((_, at) => verdicts[at]);
  return working.length > 0 ? combine(program, working, judge) : undefined;
}

/** `judge` takes programs, and tells for each whether it still shows the fault. */
export async function shrink(program, judge) {
  // Dropping comes first, since it spares trying the expressions inside what is dropped.
  let best = (await improve(program, (form) => form === '', judge)) ?? program;
  for (let next = best; next; next = await improve(best, () => true, judge)) best = next;
  return best;
}
