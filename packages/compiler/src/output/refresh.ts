import type { Config } from '../core/config.js';
import { contentOf, type FileContent, type OutputFile } from '../core/output-file.js';
import { readOutput, replaceFiles } from './disk.js';
import { exclusively } from './lock.js';
import { DIAGRAMS_DIR, isOutputPath } from './places.js';
import { isGenerated } from './recognise.js';

/**
 * Puts a few outputs on disk ahead of the rest. It touches only new drawings, and files that show
 * by themselves that they are ours, so it needs no manifest. Returns the paths that it wrote.
 */
export async function refreshOutputs(
  files: readonly OutputFile[],
  config: Config,
): Promise<string[]> {
  const changed: { path: string; content: FileContent }[] = [];
  // A page's drawings follow it in the list, and have to be there before it is.
  for (const file of files.toReversed()) {
    const { path } = file;
    const found = isOutputPath(path, config) && readOutput(config.root, path);
    const isDrawing = path.startsWith(`${DIAGRAMS_DIR}/`);
    const isOurs = Buffer.isBuffer(found) && isGenerated(path, found, config);
    if (isDrawing ? found !== undefined : !isOurs) continue;
    // The full write that follows reports a file that cannot be made.
    const content = await contentOf(file).catch(() => undefined);
    if (content === undefined) return [];
    if (!Buffer.isBuffer(found) || !found.equals(Buffer.from(content)))
      changed.push({ path, content });
  }
  if (changed.length > 0) await exclusively(config.root, () => replaceFiles(config.root, changed));
  return changed.map(({ path }) => path);
}
