// Rules of calls that a fixture cannot state: the absence of information, and what a plugin's rule is offered.
import { join } from 'node:path';
import { analyze, type Issue } from 'canticle';
import { expect, test } from 'vitest';
import { temporaryProject } from './support/temporary-project.js';

async function issuesOf(code: string, plugin?: string): Promise<readonly Issue[]> {
  const plugins = plugin === undefined ? [] : [join(temporaryProject({ 'plugin.mjs': plugin }), 'plugin.mjs')];
  return (await analyze({ sources: { 'a.php': `<?php\n${code}` }, options: { errorLevel: 1 }, plugins })).issues;
}

test('arguments of one kind, or of no known kind, do not conflict over a template', async () => {
  const issues = await issuesOf(`
    /**
     * @template T
     * @param T $left
     * @param T $right
     */
    function same($left, $right): void {}
    /** @param scalar $any */
    function main($any): void { same(1, 1.5); same($any, 1); same(1, $any); same(1, 'a'); }`);
  expect(issues.map(({ message }) => message)).toEqual(["T of same is 1 by argument 1, but 'a' by argument 2"]);
});

test('a rule for all methods of a class leaves out the magic ones', async () => {
  const issues = await issuesOf(
    `final class Query {
        public function run(): mixed { return null; }
        public function __invoke(): mixed { return null; }
    }
    \\PHPStan\\dumpType([(new Query())->run(), (new Query())->__invoke()]);`,
    "export default { methods: { 'Query::*': { returns: (call) => call.parseType('int') } } };",
  );
  expect(issues.map(({ message }) => message)).toEqual(['Dumped type: list{int, mixed}']);
});

test('a rule for __invoke serves a call of the object', async () => {
  const issues = await issuesOf(
    `final class Query { public function __invoke(): mixed { return null; } }
    \\PHPStan\\dumpType((new Query())());`,
    "export default { methods: { 'Query::__invoke': { returns: (call) => call.parseType('int') } } };",
  );
  expect(issues.map(({ message }) => message)).toEqual(['Dumped type: int']);
});
