import { hash } from 'node:crypto';
import { isObject } from '../core/json.js';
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
  files: ReadonlyMap<string, OwnedFile>;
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

/** Under watch, the manifest that is read is nearly always the one that was last written. */
let lastSerialised: { bytes: Buffer; manifest: Manifest } | undefined;

/** Returns undefined when the manifest is missing, corrupt, or of another version. */
export function readManifest(root: string): Manifest | undefined {
  const savedAt = statOutput(root, MANIFEST_FILE)?.mtimeMs;
  const bytes = readOutput(root, MANIFEST_FILE);
  if (!Buffer.isBuffer(bytes)) return undefined;
  if (lastSerialised?.bytes.equals(bytes)) return { ...lastSerialised.manifest, savedAt };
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

/** The line of each entry. An entry belongs to one path, and is kept while its file is unchanged. */
const lines = new WeakMap<OwnedFile, string>();

export function serialiseManifest(manifest: Manifest): Buffer {
  const { files, unfinished } = manifest;
  const rows = [...files.keys()].sort().map((path) => {
    const owned = files.get(path) as OwnedFile;
    let line = lines.get(owned);
    if (!line) lines.set(owned, (line = `\n${JSON.stringify(path)}:${JSON.stringify(owned)}`));
    return line;
  });
  const state = unfinished ? '"unfinished":true,' : '';
  const bytes = Buffer.from(`{"version":${VERSION},${state}"files":{${rows.join(',')}\n}}\n`);
  lastSerialised = { bytes, manifest };
  return bytes;
}
