// Makes copies of a PHP file that differ from it in one type argument or one call argument.
import Engine from 'php-parser';

const OTHER_TYPE = { int: 'string', string: 'int', bool: 'string', float: 'string' };
const OTHER_VALUE = { number: "'swapped'", string: '7', boolean: "'swapped'" };
const DECLARATIONS = new Set(['function', 'class', 'interface', 'trait', 'enum']);

function* nodesIn(value) {
  if (value === null || typeof value !== 'object') return;
  if (value.kind) yield value;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

function parse(source) {
  return [...nodesIn(new Engine({ parser: { version: '8.3' }, ast: { withPositions: true } }).parseCode(source))];
}

function typeArgumentEdits(source) {
  return [...source.matchAll(/@[\w-]*(?:param|return|var|extends|implements) .*/g)].flatMap((tag) =>
    [...tag[0].matchAll(/(?<=<|<.*, ?)(?:int|string|bool|float)(?=[,>])/g)].map(({ 0: name, index }) => {
      const start = tag.index + index;
      return { kind: 'type argument', start, end: start + name.length, text: OTHER_TYPE[name] };
    }),
  );
}

/** An argument that is a literal, or the literals that an array argument holds. */
function literalsIn(node) {
  if (node?.kind === 'array') return node.items.flatMap((entry) => [entry.key, entry.value].flatMap(literalsIn));
  return node && node.kind in OTHER_VALUE ? [node] : [];
}

function callArgumentEdits(source) {
  const calls = parse(source).filter(({ kind }) => kind === 'call' || kind === 'new');
  return calls
    .flatMap((call) => call.arguments.flatMap(literalsIn))
    .map(({ kind, loc }) => ({
      kind: 'call argument',
      start: loc.start.offset,
      end: loc.end.offset,
      text: OTHER_VALUE[kind],
    }));
}

export function editsOf(source) {
  return [...typeArgumentEdits(source), ...callArgumentEdits(source)];
}

/**
 * A copy that can stand beside the others in one project: its declarations get a suffix, and it includes no file.
 * It has no `@phpstan-ignore`, which would silence only one of the tools.
 */
export function copyOf(source, suffix, edit) {
  const names = parse(source)
    .filter((node) => DECLARATIONS.has(node.kind) && node.name)
    .map((node) => node.name.name);
  const edited = edit ? source.slice(0, edit.start) + edit.text + source.slice(edit.end) : source;
  const alone = edited.replace(/^(?:include|require)(?:_once)? .*;$/gm, '').replace(/@phpstan-ignore[\w-]*/g, '');
  if (names.length === 0) return alone;
  return alone.replace(new RegExp(`(?<![\\w$\\\\]|->|::)(?:${names.join('|')})(?![\\w\\\\])`, 'g'), `$&${suffix}`);
}
