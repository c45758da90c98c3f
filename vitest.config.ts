import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const minutes = (count: number) => count * 60_000;

const project = (name: string, include: string[], timeout: number, more: object = {}) => ({
  extends: true as const,
  test: { name, include, testTimeout: timeout, hookTimeout: timeout, ...more },
});

// Node 20 parses every certificate as it starts when this names a file, which takes longer than the
// rest of its start. Only the packaging tests use the network.
const offline = { env: { NODE_EXTRA_CA_CERTS: '' } };

export default defineConfig({
  resolve: {
    alias: [{ find: /^#testing\/(.*)\.js$/, replacement: `${here('testing')}/$1.ts` }],
  },
  test: {
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    setupFiles: here('testing/file-setup.ts'),
    expect: { poll: { timeout: minutes(1) } },
    projects: [
      // Loading the compiler takes longer than most files' tests, so each worker loads it once.
      project('unit', ['{packages,bench,testing}/**/*.test.ts'], minutes(3), {
        exclude: ['**/node_modules/**', '**/*.{isolated,package}.test.ts'],
        ...offline,
        isolate: false,
      }),
      // For tests that replace a module with `vi.mock`.
      project('isolated', ['packages/**/*.isolated.test.ts'], minutes(3), offline),
      project('e2e', ['packages/**/*.e2e.ts'], minutes(8), {
        ...offline,
        isolate: false,
        globalSetup: here('testing/e2e-setup.ts'),
        setupFiles: [here('testing/e2e-file-setup.ts')],
      }),
      // One file at a time, since `npm pack` writes lib/types anew and another test reads it.
      project('package', ['{packages,testing}/**/*.package.test.ts'], minutes(8), {
        fileParallelism: false,
      }),
    ],
  },
});
