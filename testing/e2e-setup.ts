import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** For what all the browser tests of one run share. */
    runFolder: string;
  }
}

export default function setUp(project: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'starspec-e2e-')));
  project.provide('runFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
