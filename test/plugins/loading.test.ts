// How plugins are found and checked, and what their rules can do.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { analyze } from 'canticle';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Session } from '../../src/host/watch/session.js';
import { run } from '../support/command.js';
import { startEditor } from '../support/editor.js';
import { analyzeFiles, requestIn } from '../support/in-process.js';
import { analyzeWith, brief, moduleOf } from '../support/plugin.js';
import { temporaryProject } from '../support/temporary-project.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/plugin', import.meta.url));
const LOOKUP = '<?php function lookup(mixed $key, mixed ...$more): mixed { return $key; }\n';

const psalmXml = (plugins) =>
  `<psalm><projectFiles><file name="a.php"/></projectFiles><plugins>${plugins}</plugins></psalm>`;

const checkWith = async (module, code) => brief(await analyzeWith(module, { 'a.php': code }));

test('the example project is clean at level 1, with no mixed value', async () => {
  expect(await analyze({ root: EXAMPLE })).toMatchObject({
    issues: [],
    warnings: [],
    summary: { files: 1, mixedExpressions: 0 },
  });
});

test('the example plugin types results, and finds wrong inputs and unknown operations', async () => {
  const root = temporaryProject({
    'a.php': `<?php function demo(Storage\\Client $client): void {
      \\PHPStan\\dumpType($client->listObjects(['Bucket' => 'b']));
      \\PHPStan\\dumpType($client->listObjects(['Bucket' => 'b'])->get('Body'));
      $client->getObject(['Bucket' => 'b']);
      $client->getObjekt([]);
    }`,
  });
  const report = await analyze({ root: EXAMPLE, paths: [join(root, 'a.php')] });
  expect(brief(report)).toEqual([
    'Storage\\Result<array{Keys: list<string>, IsTruncated: bool}>',
    'null',
    'InvalidArgument',
    'UndefinedMagicMethod',
  ]);
});

test('a rule reads literals, prints types and builds on them', async () => {
  const module = `export default { functions: { '\\\\LOOKUP': { returns(call) {
    const value = call.literalOf(call.args[0]);
    if (value !== undefined) return call.parseType("'" + [call.name, typeof value, value].join(' ') + "'");
    return call.args[0] && call.printType(call.args[0]) === 'T' ? call.parseType('list<Item>', { Item: call.args[0] }) : undefined;
  } } } };`;
  const code = `${LOOKUP}
    /** @template T
     * @param T $item
     * @param non-empty-list<int> $many */
    function demo(mixed $item, array $many): void {
      \\PHPStan\\dumpType(lookup('é')); \\PHPStan\\dumpType(lookup(1.5)); \\PHPStan\\dumpType(lookup(key: false));
      \\PHPStan\\dumpType(lookup($item)); \\PHPStan\\dumpType(lookup(...$many));
    }`;
  expect(await checkWith(module, code)).toEqual([
    "'lookup string é'",
    "'lookup number 1.5'",
    "'lookup boolean false'",
    'list<T>',
    'mixed',
  ]);
});

test('parameter types check arguments and give closures their context', async () => {
  const module = `export default { functions: { lookup: { params: (call) => [undefined, call.parseType('callable(DateTime): int')] } } };`;
  const code = `${LOOKUP} lookup(1, function ($day) { \\PHPStan\\dumpType($day); return 1; }, 'any'); lookup(1, []); lookup(1);`;
  expect(await checkWith(module, code)).toEqual(['DateTime', 'InvalidArgument']);
});

test("assertions narrow, and an interface's rule serves the classes that implement it", async () => {
  const module = `export default { methods: { 'Judge::*': {
    assertions: (call) => [{ subject: 0, type: call.parseType(call.name === 'isText' ? 'string' : 'null'), when: 'true', negated: call.name === 'isSet' }],
  } } };`;
  const code = `<?php interface Judge {}
    final class Strict implements Judge { function isText(mixed $a): bool { return true; } function isSet(mixed $a): bool { return true; } }
    function demo(Strict $judge, int|string $a, ?int $b): void {
      if ($judge->isText($a)) \\PHPStan\\dumpType($a); else \\PHPStan\\dumpType($a);
      if ($judge->isSet($b)) \\PHPStan\\dumpType($b);
    }`;
  expect(await checkWith(module, code)).toEqual(['string', 'int', 'int']);
});

test('a rule for every method serves those of __call by their written names, but not the constructor', async () => {
  const module = `export default { methods: { 'Remote::*': { returns: (call) => call.parseType("'" + call.name + "'") } } };`;
  const code = `<?php final class Remote { function __construct() {} function __call(string $name, array $args): mixed { return 1; } }
    \\PHPStan\\dumpType((new Remote())->fetchAll());`;
  expect(await checkWith(module, code)).toEqual(["'fetchAll'"]);
});

const withRule = (rule) => `export default { functions: { lookup: ${rule} } };`;

test.each([
  ['export default {', /Cannot load the plugin .*p\.mjs: /],
  ['throw new Error("no licence");', /Cannot load the plugin .*p\.mjs: no licence/],
  ['export const functions = {};', /p\.mjs is malformed: its default export must be a plain object/],
  ['export default { function: {} };', /function is not one of stubs, inputs, paths, functions, methods/],
  ['export default { functions: new Map() };', /functions must be a plain object/],
  ['export default { methods: { get: {} } };', /"get" in methods must be Class::method/],
  ['export default { stubs: "a.phpstub" };', /stubs must be an array of paths/],
  ['export default { inputs: [1] };', /inputs must be an array of paths/],
  ['export default { stubs: ["gone.phpstub"] };', /p\.mjs names the stub gone\.phpstub, which is not a file/],
  ['export default { stubs: () => "a.phpstub" };', /p\.mjs failed in its stubs hook: the result must be an array/],
  ['export default { stubs: () => [1] };', /stubs must be an array of paths/],
  ['export default { stubs: async () => [] };', /stubs hook: a hook must not be async/],
  ['export default { stubs: ["."] };', /names the stub \., which is not a file/],
  ['export default { paths: "routes" };', /paths must be an array of paths/],
  ['export default { paths: null };', /paths must be an array of paths/],
  ['export default { types: { money() {} } };', /types must map names with a hyphen to functions/],
  ['export default { classAlias: {} };', /classAlias must be a function/],
  ['export default { classes: { "A::b": {} } };', /"A::b" in classes must be a class's full name/],
  ['export default { classes: { A: { returns() {} } } };', /returns in the rule for A is not one of property, method/],
  [withRule('() => 1'), /the rule for lookup must be a plain object of hooks/],
  [withRule('{ return() {} }'), /return in the rule for lookup is not one of params, returns, assertions/],
  [withRule('{ isRepeatable() {} }'), /isRepeatable in the rule for lookup must be a boolean/],
  [withRule('{ returns: "int" }'), /returns in the rule for lookup must be a function/],
  [
    withRule('{ returns() { throw new Error("oops"); } }'),
    /p\.mjs failed in its returns hook for lookup, called in a\.php: oops/,
  ],
  [withRule('{ returns: () => "int" }'), /the result must be a type from the call/],
  [withRule('{ async returns() { throw new Error("late"); } }'), /a hook must not be async/],
  [withRule('{ returns: (call) => call.parseType("list<") }'), /cannot read the type list<: /],
  [withRule('{ returns: (call) => call.parseType("Nowhere") }'), /Nowhere does not exist/],
  [withRule('{ params: (call) => call.parseType("int") }'), /params hook .* must be an array/],
  [withRule('{ assertions: (call) => [{ subject: -1, type: call.returns }] }'), /subject must be a position or 'this'/],
  [withRule('{ assertions: (call) => [{ subject: 0, type: call.returns, when: true }] }'), /when must be 'always'/],
])('%s is refused', async (module, message) => {
  await expect(checkWith(module, `${LOOKUP} lookup(1);`)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test('plugins must be a list of paths', async () => {
  await expect(analyze({ sources: {}, plugins: [{}] })).rejects.toThrow('plugins must be an array of paths');
});

test('the command loads only what is named, and a flag wins over the config', () => {
  const giving = (type) => withRule(`{ returns: (call) => call.parseType('${type}') }`);
  const { status, stdout, stderr } = run(
    {
      'psalm.xml': psalmXml('<plugin filename="config.mjs"/>'),
      'a.php': `${LOOKUP} \\PHPStan\\dumpType(lookup(1));`,
      'config.mjs': giving('DateTime'),
      'flag.mjs': giving('ArrayObject<int, int>'),
      'unnamed.mjs': 'throw new Error("loaded");',
    },
    ['--plugin=flag.mjs', '--show-info'],
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('Dumped type: ArrayObject<int, int>');
});

test('each PHP plugin with no counterpart gets one warning', async () => {
  const plugins =
    '<pluginClass class="Acme\\Lint"/><pluginClass class="Fp\\PsalmPlugin\\FunctionalPlugin"/><plugin filename="hooks.php"/>';
  expect(await analyzeFiles({ 'psalm.xml': psalmXml(plugins), 'a.php': LOOKUP })).toMatchObject({
    issues: [],
    warnings: [
      expect.stringMatching(/^Acme\\Lint is a PHP plugin/),
      expect.stringMatching(/hooks\.php is a PHP plugin/),
    ],
  });
});

test('a missing plugin stops the run', async () => {
  await expect(analyzeFiles({ 'a.php': LOOKUP }, 'a.php', '--plugin', 'gone.mjs')).rejects.toMatchObject({
    name: 'InputError',
    message: 'Cannot load the plugin gone.mjs: no such file',
  });
});

test('stubs may depend on the installed packages', async () => {
  const stubs = (packages) => (packages.length > 0 ? [`${packages[0].version}.phpstub`] : undefined);
  const files = {
    'p.mjs': moduleOf({ stubs }),
    'v2.phpstub': LOOKUP,
    'composer.json': {},
    'a.php': '<?php lookup(1);',
  };
  const installed = { 'vendor/composer/installed.json': [{ name: 'acme/kit', version: 'v2' }] };
  expect(brief(await analyzeFiles(files, 'a.php', '--plugin=p.mjs'))).toEqual(['UndefinedFunction']);
  expect(brief(await analyzeFiles({ ...files, ...installed }, 'a.php', '--plugin=p.mjs'))).toEqual([]);
});

test('paths are checked with the autoloaded code, unless an argument or a config names others', async () => {
  const files = {
    'p.mjs': moduleOf({ paths: ['wege', 'start.php', 'gone'] }),
    'composer.json': { autoload: { files: ['a.php'] } },
    ...Object.fromEntries(['a.php', 'wege/ü.php', 'start.php', 'other.php'].map((name) => [name, '<?php echo 1;'])),
  };
  const checked = async (more, ...args) =>
    (await analyzeFiles({ ...files, ...more }, '--plugin=p.mjs', ...args)).files.map(({ name }) => name);
  expect(await checked({})).toEqual(['a.php', 'start.php', 'wege/ü.php']);
  expect(await checked({}, 'a.php')).toEqual(['a.php']);
  expect(await checked({ 'psalm.xml': psalmXml('') })).toEqual(['a.php']);
});

describe('a built-in plugin', () => {
  // Only the plugin knows that no null is left.
  const CODE = `<?php namespace Fp\\Collection;
    function filterNotNull(array $all): array { return $all; }
    function demo(?string $name): int { return strlen(filterNotNull(['name' => $name])['name'] ?? ''); }`;
  const manifest = { require: { 'fp4php/functional': '^6' }, autoload: { files: ['a.php'] } };
  const FILES = { 'composer.json': manifest, 'a.php': CODE };
  const WITHOUT = ['MixedArgument'];

  test('is turned off by a flag or by composer.json, even if it is also named', async () => {
    const extra = { canticle: { 'without-plugins': ['fp4php'] } };
    expect(brief(await analyzeFiles(FILES))).toEqual([]);
    expect(brief(await analyzeFiles(FILES, '--without-plugin=laravel'))).toEqual([]);
    expect(brief(await analyzeFiles(FILES, '--without-plugin=fp4php', '--plugin=fp4php'))).toEqual(WITHOUT);
    expect(brief(await analyzeFiles({ ...FILES, 'composer.json': { ...manifest, extra } }))).toEqual(WITHOUT);
  });

  test('is turned off through the API', async () => {
    const [withoutPlugins, inMemory] = [['fp4php'], { sources: { 'a.php': CODE }, plugins: ['fp4php'] }];
    expect(brief(await analyze({ root: temporaryProject(FILES), withoutPlugins }))).toEqual(WITHOUT);
    expect(brief(await analyze(inMemory))).toEqual([]);
    expect(brief(await analyze({ ...inMemory, withoutPlugins }))).toEqual(WITHOUT);
    await expect(analyze({ sources: {}, withoutPlugins: 'a' })).rejects.toThrow('must be an array of names');
    await expect(analyze({ sources: {}, withoutPlugins: ['a'] })).rejects.toThrow(
      'Cannot turn off the plugin a: the built-in plugins are fp4php and laravel',
    );
  });

  test('stays off in a watching session and in the editor', async () => {
    const session = new Session(requestIn(temporaryProject(FILES), '--watch', '--without-plugin=fp4php'));
    onTestFinished(() => session.close());
    expect(brief((await session.check()).report)).toEqual(WITHOUT);
    const editor = await startEditor(FILES, ['--without-plugin=fp4php']);
    await editor.type('a.php', CODE);
    expect(await editor.diagnosed('a.php', ...WITHOUT)).toHaveLength(1);
  });

  test('stays off in a shard, which is then of another run', () => {
    const [on, off] = [[], ['--without-plugin=fp4php']].map((args) =>
      JSON.parse(run(FILES, ['--shard=1/1', '--output-format=json', '--show-info', ...args]).stdout),
    );
    expect([brief(on), brief(off)]).toEqual([[], WITHOUT]);
    expect(off.shard.run).not.toBe(on.shard.run);
  });
});
