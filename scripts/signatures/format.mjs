// The format of the files in stubs/signatures. A line is `versions<TAB>declaration[<TAB>tag…]`.
// Members are indented under their class.

export const VERSIONS = ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];

const NAME_PATTERNS = [
  ['function', /^[a-z ]*?\bfunction ([\w\\]+)\(/],
  ['class', /^(?:#\[.*?\] )?[a-z ]*?\b(?:class|interface|enum) ([\w\\]+)/],
  ['constant', /^(?:public )?(?:const|case) ([\w\\]+)/],
  ['property', /\$(\w+)/],
];

/** Tells symbols, or the members of one class, apart: `strlen()`, `ArrayObject{}`, `E_ALL`, `$message`. */
export function keyOf({ kind, name }) {
  return { function: `${name}()`, class: `${name}{}`, property: `$${name}` }[kind] ?? name;
}

/** Groups `[version, value]` pairs, in order, into runs of adjacent versions with the same value. */
export function runsOf(pairs) {
  const runs = [];
  for (const [version, value] of pairs) {
    const last = runs.at(-1);
    if (last?.value === value && VERSIONS.indexOf(last.to) + 1 === VERSIONS.indexOf(version)) last.to = version;
    else runs.push({ from: version, to: version, value });
  }
  return runs;
}

/** `*` is every version; `8.1-` and `-8.0` are open at one end. */
export function printRange({ from, to }) {
  const range = `${from === VERSIONS[0] ? '' : from}-${to === VERSIONS.at(-1) ? '' : to}`;
  return range === '-' ? '*' : range;
}

export function parseDeclaration(declaration) {
  for (const [kind, pattern] of NAME_PATTERNS) {
    const name = pattern.exec(declaration)?.[1];
    if (name) return { kind, name, declaration };
  }
  throw new Error(`Not a declaration: ${declaration}`);
}

function parseLine(line) {
  const [range, text = '', ...tags] = line.split('\t');
  const [from, to] = range === '*' ? [] : range.split('-');
  const { kind, name, declaration } = parseDeclaration(text.trim());
  return { kind, name, declaration, tags, from: from || VERSIONS[0], to: to || VERSIONS.at(-1) };
}

/** Reads a file into `symbols`, a map from key to `{ kind, name, variants, members }`; `members` is such a map too. */
export function readSignatures(text, symbols) {
  let owner;
  for (const line of text.split(/\r?\n/).filter(Boolean)) {
    const variant = parseLine(line);
    const isMember = line.includes('\t ');
    const table = isMember ? owner.members : symbols;
    const key = keyOf(variant);
    if (!table.has(key)) table.set(key, { kind: variant.kind, name: variant.name, variants: [], members: new Map() });
    table.get(key).variants.push(variant);
    if (!isMember) owner = table.get(key);
  }
}
