import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { scratchFolder } from './scratch.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder for files that all the browser tests of one run share. */
    runFolder: string;
  }
}

export default function setUp(project: TestProject): () => void {
  const folder = scratchFolder();
  project.provide('runFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
