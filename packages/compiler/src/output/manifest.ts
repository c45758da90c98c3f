import { hash } from 'node:crypto';
import { isObject } from '../core/json.js';
import { compareCodes } from '../core/order.js';
import type { FileContent } from '../core/output-file.js';
import { readOutput, statOutput } from './disk.js';
import { STATE_DIR } from './locations.js';

export const MANIFEST_FILE = `${STATE_DIR}/outputs.json`;
const VERSION = 1;

export interface OwnedFile {
  hash: string;
  /** The key of the deferred content that gave `hash`. */
  key?: string;
  /** The file's size in bytes. */
  size?: number;
  /**
   * The hash of the file that is being replaced. It is kept while either version may be on disk.
   */
  before?: string;
}

export interface Manifest {
  files: Map<string, OwnedFile>;
  /**
   * True while a run is writing. If it is true in a manifest read from disk, that run was
   * interrupted.
   */
  unfinished: boolean;
  /** The manifest file's modification time. Set only on a manifest that was read from disk. */
  savedAt?: number;
}

export function hashContent(content: FileContent): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}

function isOwned(entry: [string, unknown]): entry is [string, OwnedFile] {
  return isObject(entry[1]) && typeof entry[1].hash === 'string';
}

/** Returns undefined when the manifest is missing, corrupt, or of another version. */
export function readManifest(root: string): Manifest | undefined {
  const savedAt = statOutput(root, MANIFEST_FILE)?.mtimeMs;
  const bytes = readOutput(root, MANIFEST_FILE);
  if (!Buffer.isBuffer(bytes)) return undefined;
  try {
    const data: unknown = JSON.parse(bytes.toString());
    if (!isObject(data) || data.version !== VERSION || !isObject(data.files)) return undefined;
    const entries = Object.entries<unknown>(data.files);
    if (!entries.every(isOwned)) return undefined;
    return { files: new Map(entries), unfinished: data.unfinished === true, savedAt };
  } catch {
    return undefined;
  }
}

/**
 * Whether a file is unchanged since the manifest was saved. Like git, this uses the size and change
 * time to avoid reading the file.
 */
export function isUntouched(root: string, path: string, manifest: Manifest): boolean {
  const stats = manifest.unfinished ? undefined : statOutput(root, path);
  return (
    !!stats &&
    stats.size === manifest.files.get(path)?.size &&
    stats.ctimeMs < (manifest.savedAt ?? 0)
  );
}

export function serialiseManifest({ files, unfinished }: Manifest): string {
  const rows = [...files]
    .sort(([a], [b]) => compareCodes(a, b))
    .map(([path, owned]) => `\n${JSON.stringify(path)}:${JSON.stringify(owned)}`);
  const state = unfinished ? '"unfinished":true,' : '';
  return `{"version":${VERSION},${state}"files":{${rows.join(',')}\n}}\n`;
}
