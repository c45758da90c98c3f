import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const minutes = (count: number) => count * 60_000;

const project = (name: string, include: string[], timeout: number, more: object = {}) => ({
  extends: true as const,
  test: { name, include, testTimeout: timeout, hookTimeout: timeout, ...more },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@starspec\/compiler$/, replacement: here('packages/compiler/src/index.ts') },
      { find: /^@starspec\/([a-z]+)\/(.*)\.js$/, replacement: `${here('packages')}/$1/src/$2.ts` },
      { find: /^#testing\/(.*)\.js$/, replacement: `${here('testing')}/$1.ts` },
    ],
  },
  test: {
    projects: [
      project('unit', ['{packages,bench,testing}/**/*.test.ts'], minutes(2), {
        exclude: ['**/node_modules/**', '**/*.package.test.ts'],
      }),
      project('e2e', ['packages/**/*.e2e.ts'], minutes(6), {
        globalSetup: here('testing/e2e-setup.ts'),
      }),
      project('package', ['packages/**/*.package.test.ts'], minutes(8)),
    ],
  },
});
