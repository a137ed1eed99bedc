// Merges a symbol's signature with its stub into PHP source for one version.
import { hasParameter, parameterOf } from './overlays.mjs';

const ITERATION_INTERFACE = /^@implements \\?(IteratorAggregate|\w*Iterator)</;

const inVersion = (candidates, version) => candidates?.find(({ from, to }) => from <= version && version <= to);

/** Two tags with the same subject cannot both stay. */
const subjectOf = (tag) => `${tag.split(' ', 1)[0]} ${parameterOf(tag) ?? ''}`;

function checkParameters(tags, variant, stub, version) {
  for (const name of tags.join(' ').match(/\$(?!this\b)\w+/g) ?? []) {
    if (!hasParameter(variant.declaration, name)) {
      throw new Error(`${stub.file}: ${stub.name} has no parameter ${name} in PHP ${version}`);
    }
  }
}

function stubTags(stub, variant, version) {
  if (variant.kind !== 'function') return stub.tags;
  const tags = stub.tags.filter((tag) => !parameterOf(tag) || hasParameter(variant.declaration, parameterOf(tag)));
  checkParameters(tags, variant, stub, version);
  const failsWithFalse = variant.tags.includes('@fails-with-false');
  return tags.map((tag) => (failsWithFalse && tag.startsWith('@return ') ? `${tag}|false` : tag));
}

function mergeTags(symbol, variant, version) {
  const stub = inVersion(symbol.stubs, version);
  const written = stub ? stubTags(stub, variant, version) : [];
  const subjects = new Set(written.map(subjectOf));
  const generated = variant.tags.filter((tag) => tag !== '@fails-with-false' && !subjects.has(subjectOf(tag)));
  return [...written, ...generated, ...(symbol.listedTags ?? [])];
}

function printDocblock(tags) {
  return tags.length > 0 ? `/**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */\n` : '';
}

/** A stub's `implements` adds the interfaces that PHP provides through handlers, unseen by reflection. */
function classHeader(declaration, stub) {
  const added = /\bimplements (.*)/.exec(stub?.declaration ?? '')?.[1];
  return added ? `${declaration}${declaration.includes(' implements ') ? ',' : ' implements'} ${added}` : declaration;
}

/** The way a class iterates changed between versions, so a stub's iteration tag follows the interface that the version has. */
function fitAncestorTag(tag, header, symbol) {
  const ancestor = /^@(?:extends|implements) \\?(\w+)/.exec(tag)?.[1];
  if (!ancestor || new RegExp(`[ \\\\]${ancestor}(,| |$)`).test(header)) return tag;
  const actual = /\\(Traversable|IteratorAggregate|\w*Iterator)\b/.exec(header.split(' implements ')[1] ?? '')?.[1];
  if (actual && ITERATION_INTERFACE.test(tag)) return tag.replace(ITERATION_INTERFACE, `@implements \\${actual}<`);
  throw new Error(`The stub of ${symbol.name} says "${tag}", but PHP declares "${header}"`);
}

function renderMember(member, isInterface, version) {
  const variant = inVersion(member.variants, version);
  if (!variant) return '';
  const hasBody = member.kind === 'function' && !isInterface && !variant.declaration.startsWith('abstract');
  return `${printDocblock(mergeTags(member, variant, version))}${variant.declaration}${hasBody ? ' {}' : ';'}\n`;
}

function renderClass(symbol, declaration, tags, version) {
  const header = classHeader(declaration, inVersion(symbol.stubs, version));
  const members = [...symbol.members.values()].map((member) =>
    renderMember(member, header.startsWith('interface'), version),
  );
  return `${printDocblock(tags.map((tag) => fitAncestorTag(tag, header, symbol)))}${header} {\n${members.join('')}}\n`;
}

/** The source of a file that declares just this symbol, or undefined if the version lacks it. */
export function renderSymbol(symbol, version) {
  const variant = inVersion(symbol.variants, version);
  if (!variant) return undefined;
  const namespace = symbol.name.slice(0, Math.max(0, symbol.name.lastIndexOf('\\')));
  const declaration = namespace ? variant.declaration.replace(` ${namespace}\\`, ' ') : variant.declaration;
  const tags = mergeTags(symbol, variant, version);
  const opening = `<?php\n${namespace && `namespace ${namespace};\n`}`;
  if (symbol.kind === 'class') return opening + renderClass(symbol, declaration, tags, version);
  return `${opening}${printDocblock(tags)}${declaration}${symbol.kind === 'function' ? ' {}' : ';'}\n`;
}
