// Which paths are watched, which changes are reported, and when they start a check.
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { relativeName } from '../../src/host/files/disk.js';
import { loadProject } from '../../src/host/project.js';
import { Scheduler } from '../../src/host/watch/scheduler.js';
import { watchedPathsOf } from '../../src/host/watch/watched-paths.js';
import { Watcher } from '../../src/host/watch/watcher.js';
import { psalmXml } from '../support/command.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

const until = (assertion) => vi.waitFor(assertion, { interval: 2, timeout: 10_000 });

describe('the paths to watch', () => {
  function pathsOf(files, paths) {
    const request = { root: temporaryProject(files), paths, options: {} };
    const watched = watchedPathsOf(request, loadProject(request), { files: [], folders: [] });
    const relative = (list) => [...new Set(list.map((path) => relativeName(request.root, path)))];
    return { ...watched, trees: relative(watched.trees), files: relative(watched.files) };
  }

  test('are those of the config, with its includes and extensions', () => {
    const config = psalmXml('errorBaseline="known.xml" autoloader="boot"', '<xi:include href="parts/more.xml"/>');
    const more = '<fileExtensions><extension name="inc"/></fileExtensions>';
    const { trees, files, endings } = pathsOf({ 'psalm.xml': config, 'parts/more.xml': more, 'src/a.inc': '' }, []);
    expect(trees).toEqual(['', 'src']);
    expect(files).toEqual(['psalm.xml', 'parts/more.xml', 'known.xml', 'boot', 'src/a.inc']);
    expect(endings).toContain('.inc');
  });

  test('are those of a phpstan.neon, with its includes and the baseline that it may get', () => {
    const neon = { 'phpstan.neon': 'includes: [ci/more.neon]', 'ci/more.neon': 'parameters: {paths: [../src]}' };
    const { trees, files } = pathsOf({ ...neon, 'src/a.php': '' }, []);
    expect(trees).toEqual(['', 'src']);
    expect(files).toEqual(['phpstan.neon', 'ci/more.neon', 'psalm-baseline.xml', 'src/a.php']);
  });

  test('leave out a root that has no config and no manifest', () => {
    expect(pathsOf({ 'src/a.php': '' }, ['src']).trees).toEqual(['src']);
  });
});

// Linux gives the events of all folders in one order, which lets a test know that none is still to come.
describe.runIf(process.platform === 'linux')('a watcher', () => {
  function watch(files, { trees = ['src'], named = [] } = {}) {
    const root = temporaryProject({ ...files, 'marks/0': '' });
    const path = (name) => join(root, name);
    const [changed, warnings] = [new Set(), []];
    const watcher = new Watcher(
      (each) => changed.add(relativeName(root, each)),
      (warning) => warnings.push(warning),
    );
    onTestFinished(() => watcher.close());
    watcher.watch({ trees: [...trees, 'marks'].map(path), files: named.map(path), endings: ['.php'] });
    let marks = 0;
    /** The paths that are reported for an action, or for the writing of some files. */
    const after = async (action) => {
      changed.clear();
      if (typeof action === 'function') action();
      else writeFiles(root, action);
      const mark = `marks/${++marks}.php`;
      writeFiles(root, { [mark]: '' });
      await until(() => expect(changed).toContain(mark));
      return [...changed].filter((name) => !name.startsWith('marks/')).sort();
    };
    return { root, path, after, warnings, watcher };
  }

  test('reports sources and named files, but no locks, and nothing in hidden or vendor folders', async () => {
    const names = ['src/a/b.php', 'src/run', 'src/b.txt', 'src/.#b.php', 'src/.git/c.php', 'src/vendor/d.php'];
    const files = Object.fromEntries(names.map((name) => [name, 'text']));
    const { after, warnings } = watch(files, { trees: ['src', 'src/run', 'gone'], named: ['src/run'] });
    expect([await after(files), warnings]).toEqual([['src/a/b.php', 'src/run'], []]);
  });

  test('reports the files of a folder that is made, moved or removed', async () => {
    const { path, after } = watch({ 'src/a.php': '' });
    expect(await after({ 'src/x/y/b.php': '' })).toEqual(['src/x/y/b.php']);
    expect(await after(() => renameSync(path('src/x'), path('src/z')))).toEqual(['src/x/y/b.php', 'src/z/y/b.php']);
    expect(await after({ 'src/z/y/b.php': 'text', 'src/a.php': 'text' })).toEqual(['src/a.php', 'src/z/y/b.php']);
    expect(await after(() => rmSync(path('src/a.php')))).toEqual(['src/a.php']);
    expect(await after(() => rmSync(path('src/z'), { recursive: true }))).toEqual(['src/z/y/b.php']);
  });

  test('reports a link or a specially named folder that comes or goes in a tree', async () => {
    const { path, after } = watch({ 'src/a.php': '', 'out/b.php': '' }, { named: ['known.xml'] });
    expect(await after(() => symlinkSync('../out', path('src/more')))).toEqual(['src/more']);
    expect(await after(() => rmSync(path('src/more')))).toEqual(['src/more']);
    expect(await after({ 'src/.made/c.php': '', 'src/.git/c.php': '' })).toEqual(['src/.made']);
    expect(await after(() => symlinkSync('out', path('elsewhere')))).toEqual([]);
  });

  test('waits for a tree or a file whose folders do not exist yet', async () => {
    const { path, after } = watch({}, { trees: ['lib/src'], named: ['ci/old/known.xml'] });
    expect(await after(() => mkdirSync(path('lib/src'), { recursive: true }))).toEqual(['lib/src']);
    expect(await after({ 'lib/src/a/a.php': '', 'lib/other/b.php': '' })).toEqual(['lib/src/a/a.php']);
    expect(await after({ 'ci/old/known.xml': '' })).toEqual(['ci/old/known.xml']);
  });

  test('follows a named file in a vendor folder that is replaced', async () => {
    const file = 'src/vendor/composer/installed.json';
    const { path, after } = watch({ [file]: '' }, { named: [file] });
    expect(await after(() => renameSync(path('src/vendor/composer'), path('old')))).toEqual([file]);
    expect(await after({ [file]: '' })).toEqual([file]);
  });

  test('enters a watched folder once it becomes a tree, and warns of one that it cannot watch', async () => {
    const { path, after, warnings, watcher } = watch({ 'lib/a/a.php': '' }, { named: ['lib/known.xml'] });
    expect(await after({ 'lib/a/a.php': 'text' })).toEqual([]);
    symlinkSync('self', path('self'));
    watcher.watch({ trees: ['lib', 'marks', 'self'].map(path), files: [], endings: ['.php'] });
    expect(await after({ 'lib/a/a.php': 'text' })).toEqual(['lib/a/a.php', 'self']);
    expect(warnings).toEqual([expect.stringMatching(/^Cannot watch .*self: too many symbolic links/)]);
  });
});

describe('a scheduler', () => {
  /** Its session only gives the paths to watch. */
  function create(files, request = {}, check = async () => {}) {
    const root = temporaryProject(files);
    const session = {
      request: { root, paths: [], ...request },
      refresh: vi.fn(),
      call: vi.fn(async () => ({ trees: [join(root, 'lib')], files: [], endings: ['.inc'] })),
      close: vi.fn(),
    };
    const outputs = [join(root, 'lib/report.inc')];
    const handlers = { check: vi.fn(check), onError: vi.fn(), onWarning: vi.fn(), onIdle: vi.fn(), outputs };
    const scheduler = new Scheduler(session, handlers);
    onTestFinished(() => scheduler.stop());
    const changed = () => [...new Set(session.refresh.mock.calls.flat(2).map((path) => relativeName(root, path)))];
    return { root, session, scheduler, changed, ...handlers };
  }

  function useFakeTimers() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
  }

  test('joins requests into one check, and runs one more for those that come during it', async () => {
    useFakeTimers();
    const { root, scheduler, session, check, onIdle } = create({});
    check.mockImplementationOnce(async () => void (scheduler.schedule(), scheduler.schedule()));
    scheduler.start();
    scheduler.schedule();
    await vi.runAllTimersAsync();
    const counts = () => [
      ...[check, onIdle].map(({ mock }) => mock.calls.length),
      session.call.mock.calls.filter(([, isDiskChanged]) => isDiskChanged).length,
    ];
    expect(counts()).toEqual([2, 2, 1]);
    scheduler.schedule([join(root, 'a.php')]);
    await vi.runAllTimersAsync();
    expect(counts()).toEqual([3, 3, 2]);
  });

  test.each([
    ['succeeds', () => Promise.resolve()],
    ['fails', () => Promise.reject(new Error('closed'))],
  ])('reports nothing when it is stopped during a check that %s', async (_, finish) => {
    useFakeTimers();
    const { scheduler, check, onError, onIdle } = create({}, {}, () => scheduler.stop().then(finish));
    scheduler.start();
    await vi.runAllTimersAsync();
    expect([check, onError, onIdle].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
  });

  test("watches the session's paths, except for the files that a check writes", async () => {
    const { root, scheduler, changed, onIdle } = create({ 'lib/a.inc': '' });
    scheduler.start();
    await until(() => expect(onIdle).toHaveBeenCalled());
    writeFiles(root, { 'lib/report.inc': '', 'lib/a.inc': 'text' });
    await until(() => expect(changed()).toEqual(['lib/a.inc']));
  });

  test.each([
    ['the folder of the config', { 'psalm.xml': '' }, {}, 'parts/more.xml'],
    ['the folder of a named config', { 'tools/p.xml': '' }, { config: 'tools/p.xml' }, 'tools/parts/more.xml'],
    ["a Composer project's folder", { 'composer.json': '' }, {}, 'src/a.php'],
    ['the manifest of any other folder', {}, {}, 'composer.json'],
  ])('watches %s while the project cannot be opened', async (_, files, request, name) => {
    const { root, scheduler, changed, onError } = create(files, request, () => Promise.reject(new Error('broken')));
    scheduler.start();
    await until(() => expect(onError).toHaveBeenCalled());
    writeFiles(root, { [name]: '' });
    await until(() => expect(changed()).toEqual([name]));
  });
});
