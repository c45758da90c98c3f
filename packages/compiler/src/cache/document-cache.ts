import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Config } from '../core/config.js';
import { escapeCodeUnit } from '../core/json.js';
import { compareCodes, groupBy } from '../core/order.js';
import type { FileResult } from '../core/reader.js';
import { readOutput, replaceFiles, wrapWriteErrors } from '../output/disk.js';
import { STATE_DIR } from '../output/locations.js';
import { runWithOutputLock } from '../output/lock.js';
import { hashContent } from '../output/manifest.js';
import { hashEnvironment } from './environment-hash.js';

/** The cache is split into shards, so that an edit rewrites only one small file. */
const SHARD_FILES = Array.from({ length: 16 }, (_, index) => `${STATE_DIR}/documents/${index}.txt`);

function getShardFile(path: string): string {
  let sum = 0;
  for (let index = 0; index < path.length; index++)
    sum = (sum * 31 + path.charCodeAt(index)) % 65521;
  return SHARD_FILES[sum % SHARD_FILES.length] ?? '';
}

/** An exception may have a cause outside the file, so such a file is read again. */
function isCacheable({ stamp, findings }: FileResult): boolean {
  return stamp !== undefined && findings.every(({ code }) => code !== 'internal-error');
}

/** An artifact's `prose` is a map, and the only part of a result that JSON cannot hold. */
function toStoredResult(result: FileResult): unknown {
  const { document } = result;
  if (!document?.artifact) return result;
  const artifact = { ...document.artifact, prose: [...document.artifact.prose] };
  return { ...result, document: { ...document, artifact } };
}

function parseStoredResults(json: string): FileResult[] {
  const results = JSON.parse(json) as FileResult[];
  for (const { document } of results)
    if (document?.artifact) document.artifact.prose = new Map(document.artifact.prose);
  return results;
}

/** Escapes wide characters, since one would double the size of the text and slow its decoding. */
function toLatin1Json(value: unknown): string {
  return JSON.stringify(value).replace(/[\u0100-\uffff]/g, escapeCodeUnit);
}

function indexByPath(results: readonly FileResult[]): Map<string, FileResult> {
  return new Map(results.map((result) => [result.path, result]));
}

/** The documents that the last compile parsed. Loading one is several times faster than parsing. */
export class DocumentCache {
  private readonly shards = new Map<string, Map<string, FileResult>>();

  constructor(
    private readonly root: string,
    private readonly environment: string,
  ) {}

  /** Returns the cached result, which may be outdated. Callers compare its `stamp` with the file's. */
  get(path: string): FileResult | undefined {
    return this.loadShard(getShardFile(path)).get(path);
  }

  async save(results: Iterable<FileResult>): Promise<void> {
    const groups = groupBy([...results].filter(isCacheable), ({ path }) => getShardFile(path));
    const files = [...groups].flatMap(([path, group]) => {
      const known = this.loadShard(path);
      const isKnown = (each: FileResult): boolean => known.get(each.path)?.stamp === each.stamp;
      if (group.length === known.size && group.every(isKnown)) return [];
      this.shards.set(path, indexByPath(group));
      const json = toLatin1Json(
        group.sort((a, b) => compareCodes(a.path, b.path)).map(toStoredResult),
      );
      const start = this.formatHeader('').length;
      const content = Buffer.allocUnsafe(start + json.length);
      content.write(json, start, 'latin1');
      content.write(this.formatHeader(content.subarray(start)));
      return { path, content };
    });
    const emptied = SHARD_FILES.filter((path) => !groups.has(path));
    for (const path of emptied) this.shards.delete(path);
    await runWithOutputLock(this.root, () => {
      replaceFiles(this.root, files);
      for (const path of emptied)
        wrapWriteErrors(path, () => rmSync(resolve(this.root, path), { force: true }));
    });
  }

  /** A shard that is damaged, or is from another version or config, has a different first line. */
  private formatHeader(json: Buffer | string): string {
    return `${this.environment} ${hashContent(json)}\n`;
  }

  private loadShard(path: string): Map<string, FileResult> {
    let shard = this.shards.get(path);
    if (!shard) {
      const found = readOutput(this.root, path);
      const bytes = Buffer.isBuffer(found) ? found : Buffer.alloc(0);
      const start = bytes.indexOf('\n') + 1;
      const isValid = bytes.toString('utf8', 0, start) === this.formatHeader(bytes.subarray(start));
      shard = indexByPath(isValid ? parseStoredResults(bytes.toString('latin1', start)) : []);
      this.shards.set(path, shard);
    }
    return shard;
  }
}

/** Undefined with plugins. Their code cannot be hashed, so nothing is kept on disk for them. */
export function openDocumentCache(config: Config): DocumentCache | undefined {
  if (config.plugins.length > 0) return undefined;
  return new DocumentCache(config.root, hashEnvironment(config));
}
