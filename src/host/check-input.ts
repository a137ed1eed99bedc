// Validates a caller's input and checks the sources in memory or the project on disk that it names.
import { reportOf } from '../engine/checker.js';
import { Engine } from '../engine/engine.js';
import { readOptions, type RunOptions, withDefaults } from '../engine/options.js';
import { fieldsOf, isFields, isStringList } from '../engine/untyped-data.js';
import { InputError } from '../issues/input-error.js';
import type { Report } from '../issues/report.js';
import { toBytes } from '../issues/text.js';
import { prepareAnalysis } from './analysis-plan.js';
import type { PluginRequest } from './plugins.js';
import { checkOnThread } from './threads/run-on-thread.js';

export async function checkInput(input: unknown): Promise<Report> {
  const { sources, root, config, paths = [], options = {}, plugins = [], withoutPlugins = [] } = fieldsOf(input);
  if ((sources === undefined) === (root === undefined)) throw new InputError('analyze needs either sources or root');
  if (!isFields(options)) throw new InputError('options must be an object');
  if (!isStringList(plugins)) throw new InputError('plugins must be an array of paths');
  if (!isStringList(withoutPlugins)) throw new InputError('withoutPlugins must be an array of names');
  const chosen = readOptions(options);
  if (root === undefined)
    return checkSources(sources, chosen, { root: process.cwd(), modules: plugins, without: withoutPlugins });
  if (typeof root !== 'string') throw new InputError('root must be the path of a folder');
  if (!isStringList(paths)) throw new InputError('paths must be an array of strings');
  if (config !== undefined && typeof config !== 'string') throw new InputError('config must be the path of a file');
  return (await checkOnThread({ root, config, paths, options: chosen, plugins, withoutPlugins })).report;
}

async function checkSources(
  sources: unknown,
  options: Partial<RunOptions>,
  pluginRequest: PluginRequest,
): Promise<Report> {
  if (!isFields(sources)) throw new InputError('sources must be an object that maps file names to PHP code');
  const files = Object.entries(sources).map(([name, code]) => {
    if (typeof code !== 'string') throw new InputError(`The source of ${name} must be a string`);
    return { name, path: name, bytes: toBytes(code) };
  });
  const { input, warnings } = await prepareAnalysis({ options: withDefaults(options), files, pluginRequest });
  return reportOf(Engine.of(input).check(), warnings);
}
