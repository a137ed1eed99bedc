// Lint rules, and the directions in which the layers of src may import each other.
import { builtinModules } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const SOURCE = fileURLToPath(new URL('src', import.meta.url));
const BELOW_ENGINE = ['parser', 'types', 'issues', 'symbols', 'analyzer', 'plugins'];
/** The layers that run without Node, and keep no state between analyses. */
const PURE = [...BELOW_ENGINE, 'engine'];

const PUBLIC_TYPES = ['plugins/api/types', 'plugins/api/project', 'plugins/api/syntax'];

/** What each layer may import besides itself: a layer, or one module of a layer. */
const MAY_IMPORT = {
  parser: [],
  types: [],
  issues: [],
  symbols: ['parser', 'types'],
  analyzer: ['parser', 'types', 'issues', 'symbols'],
  plugins: ['analyzer/plugin', 'types'],
  engine: BELOW_ENGINE,
  host: PURE,
  cli: ['host', 'engine', 'issues', 'lsp'],
  lsp: ['host', 'engine', 'issues'],
  index: ['host', 'issues', ...PUBLIC_TYPES],
};

const moduleName = (path) =>
  relative(SOURCE, path)
    .replaceAll(sep, '/')
    .replace(/\.[jt]s$/, '');

const layers = {
  create(context) {
    const [layer] = moduleName(context.filename).split('/');
    // Laravel's plugin shows that the public interface is enough to describe a framework.
    const isLaravel = moduleName(context.filename).startsWith('plugins/laravel/');
    const allowed = isLaravel ? ['plugins/laravel', ...PUBLIC_TYPES] : [layer, ...(MAY_IMPORT[layer] ?? [])];
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = moduleName(resolve(dirname(context.filename), source.value));
      if (allowed.some((name) => target === name || target.startsWith(`${name}/`))) return;
      context.report({ node: source, message: `${layer} may import only ${allowed.join(', ')}; not ${target}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const NODE_GLOBALS = [
  'AbortSignal',
  'Buffer',
  'URL',
  'console',
  'performance',
  'process',
  'setTimeout',
  'setInterval',
  'clearInterval',
  'TextDecoder',
];
const ONLY_IN_NODE = ['Buffer', '__dirname', '__filename', 'global', 'process', 'require', 'setImmediate'];
const message = 'Only src/host and the front ends may use Node.';

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, 'readonly'])) },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { canticle: { rules: { layers } } },
    rules: {
      'canticle/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: PURE.map((layer) => `src/${layer}/**/*.ts`),
    rules: {
      'no-restricted-imports': [
        'error',
        { paths: builtinModules.map((name) => ({ name, message })), patterns: [{ group: ['node:*'], message }] },
      ],
      'no-restricted-globals': ['error', ...ONLY_IN_NODE.map((name) => ({ name, message }))],
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression, MetaProperty[meta.name="import"]', message },
        { selector: 'Program > VariableDeclaration[kind="let"]', message: 'Pass state in, instead of keeping it.' },
      ],
    },
  },
);
