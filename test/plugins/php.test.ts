// What fixtures cannot state about PHP's library: how many reports a call gets and where, and inputs too long to write.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';

test.each([
  ['a depth that the stub rejects too', "json_decode('[]', true, 0)", '0'],
  ['a depth that only the rule rejects', "json_decode('[]', true, 2147483648)", '2147483648'],
  ['a step of range that is too long', 'range(1, 5, 9)', '9'],
  ['an end of range that is nearer than the default step', 'range(0, 0.5)', '0.5'],
])('%s is reported once, at its argument', async (_, call, argument) => {
  const { issues } = await analyze({ sources: { 'a.php': `<?php return ${call};` } });
  expect(issues).toMatchObject([{ type: 'InvalidArgument', selected_text: argument }]);
});

test('a literal with too many entries for a shape is a list', async () => {
  const code = `<?php PHPStan\\dumpType([${'true, '.repeat(300)}]);`;
  const { issues } = await analyze({ sources: { 'a.php': code } });
  expect(issues).toMatchObject([{ message: 'Dumped type: non-empty-list<true>' }]);
});
