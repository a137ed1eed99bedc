// `UnsoundVarAnnotation` is only ever an info, and a fixture cannot state that an info is absent.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';

async function unsoundTags(body: string): Promise<number> {
  const code = `<?php
/** @param list<int> $numbers */
function run(string $name, int $count, int|string $id, array $numbers): void { ${body} }`;
  const { issues } = await analyze({ sources: { 'run.php': code }, options: { errorLevel: 1 } });
  return issues.filter(({ type }) => type === 'UnsoundVarAnnotation').length;
}

test.each([
  ['narrows a union', '/** @var int $id */ echo $id;'],
  ['takes an int as a float', '/** @var float $price */ $price = $count;'],
  ['describes the new value of an assignment', '/** @var int $name */ $name = $id;'],
  ['describes the new value of a destructuring', '/** @var int $name */ [$name] = [$id];'],
  ['describes the variable of a foreach', '/** @var int $name */ foreach ($numbers as $name) {}'],
])('a @var that %s is not reported', async (_, body) => {
  expect(await unsoundTags(body)).toBe(0);
});

test.each([
  ['a variable', '/** @var int $name */ echo $name;'],
  ['an assigned value', '/** @var float $price */ $price = $name;'],
  ['a variable that the foreach leaves alone', '/** @var int $name */ foreach ($numbers as $number) {}'],
])('a @var that contradicts %s is reported', async (_, body) => {
  expect(await unsoundTags(body)).toBe(1);
});
