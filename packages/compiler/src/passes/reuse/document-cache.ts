import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Document } from '../../core/document.js';
import { compareCodes, groupBy } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import type { FileResult } from '../../core/reader.js';
import { readOutput, replaceFiles, writing } from '../../output/disk.js';
import { exclusively } from '../../output/lock.js';
import { hashOf } from '../../output/manifest.js';
import { STATE_DIR } from '../../output/places.js';

/** An edit rewrites one of these files, not all that the cache holds. */
const FILES = Array.from({ length: 16 }, (_, index) => `${STATE_DIR}/documents/${index}.txt`);

function fileOf(path: string): string {
  let sum = 0;
  for (let index = 0; index < path.length; index++)
    sum = (sum * 31 + path.charCodeAt(index)) % 65521;
  return FILES[sum % FILES.length] ?? '';
}

/** Only what JSON gives back as it was, and what depends on no other file. */
function keepable({ document, findings, dependencies }: FileResult): Document[] {
  if (document?.format !== 'mdoc' || findings.length + dependencies.length > 0) return [];
  return outlineOf(document).items.some(({ tag }) => tag.parsed !== undefined) ? [] : [document];
}

/** Documents as the last compile read them. Loading one is several times quicker than reading it. */
export class DocumentCache {
  /** By file, and then by the stamp of each document. */
  private readonly shards = new Map<string, Map<string | undefined, Document>>();

  constructor(
    private readonly root: string,
    private readonly setting: string,
  ) {}

  get(path: string, stamp: string): Document | undefined {
    return this.shard(fileOf(path)).get(stamp);
  }

  async save(results: Iterable<FileResult>): Promise<void> {
    const groups = groupBy([...results].flatMap(keepable), ({ path }) => fileOf(path));
    const files = [...groups].flatMap(([path, documents]) => {
      const known = this.shard(path);
      if (documents.length === known.size && documents.every(({ stamp }) => known.has(stamp)))
        return [];
      this.shards.set(path, new Map(documents.map((each) => [each.stamp, each])));
      const json = Buffer.from(
        JSON.stringify(documents.sort((a, b) => compareCodes(a.path, b.path))),
      );
      return { path, content: Buffer.concat([Buffer.from(this.headOf(json)), json]) };
    });
    const emptied = FILES.filter((path) => !groups.has(path));
    for (const path of emptied) this.shards.delete(path);
    await exclusively(this.root, () => {
      replaceFiles(this.root, files);
      for (const path of emptied)
        writing(path, () => rmSync(resolve(this.root, path), { force: true }));
    });
  }

  /** A file that is damaged, or from another version or config, starts with another line. */
  private headOf(json: Buffer): string {
    return `${this.setting} ${hashOf(json)}\n`;
  }

  private shard(path: string): Map<string | undefined, Document> {
    let shard = this.shards.get(path);
    if (!shard) {
      const found = readOutput(this.root, path);
      const bytes = Buffer.isBuffer(found) ? found : Buffer.alloc(0);
      const start = bytes.indexOf('\n') + 1;
      const isSound = bytes.toString('utf8', 0, start) === this.headOf(bytes.subarray(start));
      const documents = isSound ? (JSON.parse(bytes.toString('utf8', start)) as Document[]) : [];
      this.shards.set(path, (shard = new Map(documents.map((each) => [each.stamp, each]))));
    }
    return shard;
  }
}
