// Checks the application in laravel/project against the expectations in its comments. The packages in laravel/packages,
// a miniature of the framework among them, are its vendor folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { unmetInProject } from '../support/expectations.js';
import { analyzeFiles, analyzeRequest, requestIn } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

function filesIn(name, prefix = '') {
  const folder = fileURLToPath(new URL(`laravel/${name}`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => /\.(php|json)$/.test(path));
  return Object.fromEntries(
    paths.map((path) => [prefix + path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

const PROJECT = filesIn('project');
const VENDOR = filesIn('packages', 'vendor/');

// One test, since `npm run mutate` credits a shared analysis only to the test that ran it.
test('the application meets its expectations', async () => {
  const { issues } = await analyzeFiles({ ...PROJECT, ...VENDOR }, '--error-level=1', '--show-info');
  const unmet = Object.entries(PROJECT).flatMap(([name, code]) =>
    unmetInProject(name, code, issues).map((difference) => `${name}: ${difference}`),
  );
  expect(unmet).toEqual([]);
});

const MANIFEST = { require: { 'laravel/framework': '^12.0' }, autoload: { 'psr-4': { 'App\\': 'app' } } };
const dumping = (expression) => ({ 'app/dump.php': `<?php PHPStan\\dumpType(${expression});` });
const application = (files) => ({ ...VENDOR, 'composer.json': MANIFEST, ...files });
const dumped = ({ issues }) =>
  issues.filter(({ type }) => type === 'Trace').map(({ message }) => message.replace('Dumped type: ', ''));

const [ON, OFF] = ['Illuminate\\Support\\Carbon', 'Carbon\\CarbonInterface'];
const TURNED_OFF = { ...MANIFEST, extra: { canticle: { 'without-plugins': ['laravel'] } } };

test.each([
  ['on when Composer requires the framework', MANIFEST, [], ON],
  ['on when another package has brought the framework', { autoload: MANIFEST.autoload }, [], ON],
  ['off in the framework itself', { ...MANIFEST, name: 'laravel/framework' }, [], OFF],
  ['off by a flag', MANIFEST, ['--without-plugin=laravel'], OFF],
  ['off by composer.json', TURNED_OFF, [], OFF],
])('the plugin is %s', async (_, manifest, args, type) => {
  const files = application({ 'composer.json': manifest, ...dumping('now()') });
  expect(dumped(await analyzeFiles(files, ...args))).toEqual([type]);
});

test('routes, config and bootstrap/app.php are checked unless paths are given or the plugin is off', async () => {
  const names = ['app/a.php', 'bootstrap/app.php', 'bootstrap/cache/a.php', 'config/a.php', 'routes/a.php'];
  const files = application(Object.fromEntries(names.map((name) => [name, '<?php missing();'])));
  const checked = async (...args) => (await analyzeFiles(files, ...args)).issues.map(({ file_name }) => file_name);
  expect(await checked()).toEqual(['app/a.php', 'bootstrap/app.php', 'config/a.php', 'routes/a.php']);
  expect(await checked('app')).toEqual(['app/a.php']);
  expect(await checked('--without-plugin=laravel')).toEqual(['app/a.php']);
});

test('the stubs declare nothing until the framework is installed', async () => {
  const files = { 'composer.json': MANIFEST, 'app/a.php': '<?php abort_if(rand() > 1, 404);' };
  expect((await analyzeFiles(files)).lines).toEqual(['app/a.php:1 error UndefinedFunction']);
  expect((await analyzeFiles(application(files))).lines).toEqual([]);
});

test('artisan may give an exit code once a test turns the mocked output off', async () => {
  const code = `<?php class ATest extends Illuminate\\Foundation\\Testing\\TestCase {
    public function withoutMockingConsoleOutput(): void { PHPStan\\dumpType($this->artisan('list')); }
  }`;
  expect(dumped(await analyzeFiles(application({ 'app/a.php': code })))).toEqual([
    'Illuminate\\Testing\\PendingCommand|int',
  ]);
});

test('the example in the README meets its expectations', async () => {
  const page = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const [, name, code] = /^```php title="(.+)"\r?\n([^]*?)^```/m.exec(page);
  const { issues } = await analyzeFiles({ ...PROJECT, ...VENDOR, [name]: code }, name, '--show-info');
  expect(issues.filter(({ severity }) => severity === 'error')).toHaveLength(2);
  expect(unmetInProject(name, code, issues)).toEqual([]);
});

const provider = (code) => `<?php namespace App; class Provider extends \\Illuminate\\Support\\ServiceProvider {
  public function boot(): void { ${code} }
}`;
const migration = (column) => `<?php return new class extends Illuminate\\Database\\Migrations\\Migration {
  public function up(): void {
    Illuminate\\Support\\Facades\\Schema::create('users', function ($table) { $table->${column}('age'); });
  }
};`;
const auth = (model) => `<?php return [
  'guards' => ['web' => ['driver' => 'session', 'provider' => 'users']],
  'providers' => ['users' => ['driver' => 'eloquent', 'model' => ${model}::class]],
];`;
const MODELS = {
  'app/User.php': '<?php namespace App; class User extends \\Illuminate\\Foundation\\Auth\\User {}',
  'app/Admin.php': '<?php namespace App; class Admin extends User {}',
};

// Each row has the expression, the file, and the type before the file exists and after each version of it.
test.each([
  {
    what: 'a migration',
    expression: '(new App\\User())->age',
    path: 'database/migrations/2024_01_01_000000_users.php',
    versions: [migration('integer'), migration('string')],
    types: ['mixed', 'int', 'string'],
  },
  {
    what: 'config/auth.php',
    expression: 'auth()->user()',
    path: 'config/auth.php',
    versions: [auth('App\\User'), auth('App\\Admin')],
    types: ['Illuminate\\Contracts\\Auth\\Authenticatable|null', 'App\\User|null', 'App\\Admin|null'],
  },
  {
    what: 'a language file',
    expression: "trans('shop.size')",
    path: 'lang/en/shop.php',
    versions: ["<?php return ['size' => ['s' => 'Small']];", "<?php return ['size' => 'Size'];"],
    types: ['string', 'array<array-key, mixed>', 'string'],
  },
  {
    what: "a provider's binding",
    expression: "app('person')",
    path: 'app/Provider.php',
    versions: ['User', 'Admin'].map((name) => provider(`$this->app->bind('person', ${name}::class);`)),
    types: ['mixed', 'App\\User', 'App\\Admin'],
  },
  {
    what: "a provider's macro",
    expression: 'collect()->total()',
    path: 'app/Provider.php',
    versions: ['int', 'float'].map((type) =>
      provider(`\\Illuminate\\Support\\Collection::macro('total', fn (): ${type} => 1);`),
    ),
    types: ['mixed', 'int', 'float'],
  },
  {
    what: "a provider's choice of dates",
    expression: 'now()',
    path: 'app/Provider.php',
    versions: [provider('\\Illuminate\\Support\\Facades\\Date::use(\\Carbon\\CarbonImmutable::class);'), provider('')],
    types: [ON, 'Carbon\\CarbonImmutable', ON],
  },
])('the cache follows $what', async ({ expression, path, versions, types }) => {
  const root = temporaryProject(application({ ...MODELS, ...dumping(expression) }));
  const run = () => analyzeRequest({ ...requestIn(root), useCache: true });
  const found = dumped(await run());
  for (const version of versions) {
    writeFiles(root, { [path]: version });
    found.push(...dumped(await run()));
  }
  expect(found).toEqual(types);
  expect(await run()).toMatchObject({ rechecked: 0 });
});
