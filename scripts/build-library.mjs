// Builds php-library.txt from stubs/: one sorted line a symbol, which src/engine/php-library.ts finds by binary search.
// A line is `kind:name<TAB>[[first version, last version, PHP source], …]`. A fourth item, `true`, marks a symbol of stubs/pecl.
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSIONS, readSignatures, runsOf } from './signatures/format.mjs';
import { attachStubs, attachTagLists } from './signatures/overlays.mjs';
import { renderSymbol } from './signatures/render.mjs';

const STUBS = fileURLToPath(new URL('../stubs', import.meta.url));

function* filesIn(folder, extension) {
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    if (name.endsWith(extension)) yield [readFileSync(join(folder, name), 'utf8'), name];
  }
}

function versionId(version) {
  const [major, minor] = version.split('.').map(Number);
  return major * 10000 + minor * 100;
}

/** The versions in which a symbol's source can differ from the version before. */
function turningPoints(symbol, points = new Set()) {
  for (const { from, to } of [...symbol.variants, ...(symbol.stubs ?? [])]) {
    points.add(from).add(VERSIONS[VERSIONS.indexOf(to) + 1]);
  }
  for (const member of symbol.members.values()) turningPoints(member, points);
  return points;
}

function libraryLine(symbol) {
  const points = turningPoints(symbol);
  let source;
  const sources = VERSIONS.map((version) => [
    version,
    points.has(version) ? (source = renderSymbol(symbol, version)) : source,
  ]);
  const runs = runsOf(sources.filter(([, text]) => text)).map(({ from, to, value }) => [
    versionId(from),
    versionId(to),
    value,
    ...(symbol.variants[0].isOptional ? [true] : []),
  ]);
  return `${symbol.kind}:${symbol.kind === 'constant' ? symbol.name : symbol.name.toLowerCase()}\t${JSON.stringify(runs)}\n`;
}

export async function buildLibrary(outDir, stubsDir = STUBS) {
  const symbols = new Map();
  for (const [text] of filesIn(join(stubsDir, 'signatures'), '.txt')) readSignatures(text, symbols);
  for (const [text, name] of filesIn(stubsDir, '.php')) attachStubs(text, name, symbols);
  for (const [text, name] of filesIn(join(stubsDir, 'tags'), '.txt')) attachTagLists(text, name, symbols);
  const library = [...symbols.values()].map(libraryLine).sort().join('');
  const path = join(outDir, 'php-library.txt');
  mkdirSync(outDir, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, library);
  renameSync(`${path}.${process.pid}`, path);
}
