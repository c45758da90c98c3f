import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['examples/kilnbook/tests/*.test.ts'],
    // starspec.config.js reads this report, under trace.reports.
    reporters: ['dot', ['junit', { outputFile: 'dist/reports/kilnbook.xml' }]],
  },
});
