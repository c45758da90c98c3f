import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layersRule } from './scripts/eslint-layers.js';

const tests = ['**/*.test.ts', '**/*.e2e.ts', 'testing/**'];

export default defineConfig(
  globalIgnores([
    'lib/',
    'dist/',
    'src/',
    'public/',
    '**/.starspec/',
    '**/.astro/',
    'testing/compatibility/v1/',
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,bench}/**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },

  {
    plugins: { starspec: { rules: { layers: layersRule } } },
    rules: { 'starspec/layers': 'error' },
  },
);
