import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Source } from '../core/source.js';

function stampOf(file: string): string {
  try {
    const stats = statSync(file);
    return stats.isFile()
      ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
      : 'other';
  } catch {
    return 'missing';
  }
}

/**
 * What a project has read from the disk, so that it can be told what has changed since. Events
 * alone would not do: they come late, and chokidar drops one that closely follows another.
 */
export class Readings {
  private readonly stamps = new Map<string, string>();
  private readonly listings = new Map<string, { paths: string[]; listAgain(): string[] }>();

  constructor(private readonly root: string) {}

  /** The first stamp stays until `forget`, since the project keeps what it read first. */
  note(path: string): string {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(resolve(this.root, path)));
    return path;
  }

  forget(paths: readonly string[]): void {
    for (const path of paths) this.stamps.delete(path);
  }

  paths(): string[] {
    return [...this.stamps.keys()];
  }

  /** A source that notes all that is asked of `disk`, but for the paths that `ignored` accepts. */
  record(disk: Source, ignored: (path: string) => boolean): Source {
    this.listings.clear();
    const note = (path: string): string => (ignored(path) ? path : this.note(path));
    return {
      list: (folder, ignore) => {
        const listAgain = (): string[] => disk.list(folder, ignore);
        const paths = listAgain();
        this.listings.set(JSON.stringify([folder, ignore]), { paths, listAgain });
        return [...paths];
      },
      read: (path) => disk.read(note(path)),
      kind: (path) => disk.kind(note(path)),
    };
  }

  /** The files that have changed, come or gone. */
  changes(): string[] {
    const changed = this.paths().filter(
      (path) => this.stamps.get(path) !== stampOf(resolve(this.root, path)),
    );
    const moved = [...this.listings.values()].flatMap((listing) => {
      const gone = new Set(listing.paths);
      listing.paths = listing.listAgain();
      const added = listing.paths.filter((path) => !gone.delete(path));
      return [...added, ...gone];
    });
    return [...changed, ...moved];
  }
}
