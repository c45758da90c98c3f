import type { Config } from '../core/config.js';
import { resolveFileContent, type FileContent, type OutputFile } from '../core/output-file.js';
import { readOutput, replaceFiles } from './disk.js';
import { DIAGRAMS_DIR, isOutputPath } from './locations.js';
import { runWithOutputLock } from './lock.js';
import { isGenerated } from './recognise.js';

/**
 * Writes a few outputs ahead of the rest, and returns the paths that it wrote. It needs no
 * manifest, because it writes only new diagrams and files whose content shows that StarSpec
 * generated them.
 */
export async function refreshOutputs(
  files: readonly OutputFile[],
  config: Config,
): Promise<string[]> {
  const changed: { path: string; content: FileContent }[] = [];
  // The list is reversed because a page's diagrams follow it, and must be on disk before the page.
  for (const file of files.toReversed()) {
    const { path } = file;
    const found = isOutputPath(path, config) && readOutput(config.root, path);
    const isDrawing = path.startsWith(`${DIAGRAMS_DIR}/`);
    const isOurs = Buffer.isBuffer(found) && isGenerated(path, found, config);
    if (isDrawing ? found !== undefined : !isOurs) continue;
    // The full write that follows reports a file that cannot be made.
    const content = await resolveFileContent(file).catch(() => undefined);
    if (content === undefined) return [];
    if (!Buffer.isBuffer(found) || !found.equals(Buffer.from(content)))
      changed.push({ path, content });
  }
  if (changed.length > 0)
    await runWithOutputLock(config.root, () => replaceFiles(config.root, changed));
  return changed.map(({ path }) => path);
}
