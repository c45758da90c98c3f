import { createHash } from 'node:crypto';
import { isObject } from '../core/json.js';
import { compareCodes } from '../core/order.js';
import type { FileContent } from '../core/output-file.js';
import { readOutput } from './disk.js';
import { STATE_DIR } from './places.js';

export const MANIFEST_FILE = `${STATE_DIR}/outputs.json`;
const VERSION = 1;

export interface Owned {
  hash: string;
  /** The key of the deferred content that gave `hash`. */
  key?: string;
  /** The hash of the file that is being replaced, for as long as either may be on disk. */
  before?: string;
}

export interface Manifest {
  files: Map<string, Owned>;
  /** Set while a run writes. Finding it means that the run was cut short. */
  unfinished: boolean;
}

export function hashOf(content: FileContent): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 22);
}

function isOwned(entry: [string, unknown]): entry is [string, Owned] {
  return isObject(entry[1]) && typeof entry[1].hash === 'string';
}

/** Undefined when it is missing, damaged, or of another version. */
export function readManifest(root: string): Manifest | undefined {
  const bytes = readOutput(root, MANIFEST_FILE);
  if (!Buffer.isBuffer(bytes)) return undefined;
  try {
    const data: unknown = JSON.parse(bytes.toString());
    if (!isObject(data) || data.version !== VERSION || !isObject(data.files)) return undefined;
    const entries = Object.entries<unknown>(data.files);
    if (!entries.every(isOwned)) return undefined;
    return { files: new Map(entries), unfinished: data.unfinished === true };
  } catch {
    return undefined;
  }
}

export function manifestText({ files, unfinished }: Manifest): string {
  const rows = [...files]
    .sort(([a], [b]) => compareCodes(a, b))
    .map(([path, owned]) => `\n${JSON.stringify(path)}:${JSON.stringify(owned)}`);
  const state = unfinished ? '"unfinished":true,' : '';
  return `{"version":${VERSION},${state}"files":{${rows.join(',')}\n}}\n`;
}
