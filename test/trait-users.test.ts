// A trait and an anonymous class that uses it, in different files.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';

const TRAIT = `<?php
trait Rings {
    public function ring(): void { $this->sound(); }
    public function knock(): void {
        /** @psalm-suppress UndefinedMethod */
        $this->rap();
    }
    public function broken(): void { missing(); }
}`;

async function errorsWith(members: string): Promise<string[]> {
  const sources = { 'trait.php': TRAIT, 'user.php': `<?php\n$_ = new class {\n    use Rings;\n    ${members}\n};` };
  const { issues } = await analyze({ sources, options: { errorLevel: 1 } });
  const errors = issues.filter(({ severity }) => severity === 'error');
  return errors.map(({ file_name, line_from, type }) => `${file_name}:${line_from} ${type}`).sort();
}

test('what only the anonymous class gets wrong is reported where it uses the trait', async () => {
  expect(await errorsWith('')).toEqual(['trait.php:8 UndefinedFunction', 'user.php:3 UndefinedMethod']);
});

test('an anonymous class that has what the trait needs adds no error', async () => {
  expect(await errorsWith('public function sound(): void {}')).toEqual(['trait.php:8 UndefinedFunction']);
});
