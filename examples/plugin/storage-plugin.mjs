// Gives each operation of Storage\Client the input and the result that the API's description states.
import { readFileSync } from 'node:fs';

const { operations, shapes } = JSON.parse(readFileSync(new URL('storage-api.json', import.meta.url), 'utf8'));
const SIMPLE = { string: 'string', integer: 'int', boolean: 'bool', timestamp: 'DateTimeImmutable' };

function typeOf(name) {
  const { type, member, members } = shapes[name];
  if (type === 'list') return `list<${typeOf(member)}>`;
  if (type !== 'structure') return SIMPLE[type];
  return `array{${Object.entries(members)
    .map(([key, shape]) => `${key}: ${typeOf(shape)}`)
    .join(', ')}}`;
}

/** @type {import('canticle').Plugin} */
export default {
  inputs: ['storage-api.json'],
  stubs: ['result.phpstub'],
  methods: Object.fromEntries(
    Object.entries(operations).map(([name, { input, output }]) => [
      `Storage\\Client::${name}`,
      {
        params: (call) => [call.parseType(typeOf(input))],
        returns: (call) => call.parseType(`Storage\\Result<${typeOf(output)}>`),
      },
    ]),
  ),
};
