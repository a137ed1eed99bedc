// Whatever is edited, a cached run and an open workspace give the report of a cold run.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runProject } from '../../src/host/run.js';
import { Workspace } from '../../src/host/workspace.js';
import { psalmXml } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

/** `«a¦b»` is a choice between texts. Each is a way in which one file can matter to another. */
const FILES = {
  'src/Base.php': `/** @template T of «Animal¦Dog¦object»
    * @psalm-type Row = array{id: «int¦string¦Dog»} */
    abstract class Base {
      const LIMIT = «1¦'one'¦Dog::LEGS»;
      /** @var «T¦list<T>» */ protected $held;
      protected ?string $label = null;
      protected int $count;
      public function __construct() { «$this->start();¦» }
      protected function start(): void { «$this->count = 0;¦echo 1;» }
      /** @return «T¦T|null¦Row» */ abstract public function get();
      public function label(): ?string { «return $this->label;¦echo 1; return $this->label;» }
      final public function demand(?Dog $dog): void { «if ($dog === null) { throw new Exception(); }¦echo 2;» }
      public function any(): void { «func_get_args();¦echo 3;» }
    }`,
  'src/Kennel.php': `/** @extends Base<«Dog¦Animal»>
    * @psalm-import-type Row from Base
    * @mixin «Dog¦Vendor\\Lead» */
    final class Kennel extends Base { «use Counts;¦»
      «protected int $total = 0;¦protected string $total = '';»
      public function get() { return $this->held; }
      /** @return Row */ public function row() { exit; }
      public function __call(string $name, array $args): void {}
    }`,
  'src/Counts.php': 'trait Counts { public function total(): int { «return $this->total;¦return 1;» } }',
  'src/Animal.php': '«class¦interface¦/** @deprecated */ class» Animal {}',
  'src/Dog.php': `class «Dog¦Dog¦Dogg» «extends Animal¦» { const LEGS = «4¦3»; public function walk(): «int¦string» { exit; } }`,
  'src/helpers.php': `«function fetch(): int { return 1; }¦function fetch(): string { return ''; }¦»
    function setUp(): void { «define('MODE_A', 1);¦define('MODE_B', 2);¦» «class_alias(Dog::class, 'Hound');¦» }
    /** @return MODE_* */ function mode() { exit; }`,
  'src/Twin.php': '«class Twin {}¦class Dog {}¦class Twin {»',
  'src/use.php': `function visit(Kennel $kennel, ?Dog $dog, Hound $hound): void {
      $kennel->demand($dog); $kennel->any(1);
      [$a, $b, $c, $d, $e] = [$kennel->get(), Kennel::LIMIT, $kennel->row(), $kennel->walk(), $hound->walk()];
      $f = $kennel->label() !== null ? $kennel->label() : '';
      /** @psalm-trace $a $b $c $d $e $f $dog */ «;¦echo 4;»
    }`,
  'src/again.php':
    'function again(Kennel $kennel): void { [$a, $b] = [$kennel->get(), $kennel->row()]; /** @psalm-trace $a $b */; }',
  'src/loose.php': '[$a, $b, $c] = [fetch(), mode(), (new Vendor\\Lead())->walk()]; /** @psalm-trace $a $b $c */;',
  'lib/Lead.php': 'namespace Vendor; class Lead { public function «walk¦run»(): «bool¦float» { exit; } }',
  'stubs/pin.phpstub': '«¦function fetch(): bool {}»',
};
const CHOICE = /«([^»]*)»/g;
const NAMES = Object.keys(FILES);
const render = (name, picks = []) => {
  let slot = 0;
  return `<?php ${FILES[name].replace(CHOICE, (_, texts) => texts.split('¦')[(picks[slot++] ?? 0) % texts.split('¦').length])}`;
};

function createProject() {
  const root = temporaryProject({
    ...Object.fromEntries(NAMES.map((name) => [name, render(name)])),
    'composer.json': { autoload: { 'psr-4': { 'Vendor\\': 'lib' } } },
    'psalm.xml': psalmXml('errorLevel="1" cacheDirectory="cache"', '<stubs><directory name="stubs"/></stubs>'),
  });
  return { root, paths: [], options: {} };
}

test.each([1, 2, 3])('random edits with seed %i', async (seed) => {
  const request = createProject();
  const workspace = await Workspace.open(request);
  const picks = Object.fromEntries(NAMES.map((name) => [name, []]));
  const slots = NAMES.flatMap((name) => Array.from(FILES[name].matchAll(CHOICE), (_, slot) => ({ name, slot })));
  const edits = fc.sample(fc.tuple(fc.noBias(fc.constantFrom(...slots)), fc.noBias(fc.nat(19))), {
    seed,
    numRuns: 120,
  });
  const reports = new Set();
  for (const [{ name, slot }, luck] of edits) {
    const path = join(request.root, name);
    picks[name][slot] = (picks[name][slot] ?? 0) + 1;
    if (luck === 0) rmSync(path, { force: true });
    else writeFileSync(path, render(name, picks[name]));
    await workspace.refresh([path]);
    const cold = JSON.stringify((await runProject(request)).report);
    expect(JSON.stringify((await runProject({ ...request, useCache: true })).report), `cached, after ${name}`).toBe(
      cold,
    );
    expect(JSON.stringify((await workspace.check()).report), `open, after ${name}`).toBe(cold);
    reports.add(cold);
  }
  expect(reports.size).toBeGreaterThan(60);
});

test('only the files that a change concerns are rechecked', async () => {
  const request = { ...createProject(), useCache: true };
  const after = async (name, picks) => {
    writeFileSync(join(request.root, name), render(name, picks));
    return (await runProject(request)).rechecked;
  };
  expect((await runProject(request)).rechecked).toBe(10);
  expect(await after('src/use.php', [0]), 'the same content').toBe(0);
  expect(await after('src/use.php', [1]), 'a body').toBe(1);
  expect(await after('src/Counts.php', [1]), 'a getter, whose body is visible to its callers').toBe(4);
  expect(await after('src/helpers.php', [2]), 'a function that goes').toBe(3);
  expect(await after('lib/Lead.php', [0, 1]), 'a vendor file').toBe(1);
});
