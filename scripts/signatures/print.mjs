// Prints one reflected symbol as a PHP declaration, followed by the tags for what PHP's syntax cannot say.
import { FORMER_RESOURCES, FORMER_RESOURCE_FUNCTIONS, MACHINE_CONSTANT, RESOURCE_PARAMETERS } from './history.mjs';

const join = (parts, separator = ' ') => parts.filter(Boolean).join(separator);
const isNative = (type) => Boolean(type) && !type.split('|').includes('resource');
const assignment = (value) => value !== null && `= ${value}`;

/** Puts `resource` back for the classes that had not yet replaced it. */
function typeInVersion(type, functionName, version) {
  const wasResource = (name) =>
    version < (FORMER_RESOURCES.get(name) ?? version) ||
    FORMER_RESOURCE_FUNCTIONS.some(
      ({ className, since, prefix }) => className === name && version < since && functionName.startsWith(prefix),
    );
  return (
    type && [...new Set(type.split('|').map((part) => (wasResource(part.slice(1)) ? 'resource' : part)))].join('|')
  );
}

function parameterType(param, owner, version) {
  if (param.type || param.byRef || owner.modifiers || !RESOURCE_PARAMETERS.has(param.name)) {
    return typeInVersion(param.type, owner.name, version);
  }
  return param.value === 'null' ? 'resource|null' : 'resource';
}

function printFunction(symbol, version) {
  const params = symbol.params.map((param) => ({ ...param, type: parameterType(param, symbol, version) }));
  const list = params.map(({ name, type, byRef, variadic, value }) =>
    join([isNative(type) && type, `${byRef ? '&' : ''}${variadic ? '...' : ''}$${name}`, assignment(value)]),
  );
  const type = join([typeInVersion(symbol.type, symbol.name, version), symbol.failsWithFalse && 'false'], '|');
  return [
    join([
      ...(symbol.modifiers ?? []),
      `function ${symbol.name}(${list.join(', ')})${isNative(type) ? `: ${type}` : ''}`,
    ]),
    ...params.map((param) => param.type && !isNative(param.type) && `@param ${param.type} $${param.name}`),
    type && !isNative(type) && `@return ${type}`,
    symbol.tentative && '@tentative-return-type',
    symbol.failsWithFalse && '@fails-with-false',
    params.some((param) => param.preferRef) && '@prefer-ref',
  ];
}

function printClass({ name, keyword, modifiers, type, attributeTargets, parent, interfaces }) {
  const list = interfaces
    .toSorted()
    .map((interfaceName) => `\\${interfaceName}`)
    .join(', ');
  return [
    join([
      attributeTargets !== null && `#[\\Attribute(${attributeTargets})]`,
      ...(keyword === 'class' ? modifiers : []),
      `${keyword} ${name}${type ? `: ${type}` : ''}`,
      parent && `extends \\${parent}`,
      list && `${keyword === 'interface' ? 'extends' : 'implements'} ${list}`,
    ]),
  ];
}

function printConstant({ name, type, value }) {
  const isKnown = value !== 'UNKNOWN' && !MACHINE_CONSTANT.test(name);
  return isKnown ? [`const ${name} = ${value}`] : [`const ${name} = UNKNOWN`, `@var ${type}`];
}

function printProperty({ name, modifiers, type, value, isUntyped }) {
  return [join([...modifiers, !isUntyped && type, `$${name}`, assignment(value)]), isUntyped && type && `@var ${type}`];
}

const PRINTERS = {
  function: printFunction,
  class: printClass,
  constant: printConstant,
  property: printProperty,
  case: ({ name, value }) => [join(['case', name, assignment(value)])],
};

export function printSymbol(symbol, version) {
  return join([...PRINTERS[symbol.kind](symbol, version), symbol.deprecated && '@deprecated'], '\t');
}
