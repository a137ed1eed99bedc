// Reads the stub files and the tag lists that refine the generated signatures, and attaches them to their symbols.
import { VERSIONS, keyOf, parseDeclaration } from './format.mjs';
import { expandShorthand } from './shorthand.mjs';

const PIECE = /\/\*\*[\s\S]*?\*\/|^[ \t]*[^\s/<].*/gm;
const BODY = /\s*(\{\s*\}?|;)\s*$/;

/** The tags of a docblock, each on one line. Prose before the first tag is for the stub's reader. */
function tagsOf(docblock) {
  const text = docblock.slice(3, -2).replace(/^\s*\* ?/gm, '');
  return text
    .split(/^\s*(?=@)/m)
    .filter((part) => part.startsWith('@'))
    .map((tag) => tag.replace(/\s+/g, ' ').trim());
}

/** `@since`, `@until` and `@unreflected` steer the build and go no further. */
function readStub(declaration, allTags, file) {
  const valueOf = (name) => allTags.find((tag) => tag.startsWith(`${name} `))?.slice(name.length + 1);
  const stub = {
    ...parseDeclaration(declaration),
    file,
    from: valueOf('@since') ?? VERSIONS[0],
    to: valueOf('@until') ?? VERSIONS.at(-1),
    isUnreflected: allTags.includes('@unreflected'),
    tags: allTags.filter((tag) => !/^@(since|until|unreflected)\b/.test(tag)),
  };
  if (![stub.from, stub.to].every((version) => VERSIONS.includes(version))) {
    throw new Error(`${file}: ${stub.name} names a version other than ${VERSIONS.join(', ')}`);
  }
  return stub;
}

function attach(stub, table, label) {
  const key = keyOf(stub);
  if (stub.isUnreflected) {
    if (!table.has(key)) table.set(key, { kind: stub.kind, name: stub.name, variants: [], members: new Map() });
    table.get(key).variants.unshift(stub);
    return table.get(key);
  }
  const symbol = table.get(key);
  if (!symbol) throw new Error(`${stub.file}: PHP has no ${stub.kind} ${label}`);
  for (const name of stub.tags.flatMap((tag) => parameterOf(tag) ?? [])) {
    if (!symbol.variants.some((variant) => hasParameter(variant.declaration, name))) {
      throw new Error(`${stub.file}: ${label} has no parameter ${name}`);
    }
  }
  (symbol.stubs ??= []).push(stub);
  return symbol;
}

/** The parameter that a `@param` or `@param-out` tag describes. */
export function parameterOf(tag) {
  return tag.startsWith('@param') ? /\$\w+$/.exec(tag)?.[0] : undefined;
}

export function hasParameter(declaration, name) {
  return declaration.match(/\$\w+/g)?.includes(name) ?? false;
}

/** The generator cannot reflect the extensions in this folder, so their stubs are whole declarations. */
const UNREFLECTED_FOLDER = /^pecl[\\/]/;

/** A stub file holds one declaration a line, each after its docblock; members are indented. */
export function attachStubs(text, file, symbols) {
  let [namespace, tags, owner] = ['', [], undefined];
  for (const [piece] of text.matchAll(PIECE)) {
    const line = piece.trim().replace(BODY, '');
    if (piece.startsWith('/**')) tags = tagsOf(piece);
    else if (line.startsWith('namespace ')) namespace = `${line.slice('namespace '.length)}\\`;
    else if (line && line !== '}') {
      const isWhole = UNREFLECTED_FOLDER.test(file);
      for (const [declaration, ownTags] of isWhole ? expandShorthand(line, tags) : [[line, tags]]) {
        const stub = {
          ...readStub(declaration, isWhole ? [...ownTags, '@unreflected'] : ownTags, file),
          isOptional: isWhole,
        };
        if (/^\s/.test(piece)) attach(stub, owner.members, `${owner.name}::${stub.name}`);
        else owner = attach({ ...stub, name: namespace + stub.name }, symbols, namespace + stub.name);
      }
      tags = [];
    }
  }
}

/** Functions, classes and methods by the names that tag lists use: `strlen`, `Exception{}`, `Exception::getCode`. */
function taggable(symbols) {
  const named = new Map();
  for (const symbol of symbols.values()) {
    if (symbol.kind !== 'constant') named.set(symbol.kind === 'class' ? keyOf(symbol) : symbol.name, symbol);
    for (const member of symbol.members.values()) {
      if (member.kind === 'function') named.set(`${symbol.name}::${member.name}`, member);
    }
  }
  return named;
}

function matching(pattern, named, file) {
  const glob = new RegExp(`^${pattern.replace(/[\\{}]/g, '\\$&').replaceAll('*', '\\w*')}$`);
  const names = pattern.includes('*') ? [...named.keys()].filter((name) => glob.test(name)) : [pattern];
  if (!named.has(names[0])) throw new Error(`${file}: nothing in PHP matches ${pattern}`);
  return names.map((name) => named.get(name));
}

/** A tag list is a tag, then the names that carry it. `*` stands for word characters, and `!name` takes a name out again. */
export function attachTagLists(text, file, symbols) {
  const named = taggable(symbols);
  for (const section of text.replace(/#.*/g, '').split(/(?=@)/)) {
    const [tag, ...patterns] = section.trim().split(/\s+/);
    for (const pattern of patterns) {
      for (const symbol of matching(pattern.replace(/^!/, ''), named, file)) {
        (symbol.listedTags ??= new Set())[pattern.startsWith('!') ? 'delete' : 'add'](tag);
      }
    }
  }
}
