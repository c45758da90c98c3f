import { hash } from 'node:crypto';
import { isObject } from '../core/json.js';
import { compareCodes } from '../core/order.js';
import type { FileContent } from '../core/output-file.js';
import { readOutput, statOutput } from './disk.js';
import { STATE_DIR } from './places.js';

export const MANIFEST_FILE = `${STATE_DIR}/outputs.json`;
const VERSION = 1;

export interface Owned {
  hash: string;
  /** The key of the deferred content that gave `hash`. */
  key?: string;
  /** In bytes. */
  size?: number;
  /** The hash of the file that is being replaced, for as long as either may be on disk. */
  before?: string;
}

export interface Manifest {
  files: Map<string, Owned>;
  /** Set while a run writes. Finding it means that the run was cut short. */
  unfinished: boolean;
  /** When it was written, by the disk's clock. Set on one that was read. */
  savedAt?: number;
}

export function hashOf(content: FileContent): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}

function isOwned(entry: [string, unknown]): entry is [string, Owned] {
  return isObject(entry[1]) && typeof entry[1].hash === 'string';
}

/** Undefined when it is missing, damaged, or of another version. */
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

/** As git does: a file that has not been touched since the manifest was saved need not be read. */
export function isUntouched(root: string, path: string, manifest: Manifest): boolean {
  const stats = manifest.unfinished ? undefined : statOutput(root, path);
  return (
    !!stats &&
    stats.size === manifest.files.get(path)?.size &&
    stats.ctimeMs < (manifest.savedAt ?? 0)
  );
}

export function manifestText({ files, unfinished }: Manifest): string {
  const rows = [...files]
    .sort(([a], [b]) => compareCodes(a, b))
    .map(([path, owned]) => `\n${JSON.stringify(path)}:${JSON.stringify(owned)}`);
  const state = unfinished ? '"unfinished":true,' : '';
  return `{"version":${VERSION},${state}"files":{${rows.join(',')}\n}}\n`;
}
