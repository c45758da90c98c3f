import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.e2e.ts', 'testing/**'];

const forbidImports = (files, regex, message) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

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

  // Imports point one way: cli → the other packages → compiler → its core.
  forbidImports(
    ['packages/{lsp,mcp,site,trace}/src/**'],
    '^@starspec/(?!compiler)|/(cli|compiler|lsp|mcp|site|trace)/src/',
    'A package imports only the compiler, by its name.',
  ),
  forbidImports(
    ['packages/compiler/src/**'],
    '^@starspec/|/(cli|lsp|mcp|site|trace)/src/',
    'The compiler imports no other package.',
  ),
  forbidImports(
    ['packages/compiler/src/core/*'],
    '^@starspec/|^\\.\\./',
    'core imports only core.',
  ),
  forbidImports(
    ['packages/compiler/src/core/*/*'],
    '^@starspec/|^\\.\\./\\.\\./',
    'core imports only core.',
  ),
);
