import { describe, expect, it } from 'vitest';
import { repair } from '../../src/parser/php/repair.js';

/** `^` marks the cursor, before and after. Blanks in the result are collapsed. */
function repaired(code) {
  const source = `<?php ${code}`;
  const draft = repair({ bytes: source.replace('^', ''), offset: source.indexOf('^') }, 80300);
  if (!draft) return undefined;
  const marked = `${draft.bytes.slice(0, draft.offset)}^${draft.bytes.slice(draft.offset)}`;
  return marked.slice('<?php '.length).replace(/\s+/g, ' ').trim();
}

describe('repairing code that is being typed', () => {
  it.each([
    ['changes nothing in valid code', 'f(^$a);', 'f(^$a);'],
    ['closes what is open at the end of the file', 'function f() { g([^$a', 'function f() { g([^$a ] ) ; }'],
    ['ends a statement before the next', '^$a->b\n$c = 1;', '^$a->b ; $c = 1;'],
    ['completes a foreach', 'foreach (^$a) {}', 'foreach (^$a as $_ ) {}'],
    ['supplies a missing operand', '^$a + ;', '^$a + _ ;'],
    ['moves the cursor past what is added before it', 'f(1; ^$a;', 'f(1 ) ; ^$a;'],
    ['ends a comment on the last line', '^$a // note', '^$a // note ;'],
    [
      "opens a lost brace on the cursor's line",
      'function f() {\nif (^$a)\ng();\n}\nh();\n}',
      'function f() { if (^$a) { g(); } h(); }',
    ],
    ['blanks a line that no patch mends', '\n=> 1;\n^$a;', '^$a;'],
    ["blanks only the token on the cursor's line", 'f(); => ^$a;', 'f(); ^$a;'],
    ["drops the lines after the cursor's as a last resort", `^$a;\n${'{'.repeat(30)}`, '^$a;'],
    ['gives up on a fault that nothing mends', '} ^$a;', undefined],
  ])('%s', (_, code, expected) => expect(repaired(code)).toBe(expected));
});
