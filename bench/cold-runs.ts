import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runNode, type ProcessResult } from './process.js';
import { BIN, REPOSITORY } from './workspace.js';

function removeOutputsAndCache(root: string): void {
  for (const folder of ['dist', 'src', 'public', '.starspec', 'floor']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
}

export function runFloor(root: string): Promise<ProcessResult> {
  removeOutputsAndCache(root);
  return runNode([join(REPOSITORY, 'bench', 'floor.js'), root], root);
}

/** Runs a command with no cache. It fails on a warning, or if a file was not read as a document. */
export async function runCold(
  command: 'check' | 'compile',
  root: string,
  documents: number,
  bin = BIN,
): Promise<ProcessResult> {
  removeOutputsAndCache(root);
  const result = await runNode([bin, command, '--strict'], root);
  if (result.output.split('\n').includes(`${documents} documents, 0 errors, 0 warnings`))
    return result;
  throw new Error(`${command} did not read ${documents} documents:\n${result.output}`);
}
