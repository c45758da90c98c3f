import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const minutes = (count: number) => count * 60_000;

const project = (name: string, include: string[], timeout: number, exclude: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout: timeout,
    hookTimeout: timeout,
  },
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
      project('unit', ['{packages,bench,testing}/**/*.test.ts'], minutes(2), [
        '**/*.package.test.ts',
      ]),
      project('e2e', ['packages/**/*.e2e.ts'], minutes(6)),
      project('package', ['packages/**/*.package.test.ts'], minutes(8)),
    ],
  },
});
