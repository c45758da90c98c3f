import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { escapeCodeUnit } from '../../core/json.js';
import { compareCodes, groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import type { FileResult } from '../../core/reader.js';
import { readOutput, replaceFiles, wrapWriteErrors } from '../../output/disk.js';
import { runWithOutputLock } from '../../output/lock.js';
import { hashContent } from '../../output/manifest.js';
import { STATE_DIR } from '../../output/locations.js';

/** An edit rewrites one of these files, not all that the cache holds. */
const FILES = Array.from({ length: 16 }, (_, index) => `${STATE_DIR}/documents/${index}.txt`);

function fileOf(path: string): string {
  let sum = 0;
  for (let index = 0; index < path.length; index++)
    sum = (sum * 31 + path.charCodeAt(index)) % 65521;
  return FILES[sum % FILES.length] ?? '';
}

/** Only what JSON gives back as it was. */
function isKeepable({ document, findings }: FileResult): boolean {
  if (document?.format !== 'mdoc' || findings.length > 0) return false;
  return getOutline(document).items.every(({ tag }) => tag.parsed === undefined);
}

/** One wide character would double the size of the whole text, and slow its decoding. */
function narrowJson(value: unknown): string {
  return JSON.stringify(value).replace(/[\u0100-\uffff]/g, escapeCodeUnit);
}

function byPath(results: readonly FileResult[]): Map<string, FileResult> {
  return new Map(results.map((result) => [result.path, result]));
}

/** Documents as the last compile read them. Loading one is several times quicker than reading it. */
export class DocumentCache {
  private readonly shards = new Map<string, Map<string, FileResult>>();

  constructor(
    private readonly root: string,
    private readonly setting: string,
  ) {}

  /** It may be of an older text. The document's stamp tells. */
  get(path: string): FileResult | undefined {
    return this.shard(fileOf(path)).get(path);
  }

  async save(results: Iterable<FileResult>): Promise<void> {
    const groups = groupBy([...results].filter(isKeepable), ({ path }) => fileOf(path));
    const files = [...groups].flatMap(([path, group]) => {
      const known = this.shard(path);
      const isKnown = (each: FileResult): boolean =>
        known.get(each.path)?.document?.stamp === each.document?.stamp;
      if (group.length === known.size && group.every(isKnown)) return [];
      this.shards.set(path, byPath(group));
      const json = narrowJson(group.sort((a, b) => compareCodes(a.path, b.path)));
      const start = this.headOf('').length;
      const content = Buffer.allocUnsafe(start + json.length);
      content.write(json, start, 'latin1');
      content.write(this.headOf(content.subarray(start)));
      return { path, content };
    });
    const emptied = FILES.filter((path) => !groups.has(path));
    for (const path of emptied) this.shards.delete(path);
    await runWithOutputLock(this.root, () => {
      replaceFiles(this.root, files);
      for (const path of emptied)
        wrapWriteErrors(path, () => rmSync(resolve(this.root, path), { force: true }));
    });
  }

  /** A file that is damaged, or from another version or config, starts with another line. */
  private headOf(json: Buffer | string): string {
    return `${this.setting} ${hashContent(json)}\n`;
  }

  private shard(path: string): Map<string, FileResult> {
    let shard = this.shards.get(path);
    if (!shard) {
      const found = readOutput(this.root, path);
      const bytes = Buffer.isBuffer(found) ? found : Buffer.alloc(0);
      const start = bytes.indexOf('\n') + 1;
      const isSound = bytes.toString('utf8', 0, start) === this.headOf(bytes.subarray(start));
      shard = byPath(isSound ? (JSON.parse(bytes.toString('latin1', start)) as FileResult[]) : []);
      this.shards.set(path, shard);
    }
    return shard;
  }
}
