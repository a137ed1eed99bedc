// A type that exceeds a budget gets wider, and one just within it stays exact.
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/types/limits.js';
import { unmetExpectations } from '../support/expectations.js';

function repeated(count: number, item: (index: number) => string, separator: string): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

async function expectMet(code: string): Promise<void> {
  expect(await unmetExpectations('budget.php', `<?php\n${code}`)).toEqual([]);
}

test('a union of too many string literals keeps only what they share', async () => {
  const words = (count: number): string => repeated(count, (index) => `'w${index}'`, '|');
  await expectMet(`
    /** @param ${words(LIMITS.unionLiterals)} $word */
    function within(string $word): bool { return $word === 'other'; } // error: DocblockTypeContradiction
    /** @param ${words(LIMITS.unionLiterals)} $word */
    function beyond(string $word): void {
      \\PHPStan\\dumpType(rand() ? $word : 'other'); // type: non-empty-literal-string
    }`);
});

test('an array literal with too many keys loses its shape', async () => {
  const literal = (count: number): string => `[${repeated(count, (index) => (index === 0 ? '$id' : '$name'), ', ')}]`;
  await expectMet(`
    function rows(int $id, string $name): void {
      \\PHPStan\\dumpType(${literal(LIMITS.shapeFields)}[0]); // type: int
      \\PHPStan\\dumpType(${literal(LIMITS.shapeFields + 1)}); // type: non-empty-list<int|string>
    }`);
});

test('a join merges variants that are too large to keep apart', async () => {
  const row = `[${repeated(100, () => '$id', ', ')}]`;
  const rows = (count: number): string => `[${repeated(count, () => '$row', ', ')}]`;
  const either = (data: string): string => `$flag ? ['a' => ${data}, 'x' => 1] : ['b' => ${data}, 'y' => 2]`;
  await expectMet(`
    function variants(bool $flag, int $id): void {
      $row = ${row};
      [$small, $large] = [${either(rows(1))}, ${either(rows(LIMITS.variantSize / 100))}];
      if (isset($small['a'])) \\PHPStan\\dumpType($small['x'] ?? null); // type: 1
      if (isset($large['a'])) \\PHPStan\\dumpType($large['x'] ?? null); // type: 1|null
    }`);
});
