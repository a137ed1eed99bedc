// A loop whose types still change after the last allowed pass ends with unknown types, not with wrong ones.
import { expect, test } from 'vitest';
import { unmetExpectations } from './support/expectations.js';

/** A loop in which a string takes `length` rounds to reach `$v0`. `marks` states its type afterwards. */
function relay(length: number, marks: string): string {
  const names = Array.from({ length }, (_, index) => `$v${index}`);
  return `<?php
    /** @psalm-suppress MixedAssignment */
    function relay(int $id, string $text): void {
      ${names.join(' = ')} = $id;
      while (rand(0, 1)) {
        ${names.map((name, index) => `${name} = ${names[index + 1] ?? '$text'};`).join(' ')}
      }
      \\PHPStan\\dumpType($v0); ${marks}
      \\PHPStan\\dumpType($id); // type: int
    }`;
}

test('follows a value through a short chain of variables', async () => {
  expect(await unmetExpectations('relay.php', relay(20, '// type: int|string'))).toEqual([]);
});

test('gives the assigned variables of a longer chain than it can follow an unknown type', async () => {
  expect(await unmetExpectations('relay.php', relay(120, '// type: mixed'))).toEqual([]);
});
