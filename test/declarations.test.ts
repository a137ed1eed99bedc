// Rules for declarations that a fixture cannot hold: how often an issue is reported, in which file, and in what words.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';

async function issuesOf(sources: Record<string, string>) {
  return (await analyze({ sources, options: { errorLevel: 1, phpVersion: '8.4' } })).issues;
}

async function placesOf(sources: Record<string, string>): Promise<string[]> {
  return (await issuesOf(sources)).map(({ file_name, line_from, type }) => `${file_name}:${line_from} ${type}`).sort();
}

test("the faults of a trait's members are reported once, in its own file", async () => {
  const trait = `<?php
    trait Counts {
      public int $count = 'none';
      public function reset(): void { missing(); }
    }`;
  const users = '<?php final class Clicks { use Counts; } final class Views { use Counts; }';
  expect(await placesOf({ 'trait.php': trait, 'users.php': users })).toEqual([
    'trait.php:3 InvalidPropertyAssignmentValue',
    'trait.php:4 UndefinedFunction',
  ]);
});

test("an anonymous class is not blamed for the faults of a trait's methods and hooks", async () => {
  const trait = `<?php
    trait Counts {
      public int $count { get { missing(); return 0; } }
      public function reset(): void { missing(); }
    }`;
  expect(await placesOf({ 'trait.php': trait, 'user.php': '<?php $_ = new class { use Counts; };' })).toEqual([
    'trait.php:3 UndefinedFunction',
    'trait.php:4 UndefinedFunction',
  ]);
});

test('a method of a subclass that breaks an added interface is reported once, by its own name', async () => {
  const code = `<?php
    interface Ranked { /** @return list<int> */ public function ranks(): array; }
    class Person {}
    final class Player extends Person implements Ranked {
      /** @return list<string> */
      public function ranks(): array { return []; }
    }`;
  expect((await issuesOf({ 'a.php': code })).map(({ message }) => message)).toEqual([
    'Player::ranks returns list<string>, but Ranked::ranks promises list<int>',
  ]);
});

test('a generic class needs no arguments in a class-string', async () => {
  const code = `<?php
    /** @template T */ class Box {}
    /** @param class-string<Box> $class */ function load(string $class): void {}
    /** @param list<Box> $boxes */ function stack(array $boxes): void {}`;
  expect(await placesOf({ 'a.php': code })).toEqual(['a.php:4 MissingGenericArguments']);
});
