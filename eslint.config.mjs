import javascript from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each layer, with the layers that it may use. */
const LAYERS = {
  interpreter: [],
  simulator: ['interpreter'],
  host: ['simulator', 'interpreter'],
  'course-jar': ['host', 'simulator', 'interpreter'],
  'debug-adapter': ['host', 'simulator', 'interpreter'],
  cli: ['debug-adapter', 'course-jar', 'host', 'simulator', 'interpreter'],
  extension: ['debug-adapter', 'course-jar', 'host', 'simulator', 'interpreter'],
  'webview-ui': [],
};
const PORTABLE_LAYERS = ['interpreter', 'simulator', 'webview-ui'];

function importRules(layer, allowed = LAYERS[layer]) {
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}(/|$)`,
      message: `${layer} may not use ${other}: see docs/architecture.md.`,
      allowTypeImports: layer === 'webview-ui' || other === 'webview-ui',
    }));
  if (layer !== 'extension') patterns.push({ regex: '^vscode$', message: 'Only extension imports vscode.' });
  if (layer !== 'debug-adapter')
    patterns.push({ regex: '^@vscode/debug', message: 'Only debug-adapter speaks DAP.' });
  if (PORTABLE_LAYERS.includes(layer))
    patterns.push({ regex: '^node:', message: `${layer} must not depend on Node.` });
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
}

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // A module's methods are all routines, whether or not this one happens to pause.
      'require-yield': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  Object.keys(LAYERS).map((layer) => ({
    files: [`${layer}/**`],
    rules: {
      ...importRules(layer),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  })),
  {
    // The bridge is the only code that knows both the kernel and the interpreter.
    files: ['simulator/{hardware,kernel,workload}/**'],
    rules: importRules('simulator', []),
  },
  {
    // A run is a pure function of sources, parameters and seed.
    files: ['interpreter/**', 'simulator/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'performance', 'setTimeout', 'crypto'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'No wall clock.' },
        { selector: 'Program > VariableDeclaration[kind="let"]', message: 'No module-level mutable state.' },
      ],
    },
  },
);
