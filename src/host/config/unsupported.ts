// Warns of the settings in a config that have no effect in Canticle.
import { OPTION_NAMES } from '../../engine/options.js';
import { KNOWN_ISSUE_NAMES } from '../../issues/names.js';
import { didYouMean } from '../../issues/spelling.js';
import { childrenOf, type Element } from '../files/xml.js';
import { isTrue } from './values.js';

const ATTRIBUTES = [
  ...OPTION_NAMES,
  'errorBaseline',
  'resolveFromConfigFile',
  'autoloader',
  'totallyTyped',
  'cacheDirectory',
  'noCache',
  'threads',
];
const ELEMENTS = ['projectFiles', 'extraFiles', 'stubs', 'fileExtensions', 'issueHandlers', 'globals', 'plugins'];

/** These tune how Psalm runs, not what it finds. Canticle knows every extension that it has signatures for. */
const IGNORED = new Set([
  'name',
  'arrayCache',
  'serializer',
  'compressor',
  'scanThreads',
  'forceJit',
  'longScanWarning',
  'hideExternalErrors',
  'hideAllErrorsExceptPassedFiles',
  'enableExtensions',
]);

/** Canticle always behaves as if these attributes had these values, so only the other value gets a warning. */
const FIXED_VALUES: Readonly<Record<string, boolean>> = {
  findUnusedCode: false,
  findUnusedVariablesAndParams: false,
  findUnusedIssueHandlerSuppression: false,
  runTaintAnalysis: false,
  checkForThrowsDocblock: false,
  checkForThrowsInGlobalScope: false,
  throwExceptionOnError: false,
  disableVarParsing: false,
  restrictReturnTypes: false,
  disallowLiteralKeysOnUnshapedArrays: false,
  useDocblockTypes: true,
  allowFileIncludes: true,
  allowNamedArgumentCalls: true,
  allFunctionsGlobal: true,
  allConstantsGlobal: true,
};

/** At most one warning, so that a log is not filled with them. */
export function unsupportedSettings(psalm: Element): string[] {
  const attributes = Object.entries(psalm.attributes)
    .filter(([name]) => !ATTRIBUTES.includes(name) && !IGNORED.has(name) && !/^xmlns|:/.test(name))
    .filter(([name, value]) => FIXED_VALUES[name] !== isTrue(value))
    .map(([name]) => name + didYouMean(name, ATTRIBUTES));
  const elements = psalm.children
    .filter(({ name }) => !ELEMENTS.includes(name) && !IGNORED.has(name))
    .map(({ name }) => `<${name}>${didYouMean(name, ELEMENTS)}`);
  const handlers = childrenOf([psalm], 'issueHandlers')
    .flatMap(({ children }) => children)
    .filter(({ name }) => !KNOWN_ISSUE_NAMES.has(name) && name !== 'PluginIssue')
    .map(({ name }) => `<${name}>${didYouMean(name, KNOWN_ISSUE_NAMES)}`);
  const names = [...new Set([...attributes, ...elements, ...handlers])];
  return names.length === 0 ? [] : [`These settings in ${psalm.path} have no effect in Canticle: ${names.join(', ')}`];
}
