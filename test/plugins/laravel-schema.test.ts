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
