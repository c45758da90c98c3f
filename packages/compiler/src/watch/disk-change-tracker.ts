import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Source } from '../core/source.js';

function getStatSignature(file: string): string {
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
 * Records what a project has read from disk, so that changes can be found by scanning. Events alone
 * are not enough: they arrive late, and chokidar drops one that closely follows another.
 */
export class DiskChangeTracker {
  private readonly signatures = new Map<string, string>();
  private readonly listings = new Map<string, { paths: string[]; listAgain(): string[] }>();

  constructor(private readonly root: string) {}

  /**
   * Records a file's signature. The first one is kept until `forget`, because the project keeps
   * what it read first.
   */
  note(path: string): string {
    if (!this.signatures.has(path))
      this.signatures.set(path, getStatSignature(resolve(this.root, path)));
    return path;
  }

  forget(paths: readonly string[]): void {
    for (const path of paths) this.signatures.delete(path);
  }

  paths(): string[] {
    return [...this.signatures.keys()];
  }

  /**
   * Wraps `disk` in a source that records every access, except to the paths that `ignored` accepts.
   */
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

  /** Returns the files that were changed, added or removed. */
  changes(): string[] {
    const changed = this.paths().filter(
      (path) => this.signatures.get(path) !== getStatSignature(resolve(this.root, path)),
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
