// Fills the gaps in each version's reflection: extensions that its build lacks, and types that it did not yet declare.
import { VERSIONS, keyOf } from './format.mjs';
import { FALSE_BEFORE_8, FOREIGN_EXTENSIONS, FORMER_RESOURCES, KEYWORDS } from './history.mjs';

/** Turns reflect.php's list into a map by key, and each class's members likewise. */
export function tabulate(symbols) {
  const wanted = symbols.filter(
    ({ name, extension }) => !FOREIGN_EXTENSIONS.has(extension) && !(extension && KEYWORDS.has(name)),
  );
  return new Map(wanted.map((symbol) => [keyOf(symbol), { ...symbol, members: tabulate(symbol.members ?? []) }]));
}

/** Copies into `table` what the native PHP has and the WebAssembly build of the same version (`twin`) lacks. */
function addNativeOnly(table, native, twin) {
  for (const [key, symbol] of native) {
    const [own, counterpart] = [table.get(key), twin.get(key)];
    if (!counterpart) {
      if (!own) table.set(key, globalThis.structuredClone(symbol));
    } else if (own && symbol.kind === 'constant' && own.value === counterpart.value) {
      own.value = symbol.value;
    } else if (own) {
      addNativeOnly(own.members, symbol.members, counterpart.members);
    }
  }
}

/** 7.4 has no named arguments and unreliable argument lists, so take 8.0's and allow whatever either version allows. */
function borrowParameters(own, newer) {
  const borrowed = newer.map((param, index) => {
    const wasOptional = index >= own.length || own[index].value !== null || own[index].variadic;
    const isReliable = own.length >= newer.filter(({ value, variadic }) => value === null && !variadic).length;
    return param.value === null && !param.variadic && wasOptional && isReliable
      ? { ...param, value: 'UNKNOWN' }
      : param;
  });
  if (newer.at(-1)?.variadic) return borrowed;
  const removed = own.slice(newer.length).filter(({ name }) => !newer.some((param) => param.name === name));
  return [...borrowed, ...removed.map((param) => ({ ...param, value: param.variadic ? null : 'UNKNOWN' }))];
}

function borrowSignature(own, newer, version, isMethod) {
  if (version === '7.4') own.params = borrowParameters(own.params, newer.params);
  if (own.type !== null || newer.type === null) return;
  own.type = newer.type;
  own.tentative = isMethod;
  own.failsWithFalse = version === '7.4' && !isMethod && FALSE_BEFORE_8.has(own.name);
}

function borrowMembers(own, newer, version) {
  for (const [key, member] of newer) {
    const ownMember = own.get(key);
    if (member.kind === 'function' && ownMember) borrowSignature(ownMember, member, version, true);
    // Before 8.2 many properties were untyped, or served by handlers that reflection cannot see.
    if (member.kind === 'property' && version < '8.2' && !ownMember?.type) {
      own.set(key, { ...member, modifiers: member.modifiers.filter((word) => word !== 'readonly'), isUntyped: true });
    }
  }
}

function borrowTypes(table, newerTable, version) {
  for (const [key, own] of table) {
    const newer = newerTable.get(key);
    if (newer?.kind === 'function') borrowSignature(own, newer, version, false);
    if (newer?.kind === 'class') borrowMembers(own.members, newer.members, version);
  }
}

/** Completes `tables`, a map from version to symbols, in place. */
export function complete(tables, native) {
  const twin = globalThis.structuredClone(tables.get(native.version));
  for (const [version, table] of tables) {
    addNativeOnly(table, native.symbols, twin);
    for (const [name, since] of FORMER_RESOURCES) if (version < since) table.delete(keyOf({ kind: 'class', name }));
  }
  for (let index = VERSIONS.length - 2; index >= 0; index--) {
    borrowTypes(tables.get(VERSIONS[index]), tables.get(VERSIONS[index + 1]), VERSIONS[index]);
  }
}
