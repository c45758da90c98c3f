import { randomUUID } from 'node:crypto';
import type { Config } from '../core/config.js';
import { isObject } from '../core/json.js';
import type { Spec } from '../core/spec.js';
import { hasContent, readOutput, replaceFiles } from '../output/disk.js';
import { STATE_DIR } from '../output/locations.js';
import { runWithOutputLock } from '../output/lock.js';
import { hashEnvironment } from './environment-hash.js';
import { joinLines } from './join-lines.js';
import { OutputCache, type CacheEntry } from './output-cache.js';

const CACHE_FILE = `${STATE_DIR}/cache.json`;

/** Checks only the shape. An entry's hash covers its values, so a damaged one never matches. */
function isCacheEntry(pair: [string, unknown]): pair is [string, CacheEntry] {
  const [, entry] = pair;
  if (!isObject(entry)) return false;
  const { dependencies, files } = entry;
  return (
    Array.isArray(dependencies) &&
    dependencies.every((each) => typeof each === 'string') &&
    Array.isArray(files) &&
    files.every(isObject)
  );
}

function readEntries(root: string): Map<string, CacheEntry> {
  try {
    const bytes = readOutput(root, CACHE_FILE);
    const data: unknown = Buffer.isBuffer(bytes) ? JSON.parse(bytes.toString()) : undefined;
    return new Map(isObject(data) ? Object.entries<unknown>(data).filter(isCacheEntry) : []);
  } catch {
    return new Map();
  }
}

function serialiseEntries(entries: ReadonlyMap<string, CacheEntry>): Buffer {
  const lines = [...entries].map(
    ([id, entry], index) => `${index > 0 ? ',' : ''}${JSON.stringify(id)}:${JSON.stringify(entry)}`,
  );
  return joinLines(['{', ...lines, '}']);
}

/** Keeps the record of a project's outputs from one compile to the next, in memory and on disk. */
export class CacheStore {
  private previous: ReadonlyMap<string, CacheEntry> | undefined;
  private readonly environment: string;
  /** With plugins the record lasts for one process only, since their code may have changed. */
  private readonly isOnDisk: boolean;

  constructor(private readonly config: Config) {
    this.isOnDisk = config.plugins.length === 0;
    this.environment = this.isOnDisk ? hashEnvironment(config) : randomUUID();
  }

  open({ traces }: Spec): OutputCache {
    const environment = `${this.environment} ${traces !== undefined}`;
    return new OutputCache(environment, this.previous ?? readEntries(this.config.root));
  }

  async save({ entries }: OutputCache): Promise<void> {
    const { root } = this.config;
    this.previous = entries;
    if (!this.isOnDisk) return;
    const content = serialiseEntries(entries);
    if (hasContent(root, CACHE_FILE, content)) return;
    await runWithOutputLock(root, () => replaceFiles(root, [{ path: CACHE_FILE, content }]));
  }
}
