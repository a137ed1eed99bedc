// The table that the Laravel plugin finds for a model, from dumps and migrations.
import { join } from 'node:path';
import { analyze } from 'canticle';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Package } from '../../src/plugins/api/project.js';
import type { Plugin } from '../../src/plugins/api/types.js';
import { type Table, tableOf } from '../../src/plugins/laravel/schema/tables.js';
import { temporaryProject } from '../support/temporary-project.js';

type Files = Record<string, string>;

const FRAMEWORK = `<?php
namespace Illuminate\\Database\\Eloquent {
  class Model {
    protected $table; protected $connection; protected $primaryKey = 'id'; protected $keyType = 'int';
    function getTable() {} function getKeyName() {} function getKeyType() {} function getForeignKey() {}
  }
}
namespace Illuminate\\Database\\Eloquent\\Concerns { trait HasUuids {} }
namespace Illuminate\\Database\\Eloquent\\Relations\\Concerns { trait AsPivot {} }`;
const HEAD = `<?php use Illuminate\\Database\\Eloquent\\{Model, Attributes}; use Illuminate\\Support\\Facades\\{DB, Schema};`;

/** As `id:uint name:?string ...`, where the dots say that the table is open. */
function print({ columns, isOpen }: Table): string {
  const parts = Array.from(columns, ([name, { kind, isNullable, isUnsigned, values }]) => {
    return `${name}:${isNullable ? '?' : ''}${isUnsigned ? 'u' : ''}${values?.join('|') ?? kind}`;
  });
  return [...parts, ...(isOpen ? ['...'] : [])].join(' ');
}

async function tablesOf(
  models: string[],
  code: string,
  files: Files,
  packages: Package[] = [],
): Promise<(string | undefined)[]> {
  let tables: (Table | undefined)[] = [];
  const plugin: Plugin = {
    functions: {
      probe: {
        returns({ project }) {
          tables = models
            .flatMap((name) => project.findClass(name) ?? [])
            .map((model) => tableOf({ ...project, packages }, model));
          return undefined;
        },
      },
    },
  };
  vi.stubGlobal('schemaProbe', plugin);
  onTestFinished(() => void vi.unstubAllGlobals());
  const root = temporaryProject({ 'plugin.mjs': 'export default globalThis.schemaProbe;' });
  const sources = {
    'app/framework.php': FRAMEWORK,
    'app/models.php': `${HEAD} ${code} function probe(): void {} probe();`,
    ...files,
  };
  await analyze({ sources, plugins: [join(root, 'plugin.mjs')] });
  expect(tables).toHaveLength(models.length);
  return tables.map((table) => table && print(table));
}

const migration = (up: string, members = ''): string =>
  `${HEAD} return new class extends Migration { function up() { ${up} } ${members} };`;
const create = (name: string, body: string): string => `Schema::create('${name}', function ($t) { ${body} });`;
const alter = (body: string): string => `Schema::table('posts', function ($t) { ${body} });`;
const FIRST = 'database/migrations/1_first.php';
const SECOND = 'database/migrations/2_second.php';
const MODELS = 'class Post extends Model {} class Tag extends Model {}';
const START = migration(create('posts', "$t->id(); $t->string('a')->nullable();") + create('tags', '$t->id();'));
const POSTS = 'id:uint a:?string';

/** The tables of posts and tags, after further files. */
function after(files: Files, code = '', packages: Package[] = []): Promise<(string | undefined)[]> {
  return tablesOf(['Post', 'Tag'], MODELS + code, { [FIRST]: START, ...files }, packages);
}

describe('a blueprint', () => {
  const code = `
    class Author extends Model { protected $primaryKey = 'no'; }
    class Device extends Model { use Illuminate\\Database\\Eloquent\\Concerns\\HasUuids; }
    #[Attributes\\Table(key: 'code', keyType: 'string')] class Land extends Model {}
    class Odd extends Model { function getKeyType() {} function getForeignKey() {} }
    enum State: string { case On = 'on'; case Off = 'off'; }`;
  test.each([
    ["$t->integer('b'); $t->integer('c', unsigned: true); $t->tinyIncrements('d');", 'b:int c:uint d:uint'],
    ["$t->double('b'); $t->decimal('c')->unsigned(); $t->boolean('d');", 'b:float c:udecimal d:bool'],
    ["$t->jsonb('b'); $t->dateTimeTz('c'); $t->geometry('d');", 'b:json c:date d:unknown'],
    ['$t->uuid(); $t->ipAddress(); $t->rememberToken();', 'uuid:string ip_address:string remember_token:?string'],
    ['$t->timestamps(); $t->softDeletes(precision: 3);', 'created_at:?date updated_at:?date deleted_at:?date'],
    ["$t->text(column: 'b')->nullable(false); $t->text('c')->nullable(f());", 'b:string c:?string'],
    ["$t->enum('b', ['x', 'y']); $t->enum('c', ['x', f()]); $t->enum('d', State::cases());", 'b:x|y c:string d:string'],
    ["$t->enum('b', [State::On->value, State::Off->value]);", 'b:on|off'],
    ["$t->morphs('b'); $t->nullableUuidMorphs('c');", 'b_type:string b_id:uint c_type:?string c_id:?string'],
    ["$t->foreignId('b')->nullable()->constrained(); $t->foreignId('c')->constrained()->nullable();", 'b:?uint c:uint'],
    ['$t->foreignIdFor(Author::class); $t->foreignIdFor(new Device);', 'author_no:uint device_id:string'],
    ['$t->foreignIdFor(Land::class); $t->foreignUlidFor(Tag::class, null);', 'land_code:string tag_id:string'],
    ["$t->foreignIdFor(Odd::class, 'b'); $t->foreignIdFor(Odd::class);", 'b:unknown ...'],
    ["$t->foreignIdFor(f(), 'b'); $t->foreignIdFor(f());", 'b:unknown ...'],
    ["$t->after('a', fn ($u) => $u->date('b'));", 'b:date'],
    ["$t->addColumn('integer', 'b', ['nullable' => true]); $t->addColumn('cube', 'c');", 'b:?int c:unknown'],
    ["$column = $t->date('b'); if (f()) { $column->nullable(); }", 'b:?date'],
    ["$t->index('a'); $t->dropForeign(['a']); $t->engine = 'InnoDB'; $t->date('b');", 'b:date'],
    ["$t->timestamps(); $t->dropTimestamps(); $t->morphs('b'); $t->dropMorphs('b');", ''],
    ['$t->softDeletes(); $t->dropSoftDeletes(); $t->rememberToken(); $t->dropRememberToken();', ''],
    ['$t->foreignIdFor(Tag::class); $t->dropConstrainedForeignIdFor(Tag::class);', ''],
    ['$t->foreignIdFor(Tag::class); $t->dropForeignIdFor(Tag::class);', 'tag_id:uint'],
    ['$t->auditColumns();', '...'],
    ['$t->string(f());', '...'],
    ["$t->renameColumn('a', f());", '...'],
    ['audit($t);', '...'],
    ['new Audit([$t]);', '...'],
    ['$x->table = $t;', '...'],
    ['$t->dropColumn(f());', ''],
    ["if (f()) { $t->dropColumn('a'); }", ''],
  ])('%s', async (body, added) => {
    expect(await after({ [SECOND]: migration(alter(body)) }, code)).toEqual([`${POSTS} ${added}`.trim(), 'id:uint']);
  });

  test.each([
    ["$t->dropColumn('id', 'a');", ''],
    ["$t->dropColumn(['a']);", 'id:uint'],
    ["$t->renameColumn(to: 'b', from: 'a');", 'id:uint b:?string'],
    ["$t->integer('a')->change();", 'id:uint a:int'],
    ["if (f()) { $t->integer('a')->change(); }", 'id:uint a:?unknown'],
    ["if (f()) { $t->renameColumn('a', 'b'); }", `${POSTS} b:?string`],
  ])('%s', async (body, posts) => {
    expect(await after({ [SECOND]: migration(alter(body)) })).toEqual([posts, 'id:uint']);
  });

  test('change() keeps the modifiers in Laravel 10', async () => {
    const packages = [{ name: 'laravel/framework', version: 'v10.4.0', extra: {} }];
    const [posts] = await after({ [SECOND]: migration(alter("$t->integer('a')->change();")) }, '', packages);
    expect(posts).toBe('id:uint a:?int');
  });

  test("a morph's key is unknown if the application chooses its type", async () => {
    const files = { [SECOND]: migration(alter("$t->morphs('b');")) };
    expect(await after(files, 'Schema::morphUsingUuids();')).toContain(`${POSTS} b_type:string b_id:unknown`);
  });
});

describe('a migration', () => {
  const add = (table: string): string => `Schema::table(${table}, fn ($t) => $t->date('b'));`;
  const ADD = add("'posts'");
  const SAME = [POSTS, 'id:uint'];
  const ADDED = [`${POSTS} b:date`, 'id:uint'];
  const OPEN = [`${POSTS} ...`, 'id:uint'];
  const ALL_OPEN = [`${POSTS} ...`, 'id:uint ...'];
  const BOTH = [`${POSTS} b:date`, 'id:uint b:date'];
  const code = `
    class Names { const POSTS = 'posts'; }
    class Helper {
      static function dates($table, $name) { $table->date($name); }
      function run() { ${ADD} }
      static function other($name) { f(fn () => $x->exec($name)); }
    }
    trait Dates { function addDates() { ${ADD} } }
    class Base { protected $name = 'posts'; function up() { ${ADD} } }`;
  const config = "<?php return ['table' => env('TABLE', 'posts'), 'tables' => ['main' => 'posts']];";

  test.each([
    [add('Names::POSTS'), ADDED],
    [`$name = 'post'; ${add('"{$name}s"')}`, ADDED],
    [add("config('blog.table')"), ADDED],
    [add("config('blog.tables')['main']"), ADDED],
    [add("config('none.table', env('TABLE', 'posts'))"), ADDED],
    [add("sprintf('%ss', trim('post'))"), ADDED],
    [`foreach (['posts', 'tags'] as $name) { ${add('$name')} }`, BOTH],
    [`foreach (['posts' => f(), 'tags' => f()] as $name => $_) { ${add('$name')} }`, BOTH],
    [`collect(['posts', 'tags'])->each(function ($name) { ${add('$name')} });`, BOTH],
    [`$run = function ($name) { ${add('$name')} }; $run('posts');`, ADDED],
    ["Schema::table(callback: fn ($t) => $t->date('b'), table: 'posts');", ADDED],
    [`\\${ADD}`, ADDED],
    [ADD.replace('Schema::', '$this->schema->'), ADDED],
    [ADD.replace('Schema::', "app('db.schema')->"), ADDED],
    [ADD.replace('Schema::', 'DB::connection()->getSchemaBuilder()->'), ADDED],
    [ADD.replace('Schema::', 'Schema::connection(f())->'), ADDED],
    ["Schema::whenTableDoesntHaveColumn('posts', 'b', fn ($t) => $t->date('b'));", ADDED],
    [`retry(3, function () { ${ADD} });`, ADDED],
    [`DB::afterCommit(function () { ${ADD} });`, ADDED],
    [alter("Helper::dates($t, 'b');"), ADDED],
    ['(new Helper)->run();', ADDED],
    ["$this->schema->drop('tags');", [POSTS, undefined]],
    ["Schema::drop('tags'); Schema::rename(to: 'tags', from: 'posts');", [undefined, POSTS]],
    ["foreach (['tags'] as $name) { Schema::drop($name); }", [POSTS, undefined]],
    ["Schema::table(...['posts', fn ($t) => $t->date('b')]);", ADDED],
    [add("'s'"), SAME],
    ['Illuminate\\Database\\Eloquent\\Model::getTable();', SAME],
    [add("sprintf('%2$s', 'tags', 'posts')"), ALL_OPEN],
    [`foreach ([...f()] as $key => $_) { ${add('$key')} }`, ALL_OPEN],
    [alter('$u = null; if (f()) { $u = $t; } audit($u);'), OPEN],
    ["DB::select('ALTER TABLE posts ADD b date NOT NULL');", ADDED],
    ["Schema::dropIfExists('tags');", [POSTS, undefined]],
    ["DB::transaction(fn () => Schema::drop('tags'));", [POSTS, undefined]],
    ["Schema::connection($this->getConnection())->drop('tags');", [POSTS, undefined]],
    ["Schema::drop('tags'); Schema::rename('posts', 'tags');", [undefined, POSTS]],
    [`Schema::drop('tags'); ${alter("$t->rename('tags');")}`, [POSTS, POSTS]],
    ["Schema::dropColumns('posts', 'a');", ['id:uint', 'id:uint']],
    [alter("$t->dropColumn(...['a']); $t->primary('id');"), ['id:uint', 'id:uint']],
    [alter("$t->primary(['a']);"), ['id:uint a:string', 'id:uint']],
    [create('tags', "$t->date('b');"), [POSTS, 'id:uint b:date']],
    [`if (f()) { Schema::drop('tags'); ${create('tags', "$t->uuid('id');")} }`, [POSTS, 'id:string']],
    [
      `if (f()) { ${alter("$t->dropColumn('id'); $t->renameColumn('a', 'id');")} }`,
      ['id:?string a:?string', 'id:uint'],
    ],
    [`if (f()) { ${alter("$t->renameColumn('old', 'a');")} }`, SAME],
    ["if (f()) { Schema::drop('tags'); }", SAME],
    ["if (f()) { return; } Schema::drop('tags');", SAME],
    ["foreach (['tags'] as $name) { if (f()) { continue; } Schema::drop($name); }", SAME],
    ["Schema::connection(f())->drop('tags');", SAME],
    [`return; ${ADD}`, SAME],
    ["Schema::create(f(), fn ($t) => $t->date('b'));", SAME],
    [`Schema::create(config('log.table'), fn ($t) => $t->id()); ${add("config('log.table')")}`, SAME],
    ["Schema::table(f(), fn ($t) => $t->index('a')); Schema::disableForeignKeyConstraints();", SAME],
    ["Schema::table(f(), fn ($t) => $t->dropColumn('a'));", SAME],
    ["DB::table(f())->update(['a' => 1]); Helper::other(f()); $this->shouldRun();", SAME],
    ["Schema::table(f(), fn ($t) => $t->integer('a')->change());", ['id:uint a:?unknown', 'id:uint']],
    [`Schema::drop('tags'); ${add("'tags'")}`, [POSTS, 'b:date ...']],
    ["Schema::drop('tags'); Schema::rename(f(), 'tags');", [POSTS, '...']],
    ["Schema::addAudit('posts');", OPEN],
    ["$this->addAudit('posts');", OPEN],
    ["Schema::table('posts', f());", OPEN],
    [add("f() . 'sts'"), OPEN],
    [ADD.replace('Schema::', "Schema::connection('other')->"), OPEN],
    [add('f()'), ALL_OPEN],
    [add("config('log.table')"), ALL_OPEN],
    [`Schema::create(config(f()), fn ($t) => $t->id()); ${add('config(g())')}`, ALL_OPEN],
    ['$this->{f()}();', ALL_OPEN],
    ['$this->up();', ALL_OPEN],
    ['syntax error', ALL_OPEN],
    [`foreach (f() as $name) { ${add('$name')} }`, ALL_OPEN],
    [`if (f()) { $name = 'posts'; } else { $name = 'tags'; } ${add('$name')}`, ALL_OPEN],
    [`$name = 'post'; $name .= 's'; ${add('$name')}`, ALL_OPEN],
    [`$name = 'tags'; [$name] = f(); ${add('$name')}`, ALL_OPEN],
    [`$name = 'tags'; while (f()) { ${add('$name')} $name = f(); }`, ALL_OPEN],
    ...[
      "$names[] = 'posts';",
      "array_push($names, 'posts');",
      "$names->push('posts');",
      '$names = [...f()];',
      "f(function () use (&$names) { $names[] = 'posts'; });",
    ].map(
      (change) => [`$names = collect([]); ${change} foreach ($names as $name) { ${add('$name')} }`, ALL_OPEN] as const,
    ),
  ] as const)('%s', async (up, tables) => {
    expect(await after({ [SECOND]: migration(up), 'config/blog.php': config }, code)).toEqual(tables);
  });

  test.each([
    [`class Second { function up() { ${ADD} } function down() { Schema::drop('tags'); } }`, ADDED],
    [`class Second { function up() { self::add(); } static function add() { ${ADD} } }`, ADDED],
    [migration("static::add('posts');", `static function add($name) { ${add('$name')} }`), ADDED],
    [migration(add('$this->name()'), "const NAME = 'posts'; function name() { return self::NAME; }"), ADDED],
    [migration(add('$this->name'), "private $name = 'posts';"), ADDED],
    [migration(add('$this->name'), "function __construct() { $this->name = 'posts'; }"), ADDED],
    [migration(add('$this->name()'), "function name() { if (f()) { return 'tags'; } return 'posts'; }"), ALL_OPEN],
    [migration('$this->addDates();', 'use Dates;'), ADDED],
    ['return new class extends Base {};', ADDED],
    ['return new class extends Base { function up() { parent::up(); } };', ADDED],
    [`return new class extends Base { function up() { ${add('$this->name')} } };`, ADDED],
    [migration("Schema::drop('tags');", "protected $connection = 'other';"), SAME],
    [migration("Schema::drop('tags');", "function getConnection() { return 'other'; }"), SAME],
    ["return require 'other.php';", ALL_OPEN],
  ])('%s', async (source, tables) => {
    expect(await after({ [SECOND]: source.startsWith(HEAD) ? source : `${HEAD} ${source}` }, code)).toEqual(tables);
  });

  const provider = (path: string): string =>
    `<?php class Provider { function boot() { $this->loadMigrationsFrom(${path}); } }`;
  const DROP = migration("Schema::drop('tags');");
  test.each<[string, Files, (string | undefined)[]]>([
    ['in a subfolder adds', { 'database/migrations/a/2_b.php': migration(`${ADD} Schema::drop('tags');`) }, ADDED],
    ['without an underscore is none', { 'database/migrations/helpers.php': '<?php function g() {}' }, SAME],
    ['that no provider loads is not run', { 'blog/database/migrations/2_b.php': DROP }, SAME],
    [
      'beside its provider is run in the order of the names',
      { 'blog/src/P.php': provider("__DIR__ . '/../Migrations/'"), 'blog/Migrations/2_b.php': DROP },
      [POSTS, undefined],
    ],
    [
      'in a computed folder is looked for in the usual one',
      { 'blog/src/P.php': provider('$this->path'), 'blog/database/migrations/2_b.php': DROP },
      [POSTS, undefined],
    ],
  ])('%s', async (_, files, tables) => {
    expect(await after(files)).toEqual(tables);
  });

  test.each([
    ['Provider', '2_second', ADDED],
    ['Provider', '2_first', SAME],
    ['Post', '2_second', SAME],
  ])('of a package is run if its provider loads it and it is not published: %s, %s', async (name, file, tables) => {
    const packages = [
      { name: 'a/b', version: '1', path: 'vendor/a/b', extra: { laravel: { providers: [name] } } },
      { name: 'a/c', version: '1', path: 'vendor/a/c', extra: {} },
    ];
    const files = {
      'vendor/a/c/database/migrations/3_c.php': 'unreadable',
      'P.php': provider("'migrations'"),
      [`vendor/a/b/database/migrations/${file}.php`]: migration(ADD),
    };
    expect(await after(files, '', packages)).toEqual(tables);
  });
});

describe('SQL', () => {
  test.each([
    ['ALTER TABLE posts ADD b INT UNSIGNED NOT NULL, ADD COLUMN IF NOT EXISTS c text', `${POSTS} b:uint c:?string`],
    ['ALTER TABLE posts ADD (b date, c int[])', `${POSTS} b:?date c:?unknown`],
    ['ALTER TABLE posts ADD partition varchar(9)', `${POSTS} partition:?string`],
    ['ALTER TABLE posts DROP COLUMN a', 'id:uint'],
    ["ALTER TABLE `posts` MODIFY `a` ENUM('x', 'it''s') NOT NULL", "id:uint a:x|it's"],
    ['ALTER TABLE posts CHANGE a b DOUBLE', 'id:uint b:?float'],
    ['ALTER TABLE posts RENAME COLUMN a TO b', 'id:uint b:?string'],
    ['ALTER TABLE ONLY public.posts ALTER a SET NOT NULL, ALTER COLUMN id DROP NOT NULL', 'id:?uint a:string'],
    ['ALTER TABLE posts ALTER a TYPE jsonb USING a::jsonb, ALTER id SET DEFAULT 1', 'id:uint a:?json'],
    ["ALTER TABLE posts MODIFY a enum('x'); ALTER TABLE posts DROP CONSTRAINT posts_a_check", POSTS],
    ["ALTER TABLE posts MODIFY a enum('x'); ALTER TABLE posts DROP CONSTRAINT posts_a_other", 'id:uint a:?x'],
    ['ALTER TABLE posts ADD FULLTEXT f(a), ADD INDEX i (a), DROP KEY a, RENAME INDEX a TO b, ENGINE = InnoDB', POSTS],
    ['ALTER TABLE posts ALTER INDEX a INVISIBLE', POSTS],
    ["UPDATE {$x} SET a = ';DROP TABLE posts'; CREATE INDEX i ON posts (a)", POSTS],
    ['ALTER TABLE {$x} ENGINE = InnoDB', POSTS],
    ['ALTER TABLE other.posts DROP a', POSTS],
    ['DROP TABLE IF EXISTS tags, posts', undefined],
    ['DROP TABLE posts; RENAME TABLE tags TO posts', 'id:uint'],
    ['DROP TABLE posts; ALTER TABLE tags RENAME TO posts', 'id:uint'],
    ['DROP TABLE posts; ALTER TABLE tags RENAME posts', 'id:uint'],
    ['DROP TABLE posts; CREATE TABLE posts (LIKE tags)', '...'],
    ['DROP TABLE posts; CREATE TABLE posts AS SELECT 1', '...'],
    ['DROP TABLE posts; CREATE TABLE posts (b serial) INHERITS (tags)', 'b:int ...'],
    ['ALTER TABLE posts MODIFY a ENUM({$x})', POSTS],
    ['ALTER TABLE posts {$x}', `${POSTS} ...`],
    ['{$x}', `${POSTS} ...`],
    ['DO \\$\\$ BEGIN ALTER TABLE posts ADD b int; END \\$\\$', `${POSTS} ...`],
    ['SELECT (', `${POSTS} ...`],
    ['SELECT )', `${POSTS} ...`],
    ["SELECT '", `${POSTS} ...`],
  ])('%s', async (sql, posts) => {
    expect((await after({ [SECOND]: migration(`DB::unprepared("${sql}");`) }))[0]).toBe(posts);
  });

  test('may be raw, have the prefix, or go to PDO', async () => {
    const up = "$pdo->exec(DB::raw('ALTER TABLE ' . DB::getTablePrefix() . 'posts ADD b date'));";
    expect(await after({ [SECOND]: migration(up) })).toContain(`${POSTS} b:?date`);
  });

  const MYSQL = `/*M!999999\\- enable the sandbox mode */
    DROP TABLE IF EXISTS \`posts\`;
    CREATE TABLE \`posts\` (
      \`id\` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
      \`key\` tinyint(1) DEFAULT NULL COMMENT 'it\\'s not null',
      PRIMARY KEY (\`id\`), KEY \`k\` (\`key\`)
    ) ENGINE=InnoDB;
    INSERT INTO \`migrations\` VALUES (1,'1_first',1);`;
  const PGSQL = [
    "-- It's a dump\n\\restrict abc",
    'CREATE FUNCTION public.f() RETURNS void AS $f$ BEGIN; DROP TABLE posts; ( $f$;',
    "CREATE TABLE public.posts (id bigint NOT NULL, key character varying(9) DEFAULT '\\'::character varying);",
    "COPY public.migrations (id, migration, batch) FROM stdin;\n1\t1_first\t1\n2\tit's\t1\n\\.",
  ].join('\n');
  const SQLITE = `CREATE TABLE IF NOT EXISTS "posts"("id" integer primary key, "key" numeric, foreign key("id") references "t"("id"));
    INSERT INTO migrations VALUES(1,'1_first',1);`;

  test.each([
    ['mysql-schema.sql', MYSQL, 'id:uint key:?bool b:date', undefined],
    ['pgsql-schema.sql', PGSQL, 'id:int key:?string b:date', undefined],
    ['sqlite-schema.dump', SQLITE, 'id:int key:?decimal b:date', undefined],
    ['pgsql-schema.dump', `PGDMP ${PGSQL}`, `${POSTS} b:date`, 'id:uint'],
    ['other-schema.sql', MYSQL, `${POSTS} b:date`, 'id:uint'],
  ])('the dump %s comes before the migrations that it does not list', async (name, sql, posts, tags) => {
    const files = { [`database/schema/${name}`]: sql, [SECOND]: migration(alter("$t->date('b');")) };
    expect(await after(files)).toEqual([posts, tags]);
  });
});

describe('a model', () => {
  const NAMES = 'posts blog_posts people categories statuses shelves media feedback post_tag'.split(' ');
  const files = {
    [FIRST]: migration(NAMES.map((name) => create(name, `$t->date('${name}');`)).join('')),
    [SECOND]: migration("Schema::connection('logs')->create('posts', fn ($t) => $t->date('logged'));"),
    'database/schema/old-schema.sql': 'CREATE TABLE posts (old date NOT NULL);',
    'config/database.php': "<?php return ['default' => env('DB_CONNECTION', 'main')];",
  };
  const PIVOT = 'use Illuminate\\Database\\Eloquent\\Relations\\Concerns\\AsPivot;';
  const PARENT = "class Base extends Model { protected $table = 'people'; }";

  test.each([
    ['BlogPost', 'blog_posts'],
    ['Person', 'people'],
    ['Category', 'categories'],
    ['Status', 'statuses'],
    ['Shelf', 'shelves'],
    ['Medium', 'media'],
    ['Feedback', 'feedback'],
  ])('%s has the table %s', async (name, table) => {
    expect(await tablesOf([name], `class ${name} extends Model {}`, files)).toEqual([`${table}:date`]);
  });

  test.each([
    ['class Post extends Base {}', 'people:date'],
    ['class Post extends Base { protected $table = null; }', 'posts:date'],
    ["#[Attributes\\Table(name: 'media')] class Post extends Base {}", 'media:date'],
    ["#[Attributes\\Table('media')] class Post extends Model { protected $table = 'people'; }", 'people:date'],
    ["#[Attributes\\Table('media')] class Top extends Model {} class Post extends Top {}", 'media:date'],
    ["class Post extends Base { function getTable() { return 'media'; } }", 'media:date'],
    ["class Post extends Base { function getTable() { return config('t'); } }", undefined],
    ['class Post extends Base { function __construct() { $this->table = f(); } }', undefined],
    ['class Post extends Base { function __construct() { $this->other = f(); } }', 'people:date'],
    [
      'trait T { function initializeT() { $this->setTable(f()); } } class Top extends Model { use T; } class Post extends Top {}',
      undefined,
    ],
    ['abstract class Post extends Model {}', undefined],
    ['abstract class Post extends Base {}', 'people:date'],
    ["class Post extends Model { protected $connection = 'logs'; }", 'logged:date'],
    ["#[Attributes\\Connection('logs')] class Post extends Model {}", 'logged:date'],
    ["class Post extends Model { protected $connection = 'main'; }", 'posts:date'],
    ["class Post extends Model { protected $connection = 'old'; }", 'old:date ...'],
    ["class Post extends Model { protected $connection = 'other'; }", undefined],
    ['class Post extends Model { function getConnectionName() { return f(); } }', undefined],
    [`class Post extends Model { ${PIVOT} }`, undefined],
  ])('%s', async (code, table) => {
    expect(await tablesOf(['Post'], PARENT + code, files)).toEqual([table]);
  });

  test("a pivot's table is singular", async () => {
    const code = `class PostTag extends Model { ${PIVOT} } class PostTags extends PostTag {}`;
    expect(await tablesOf(['PostTag', 'PostTags'], code, files)).toEqual(['post_tag:date', 'post_tag:date']);
  });
});
