// What the hooks of a user's plugin can read from a call, and how their mistakes are reported.
import { join } from 'node:path';
import { analyze } from 'canticle';
import { describe, expect, test } from 'vitest';
import { analyzeWith, brief, moduleOf } from '../support/plugin.js';
import { temporaryProject } from '../support/temporary-project.js';

const DECLARATIONS = 'function one(mixed $value): mixed {} function many(mixed ...$values): void {}';

async function messagesWith(functions: string, code: string): Promise<string[]> {
  const root = temporaryProject({
    'plugin.mjs': `export default { stubs: ['api.phpstub'], functions: { ${functions} } };`,
    'api.phpstub': `<?php ${DECLARATIONS}`,
  });
  const { issues } = await analyze({ sources: { 'a.php': `<?php ${code}` }, plugins: [join(root, 'plugin.mjs')] });
  return issues.map(({ message }) => message);
}

test('literalOf gives the value of a float', async () => {
  const rule = 'one: { returns: (call) => call.parseType(String(call.literalOf(call.args[0]) * 4)) }';
  expect(await messagesWith(rule, 'PHPStan\\dumpType(one(1.5));')).toEqual(['Dumped type: 6']);
});

test('params gives each position of a variadic parameter its own type, and leaves the later ones', async () => {
  const rule = "many: { params: (call) => [call.parseType('int'), call.parseType('list<int>')] }";
  expect(await messagesWith(rule, 'many(); many(1, [2], null); many(1, 2);')).toEqual([
    expect.stringContaining('Argument 2 of many'),
  ]);
});

test.each([
  ['returns: (call) => call.parseType(1)', 'the argument of parseType must be a string'],
  ['params: () => [undefined, undefined]', 'the result has 2 types, but the callee takes 1'],
])('the hook %s stops the run', async (hook, message) => {
  await expect(messagesWith(`one: { ${hook} }`, 'one(1);')).rejects.toThrow(message);
});

describe.each(['user', 'Session::current', '$session->own'])('isRepeatable, for %s()', (callee) => {
  const library = `<?php
    function user(string $guard = ''): ?int { echo $guard; return rand() ?: null; }
    class Session {
      public ?int $id = null;
      public static function current(string $guard = ''): ?int { return user($guard); }
      public function own(string $guard = ''): ?int { return $this->id = user($guard); }
    }`;

  /** The type of the second call, once the first has given a value. */
  async function secondCall(isRepeatable: boolean, first = '', second = ''): Promise<string[]> {
    const rule = { isRepeatable };
    const plugin = { functions: { user: rule }, methods: { 'Session::current': rule, 'Session::own': rule } };
    const code = `<?php function demo(Session $session): void {
      if (${callee}(${first}) !== null) PHPStan\\dumpType(${callee}(${second}));
    }`;
    return brief(await analyzeWith(moduleOf(plugin), { 'a.php': code, 'library.php': library }));
  }

  test('keeps what a test has shown', async () => {
    expect(await secondCall(true)).toEqual(['int']);
    expect(await secondCall(false)).toEqual(['int|null']);
  });

  test('does not hold for a call with arguments', async () => {
    expect(await secondCall(true, "'a'", '')).toEqual(['int|null']);
    expect(await secondCall(true, '', "'a'")).toEqual(['int|null']);
  });
});
