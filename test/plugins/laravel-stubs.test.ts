// Laravel before 11.15 gets its generics from a stub. The framework here is a mock without any.
import { expect, test } from 'vitest';
import { analyzeFiles } from '../support/in-process.js';

const ELOQUENT = 'Illuminate\\Database\\Eloquent';

const FRAMEWORK = `<?php
namespace Illuminate\\Database\\Concerns { trait BuildsQueries { function first($columns = ['*']) {} } }
namespace Illuminate\\Pagination { abstract class AbstractPaginator {} class LengthAwarePaginator extends AbstractPaginator {} }
namespace ${ELOQUENT}\\Concerns { trait HasRelationships { function hasMany($related) {} function belongsTo($related) {} } }
namespace ${ELOQUENT}\\Factories { abstract class Factory {} trait HasFactory {} }
namespace ${ELOQUENT}\\Relations {
  abstract class Relation {} abstract class HasOneOrMany extends Relation {} class HasMany extends HasOneOrMany {}
  class BelongsTo extends Relation {} class HasManyThrough extends Relation {} class HasOneThrough extends HasManyThrough {}
}
namespace ${ELOQUENT} {
  class Builder { use \\Illuminate\\Database\\Concerns\\BuildsQueries; function paginate() {} }
  abstract class Model {
    use Concerns\\HasRelationships;
    /** @return Builder */ static function query() {}
    function __get($name) {}
  }
}`;

/** The messages of the dumps and the names of the errors, for code in which Post and User are models. */
async function check(code: string, { version = 'v10.0.0', members = '' } = {}): Promise<string[]> {
  const { issues } = await analyzeFiles({
    'composer.json': { autoload: { classmap: ['app'] } },
    'vendor/composer/installed.json': {
      packages: [{ name: 'laravel/framework', version, autoload: { classmap: ['src'] } }],
    },
    'vendor/laravel/framework/src/all.php': FRAMEWORK,
    'app/code.php': `<?php
      use ${ELOQUENT}\\{Builder, Model, Factories\\HasFactory};
      use ${ELOQUENT}\\Relations\\{BelongsTo, HasMany, HasOneThrough};
      use Illuminate\\Pagination\\LengthAwarePaginator;
      use function PHPStan\\dumpType;
      final class Post extends Model {} final class User extends Model { ${members} }
      ${code}`,
  });
  return issues.flatMap(({ type, message, severity }: Record<string, string>) =>
    type === 'Trace' ? message?.replace('Dumped type: ', '') : severity === 'error' ? type : [],
  );
}

test.each([
  ['v10.0.0', 'Post|null'],
  ['10.48.2', 'Post|null'],
  ['v11.2.0', 'Post|null'],
  ['v11.14.0', 'Post|null'],
  ['v11.15.0', 'mixed'],
  ['v12.1.0', 'mixed'],
])('with Laravel %s the first result of a query is %s', async (version, type) => {
  const code = '/** @param Builder<Post> $query */ function read($query): void { dumpType($query->first()); }';
  expect(await check(code, { version })).toContain(type);
});

test.each([
  ['HasMany<Post>', 'hasMany(Post::class)', true],
  ['HasMany<Post, $this>', 'hasMany(Post::class)', true],
  ['HasMany<Post>', 'hasMany(User::class)', false],
  ['BelongsTo<Post, User>', 'belongsTo(Post::class)', true],
  ['BelongsTo<Post, Post>', 'belongsTo(Post::class)', false],
])('whether %s may be made by %s is %s', async (type, call, fits) => {
  const issues = await check('', { members: `/** @return ${type} */ function related() { return $this->${call}; }` });
  expect(issues).toEqual(fits ? [] : ['InvalidReturnType', 'InvalidReturnStatement']);
});

test('HasOneThrough loads one model, though it extends HasManyThrough', async () => {
  const members = '/** @return HasOneThrough<Post> */ function latest() { exit; }';
  expect(await check('dumpType((new User())->latest);', { members })).toEqual(['Post|null']);
});

test.each([
  ['Post', true],
  ['int, Post', true],
  ['User', false],
  ['int, User', false],
])('whether a page of posts is a LengthAwarePaginator<%s> is %s', async (args, fits) => {
  const code = `/** @param LengthAwarePaginator<${args}> $page */ function show($page): void {}
    show(Post::query()->paginate());`;
  expect(await check(code)).toEqual(fits ? [] : ['InvalidArgument']);
});

test('HasFactory needs no @use', async () => {
  expect(await check('', { members: 'use HasFactory;' })).toEqual([]);
});
