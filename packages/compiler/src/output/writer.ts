import { posix } from 'node:path';
import type { Config } from '../core/config.js';
import type { Finding } from '../core/diagnostic.js';
import type { OutputFile } from '../core/output-file.js';
import { deduplicateOutputs, makeContents, type ReadyFile } from './contents.js';
import {
  hasContent,
  removeEmptyFolders,
  removeStaged,
  removeFile,
  replaceFiles,
  statOutput,
} from './disk.js';
import { isOutputPath, STATE_DIR } from './locations.js';
import { runWithOutputLock } from './lock.js';
import { MANIFEST_FILE, readManifest, serialiseManifest, type Manifest } from './manifest.js';
import { planOutputs } from './plan.js';
import { recoverOwnedFiles } from './recognise.js';

export interface WriteResult {
  /** The files that were new or had changed. */
  written: string[];
  removed: string[];
  findings: Finding[];
}

function getParentFolders(paths: Iterable<string>): Set<string> {
  return new Set([...paths].map((path) => posix.dirname(path)));
}

function save(root: string, manifest: Manifest): void {
  const content = serialiseManifest(manifest);
  if (hasContent(root, MANIFEST_FILE, content)) return;
  replaceFiles(root, [{ path: MANIFEST_FILE, content }]);
}

function apply(
  files: readonly ReadyFile[],
  config: Config,
  manifest: Manifest | undefined,
): WriteResult {
  const { root } = config;
  const owned = manifest?.files ?? recoverOwnedFiles(config);
  const interrupted = getParentFolders(manifest?.unfinished ? owned.keys() : []);
  removeStaged(root, [STATE_DIR, ...interrupted]);

  const { write, remove, after, during, findings } = planOutputs(files, owned, config);
  if (write.length + remove.length > 0) {
    // The manifest is saved first, so that it lists every file that may be left if this run is
    // killed.
    save(root, { files: during, unfinished: true });
    replaceFiles(root, write, () => {
      for (const path of remove) removeFile(root, path);
    });
  }
  const emptied = [...getParentFolders(remove), ...interrupted];
  removeEmptyFolders(root, emptied, (folder) => isOutputPath(folder, config));
  save(root, { files: after, unfinished: false });
  return { written: write.map(({ path }) => path), removed: remove.sort(), findings };
}

/** Brings the disk in line with `files`, touching only what changed and only what StarSpec owns. */
export async function writeOutputs(
  files: readonly OutputFile[],
  config: Config,
): Promise<WriteResult> {
  const { files: distinct, findings } = deduplicateOutputs(files, config);
  const { root } = config;
  const manifest = readManifest(root);
  const ready = await makeContents(distinct, root, manifest, findings);
  const result = await runWithOutputLock(root, () => {
    if (statOutput(root, MANIFEST_FILE)?.mtimeMs === manifest?.savedAt)
      return apply(ready, config, manifest);
    // Another run has written since the manifest was read, so the files marked `kept` may be
    // outdated.
    return ready.some(({ kept }) => kept) ? undefined : apply(ready, config, readManifest(root));
  });
  if (!result) return writeOutputs(files, config);
  return { ...result, findings: [...findings, ...result.findings] };
}
