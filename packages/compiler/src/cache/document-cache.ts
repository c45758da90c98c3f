import type { Config } from '../core/config.js';
import { compareCodes, groupBy } from '../core/order.js';
import type { FileResult } from '../core/reader.js';
import { readOutput, removeFile, replaceFiles } from '../output/disk.js';
import { STATE_DIR } from '../output/locations.js';
import { runWithOutputLock } from '../output/lock.js';
import { hashContent } from '../output/manifest.js';
import { hashEnvironment } from './environment-hash.js';
import { joinLines, NEWLINE } from './join-lines.js';
import { isStorable, restoreResult, serialiseResult, type StoredResult } from './stored-result.js';

/** The cache is split into shards, so that an edit rewrites only one small file. */
const SHARD_FILES = Array.from({ length: 16 }, (_, index) => `${STATE_DIR}/documents/${index}.txt`);

function getShardFile(path: string): string {
  let sum = 0;
  for (let index = 0; index < path.length; index++)
    sum = (sum * 31 + path.charCodeAt(index)) % 65521;
  return SHARD_FILES[sum % SHARD_FILES.length] ?? '';
}

type Shard = Map<string, StoredResult>;

/** The documents that the last compile parsed. Loading one is several times faster than parsing. */
export class DocumentCache {
  private readonly shards = new Map<string, Shard>();
  /** The stamps in each shard on disk, which tell whether it has to be written again. */
  private readonly savedStamps = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly environment: string,
  ) {}

  /** Returns the cached result, which may be outdated. Callers compare its `stamp` with the file's. */
  get(path: string): FileResult | undefined {
    const stored = this.loadShard(getShardFile(path)).get(path);
    return stored && restoreResult(stored);
  }

  async save(results: Iterable<FileResult>): Promise<void> {
    const groups = groupBy([...results].filter(isStorable), ({ path }) => getShardFile(path));
    const files = [...groups].flatMap(([file, group]) => {
      const stamps = group
        .sort((a, b) => compareCodes(a.path, b.path))
        .map(({ stamp }) => stamp)
        .join();
      if (this.savedStamps.get(file) === stamps) return [];
      const known = this.loadShard(file);
      this.shards.delete(file);
      return { path: file, content: this.serialiseShard(group, known), stamps };
    });
    this.shards.clear();
    const emptied = SHARD_FILES.filter((file) => !groups.has(file));
    await runWithOutputLock(this.root, () => {
      replaceFiles(this.root, files);
      for (const file of emptied) removeFile(this.root, file);
    });
    for (const file of emptied) this.savedStamps.delete(file);
    for (const { path, stamps } of files) this.savedStamps.set(path, stamps);
  }

  /** A shard is its header, a line that lists each path with its stamp, and a line for each result. */
  private serialiseShard(results: readonly FileResult[], known: Shard): Buffer {
    const list = JSON.stringify(results.map(({ path, stamp }) => [path, stamp]));
    const lines = results.map((result) => {
      const stored = known.get(result.path);
      return stored && stored.stamp === result.stamp ? stored.bytes : serialiseResult(result);
    });
    // Every header has the same length, so the real one is written over that of an empty shard.
    const content = joinLines([this.formatHeader(''), list, ...lines]);
    content.write(this.formatHeader(content.subarray(content.indexOf(NEWLINE) + 1)));
    return content;
  }

  /** A shard that is damaged, or is from another version or config, has a different first line. */
  private formatHeader(lines: Buffer | string): string {
    return `${this.environment} ${hashContent(lines)}`;
  }

  private loadShard(file: string): Shard {
    let shard = this.shards.get(file);
    if (shard) return shard;
    this.shards.set(file, (shard = new Map()));
    const bytes = readOutput(this.root, file);
    if (!Buffer.isBuffer(bytes)) return shard;
    let start = 0;
    const readLine = (): Buffer =>
      bytes.subarray(start, (start = bytes.indexOf(NEWLINE, start) + 1) - 1);
    const header = readLine().toString();
    if (header !== this.formatHeader(bytes.subarray(start))) return shard;
    const list = JSON.parse(readLine().toString()) as [path: string, stamp: string][];
    for (const [path, stamp] of list) shard.set(path, { stamp, bytes: readLine() });
    this.savedStamps.set(file, list.map(([, stamp]) => stamp).join());
    return shard;
  }
}

/** Undefined with plugins. Their code cannot be hashed, so nothing is kept on disk for them. */
export function openDocumentCache(config: Config): DocumentCache | undefined {
  if (config.plugins.length > 0) return undefined;
  return new DocumentCache(config.root, hashEnvironment(config));
}
