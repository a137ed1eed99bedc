// PHP code as a tree that records how it may be made smaller. A node is text, an array of nodes, or one of those below.

export const php = (texts, ...values) => texts.flatMap((text, at) => (at === 0 ? [text] : [values[at - 1], text]));

export const joined = (nodes, separator = ', ') => nodes.flatMap((node, at) => (at === 0 ? [node] : [separator, node]));

/** Any of the items may be left out. `open` and `close` go with the last of them. */
export const droppable = (items, separator = '\n', open = '', close = '') => ({
  items: items.map((item) => ({ whole: item, simpler: [''] })),
  separator,
  open,
  close,
});

/** Each simpler form must be as well typed as the whole, or shrinking would turn a false error into a true one. */
export const orSimply = (whole, ...simpler) => ({ whole, simpler });

export const braces = (statements, ...fixed) => php`{\n${droppable(statements)}\n${joined(fixed, '\n')}\n}`;

export function docblock(tags) {
  if (tags.length < 2) return tags.map((tag) => `/** ${tag} */\n`).join('');
  return `/**\n${tags.map((tag) => `* ${tag}\n`).join('')}*/\n`;
}

const NO_EDITS = new Map();

/** `edits` maps a node to the simpler form that stands for it. `visit` sees each node that could still be edited. */
export function render(node, edits = NO_EDITS, visit = undefined) {
  if (typeof node === 'string') return node;
  const inner = (part) => render(part, edits, visit);
  if (Array.isArray(node)) return node.reduce((text, part) => text + inner(part), '');
  if (node.items) {
    const texts = node.items.map(inner).filter((text) => text !== '');
    return texts.length > 0 ? node.open + texts.join(node.separator) + node.close : '';
  }
  if (edits.has(node)) return inner(edits.get(node));
  visit?.(node);
  return inner(node.whole);
}

/** Indents by braces, and puts a block of one short statement on one line. */
export function layOut(text) {
  const packed = text
    .replace(/\s*\n\s*/g, '\n')
    .replace(/\{\n\}/g, '{}')
    .replace(/^(.*\{)\n([^{}\n]*;)\n\}/gm, (all, head, body) => (all.length < 100 ? `${head} ${body} }` : all));
  let depth = 0;
  const lines = packed.split('\n').map((line) => {
    if (line.startsWith('}')) depth--;
    const indented = '    '.repeat(Math.max(0, depth)) + (line.startsWith('*') ? ' ' : '') + line;
    if (line.endsWith('{')) depth++;
    return indented;
  });
  return lines.join('\n');
}
